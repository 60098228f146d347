# SPDX-License-Identifier: GPL-2.0
"""What each word in the "Needs" column of selftests/guest/programs.txt puts into a guest."""

from collections.abc import Callable
from pathlib import Path

from . import devicetree, manual, modules, musl, userland
from .guest import Guest, packages
from .host import TOP, Failure, locked

OVERLAY_LOADER = Path("selftests/overlay-loader")

Need = Callable[[Guest], None]


def _debian(*names: str, dependencies: bool = True) -> Need:
    return lambda guest: guest.add_tree(packages(list(names), dependencies=dependencies))


def _files(pattern: str, directory: str) -> Need:
    def add(guest: Guest) -> None:
        for file in TOP.glob(pattern):
            guest.add(str(Path(directory, file.name)), file)
    return add


def _from_kernel_source(guest: Guest, files: list[str]) -> None:
    for module in modules.from_kernel_source(guest.kernel, files):
        guest.add_module(module)


def _configfs(guest: Guest) -> None:
    """Loads textlcd-configfs. Mounting configfs is left to the program."""
    guest.add_shipped_module("configfs")
    guest.add_module(guest.built["textlcd.ko"].with_name("textlcd-configfs.ko"))


def _expander_drivers(guest: Guest) -> None:
    mcp = [f"drivers/pinctrl/pinctrl-mcp23s08{end}" for end in (".c", "_i2c.c", ".h")]
    for option, files in (("PINCTRL_MCP23S08", mcp),
                          ("LEDS_PCA963X", ["drivers/leds/leds-pca963x.c"])):
        if guest.kernel.has(option):
            for file in files:
                guest.add_shipped_module(Path(file).stem)
        else:
            _from_kernel_source(guest, files)


def _lcdctl_docs(guest: Guest) -> None:
    for name in ("lcdctl.bash", "lcdctl.1"):
        guest.add(name, TOP / "tools/lcdctl" / name)


def _manual(guest: Guest) -> None:
    for path, command in manual.panel_examples().items():
        guest.add(f"manual/{path}", command)


def _overlay(guest: Guest) -> None:
    loader = modules.build(guest.kernel, OVERLAY_LOADER)
    guest.add_module(loader, load=False)
    with locked(loader):
        guest.add("overlay.dtbo", devicetree.compile_source(loader.with_name("overlay.dts"),
                                                            loader.with_name("overlay.dtbo")))


def _parallel_cpus(guest: Guest) -> None:
    guest.parallel = True


def _recipes(guest: Guest) -> None:
    for name, recipe in manual.recipes().items():
        guest.add(f"recipes/{name}", recipe)


def _udev(guest: Guest) -> None:
    # The second package keeps all of systemd out.
    _debian("udev", "systemd-standalone-sysusers")(guest)
    guest.add("etc/udev/rules.d/60-textlcd.rules", TOP / "packaging/60-textlcd.rules")


NEEDS: dict[str, Need] = {
    # The machine
    "parallel_cpus": _parallel_cpus,
    # Kernel modules
    "configfs": _configfs,
    "expander_drivers": _expander_drivers,
    "mainline": lambda guest: _from_kernel_source(guest, modules.MAINLINE),
    "overlay": _overlay,
    "pwm_gpio": lambda guest: _from_kernel_source(guest, ["drivers/pwm/pwm-gpio.c"]),
    # The project's own files
    "apply_rule": _files("packaging/62-*.rules", "samples"),
    "countdown": lambda guest: guest.add("tests/countdown", userland.program("countdown")),
    "examples": _files("examples/*", "examples"),
    "lcdctl": userland.add_lcdctl,
    "lcdctl_docs": _lcdctl_docs,
    "lcdctl_gpiod1": lambda guest: userland.add_lcdctl(guest, 1, "lcdctl-gpiod1"),
    "lcdctl_musl": musl.add_lcdctl,
    "manual": _manual,
    "panels_conf": _files("selftests/guest/tools/attach/*.conf", "samples"),
    "recipes": _recipes,
    "stand_ins": _files("selftests/guest/shells/stand-ins/*", "usr/bin"),
    "terminfo": userland.add_terminfo,
    # Debian's packages
    "bash": _debian("bash"),
    "cron": _debian("cron", dependencies=False),
    "debian_tools": userland.add_everyday_system,
    "lcd4linux": _debian("lcd4linux"),
    "lcd_clients": _debian("lcdproc", "ncurses-bin", "procps", "libc6", "libc-bin", "libncurses6",
                           "libncursesw6", "libtinfo6", dependencies=False),
    "libgpiod1": lambda guest: userland.add_libgpiod(guest, 1),
    "libgpiod2": lambda guest: userland.add_libgpiod(guest, 2),
    "python": _debian("python3"),
    "system_for_pages": userland.add_system_for_pages,
    "terminal_programs": _debian("whiptail", "dialog", "tty-clock", "procps", "ncurses-bin",
                                 "ncurses-base"),
    "udev": _udev,
}


def add(guest: Guest, need: str) -> None:
    if need.endswith(".ko"):
        guest.add_shipped_module(need.removesuffix(".ko"))
    elif need in NEEDS:
        NEEDS[need](guest)
    else:
        raise Failure(f"no need is called '{need}'; there are: {', '.join(NEEDS)}, and NAME.ko")
