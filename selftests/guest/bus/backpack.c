// SPDX-License-Identifier: GPL-2.0
/* A PCF8574 backpack, driven directly */

#include <sys/wait.h>

#include "lib/scene.h"

PANEL_SHOWS(the_usual_pin_map, "pcf", "one\ntwo\nthree\nfour", "one|two|three|four")
PANEL_SHOWS(the_other_pin_map, "alt_pcf", "one\ntwo\nthree\nfour", "one|two|three|four")
PANEL_SHOWS(a_second_enable, "pcf_40x4", "one\ntwo\nthree\nfour", "one|two|three|four")
PANEL_SHOWS(a_split_row, "split_pcf", "0123456789abcdef", "0123456789abcdef")
PANEL_SHOWS(a_ws0010_behind_it, "oled_pcf", "one\ntwo", "one|two")
PANEL_SHOWS(a_node_that_is_not_on_the_bus, "port", "one\ntwo", "one|two")
PANEL_SHOWS(gpios_in_its_place_with_no_rw, "blanked_rw", "one\ntwo", "one|two")

LCD_TEST(a_map_with_no_light_reads_back_in_its_own_order)
{
	attach("unlit_pcf");
	send("one\ntwo");
	EXPECT_NE(0, access(attribute_path("backlight"), F_OK));
	await_repair();
	EXPECT_LE(80, sim("data_reads"));
	EXPECT_STREQ("0", attribute("repairs"));
	EXPECT_GLASS("one|two");
}

LCD_TEST(bus_times_stretch)
{
	power_up("stretched_pcf");
	sim_write("stretch_percent", "50000");
	probe();
	EXPECT_EQ('L', *glass());
}

LCD_TEST(a_character_takes_four_bytes_and_a_change_of_rs_one)
{
	attach("pcf");
	sendf("%s", frame_of('a'));
	reset_counters();
	sendf("%s", frame_of('b'));
	EXPECT_EQ(80 * 4, sim("i2c_bytes"));
	EXPECT_EQ(8, sim("i2c_transfers"));

	reset_counters();
	send("\033[2;2Hx");
	EXPECT_EQ(2 * 5, sim("i2c_bytes"));
	EXPECT_EQ(1, sim("i2c_transfers"));
}

static void clears_for(METADATA, const char *board, int cells, const char *next, int clears)
{
	attach(board);
	sendf("%.*s", cells, "abcdefghijklmnopqrst");
	reset_counters();
	sendf("\f%s", next);
	fsync(panel.fd);
	EXPECT_EQ(clears, sim("clears"));
	EXPECT_GLASS(next);
}

/* Clear takes as long as twelve characters at 100 kHz, and as forty on GPIOs. */
CHECKS(a_short_word_is_overwritten, clears_for, "pcf", 8, "", 0)
CHECKS(a_row_is_cleared, clears_for, "pcf", 20, "", 1)
CHECKS(a_row_is_cleared_for_a_short_word, clears_for, "pcf", 20, "Hi", 1)
CHECKS(a_character_that_stays_does_not_blink, clears_for, "pcf", 20, "a", 0)
CHECKS(on_gpios_a_row_is_overwritten, clears_for, "p20x4_4", 20, "", 0)

static void keeps_its_light(METADATA, const char *board)
{
	attach(board);
	EXPECT_EQ(1, sim("light"));
	for (int on = 0; on <= 1; on++) {
		set_attribute("backlight", on ? "100" : "0");
		reset_counters();
		send("\ftext");
		await_repair();
		EXPECT_EQ(0, sim("light_changes"));

		fault("board-brown-out");
		await_repair();
		EXPECT_EQ(on, sim("light"));
		EXPECT_GLASS("text");
		forgive_the_fault();

		suspend_and_resume();
		EXPECT_EQ(on, sim("light"));
		EXPECT_GLASS("text");
	}
	unprobe();
	EXPECT_EQ(0, sim("light"));
	EXPECT_GLASS("");
}

CHECKS(an_active_high_light_keeps_its_state, keeps_its_light, "pcf")
CHECKS(an_active_low_light_keeps_its_state, keeps_its_light, "alt_pcf")
CHECKS(a_ports_light_keeps_its_state, keeps_its_light, "port")

LCD_TEST(a_panel_goes_with_its_port_and_waits_for_it)
{
	attach("port");
	unbind_all("textlcd-port");
	EXPECT_EQ(-1, write(panel.fd, "x", 1));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_NE(0, bind_device("textlcd", "port"));
	EXPECT_STREQ("", kernel_log("port"));
}

/* The slow clock holds the probe between finding the port and linking to it. */
LCD_TEST(a_panel_does_not_bind_to_a_port_that_goes_during_its_probe)
{
	pid_t prober;

	power_up("asked_port");
	sim_write("i2c_hz", "1000");
	prober = fork();
	if (!prober)
		_exit(bind_device("textlcd", panel.device));
	while (!sim("i2c_transfers"))
		sleep_ms(1);
	unbind_all("textlcd-port");
	waitpid(prober, NULL, 0);
	EXPECT_NE(0, access(TEXTLCD_DEVICE, F_OK));
}

LCD_TEST(a_panel_comes_back_with_its_i2c_bus)
{
	attach("port");
	ASSERT_EQ(0, unbind_device("hd44780-sim", "port_sim"));
	EXPECT_NE(0, access(TEXTLCD_DEVICE, F_OK));

	shell("echo 1 >/sys/bus/platform/drivers_autoprobe");
	EXPECT_EQ(0, bind_device("hd44780-sim", "port_sim"));
	sleep_ms(1000);
	shell("echo 0 >/sys/bus/platform/drivers_autoprobe; echo back >/dev/textlcd/row0");
	EXPECT_GLASS("back");
}

TEST_HARNESS_MAIN
