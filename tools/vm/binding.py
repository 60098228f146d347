# SPDX-License-Identifier: GPL-2.0
"""Checks device trees against the binding, with dt-schema."""

import functools
from pathlib import Path

from .host import BUILD, TOP, locked, run

BINDING = TOP / "Documentation/devicetree/bindings/auxdisplay/textlcd.yaml"


@functools.cache
def processed_schema() -> Path:
    schema = BUILD / "binding/schema.json"
    with locked(schema):
        run("dt-mk-schema", "-j", "-o", schema, BINDING.parent.parent)
    return schema


def complaints(tree: Path) -> str:
    """What the binding has against a compiled tree; empty if nothing."""
    return run("dt-validate", "-s", processed_schema(), "-l", BINDING.name, tree)
