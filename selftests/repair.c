// SPDX-License-Identifier: GPL-2.0
/* Repair is on time, invisible on a healthy panel, and counted only where it was needed. */

#include "lib/scene.h"

#define HEART "000a1f1f0e040000"

static void attach_with_text(const char *board)
{
	attach(board);
	set_attribute("charset", "a00");
	send("\033[LG7" HEART ";one\7\nłwo\nthree\nfour");
}

static void is_invisible(METADATA, const char *board)
{
	static const char *const noticeable[] = {
		"clears", "display_offs", "cell_changes", "shift_changes", "cursor_moves",
		"visible_redefinitions", "light_changes",
	};
	bool readable = strstr(board, "readable");
	char before[4096];

	attach_with_text(board);
	send(TEXTLCD_CURSOR_ON TEXTLCD_BLINK_ON);
	strcpy(before, appearance());
	reset_counters();
	await_repair();

	EXPECT_STREQ(before, appearance());
	for (size_t i = 0; i < ARRAY_SIZE(noticeable); i++) {
		EXPECT_EQ(0, sim(noticeable[i]))
			TH_LOG("%s", noticeable[i]);
	}
	EXPECT_LE(80, sim(readable ? "data_reads" : "ddram_writes"));
	if (readable) {
		EXPECT_EQ(0, sim("ddram_writes") + sim("cgram_writes"));
		EXPECT_STREQ("0", attribute("repairs"));
	}
}

ON_EVERY_BUS(a_healthy_panel_sees_nothing, is_invisible)
CHECKS(a_healthy_ws0010_sees_nothing, is_invisible, "oled_4")
CHECKS(a_healthy_readable_ws0010_sees_nothing, is_invisible, "readable_oled")

/* A brown-out is the worst case, since it also spoils a repair that comes too soon. */
static void is_on_time(METADATA, const char *board, int refresh_ms)
{
	char before[4096];

	attach_with_text(board);
	strcpy(before, sim_read("cells"));
	set_attribute("refresh_ms", text("%d", refresh_ms));
	for (int phase = 0; phase < 16; phase++) {
		sleep_ms(refresh_ms * phase / 16);
		fault("brown-out");
		sleep_ms(refresh_ms);
		/* A repair under way darkens the second line for an instant. */
		if (strcmp(before, sim_read("cells")))
			usleep(strstr(board, "backpack") ? 3000 : 1000);
		ASSERT_STREQ(before, sim_read("cells"))
			TH_LOG("in phase %d", phase);
	}
	set_attribute("refresh_ms", "0");
	fsync(panel.fd);
	forgive_the_fault();
}

CHECKS(repair_keeps_to_the_shortest_period, is_on_time, "p20x4_4", 100)
CHECKS(reading_back_keeps_to_the_shortest_period, is_on_time, "readable_4", 100)
CHECKS(repair_keeps_to_the_default_period, is_on_time, "p40x4_8", 10000)
CHECKS(a_backpack_keeps_to_a_second, is_on_time, "readable_backpack", 1000)
CHECKS(a_ws0010_keeps_to_a_second, is_on_time, "oled_4", 1000)

LCD_TEST(repair_is_on_from_the_start)
{
	attach("p16x2_4");
	send("text");
	fault("ddram 0 0 1");
	EXPECT_GLASS("uext");
	sleep_ms(10000);
	EXPECT_GLASS("text");
}

LCD_TEST(a_refresh_of_0_never_repairs)
{
	attach("readable_4");
	set_attribute("refresh_ms", "0");
	reset_counters();
	sleep_ms(60000);
	EXPECT_EQ(0, sim("gpio_calls"));
	set_attribute("refresh_ms", "4294967295");
	EXPECT_STREQ("4294967295", attribute("refresh_ms"));
	sleep_ms(60000);
	EXPECT_EQ(0, sim("gpio_calls"));
}

LCD_TEST(each_fault_that_is_read_back_counts_once)
{
	static const char *const faults[] = {
		"ddram 0 0x67 0x80", "cgram 0 63 0x01", "brown-out", "nibble 0 8 0",
		/* One line, which only the address counter gives away */
		"instruction 0 0x20",
	};

	attach("readable_4");
	send("\033[LG7" HEART ";");
	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		fault("%s", faults[i]);
		await_repair();
		await_repair();
		EXPECT_EQ(i + 1, atoi(attribute("repairs")));
	}
	EXPECT_STREQ("", kernel_log("readable_4"));
	forgive_the_fault();
}

LCD_TEST(a_display_that_is_off_stays_off)
{
	attach("p16x2_4");
	send("secret" TEXTLCD_DISPLAY_OFF);
	fault("instruction 0 0x0c");
	await_repair();
	EXPECT_GLASS("");
}

TEST_HARNESS_MAIN
