# SPDX-License-Identifier: GPL-2.0
"""Reads the TAP that the selftests print. A skip, or a test that never reported, is a failure."""

import re
from dataclasses import dataclass

# The harness's progress lines, which the result lines repeat
CHATTER = re.compile(r"TAP version|# +(RUN|OK|FAIL|Starting|Totals|PASSED|FAILED|gcov)\b")


@dataclass
class Result:
    name: str
    passed: bool
    notes: str = ""


def parse(report: str, prefix: str) -> list[Result]:
    """Reads programs that each begin with a line '# selftests: NAME' and have a plan."""
    results = []
    for section in re.split(r"^# selftests: ", report, flags=re.M)[1:]:
        program, *lines = section.splitlines()
        planned, seen = 0, 0
        notes: list[str] = []
        for line in lines:
            if plan := re.fullmatch(r"1\.\.(\d+)", line):
                planned = int(plan[1])
            elif test := re.fullmatch(r"(not )?ok \d+ (?:lcd\.)?(.*)", line):
                passed = not test[1] and not re.search(r"# *(SKIP|TODO|XFAIL)", line, re.I)
                results.append(Result(f"{prefix}/{program}: {test[2]}", passed, "\n".join(notes)))
                seen, notes = seen + 1, []
            elif not CHATTER.match(line):
                notes.append(line)
        if not planned or seen != planned:
            results.append(Result(f"{prefix}/{program}: runs to its end", False,
                                  "\n".join([*notes, f"{seen} of {planned} tests reported"])))
    return results
