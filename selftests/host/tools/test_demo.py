# SPDX-License-Identifier: GPL-2.0
"""make demo, as a user runs it."""

import re
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from vm import host, manual


def demo(*options):
    return subprocess.run(["make", "-s", "-C", host.TOP, "demo", *options], text=True,
                          stdin=subprocess.DEVNULL, capture_output=True)


class Demo(unittest.TestCase):
    def setUp(self):
        self.scratch = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def test_text_is_printed_in_a_frame(self):
        self.assertEqual(demo(r"TEXT=It's $5\n(two)", "PANEL=8x2").stdout,
                         "┌────────┐\n│It's $5 │\n│(two)   │\n└────────┘\n")

    def test_with_nothing_to_show_it_runs_the_example_of_the_readme(self):
        done = demo()
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertIn("│♬ Édith Piaf - L│\n│12:45           │", done.stdout)

    def test_a_script_runs_and_leaves_a_picture_and_a_trace(self):
        script, image, trace = (self.scratch / name for name in ("s", "p.svg", "t.vcd"))
        script.write_text("echo 1f00000000000001 >/sys/class/misc/lcd/glyph0\n"
                          "printf '\\0' >/dev/lcd; echo said; sleep 100\n")
        done = demo(f"SCRIPT={script}", f"PICTURE={image}", f"TRACE={trace}", "PANEL=16x1-split")
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertRegex(done.stdout, "^said\n┌─{16}┐\n│▒ {15}│")
        self.assertEqual(re.findall(r'x="(\d+)" y="(\d+)".*#162818', image.read_text()),
                         [(x, "18") for x in ("18", "24", "30", "36", "42")] + [("42", "60")])
        self.assertRegex(trace.read_text(), r"^\$timescale(.|\n)*\n#\d+\n0k\n")

    def test_panels_on_i2c_are_driven_natively(self):
        script = self.scratch / "s"
        script.write_text("cat /sys/class/misc/lcd/device/name /sys/class/misc/lcd/charset\n"
                          "printf '\\033[9;1H25°C' >/dev/lcd\n")
        for bus, size, said in (("i2c", "20x4", "hd44780-pcf8574\na00"),
                                ("i2c", "40x4", "hd44780-pcf8574\na00"),
                                ("aip31068l", "16x2", "aip31068l\na00"),
                                ("st7032i", "8x2", "st7032i\nst7032")):
            with self.subTest(bus=bus, size=size):
                done = demo(f"BUS={bus}", f"PANEL={size}", f"SCRIPT={script}")
                self.assertEqual(done.returncode, 0, done.stderr)
                self.assertRegex(done.stdout, f"^{said}\n┌(.*\n)+│25°C +│\n└")

    def test_a_module_is_chosen_by_name(self):
        done = demo("MODULE=us2066-2004", r"TEXT=\033[4;17H25°C")
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertRegex(done.stdout, "^┌─{20}┐\n(.*\n){3}│ {16}25°C│\n└")
        self.assertIn("error: MODULE does not go", demo("MODULE=lcd1602", "PANEL=20x4").stderr)

    def test_a_built_in_controller_has_two_rows_at_most(self):
        self.assertIn("error: PANEL", demo("BUS=st7032i", "PANEL=20x4").stderr)

    def test_bad_options_are_named(self):
        for option in ("PANEL=big", "PANEL=41x2", "PANEL=16x2-split", "BUS=5", "ROM=a01",
                       "PICTURE=x.gif", "SCRIPT=/no/such", "SECONDS=0", "MODULE=grove"):
            with self.subTest(option):
                self.assertIn(f"error: {option.partition('=')[0]}", demo(option).stderr)

    def test_a_terminal_gets_a_shell_and_a_live_panel(self):
        tmux = ["tmux", "-u", "-S", self.scratch / "tmux", "-f", "/dev/null"]

        def wait_for(pattern):
            deadline = time.monotonic() + 120
            while not re.search(pattern, screen := host.run(*tmux, "capture-pane", "-p")):
                self.assertLess(time.monotonic(), deadline, screen)
                time.sleep(0.2)

        host.run(*tmux, "new-session", "-d", "-x", "80", "-y", "24",
                 f"make -C {host.TOP} demo; echo left with $?; sleep 600")
        self.addCleanup(host.run, *tmux, "kill-server")
        wait_for("guest#")
        host.run(*tmux, "send-keys", "echo 1f1f1f1f1f1f1f00 >glyph0; echo underline >cursor; "
                 r"printf '\0' >/dev/lcd", "Enter")
        # In braille: the glyph, and then the cursor under the next cell
        wait_for("(?m)^⢰⣶⣶⠀+\n⢸⣿⣿⠀+\n⠀⠀⠀⠈⠉⠉⠀+\n")
        host.run(*tmux, "send-keys", "example & sleep 3; kill %1; "
                 'echo "${BASH##*/} shows $(cat /dev/textlcd/row0)"', "Enter")
        wait_for("bash shows ♬ Édith Piaf")
        host.run(*tmux, "send-keys", r"printf '\f' >/dev/lcd", "Enter")
        wait_for(r"\A⠀+\n⠀+\n")
        # Without bracketed paste, sudo swallows the lines that bash has not yet read.
        host.run(*tmux, "send-keys", "-l", manual.opening_example())
        wait_for(r"\A⠀*[⠁-⣿]")
        host.run(*tmux, "send-keys", "C-c")
        wait_for(r"\^C\s+guest#")
        host.run(*tmux, "send-keys", "exit", "Enter")
        wait_for("left with 0")
