// SPDX-License-Identifier: GPL-2.0
/* Everything at once, for the debug kernel's checkers to watch */

#include "users.h"

#define BOARD		"readable_4"
#define ROUNDS		40
#define SIGNAL_MS	7

static void read_screen(unsigned int *seed)
{
	int fd = open(TEXTLCD_DEVICE, O_RDONLY);
	char screen[100] = {};

	usleep(random_below(seed, 5000));
	if (succeeded(fd < 0) && succeeded(read(fd, screen, sizeof(screen) - 1) < 0)) {
		if (*screen != 'L' && strspn(screen, text("%c\n", *screen)) != 84)
			die("torn: %s", screen);
		count(&shared->reads);
	}
	close(fd);
}

static void change_setting(unsigned int *seed)
{
	static const char *const settings[][2] = {
		{ "cursor", "both" }, { "cursor", "off" }, { "backlight", "0" },
		{ "backlight", "9" },
		{ "refresh_ms", "100" }, { "refresh_ms", "0" }, { "glyph2", "1 2 3 4 5 6 7 8" },
		{ "glyph2", "\n" }, { "charset", "a02" }, { "shutdown_message", "bye" },
	};
	const char *const *setting = settings[random_below(seed, ARRAY_SIZE(settings))];

	write_setting(setting[0], setting[1]);
}

/* Unloading is refused while a file is open, so in the end the users must give way. */
static void reload_module(void)
{
	for (int tries = 0; shell("rmmod textlcd"), shell_status; tries++) {
		if (tries == 100)
			die("the module is never free");
		shared->paused = tries > 1;
		sleep_ms(100);
	}
	shared->paused = false;
	if (*shell("insmod /modules/textlcd.ko"))
		die("cannot load the module again");
}

static void begin(void)
{
	prepare_users();
	power_up(BOARD);
	probe();
}

static void disturb_users(METADATA)
{
	unsigned int seed = 1;

	for (int round = 0; round < ROUNDS; round++) {
		sleep_ms(20 + random_below(&seed, 100));
		if (round % 4 == 0) {
			suspend_and_resume();
			continue;
		}
		if (round % 8 == 1)
			reload_module();
		else
			unprobe();
		probe();
	}

	stop_users(_metadata);
	EXPECT_LT(ROUNDS, shared->writes);
	EXPECT_LT(ROUNDS / 2, shared->refusals);

	set_attribute("refresh_ms", "0");
	dismiss_alerts();
	panel.fd = open_lcd(O_WRONLY);
	sendf("%s", frame_of('z'));
	EXPECT_STREQ(frame_of('z') + strlen(TEXTLCD_HOME), sim_read("glass"));
}

LCD_TEST(users_against_unbind_suspend_signals_and_unload)
{
	begin();
	spawn(write_blocking, 1, SIGNAL_MS);
	spawn(write_blocking, 2, SIGNAL_MS);
	spawn(write_non_blocking, 3, SIGNAL_MS);
	spawn(read_screen, 4, SIGNAL_MS);
	spawn(change_setting, 5, SIGNAL_MS);
	disturb_users(_metadata);
	EXPECT_LT(ROUNDS / 2, shared->reads);
	EXPECT_LT(ROUNDS / 2, shared->settings);
}

LCD_TEST(half_written_rows_and_frames_against_the_same)
{
	begin();
	spawn(write_rows, 1, SIGNAL_MS);
	spawn(write_rows_and_be_killed, 2, SIGNAL_MS);
	spawn(write_pieces, 3, SIGNAL_MS);
	disturb_users(_metadata);
}

LCD_TEST(alerts_and_the_idle_screen_against_the_same)
{
	begin();
	spawn(write_screens, 1, SIGNAL_MS);
	spawn(write_screens, 2, SIGNAL_MS);
	spawn(write_pieces, 3, SIGNAL_MS);
	spawn(change_setting, 4, SIGNAL_MS);
	disturb_users(_metadata);
}

LCD_TEST(an_overlay_comes_and_goes_under_an_open_file)
{
	for (int round = 0; round < 3; round++) {
		ASSERT_STREQ("", shell("insmod /modules/overlay-loader.ko"));
		attach("overlaid");
		send("here" TEXTLCD_BACKLIGHT_FLASH);
		EXPECT_GLASS("here");
		EXPECT_STREQ("", all_violations());

		ASSERT_STREQ("", shell("rmmod overlay_loader"));
		EXPECT_NE(0, access("/sys/bus/platform/devices/overlaid", F_OK));
		EXPECT_EQ(-1, write(panel.fd, "x", 1));
		EXPECT_EQ(ENODEV, errno);
		sleep_ms(5000);
		close(panel.fd);
	}
	EXPECT_STREQ("", shell("dmesg | grep 'OF: ERROR'"));
}

TEST_HARNESS_MAIN
