# SPDX-License-Identifier: GPL-2.0
"""The shipped pages' layout, under each shell, and the manual's advice. The guest has the rest."""

import os
import re
import tempfile
import unittest
from pathlib import Path

from vm import host, manual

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


class Advice(unittest.TestCase):
    blocks = manual.blocks(host.TOP / "Documentation/textlcd/pages.rst")

    def test_no_button_is_left_as_the_power_key(self):
        lines = re.findall(r"dtoverlay=gpio-key.*", "".join(self.blocks))
        # KEY_UP, KEY_DOWN and KEY_ENTER. Without a keycode, the overlay gives KEY_POWER.
        self.assertEqual([re.findall(r",keycode=(\d+)", line) for line in lines],
                         [["103"], ["108"], ["28"]])

    def test_the_drop_in_takes_away_only_the_group_input(self):
        def groups(unit):
            # An empty assignment makes systemd forget those before it.
            since_reset = unit.rpartition("SupplementaryGroups=\n")[2]
            return set(" ".join(re.findall(r"SupplementaryGroups=(.*)", since_reset)).split())

        unit = (host.TOP / "packaging/textlcd-pages.service").read_text()
        drop_in = "".join(block for block in self.blocks if "SupplementaryGroups=" in block)
        self.assertEqual(groups(unit + drop_in), groups(unit) - {"input"})

    def test_the_service_gets_those_groups_of_a_pi_that_exist(self):
        generator = (host.TOP / "packaging/textlcd-pages-groups").read_text()
        for names, added in (("root video i2c-x gpio", ["video", "gpio"]), ("root", []),
                             ("i2c sudo", ["i2c"])):
            with self.subTest(names), tempfile.TemporaryDirectory() as scratch:
                groups = Path(scratch, "group")
                groups.write_text("".join(f"{name}:x:1:video\n" for name in names.split()))
                host.run("sh", "-c", generator.replace("/etc/group", str(groups)), "-", scratch)
                drop_in = Path(scratch, "textlcd-pages.service.d/10-groups.conf").read_text()
                self.assertEqual(drop_in.split(),
                                 ["[Service]", *(f"SupplementaryGroups={name}" for name in added)])
