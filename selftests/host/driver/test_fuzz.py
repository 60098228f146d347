# SPDX-License-Identifier: GPL-2.0
"""A short seeded run of each fuzzer. FUZZ_RUNS in the environment makes it longer."""

import os
import unittest

from vm import host, modules

PURE = ["text", "render"]
FUZZ = host.TOP / "selftests/fuzz"
OUTPUT = host.BUILD / "fuzz"
DRIVER = OUTPUT / modules.DRIVER
HEADERS = ["bitops", "bits", "bsearch", "ctype", "kernel", "ktime", "stddef", "string", "sysfs",
           "types"]
FLAGS = ["-g", "-O1", "-Wall", "-Werror", "-funsigned-char", "-fno-sanitize-recover=all",
         "-fsanitize=fuzzer,address,undefined", f"-I{OUTPUT}", f"-I{DRIVER}",
         f"-I{host.TOP}/include"]


class Fuzz(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        (host.fresh(OUTPUT) / "linux").mkdir()
        for header in HEADERS:
            (OUTPUT / f"linux/{header}.h").write_text(f'#include "{FUZZ}/kernel.h"\n')

        # Copied without the rest of the driver, so that an include of any of it fails.
        for folder in PURE:
            modules.mirror(modules.sources(modules.DRIVER / folder), OUTPUT)
        text = DRIVER / "text"
        (text / "tables.c").write_text(host.run(
            "awk", "-f", text / "mktables.awk", *sorted(text.glob("data/**/*.txt"))))
        host.run("clang", *FLAGS, "-c", *DRIVER.rglob("*.c"), FUZZ / "model.c", cwd=OUTPUT)

    def fuzz(self, name, runs, more=(), tokens="tokens"):
        runs = os.environ.get("FUZZ_RUNS", runs)
        host.run("clang", *FLAGS, "-o", OUTPUT / name, FUZZ / f"{name}.c", *more,
                 *OUTPUT.glob("*.o"))
        output = host.run(OUTPUT / name, "-seed=1", f"-runs={runs}", "-max_len=400",
                          "-len_control=0", "-verbosity=0", "-print_final_stats=1",
                          f"-dict={FUZZ}/{tokens}", cwd=OUTPUT)
        self.assertIn(f"number_of_executed_units: {runs}", output)

    def test_streams(self):
        self.fuzz("stream", 15000)

    def test_rows(self):
        self.fuzz("row", 15000)

    def test_attribute_values(self):
        self.fuzz("attribute", 60000)

    def test_serial_port(self):
        lcdctl = host.TOP / "tools/lcdctl/lib"
        files = ["serial/orbital.c", "serial/frame.c", "terminal/picture.c", "text/cells.c",
                 "serial/encoding.c", "utf8.c", "util.c", "error.c"]
        self.fuzz("serial", 10000,
                  ["-D_GNU_SOURCE", "-Wno-macro-redefined", f"-I{lcdctl}", f"-I{DRIVER}/text",
                   f"-I{host.TOP}/include/uapi", *(lcdctl / file for file in files)],
                  "serial-tokens")

    def test_sweeps(self):
        self.fuzz("sweep", 10000)

    def test_updates(self):
        self.fuzz("update", 10000)
