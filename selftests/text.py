# SPDX-License-Identifier: GPL-2.0
"""The tests in host/text: the driver's pure stages and the simulator's controllers, as programs."""

import subprocess

from vm import coverage, host, kernel, modules, tap

SOURCE = host.TOP / "selftests/host/text"
OUTPUT = host.BUILD / "text"


def output_of(program):
    # Looking for leaks would take most of the time, and this code allocates nothing.
    return subprocess.run(OUTPUT / program, env={"ASAN_OPTIONS": "detect_leaks=0"},
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8",
                          errors="replace").stdout


def _run():
    host.run("make", "-s", "-C", SOURCE, f"-j{host.JOBS}", f"OUTPUT={OUTPUT}",
             f"KSELFTEST={kernel.kselftest()}")
    for counts in OUTPUT.rglob("*.gcda"):
        counts.unlink()
    return tap.parse("".join(f"# selftests: {source.stem}\n{output_of(source.stem)}"
                             for source in sorted(SOURCE.glob("*.c"))), "text")


def run():
    with host.locked(OUTPUT):
        return _run()


def lines_run():
    """Runs the tests, and tells for each line of the pure stages whether they reached it."""
    with host.locked(OUTPUT):
        _run()
        return coverage.read("gcov", OUTPUT.rglob("*.gcda"), host.TOP / modules.DRIVER)
