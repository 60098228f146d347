# SPDX-License-Identifier: GPL-2.0
"""Checks that a module's folders include each other in one direction only."""

import os
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import PurePath

TOP_FOLDER = "."
# What the files of one folder share among themselves
PRIVATE = "private.h"
# It has only strings, which lcdctl shares, so any folder may include it.
MESSAGES = PurePath("messages.h")

INCLUDE = re.compile(r'^\s*#\s*include\s+"(.*)"', re.M)

Sources = Mapping[PurePath, str]


def includes(sources: Sources) -> Iterator[tuple[PurePath, PurePath]]:
    for file, text in sources.items():
        for header in INCLUDE.findall(text):
            yield file, PurePath(os.path.normpath(file.parent / header))


def problems(sources: Sources, order: Sequence[str],
             apart: Collection[tuple[str, str]] = ()) -> Iterator[str]:
    """@order has the folders, lowest first. In @apart, the first may not include the second."""
    rank = {folder: i for i, folder in enumerate([*order, TOP_FOLDER])}
    for folder in sorted({str(file.parent) for file in sources} - rank.keys()):
        yield f"{folder}/ has no place in the order of layers"
    for file, header in includes(sources):
        if header == MESSAGES:
            continue
        user, used = str(file.parent), str(header.parent)
        if header == MESSAGES:
            continue
        if header.name == PRIVATE and user != used:
            yield f"{file} must not include {header}, which is private to its folder"
        if user in rank and (rank.get(used, len(rank)) > rank[user] or (user, used) in apart):
            yield f"{file} must not include {header}"
