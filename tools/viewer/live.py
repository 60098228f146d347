# SPDX-License-Identifier: GPL-2.0
"""Follows a file of snapshots, and draws the latest on the terminal.

Usage: python3 -m viewer.live FILE ROM
"""

import itertools
import os
import sys
import time
from pathlib import Path

from .glass import END, Glass

BLINK_S = 0.4
BRAILLE_BITS = ((0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80))


def paint(glass: Glass, ink: bool | None, paper: bool | None) -> str:
    return "\033[38;2;{};{};{};48;2;{};{};{}m".format(*glass.colour(ink), *glass.colour(paper))


def half_blocks(glass: Glass, blink_on: bool) -> list[str]:
    """Two dots to a character, with the unlit ones faintly there."""
    dots = glass.dots(blink_on)
    return ["".join(paint(glass, *colours) + "▀" * len(list(run))
                    for colours, run in itertools.groupby(zip(upper, lower)))
            for upper, lower in zip(dots[::2], dots[1::2] + dots[:1])]


def braille(glass: Glass, blink_on: bool) -> list[str]:
    """Eight dots to a character."""
    dots = glass.dots(blink_on)
    lines = []
    for top in range(0, len(dots), 4):
        patterns = (sum(bit for row, bits in zip(dots[top:top + 4], BRAILLE_BITS)
                        for dot, bit in zip(row[left:left + 2], bits) if dot)
                    for left in range(0, len(dots[0]), 2))
        lines.append(paint(glass, True, None) + "".join(chr(0x2800 + p) for p in patterns))
    return lines


def draw(glass: Glass, blink_on: bool, size: os.terminal_size) -> list[str]:
    """The largest drawing that fits."""
    dots = glass.dots()
    if len(dots[0]) <= size.columns and len(dots) <= 2 * size.lines:
        return half_blocks(glass, blink_on)
    if len(dots[0]) <= 2 * size.columns and len(dots) <= 4 * size.lines:
        return braille(glass, blink_on)
    return glass.framed().splitlines()


def lines_wanted(columns: int, rows: int, size: os.terminal_size) -> int:
    """The height of pane to ask for, leaving at least half of the terminal to the shell."""
    width, height = columns * 6 + 1, max(rows * 9 + 1, 13)
    for across, down in ((1, 2), (2, 4)):
        lines = -(-height // down)
        if width <= across * size.columns and lines <= size.lines // 2:
            return lines
    return rows + 2


def follow(snapshots: Path, rom: str) -> None:
    print("\033[?25lBooting...", end="", flush=True)
    while not snapshots.exists():
        time.sleep(0.1)
    pending, glass, shown = "", None, ""
    with snapshots.open(errors="replace") as stream:
        while True:
            *complete, pending = (pending + stream.read()).split(END)
            if complete:
                glass = Glass.parse(complete[-1], rom)
            if glass:
                lines = draw(glass, time.monotonic() // BLINK_S % 2 == 0, os.get_terminal_size())
                screen = "\033[H" + "\033[m\033[K\n".join(lines) + "\033[m\033[J"
                if screen != shown:
                    print(shown := screen, end="", flush=True)
            time.sleep(0.05)


if __name__ == "__main__":
    follow(Path(sys.argv[1]), sys.argv[2])
