# SPDX-License-Identifier: GPL-2.0
"""Checks device trees against the binding, with dt-schema."""

import functools
import platform
from pathlib import Path

from . import debian
from .host import BUILD, TOP, cached, locked, run

BINDINGS = TOP / "Documentation/devicetree/bindings"
SCHEMAS = sorted(BINDINGS.glob("auxdisplay/textlcd-*.yaml"))


@functools.cache
def _dt_schema_package() -> Path:
    """A directory with the package that suits the host's Python unpacked in it."""
    release = platform.freedesktop_os_release().get("VERSION_CODENAME", "")
    # Debian 13 has the package only in backports, which are not ours to enable on the host.
    suite = "trixie-backports" if release == "trixie" else release
    archive = debian.Archive(suite, debian.host_architecture())
    return cached("dt-schema", "Fetching dt-schema",
                  lambda into: archive.unpack(["dt-schema"], into), suite)


def dt_schema(tool: str, *arguments: str | Path) -> str:
    root = _dt_schema_package()
    return run(root / "usr/bin" / tool, *arguments,
               env={"PYTHONPATH": str(root / "usr/lib/python3/dist-packages")})


@functools.cache
def processed_schema() -> Path:
    schema = BUILD / "binding/schema.json"
    with locked(schema):
        dt_schema("dt-mk-schema", "-j", "-o", schema, BINDINGS)
    return schema


def complaints(*trees: Path) -> str:
    """What the binding has against these compiled trees; empty if nothing."""
    return dt_schema("dt-validate", "-s", processed_schema(), "-l", "auxdisplay/textlcd-", *trees)
