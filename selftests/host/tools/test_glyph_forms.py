# SPDX-License-Identifier: GPL-2.0
"""lcdctl reads each way of writing a glyph, or says why not. It needs no panel to show one."""

import os
import subprocess
import unittest

from vm import host

LCDCTL = host.TOP / "tools/lcdctl"
OUTPUT = host.BUILD / "glyph-forms"
FLAGS = ["-g", "-Wall", "-Werror", "-D_GNU_SOURCE", "-iquote", LCDCTL / "lib",
         f"-I{host.TOP}/include/uapi", "-iquote", host.TOP / "drivers/auxdisplay/textlcd"]

ROWS = [4, 14, 31, 4, 4, 4, 4, 0]
UP = "040e1f0404040400"
BOX = "1f1111111111111f"


def each(pattern, between=", ", rows=ROWS):
    return between.join(pattern.format(row) for row in rows)


def drawn(unlit, lit, pattern="{}", between="\n", gap=""):
    signs = {ord("0"): unlit, ord("1"): lit}
    return between.join(pattern.format(gap.join(f"{row:05b}").translate(signs)) for row in ROWS)


DECIMAL = each("{}")
HEX = each("0x{:02X}")
BOXED = each("{}", rows=bytes.fromhex(BOX))
ESCAPED = each("\\x{:02x}", "")
BLOCK = each("      - 0b{:05b}", "\n")
SKETCH = """#include <LiquidCrystal.h>
// it's wired as in {the picture}
LiquidCrystal lcd(12, 11, 5, 4, 3, 2, 7, 6);
const byte ledPins[8] = {9, 3, 5, 6, 10, 11, 13, 8};
int outputs[] = {2, 3, 4, 5, 6, 7, 8, 9};
byte rgb[] = {0, 0, 31};
byte sensor[8] = {0x28, 0xFF, 0x4C, 0x01, 0x93, 0x17, 0x04, 0xE2};
char keys[2][4] = {{'1', '2', '3', 'A'}, {'4', '5', '6', 'B'}};
byte buffer[8] = {0};
%s
void setup() {
  lcd.begin(16, 2);
  for (int i = 7; i-- > 0;) { lcd.write((byte)0); }
  lcd.print("\\x01\\x02\\x03\\x04\\x05\\x06\\x07 {");
}
void loop() {}
"""
XBM = "#define f_width %d\n#define f_height 8\nstatic unsigned char f_bits[] = {\n %s };\n"
DEGREE = "{140,146,146,140,128,128,128,128}"

ARROWS = [
    # Bare numbers
    DECIMAL, each("{}", " "), each("{}", "\n"), each("{}", "\t"), each("{}", ",\r\n"), HEX,
    each("0x{:02x}", "\n"), each("{:02x}", " "), each("{:x}", ","), each("{:02}"),
    each("{:05b}"), each("{:05b}", " "), each("{:08b}", "\n"), each("{:b}"), each("{:03o}"),
    each("B{:05b}", "\n"), each("B{:05b}", " "), UP, UP.upper(), ESCAPED, "b" + ESCAPED,
    f"#TODO!\n{DECIMAL}",
    "4,14,31,4,4,4,4", f"# an arrow\n{DECIMAL} # ends here", f"{DECIMAL},\n}};",
    # Drawings
    drawn(".", "#"), drawn(" ", "X"), drawn("0", "1"), drawn("0", "x"), drawn("·", "█"),
    drawn("□", "■"), drawn("_", "o"), drawn(" ", "1"), drawn(".", "#", "    {}"),
    drawn(".", "#", gap=" "), drawn("0", "1", gap=" "), drawn("0", "1", gap=","),
    "# up arrow\n" + drawn(".", "#"), "// up\n\n" + drawn(".", "#"),
    drawn(".", "#") + "\n   \n", drawn(".", "#") + "\n\t\n \n\u00a0\n", " \n" + drawn(".", "#"),
    drawn(" ", "X") + "\n  \n", drawn(".", "#", "{}\t"),
    # Spreadsheets
    each("{}", ";"), "sep=;\n" + each("{}", ";"), each('"{}"', "\n"), each("{}.0", "\n"),
    each("{:.1E}"), f",,\n,{DECIMAL},,", drawn("0", "1", gap=";"), drawn('"0"', '"1"', gap=","),
    drawn("0.0", "1.0", gap=","), drawn("0E+00", "1", gap=","),
    "４，１４，３１，４，４，４，４，０",
    # Bits that the controller ignores
    each("{}", rows=[row | 0x80 for row in ROWS]), "e4eeffe4e4e4e4e0", "84 8e 9f 84 84 84 84 80",
    SKETCH % 'char up[] = "\\x84\\x8e\\x9f\\x84\\x84\\x84\\x84\\x80";',
    # C and Arduino
    SKETCH % f"float gains[] = {{{each('{}.0')}}}; byte up[] = {{{HEX}}};",
    SKETCH % f"byte up[] = {{{DECIMAL}}};",
    SKETCH % ("byte up[8] = {\n" + each("  B{:05b}", ",\n", ROWS[:7]) + "\n};"),
    SKETCH % "byte up[8] = {4, 14, 31, 4, 4, 4, 4};",
    f"static const uint8_t up[8] PROGMEM =\n{{ {each('0x{:x}U')} }};",
    f"byte up[] = {{{each('(byte){}')}}};", f"std::array<uint8_t, 8> up{{{{{HEX}}}}};",
    "byte up[] = {" + each("0b0'{:05b}") + "};", f"#define UP {{{DECIMAL}}}",
    f"#define UP {DECIMAL}", f'const char up[] = "{ESCAPED}";',
    "byte up[] = {\n" + each("\u00a0 B{:05b}", ",\n") + "};",
    f"/* byte old[] = {{{BOXED}}}; */ byte up[] = {{{HEX}}};",
    f"```cpp\nbyte up[] = {{{HEX}}};\n```",
    # Python
    str(ROWS).replace(" ", ""), str(tuple(ROWS)), repr(bytes(ROWS)), repr(bytearray(ROWS)),
    "up = (\n" + each("    0b{:05b},  # it's a row, 1", "\n") + "\n)",
    "up = (\n" + each("0b{:05b},", "\n"), f"up = {DECIMAL}", f"up: list[int] = [{HEX}]",
    f"bytes.fromhex('{UP}')", f"up = bytes.fromhex('{each('{:02x}', ' ')}')",
    "up = (b'\\4\\16\\37\\4'\n      b'\\4\\4\\4\\0')", f"up = array('B', [{HEX}])",
    f"x = (n // 2)\nblank = [0] * 8\nlcd.custom_char(0, bytearray([{HEX}]))\nprint('\\n\\n')",
    "up = [" + drawn(".", "#", "'{}'", ", ") + "]", "up = [" + each("'{:05b}'") + "]",
    "up = [" + each("'0x{:02x}'") + "]", 'up = """\n' + drawn(".", "#", "  {}") + '\n  """',
    "up = [" + drawn("0", "1", "[{}]", ",\n", ",") + "]", each("0b0_{:05b}"),
    ">>> up = (\n" + each("...     0b{:05b},", "\n") + "\n... )",
    # JSON and YAML
    f'{{"width": 5, "rows": [{DECIMAL}]}}', f'{{"up": "{UP}"}}', f"up: {UP}", f"up: [{HEX}]",
    each("- {}", "\n"), "---\nup:  # it's an arrow\n" + each("  - 0x{:02x}", "\n"),
    "up:\n" + drawn(".", "#", '  - "{}"'),
    f"display:\n  - platform: lcd_pcf8574\n    user_characters:\n    - position: 0\n"
    f"      data:\n{BLOCK}\n    lambda: |-\n      it.print(\"\\x08\");",
    # Other languages
    f"const UP: &'static [u8; 8] = &[{each('{}_u8')}];", f"up := [8]byte{{{HEX}}}",
    f"const up = new Uint8Array([{HEX}]);", f"Buffer.from('{UP}', 'hex')",
    f"val up = byteArrayOf({DECIMAL})", f"up=({each('{}', ' ')})",
    "local up = {\n" + each("{}, -- a row", "\n") + "\n}",
]

# What is easily taken for something else
LOOKALIKES = {
    "0x00\n0x01\n0x10\n0x11": "00011011",
    "0x00\n0x00": "",
    "# X\n0x10\n0x01": "1001",
    "0x000\n0x000": "0808",
    "0x0\nxxx\n0x0": "081c08",
    "00001, 00010, 00011": "010203",
    "00001\n00010\n00011": "010203",
    "00010000\n00011000": "1018",
    "111\n101\n111": "1c141c",
    "1,10,11": "010a0b",
    "10,10,10,10,10,10,10,10": "0a" * 8,
    "0 1 1 0 0 1 0 1": "0001010000010001",
    "- 1\n- 10\n- 11": "010a0b",
    "0000000000001010": "0000000000001010",
    "1010000000000000": "1010",
    "bytes.fromhex('10 11 10')": "101110",
    "# # #\n # #\n#": "150a10",
    "\n #\n": "0008",
    "#\n#\n": "1010",
    "{0}": "",
    DEGREE: "0c12120c",
    SKETCH % f"byte degree[8] = {DEGREE};": "0c12120c",
    XBM % (5, "0x01, 0x03, 0x07, 0x0f, 0x1f, 0x00, 0x02, 0x00"): "10181c1e1f0008",
    XBM % (8, "0x01, 0x03, 0x07, 0x0f, 0x1f, 0x00, 0x02, 0x00"): "10181c1e1f0008",
    XBM % (3, "0xf9, 0xfb, 0xff, 0xf8, 0xf8, 0xf8, 0xf8, 0xf8"): "10181c",
    "10.0\n11.0\n0.0": "0a0b",
    "X\n" + " \n" * 10: "10" + "00" * 10,
    "byte few[] = {1, 2, 3};": "010203",
    "{1 2, +3}": "010203",
    "1,2,3,4,5,6,7,8": "0102030405060708",
    "b'\\n\\n\\t\\r\\n\\n\\n\\n'": "0a0a090d0a0a0a0a",
    "full = [0x1f] * 8": "1f" * 8,
    "let grey = [0x15; 8];": "15" * 8,
    UP + "1f0a11": UP + "1f0a11",
}

REFUSALS = {
    "10\n11\n01": "could be a drawing or numbers",
    "100\n1110\n11111": "could be a drawing or numbers",
    "00 10 11 04": "'10' in the glyph could be decimal or hex",
    "{004, 016, 021}": "could be decimal or octal",
    "oo#oo\no###o": "unclear which dots are lit",
    "..0..\n.000.": "unclear which dots are lit",
    "# up arrow\n\n..#..": "empty line after the comment",
    "..#..\n.#?#.": "row 2 of the glyph has '?'",
    "#####\n#.q.#\n#####": "row 2 of the glyph has 'q'",
    "..#..\n######": "row 2 of the glyph is wider",
    XBM % (8, "0x01, 0x81, 0, 0, 0, 0, 0, 0"): "row 2 of the glyph is wider",
    XBM % (16, f"{HEX}, {HEX}"): "wider than 5 dots",
    f"a = {DEGREE}; b = [{DECIMAL}]": "several glyphs",
    f"a = {DEGREE.replace('140', '40', 1)}; b = [{DECIMAL}]": "several glyphs",
    f"a = [{each('{}', rows=[64, 74] * 4)}]; b = [{DECIMAL}]; createChar(0, a)": "several glyphs",
    ",14,31,4,4,4,4,0": "empty cell",
    "[4,,31,4,4,4,4,0]": "empty cell",
    '""\n14\n31\n4\n4\n4\n4\n0': "empty cell",
    "#DIV/0!\n14\n31\n4\n4\n4\n4\n0": "'#DIV' in the glyph is not a number",
    "4,14,32": "row 3 of the glyph is wider",
    "1,0x1g": "'0x1g' in the glyph is not a number",
    "[4, -14, 31]": "'-' in the glyph is not a number",
    "[4, 1.5, 31]": "'1.5' in the glyph is not a number",
    "{B00100, B01120}": "'B01120' in the glyph is not a number",
    "up = {4, e, 31}": "'e' in the glyph is not a number",
    "{4, 14 | 1, 31}": "'|' in the glyph is not a number",
    "4; 14; 31\n": "goes on after ';'",
    "byte up[] = {4, 14, 31,": "never closed",
    f"up = [{DECIMAL}][::-1]": "computed",
    f"up = bytes([{DECIMAL}])[::-1]": "computed",
    f"up = [row ^ 31 for row in [{DECIMAL}]]": "computed",
    "up = [0] * 7 + [31]": "computed",
    UP[:-1]: "16 hex digits",
    "bytes.fromhex('04\\0e 1f')": "found no glyph",
    UP[:-2] + "20": "row 8 of the glyph is wider",
    f"{DECIMAL}, 1, 2, 3, 4": "this has more",
    "// nothing\n": "no rows",
    "{}": "found no glyph",
    "up:\n" + drawn(".", "#", '  - "{}"').replace('"#####"', '"#####" x'): "of the glyph has",
    SKETCH % "": "found no glyph",
    SKETCH % "byte up[] = {4, 14, 41, 4, 4, 4, 4, 0};": "line 10: row 3 of the glyph is wider",
    f"a = [{DECIMAL}]\nb = [4, 14, 41, 4, 4, 4, 4, 0]": "several glyphs",
    f"a = [{DECIMAL}]\nb = [{BOXED}, 0]": "several glyphs",
    f"a = [{DECIMAL}]\nb = [255, 255, 255, 0, 0, 0, 0, 0]": "several glyphs",
    "{4, 14,\n#if A\n31,\n#else\n1,\n#endif\n4, 4, 4, 4}": "'#endif' in the glyph",
    f"up = bytes(reversed([{DECIMAL}]))": "computed",
}

# The arrow and then the box, and the names that they get
PAIRS = {
    SKETCH % f"byte up[] = {{{HEX}}}, box[8] PROGMEM = {{{BOXED}}};": "up box",
    f"const byte set[][8] = {{{{{HEX}}}, {{{BOXED}}}}};": "set.0 set.1",
    f"uint8_t set[] = {{{HEX},\n{BOXED}}};": "set.0 set.1",
    f'struct icon set[] = {{{{"up", {{{HEX}}}}}, {{"box", {{{BOXED}}}}}}};': "up box",
    f"byte a[] = {{{HEX}}};\nvoid f() {{ byte a[] = {{{BOXED}}}; }}": "a a#2",
    f"lcd.createChar(3, [{HEX}]);\nlcd.custom_char(5, bytes([{BOXED}]))": "3 5",
    f"ICONS = {{'up': ({HEX}), Icon.BOX: [{BOXED}]}}": "up BOX",
    f"self.up = {DECIMAL}\nicons['box'] = b'\\x1f\\x11\\x11\\x11\\x11\\x11\\x11\\x1f'": "up box",
    f"[[{DECIMAL}], [{BOXED}]]": "0 1",
    f'[{{"data": [{DECIMAL}], "name": "up"}}, {{"name": "böx", "data": [{BOXED}]}}]': "up böx",
    f'{{"up": {{"rows": [{DECIMAL}]}}, "box": {{"rows": [{BOXED}]}}}}': "up box",
    f"set:\n    - position: 2\n      data:\n{BLOCK}\n"
    f"    - data: [{BOXED}]\n      position: 7": "2 7",
    f"up:\n  rows: [{DECIMAL}]\nbox:\n  rows: [{BOXED}]": "up box",
    f"pub const UP: [u8; 8] = [{HEX}];\nlet mut b: Map = [{BOXED}];": "UP b",
    f"var up [8]byte = [8]byte{{{HEX}}}\nbox := []uint8{{{BOXED}}}": "up box",
    f"{UP}\n{BOX}": "0 1",
    f"rows    2\nglyph0  {UP}\nglyph1\nglyph2  {BOX}": "glyph0 glyph2",
}


class Forms(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        # Without the other commands, so that the host needs none of their libraries
        sources = [path for pattern in ("main.c", "commands/common.c", "commands/glyph.c",
                                        "lib/*.c", "lib/glyph/*.c", "lib/text/decode.c")
                   for path in LCDCTL.glob(pattern)]
        host.run("clang", *FLAGS, '-DVERSION=""', "-static", "-Wl,--unresolved-symbols=ignore-all",
                 "-o", host.fresh(OUTPUT) / "lcdctl", *sources)

    def glyph(self, *arguments, stdin=""):
        return subprocess.run([OUTPUT / "lcdctl", "glyph", *arguments], input=stdin, cwd=OUTPUT,
                              capture_output=True, encoding="utf-8", timeout=60)

    def each_way(self, text):
        (OUTPUT / "file").write_text(text, encoding="utf-8")
        return [self.glyph("--", text), self.glyph("file"), self.glyph("-", stdin=text)]

    def assert_shows(self, rows, done):
        self.assertEqual(done.stderr, "", done.args)
        bits = done.stdout.translate(str.maketrans(".#", "01")).split()
        self.assertEqual(bytes(int(row, 2) for row in bits).hex(), rows.ljust(16, "0"),
                         done.args)

    def assert_refuses(self, cause, done, status=1):
        self.assertEqual((done.stdout, done.returncode), ("", status), done.args)
        self.assertIn(cause, done.stderr, done.args)

    def test_each_form_is_read(self):
        for text, rows in (dict.fromkeys(ARROWS, UP) | LOOKALIKES).items():
            with self.subTest(text):
                for done in self.each_way(text):
                    self.assert_shows(rows, done)

    def test_the_rest_is_refused_with_the_cause(self):
        for text, cause in REFUSALS.items():
            with self.subTest(text):
                for done in self.each_way(text):
                    self.assert_refuses(cause, done)

    def test_several_glyphs_are_named_and_chosen(self):
        for text, names in PAIRS.items():
            with self.subTest(text):
                first, second = names.split()
                self.assertEqual(self.glyph("--list", "-", stdin=text).stdout.split(),
                                 [first, second])
                self.assert_refuses(f"--name:\n  {first}\n  {second}\n", self.glyph(text))
                self.assert_shows(UP, self.glyph(text, f"--name={first}"))
                self.assert_shows(BOX, self.glyph(text, f"--name={second}"))

    def test_a_name_reaches_any_array(self):
        sketch = SKETCH % f"byte up[] = {{{HEX}}};"
        self.assert_shows("00001f", self.glyph(sketch, "--name=rgb"))
        self.assert_refuses("wider than 5 dots", self.glyph(sketch, "--name=sensor"))
        self.assert_refuses("named 'down'; there are:\n  up\n", self.glyph(sketch, "--name=down"))

    def test_a_doubtful_reading_has_a_warning(self):
        for text, cause in {"4,14,255,4,4,4,4,128": "top bits are ignored",
                            f"char up_bits[] = {{{HEX}}};": "not read as an XBM"}.items():
            done = self.glyph(text)
            self.assertEqual(done.stdout, drawn(".", "#") + "\n")
            self.assertIn(cause, done.stderr)

    def test_misuse(self):
        self.assert_refuses("'up.ino' is no file", self.glyph("up.ino"))
        self.assert_refuses("not text", self.glyph("-", stdin="4,14\0\0,31\n"))
        self.assert_refuses("from 0 to 7", self.glyph("8"), 2)
        self.assert_refuses("none is given", self.glyph("0", "--name=up"), 2)
        self.assert_refuses("one file at most", self.glyph("--list", "0", "file"), 2)

    def test_a_huge_file_is_refused(self):
        for piece in ("(", "[1,", "/* ", "\\'", "a=1,", "- a ", "- 1\n", "[1,2]", "x", "'a' "):
            with self.subTest(piece):
                self.assert_refuses("lcdctl: ", self.glyph("-", stdin=piece * 100001))
        self.assert_refuses("too large", self.glyph("-", stdin="\n" * 100001 + "x"))

    def test_built_in_glyphs_differ(self):
        names = self.glyph("--list").stdout.split()
        self.assertLessEqual({"play", "pause", "stop", "next", "previous", "notes"}, set(names))
        drawings = {self.glyph(name).stdout for name in names}
        self.assertEqual([len(drawing) for drawing in drawings], [8 * 6] * len(names))


class Fuzz(unittest.TestCase):
    def test_any_bitmap_in_any_form_reads_back(self):
        runs = os.environ.get("FUZZ_RUNS", 6000)
        output = host.fresh(host.BUILD / "glyph-fuzz")
        host.run("clang", *FLAGS, "-funsigned-char", "-fsanitize=fuzzer,address,undefined",
                 "-fno-sanitize-recover=all", "-o", output / "glyph",
                 host.TOP / "selftests/fuzz/glyph.c", *sorted(LCDCTL.glob("lib/glyph/*.c")))
        (output / "seeds").mkdir()
        for number, text in enumerate([*ARROWS, *LOOKALIKES, *REFUSALS, *PAIRS]):
            (output / f"seeds/{number}").write_text(text, encoding="utf-8")
        report = host.run(output / "glyph", "-seed=1", f"-runs={runs}", "-max_len=200",
                          "-verbosity=0", "-print_final_stats=1", "seeds", cwd=output)
        self.assertIn(f"number_of_executed_units: {runs}", report)
