# SPDX-License-Identifier: GPL-2.0
"""No block of the README or the manual loses lines when it is pasted.

Pasted lines wait in the terminal until the shell reads them. If sudo runs meanwhile, it takes
them for the password or for its command's input. The shell reads lines that are joined by &&,
and here-documents, before it runs any of them.
"""

import re
import subprocess
import unittest

from vm import manual

READS_THE_TERMINAL = re.compile(r"^[^#\n]*?(?<![\w./-])(sudo|su|newgrp|ssh)(?=\s)", re.M)


def is_complete(lines):
    if lines.endswith("\\\n"):
        return False
    # A here-document with no end is only a warning.
    return not subprocess.run(["bash", "-n"], input=lines, text=True, capture_output=True).stderr


def lost_lines(block):
    """What the shell has not yet read when it starts a command that reads the terminal."""
    if not READS_THE_TERMINAL.search(block):
        return ""
    if block.startswith("$ "):
        block = "".join(manual.commands(block))
    lines = block.splitlines(keepends=True)
    for end in range(1, len(lines)):
        read = "".join(lines[:end])
        if READS_THE_TERMINAL.search(read) and is_complete(read):
            return "".join(lines[end:])
    return ""


class Paste(unittest.TestCase):
    def test_no_block_swallows_its_next_lines(self):
        for page in manual.PAGES:
            for block in manual.blocks(page):
                with self.subTest(page=page.name):
                    self.assertFalse(lost_lines(block),
                                     f"end the lines with &&, or split the block:\n{block}")

    def test_a_line_after_sudo_is_lost(self):
        for start in ("sudo a\n", "a\nb | sudo c  # d\n", "sudo a \\\n  b\n", "newgrp lcd\n",
                      "sudo tee a <<'END'\nb\nEND\n", "sudo a &&\nb\n"):
            self.assertEqual(lost_lines(start + "next\n"), "next\n", start)

    def test_what_the_shell_reads_first_is_kept(self):
        for block in ("a\nsudo b\n", "sudo a &&  # b\nsudo c\n", "sudo a \\\n  b\n",
                      "sudo tee a <<'END'\nb\nEND\n", "{\nsudo a\nb\n}\n", "a  # no sudo here\nb\n",
                      "$ sudo a\nits output\n"):
            self.assertEqual(lost_lines(block), "", block)
