# SPDX-License-Identifier: GPL-2.0
"""Builds the kselftest programs, and the guest that runs them."""

import os
from collections.abc import Sequence
from pathlib import Path

from . import guest as guests
from . import kernel as kernels
from . import manual, modules, qemu, tap, userland
from .guest import Guest
from .host import BUILD, JOBS, TOP, locked, run
from .kernel import Kernel

BOARDS = TOP / "selftests/boards.dts"
OUTPUT = BUILD / "selftests"
CLIENTS = ["lcdproc", "ncurses-bin", "procps", "libc6", "libc-bin", "libncurses6", "libncursesw6",
           "libtinfo6"]
TERMINAL_PROGRAMS = ["whiptail", "dialog", "tty-clock", "procps", "ncurses-bin", "ncurses-base"]
# The second keeps all of systemd out.
UDEV = ["udev", "systemd-standalone-sysusers"]


def program(name: str) -> Path:
    """Build one program of selftests/ for the guest."""
    own = os.environ.get("GUEST_KDIR")
    source = kernels.source() if not own else Path(own).resolve()
    if (source / "source").is_dir():
        source /= "source"
    variables = [f"CROSS_COMPILE={kernels.cross_compile()}", "ARCH=arm64", f"OUTPUT={OUTPUT}",
                 f"KSELFTEST={source}/tools/testing/selftests", "USERCFLAGS=-Werror"]
    if name.startswith("gpiod_v"):
        variables.append(f"GPIOD_FLAGS={userland.libgpiod_flags(int(name[-1]))}")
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


def _add_needs(guest: Guest, name: str) -> None:
    """What a program needs besides the driver and the simulator."""
    if name.startswith("gpiod_v"):
        userland.add_libgpiod(guest, int(name[-1]))
    if name == "i2cdev":
        guest.add_shipped_module("i2c-dev")
    if name == "adafruit":
        guest.add_shipped_module("evdev")
    if name == "soft_pwm":
        guest.add_module(modules.from_kernel_source(guest.kernel, ["drivers/pwm/pwm-gpio.c"])[0])
    if name == "expanders":
        mcp = [f"drivers/pinctrl/pinctrl-mcp23s08{end}" for end in (".c", "_i2c.c", ".h")]
        for option, files in (("PINCTRL_MCP23S08", mcp),
                              ("LEDS_PCA963X", ["drivers/leds/leds-pca963x.c"])):
            if guest.kernel.has(option):
                for file in files:
                    guest.add_shipped_module(Path(file).stem)
            else:
                for module in modules.from_kernel_source(guest.kernel, files):
                    guest.add_module(module)
    if name in ("differential", "bench", "doctor"):
        for module in mainline(guest.kernel):
            guest.add_module(module)
    if name in ("lcdctl", "print", "doctor", "examples"):
        userland.add_lcdctl(guest)
        userland.add_lcdctl(guest, 1, "lcdctl-gpiod1")
    if name in ("lcdctl", "examples"):
        userland.add_interpreter(guest, "python3")
    if name in ("idioms", "manual"):
        userland.add_everyday_system(guest)
        userland.add_interpreter(guest, "python3")
        for stand_in in (TOP / "selftests/guest/shells/stand-ins").iterdir():
            guest.add(f"usr/bin/{stand_in.name}", stand_in)
    if name == "manual":
        userland.add_terminfo(guest)
        guest.add_tree(guests.packages(UDEV, dependencies=True))
        guest.add("etc/udev/rules.d/60-textlcd.rules", TOP / "packaging/60-textlcd.rules")
        for path, command in manual.panel_examples().items():
            guest.add(f"manual/{path}", command)
    if name in ("run", "manual"):
        userland.add_lcdctl(guest)
        userland.add_interpreter(guest, "python3")
        guest.add_tree(guests.packages(TERMINAL_PROGRAMS, dependencies=True))
    if name in ("clients", "examples"):
        for example in (TOP / "examples").iterdir():
            guest.add(f"examples/{example.name}", example)
    if name == "pages":
        userland.add_system_for_pages(guest)
        guest.add_shipped_module("evdev")
        guest.add_shipped_module("uinput")
    if name == "clients":
        guest.add_tree(guests.packages(CLIENTS))
        userland.add_terminfo(guest)
    if name in ("serial", "serial_clients"):
        userland.add_lcdctl(guest)
    if name == "serial_clients":
        guest.add_tree(guests.packages(CLIENTS))
        guest.add_tree(guests.packages(["lcd4linux"], dependencies=True))
        for driver in ("evdev", "uinput"):
            guest.add_shipped_module(driver)
        for file in ("LCDd.conf", "lcd4linux.conf"):
            guest.add(f"examples/{file}", TOP / "examples" / file)
    if name == "examples":
        userland.add_interpreter(guest, "bash")
        guest.add("tests/countdown", program("countdown"))
        for page in ("lcdctl.bash", "lcdctl.1"):
            guest.add(page, TOP / "tools/lcdctl" / page)


def add_programs(guest: Guest, names: Sequence[str]) -> None:
    for name in names:
        guest.add(f"tests/{name}", program(name))
        _add_needs(guest, name)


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
