# SPDX-License-Identifier: GPL-2.0
"""The host's side: where things are kept, and how commands are run."""

import fcntl
import hashlib
import os
import shutil
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
BUILD = TOP / "build"
CACHE = Path(
    os.environ.get("TEXTLCD_CACHE")
    or Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "textlcd"
).resolve()
JOBS = os.cpu_count() or 1

# The outer make's variables, KDIR and ARCH among them, must not reach Kbuild.
for inherited in ("MAKEFLAGS", "MFLAGS", "MAKELEVEL", "MAKEOVERRIDES"):
    os.environ.pop(inherited, None)
os.environ["PATH"] += ":/usr/sbin:/sbin"


class Failure(Exception):
    """An error whose message is all that the user needs."""


def run(*argv: str | Path, cwd: Path | None = None, env: Mapping[str, str] | None = None,
        stdin: str = "") -> str:
    """Return a command's output and error output; raise Failure if it fails."""
    try:
        done = subprocess.run(argv, cwd=cwd, env={**os.environ, **(env or {})}, input=stdin,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                              encoding="utf-8", errors="replace")
    except FileNotFoundError as error:
        raise Failure(f"{error.filename} is missing") from error
    if done.returncode:
        tail = "\n".join(done.stdout.splitlines()[-60:])
        raise Failure(f"{' '.join(map(str, argv))} failed:\n{tail}")
    return done.stdout


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


@contextmanager
def step(title: str) -> Iterator[None]:
    """Announce a long step, and show every 20 s that it is still running."""
    finished = threading.Event()
    start = time.monotonic()

    def tick() -> None:
        while not finished.wait(20):
            say(f"  {title}: {time.monotonic() - start:.0f} s")

    say(f"  {title}")
    threading.Thread(target=tick, daemon=True).start()
    try:
        yield
    finally:
        finished.set()


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keep other threads and processes away from @path."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with open(f"{path}.lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        yield


def fresh(directory: Path) -> Path:
    shutil.rmtree(directory, ignore_errors=True)
    directory.mkdir(parents=True)
    return directory


def cached(name: str, title: str, fill: Callable[[Path], object], recipe: str = "") -> Path:
    """Return a directory of the cache, which @fill makes once for each @recipe."""
    if recipe:
        name += "-" + hashlib.sha256(recipe.encode()).hexdigest()[:8]
    directory = CACHE / name
    with locked(directory):
        if not (directory / ".complete").exists():
            with step(title):
                fill(fresh(directory))
            (directory / ".complete").touch()
    return directory


def main(command: Callable[[], int]) -> None:
    try:
        sys.exit(command())
    except Failure as error:
        sys.exit(f"error: {error}")
    except KeyboardInterrupt:
        sys.exit(130)
