# SPDX-License-Identifier: GPL-2.0
"""The check of layers in make lint catches each way of breaking them."""

import unittest
from pathlib import PurePath

import layers

CLEAN = {
    "low/a.c": '#include "../messages.h"\n#include "b.h"\n',
    "middle/c.h": '#include "../low/b.h"\n',
    "high/d.h": '#include "../middle/c.h"\n',
    "main.c": '#include "high/d.h"\n#include "low/a.h"\n',
}


def problems(file="main.c", addition=""):
    sources = CLEAN | {file: CLEAN.get(file, "") + addition + "\n"}
    return list(layers.problems({PurePath(name): text for name, text in sources.items()},
                                ["low", "middle", "high"], [("high", "low")]))


class Layers(unittest.TestCase):
    def test_a_clean_tree_passes(self):
        self.assertEqual(problems(), [])

    def test_an_include_may_not_point_up(self):
        for header in ("high/d.h", "main.h"):
            self.assertEqual(problems("middle/e.c", f'#include "../{header}"'),
                             [f"middle/e.c must not include {header}"])

    def test_folders_can_be_kept_apart(self):
        self.assertEqual(problems("high/d.h", '#include "../low/a.h"'),
                         ["high/d.h must not include low/a.h"])

    def test_a_new_folder_needs_a_place(self):
        self.assertEqual(problems("new/e.c"), ["new/ has no place in the order of layers"])

    def test_a_private_header_stays_in_its_folder(self):
        self.assertEqual(problems("low/a.c", '#include "private.h"'), [])
        self.assertEqual(problems("middle/e.c", '#include "../low/private.h"'),
                         ["middle/e.c must not include low/private.h, "
                          "which is private to its folder"])
