# SPDX-License-Identifier: GPL-2.0
"""The font and the other tables, and the size of the module that holds them."""

import itertools
import shutil
import tempfile
import unicodedata
import unittest
from pathlib import Path

import glyph_names
import unicode_tables
from viewer import shapes
from vm import host, kernel, modules

PROMISED = [*range(0x20, 0x7f), *range(0xa1, 0xad), *range(0xae, 0x180), *range(0x391, 0x3a2),
            *range(0x3a3, 0x3cf), *range(0x400, 0x460), 0x20ac, *range(0x2190, 0x2194),
            *range(0x2581, 0x2590)]
WEATHER = "☀⛅☁☂☔🌦🌧🌨🌩⛈🌫❄"
STATUS = "🔔🔕🔋🪫🌡💧⏰🔊🔇🙂🙁🔓📶"


def lines(name):
    return [words for line in (shapes.DATA / name).read_text().split("\n")
            if (words := line.partition("#")[0].split())]


def character(word):
    return chr(int(word[2:], 16))


def links():
    """Each character's stand-in and its rank."""
    found = {character(words[0]): (character(words[1]), "accent")
             for words in lines("compositions.txt")}
    for path in shapes.DATA.glob("*look-alikes.txt"):
        found |= {character(word): (character(stand_in), rank)
                  for word, stand_in, rank in lines(path.name)}
    return found


def generate(data):
    return host.run("awk", "-f", shapes.DATA.parent / "mktables.awk", *sorted(data.rglob("*.txt")))


class Tables(unittest.TestCase):
    def test_the_font_has_all_that_is_promised(self):
        self.assertEqual([chr(c) for c in PROMISED if chr(c) not in shapes.font()], [])

    def test_any_two_pictures_differ_by_several_dots(self):
        dots = {c: int.from_bytes(bytes(shapes.font()[c])) for c in WEATHER + STATUS}
        self.assertEqual([pair for pair in itertools.combinations(dots, 2)
                          if (dots[pair[0]] ^ dots[pair[1]]).bit_count() < 5], [])

    def test_the_kin_of_a_picture_share_its_drawing(self):
        stand_ins = links()
        for picture, kin in {"⛅": "🌤🌥", "☀": "🌞☼", "🙂": "😀😊☺", "🙁": "☹", "🔊": "🔈🔉",
                             "⏰": "⌚🕐🕧", "♥": "❤💚💕"}.items():
            self.assertEqual({stand_ins[c][0] for c in kin}, {picture})
        self.assertNotIn("💔", stand_ins)

    def test_lcdctls_named_glyphs_are_the_fonts(self):
        self.assertEqual(glyph_names.TARGET.read_text(), glyph_names.source())

    def test_an_accented_letter_differs_from_its_base_its_siblings_and_its_other_case(self):
        font, families = shapes.font(), {}
        for letter in filter(str.isalpha, font):
            base = unicodedata.normalize("NFD", letter)[0].lower()
            families.setdefault(base, []).append(letter)
        self.assertEqual([family for family in families.values()
                          if len({font[letter] for letter in family}) < len(family)], [])

    def test_letters_are_as_large_as_the_roms(self):
        for letter, rows in shapes.font().items():
            if letter.isalpha():
                lit = [i for i, row in enumerate(rows) if row]
                self.assertGreaterEqual(lit[-1] - lit[0] + 1, 7 if letter.isupper() else 5, letter)

    def test_accented_capitals_stand_on_the_line_if_their_shape_tells_their_case(self):
        self.assertEqual([c for c in "ÀÁÂÃÄÅĀĂĎÈÉÊËĒĖĚĞİÏÑŃŇŘŤÝŸЁЇ" if shapes.font()[c][-1]], [])

    def test_every_glyph_is_ranked_all_the_way_to_every_rom(self):
        stand_ins = links()
        for name in shapes.rom_names():
            in_rom = set("".join(shapes.rom(name).values()))
            for start in [*stand_ins, *shapes.font()]:
                chain = [start]
                while chain[-1] not in in_rom and chain[-1] in stand_ins:
                    stand_in, rank = stand_ins[chain[-1]]
                    self.assertNotIn(stand_in, chain, "the driver would loop")
                    if rank == "none":
                        self.assertEqual((stand_in, start.isalpha()), ("?", False), start)
                    chain.append(stand_in)
                # Only kana depend on the ROM for their very existence.
                if not unicodedata.name(chain[-1], "").startswith(("KATAKANA", "HIRAGANA")):
                    self.assertIn(chain[-1], in_rom, (name, chain))

    def test_a_look_alike_without_a_rank_fails_the_build(self):
        with tempfile.TemporaryDirectory() as scratch:
            data = shutil.copytree(shapes.DATA, Path(scratch) / "data")
            (data / "look-alikes.txt").write_text("U+20AC U+0045\n")
            self.assertRaisesRegex(host.Failure, "alikes.txt:1: expected a rank", generate, data)

    def test_a_graph_block_that_would_show_another_value_is_misleading(self):
        stand_ins = links()
        self.assertEqual({stand_ins[block][1] for block in "▂▃▄▅▆▇▉▊▋▌▍"}, {"misleading"})

    def test_the_generated_files_are_what_the_script_gives(self):
        for name, text in unicode_tables.files().items():
            kept = (shapes.DATA / name).read_text()
            if f"# {unicodedata.unidata_version}," in kept:
                self.assertTrue(kept == text, f"{name} is stale")
            # A later Unicode adds characters, and changes none.
            self.assertEqual({line for line in kept.splitlines() if line[:1] != "#"}
                             - set(text.splitlines()), set(), name)

    def test_whole_blocks_show_as_more_than_a_question_mark(self):
        known = {*shapes.font(), *links(), *(character(w[0]) for w in lines("spellings.txt"))}
        self.assertEqual([c for c in unicode_tables.span(
            (0x1e00, 0x1e9e), (0x1ea0, 0x1ef9), (0x2070, 0x20c0), (0x2150, 0x217f),
            (0x2460, 0x259f), (0x3380, 0x33df), (0xfb00, 0xfb06), (0x1d400, 0x1d6a5),
            (0x1d7ce, 0x1d7ff)) if c not in known], [])

    def test_the_viewer_can_draw_every_rom_character(self):
        for name in shapes.rom_names():
            self.assertEqual([characters for characters in shapes.rom(name).values()
                              if not set(characters) & set(shapes.every_shape())], [])

    def test_adding_a_rom_is_adding_a_table(self):
        with tempfile.TemporaryDirectory() as scratch:
            data = shutil.copytree(shapes.DATA, Path(scratch) / "data")
            (data / "rom/new.txt").write_text("0x80 U+20AC\n")
            self.assertIn('"a00, a02, cyrillic, european, new, st7032, us2066"', generate(data))
            self.assertIn("0x20ac << 8 | 0x80", generate(data))
            (data / "rom/new.txt").write_text("# typo\n0x80 20AC\n")
            self.assertRaisesRegex(host.Failure, "new.txt:2: expected a number", generate, data)

    def test_the_modules_code_and_data_are_under_146_kib(self):
        sizes = host.run(f"{kernel.cross_compile()}size",
                         modules.build(kernel.stock(), modules.DRIVER).with_suffix(".o"))
        self.assertLess(int(sizes.splitlines()[1].split()[3]), 146 * 1024)
