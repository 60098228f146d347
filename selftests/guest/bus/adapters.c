// SPDX-License-Identifier: GPL-2.0
/* Panels on I2C are right at any clock and on any adapter, and come back after a NAK. */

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
	CHECKS(name##_by_smbus_blocks, on_adapter, "fast_" #name, "smbus-block")		\
	CHECKS(name##_by_smbus_words, on_adapter, "fast_" #name, "smbus-word")			\
	CHECKS(name##_by_smbus_byte_data, on_adapter, "fast_" #name, "smbus-byte-data")

ON_EVERY_ADAPTER(pcf)
ON_EVERY_ADAPTER(aip)
ON_EVERY_ADAPTER(st7032)
CHECKS(pcf_by_single_bytes, on_adapter, "fast_pcf", "smbus-byte")

LCD_TEST(single_bytes_are_too_few_for_a_built_in_controller)
{
	power_up("aip");
	sim_write("i2c_adapter", "smbus-byte");
	EXPECT_EQ(EOPNOTSUPP, bind_device("textlcd", panel.device));
	EXPECT_CONTAINS("cannot write the two bytes", kernel_log(panel.device));
}

static void is_missed(METADATA, const char *board, const char *message)
{
	power_up(board);
	fault("disconnect");
	EXPECT_NE(0, bind_device("textlcd", panel.device));
	EXPECT_CONTAINS(text(": %s\n", message), kernel_log(panel.device));
	EXPECT_NE(0, access("/dev/lcd", F_OK));
}

#define NO_BACKPACK "no answer at 0x27; a backpack is usually at 0x27 or 0x3f"
CHECKS(a_missing_backpack_is_named, is_missed, "pcf", NO_BACKPACK)
CHECKS(a_missing_port_is_named, is_missed, "port", NO_BACKPACK)
CHECKS(a_missing_controller_is_named, is_missed, "st7032", "no answer at 0x3e")

static void comes_back(METADATA, const char *board)
{
	const char *log;

	attach(board);
	send("\033[LG1" HEART ";\1kept" TEXTLCD_BACKLIGHT_OFF);
	fault("disconnect");
	EXPECT_EQ(-1, write(panel.fd, "\nnew", 4));
	EXPECT_EQ(EIO, errno);
	EXPECT_CONTAINS("new", readout());
	sleep_ms(5000);

	fault("reconnect");
	sleep_ms(1500);
	EXPECT_GLASS("\\x01kept|new");
	EXPECT_STREQ(HEART, cell(0, 0));
	EXPECT_EQ(0, sim("light"));
	log = kernel_log(panel.device);
	EXPECT_EQ(log, strstr(log, "no answer at 0x"));
	EXPECT_STREQ("\nthe panel answers again\n", strchr(log, '\n'));
}

CHECKS(a_backpack_comes_back_by_itself, comes_back, "pcf")
CHECKS(a_readable_backpack_comes_back_by_itself, comes_back, "readable_pcf")
CHECKS(an_aip31068l_comes_back_by_itself, comes_back, "aip")
CHECKS(an_st7032_comes_back_by_itself, comes_back, "st7032")

static void survives_a_cut(METADATA, const char *board)
{
	attach(board);
	for (int bytes = 0; bytes < 24; bytes++) {
		const char *rows = rows_of('a' + bytes);

		fault("i2c-cut %d", bytes);
		sendf("\f%s", rows);
		ASSERT_STREQ(rows, sim_read("glass"));
		forgive_the_fault();
	}
	fault("i2c-cut 1000");
}

CHECKS(a_backpack_survives_a_message_cut_anywhere, survives_a_cut, "pcf")
CHECKS(an_aip31068l_survives_a_message_cut_anywhere, survives_a_cut, "aip")
CHECKS(an_st7032_survives_a_message_cut_anywhere, survives_a_cut, "st7032")

TEST_HARNESS_MAIN
