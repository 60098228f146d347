# SPDX-License-Identifier: GPL-2.0
"""Reads the table of guest programs."""

from dataclasses import dataclass

from .host import TOP, Failure

TABLE = TOP / "selftests/guest/programs.txt"


@dataclass(frozen=True)
class Program:
    sets: list[str]
    needs: list[str]


def parse(text: str) -> dict[str, Program]:
    table = {}
    for line in text.splitlines():
        if words := line.partition("#")[0].split():
            if len(words) < 2 or words[0] in table:
                raise Failure(f"{TABLE}: '{words[0]}' needs one row, with a set or '-'")
            table[words[0]] = Program([] if words[1] == "-" else words[1].split(","), words[2:])
    return table


def listed() -> dict[str, Program]:
    return parse(TABLE.read_text())


def find(name: str) -> Program:
    if name not in listed():
        raise Failure(f"the program '{name}' has no row in {TABLE}")
    return listed()[name]


def of(*sets: str) -> list[str]:
    """The programs of each set in turn."""
    names = []
    for wanted in sets:
        members = [name for name, program in listed().items() if wanted in program.sets]
        if not members:
            raise Failure(f"no program in {TABLE} is in the set '{wanted}'")
        names += members
    return list(dict.fromkeys(names))
