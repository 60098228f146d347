# SPDX-License-Identifier: GPL-2.0
"""A short seeded run of each fuzzer. FUZZ_RUNS in the environment makes it longer."""

import os
import re
import unittest

from vm import host, modules

DRIVER, FUZZ = host.TOP / modules.DRIVER, host.TOP / "selftests/fuzz"
OUTPUT = host.BUILD / "fuzz"
HEADERS = ["bits", "bsearch", "ctype", "kernel", "stddef", "string", "types", "bitops"]
FLAGS = ["-g", "-O1", "-Wall", "-Werror", "-funsigned-char", "-fno-sanitize-recover=all",
         "-fsanitize=fuzzer,address,undefined", f"-I{OUTPUT}", f"-I{DRIVER}",
         f"-I{host.TOP}/include"]


class Fuzz(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        (host.fresh(OUTPUT) / "linux").mkdir()
        for header in HEADERS:
            (OUTPUT / f"linux/{header}.h").write_text(f'#include "{FUZZ}/kernel.h"\n')
        (OUTPUT / "tables.c").write_text(host.run(
            "awk", "-f", DRIVER / "mktables.awk", *sorted(DRIVER.glob("data/**/*.txt"))))

        pure = re.search(r"^textlcd-y := ((?:.*\\\n)*.*)", (DRIVER / "Kbuild").read_text(), re.M)[1]
        sources = [(OUTPUT if name == "tables" else DRIVER) / f"{name}.c"
                   for name in re.findall(r"(\w+)\.o", pure)]
        host.run("clang", *FLAGS, "-c", *sources, FUZZ / "model.c", cwd=OUTPUT)

    def fuzz(self, name, runs):
        runs = os.environ.get("FUZZ_RUNS", runs)
        host.run("clang", *FLAGS, "-o", OUTPUT / name, FUZZ / f"{name}.c", *OUTPUT.glob("*.o"))
        output = host.run(OUTPUT / name, "-seed=1", f"-runs={runs}", "-max_len=400",
                          "-len_control=0", "-verbosity=0", "-print_final_stats=1",
                          f"-dict={FUZZ}/tokens", cwd=OUTPUT)
        self.assertIn(f"number_of_executed_units: {runs}", output)

    def test_streams(self):
        self.fuzz("stream", 15000)

    def test_attribute_values(self):
        self.fuzz("setting", 200000)

    def test_updates(self):
        self.fuzz("update", 10000)
