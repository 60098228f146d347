// SPDX-License-Identifier: GPL-2.0
/* Repair is on time, invisible on a healthy panel, and counted only where it was needed. */

#include <signal.h>
#include <sys/wait.h>

#include "lib/scene.h"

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
	EXPECT_LE(cells(), sim(readable ? "data_reads" : "ddram_writes"));
	if (readable) {
		EXPECT_EQ(0, sim("ddram_writes") + sim("cgram_writes"));
		EXPECT_STREQ("0", attribute("repairs"));
	}
}

ON_EVERY_BUS(a_healthy_panel_sees_nothing, is_invisible)
CHECKS(a_healthy_plate_sees_nothing, is_invisible, "adafruit_plate")
CHECKS(a_healthy_us2066_sees_nothing, is_invisible, "us2066_2004")
CHECKS(a_healthy_ws0010_sees_nothing, is_invisible, "oled_4")
CHECKS(a_healthy_readable_ws0010_sees_nothing, is_invisible, "readable_oled")

/* One repair, which has to fight a busy program for the CPU at each wake-up */
static void repair_under_load(void)
{
	pid_t spinner;

	reset_counters();
	set_attribute("refresh_ms", "100");
	spinner = fork();
	if (!spinner)
		for (;;)
			getppid();
	while (!sim("instructions"))
		sleep_ms(1);
	set_attribute("refresh_ms", "0");
	/* Returns once the repair is over. */
	fsync(panel.fd);
	kill(spinner, SIGKILL);
	waitpid(spinner, NULL, 0);
}

static void keeps_its_modes(METADATA, const char *board)
{
	bool resynchronises_by_nibbles = !strstr(board, "readable") && !strstr(board, "_8");

	attach_with_text(board);
	repair_under_load();
	EXPECT_LE(80, sim("ddram_writes") + sim("data_reads"));
	EXPECT_EQ(0, sim("line_changes"));
	EXPECT_EQ(0, sim("display_changes"));
	/* DB2 floats high and sets F, which means nothing with two lines. */
	EXPECT_EQ(resynchronises_by_nibbles ? 2 * chips() : 0, sim("font_changes"));
}

ON_EVERY_BUS(a_loaded_repair_never_leaves_two_line_mode, keeps_its_modes)

LCD_TEST(with_db0_to_3_tied_low_a_repair_passes_through_one_line_mode)
{
	attach("tied_low");
	send("one\ntwo");
	repair_under_load();
	EXPECT_EQ(2, sim("line_changes"));
	EXPECT_GLASS("one|two");
}

static void recovers_from_any_phase(METADATA, const char *board)
{
	char before[4096];

	attach_with_text(board);
	strcpy(before, appearance());
	/* 8-bit mode, and then each pending nibble of an instruction and of data */
	for (int i = -1; i < 32; i++) {
		if (i < 0)
			fault("instruction 0 0x30");
		else
			fault("nibble 0 %d %d", i % 16, i / 16);
		await_repair();
		ASSERT_STREQ(before, appearance())
			TH_LOG("in case %d", i);
		forgive_the_fault();
	}
}

CHECKS(any_phase_is_mended_on_4_bits, recovers_from_any_phase, "p20x4_4")
CHECKS(any_phase_is_mended_on_a_backpack, recovers_from_any_phase, "backpack")
CHECKS(any_phase_is_mended_with_db0_to_3_tied_low, recovers_from_any_phase, "tied_low")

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
		/* A repair under way darkens a WS0010's second line for an instant. */
		if (strstr(board, "oled") && strcmp(before, sim_read("cells")))
			usleep(1000);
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

LCD_TEST(a_backpack_reads_its_text_back_once_and_then_writes_it_again)
{
	attach("readable_pcf");
	send("text");
	await_repair();

	fault("ddram 0 0 1");
	reset_counters();
	await_repair();
	EXPECT_GLASS("text");
	EXPECT_GT(60, sim("i2c_transfers"));
	EXPECT_STREQ("0", attribute("repairs"));

	/* Lost power is still counted, and so is a fault in new text. */
	fault("brown-out");
	await_repair();
	await_repair();
	EXPECT_STREQ("1", attribute("repairs"));
	forgive_the_fault();
	send("!");
	fault("ddram 0 4 1");
	await_repair();
	EXPECT_GLASS("text!");
	EXPECT_STREQ("2", attribute("repairs"));
}

LCD_TEST(what_does_not_show_is_left_until_it_does)
{
	attach("p16x2_4");
	send("\033[LG2" HEART ";text");
	fault("ddram 0 16 0x40");
	fault("cgram 0 17 0x1f");
	reset_counters();
	await_repair();
	EXPECT_EQ(32, sim("ddram_writes"));
	EXPECT_EQ(0, sim("cgram_writes"));

	send("\2");
	EXPECT_STREQ(HEART, cell(4, 0));
	send(TEXTLCD_SHIFT_LEFT);
	EXPECT_GLASS("ext\\x02");
}

/* The sweep has begun, or else the write would be waiting for nothing. */
static void lets_a_writer_in(METADATA, const char *board, const char *counter)
{
	attach(board);
	sendf("%s" TEXTLCD_HOME TEXTLCD_CURSOR_ON, frame_of('a'));
	set_attribute("refresh_ms", "0");
	reset_counters();
	set_attribute("refresh_ms", "10000");
	sleep_ms(7000);
	while (sim(counter) < 2)
		usleep(4000);

	send("b");
	EXPECT_GT(45, sim(counter));
	set_attribute("refresh_ms", "0");
	EXPECT_LE(80, sim(counter));
	EXPECT_EQ(1, sim("cell_changes"));
	EXPECT_STREQ("underline 1 0", cursor());
}

CHECKS(a_writer_gets_in_amid_a_repair, lets_a_writer_in, "pcf", "ddram_writes")
CHECKS(a_writer_gets_in_amid_reading_back, lets_a_writer_in, "readable_pcf", "data_reads")

/* The cell is one that the writer never changes, and is the last to be swept. */
static void is_not_starved(METADATA, const char *board)
{
	pid_t writer;

	attach(board);
	send("\033[4;20H*");
	set_attribute("refresh_ms", "1000");
	writer = fork();
	for (int i = 0; !writer; i++)
		sendf(TEXTLCD_HOME "%.62s", frame_of('a' + i % 2) + strlen(TEXTLCD_HOME));
	for (int phase = 0; phase < 4; phase++) {
		sleep_ms(250 * phase);
		fault("ddram 0 0x67 1");
		sleep_ms(1000);
		EXPECT_STREQ("2a", cell(19, 3));
	}
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
}

CHECKS(a_writer_that_never_rests_does_not_make_repair_late, is_not_starved, "pcf")

LCD_TEST(a_display_that_is_off_stays_off)
{
	attach("p16x2_4");
	send("secret" TEXTLCD_DISPLAY_OFF);
	fault("instruction 0 0x0c");
	await_repair();
	EXPECT_GLASS("");
}

LCD_TEST(setting_the_period_again_and_again_does_not_put_the_repair_off)
{
	attach("p20x4_4");
	send("text");
	fault("ddram 0 0 1");
	for (int i = 0; i < 2; i++) {
		set_attribute("refresh_ms", "10000");
		sleep_ms(5000);
	}
	EXPECT_GLASS("text");
}

TEST_HARNESS_MAIN
