# SPDX-License-Identifier: GPL-2.0
"""The user's own files in the demo's guest: SCRIPT and FILES."""

import codecs
import os
from pathlib import Path

from options import option
from vm import userland
from vm.guest import Guest
from vm.host import Failure

DIRECTORY = "files"
LEFT_OUT = {".git", "__pycache__"}
# The guest's files are in its memory.
LIMIT_MB = 100


def read_script() -> bytes:
    """The user's script as an executable, however its editor saved it."""
    if option("TEXT"):
        raise Failure("SCRIPT and TEXT do not go together")
    path = Path(option("SCRIPT")).expanduser()
    if not path.is_file():
        raise Failure(f"SCRIPT={path} is not a file")
    script = path.read_bytes().removeprefix(codecs.BOM_UTF8)
    if script.startswith(b"\x7fELF"):
        return script
    script = script.replace(b"\r\n", b"\n")
    if script.startswith(b"#!"):
        return script
    return (b"#!/usr/bin/python3\n" if path.suffix == ".py" else b"#!/bin/sh\n") + script


def read_directory() -> dict[Path, bytes | None]:
    """Each file under FILES with its content, and each directory with None. Links are followed."""
    if not option("FILES"):
        return {}
    root = Path(option("FILES")).expanduser()
    if not root.is_dir():
        raise Failure(f"FILES={root} is not a directory")
    found: dict[Path, bytes | None] = {}
    size = 0
    for parent, directories, names in os.walk(root, followlinks=True):
        directories[:] = set(directories) - LEFT_OUT
        found[Path(parent).relative_to(root)] = None
        for path in filter(Path.is_file, (Path(parent, name) for name in names)):
            size += path.stat().st_size
            if size > LIMIT_MB << 20:
                raise Failure(f"FILES={root} has more than {LIMIT_MB} MB in it")
            try:
                found[path.relative_to(root)] = path.read_bytes()
            except OSError as error:
                raise Failure(f"FILES: {path}: {error.strerror}") from error
    return found


def script_path() -> Path:
    """A script that is among the files runs from there, and so finds its neighbours."""
    script = Path(option("SCRIPT")).expanduser().resolve()
    root = Path(option("FILES")).expanduser().resolve()
    if option("FILES") and script.is_relative_to(root):
        return DIRECTORY / script.relative_to(root)
    return Path("script")


def read() -> dict[Path, bytes | None]:
    """All of them, by their paths in the guest."""
    files = {DIRECTORY / path: content for path, content in read_directory().items()}
    if option("SCRIPT"):
        files[script_path()] = read_script()
    return files


def interpreters_for(path: Path, content: bytes) -> set[str]:
    first_line = content.partition(b"\n")[0] if content.startswith(b"#!") else b""
    named = {name for name in userland.INTERPRETERS if name.encode() in first_line}
    return named | {"python3"} if path.suffix == ".py" else named


def add(guest: Guest, files: dict[Path, bytes | None], with_interpreters: bool) -> None:
    guest.add_directory(DIRECTORY)
    interpreters: set[str] = set()
    for path, content in files.items():
        if content is None:
            guest.add_directory(str(path))
        else:
            guest.add(str(path), content)
            interpreters |= interpreters_for(path, content)
    for name in sorted(interpreters) if with_interpreters else ():
        userland.add_interpreter(guest, name)
