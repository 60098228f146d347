# SPDX-License-Identifier: GPL-2.0
"""Saves the glass as a PNG or SVG, dot for dot."""

import struct
import zlib
from pathlib import Path

from .glass import Glass

FORMATS = (".png", ".svg")
# In pixels: from one dot to the next, a dot's own size, and the glass around the cells
PITCH, DOT, MARGIN = 6, 5, 12

Square = tuple[int, int, tuple[int, int, int]]


def layout(glass: Glass) -> tuple[int, int, list[Square]]:
    dots = glass.dots()
    squares = [(MARGIN + x * PITCH, MARGIN + y * PITCH, glass.colour(dot))
               for y, row in enumerate(dots) for x, dot in enumerate(row) if dot is not None]
    return len(dots[0]) * PITCH + 2 * MARGIN, len(dots) * PITCH + 2 * MARGIN, squares


def svg(glass: Glass) -> bytes:
    width, height, squares = layout(glass)
    lines = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
             f'viewBox="0 0 {width} {height}">',
             f'<rect width="{width}" height="{height}" fill="#{bytes(glass.colour(None)).hex()}"/>',
             *(f'<rect x="{x}" y="{y}" width="{DOT}" height="{DOT}" fill="#{bytes(colour).hex()}"/>'
               for x, y, colour in squares), "</svg>\n"]
    return "\n".join(lines).encode()


def pixels(glass: Glass) -> list[bytearray]:
    width, height, squares = layout(glass)
    rows = [bytearray(bytes(glass.colour(None)) * width) for _ in range(height)]
    for x, y, colour in squares:
        for row in rows[y:y + DOT]:
            row[3 * x:3 * (x + DOT)] = bytes(colour) * DOT
    return rows


def png(rows: list[bytearray]) -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return len(data).to_bytes(4) + kind + data + zlib.crc32(kind + data).to_bytes(4)

    width, height = len(rows[0]) // 3, len(rows)
    return (b"\x89PNG\r\n\x1a\n"
            + chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0))
            + chunk(b"IDAT", zlib.compress(b"".join(b"\0" + row for row in rows), 9))
            + chunk(b"IEND", b""))


def sheet(glasses: list[Glass], across: int, gap: int, background: tuple[int, int, int]) -> bytes:
    """A PNG of several panels. Those that stand side by side must have one height."""
    blank = bytearray(background)
    rows = [bytearray()] * gap
    for first in range(0, len(glasses), across):
        for parts in zip(*map(pixels, glasses[first:first + across])):
            rows.append((blank * gap).join([b"", *parts, b""]))
        rows += [bytearray()] * gap
    size = max(map(len, rows))
    return png([row + blank * ((size - len(row)) // 3) for row in rows])


def save(glass: Glass, path: Path) -> None:
    path.write_bytes(svg(glass) if path.suffix.lower() == ".svg" else png(pixels(glass)))
