# SPDX-License-Identifier: GPL-2.0
"""The driver's table of modules, as the preprocessor reads it."""

import functools
import shlex
from dataclasses import dataclass

from .host import TOP, run

TABLE = TOP / "drivers/auxdisplay/textlcd/models.def"
MACROS = ("FIRST(address, ...)=address",
          "PARALLEL(compatible, ...)=parallel compatible;",
          "I2C_CHIP(id, what, usual, ...)=chip id FIRST usual;",
          "NAMED(name, id, columns, rows, rom, ...)=named name id columns rows rom;",
          "DESCRIBED(name, id, columns, rows, rom, ...)=described name id columns rows rom;")


@dataclass(frozen=True)
class Model:
    chip: str
    address: int
    columns: int
    rows: int
    rom: str


@functools.cache
def entries(kind: str) -> list[list[str]]:
    text = run("cpp", "-P", "-undef", "-x", "c", *(f"-D{macro}" for macro in MACROS), TABLE)
    return [words[1:] for words in map(shlex.split, text.split(";")) if words[:1] == [kind]]


def models(kind: str) -> dict[str, Model]:
    """Those that are "named", by name, or "described", by compatible."""
    usual = {chip: int(address, 0) for chip, address in entries("chip")}
    return {name: Model(chip, usual[chip], int(columns), int(rows), rom)
            for name, chip, columns, rows, rom in entries(kind)}
