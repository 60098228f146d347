# SPDX-License-Identifier: GPL-2.0
"""Programs and libraries that a guest can be given."""

from pathlib import Path

from . import guest as guests
from . import kernel as kernels
from .guest import Guest
from .host import BUILD, TOP, fresh, locked, run

INTERPRETERS = {"python3": ["python3"], "bash": ["bash"]}


def libgpiod(version: int) -> Path:
    """libgpiod 1.6 or 2.x for the guest, with its header."""
    if version == 1:
        return guests.packages(["libgpiod2", "libgpiod-dev"], "bookworm")
    return guests.packages(["libgpiod3", "libgpiod-dev", "libc6", "libc-bin"])


def libgpiod_flags(version: int) -> str:
    root = libgpiod(version)
    return f"-I{root}/usr/include -L{root}/usr/lib/aarch64-linux-gnu -Wl,--allow-shlib-undefined"


def add_libgpiod(guest: Guest, version: int) -> None:
    guest.add_tree(libgpiod(2))
    guest.add_tree(libgpiod(version))


def add_lcdctl(guest: Guest, version: int = 2, name: str = "lcdctl") -> None:
    output = BUILD / f"guest-gpiod{version}"
    with locked(output):
        run("make", "-C", TOP / "tools/lcdctl", f"OUTPUT={output}", f"GPIOD={version}",
            f"GPIOD_FLAGS={libgpiod_flags(version)}", f"CC={kernels.cross_compile()}gcc",
            "CFLAGS=-O2 -Werror")
        guest.add(f"usr/bin/{name}", output / "lcdctl")
    add_libgpiod(guest, version)


def add_interpreter(guest: Guest, name: str) -> None:
    guest.add_tree(guests.packages(INTERPRETERS[name], dependencies=True))


def add_terminfo(guest: Guest) -> None:
    root = BUILD / "guest-terminfo"
    with locked(root):
        run("tic", "-x", "-o", fresh(root / "usr/share/terminfo"), TOP / "tools/textlcd.terminfo")
        guest.add_tree(root)
