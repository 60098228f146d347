# SPDX-License-Identifier: GPL-2.0
"""The glass at the very end of a real halt, power-off and reboot."""

import re
import unittest

from vm import kernel, selftests

BOARDS = {
    "p16x2_4": None,
    "backpack": None,
    "p20x4_8": r"\fBye\nnow\n",
    "p8x2_4": r"\n",
}


def last_glass(command):
    """Each simulator logs its glass as the kernel shuts it down."""
    job = "cd /sys/bus/platform/drivers; echo 1 >/sys/module/hd44780_sim/parameters/log_shutdown\n"
    for board, message in BOARDS.items():
        job += f"""echo {board}_sim >hd44780-sim/bind; echo {board} >textlcd/bind
                   lcd=$(ls textlcd/{board}/misc); echo old text >/dev/$lcd\n"""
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
        self.assertEqual(glass, {"p16x2_4": announcement, "backpack": announcement,
                                 "p20x4_8": "Bye|now", "p8x2_4": "old text"})
        # gpio-pcf857x raises all its pins at shutdown, which gives E no set-up time.
        self.assertEqual(dict(re.findall(r"(\w+)_sim: violations: (\d+)", log)),
                         dict.fromkeys(BOARDS, "0") | {"backpack": "1"})
        self.assertNotIn("Call trace", log)

    def test_halt(self):
        self.check("halt", "System halted")

    def test_power_off(self):
        self.check("poweroff", "Power off")

    def test_reboot(self):
        self.check("reboot", "Rebooting")
