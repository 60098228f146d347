// SPDX-License-Identifier: GPL-2.0
/* Panels on I2C are right at any clock and on any adapter. */

#include "lib/scene.h"

static const char *rows_of(char letter)
{
	int columns = atoi(attribute("columns"));
	char row[41] = {};

	memset(row, letter, columns);
	return text(atoi(attribute("rows")) > 2 ? "%1$s\n%1$s\n%1$s\n%1$s" : "%1$s\n%1$s", row);
}

/* Every kind of step, a full screen, Clear with text straight after it, and a repair */
static void exercise(METADATA)
{
	probe();
	panel.fd = open_lcd(O_RDWR);
	sendf("\f%s", rows_of('x'));
	EXPECT_STREQ(rows_of('x'), sim_read("glass"));
	send("\f");
	fsync(panel.fd);
	send("\033[LG1" HEART ";one\1\n\033[5Gtwo" TEXTLCD_CURSOR_ON);
	send("\033[1;2HN\033[2;6HW");
	await_repair();
	EXPECT_GLASS("oNe\\x01|    tWo");
	EXPECT_STREQ(HEART, cell(3, 0));
	EXPECT_STREQ("underline 6 1", cursor());
	EXPECT_EQ(0, sim("i2c_strangers"));
}

static void at_clock(METADATA, const char *board, int hz)
{
	power_up(board);
	sim_write("i2c_hz", "%d", hz);
	exercise(_metadata);
	/* What a sensor on the same bus may have to wait */
	if (hz >= 100000)
		EXPECT_GT(4000000, sim("i2c_longest_ns"));
}

#define AT_EVERY_CLOCK(name)								\
	CHECKS(name##_at_100_khz, at_clock, #name, 100000)				\
	CHECKS(name##_at_100_khz_that_is_160, at_clock, #name, 160000)			\
	CHECKS(name##_at_100_khz_that_is_50, at_clock, #name, 50000)			\
	CHECKS(name##_at_400_khz, at_clock, "fast_" #name, 400000)			\
	CHECKS(name##_at_400_khz_that_is_640, at_clock, "fast_" #name, 640000)		\
	CHECKS(name##_at_400_khz_unstated, at_clock, "unstated_" #name, 400000)		\
	CHECKS(name##_at_100_khz_unstated, at_clock, "unstated_" #name, 100000)

AT_EVERY_CLOCK(pcf)
AT_EVERY_CLOCK(aip)
AT_EVERY_CLOCK(st7032)
CHECKS(a_readable_backpack_at_160_khz, at_clock, "readable_pcf", 160000)
CHECKS(a_40x4_at_160_khz, at_clock, "pcf_40x4", 160000)
CHECKS(an_st7036_at_160_khz, at_clock, "st7036", 160000)

static void on_adapter(METADATA, const char *board, const char *kind)
{
	power_up(board);
	sim_write("i2c_adapter", "%s", kind);
	sim_write("i2c_hz", "400000");
	exercise(_metadata);
}

#define ON_EVERY_ADAPTER(name)									\
	CHECKS(name##_under_a_declared_limit, on_adapter, "fast_" #name, "declared 7")		\
	CHECKS(name##_under_an_undeclared_limit, on_adapter, "fast_" #name, "undeclared 61")	\
	CHECKS(name##_on_a_ch341, on_adapter, "fast_" #name, "ch341")				\
	CHECKS(name##_by_smbus_blocks, on_adapter, "fast_" #name, "smbus-block")		\
	CHECKS(name##_by_smbus_words, on_adapter, "fast_" #name, "smbus-word")			\
	CHECKS(name##_by_smbus_byte_data, on_adapter, "fast_" #name, "smbus-byte-data")

ON_EVERY_ADAPTER(pcf)
ON_EVERY_ADAPTER(aip)
ON_EVERY_ADAPTER(st7032)
CHECKS(pcf_by_single_bytes, on_adapter, "fast_pcf", "smbus-byte")

static void by_name_on_adapter(METADATA, const char *board)
{
	static const char *const kinds[] = {
		"ch341", "declared 7", "smbus-block", "smbus-word", "smbus-byte-data"
	};

	for (size_t i = 0; i < ARRAY_SIZE(kinds); i++) {
		power_up(board);
		sim_write("i2c_adapter", "%s", kinds[i]);
		sim_write("i2c_hz", "160000");
		exercise(_metadata);
		EXPECT_STREQ("", kernel_log(panel.device));
		reset_counters();
		detach_all();
	}
}

CHECKS(an_mcp23008_on_every_adapter, by_name_on_adapter, "adafruit_2004")
CHECKS(an_mcp23017_on_every_adapter, by_name_on_adapter, "adafruit_plate")
CHECKS(a_us2066_on_every_adapter, by_name_on_adapter, "us2066_2004")
CHECKS(a_light_chip_on_every_adapter, by_name_on_adapter, "grove_rgb")

static void finds_the_limit(METADATA, const char *kind, int messages)
{
	power_up("pcf");
	sim_write("i2c_adapter", "%s", kind);
	probe();
	panel.fd = open_lcd(O_RDWR);
	sendf("%s", frame_of('a'));
	sendf("%s", frame_of('b'));
	forgive_the_fault();
	sendf("%s", frame_of('c'));
	EXPECT_STREQ(rows_of('c'), sim_read("glass"));
	EXPECT_EQ(messages, sim("i2c_transfers"));
	EXPECT_STREQ("", kernel_log(panel.device));
}

CHECKS(a_ch341_gets_26_bytes_at_a_time, finds_the_limit, "ch341", (320 + 25) / 26)
CHECKS(a_lower_limit_is_found_too, finds_the_limit, "undeclared 8", 320 / 8)

LCD_TEST(bus_max_hz_starts_from_what_is_stated)
{
	static const char *const bad[] = { "0", "99", "8000001", "-1", "100k", "" };

	attach("pcf");
	EXPECT_STREQ("160000", attribute("bus_max_hz"));
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(EINVAL, try_attribute("bus_max_hz", text("%s\n", bad[i])));
	EXPECT_STREQ("160000", attribute("bus_max_hz"));
	detach_all();
	attach("backpack");
	EXPECT_NE(0, access(attribute_path("bus_max_hz"), F_OK));
}

LCD_TEST(waits_are_counted_from_bus_max_hz)
{
	attach("unstated_pcf");
	EXPECT_STREQ("400000", attribute("bus_max_hz"));
	set_attribute("bus_max_hz", "100000");
	sendf("%s", frame_of('a'));
	reset_counters();
	sendf("%s", frame_of('b'));
	EXPECT_EQ(80 * 4, sim("i2c_bytes"));

	set_attribute("bus_max_hz", "1000000");
	sim_write("i2c_hz", "1000000");
	sendf("%s", frame_of('c'));
	EXPECT_STREQ(rows_of('c'), sim_read("glass"));
}

LCD_TEST(single_bytes_are_too_few_for_a_built_in_controller)
{
	power_up("aip");
	sim_write("i2c_adapter", "smbus-byte");
	EXPECT_EQ(EOPNOTSUPP, bind_device("textlcd", panel.device));
	EXPECT_CONTAINS("cannot write the two bytes", kernel_log(panel.device));
}

TEST_HARNESS_MAIN
