# SPDX-License-Identifier: GPL-2.0
"""The glass and the light at the very end of a real halt, power-off and reboot."""

import re
import unittest

from vm import kernel, selftests

BOARDS = {
    "p16x2_4": None,
    "backpack": None,
    "p20x4_8": r"\fBye\nnow\n",
    "p8x2_4": r"\n",
    "p16x2_8": r"Bye",
    # Their lights have drivers of their own, which shut down after textlcd has written.
    "dimmed": None,
    "alt_backpack": None,
    "readable_backpack": r"\fDark\033[L-",
    "full": r"\fDark\033[L-",
    # Children of an I2C bus, which bind by themselves, and a port
    "alt_pcf": None,
    "pcf": r"\fDark\033[L-",
    "port": None,
    "st7032": None,
    "grove_rgb_v5": None,
    "adafruit_plate": r"\fDark\033[L-",
}
# These have an alert showing, which would have outlasted the shutdown.
ALERTS = ["p16x2_4", "p16x2_8", "p20x4_8", "pcf"]


def last_glass(command):
    """Each simulator logs its glass as the kernel shuts it down."""
    job = "cd /sys/bus/platform/drivers; echo 1 >/sys/module/hd44780_sim/parameters/log_shutdown\n"
    for board, message in BOARDS.items():
        job += f"""echo {board}_sim >hd44780-sim/bind
                   echo {board}_light >pwm-backlight/bind 2>/dev/null
                   echo {board} >textlcd/bind 2>/dev/null
                   lcd=$(ls -v /sys/class/misc | grep ^lcd | tail -n 1)
                   echo old text >/dev/$lcd\n"""
        if board in ALERTS:
            job += r"printf '\033[Lt999;On battery\n' >/dev/textlcd/$lcd-alert" + "\n"
        if message:
            job += f"printf '{message}' >/sys/class/misc/$lcd/shutdown_message\n"
    machine = selftests.machine(command, selftests.guest_with_panels(kernel.stock()),
                                job + f"{command} -f")
    machine.boot(until="reboot: ")
    log = machine.console.read_text()
    rows = re.findall(r"hd44780-sim (\w+)_sim: row \d: (.*?) *$", log, re.M)
    return {board: "|".join(text for name, text in rows if name == board).rstrip("|")
            for board in BOARDS}, log


class Shutdown(unittest.TestCase):
    def check(self, command, announcement):
        glass, log = last_glass(command)
        self.assertEqual(glass, dict.fromkeys(BOARDS, announcement) | {
            "p20x4_8": "Bye|now", "p8x2_4": "old text", "readable_backpack": "Dark",
            "p16x2_8": "On battery|Bye", "full": "Dark", "pcf": "Dark",
            "adafruit_plate": "Dark"})
        self.assertEqual(dict(re.findall(r"(\w+)_sim: light: (.*?)\s*$", log, re.M)),
                         dict.fromkeys(BOARDS, "1, dimmer: -1") | {
                             "dimmed": "1, dimmer: 10000", "readable_backpack": "0, dimmer: -1",
                             "full": "0, dimmer: 0", "pcf": "0, dimmer: -1",
                             "st7032": "0, dimmer: -1", "adafruit_plate": "0, dimmer: -1"})
        # gpio-pcf857x raises all its pins at shutdown, which gives E no set-up time. To put
        # a light right, it lowers them all at once too.
        self.assertEqual(dict(re.findall(r"(\w+)_sim: violations: (\d+)", log)),
                         dict.fromkeys(BOARDS, "0") | {
                             "backpack": "1", "alt_backpack": "2", "readable_backpack": "2"})
        self.assertNotIn("Call trace", log)

    def test_halt(self):
        self.check("halt", "System halted")

    def test_power_off(self):
        self.check("poweroff", "Power off")

    def test_reboot(self):
        self.check("reboot", "Rebooting")
