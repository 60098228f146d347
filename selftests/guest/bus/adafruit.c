// SPDX-License-Identifier: GPL-2.0
/* Adafruit's backpack and plate, driven directly */

#include <linux/input.h>

#include "lib/scene.h"

PANEL_SHOWS(the_backpack, "adafruit_2004", "one\ntwo\nthree\nfour", "one|two|three|four")
PANEL_SHOWS(the_plate, "adafruit_plate", "one\ntwo", "one|two")

LCD_TEST(a_message_costs_one_byte_more_than_to_a_pcf8574)
{
	attach("adafruit_2004");
	sendf("%s", frame_of('a'));
	reset_counters();
	sendf("%s", frame_of('b'));
	EXPECT_EQ(8, sim("i2c_transfers"));
	EXPECT_EQ(80 * 4 + 8, sim("i2c_bytes"));
	EXPECT_GT(4000000, sim("i2c_longest_ns"));
}

static void keeps_its_one_light(METADATA, const char *board)
{
	attach(board);
	send("text");
	EXPECT_EQ(1, sim("light"));
	for (int on = 0; on <= 1; on++) {
		set_attribute("backlight", on ? "100" : "0");
		EXPECT_EQ(on, sim("light"));
		fault("board-brown-out");
		await_repair();
		suspend_and_resume();
		EXPECT_EQ(on, sim("light"));
		EXPECT_GLASS("text");
	}
	unprobe();
	EXPECT_EQ(0, sim("light"));
}

CHECKS(the_backpacks_light, keeps_its_one_light, "adafruit_1602")
CHECKS(a_clones_light, keeps_its_one_light, "adafruit_plate_clone")

LCD_TEST(the_plates_colours_only_switch)
{
	static const char *const colors[][2] = {
		{ "ff0000", "ff0000" }, { "00FF00", "00ff00" }, { "000040", "0000ff" },
		{ "ff8000", "ffff00" }, { "ff20c0", "ff00ff" }, { "000000", "000000" },
	};

	attach("adafruit_plate");
	EXPECT_STREQ("ffffff", color());
	for (size_t i = 0; i < ARRAY_SIZE(colors); i++) {
		set_attribute("backlight_color", colors[i][0]);
		EXPECT_STREQ(colors[i][1], attribute("backlight_color"));
		send("x");
		EXPECT_STREQ(colors[i][1], color());
	}
	EXPECT_GLASS("xxxxxx");
}

/* Streamed into a chip that was reset, a frame goes to every register in turn. */
static void survives_a_spray(METADATA, const char *board)
{
	attach(board);
	for (int length = 1; length <= 16; length++) {
		const char *row = text("%.*s", length, "ponmlkjihgfedcba" + 16 - length);

		send("\f-");
		fault("board-brown-out");
		sendf("\r%s", row);
		await_repair();
		ASSERT_STREQ(text("%.*s", length, "ponmlkjihgfedcba" + 16 - length), glass());
		ASSERT_EQ(1, sim("light"));
	}
	forgive();
}

CHECKS(the_backpack_survives_a_spray, survives_a_spray, "adafruit_1602")
CHECKS(the_plate_survives_a_spray, survives_a_spray, "adafruit_plate")

static int open_buttons(void)
{
	const char *name = shell("cd %s/devices/%s/input/input*; echo event*",
				 bus_of(panel.device), panel.device);
	int fd = open(text("/dev/input/%s", name), O_RDONLY | O_NONBLOCK);

	if (fd < 0)
		die("/dev/input/%s: %m", name);
	return fd;
}

/* After pressing just @mask for a while: each key's code, and + or - for down or up */
static const char *events(int fd, int mask)
{
	char *list = new_string();
	struct input_event event;

	fault("press %d", mask);
	sleep_ms(60);
	while (read(fd, &event, sizeof(event)) > 0)
		if (event.type == EV_KEY)
			sprintf(list + strlen(list), "%d%c", event.code, event.value ? '+' : '-');
	return list;
}

LCD_TEST(each_button_is_a_key)
{
	static const int keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	int fd;

	attach("adafruit_plate");
	fd = open_buttons();
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++) {
		EXPECT_STREQ(text("%d+", keys[i]), events(fd, 1 << i));
		send("x");
		EXPECT_STREQ(text("%d-", keys[i]), events(fd, 0));
	}
	EXPECT_GLASS("xxxxx");
}

LCD_TEST(buttons_are_polled_only_while_they_are_open)
{
	int fd;

	attach("adafruit_plate");
	set_attribute("refresh_ms", "0");
	fd = open_buttons();
	reset_counters();
	sleep_ms(1000);
	EXPECT_LT(20, sim("i2c_reads"));
	close(fd);
	reset_counters();
	sleep_ms(1000);
	EXPECT_EQ(0, sim("i2c_transfers"));
}

LCD_TEST(no_fault_presses_a_button)
{
	int fd;

	attach("adafruit_plate");
	fd = open_buttons();
	send("a");
	fault("board-brown-out");
	send("sprayed");
	await_repair();
	fault("disconnect");
	sleep_ms(1000);
	fault("reconnect");
	await_repair();
	suspend_and_resume();
	EXPECT_STREQ("", events(fd, 0));
	EXPECT_STREQ(text("%d+", KEY_ENTER), events(fd, 1));

	unprobe();
	EXPECT_ERRNO(ENODEV, read(fd, &(struct input_event){}, sizeof(struct input_event)));
	forgive();
}

TEST_HARNESS_MAIN
