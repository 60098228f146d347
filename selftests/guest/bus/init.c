// SPDX-License-Identifier: GPL-2.0
/* Initialisation succeeds from cold, and from whatever a previous owner left. */

#include <sys/utsname.h>

#include "lib/harness.h"

LCD_TEST(the_banner_shows_until_the_first_open_for_writing)
{
	struct utsname system;
	char banner[17];

	uname(&system);
	strcpy(banner, text("%.16s", text("Linux-%s", system.release)));
	power_up("p16x2_4");
	probe();
	EXPECT_GLASS(banner);
	EXPECT_STREQ("", cursor());
	EXPECT_EQ(1, sim("light"));

	close(open_lcd(O_RDONLY));
	EXPECT_GLASS(banner);
	panel.fd = open_lcd(O_WRONLY);
	EXPECT_GLASS("");
	send("kept");
	close(open_lcd(O_WRONLY));
	EXPECT_GLASS("kept");
}

LCD_TEST(a_position_set_before_the_first_open_holds)
{
	power_up("p16x2_4");
	probe();
	set_attribute("cursor_position", "3 1");
	panel.fd = open_lcd(O_WRONLY);
	send("hi");
	EXPECT_GLASS("|   hi");
}

static void probe_and_check(METADATA, const char *state)
{
	const char *seen;

	probe();
	panel.fd = open_lcd(O_WRONLY);
	send("warm\nstart");
	ASSERT_STREQ("warm|start", glass())
		TH_LOG("after %s", state);
	EXPECT_STREQ("", cursor());

	/* Completing half of a Set Address may itself make an invalid one. */
	seen = violations();
	if (strcmp(seen, "invalid-address") || !strstr(state, "nibble"))
		ASSERT_STREQ("", seen)
			TH_LOG("after %s", state);
	close(panel.fd);
	unprobe();
	forgive();
}

static void starts_from_a_pending_nibble(METADATA, const char *board)
{
	char state[32];

	attach(board);
	unprobe();
	for (int i = 0; i < 32; i++) {
		sprintf(state, "nibble 0 %d %d", i % 16, i / 16);
		sleep_ms(1);
		fault("%s", state);
		probe_and_check(_metadata, state);
	}
}

CHECKS(any_pending_nibble_on_4_bits, starts_from_a_pending_nibble, "p16x2_4")
CHECKS(any_pending_nibble_on_8_bits, starts_from_a_pending_nibble, "p16x2_8")
CHECKS(any_pending_nibble_on_a_ws0010, starts_from_a_pending_nibble, "oled_4")
CHECKS(any_pending_nibble_on_a_ws0010_on_8_bits, starts_from_a_pending_nibble, "oled_8")

static void starts_from_odd_modes(METADATA, const char *board)
{
	/* Bus widths, lines and fonts; a shift; entry modes; a cursor; CGRAM; a Clear under way */
	static const int instructions[] = {
		0x30, 0x34, 0x20, 0x2c, 0x18, 0x05, 0x07, 0x0f, 0x48, 0x01
	};

	attach(board);
	unprobe();
	for (size_t i = 0; i < ARRAY_SIZE(instructions); i++) {
		sleep_ms(1);
		fault("instruction 0 %d", instructions[i]);
		probe_and_check(_metadata, text("instruction %#x", instructions[i]));
	}
}

CHECKS(any_mode_on_4_bits, starts_from_odd_modes, "p16x2_4")
CHECKS(any_mode_on_8_bits, starts_from_odd_modes, "p16x2_8")

LCD_TEST(a_clone_whose_clear_keeps_the_address_starts_at_home)
{
	power_up("p20x4_4");
	sim_write("profile", "clone");
	probe();
	panel.fd = open_lcd(O_WRONLY);
	send("\n\n   far" TEXTLCD_REINITIALISE "home");
	EXPECT_GLASS("home");

	sendf("\f%020d\n%020d\n%020d\n%019d", 1, 2, 3, 4);
	reset_counters();
	send("\f");
	fsync(panel.fd);
	EXPECT_EQ(1, sim("clears"));
	send("home");
	EXPECT_GLASS("home");
}

LCD_TEST(a_ws0010_gets_the_japanese_font)
{
	attach("oled_4");
	EXPECT_EQ(0, sim("oled_font0"));
}

TEST_HARNESS_MAIN
