# SPDX-License-Identifier: GPL-2.0
"""Takes the shell examples from the README and the manual, so that a guest runs what they say."""

import re
import textwrap
from pathlib import Path

from .host import TOP

README = TOP / "README.md"
PAGES = [README, *sorted((TOP / "Documentation/textlcd").glob("*.rst"))]
FENCED = re.compile(r"^```.*\n((?:.*\n)*?)```", re.M)
# After "::" or a code-block directive: all that is indented further than that line
LITERAL = re.compile(r"^( *)(?:(?! |\.\. ).*::|\.\. code-block::.*)\n\n((?:\1 +.*\n|\n)+)", re.M)
USES_A_PANEL = re.compile(r"/dev/(text)?lcd|/sys/class/misc/lcd|\blcdctl |> *row\d")
# A line with its here-document, or with the lines that continue it
COMMAND = re.compile(r"^.*<<'(\w+)'.*\n(?:.*\n)*?\1\n|^\S.*\n(?:(?: |done\b|fi\b|\}).*\n)*", re.M)
# Commands after sudo are joined for the sake of pasting, and are still tried one by one.
AND_THEN = re.compile(r" &&( +#.*)?\n\Z")


def blocks(page: Path) -> list[str]:
    if page.suffix == ".md":
        return FENCED.findall(page.read_text())
    return [textwrap.dedent(body).strip() + "\n" for _, body in LITERAL.findall(page.read_text())]


def opening_example() -> str:
    """The README's music display"""
    return next(block for block in blocks(README) if "mpc " in block)


def commands(block: str) -> list[str]:
    if block.startswith("$ "):
        return re.findall(r"^\$ (.*\n)", block, re.M)
    return [AND_THEN.sub("\n", found[0]) for found in COMMAND.finditer(block)]


def panel_examples() -> dict[str, str]:
    """Each command of each block that uses a panel, by the name PAGE-BLOCK/COMMAND."""
    return {f"{page.name}-{number}/{step:02}": command
            for page in PAGES
            for number, block in enumerate(blocks(page), 1) if USES_A_PANEL.search(block)
            for step, command in enumerate(commands(block), 1)}
