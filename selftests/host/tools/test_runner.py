# SPDX-License-Identifier: GPL-2.0
"""The runner lets nothing pass that did not."""

import unittest

import run
from vm import host, kernel, needs, programs, qemu, selftests, tap
from vm.guest import Guest


def verdicts(report):
    return [result.passed for result in tap.parse("# selftests: p\n" + report, "job")]


class Table(unittest.TestCase):
    def test_each_program_has_a_row_and_each_row_a_program(self):
        sources = {path.stem for path in host.TOP.glob("selftests/guest/*/*.c")}
        # One source is built for both versions of libgpiod, and the benchmark is in tools/.
        built = sources - {"gpiod"} | {"gpiod_v1", "gpiod_v2", "bench"}
        self.assertEqual(built, set(programs.listed()))

    def test_each_set_is_in_a_job(self):
        self.assertEqual({name for row in programs.listed().values() for name in row.sets},
                         run.SETS_IN_JOBS)

    def test_each_need_is_defined_and_used(self):
        self.assertEqual({need for row in programs.listed().values() for need in row.needs
                          if not need.endswith(".ko")}, set(needs.NEEDS))

    def test_a_program_with_no_row_is_refused(self):
        self.assertRaisesRegex(host.Failure, "'stray' has no row", run.select, ["6.12:link,stray"])

    def test_programs_that_are_named_together_share_a_boot(self):
        [job] = run.select(["6.12:link,init"]).values()
        self.assertEqual(job.args[-1], ["link", "init"])

    def test_a_second_row_or_one_with_no_set_is_refused(self):
        for table in ("a core\na i2c\n", "a # core\n"):
            self.assertRaisesRegex(host.Failure, "'a' needs one row", programs.parse, table)


class Runner(unittest.TestCase):
    def test_results_are_read(self):
        self.assertEqual(verdicts("1..2\nok 1 a\nnot ok 2 b\n"), [True, False])

    def test_a_skip_is_a_failure(self):
        self.assertEqual(verdicts("1..1\nok 1 a # SKIP no\n"), [False])

    def test_a_program_that_stops_early_fails(self):
        self.assertEqual(verdicts("1..2\nok 1 a\n"), [True, False])
        self.assertEqual(verdicts("sh: not found\n"), [False])

    def test_a_kernel_warning_withholds_the_token(self):
        machine = selftests.machine("warning", Guest(kernel.stock()),
                                    "echo reached; echo 'WARNING: staged' >/dev/kmsg")
        report = machine.boot()
        self.assertIn("reached", report)
        self.assertNotIn(qemu.CLEAN_TOKEN, report)

    def test_a_hang_withholds_the_token(self):
        machine = selftests.machine("hang", Guest(kernel.stock()), "while :; do sleep 1; done")
        self.assertRegex(machine.boot(timeout_s=2), "^\n# the guest hung")
