# SPDX-License-Identifier: GPL-2.0
"""Assembles and boots the guest that runs the kselftest programs."""

from collections.abc import Sequence
from pathlib import Path

from . import modules, needs, programs, qemu, tap, userland
from .guest import Guest
from .host import TOP
from .kernel import Kernel

BOARDS = TOP / "selftests/boards.dts"


def mainline(kernel: Kernel) -> list[Path]:
    """Mainline's driver, in the order that its modules load."""
    return modules.from_kernel_source(kernel, modules.MAINLINE)


def guest_with_panels(kernel: Kernel, driver: Path | None = None) -> Guest:
    guest = Guest(kernel)
    if kernel.has("GPIO_PCF857X"):
        guest.add_shipped_module("gpio-pcf857x")
    else:
        guest.add_module(modules.from_kernel_source(kernel, ["drivers/gpio/gpio-pcf857x.c"])[0])
    # KCSAN watches one access in so many, and the simulator would make most of them.
    guest.add_module(modules.build(kernel, modules.SIMULATOR, flags=["KCSAN_SANITIZE=n"]))
    guest.add_module(driver or modules.build(kernel, modules.DRIVER))
    return guest


def add_programs(guest: Guest, names: Sequence[str]) -> None:
    for need in dict.fromkeys(need for name in names for need in programs.find(name).needs):
        needs.add(guest, need)
    for name in names:
        guest.add(f"tests/{name}", userland.program(name))


def machine(name: str, guest: Guest, job: str, arguments: Sequence[str] = (),
            cpus: int = 1) -> qemu.Machine:
    guest.add("job", job)
    return qemu.virt(qemu.workspace(name), guest, BOARDS, ["BIND_BY_HAND=1", *arguments], cpus)


def boot(name: str, guest: Guest, names: Sequence[str], arguments: Sequence[str] = (),
         cpus: int = 1, afterwards: str = "") -> list[tap.Result]:
    """Run the programs @names in one boot. The boot itself counts as one more test."""
    add_programs(guest, names)
    job = "".join(f"echo '# selftests: {name}'; /tests/{name}\n" for name in names)
    booted = machine(name, guest, job + afterwards + "true\n", arguments, cpus)
    report = booted.boot()
    return [*tap.parse(report, name),
            tap.Result(f"{name}: no kernel warning, leak or hang", qemu.CLEAN_TOKEN in report,
                       booted.ending(report))]
