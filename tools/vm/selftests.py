# SPDX-License-Identifier: GPL-2.0
"""Builds the kselftest programs, and the guest that runs them."""

import os
from collections.abc import Sequence
from pathlib import Path

from . import guest as guests
from . import kernel as kernels
from . import modules, qemu, tap
from .guest import Guest
from .host import BUILD, JOBS, TOP, locked, run
from .kernel import Kernel

BOARDS = TOP / "selftests/boards.dts"
OUTPUT = BUILD / "selftests"
CLIENTS = ["lcdproc", "ncurses-bin", "procps", "libc6", "libc-bin", "libncurses6", "libncursesw6",
           "libtinfo6"]
LIBRARIES = "usr/lib/aarch64-linux-gnu"


def libgpiod(version: int) -> Path:
    """libgpiod 1.6 or 2.x for the guest, with its header."""
    if version == 1:
        return guests.packages(["libgpiod2", "libgpiod-dev"], "bookworm")
    return guests.packages(["libgpiod3", "libgpiod-dev", "libc6"])


def libgpiod_flags(version: int) -> str:
    root = libgpiod(version)
    return f"-I{root}/usr/include -L{root}/{LIBRARIES} -Wl,--allow-shlib-undefined"


def program(name: str) -> Path:
    """Build one program of selftests/ for the guest."""
    own = os.environ.get("GUEST_KDIR")
    source = kernels.source() if not own else Path(own).resolve()
    if (source / "source").is_dir():
        source /= "source"
    variables = [f"CROSS_COMPILE={kernels.cross_compile()}", "ARCH=arm64", f"OUTPUT={OUTPUT}",
                 f"KSELFTEST={source}/tools/testing/selftests", "USERCFLAGS=-Werror"]
    if name.startswith("gpiod_v"):
        variables.append(f"GPIOD_FLAGS={libgpiod_flags(int(name[-1]))}")
    with locked(OUTPUT):
        OUTPUT.mkdir(parents=True, exist_ok=True)
        run("make", "-C", TOP / "selftests", f"-j{JOBS}", *variables, OUTPUT / name)
    return OUTPUT / name


def mainline(kernel: Kernel) -> list[Path]:
    """Mainline's driver, in the order that its modules load."""
    files = ("charlcd.c", "hd44780_common.c", "hd44780.c", "charlcd.h", "hd44780_common.h")
    return modules.from_kernel_source(kernel, [f"drivers/auxdisplay/{file}" for file in files])


def guest_with_panels(kernel: Kernel, driver: Path | None = None) -> Guest:
    guest = Guest(kernel)
    if kernel.has("GPIO_PCF857X"):
        guest.add_shipped_module("gpio-pcf857x")
    else:
        guest.add_module(modules.from_kernel_source(kernel, ["drivers/gpio/gpio-pcf857x.c"])[0])
    guest.add_module(modules.build(kernel, modules.SIMULATOR))
    guest.add_module(driver or modules.build(kernel, modules.DRIVER))
    return guest


def add_programs(guest: Guest, names: Sequence[str]) -> None:
    for name in names:
        guest.add(f"tests/{name}", program(name))
        if name.startswith("gpiod_v"):
            guest.add_tree(libgpiod(2))
            guest.add_tree(libgpiod(1))
        elif name in ("differential", "bench"):
            for module in mainline(guest.kernel):
                guest.add_module(module)
        elif name == "clients":
            guest.add_tree(guests.packages(CLIENTS))
            guest.add_terminfo()
            for configuration in TOP.glob("examples/LCDd-*.conf"):
                guest.add(f"examples/{configuration.name}", configuration)


def machine(name: str, guest: Guest, job: str, arguments: Sequence[str] = (),
            cpus: int = 1) -> qemu.Machine:
    guest.add("job", job)
    return qemu.virt(qemu.workspace(name), guest, BOARDS, ["BIND_BY_HAND=1", *arguments], cpus)


def boot(name: str, guest: Guest, programs: Sequence[str], arguments: Sequence[str] = (),
         cpus: int = 1, afterwards: str = "") -> list[tap.Result]:
    """Run @programs in one boot. The boot itself counts as one more test."""
    add_programs(guest, programs)
    job = "".join(f"echo '# selftests: {name}'; /tests/{name}\n" for name in programs)
    booted = machine(name, guest, job + afterwards + "true\n", arguments, cpus)
    report = booted.boot()
    return [*tap.parse(report, name),
            tap.Result(f"{name}: no kernel warning, leak or hang", qemu.CLEAN_TOKEN in report,
                       booted.ending(report))]
