# SPDX-License-Identifier: GPL-2.0
"""Takes the shell examples from the README and the manual, so that a guest runs what they say."""

import re
import textwrap
from pathlib import Path

from .host import TOP

README = TOP / "README.md"
PAGES = [README, *sorted((TOP / "Documentation/textlcd").glob("*.rst"))]
# selftests/guest/shells/recipes.c runs these pages' blocks, each as a whole.
RECIPES = [TOP / "Documentation/textlcd" / name for name in ("recipes.rst", "python.rst")]
FENCED = re.compile(r"^```.*\n((?:.*\n)*?)```", re.M)
# After "::" or a code-block directive: all that is indented further than that line
LITERAL = re.compile(r"^( *)(?:(?! |\.\. ).*::|\.\. code-block::.*)\n\n((?:\1 +.*\n|\n)+)", re.M)
HEADING = re.compile(r"^(\w.*)\n[=-]{3,}\n", re.M)
ROW_OF_CODE = re.compile(r"^``(.+?)``  +``(.+)``$", re.M)
USES_A_PANEL = re.compile(r"/dev/(text)?lcd|/sys/class/misc/lcd|\blcdctl |> *row\d")
# A line with its here-document, or with the lines that continue it
COMMAND = re.compile(r"^.*<<'(\w+)'.*\n(?:.*\n)*?\1\n|^\S.*\n(?:(?: |done\b|fi\b|\}).*\n)*", re.M)
# Commands after sudo are joined for the sake of pasting, and are still tried one by one.
AND_THEN = re.compile(r" &&( +#.*)?\n\Z")


def _literal_blocks(text: str) -> list[str]:
    return [textwrap.dedent(body).strip() + "\n" for _, body in LITERAL.findall(text)]


def blocks(page: Path) -> list[str]:
    if page.suffix == ".md":
        return FENCED.findall(page.read_text())
    return _literal_blocks(page.read_text())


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
            for page in PAGES if page not in RECIPES
            for number, block in enumerate(blocks(page), 1) if USES_A_PANEL.search(block)
            for step, command in enumerate(commands(block), 1)}


def recipes() -> dict[str, str]:
    """Each block by the name "HEADING NUMBER", and each row of a table by its first cell."""
    found: dict[str, str] = {}
    for page in RECIPES:
        _, *parts = HEADING.split(page.read_text())
        for heading, text in zip(parts[::2], parts[1::2]):
            for number, block in enumerate(_literal_blocks(text), 1):
                found[f"{heading} {number}"] = block
            found.update(ROW_OF_CODE.findall(text))
    return found
