# SPDX-License-Identifier: GPL-2.0
"""Adds simulated panels to the device tree of QEMU's virt machine."""

from pathlib import Path

from .host import TOP, run


def compile_source(source: Path, output: Path, *flags: str, prefix: str = "") -> Path:
    text = run("cpp", "-nostdinc", "-undef", "-P", "-x", "assembler-with-cpp",
               "-I", TOP / "tools/vm", source)
    run("dtc", "-q", *flags, "-I", "dts", "-O", "dtb", "-o", output, "-", stdin=prefix + text)
    return output


def virt_with(nodes: Path, machine: list[str], directory: Path) -> Path:
    base = directory / "virt.dtb"
    run(*machine, "-machine", f"dumpdtb={base}")
    return compile_source(nodes, directory / "guest.dtb", "-@",
                          prefix=run("dtc", "-q", "-I", "dtb", "-O", "dts", base))
