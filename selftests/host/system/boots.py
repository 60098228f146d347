# SPDX-License-Identifier: GPL-2.0
"""Boots Debian, with systemd and udev, several times over. The tests are guest/system/system.c."""

import re
import shutil
from pathlib import Path

from vm import host, kernel, modules, qemu, tap, userland
from vm.guest import Guest

from . import debs, disk

HERE = Path(__file__).parent
# Each machine's boots, and how each of them ends: the command, and the message that it leaves
MACHINES = {
    "pc": {"installing": ("reboot", "Rebooting"),
           "everyday": ("poweroff", "Safe to|unplug"),
           "unplugged": ("poweroff", "Safe to|unplug")},
    "pi": {"upgrading": ("reboot", "Rebooting"),
           "upgraded": ("poweroff", "Power off")},
}
FOR_THE_DISK = ["virtio_blk", "crc32c_generic", "crc16", "mbcache", "jbd2", "ext4"]
ON_THE_DISK = ["autofs4", "configfs", "dummy", "evdev", "i2c-dev", "industrialio"]
ARGUMENTS = ["norandmaps", "hd44780_sim.log_shutdown=1", "systemd.getty_auto=no",
             "systemd.journald.forward_to_console=1", "systemd.show_status=no",
             "systemd.mask=getty-static.service", "systemd.wants=network.service"]


def add_kernel(booted, root):
    """A few of its modules, and headers whose build hands DKMS the modules that the host built."""
    directory = root / "usr/lib/modules" / booted.release
    (directory / "build/include").mkdir(parents=True)
    (directory / "build/include/stand-in.h").touch()
    shutil.copy(booted.tree / ".config", directory / "build")
    (directory / "build/Makefile").write_text("modules:; cp -r /debs/chosen/modules/. $(M)\n")
    for name in ON_THE_DISK:
        (directory / f"{name}.ko").write_bytes(modules.shipped(booted, name))
    shutil.copy(modules.build(booted, modules.SIMULATOR), directory)
    for listing in booted.modules.glob("modules.*"):
        shutil.copy(listing, directory)
    host.run("depmod", "-b", root / "usr", booted.release)


def initramfs(old, new):
    guest = Guest(kernel.stock())
    guest.load.clear()
    for name in FOR_THE_DISK:
        guest.add_shipped_module(name)
    guest.add("init", HERE / "init")
    guest.add("files/tests/system", userland.program("system"))

    root = host.fresh(host.BUILD / "system-files") / "files"
    add_kernel(guest.kernel, root)
    shutil.copytree(HERE / "files", root / "etc/systemd/system")
    shutil.copytree(old, root / "debs/old")
    shutil.copytree(new, root / "debs/new")
    guest.add_tree(root.parent)
    return guest


def boot(guest, machine, name, image):
    command, message = MACHINES[machine][name]
    arguments = [*ARGUMENTS, f"systemd.wants=selftest@{name}.service",
                 f"systemd.setenv=ending={command}"]
    if name == "unplugged":
        arguments.append("modprobe.blacklist=hd44780_sim")
    # If idle time were skipped, systemd's time limits would run out during a read of the disk.
    booted = qemu.virt(qemu.workspace(f"system-{name}"), guest, HERE / f"{machine}.dts", arguments,
                       real_time=True)
    booted.command += ["-drive", f"file={image},format=raw,cache=unsafe,if=none,id=disk",
                       "-device", "virtio-blk-pci,drive=disk"]
    report = booted.boot()
    log = booted.console.read_text(errors="replace")
    glass = "|".join(re.findall(r"panel_sim: row \d: (.*?)\s*$", log, re.M)).rstrip("|")
    return [*tap.parse(f"# selftests: {machine}\n{report}", "system"),
            tap.Result(f"system/{machine}: {name}.{command}_shows_its_message",
                       glass == message and "panel_sim: violations: 0" in log,
                       booted.ending(report))]


def run():
    guest = initramfs(*debs.build_both())
    results = []
    for machine, boots in MACHINES.items():
        image = disk.create(host.BUILD / f"system-{machine}.disk")
        for name in boots:
            results += boot(guest, machine, name, image)
        image.unlink()
    return results
