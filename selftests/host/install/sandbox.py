# SPDX-License-Identifier: GPL-2.0
"""A throw-away Debian system, in which installing for real leaves this machine alone."""

import os
import shlex
import subprocess
import tempfile
from pathlib import Path

from vm import debian, host, kernel

AS_ROOT = [] if os.geteuid() == 0 else ["sudo"]
# The cross tools stand in for a Pi's own compiler.
PACKAGES = "make,git,kmod,gcc-aarch64-linux-gnu,binutils-multiarch,libelf1,libssl3"


def base_system(suite, packages):
    def fill(directory):
        host.run(*AS_ROOT, "mmdebstrap", "--quiet", "--variant=apt", f"--include={packages}",
                 "--components=main,non-free-firmware", "--dpkgopt=force-unsafe-io", suite,
                 directory / "root.tar", debian.mirror("Debian"))

    return host.cached(f"sandbox-{suite}", f"Bootstrapping Debian {suite}", fill,
                       packages) / "root.tar"


class Sandbox:
    def __init__(self, suite=kernel.SUITE, packages=PACKAGES):
        archive = base_system(suite, packages)
        self.root = Path(tempfile.mkdtemp(prefix="sandbox-", dir=host.CACHE))
        host.run(*AS_ROOT, "tar", "-C", self.root, "-xf", archive)

    def remove(self):
        host.run(*AS_ROOT, "rm", "-rf", "--one-file-system", self.root)

    def attempt(self, script):
        """Run @script inside, with the checkout at /checkout and the kernels where they are."""
        shared = {host.TOP: "/checkout", host.CACHE: host.CACHE}
        mounts = "".join(
            f"mkdir -p {inside}; mount -o bind,ro {shlex.quote(str(outside))} {inside}; "
            for outside, name in shared.items() for inside in [shlex.quote(f".{name}")])
        return subprocess.run(
            [*AS_ROOT, "unshare", "--mount", "sh", "-ec",
             f'cd "$0"; {mounts} mount -t proc proc proc; mount --rbind /dev dev; '
             'exec chroot . sh -ec "export PATH=/usr/sbin:/usr/bin HOME=/root TMPDIR=/tmp; $1"',
             self.root, script], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT, text=True)

    def run(self, script):
        done = self.attempt(script)
        if done.returncode:
            raise host.Failure(f"{script} failed in the sandbox:\n{done.stdout[-4000:]}")
        return done.stdout
