# SPDX-License-Identifier: GPL-2.0
"""make demo, as a user runs it."""

import os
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
                       "PICTURE=x.gif", "SCRIPT=/no/such", "SECONDS=0", "MODULE=grove",
                       "FILES=/no/such", "ATTACH=perhaps", "ATTACH=no"):
            with self.subTest(option):
                self.assertIn(f"error: {option.partition('=')[0]}", demo(option).stderr)

    def run_script(self, text, *options):
        (self.scratch / "s").write_text(text)
        done = demo(f"SCRIPT={self.scratch / 's'}", *options)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def test_a_python_program_finds_its_modules_and_its_data(self):
        files = self.scratch / "my files"
        for name, text in {"app/main.py": "import near, top.far\n"
                                          "with open('/dev/lcd', 'w') as lcd:\n"
                                          "  print(near.A, top.far.B, open('c').read(), file=lcd)",
                           "app/near.py": "A = 'one'", "top/far.py": "B = 'two'",
                           "c": "three"}.items():
            (files / name).parent.mkdir(parents=True, exist_ok=True)
            (files / name).write_text(text)
        done = demo(f"FILES={files}", f"SCRIPT={files}/app/main.py")
        self.assertIn("│one two three   │", done.stdout, done.stderr)

    def test_the_page_on_python_tries_its_example_as_it_says(self):
        recipes = manual.recipes()
        (self.scratch / "weather").mkdir()
        (self.scratch / "weather/main.py").write_text(recipes["Python 1"])
        done = subprocess.run(["bash", "-c", recipes["Try it without a panel 1"]], cwd=host.TOP,
                              env=os.environ | {"HOME": self.scratch, "TEXTLCD_CACHE": host.CACHE},
                              text=True, stdin=subprocess.DEVNULL, capture_output=True)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertIn(recipes["Try it without a panel 2"], done.stdout)

    def test_too_many_files_are_refused(self):
        with (self.scratch / "large").open("w") as large:
            large.truncate(200 << 20)
        self.assertIn("more than 100 MB", demo(f"FILES={self.scratch}").stderr)

    def test_a_shutdown_shows_its_message(self):
        self.assertEqual(self.run_script("echo said; poweroff", "PANEL=10x1"),
                         "said\n┌──────────┐\n│Power off │\n└──────────┘\n")
        self.assertIn("│5°C ¥ä▒!        │", self.run_script(
            r"printf '\f5°C ¥äł!' >/sys/class/misc/lcd/shutdown_message; halt -f"))

    def test_a_script_presses_the_buttons_of_a_plate(self):
        shown = self.run_script("lcdctl pages --seconds=100 --keys='textlcd buttons' address disk &"
                                "sleep 1; press right; sleep 1", "MODULE=adafruit-plate")
        self.assertIn("│Disk", shown)

    def test_an_unattached_panel_shows_text_after_the_command_that_the_demo_suggests(self):
        for settings in (["PANEL=40x4", "BUS=8"], ["PANEL=16x1-split", "BUS=i2c"]):
            with self.subTest(settings):
                refusal = demo("ATTACH=no", *settings).stderr
                command = re.search("lcdctl attach .*", refusal)[0]
                shown = self.run_script(f"""set -e; [ ! -e /dev/lcd ]; {command}
                                            printf '\\033[4;12H25°C' >/dev/lcd""",
                                        "ATTACH=no", *settings)
                self.assertRegex(shown, "│ {11}25°C +│\n└")

    def test_the_alert_and_the_idle_screen_have_their_short_names(self):
        shown = self.run_script("cd /dev/textlcd; echo Idle >idle; cat row0; echo Alert >alert")
        self.assertRegex(shown, "^Idle\n┌.*\n│Alert +│")

    def test_a_short_name_makes_no_file_while_there_is_no_panel(self):
        shown = self.run_script("echo panel >/sys/bus/platform/drivers/textlcd/unbind\n"
                                "echo Early >/dev/textlcd/alert || echo refused\n"
                                "echo panel >/sys/bus/platform/drivers/textlcd/bind\n"
                                "echo Alert >/dev/textlcd/alert")
        self.assertRegex(shown, "refused\n┌.*\n│Alert +│")

    def type(self, *keys):
        host.run(*self.tmux, "send-keys", *keys)

    def wait_for(self, pattern):
        deadline = time.monotonic() + 120
        while not re.search(pattern, screen := host.run(*self.tmux, "capture-pane", "-p")):
            self.assertLess(time.monotonic(), deadline, screen)
            time.sleep(0.2)

    def open_terminal(self, options=""):
        self.tmux = ["tmux", "-u", "-S", self.scratch / "tmux", "-f", "/dev/null"]
        host.run(*self.tmux, "new-session", "-d", "-x", "80", "-y", "24",
                 f"make -C {host.TOP} demo {options}; echo left with $?; sleep 600")
        self.addCleanup(host.run, *self.tmux, "kill-server")
        self.wait_for("guest#")

    def test_the_keyboard_presses_the_buttons_and_poweroff_leaves_its_message(self):
        self.open_terminal("MODULE=adafruit-plate")
        # An event has 24 bytes, and its code is the tenth word.
        self.type("{ echo op''en; od -An -v -tu2 -w24 -N120 | awk '$11 { print \"key\", $10 }'; } "
                  "</dev/input/event0", "Enter")
        self.wait_for("open")
        self.type("M-Up", "M-Enter")
        self.wait_for(r"key 103\s+key 28\s+guest#")
        self.type("poweroff", "Enter")
        self.wait_for(r"│Power off +│\n(.*\n)+left with 0")

    def test_a_terminal_gets_a_shell_and_a_live_panel(self):
        self.open_terminal()
        self.type("echo 1f1f1f1f1f1f1f00 >glyph0; echo underline >cursor; "
                  r"printf '\0' >/dev/lcd", "Enter")
        # In braille: the glyph, and then the cursor under the next cell
        self.wait_for("(?m)^⢰⣶⣶⠀+\n⢸⣿⣿⠀+\n⠀⠀⠀⠈⠉⠉⠀+\n")
        self.type("example & sleep 3; kill %1; "
                  'echo "${BASH##*/} shows $(cat /dev/textlcd/row0)"', "Enter")
        self.wait_for("bash shows ♬ Édith Piaf")
        self.type(r"printf '\f' >/dev/lcd", "Enter")
        self.wait_for(r"\A⠀+\n⠀+\n")
        # Without bracketed paste, sudo swallows the lines that bash has not yet read.
        self.type("-l", manual.opening_example())
        self.wait_for(r"\A⠀*[⠁-⣿]")
        self.type("C-c")
        self.wait_for(r"\^C\s+guest#")
        self.type("exit", "Enter")
        self.wait_for("left with 0")
