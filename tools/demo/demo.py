# SPDX-License-Identifier: GPL-2.0
"""make demo: boots a guest with one simulated panel."""

import codecs
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from options import option, with_debian
from viewer import live, picture
from viewer.glass import END, Glass
from vm import host, kernel, modules, qemu, userland
from vm.guest import Guest
from vm.host import TOP, Failure
from wiring import Panel

SIDE_DOOR = "/sys/kernel/debug/hd44780-sim/panel_sim"
OUTPUT_END = " was the status\n"
# A script that loops for ever is stopped by SIGTERM.
TIMED_OUT = 143
# The README's example has drawn by then, and its title has not begun to scroll.
EXAMPLE_SECONDS = 2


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
