# SPDX-License-Identifier: GPL-2.0
"""The packages for arm64, built by the script that "make install" runs."""

import shutil
import tempfile

from host.install.releases import PACKAGES
from host.install.sandbox import Sandbox
from vm import host, kernel, modules

LAST_RELEASE = "c34fe3f"
CROSS_TOOLS = f"""
    dpkg --add-architecture arm64; apt-get update
    apt-get -y --no-install-recommends install gcc-{kernel.ARM64.triplet} libc6-dev:arm64 \\
        pkgconf:arm64
    echo host-arch=arm64 >/etc/dpkg/buildpackage.conf"""


def build(box, source, into):
    """@source is a path in the sandbox."""
    box.run(f"""
        apt-get -y --no-install-recommends -a arm64 build-dep {source}
        CC={kernel.ARM64.triplet}-gcc PKG_CONFIG={kernel.ARM64.triplet}-pkg-config \\
            {source}/packaging/build-debs /debs""")
    shutil.copytree(box.root / "debs", into, dirs_exist_ok=True)


def copy_modules(driver, into):
    for module in driver.rglob("*.ko"):
        copy = into / "modules" / module.relative_to(driver)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(module, copy)


def build_last_release(box, into):
    with tempfile.TemporaryDirectory(dir=host.CACHE) as source:
        host.run("sh", "-c", f'git archive {LAST_RELEASE} | tar -x -C "$0"', source, cwd=host.TOP)
        build(box, source, into)
        kernel.stock().make(f"M={source}/{modules.DRIVER}", "KCFLAGS=-g0", "modules")
        copy_modules(source / modules.DRIVER, into)


def build_both():
    """Return directories with the packages and modules of the last release and of the checkout."""
    box = Sandbox(kernel.SUITE, PACKAGES)
    try:
        box.run(CROSS_TOOLS)
        new = host.fresh(host.BUILD / "system-debs")
        build(box, "/checkout", new)
        copy_modules(modules.build(kernel.stock(), modules.DRIVER).parent, new)
        old = host.cached("system-last-release", "Building the last release",
                          lambda into: build_last_release(box, into),
                          recipe=f"{LAST_RELEASE} for {kernel.stock().release}")
        return old, new
    finally:
        box.remove()
