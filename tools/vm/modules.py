# SPDX-License-Identifier: GPL-2.0
"""Builds kernel modules for a guest, each kernel's in its own part of build/."""

import lzma
from collections.abc import Iterable, Mapping
from pathlib import Path

from . import kernel as kernels
from .host import BUILD, TOP, Failure, cached, locked
from .kernel import Kernel

DRIVER = Path("drivers/auxdisplay/textlcd")
SIMULATOR = Path("drivers/gpio/hd44780-sim")
# Mainline's driver, in the order that its modules load
MAINLINE = [f"drivers/auxdisplay/{file}" for file in
            ("charlcd.c", "hd44780_common.c", "hd44780.c", "charlcd.h", "hd44780_common.h")]
BUILD_PRODUCTS = (".o", ".ko", ".mod", ".mod.c", ".cmd", ".symvers", ".order", "/tables.c")


def sources(directory: Path) -> list[Path]:
    """The files of a directory of the checkout, less what 'make modules' leaves there."""
    return [path.relative_to(TOP) for path in sorted((TOP / directory).rglob("*"))
            if path.is_file() and not str(path).endswith(BUILD_PRODUCTS)]


def mirror(files: Iterable[Path], into: Path, edits: Mapping[Path, str] | None = None) -> None:
    """Copy @files, touching only those that differ, so that Kbuild does the least."""
    for file in files:
        text = (edits or {}).get(file) or (TOP / file).read_text()
        copy = into / file
        if not copy.exists() or copy.read_text() != text:
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_text(text)


def _drop_stale(directory: Path, root: Path) -> None:
    """A file that has left the checkout would still be found by an include or a wildcard."""
    for copy in (root / directory).rglob("*"):
        if copy.suffix in (".h", ".txt") and not (TOP / copy.relative_to(root)).exists():
            copy.unlink()


def build(kernel: Kernel, directory: Path, variant: str = "", flags: Iterable[str] = (),
          edits: Mapping[Path, str] | None = None) -> Path:
    """Build the module in @directory, with every warning an error, and return it."""
    root = BUILD / "modules" / (kernel.name + variant)
    with locked(root):
        _drop_stale(directory, root)
        mirror(sources(directory) + sources(Path("include")), root, edits)
        # Debug information would be nearly all of the file, and a quarter of the time to build it.
        output = kernel.make(f"M={root / directory}", "W=1", "KCFLAGS=-Werror -g0", *flags,
                             "modules")
    complaints = [line for line in output.splitlines()
                  if str(root) in line and ("warning:" in line.lower() or "error:" in line)]
    if complaints:
        raise Failure("\n".join(complaints))
    return root / directory / f"{directory.name}.ko"


def from_kernel_source(kernel: Kernel, files: list[str]) -> list[Path]:
    """Build drivers that Debian's kernel leaves out. @files are paths in its source."""
    names = [Path(file).stem for file in files if file.endswith(".c")]
    series = "6.1" if kernel.release.startswith("6.1.") else kernels.DEFAULT_SERIES
    source = kernels.source(series)

    def fill(root: Path) -> None:
        for file in files:
            (root / Path(file).name).symlink_to(source / file)
        (root / "Kbuild").write_text("".join(f"obj-m += {name}.o\n" for name in names))
        kernel.make(f"M={root}", "modules")

    root = cached(f"peer-{names[0]}", f"Building {names[0]} for {kernel.release}", fill,
                  recipe=str(kernel.tree))
    return [root / f"{name}.ko" for name in names]


def shipped(kernel: Kernel, name: str) -> bytes | None:
    """One of the kernel's own modules; None if it is built in or absent."""
    for path in kernel.modules.glob(f"**/{name}.ko*") if kernel.modules else ():
        if path.suffix in (".ko", ".xz"):
            return lzma.decompress(path.read_bytes()) if path.suffix == ".xz" else path.read_bytes()
    return None
