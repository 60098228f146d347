# SPDX-License-Identifier: GPL-2.0
"""Line coverage of the driver, from gcov data."""

import base64
import json
import os
import re
from collections.abc import Iterable
from pathlib import Path

from .host import run
from .kernel import cross_compile

DUMP = """for file in $(find /sys/kernel/debug/gcov -name '*.gcda' -path '*/textlcd/*'); do
    echo "# gcov ${file##*/textlcd/} $(cat $file | base64 -w 0)"
done
"""

# For each line of code, by file and number, whether it ran
Lines = dict[tuple[str, int], bool]


def read(gcov: str, counts: Iterable[Path], sources: Path) -> Lines:
    """The lines of the files under @sources, from .gcda files that lie beside their objects."""
    lines: Lines = {}
    for result in run(gcov, "--json-format", "--stdout", *counts).splitlines():
        for source in json.loads(result)["files"] if result.startswith("{") else ():
            path = Path(os.path.normpath(source["file"]))
            for line in source["lines"] if path.is_relative_to(sources) else ():
                place = str(path.relative_to(sources)), line["line_number"]
                lines[place] = lines.get(place, False) or line["count"] > 0
    return lines


def of_guest(report: str, objects: Path) -> Lines:
    """The driver's lines, from what DUMP printed. The driver was built in @objects."""
    counts = re.findall(r"^# gcov (\S+) (\S+)$", report, re.M)
    for name, data in counts:
        (objects / name).write_bytes(base64.b64decode(data))
    files = [objects / name for name, _ in counts]
    return read(f"{cross_compile()}gcov", files, objects) if files else {}
