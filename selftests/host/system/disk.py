# SPDX-License-Identifier: GPL-2.0
"""A disk with an arm64 Debian on it.

Configuring it under emulation would take longer than all the tests. So its packages are
unpacked here and listed as installed, and systemd sets up the rest at the first boot.
"""

import shutil
from pathlib import Path

from vm import host, kernel
from vm.debian import Archive
from vm.guest import MERGED_DIRECTORIES

PACKAGES = ["?essential", "systemd-sysv", "udev", "kmod", "adduser", "iproute2", "mawk", "make",
            "libgpiod2", "libinih1", "lcdproc"]
# The guest compiles nothing, so this comes without the compiler that it depends on.
ALONE = ["dkms"]


def unpack(package, root):
    host.run("sh", "-c", 'dpkg-deb --fsys-tarfile "$0" | tar -xp --keep-directory-symlink -C "$1"',
             package, root)
    fields = host.run("dpkg-deb", "--field", package)
    name = package.name.partition("_")[0] + (":arm64" if "\nMulti-Arch: same" in fields else "")
    (root / f"var/lib/dpkg/info/{name}.list").touch()
    with (root / "var/lib/dpkg/status").open("a") as status:
        status.write(f"{fields}Status: install ok installed\n\n")


def configure(root):
    """What the packages' own scripts would do, and systemd does not."""
    for name in ("passwd", "group"):
        shutil.copy(root / f"usr/share/base-passwd/{name}.master", root / "etc" / name)
    (root / "usr/lib/sysusers.d/udev.conf").write_text(
        "".join(f"g {name} -\n" for name in ("input", "kvm", "render", "sgx")))
    (root / "usr/bin/awk").symlink_to("mawk")
    (root / "var/lib/dpkg/info/format").write_text("1\n")
    (root / "etc/hostname").write_text("guest\n")
    # Without this file, systemd would enable every unit at the first boot.
    (root / "etc/machine-id").touch()
    # Compiling this database is slow, and it has nothing on the guest's hardware.
    shutil.rmtree(root / "usr/lib/udev/hwdb.d")


def fill(directory):
    root = directory / "root"
    (root / "var/lib/dpkg/info").mkdir(parents=True)
    for name in MERGED_DIRECTORIES:
        (root / "usr" / name).mkdir(parents=True)
        (root / name).symlink_to(f"usr/{name}")
    for names, dependencies in ((PACKAGES, True), (ALONE, False)):
        with Archive(kernel.SUITE).download(names, dependencies) as packages:
            for package in packages:
                unpack(package, root)
    configure(root)
    host.run("fakeroot", "mke2fs", "-q", "-t", "ext4", "-d", root, directory / "disk", "1G")
    shutil.rmtree(root)


def create(path):
    """Put a new copy of the disk at @path."""
    kept = host.cached("system-disk", "Making a disk with Debian for arm64", fill,
                       recipe=Path(__file__).read_text())
    host.run("cp", "--sparse=always", kept / "disk", path)
    return path
