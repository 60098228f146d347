// SPDX-License-Identifier: GPL-2.0
/* The supply, V0, suspend and resume */

#include "lib/scene.h"

LCD_TEST(the_supply_is_on_only_while_the_driver_is_bound)
{
	attach_with_dimmer("full");
	send("\xff");
	EXPECT_EQ(1, sim("powered"));
	unprobe();
	EXPECT_EQ(0, sim("powered"));
	EXPECT_EQ(0, sim("levels"));
	EXPECT_EQ(0, sim("dimmer"));
	EXPECT_EQ(-1, sim("v0"));
}

LCD_TEST(unbind_leaves_no_stale_text)
{
	attach("dac");
	send("21 C");
	unprobe();
	EXPECT_GLASS("");
	EXPECT_EQ(0, sim("levels"));
}

/* At 0 V, every dot would go black. */
static void stays_faint(METADATA, const char *board, int faintest)
{
	attach(board);
	set_attribute("contrast", "90");
	unprobe();
	EXPECT_EQ(faintest, sim("v0"));
	EXPECT_STREQ("", shell("grep -w enabled /sys/kernel/debug/pwm"));

	probe();
	reset_counters();
	suspend_and_resume();
	EXPECT_EQ(0, sim("v0_drops"));
}

CHECKS(a_pwm_stays_faint_on_a_panel_that_keeps_its_power, stays_faint, "pwm", 10000)
CHECKS(a_dac_stays_faint_on_a_panel_that_keeps_its_power, stays_faint, "dac", 4000)

LCD_TEST(a_supply_that_stays_on_leaves_the_panel_faint)
{
	attach("always_on");
	unprobe();
	EXPECT_EQ(1, sim("powered"));
	EXPECT_EQ(10000, sim("v0"));
}

LCD_TEST(resume_restores_everything_after_a_power_cut)
{
	attach_with_dimmer("full");
	set_attribute("contrast", "75");
	set_attribute("backlight", "40");
	send("\033[LG4" HEART ";one\n\4two\033[LB\033[LR");
	reset_counters();

	suspend_and_resume();
	EXPECT_EQ(1, sim("power_ups"));
	EXPECT_GLASS(" one| \\x04two");
	EXPECT_STREQ(HEART, cell(1, 1));
	EXPECT_STREQ("blink 5 1", cursor());
	EXPECT_EQ(1000, sim("v0"));
	EXPECT_EQ(4000, sim("dimmer"));
	send("!");
	EXPECT_GLASS(" one| \\x04two!");
}

LCD_TEST(a_supply_that_fails_fails_the_probe)
{
	power_up("full");
	ASSERT_EQ(0, bind_device("pwm-backlight", "full_light"));
	fault("analog-error 1");
	EXPECT_EQ(EIO, bind_device("textlcd", "full"));
	EXPECT_CONTAINS("vdd-supply: cannot switch it on", kernel_log("full"));
	EXPECT_EQ(0, sim("levels"));
}

LCD_TEST(a_supply_that_fails_at_resume_is_tried_again)
{
	attach_with_dimmer("full");
	send("text");
	fault("analog-error 1");
	suspend_and_resume();
	EXPECT_EQ(0, sim("powered"));
	EXPECT_EQ(EIO, try_attribute("row1", "more"));
	fault("analog-error 0");
	sleep_ms(1200);
	EXPECT_GLASS("text|more");
}

LCD_TEST(a_contrast_that_fails_is_eio_and_is_made_up_for)
{
	attach("dac");
	fault("analog-error 1");
	EXPECT_EQ(EIO, try_attribute("contrast", "100"));
	fault("analog-error 0");
	sleep_ms(10000);
	EXPECT_EQ(0, sim("v0"));
}

LCD_TEST(a_contrast_that_fails_holds_up_no_repair)
{
	attach("dac");
	send("text");
	fault("analog-error 1");
	EXPECT_EQ(EIO, try_attribute("contrast", "100"));
	fault("ddram 0 0 1");
	sleep_ms(10000);
	EXPECT_GLASS("text");
}

LCD_TEST(repair_restores_a_converter_that_browned_out)
{
	attach("dac");
	fault("board-brown-out");
	EXPECT_EQ(5000, sim("v0"));
	await_repair();
	EXPECT_EQ(2000, sim("v0"));
	forgive_the_fault();
}

LCD_TEST(writing_the_same_contrast_sends_it_again)
{
	attach("dac");
	fault("board-brown-out");
	set_attribute("contrast", attribute("contrast"));
	EXPECT_EQ(2000, sim("v0"));
	await_repair();
	forgive_the_fault();
}

static void restores_its_expander(METADATA, const char *board)
{
	attach(board);
	send("one\ntwo" TEXTLCD_BACKLIGHT_OFF);
	fault("board-brown-out");
	await_repair();
	EXPECT_GLASS("one|two");
	EXPECT_EQ(0, sim("light"));
	/* The expander's driver restores every pin in one write, E among them. */
	EXPECT_EQ(NULL, strstr(violations(), "contention"));
	forgive();
	send("!");
	EXPECT_GLASS("one|two!");
}

CHECKS(repair_restores_a_pca9554s_directions, restores_its_expander, "pca9554")
CHECKS(repair_restores_a_pcf8574, restores_its_expander, "backpack")

static void survives_suspend(METADATA, const char *board)
{
	attach(board);
	send("one\ntwo");
	reset_counters();
	suspend_and_resume();
	EXPECT_LE(1, sim("display_offs"));
	EXPECT_EQ(2, sim("light_changes"));
	EXPECT_GLASS("one|two");
}

CHECKS(a_panel_that_keeps_its_power_is_dark_in_suspend, survives_suspend, "p40x4_8")
CHECKS(a_backpack_survives_suspend, survives_suspend, "backpack")

TEST_HARNESS_MAIN
