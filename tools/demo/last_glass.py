# SPDX-License-Identifier: GPL-2.0
"""The glass after a shutdown. No program runs by then, so the simulator logs it."""

import re
from pathlib import Path

from viewer import shapes
from viewer.glass import Cell, Glass, glyph_cell, rom_cell
from wiring import Panel

SWITCH = "/sys/module/hd44780_sim/parameters/log_shutdown"
# The kernel's last line. After a halt, QEMU does not exit by itself.
KERNEL_STOPPED = "reboot: "
ESCAPES = dict(zip("0nrtvfae", "\0\n\r\t\v\f\a\033"))
GLYPH_CODES = 16
# The log does not have a glyph's dots.
CHEQUERED = (0x15, 0x0a) * (shapes.HEIGHT // 2)


def cells(row: str, rom: str) -> list[Cell]:
    """@row is as the kernel's %pE prints it."""
    codes = re.sub(r"\\([0-3][0-7]{2}|[0nrtvfae])",
                   lambda found: ESCAPES.get(found[1]) or chr(int(found[1], 8)), row)
    return [glyph_cell(CHEQUERED) if ord(code) < GLYPH_CODES else rom_cell(ord(code), rom)
            for code in codes]


def read(console: Path, panel: Panel) -> Glass | None:
    """None if the guest came to its end without being told to shut down."""
    log = console.read_text("latin-1")
    rows = re.findall(r"panel_sim: row \d: (.*)", log)
    if not rows:
        return None
    return Glass([cells(row, panel.rom) for row in rows], {},
                 {"tall0": panel.variant == "-tall", "two_lines0": panel.rows > 1,
                  "light": "panel_sim: light: 1" in log})
