# SPDX-License-Identifier: GPL-2.0
"""Assembles a guest's root file system, as an initramfs."""

import os
import re
import shutil
import stat
from collections.abc import Sequence
from pathlib import Path

from . import modules
from .debian import Archive
from .host import TOP, Failure, cached, fresh, run
from .kernel import Kernel

# The newest C library runs programs that were built on any older release.
USERLAND_SUITE = "trixie"
MERGED_DIRECTORIES = ("bin", "sbin", "lib")
# Unpacking is slow under emulation. Of the C library's converters, the common ones stay.
UNNEEDED = re.compile(r"usr/(share/(doc|man|locale|info|zoneinfo|perl5?)|include)/|.*\.a$|"
                      r".*/hwdb\.d/|.*/gconv/(?!UTF-|CP125|KOI8-R|ISO8859-1?[0-9]\.|gconv-)")


def packages(names: Sequence[str], suite: str = USERLAND_SUITE, dependencies: bool = False) -> Path:
    """A directory with these arm64 packages unpacked in it."""
    return cached(f"guest-{names[0]}", f"Fetching {', '.join(names)} for the guest",
                  lambda root: Archive(suite).unpack(names, root, dependencies),
                  recipe=f"{suite} {names} {dependencies}")


def busybox() -> Path:
    own = os.environ.get("BUSYBOX")
    if own and not Path(own).is_file():
        raise Failure(f"BUSYBOX={own} is not a file; it must be a static arm64 busybox")
    return Path(own) if own else packages(["busybox-static"], "bookworm") / "bin/busybox"


class Guest:
    """Files to boot with. /init loads the modules in order, and runs /job."""

    def __init__(self, kernel: Kernel) -> None:
        self.kernel = kernel
        self.files: dict[str, tuple[int, bytes]] = {}
        self.load: list[str] = []
        self.built: dict[str, Path] = {}
        self.parallel = False
        for name in MERGED_DIRECTORIES:
            self.add_link(name, f"usr/{name}")
        self.add("usr/bin/busybox", busybox())
        self.add_link("usr/bin/sh", "busybox")
        self.add("init", TOP / "tools/vm/init")
        for name in ("industrialio", "pwm_bl"):
            self.add_shipped_module(name)

    def add(self, path: str, content: Path | bytes | str) -> None:
        if isinstance(content, Path):
            content = content.read_bytes()
        self.files[path] = (stat.S_IFREG | 0o755,
                            content.encode() if isinstance(content, str) else content)

    def add_link(self, path: str, target: str) -> None:
        self.files[path] = (stat.S_IFLNK | 0o777, os.fsencode(target))

    def add_directory(self, path: str) -> None:
        self.files[path] = (stat.S_IFDIR | 0o755, b"")

    def add_tree(self, root: Path) -> None:
        for path in root.rglob("*"):
            name = str(path.relative_to(root))
            if name.startswith(tuple(f"{merged}/" for merged in MERGED_DIRECTORIES)):
                name = f"usr/{name}"
            if UNNEEDED.match(name) or name in self.files:
                continue
            if path.is_symlink():
                self.add_link(name, os.readlink(path))
            elif path.is_file():
                self.files[name] = (path.stat().st_mode, path.read_bytes())

    def _add_module(self, file: str, content: Path | bytes, load: bool = True) -> None:
        self.add(f"modules/{file}", content)
        if load and file not in self.load:
            self.load.append(file)

    def add_module(self, module: Path, load: bool = True) -> None:
        self.built[module.name] = module
        self._add_module(module.name, module, load)

    def add_shipped_module(self, name: str) -> None:
        content = modules.shipped(self.kernel, name)
        if content:
            self._add_module(f"{name}.ko", content)

    def install_modules(self, built: Sequence[Path], scratch: Path) -> None:
        """Put @built and the modules added so far where modprobe finds them, loading none."""
        directory = fresh(scratch / "root/lib/modules" / self.kernel.release)
        for name in self.load:
            (directory / name).write_bytes(self.files[f"modules/{name}"][1])
        for module in built:
            shutil.copy(module, directory)
        run("depmod", "-b", scratch / "root", self.kernel.release)
        self.add_tree(scratch / "root")
        self.load.clear()

    def write(self, archive: Path) -> None:
        """Write a cpio archive in the "newc" format; cpio(1) would need root for ownership."""
        self.add("modules/load", "".join(f"{name}\n" for name in self.load))
        directories = {str(parent) for name in self.files for parent in Path(name).parents[:-1]}
        entries = {name: (stat.S_IFDIR | 0o755, b"") for name in directories} | self.files
        with archive.open("wb") as out:
            for inode, (name, (mode, data)) in enumerate([*sorted(entries.items()),
                                                          ("TRAILER!!!", (0, b""))], 1):
                path = os.fsencode(name) + b"\0"
                fields = (inode, mode, 0, 0, 1, 0, len(data), 0, 0, 0, 0, len(path), 0)
                for part in (b"070701" + b"".join(b"%08x" % f for f in fields) + path, data):
                    out.write(part + bytes(-len(part) % 4))
