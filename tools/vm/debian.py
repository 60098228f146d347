# SPDX-License-Identifier: GPL-2.0
"""Fetches Debian packages of any release and architecture, without installing them.

A private apt state points at the mirrors that the host already uses.
"""

import functools
import re
import shutil
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from .host import CACHE, Failure, locked, run

KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"
# Mirrors drop superseded packages, so an old index names files that are gone.
INDEX_LIFETIME_S = 3600


def available() -> bool:
    return bool(shutil.which("apt-get")) and Path(KEYRING).exists()


def host_architecture() -> str:
    return run("dpkg", "--print-architecture").strip()


@functools.cache
def mirror(label: str) -> str | None:
    """The host's mirror of the archive whose Release file has this label."""
    targets = run("apt-get", "indextargets", "--format", "$(LABEL) $(REPO_URI)")
    found = re.search(rf"^{label} (\S+)$", targets, re.M)
    return found[1] if found else None


@dataclass(frozen=True)
class Archive:
    suite: str
    architecture: str = "arm64"

    def _sources(self) -> str:
        main = mirror("Debian")
        if not main:
            raise Failure("apt knows no Debian mirror: run 'apt-get update', or use your own "
                          "kernel tree with KDIR= and BUSYBOX= (Documentation/textlcd/testing.rst)")
        lines = [f"deb [signed-by={KEYRING}] {main} {self.suite} main\n"]
        if "-" not in self.suite:
            # Debian 12's Linux 6.12 is only in the security archive, which a host may not list.
            security = mirror("Debian-Security") or f"{main.rstrip('/')}-security"
            lines.append(f"deb [signed-by={KEYRING}] {security} {self.suite}-security main\n")
        return "".join(lines)

    @contextmanager
    def _options(self) -> Iterator[list[str]]:
        if not available():
            raise Failure("this step needs Debian's apt; elsewhere, use your own kernel tree with "
                          "KDIR= and BUSYBOX= (Documentation/textlcd/testing.rst)")
        state = CACHE / "apt" / f"{self.suite}-{self.architecture}"
        settings = {
            "Dir::Etc::SourceList": state / "sources.list",
            "Dir::Etc::SourceParts": state / "empty",
            "Dir::Etc::Preferences": state / "status",
            "Dir::Etc::PreferencesParts": state / "empty",
            "Dir::State::Lists": state / "lists",
            "Dir::State::status": state / "status",
            "Dir::Cache": state,
            "Dir::Cache::pkgcache": state / "pkgcache.bin",
            "APT::Architecture": self.architecture,
            "APT::Architectures": self.architecture,
            "APT::Default-Release": "",
            "APT::Install-Recommends": "false",
            "APT::Sandbox::User": "root",
            "Acquire::Retries": 3,
            "Debug::NoLocking": "true",
        }
        options = [f"-o{name}={value}" for name, value in settings.items()]
        stamp = state / "updated"
        with locked(state):
            if not stamp.exists() or time.time() - stamp.stat().st_mtime > INDEX_LIFETIME_S:
                for directory in ("empty", "lists/partial", "archives/partial"):
                    (state / directory).mkdir(parents=True, exist_ok=True)
                (state / "status").touch()
                (state / "sources.list").write_text(self._sources())
                run("apt-get", *options, "--error-on=any", "update")
                stamp.touch()
            yield options

    def dependency(self, package: str, prefix: str) -> str:
        """The name of what @package depends on that starts with @prefix."""
        with self._options() as options:
            listing = run("apt-cache", *options, "depends", package, env={"LC_ALL": "C"})
        found = re.search(rf"Depends: <?({prefix}[^\s>:]*)", listing)
        if not found:
            raise Failure(f"{package} in {self.suite} does not depend on {prefix}*")
        return found[1]

    @contextmanager
    def download(self, packages: Sequence[str], dependencies: bool = False) -> Iterator[list[Path]]:
        """The packages' files, which are deleted afterwards."""
        with tempfile.TemporaryDirectory(dir=CACHE) as downloads:
            with self._options() as options:
                if dependencies:
                    (Path(downloads) / "partial").mkdir()
                    run("apt-get", *options, f"-oDir::Cache::archives={downloads}", "--yes",
                        "--download-only", "install", *packages)
                else:
                    run("apt-get", *options, "download", *packages, cwd=Path(downloads))
            yield sorted(Path(downloads).glob("*.deb"))

    def unpack(self, packages: Sequence[str], into: Path, dependencies: bool = False) -> None:
        with self.download(packages, dependencies) as files:
            for package in files:
                run("dpkg-deb", "--extract", package, into)


@dataclass(frozen=True)
class Sources(Archive):
    architecture: str = "source"

    def _sources(self) -> str:
        return super()._sources().replace("deb [", "deb-src [")

    def unpack_upstream(self, package: str, into: Path) -> Path:
        """Unpack a package's source without Debian's patches, and return @into."""
        into.mkdir()
        with tempfile.TemporaryDirectory(dir=CACHE) as downloads:
            with self._options() as options:
                run("apt-get", *options, "source", "--download-only", "--tar-only", package,
                    cwd=Path(downloads))
            run("tar", "-xf", next(Path(downloads).glob("*.orig.tar.?z")), "-C", into,
                "--strip-components=1", "--no-same-owner")
        return into
