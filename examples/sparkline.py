#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Plots the numbers on standard input, one a line, as they come."""

import os
import sys

BLOCKS = "▁▂▃▄▅▆▇█"


def sparkline(values: list[float]) -> str:
    low, span = min(values), max(values) - min(values) or 1
    return "".join(BLOCKS[round((value - low) / span * 7)] for value in values)


def main() -> None:
    # Unbuffered, so that each picture is exactly one write
    with open("/dev/lcd", "wb", buffering=0) as lcd:
        columns = os.get_terminal_size(lcd.fileno()).columns
        values: list[float] = []
        for word in (word for line in sys.stdin for word in line.split()):
            values = [*values, float(word)][-columns:]
            lcd.write(f"\fNow {values[-1]:g}\n{sparkline(values)}".encode())


if __name__ == "__main__":
    main()
