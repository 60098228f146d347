# SPDX-License-Identifier: GPL-2.0
"""Checks that a module's folders and files depend on each other in one direction.

Only includes are followed. That covers calls too, since the compiler wants a declaration
for each, and a declaration may stand only beside its definition.
"""

import graphlib
import os
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import PurePath

TOP_FOLDER = "."
# It has only strings, which lcdctl shares, so any folder may include it.
MESSAGES = PurePath("messages.h")

INCLUDE = re.compile(r'^\s*#\s*include\s+"(.*)"', re.M)
COMMENT_OR_STRING = re.compile(r'/\*.*?\*/|//[^\n]*|"(?:\\.|[^"\\\n])*"', re.S)
# In the kernel's style, only what is outside any function starts in the first column.
FUNCTION = re.compile(r"^(?!static\b|typedef\b)(?:\w+[\s*]+|__\w+\([^()]*\)\s+)+?"
                      r"(?!__)(\w+)\([^;{]*([;{])", re.M)

Sources = Mapping[PurePath, str]


def includes(sources: Sources) -> Iterator[tuple[PurePath, PurePath]]:
    for file, text in sources.items():
        for header in INCLUDE.findall(text):
            yield file, PurePath(os.path.normpath(file.parent / header))


def wrong_directions(sources: Sources, order: Sequence[str],
                     apart: Collection[tuple[str, str]]) -> Iterator[str]:
    rank = {folder: i for i, folder in enumerate([*order, TOP_FOLDER])}
    for folder in sorted({str(file.parent) for file in sources} - rank.keys()):
        yield f"{folder}/ has no place in the order of layers"
    for file, header in includes(sources):
        if header == MESSAGES:
            continue
        user, used = str(file.parent), str(header.parent)
        if user in rank and (rank.get(used, len(rank)) > rank[user] or (user, used) in apart):
            yield f"{file} must not include {header}"


def circles(sources: Sources) -> Iterator[str]:
    """A file and its header count as one."""
    graph: graphlib.TopologicalSorter[str] = graphlib.TopologicalSorter()
    for pair in includes(sources):
        user, used = (str(path.with_suffix("")) for path in pair)
        if user != used:
            graph.add(user, used)
    try:
        graph.prepare()
    except graphlib.CycleError as error:
        yield f"a circle: {' -> '.join(reversed(error.args[1]))}"


def stray_declarations(sources: Sources) -> Iterator[str]:
    functions = [(file, name, end) for file, text in sources.items()
                 for name, end in FUNCTION.findall(COMMENT_OR_STRING.sub("", text))]
    homes = {name: file for file, name, end in functions if end == "{"}
    for file, name, _ in functions:
        home = homes.get(name, file)
        if home.with_suffix("") != file.with_suffix(""):
            yield f"{file} declares {name}(), which belongs in {home.with_suffix('.h')}"


def problems(sources: Sources, order: Sequence[str],
             apart: Collection[tuple[str, str]] = ()) -> list[str]:
    """@order has the folders, lowest first. In @apart, the first may not include the second."""
    return [*wrong_directions(sources, order, apart), *circles(sources),
            *stray_declarations(sources)]
