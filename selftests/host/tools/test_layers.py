# SPDX-License-Identifier: GPL-2.0
"""The check of layers in make lint catches each way of breaking them."""

import unittest
from pathlib import PurePath

import layers

CLEAN = {
    "low/a.h": "/* Unlike\nint b(void); */\nconst struct x *a(int (*f)(void),\n\tint n);\n",
    "low/a.c": '#include "a.h"\nconst struct x *a(int (*f)(void),\n\tint n)\n{\n}\n',
    "low/b.h": "int b(void);\n",
    "low/b.c": '#include "a.h"\n#include "b.h"\nint b(void)\n{\n\treturn a(0, 0);\n}\n',
    "middle/c.h": '#include "../low/b.h"\n',
    "high/d.h": '#include "../middle/c.h"\n',
    "main.c": '#include "high/d.h"\n#include "low/a.h"\n',
}


def problems(file="main.c", addition=""):
    sources = CLEAN | {file: CLEAN.get(file, "") + addition + "\n"}
    return layers.problems({PurePath(name): text for name, text in sources.items()},
                           ["low", "middle", "high"], [("high", "low")])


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

    def test_a_circle_through_source_files_is_found(self):
        found, = problems("low/a.c", '#include "b.h"')
        self.assertRegex(found, r"a circle: low/(a -> low/b -> low/a|b -> low/a -> low/b)")

    def test_a_function_is_declared_only_in_its_own_header(self):
        for file in ("middle/c.h", "main.c"):
            for declaration in ("const struct x *a(int (*f)(void),\n\tint n);",
                                "extern __printf(1, 2) int\na(void) __must_hold(x);"):
                self.assertEqual(problems(file, declaration),
                                 [f"{file} declares a(), which belongs in low/a.h"])
