# SPDX-License-Identifier: GPL-2.0
"""The selftests on our own kernels, with two CPUs, and the driver's line coverage."""

from concurrent.futures import ThreadPoolExecutor

import text
from vm import coverage, host, kernel, modules, selftests
from vm.tap import Result

COVERAGE_PERCENT = 95


def run(name, programs):
    booted = kernel.debug()
    driver = modules.build(booted, modules.DRIVER, flags=["GCOV_PROFILE=y"])
    guest = selftests.guest_with_panels(booted, driver)
    return selftests.boot(name, guest, programs, cpus=2, afterwards=coverage.DUMP), driver


def with_kcsan(name, programs):
    # KCSAN watches more accesses than it would by itself, and goes on after the first race.
    return selftests.boot(name, selftests.guest_with_panels(kernel.kcsan()), programs,
                          ["kcsan.skip_watch=100", "panic_on_warn=0"], cpus=2)


def with_coverage(guests):
    """Boots a guest for each list of programs, side by side. The host's tests count too."""
    with ThreadPoolExecutor() as pool:
        runs = list(pool.map(run, (f"debug-{name}" for name in guests), guests.values()))
    results = [result for some, _ in runs for result in some]
    reports = [(host.BUILD / f"guests/debug-{name}/report").read_text() for name in guests]
    in_guests = [coverage.of_guest(report, runs[0][1].parent) for report in reports]
    lines = sorted(set().union(*in_guests))
    everywhere = [*in_guests, text.lines_run()]
    missed = [f"{file}:{line}" for file, line in lines
              if not any(ran.get((file, line)) for ran in everywhere)]
    percent = 100 - 100 * len(missed) / len(lines) if lines else 0
    (host.BUILD / "lines-not-run").write_text("\n".join(missed) + "\n")
    return [*results, Result(f"debug: {percent:.1f}% of the driver's {len(lines)} lines ran",
                             percent >= COVERAGE_PERCENT, " ".join(missed))]
