# SPDX-License-Identifier: GPL-2.0
"""make demo: boots a guest with one simulated panel."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import files
import last_glass
from options import option, with_debian
from viewer import live, picture
from viewer.glass import END, Glass
from vm import host, kernel, modules, needs, qemu, userland
from vm.guest import Guest
from vm.host import Failure
from wiring import Panel

HERE = Path(__file__).parent
DEBUGFS = "/sys/kernel/debug/hd44780-sim/panel_sim"
OUTPUT_END = " was the status\n"
# A script that loops for ever is stopped by SIGTERM.
TIMED_OUT = 143
# The README's example has drawn by then, and its title has not begun to scroll.
EXAMPLE_SECONDS = 2
# With Alt, each of these keys presses the plate's button of that name.
KEYS = ("Up", "Down", "Left", "Right", "Enter")
THINGS_TO_TRY = r"""
  date >/dev/textlcd/row1
  echo "25°C Łódź €5" >/dev/lcd
  echo Doorbell >/dev/textlcd/alert
  echo both >cursor
  echo 000a1f1f0e040000 >glyph0; printf '\0' >/dev/lcd
  lcdctl big 12:45
  lcdctl pages
  lcdctl run sh"""


def make_guest(panel: Panel, job: str, everyday: bool) -> Guest:
    """A guest that runs @job. If @everyday, it has Debian's shells and tools."""
    users_files = files.read()
    guest = Guest(kernel.default())
    for name in ("evdev", "i2c-dev"):
        guest.add_shipped_module(name)
    with host.step("Building the driver, the simulator and lcdctl"):
        guest.add_module(modules.build(guest.kernel, modules.SIMULATOR))
        guest.add_module(modules.build(guest.kernel, modules.DRIVER))
        if guest.kernel.has("CONFIGFS_FS"):
            needs.add(guest, "configfs")
        if with_debian():
            userland.add_lcdctl(guest)
    if everyday and with_debian():
        userland.add_everyday_system(guest)
    files.add(guest, users_files, with_debian())
    guest.add("usr/bin/snapshot", HERE / "snapshot")
    if panel.has_buttons:
        guest.add("usr/bin/press", HERE / "press")
    guest.add("etc/inittab", HERE / "inittab")
    guest.add_link("usr/sbin/init", "../bin/busybox")
    # There is no udev to make the links. They lead through sysfs, so that a write cannot
    # make a plain file while there is no panel. The pause lets init act on a late poweroff.
    nodes = "/sys/class/misc/lcd/subsystem/../../../dev/textlcd"
    guest.add("job", f"""
        mkdir -p /dev/textlcd
        ln -s {nodes}/lcd-alert /dev/textlcd/alert
        ln -s {nodes}/lcd-idle /dev/textlcd/idle
        echo 1 >{last_glass.SWITCH}
        {panel.new_device_command()}
        ({job})
        status=$?
        sleep 0.1
        echo 0 >{last_glass.SWITCH}
        exit $status""")
    return guest


def make_machine(guest: Guest, panel: Panel, scratch: Path, real_time: bool) -> qemu.Machine:
    (scratch / "panel.dts").write_text(panel.nodes())
    # In a shell, the kernel's messages would be in the way.
    arguments = ["rdinit=/usr/sbin/init", *(["loglevel=4"] if real_time else [])]
    return qemu.virt(scratch, guest, scratch / "panel.dts", arguments, real_time=real_time)


def greeting(panel: Panel) -> str:
    if not panel.attached:
        lines = ["The panel above is wired, but not attached. Try:", "  lcdctl scan",
                 *([] if panel.bus in ("4", "8") else ["  lcdctl scan 0"]),
                 f"  {panel.attach_command()}", "  echo Hello >/dev/lcd"]
    else:
        lines = ["The panel above is /dev/lcd; this directory has its attributes. Try:",
                 *THINGS_TO_TRY.splitlines()[1:]]
        if with_debian():
            lines.append("  example &    # the README's; then 'mpc stop', 'mpc play' and 'kill %1'")
    if panel.has_buttons:
        lines.append("Alt with an arrow or Enter presses a button. Try: lcdctl keys")
    if option("FILES"):
        lines.append(f"Your files are in /{files.DIRECTORY}.")
    return "\n".join([*lines, "Leave with 'exit' or 'poweroff'.", ""])


def interactive(panel: Panel, scratch: Path) -> int:
    guest = make_guest(panel, "sh /shell", everyday=True)
    guest.add("shell", HERE / "shell")
    guest.add("greeting", greeting(panel))
    machine = make_machine(guest, panel, scratch, real_time=True)
    machine.console.touch()
    keys = scratch / "keys"
    os.mkfifo(keys)
    console = shlex.join([
        *machine.command,
        "-chardev", f"stdio,id=console,signal=off,logfile={machine.console}",
        "-serial", "chardev:console",
        "-chardev", f"pipe,id=keys,path={keys}", "-device", "pci-serial,chardev=keys"])
    bindings = [word for key in KEYS if panel.has_buttons for word in (
        "bind-key", "-n", f"M-{key}", "run-shell",
        f"echo {key.lower()} >{shlex.quote(str(keys))}", ";")]
    viewer = [sys.executable, "-m", "viewer.live", str(machine.report), panel.rom]
    lines = live.lines_wanted(panel.columns, panel.rows, shutil.get_terminal_size())
    # A server of its own keeps the user's sessions and settings out of it.
    tmux = ["tmux", "-u", "-S", str(scratch / "tmux"), "-f", os.devnull]
    with subprocess.Popen(
            [*tmux, "new-session", "sh", "-c", f"{console}; tmux kill-session", ";", *bindings,
             "set", "status", "off", ";", "set", "destroy-unattached", "on", ";",
             "split-window", "-b", "-d", "-l", str(lines), *viewer],
            env={name: value for name, value in os.environ.items() if name != "TMUX"}) as session:
        while session.poll() is None:
            if machine.console.read_bytes().rstrip().endswith(b"reboot: System halted"):
                subprocess.run([*tmux, "kill-session"], stderr=subprocess.DEVNULL)
            time.sleep(0.5)
    if glass := last_glass.read(machine.console, panel):
        print(glass.framed())
    return session.returncode


def output_path(name: str, suffixes: tuple[str, ...]) -> Path | None:
    if not option(name):
        return None
    path = Path(option(name))
    if path.suffix.lower() not in suffixes or not path.parent.is_dir():
        raise Failure(f"{name} must end in {' or '.join(suffixes)}, in a directory that exists")
    return path


def batch_guest(panel: Panel) -> Guest:
    if not panel.attached and not option("SCRIPT"):
        raise Failure("ATTACH=no needs a terminal, or a SCRIPT that attaches the panel, as by:\n"
                      f"  {panel.attach_command()}")
    example = with_debian() and not option("TEXT") and not option("SCRIPT")
    seconds = option("SECONDS") or (EXAMPLE_SECONDS if example else 30)
    script = f"/{files.script_path()}" if option("SCRIPT") else "/script"
    check = "[ -e /dev/lcd ] || { dmesg | grep -e textlcd -e hd44780; exit 1; }"
    guest = make_guest(panel, f"""
        {check if panel.attached else ""}
        cd /{files.DIRECTORY}
        PYTHONPATH=$PWD timeout {seconds} {shlex.quote(script)} &
        wait $! 2>/dev/null
        printf "== $?{OUTPUT_END}"
        snapshot
        {f"cat {DEBUGFS}/trace.vcd" if option("TRACE") else ""}
        ! grep '' {DEBUGFS}/violations""", everyday=example)
    if example:
        guest.add("script", "#!/bin/sh\ndate -s 12:45 >/dev/null\nexec example\n")
    elif not option("SCRIPT"):
        guest.add("script", "#!/bin/sh\nprintf '%b\\n' \"$(cat /text)\" >/dev/lcd\n")
        guest.add("text", os.fsencode(option("TEXT") or "Hello"))
    return guest


def show(output: str, glass: Glass, image: Path | None) -> None:
    print(output + glass.framed())
    if image:
        picture.save(glass, image)


def batch(panel: Panel, scratch: Path) -> int:
    image, trace = output_path("PICTURE", picture.FORMATS), output_path("TRACE", (".vcd",))
    machine = make_machine(batch_guest(panel), panel, scratch, real_time=False)
    with host.step("Booting"):
        report = machine.boot(until=last_glass.KERNEL_STOPPED)

    ending = re.search(rf"== (\d+){OUTPUT_END}", report)
    output = report[:ending.start()] if ending else report
    if glass := last_glass.read(machine.console, panel):
        show(output, glass, image)
        if trace:
            raise Failure("there is no TRACE, because the script shut the guest down")
        return 0
    if not ending or qemu.CLEAN_TOKEN not in report:
        raise Failure(f"the guest failed:\n{machine.ending(report)}")

    snapshot, _, dump = report[ending.end():].partition(END)
    show(output, Glass.parse(snapshot, panel.rom), image)
    if trace:
        trace.write_text(dump.replace(qemu.CLEAN_TOKEN + "\n", ""))
    if int(ending[1]) not in (0, TIMED_OUT):
        raise Failure(f"the script ended with status {ending[1]}")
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
