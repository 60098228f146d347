// SPDX-License-Identifier: GPL-2.0
/* Each kind of fault, on each kind of bus made of GPIOs, is gone within refresh_ms. */

#include "faults.h"

ON_EVERY_GPIO_BUS(each_of_256_instructions, any_instruction)
CHECKS(each_of_256_instructions_on_one_line, any_instruction, "readable_16x1")
CHECKS(each_of_256_instructions_on_a_ws0010, any_instruction, "oled_4")
CHECKS(each_of_256_instructions_on_a_readable_ws0010, any_instruction, "readable_oled")
ON_EVERY_GPIO_BUS(a_stray_or_lost_pulse_anywhere, any_pulse)
CHECKS(a_stray_or_lost_pulse_on_a_ws0010, any_pulse, "oled_4")
ON_EVERY_GPIO_BUS(flipped_bits, flipped_bits)
ON_EVERY_GPIO_BUS(a_brown_out_and_a_replug, loss_of_power)
CHECKS(a_brown_out_and_a_replug_on_a_ws0010, loss_of_power, "oled_8")

LCD_TEST(a_clone_whose_clear_keeps_the_address)
{
	set_scene("p20x4_4");
	sim_write("profile", "clone");
	survives(_metadata, "instruction 0 1");
}

static void any_transfer(METADATA, const char *board)
{
	set_scene(board);
	for (int at = 1; at <= 20; at++) {
		fault("i2c-error %d 1", at);
		send("\0337\033[1;2HNE");
		ASSERT_NE(NULL, strstr(glass(), "oNE"));
		send("\033[1;2Hne\0338");
		ASSERT_STREQ(healthy, appearance());

		fault("i2c-error %d 1000", at);
		EXPECT_ERRNO(EIO, write(panel.fd, "\0337\033[1;2HNE", 10));
		fault("i2c-error 0 0");
		/* Unlike await_repair(), with no call that would itself make up for the error */
		set_attribute("refresh_ms", text("%d", REFRESH_MS));
		sleep_ms(REFRESH_MS);
		EXPECT_CONTAINS("oNE", glass());
		set_attribute("refresh_ms", "0");
		send("\033[1;2Hne\0338");
		ASSERT_STREQ(healthy, appearance());
		forgive_the_fault();
	}

	for (int at = 1; at < 60; at += 3) {
		fault("i2c-error %d 1", at);
		await_repair();
		expect_repair(_metadata, "an I2C error in a repair");
	}
}

CHECKS(i2c_errors_are_retried_or_repaired, any_transfer, "backpack")
CHECKS(i2c_errors_are_retried_or_repaired_when_readable, any_transfer, "readable_backpack")

TEST_HARNESS_MAIN
