# SPDX-License-Identifier: GPL-2.0
"""The shipped pages' layout, under each shell. The guest has the rest of lcdctl pages."""

import os
import unittest

from vm import host

SHIPPED = host.TOP / "tools/lcdctl/pages/shipped"
SIZES = [(8, 2), (16, 1), (16, 2), (16, 4), (20, 2), (20, 4), (24, 2), (40, 2), (40, 4)]


def shell(name, script, columns=16, rows=2, charset="a00"):
    return host.run(name, "-c", script, env={
        "PATH": os.environ["PATH"], "COLUMNS": str(columns), "LINES": str(rows),
        "TEXTLCD_PAGES": str(SHIPPED), "TEXTLCD_CHARSET": charset})


def text_of(call):
    return shell("sh", f'. "$TEXTLCD_PAGES/layout.sh"; {call}; echo "$text"').strip()


class Pages(unittest.TestCase):
    def test_each_fits_each_size(self):
        # The address may scroll. A Wednesday in September has the longest date.
        stand_ins = 'sleep() { :; }; date() { command date -d "2027-09-29 20:08" "$@"; }'
        for page in ("system", "disk", "clock"):
            for columns, rows in SIZES:
                for name, charset in (("sh", "a00"), ("bash", "a00"), ("sh", "raw")):
                    with self.subTest(page=page, size=(columns, rows), shell=name, charset=charset):
                        output = shell(name, f'{stand_ins}; . "$TEXTLCD_PAGES/{page}"', columns,
                                       rows, charset)
                        self.assertTrue(output.strip())
                        self.assertLessEqual(len(output.splitlines()), rows, output)
                        self.assertLessEqual(max(map(len, output.splitlines())), columns, output)
                        self.assertTrue(output.isascii() or charset != "raw", output)

    def test_a_bar_is_true_to_the_dot_and_keeps_its_length(self):
        for percent, bar in ((-8, "····"), (0, "····"), (5, "▏···"), (50, "██··"), (65, "██▌·"),
                             (95, "███▊"), (100, "████"), (120, "████")):
            self.assertEqual(text_of(f"bar 4 {percent}"), bar)

    def test_a_size_takes_at_most_four_cells(self):
        for kilobytes, size in ((0, "0.0K"), (999, "999K"), (1000, "1.0M"), (10189, "10M"),
                                (1023487, "1.0G"), (3880000, "3.7G"), (2 ** 34, "16T")):
            self.assertEqual(text_of(f"size {kilobytes}"), size)
