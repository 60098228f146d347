# SPDX-License-Identifier: GPL-2.0
"""Runs suites of tests side by side, and prints one TAP stream.

Usage: run.py SUITE... A suite is a group, or the name of one of a group's jobs.
KERNEL:PROGRAM,... runs only those programs, in one boot, as in 6.12:protocol,text.
"""

import functools
import importlib
import os
import sys
import time
import traceback
import unittest
from concurrent.futures import ThreadPoolExecutor, as_completed

import debug
import text
from host.system import boots
from vm import host, kernel, programs, selftests
from vm.tap import Result

SETS_IN_JOBS = set()


def in_guest(kernel_name, job, names, arguments=()):
    if kernel_name == "debug":
        return debug.run(f"debug-{job}", names)[0]
    if kernel_name == "kcsan":
        return debug.with_kcsan(f"kcsan-{job}", names)
    booted = kernel.default() if kernel_name == "6.12" else kernel.stock(kernel_name)
    # At fixed addresses, QEMU need not translate each new process afresh.
    arguments = [*arguments, "norandmaps"]
    # Without device links, it is the driver that has to defer its probe.
    arguments = [*arguments, "fw_devlink=off"] if kernel_name == "6.1" else arguments
    return selftests.boot(f"{kernel_name}-{job}", selftests.guest_with_panels(booted), names,
                          arguments)


def host_module(name):
    found = list((host.TOP / "selftests/host").glob(f"*/test_{name}.py"))
    if len(found) != 1:
        raise host.Failure(f"{len(found)} folders of selftests/host have a test_{name}.py")
    return importlib.import_module(f"host.{found[0].parent.name}.test_{name}")


def on_host(module):
    suite = unittest.defaultTestLoader.loadTestsFromModule(host_module(module))
    tests = [test for group in suite for test in group]
    outcome = unittest.TestResult()
    suite.run(outcome)
    problems = outcome.errors + outcome.failures + outcome.skipped
    results = []
    for test in tests:
        # A failure outside any test, in setUpClass, is every test's failure.
        notes = [text for case, text in problems
                 if getattr(case, "test_case", case) is test
                 or not isinstance(case, unittest.TestCase)]
        name = test.id().rpartition(".test_")[2]
        results.append(Result(f"{module}: {name}", not notes, "\n".join(notes)))
    return results


def guest_job(kernel_name, job, *sets, arguments=()):
    """A boot that runs the programs of @sets, or else of the set that is named like the job."""
    sets = sets or [job]
    SETS_IN_JOBS.update(sets)
    return {f"{kernel_name}-{job}":
            lambda: in_guest(kernel_name, job, programs.of(*sets), arguments)}


def debug_job(**guests):
    """A boot of the debug kernel for each list of sets, and the lines that they ran together."""
    SETS_IN_JOBS.update(*guests.values())
    return {"debug": lambda: debug.with_coverage({name: programs.of(*sets)
                                                  for name, sets in guests.items()})}


def races_job():
    """KCSAN sees the races themselves, and KASAN and lockdep what comes of them."""
    SETS_IN_JOBS.add("races")
    return {"races": lambda: [result for name in ("kcsan", "debug")
                              for result in in_guest(name, "races", programs.of("races"))]}


def host_jobs(*modules):
    return {module: functools.partial(on_host, module) for module in modules}


# These boot no guest, and take a few seconds each.
ON_HOST = {
    **host_jobs("overlays", "glyph_forms"),
    "text": text.run,
    **host_jobs("tables", "binding", "pages", "mirrors", "layers", "paste"),
}

# In each group the longest jobs come first, so that none is left to run alone at the end.
GROUPS = {
    "default": {
        **guest_job("6.12", "core"),
        **guest_job("6.12", "i2c"),
        **guest_job("6.12", "peers", "peers", "pwm"),
        **guest_job("6.12", "tools"),
        **guest_job("6.12", "shells"),
        **guest_job("6.12", "serial"),
        **host_jobs("demo", "fuzz", "shutdown", "packaging", "raspi3b", "runner"),
        **ON_HOST,
    },
    "host": ON_HOST,
    # What takes long, or needs root
    "extra": {
        **debug_job(core=["core"], i2c=["i2c", "debug"]),
        **host_jobs("install"),
        "system": boots.run,
        **host_jobs("kernels", "waits", "releases"),
        **races_job(),
        **guest_job("6.1", "core", "core", "i2c"),
        **guest_job("6.12", "faults"),
        **guest_job("6.12", "soak"),
        **guest_job("6.12", "musl"),
        **guest_job("6.12", "i2c_faults"),
        **guest_job("6.1", "peers", "peers", "tools"),
        **guest_job("6.12", "coarse-timers", "timers", arguments=["highres=off"]),
    },
    # What needs nothing from Debian
    "own": guest_job("6.12", "core", "core", "i2c") | guest_job("6.12", "faults")
    | {"text": text.run},
}


def select(names):
    every = {name: job for group in GROUPS.values() for name, job in group.items()}
    jobs = {}
    for name in names:
        if name == "default" and os.environ.get("GUEST_KDIR"):
            host.say("  With KDIR, only the tests that need no Debian package run.")
            name = "own"
        if name in GROUPS:
            jobs |= GROUPS[name]
        elif name in every:
            jobs[name] = every[name]
        elif ":" in name:
            kernel_name, _, wanted = name.partition(":")
            for program in wanted.split(","):
                programs.find(program)
            job = wanted.replace(",", "+")
            jobs[f"{kernel_name}-{job}"] = functools.partial(in_guest, kernel_name, job,
                                                             wanted.split(","))
        else:
            raise host.Failure(f"no suite '{name}'; there are: {', '.join([*GROUPS, *every])}, "
                               "and KERNEL:PROGRAM,...")
    return jobs


def attempt(name, job):
    start = time.monotonic()
    try:
        with host.step(f"Testing {name}"):
            results = job()
    except host.Failure as error:
        results = [Result(f"{name}: can be set up", False, str(error))]
    except Exception:
        results = [Result(f"{name}: can be set up", False, traceback.format_exc())]
    host.say(f"  Tested {name} in {time.monotonic() - start:.0f} s")
    return results or [Result(f"{name}: has tests", False)]


def main():
    jobs = select(sys.argv[1:] or ["default"])
    count, failed = 0, []
    print("TAP version 13", flush=True)
    with ThreadPoolExecutor(host.JOBS) as pool:
        for future in as_completed([pool.submit(attempt, *job) for job in jobs.items()]):
            for result in future.result():
                count += 1
                if not result.passed:
                    failed.append(result.name)
                    for line in result.notes.splitlines():
                        print(f"# {line.removeprefix('# ')}")
                print(f"{'ok' if result.passed else 'not ok'} {count} {result.name}", flush=True)
    print(f"1..{count}")
    for name in failed:
        print(f"# failed: {name}")
    print(f"{count - len(failed)} passed, {len(failed)} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    host.main(main)
