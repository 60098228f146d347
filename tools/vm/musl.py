# SPDX-License-Identifier: GPL-2.0
"""Builds lcdctl with musl, as for OpenWrt or Alpine.

Debian has its two libraries only for glibc, so they are built from upstream's sources.
"""

from pathlib import Path

from . import guest as guests
from . import kernel as kernels
from .debian import Sources
from .guest import Guest
from .host import BUILD, TOP, cached, locked, run

MUSL = "aarch64-linux-musl"


def _library(root: Path, name: str, files: list[Path], header: Path, *flags: str) -> None:
    objects = root / f"{name}-objects"
    objects.mkdir()
    run(*_compiler(root).split(), "-Os", "-c", f"-I{header.parent}", *flags, *files, cwd=objects)
    run(f"{kernels.cross_compile()}ar", "rcs", root / f"lib{name}.a", *objects.iterdir())
    (root / "include" / header.name).write_bytes(header.read_bytes())


def _compiler(root: Path) -> str:
    kernel = guests.packages(["linux-libc-dev"], "bookworm") / "usr/include"
    return (f"{kernels.cross_compile()}gcc -specs={root}/musl.specs "
            f"-idirafter {kernel} -idirafter {kernel}/aarch64-linux-gnu")


def _fill(root: Path) -> None:
    musl = guests.packages(["musl-dev", "musl"])
    specs = (musl / "usr/lib" / MUSL / "musl-gcc.specs").read_text()
    (root / "musl.specs").write_text(specs.replace("/usr/", f"{musl}/usr/"))
    (root / "include").mkdir()

    sources = Sources(guests.USERLAND_SUITE)
    gpiod = sources.unpack_upstream("libgpiod", root / "libgpiod")
    _library(root, "gpiod", sorted(gpiod.glob("lib/*.c")), gpiod / "include/gpiod.h",
             "-D_GNU_SOURCE", '-DGPIOD_VERSION_STR="2"')
    inih = sources.unpack_upstream("libinih", root / "libinih")
    _library(root, "inih", [inih / "ini.c"], inih / "ini.h")


def add_lcdctl(guest: Guest) -> None:
    """Put a static lcdctl in place of any other."""
    root = cached("musl", "Building libgpiod and libinih with musl", _fill,
                  recipe=guests.USERLAND_SUITE + kernels.cross_compile())
    output, flags = BUILD / "guest-musl", f"-I{root}/include -L{root}"
    with locked(output):
        run("make", "-C", TOP / "tools/lcdctl", f"OUTPUT={output}", f"CC={_compiler(root)}",
            "GPIOD=2", f"GPIOD_FLAGS={flags}", f"INIH_FLAGS={flags}", "CFLAGS=-Os -Werror",
            "LDFLAGS=-static -s")
        guest.add("usr/bin/lcdctl", output / "lcdctl")
