# SPDX-License-Identifier: GPL-2.0
"""The kernels to build against and to boot: Debian's, our debug builds, or the user's own."""

import os
import re
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from .debian import Archive, host_architecture
from .host import JOBS, TOP, Failure, cached, fresh, run

# The oldest release serves every host, since its build tools run on newer ones.
SUITE = "bookworm"
NEWEST_SUITE = "trixie-backports"
DEFAULT_SERIES = "6.12"
CONFIG = TOP / "tools/vm/config"
# Parts of the kernel that are never handed the driver's memory, so that sanitizers only slow them
UNRELATED = ["arch/arm64/kernel", "arch/arm64/mm", "drivers/clk", "drivers/clocksource",
             "drivers/irqchip", "drivers/pci%", "drivers/power%", "drivers/tty%", "fs/proc",
             "kernel/dma", "kernel/futex", "kernel/trace"]


@dataclass(frozen=True)
class Target:
    kbuild: str
    debian: str
    flavour: str
    triplet: str


ARM64 = Target("arm64", "arm64", "arm64", "aarch64-linux-gnu")
ARM = Target("arm", "armhf", "armmp", "arm-linux-gnueabihf")
X86_64 = Target("x86", "amd64", "amd64", "x86_64-linux-gnu")


def cross_compile(target: Target = ARM64) -> str:
    own_prefix = os.environ.get("GUEST_CROSS_COMPILE") if target == ARM64 else None
    return own_prefix or f"{target.triplet}-"


@dataclass(frozen=True)
class Kernel:
    name: str
    tree: Path
    image: Path | None = None
    modules: Path | None = None
    target: Target = ARM64

    @property
    def release(self) -> str:
        return (self.tree / "include/generated/utsrelease.h").read_text().split('"')[1]

    def has(self, option: str) -> bool:
        return bool(re.search(rf"^CONFIG_{option}=", (self.tree / ".config").read_text(), re.M))

    def variables(self) -> list[str]:
        prefix = cross_compile(self.target)
        return [f"ARCH={self.target.kbuild}", f"CROSS_COMPILE={prefix}", f"CC={prefix}gcc"]

    def make(self, *arguments: str, env: Mapping[str, str] | None = None) -> str:
        return run("make", "-C", self.tree, f"-j{JOBS}", *self.variables(), *arguments, env=env)


def _flavour_package(kind: str, series: str, target: Target) -> str:
    """Follow the metapackage, because point releases vanish from the mirrors."""
    infix = "" if series == "6.1" else f"-{series}"
    return Archive(SUITE, target.debian).dependency(f"linux-{kind}{infix}-{target.flavour}",
                                                    f"linux-{kind}-")


def _unpack_headers(series: str, target: Target, root: Path) -> None:
    archive = Archive(SUITE, target.debian)
    headers = _flavour_package("headers", series, target)
    common = archive.dependency(headers, "linux-headers-")
    archive.unpack([headers, common], root)
    Archive(SUITE, host_architecture()).unpack([archive.dependency(headers, "linux-kbuild-")], root)

    tree = root / "usr/src" / headers
    (tree / "Makefile").write_text(f"include {root}/usr/src/{common}/Makefile\n")
    # With vmlinux present, Kbuild would want pahole for BTF.
    (tree / "vmlinux").unlink(missing_ok=True)
    (root / "tree").symlink_to(tree)


def stock(series: str = DEFAULT_SERIES) -> Kernel:
    def fill(root: Path) -> None:
        _unpack_headers(series, ARM64, root)
        image = (root / "tree").resolve().name.replace("headers", "image")
        Archive(SUITE).unpack([image], root)

    root = cached(f"linux-{series}", f"Fetching Debian's arm64 Linux {series}", fill)
    modules = next(root.glob("**/lib/modules/*/kernel")).parent
    return Kernel(series, (root / "tree").resolve(), next(root.glob("boot/vmlinuz-*")), modules)


def _unpack_source(archive: Archive, package: str, root: Path) -> None:
    archive.unpack([package], root / "package")
    tarball = root / "package/usr/src" / f"{package}.tar.xz"
    run("tar", "-xf", tarball, "--strip-components=1", "-C", root)
    shutil.rmtree(root / "package")


def source(series: str = DEFAULT_SERIES) -> Path:
    """A source tree, for the test harness, checkpatch and the drivers that Debian leaves out."""
    return cached(f"source-{series}", f"Fetching the source of Linux {series}",
                  lambda root: _unpack_source(Archive(SUITE), f"linux-source-{series}", root))


def kselftest() -> Path:
    """The directory with the test harness, in the user's own kernel if there is one."""
    own_tree = os.environ.get("GUEST_KDIR")
    tree = Path(own_tree).resolve() if own_tree else source()
    if (tree / "source").is_dir():
        tree /= "source"
    return tree / "tools/testing/selftests"


def _prepare(source_tree: Path, suite: str, headers_package: str, built: Kernel) -> None:
    """Make build tools from source, for where Debian's will not do, around its options."""
    Archive(suite, built.target.debian).unpack([headers_package], built.tree / "package")
    stock_tree = built.tree / "package/usr/src" / headers_package
    shutil.copy(stock_tree / ".config", built.tree)
    run(source_tree / "scripts/config", "-d", "DEBUG_INFO_BTF", "-d", "MODVERSIONS", cwd=built.tree)
    run("make", "-C", source_tree, f"O={built.tree}", *built.variables(), "olddefconfig")
    built.make("modules_prepare")
    shutil.copy(stock_tree / "Module.symvers", built.tree)


def prepared(target: Target) -> Kernel:
    """A kernel to build against only. Debian's modpost misreads 32-bit modules on a 64-bit host."""
    name = f"{DEFAULT_SERIES}-{target.flavour}"

    def fill(root: Path) -> None:
        _prepare(source(), SUITE, _flavour_package("headers", DEFAULT_SERIES, target),
                 Kernel(name, root, target=target))

    return Kernel(name, cached(f"linux-{name}", f"Preparing Linux {name}", fill), target=target)


def newest() -> Kernel:
    """The newest kernel that Debian offers, whose own build tools need a newer C library."""
    def fill(root: Path) -> None:
        archive = Archive(NEWEST_SUITE)
        package = archive.dependency("linux-headers-arm64", "linux-headers-")
        series = ".".join(re.findall(r"\d+", package)[:2])
        _unpack_source(archive, f"linux-source-{series}", fresh(root / "linux"))
        _prepare(root / "linux", NEWEST_SUITE, package, Kernel("newest", fresh(root / "out")))

    return Kernel("newest", cached("linux-newest", "Preparing Debian's newest Linux", fill) / "out")


def _configure(kernel: Kernel, wanted: Sequence[str]) -> None:
    (kernel.tree / "wanted.config").write_text("\n".join(wanted) + "\n")
    run("make", "-C", source(), f"O={kernel.tree}", *kernel.variables(),
        f"KCONFIG_ALLCONFIG={kernel.tree}/wanted.config", "allnoconfig")
    got = (kernel.tree / ".config").read_text().splitlines()
    lost = [line for line in wanted if line not in got and not line.endswith("=n")]
    if lost:
        raise Failure(f"Kconfig dropped {', '.join(lost)}")


def _built(name: str, environment: Mapping[str, str]) -> Kernel:
    """A small kernel with the options of NAME.config. Modules are built without @environment."""
    fragments = [TOP / "selftests/config", CONFIG / "virt.config", CONFIG / "small.config",
                 CONFIG / f"{name}.config"]
    wanted = sorted({line for fragment in fragments for line in fragment.read_text().splitlines()
                     if line.startswith("CONFIG_")})

    def fill(root: Path) -> None:
        kernel = Kernel(name, root)
        _configure(kernel, wanted)
        kernel.make("Image", "modules", env=environment)

    root = cached(f"linux-{name}", f"Building the {name} kernel (some minutes, once)", fill,
                  recipe=f"{wanted} {environment}")
    return Kernel(name, root, root / "arch/arm64/boot/Image")


def debug() -> Kernel:
    """A kernel with KASAN, UBSAN, lockdep, fault injection and gcov."""
    # Kbuild expands this in each directory, and a Makefile's own setting still wins.
    unless_unrelated = f"$(if $(filter {' '.join(UNRELATED)},$(obj)),n)"
    return _built("debug", {"KASAN_SANITIZE": unless_unrelated, "UBSAN_SANITIZE": unless_unrelated})


def kcsan() -> Kernel:
    """A kernel with KCSAN, which excludes KASAN. It watches modules only, not its own code."""
    return _built("kcsan", {"KCSAN_SANITIZE": "n"})


def own(tree: Path) -> Kernel:
    image = tree / "arch/arm64/boot/Image"
    if not image.exists() or not (tree / "Module.symvers").exists():
        raise Failure(f"KDIR={tree} is not a built arm64 kernel: run 'make Image modules' there, "
                      "with the options in selftests/config and tools/vm/config/virt.config")
    return Kernel("own", tree.resolve(), image.resolve(), tree.resolve())


def default() -> Kernel:
    tree = os.environ.get("GUEST_KDIR")
    return own(Path(tree)) if tree else stock()
