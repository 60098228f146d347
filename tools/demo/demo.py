# SPDX-License-Identifier: GPL-2.0
"""make demo: boots a guest with one simulated panel. Its options come as DEMO_* variables."""

import codecs
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

from viewer import live, picture, shapes
from viewer.glass import END, Glass
from vm import host, kernel, models, modules, qemu, userland
from vm.guest import Guest
from vm.host import TOP, Failure

SIDE_DOOR = "/sys/kernel/debug/hd44780-sim/panel_sim"
VARIANTS = {"-split": "SPLIT_ROW(panel)", "-tall": "&panel { font-5x10; };"}
# The controllers with I2C built in: the compatible, and the ROM
BUILT_IN = {"aip31068l": ("icore,aip31068l", "a00"), "st7032i": ("sitronix,st7032i", "st7032")}
BUSES = ("4", "8", "i2c", *BUILT_IN)
# A backpack has no pin to spare, so R/W is grounded.
SECOND_ENABLE = ("&panel_i2c { sim,signals = <RS E2 E1 LIGHT 4 5 6 7>; }; "
                 "&panel { enable-pins = <2 1>; };")
OUTPUT_END = " was the status\n"
# A script that loops for ever is stopped by SIGTERM.
TIMED_OUT = 143
# The README's example has drawn by then, and its title has not begun to scroll.
EXAMPLE_SECONDS = 2


def with_debian() -> bool:
    """Whether the guest may have Debian's packages, or only the user's own BusyBox."""
    return not os.environ.get("BUSYBOX")


def option(name: str) -> str:
    return os.environ.get(f"DEMO_{name}", "")


@dataclass(frozen=True)
class Panel:
    columns: int
    rows: int
    variant: str
    bus: str
    rom: str
    # A name for new_device, which then stands for all of the above
    module: str = ""

    @classmethod
    def of_module(cls, name: str) -> "Panel":
        known = models.models("named")
        if name not in known:
            raise Failure(f"MODULE must be one of {', '.join(known)}")
        if any(map(option, ("PANEL", "BUS", "ROM"))):
            raise Failure("MODULE does not go with PANEL, BUS or ROM")
        return cls(known[name].columns, known[name].rows, "", "i2c", known[name].rom, name)

    @classmethod
    def from_options(cls) -> "Panel":
        if option("MODULE"):
            return cls.of_module(option("MODULE").lower())
        size = re.fullmatch(r"(\d+)x([1-4])(-split|-tall|)", option("PANEL") or "16x2")
        if not size:
            raise Failure("PANEL must be like 16x2, 20x4, 40x4, 16x1-split or 16x1-tall")
        bus = option("BUS") or "4"
        panel = cls(int(size[1]), int(size[2]), size[3], bus,
                    option("ROM") or (BUILT_IN[bus][1] if bus in BUILT_IN else "a00"))
        if not 2 <= panel.columns <= (80 if panel.rows == 1 else 40):
            raise Failure("PANEL must have 2 to 40 columns, or up to 80 in a single row")
        if panel.variant and (panel.rows > 1 or panel.columns % 2):
            raise Failure(f"PANEL must have one row of even width for {panel.variant}")
        if bus not in BUSES:
            raise Failure(f"BUS must be one of {', '.join(BUSES)}")
        if bus in BUILT_IN and (panel.rows > 2 or panel.variant == "-tall"):
            raise Failure(f"PANEL must have one or two rows of the usual height for BUS={bus}")
        if panel.rom not in shapes.rom_names():
            raise Failure(f"ROM must be one of {', '.join(shapes.rom_names())}")
        return panel

    def attach_command(self) -> str:
        if not self.module:
            return ""
        address = models.models("named")[self.module].address
        return f"echo {self.module} {address:#x} >/sys/bus/i2c/devices/i2c-0/new_device"

    def nodes(self) -> str:
        size = f"panel, {self.columns}, {self.rows}"
        properties = f'label = "demo"; character-rom = "{self.rom}";'
        lines = ['#include "panel.dtsi"']
        if self.module:
            hardware = re.sub("[-.]", "_", self.module)
            lines += ['#include "modules.dtsi"',
                      f"LOOSE_MODULE(panel, {hardware}, {self.columns}, {self.rows})"]
        elif self.bus in BUILT_IN:
            lines.append(f'BUILT_IN({size}, "{BUILT_IN[self.bus][0]}", "{self.bus}", {properties})')
        elif self.bus == "i2c":
            lines.append(f"PCF8574({size}, {properties})")
        else:
            lines += [f"PANEL({size}, {self.bus}, {properties})", "PWM_CONTRAST(panel)"]
        if self.variant:
            lines.append(VARIANTS[self.variant])
        if self.rows > 2 and self.columns > 20:
            lines.append(SECOND_ENABLE if self.bus == "i2c" else "TWO_CONTROLLERS(panel)")
        return "\n".join(lines) + "\n"


def make_guest() -> Guest:
    booted = kernel.default()
    guest = Guest(booted)
    with host.step("Building the driver, the simulator and lcdctl"):
        guest.add_module(modules.build(booted, modules.SIMULATOR))
        guest.add_module(modules.build(booted, modules.DRIVER))
        if with_debian():
            userland.add_lcdctl(guest)
    guest.add("usr/bin/snapshot", TOP / "tools/demo/snapshot")
    return guest


def make_machine(guest: Guest, panel: Panel, scratch: Path, real_time: bool) -> qemu.Machine:
    (scratch / "panel.dts").write_text(panel.nodes())
    return qemu.virt(scratch, guest, scratch / "panel.dts", ["loglevel=4"], real_time=real_time)


def interactive(panel: Panel, scratch: Path) -> int:
    guest = make_guest()
    if with_debian():
        userland.add_everyday_system(guest)
    guest.add("shell", TOP / "tools/demo/shell")
    guest.add("job", f"{panel.attach_command()}\nexec sh /shell")
    machine = make_machine(guest, panel, scratch, real_time=True)
    console = shlex.join([*machine.command, "-chardev", "stdio,id=console,signal=off",
                          "-serial", "chardev:console"])
    viewer = [sys.executable, "-m", "viewer.live", str(machine.report), panel.rom]
    lines = live.lines_wanted(panel.columns, panel.rows, shutil.get_terminal_size())
    # A server of its own keeps the user's sessions and settings out of it.
    return subprocess.call(
        ["tmux", "-u", "-S", str(scratch / "tmux"), "-f", os.devnull,
         "new-session", "sh", "-c", f"{console}; tmux kill-session", ";",
         "set", "status", "off", ";", "set", "destroy-unattached", "on", ";",
         "split-window", "-b", "-d", "-l", str(lines), *viewer],
        env={name: value for name, value in os.environ.items() if name != "TMUX"})


def output_path(name: str, suffixes: tuple[str, ...]) -> Path | None:
    if not option(name):
        return None
    path = Path(option(name))
    if path.suffix.lower() not in suffixes or not path.parent.is_dir():
        raise Failure(f"{name} must end in {' or '.join(suffixes)}, in a directory that exists")
    return path


def read_script() -> bytes:
    """The user's script as an executable, however its editor saved it."""
    if not option("SCRIPT"):
        return b"#!/bin/sh\nprintf '%b\\n' \"$(cat /text)\" >/dev/lcd\n"
    if option("TEXT"):
        raise Failure("SCRIPT and TEXT do not go together")
    if not Path(option("SCRIPT")).is_file():
        raise Failure(f"SCRIPT={option('SCRIPT')} is not a file")
    script = Path(option("SCRIPT")).read_bytes().removeprefix(codecs.BOM_UTF8)
    if script.startswith(b"\x7fELF"):
        return script
    script = script.replace(b"\r\n", b"\n")
    return script if script.startswith(b"#!") else b"#!/bin/sh\n" + script


def batch(panel: Panel, scratch: Path) -> int:
    image, trace = output_path("PICTURE", picture.FORMATS), output_path("TRACE", (".vcd",))
    example = with_debian() and not option("TEXT") and not option("SCRIPT")
    script = b"#!/bin/sh\ndate -s 12:45 >/dev/null\nexec example\n" if example else read_script()
    guest = make_guest()
    if example:
        userland.add_everyday_system(guest)
    guest.add("text", os.fsencode(option("TEXT") or "Hello"))
    guest.add("script", script)
    for interpreter in userland.INTERPRETERS:
        if interpreter.encode() in script.partition(b"\n")[0] and script.startswith(b"#!"):
            userland.add_interpreter(guest, interpreter)
    guest.add("job", f"""
        {panel.attach_command()}
        [ -e /dev/lcd ] || {{ dmesg | grep -e textlcd -e hd44780; exit 1; }}
        timeout {int(option("SECONDS") or (EXAMPLE_SECONDS if example else 30))} /script &
        wait $! 2>/dev/null
        printf "== $?{OUTPUT_END}"
        snapshot
        {f"cat {SIDE_DOOR}/trace.vcd" if trace else ""}
        ! grep '' {SIDE_DOOR}/violations""")
    with host.step("Booting"):
        report = make_machine(guest, panel, scratch, real_time=False).run()

    output, _, rest = report.rpartition(OUTPUT_END)
    output, _, status = output.rpartition("== ")
    snapshot, _, dump = rest.partition(END)
    glass = Glass.parse(snapshot, panel.rom)
    print(output + glass.framed())
    if image:
        picture.save(glass, image)
    if trace:
        trace.write_text(dump)
    if int(status) not in (0, TIMED_OUT):
        raise Failure(f"the script ended with status {status}")
    return 0


def main() -> int:
    panel = Panel.from_options()
    if not re.fullmatch(r"([1-9]\d*)?", option("SECONDS")):
        raise Failure("SECONDS must be a whole number above 0")
    at_terminal = sys.stdin.isatty() and sys.stdout.isatty()
    scripted = any(map(option, ("TEXT", "SCRIPT", "PICTURE", "TRACE")))
    with tempfile.TemporaryDirectory(prefix="textlcd-") as scratch:
        return (interactive if at_terminal and not scripted else batch)(panel, Path(scratch))


if __name__ == "__main__":
    host.main(main)
