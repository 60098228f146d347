# SPDX-License-Identifier: GPL-2.0
"""A snapshot of the simulator's glass."""

from dataclasses import dataclass

from . import shapes
from .shapes import Shape

END = "== end\n"
UNNAMED = "▒"
FULL_ROW = (1 << shapes.WIDTH) - 1


@dataclass(frozen=True)
class Cell:
    character: str
    shape: Shape


def rom_cell(code: int, rom: str) -> Cell:
    characters = shapes.rom(rom).get(code, " ")
    known = shapes.every_shape()
    return Cell(characters[0], next(known[c] for c in characters if c in known))


def glyph_cell(shape: Shape) -> Cell:
    matches = [c for c, known in shapes.font().items() if known == shape[:shapes.HEIGHT]]
    return Cell(matches[0] if matches else UNNAMED, shape)


@dataclass(frozen=True)
class Glass:
    cells: list[list[Cell]]
    cursors: dict[tuple[int, int], str]
    state: dict[str, int]

    @classmethod
    def parse(cls, snapshot: str, rom: str) -> "Glass":
        """Read what tools/demo/snapshot prints: the debugfs files, each under '== NAME'."""
        files = {name: [line.split() for line in lines]
                 for name, *lines in (part.splitlines() for part in snapshot.split("== ")[1:])}
        return cls([[rom_cell(int(word, 16), rom) if len(word) == 2
                     else glyph_cell(tuple(bytes.fromhex(word))) for word in row]
                    for row in files["cells"]],
                   {(int(column), int(row)): style for style, column, row in files["cursors"]},
                   {key: int(value) for key, value in files["state"]})

    @property
    def cell_height(self) -> int:
        return 11 if self.state["tall0"] and not self.state["two_lines0"] else shapes.HEIGHT

    def shape(self, column: int, row: int, blink_on: bool = True) -> Shape:
        """A cell's dots, with the cursor laid over them."""
        rows = list((self.cells[row][column].shape + (0,) * 3)[:self.cell_height])
        style = self.cursors.get((column, row))
        if style in ("underline", "both"):
            rows[-1] = FULL_ROW
        if style in ("blink", "both") and blink_on:
            rows = [FULL_ROW] * len(rows)
        return tuple(rows)

    def dots(self, blink_on: bool = True) -> list[list[bool | None]]:
        """Every dot, with None for the gaps between cells and around them."""
        width = len(self.cells[0]) * (shapes.WIDTH + 1) + 1
        grid: list[list[bool | None]] = [[None] * width]
        for row, cells in enumerate(self.cells):
            for line in zip(*(self.shape(column, row, blink_on) for column in range(len(cells)))):
                grid.append([None])
                for bits in line:
                    grid[-1] += [bool(bits >> x & 1) for x in reversed(range(shapes.WIDTH))]
                    grid[-1].append(None)
            grid.append([None] * width)
        return grid

    def colour(self, dot: bool | None) -> tuple[int, int, int]:
        """A yellow-green panel, duller with its light off; or the colour of its light."""
        if "red" in self.state:
            share = {None: 0.9, False: 0.82, True: 0.12}[dot]
            red, green, blue = (round((80 + self.state[name] * 175 / 255) * share)
                                for name in ("red", "green", "blue"))
            return red, green, blue
        palette = {None: (168, 204, 58), False: (152, 188, 50), True: (22, 40, 24)}
        red, green, blue = palette[dot]
        if self.state["light"]:
            return red, green, blue
        return red * 3 // 5, green * 3 // 5, blue

    def framed(self) -> str:
        edge = "─" * len(self.cells[0])
        rows = ["│" + "".join(cell.character for cell in row) + "│" for row in self.cells]
        return "\n".join([f"┌{edge}┐", *rows, f"└{edge}┘"])
