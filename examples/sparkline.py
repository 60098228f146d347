#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Plots the numbers on standard input, one a line, as they come."""

import errno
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
        warned = False
        for word in (word for line in sys.stdin for word in line.split()):
            values = [*values, float(word)][-columns:]
            try:
                lcd.write(f"\fNow {values[-1]:g}\n{sparkline(values)}".encode())
            except OSError as error:
                # The driver keeps the picture, and shows it when the panel is back.
                if error.errno != errno.EIO:
                    raise
                if not warned:
                    print("The panel does not answer; carrying on", file=sys.stderr)
                warned = True


if __name__ == "__main__":
    try:
        main()
    except OSError as failure:
        sys.exit(f"/dev/lcd: {failure.strerror}")
