# SPDX-License-Identifier: GPL-2.0
"""Usage: gallery.py FILE.png SIZE... Draws the shipped pages at each size, from one boot."""

import sys
import tempfile
from pathlib import Path

from viewer import picture
from viewer.glass import END, Glass
from vm import host, kernel, modules, qemu, userland
from vm.guest import Guest

PAGES = ("address", "system", "disk", "clock")
ACROSS, GAP, BACKGROUND = 2, 12, (40, 44, 40)
# Something to show: a name, a network, a thermometer, a disk and some uptime
SCENERY = """
hostname raspberrypi
ip link add eth0 type dummy; ip link set eth0 up
ip address add 192.168.1.20/24 dev eth0; ip route add default via 192.168.1.1
mount -t tmpfs none /sys/class/thermal; mkdir /sys/class/thermal/thermal_zone0
echo 48300 >/sys/class/thermal/thermal_zone0/temp
mount -o remount,size=48m /
echo 0 | tee /sys/class/misc/lcd*/refresh_ms >/dev/null; sleep 720
"""


def board(size: str) -> str:
    columns, rows = map(int, size.split("x"))
    return (f'PANEL(p{size}, {columns}, {rows}, 4, label = "{size}"; character-rom = "a00";)\n'
            + (f"TWO_CONTROLLERS(p{size})\n" if columns * rows > 80 else ""))


def boot(sizes: list[str], scratch: Path) -> list[Glass]:
    guest = Guest(kernel.default())
    for module in (modules.SIMULATOR, modules.DRIVER):
        guest.add_module(modules.build(guest.kernel, module))
    userland.add_lcdctl(guest)
    guest.add_shipped_module("dummy")
    guest.add("usr/bin/snapshot", host.TOP / "tools/demo/snapshot")
    guest.add("job", SCENERY + "".join(f"""
        {"usleep 50000 && seq 30000 >/dev/null &" if page == "system" else ""}
        date -s '2026-12-21 12:45:30' >/dev/null
        lcdctl -d {size} pages --once --seconds=1 {page} && snapshot p{size} || exit
        wait""" for size in sizes for page in PAGES))
    (scratch / "panels.dts").write_text('#include "panel.dtsi"\n' + "".join(map(board, sizes)))
    report = qemu.virt(scratch, guest, scratch / "panels.dts").run()
    return [Glass.parse(snapshot, "a00") for snapshot in report.split(END)[:-1]]


def main() -> int:
    with tempfile.TemporaryDirectory(prefix="textlcd-") as scratch, host.step("Drawing the pages"):
        glasses = boot(sys.argv[2:], Path(scratch))
    Path(sys.argv[1]).write_bytes(picture.sheet(glasses, ACROSS, GAP, BACKGROUND))
    return 0


if __name__ == "__main__":
    host.main(main)
