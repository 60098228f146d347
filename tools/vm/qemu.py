# SPDX-License-Identifier: GPL-2.0
"""Boots a guest on instruction-counted time: one instruction is one nanosecond."""

import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from . import devicetree
from .guest import Guest
from .host import BUILD, Failure, fresh

CLEAN_TOKEN = "# guest finished cleanly"
KERNEL_ARGUMENTS = ["panic=-1", "panic_on_warn=1", "oops=panic", "nokaslr", "log_buf_len=1M",
                    # Self-tests and mitigations that only make an emulated boot slow
                    "cryptomgr.notests", "mitigations=off"]


@dataclass
class Machine:
    """A prepared command line, and the directory with its report and console log."""

    command: list[str]
    directory: Path

    @property
    def report(self) -> Path:
        return self.directory / "report"

    @property
    def console(self) -> Path:
        return self.directory / "console"

    def _wait(self, process: subprocess.Popen[str], timeout_s: int, until: str) -> bool:
        deadline = time.monotonic() + timeout_s
        while process.poll() is None:
            if until and until in self.console.read_text(errors="replace"):
                return True
            if time.monotonic() > deadline:
                return False
            time.sleep(0.1)
        if process.returncode:
            raise Failure(f"QEMU failed: {process.communicate()[1]}")
        return True

    def boot(self, timeout_s: int = 1800, until: str = "") -> str:
        """Run until power-off, or @until on the console. Return the report, however far it got."""
        self.console.touch()
        with subprocess.Popen([*self.command, "-serial", f"file:{self.console}"], text=True,
                              stdin=subprocess.DEVNULL, stderr=subprocess.PIPE) as process:
            try:
                ended = self._wait(process, timeout_s, until)
            finally:
                process.kill()
        remark = "" if ended else f"\n# the guest hung: no power-off within {timeout_s} s\n"
        report = self.report if self.report.exists() else self.console
        return report.read_text(errors="replace") + remark

    def ending(self, report: str) -> str:
        """The last of the console and of the report, which say why a run failed."""
        return "\n".join([*self.console.read_text(errors="replace").splitlines()[-60:],
                          *(line[:200] for line in report.splitlines()[-30:])])

    def run(self) -> str:
        """Like boot(), but the run must be clean."""
        report = self.boot()
        if CLEAN_TOKEN not in report:
            raise Failure(f"the guest failed:\n{self.ending(report)}")
        return report.replace(CLEAN_TOKEN + "\n", "")


def workspace(name: str) -> Path:
    """An empty directory for a guest, which stays afterwards for its logs."""
    return fresh(BUILD / "guests" / name)


def boot_options(guest: Guest, directory: Path, tree: Path, arguments: Sequence[str]) -> list[str]:
    guest.write(directory / "initramfs")
    return ["-no-reboot", "-kernel", str(guest.kernel.image), "-dtb", str(tree),
            "-initrd", str(directory / "initramfs"),
            "-append", " ".join([*KERNEL_ARGUMENTS, *arguments])]


def virt(directory: Path, guest: Guest, nodes: Path, arguments: Sequence[str] = (), cpus: int = 1,
         real_time: bool = False) -> Machine:
    """The virt machine with @nodes added to its tree. Idle time is skipped unless @real_time."""
    clock = ["-icount", f"shift=0,sleep={'on' if real_time else 'off'}"]
    if guest.parallel:
        # While it counts instructions, QEMU runs the CPUs in turn. These go by the host's clock.
        cpus, clock = 2, ["-accel", "tcg,thread=multi"]
    machine = ["qemu-system-aarch64", "-machine", "virt", "-m", "1G", "-smp", str(cpus),
               "-cpu", "cortex-a53,cntfrq=1000000000", "-nodefaults", "-display", "none"]
    tree = devicetree.virt_with(nodes, machine, directory)
    return Machine([*machine, *clock,
                    "-chardev", f"file,id=report,path={directory / 'report'}",
                    "-device", "pci-serial,chardev=report",
                    *boot_options(guest, directory, tree, ["console=ttyAMA0", *arguments])],
                   directory)
