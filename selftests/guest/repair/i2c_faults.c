// SPDX-License-Identifier: GPL-2.0
/* Each kind of fault, on each panel that is driven over I2C directly, is gone within refresh_ms. */

#include "faults.h"

ON_DIRECT_BACKPACKS(each_of_256_instructions, any_instruction)
ON_DIRECT_BACKPACKS(a_stray_or_lost_pulse_anywhere, any_pulse)
ON_DIRECT_BACKPACKS(flipped_bits, flipped_bits)
ON_DIRECT_BACKPACKS(a_brown_out_and_a_replug, loss_of_power)
CHECKS(each_of_256_instructions_on_an_aip31068l, any_instruction, "aip")
CHECKS(each_of_256_instructions_on_an_st7032, any_instruction, "st7032")
CHECKS(flipped_bits_on_an_aip31068l, flipped_bits, "aip")
CHECKS(flipped_bits_on_an_st7032, flipped_bits, "st7032")

#define ON_ADAFRUITS(name, check)				\
	CHECKS(name##_on_an_mcp23008, check, "adafruit_2004")	\
	CHECKS(name##_on_an_mcp23017, check, "adafruit_plate")
#define ON_OLEDS(name, check)					\
	CHECKS(name##_on_a_us2066, check, "us2066_1602")	\
	CHECKS(name##_on_a_20x4_us2066, check, "us2066_2004")

ON_ADAFRUITS(each_of_256_instructions, any_instruction)
ON_ADAFRUITS(a_stray_or_lost_pulse_anywhere, any_pulse)
ON_ADAFRUITS(a_brown_out_and_a_replug, loss_of_power)
ON_OLEDS(each_of_256_instructions, any_instruction)

static void loss_of_the_boards_power(METADATA, const char *board)
{
	set_scene(board);
	/* A US2066 gets its ROM back only if the text needs it, as this sign does. */
	send("$");
	strcpy(healthy, appearance());
	survives(_metadata, "board-brown-out");
	fault("disconnect");
	survives(_metadata, "reconnect");
}

ON_DIRECT_BACKPACKS(the_whole_board_loses_power, loss_of_the_boards_power)
CHECKS(an_aip31068l_loses_power, loss_of_the_boards_power, "aip")
CHECKS(an_st7032_loses_power, loss_of_the_boards_power, "st7032")

LCD_TEST(each_module_that_has_a_name_has_its_bits_flipped_and_loses_power)
{
	static const char *const boards[] = {
		"adafruit_1602", "adafruit_2004", "adafruit_plate", "adafruit_plate_clone",
		"grove_rgb", "grove_rgb_v5", "dfrobot_rgb", "dfrobot_rgb_v2", "dfrobot_v1_1",
		"waveshare_rgb", "waveshare_i2c", "us2066_1602", "us2066_2002", "us2066_2004",
	};

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		flipped_bits(_metadata, boards[i]);
		detach_all();
		loss_of_the_boards_power(_metadata, boards[i]);
		detach_all();
	}
}

TEST_HARNESS_MAIN
