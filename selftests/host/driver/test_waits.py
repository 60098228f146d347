# SPDX-License-Identifier: GPL-2.0
"""Each of the driver's waits is needed: without it, the timing tests report a violation."""

import hashlib
import re
import shutil
import unittest

from vm import host, kernel, modules, selftests

# name: (file, the wait, what is left of it, the test that must fail, the violation it must see)
STRETCHED = "every_bus_time_stretches_on_4_bits"
HOT = "suits_an_splc780d1_on_4_bits"
QUICK = "short_waits_suit_a_typical_panel_and_leave_init_alone"
READING = "reading_keeps_to_an_aip31066s_stretched_times"
UNSTEADY = "four_bits_readable_on_an_unsteady_link"
SUPPLY = "the_lines_have_fallen_before_the_supply_goes"
OVERSPEED, UNSTATED = "aip_at_100_khz_that_is_160", "pcf_at_400_khz_unstated"
POWER_CIRCUIT = "properties_give_the_power_circuit_and_a_reset"
PROGRAMS = {UNSTEADY: "link", SUPPLY: "link", OVERSPEED: "adapters", UNSTATED: "adapters",
            POWER_CIRCUIT: "builtin"}
LINES, GPIO, TIMING = "bus/lines.c", "bus/gpio.c", "bus/bus.h"
WAITS = {
    "the_rise_to_land": (LINES, "flush_posted(lines);\n\tlines->rose_at", "lines->rose_at",
                         UNSTEADY, "pulse-high"),
    "the_fall_to_land": (LINES, "flush_posted(lines);\n\tlines->fell_at", "lines->fell_at",
                         UNSTEADY, "pulse-low"),
    "the_address_to_land": (LINES, "flush_posted(lines);\n\tndelay(lines->setup_ns)",
                            "ndelay(lines->setup_ns)", UNSTEADY, "address-setup"),
    "idle_to_land": (LINES, "false;\n\tflush_posted(lines);", "false;", SUPPLY, "unpowered"),
    "address_setup": (LINES, "ndelay(lines->setup_ns);", "", STRETCHED, "address-setup"),
    "pulse_width": (LINES, "ndelay(lines->pulse_ns);", "", STRETCHED, "pulse-high"),
    "cycle_time": (LINES, "lines->cycle_ns - high_ns", "0 * high_ns", STRETCHED, "cycle"),
    "hold": (LINES, "ndelay(lines->hold_ns);", "barrier();", STRETCHED, "address-hold"),
    "power_up": (GPIO, "bus->timing.power_up_ms", "0", HOT, "init-early"),
    "ws0010_power_up": ("main.c", "power_up_ms = 500", "power_up_ms = 40",
                        "suits_a_ws0010_on_4_bits", "init-early"),
    "first_wake": (TIMING, "FIRST_WAKE_US\t4100U", "FIRST_WAKE_US\t0U", QUICK, "init-early"),
    "second_wake": (TIMING, "WAKE_US\t\t100U", "WAKE_US\t\t0U", QUICK, "init-early"),
    "instruction": (GPIO, "= gpio->step_ns[kind];",
                    "= kind == TEXTLCD_STEP_INSTRUCTION ? 90000 : gpio->step_ns[kind];",
                    HOT, "busy"),
    "data": (GPIO, "= gpio->step_ns[kind];",
             "= kind == TEXTLCD_STEP_DATA ? 90000 : gpio->step_ns[kind];", HOT, "busy"),
    "clear_and_home": (TIMING, "return timing->clear_us", "return 4000", HOT, "busy"),
    "clear_by_accident": (GPIO, "fell_at, gpio->step_ns[TEXTLCD_STEP_SLOW]", "fell_at, 0",
                          "init_waits_for_a_clear_that_the_last_write_became", "busy"),
    "flag_gap": (GPIO, "ready_at, gpio->flag_gap_ns", "ready_at, 0", READING, "busy-gap"),
    "data_read": (GPIO, "controller->busy_ns + settle_ns",
                  "memory ? 0 : controller->busy_ns + settle_ns", READING, "busy"),
    "address_counter": (GPIO, "busy_ns + settle_ns", "busy_ns + 0 * settle_ns", READING, None),
    "busy_flag": (GPIO, "chip, polled_at))", "chip, polled_at) && false)",
                  "the_flag_holds_back_writes_to_a_hot_panel", "busy"),
    "an_i2c_clock_that_runs_fast": ("bus/message.c", "PERCENT\t160", "PERCENT\t100", OVERSPEED,
                                    "busy"),
    "an_unstated_i2c_clock": ("bus/message.c", ": I2C_MAX_FAST_MODE_FREQ", ": 100000", UNSTATED,
                              "busy"),
    "rs_on_a_backpack": ("bus/backpack.c", "if (changes_address(pack, pins))", "if (false)",
                         UNSTATED, "address-setup"),
    "an_st7032s_v0": ("bus/st703x.c", "= !writers_wait", "= false", POWER_CIRCUIT, "init-early"),
    "an_st7032s_reset": ("bus/st703x.c", "fsleep(RESET_US);", "", POWER_CIRCUIT, "reset-pulse"),
    "ws0010_clear": ("main.c", "clear_us = 6200", "clear_us = 4100",
                     "suits_a_ws0010_on_4_bits", "busy"),
}


def mutant(booted, name):
    file, wait, rest = WAITS[name][:3]
    path = modules.DRIVER / file
    source = (host.TOP / path).read_text()
    if source.count(wait) != 1:
        raise host.Failure(f"{path} must have {wait!r} exactly once")

    digest = hashlib.sha256(repr((WAITS[name], booted.tree)).encode())
    for part in modules.sources(modules.DRIVER):
        digest.update((host.TOP / part).read_bytes())
    kept = host.BUILD / "mutants" / f"{name}-{digest.hexdigest()[:8]}.ko"
    if not kept.exists():
        kept.parent.mkdir(exist_ok=True)
        shutil.copy(modules.build(booted, modules.DRIVER, "-mutant",
                                  edits={path: source.replace(wait, rest)}), kept)
    return kept


class Waits(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        booted = kernel.stock()
        guest = selftests.guest_with_panels(booted)
        selftests.add_programs(guest, ["timing", *set(PROGRAMS.values())])
        job = ""
        for name, (*_, test, _) in WAITS.items():
            guest.add(f"modules/{name}.ko", mutant(booted, name))
            job += (f"echo '== {name}'; rmmod textlcd && insmod /modules/{name}.ko || exit\n"
                    f"/tests/{PROGRAMS.get(test, 'timing')} -t {test}\n")
        report = selftests.machine("waits", guest, job + "true").run()
        cls.reports = dict(re.findall(r"^== (\w+)\n((?:(?!== ).*\n)*)", report, re.M))


def needs(name):
    def test(self):
        *_, failing, violation = WAITS[name]
        self.assertIn(f"not ok 1 lcd.{failing}", self.reports[name])
        self.assertIn(f"{violation} count=" if violation else "data_reads", self.reports[name])
    return test


for wait in WAITS:
    setattr(Waits, f"test_a_test_fails_without_the_wait_for_{wait}", needs(wait))
