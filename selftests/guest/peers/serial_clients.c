// SPDX-License-Identifier: GPL-2.0
/* Debian's LCDd, lcdproc and lcd4linux on lcdctl serial, with the packaged configurations */

#include <linux/uinput.h>

#include "guest/tools/serial.h"

#define FULL	"ff"
#define BLANK	"20"
/* Pieces of LCDd's big digits */
#define STEM	"1818181818181818"
#define BAR	"1b1b1b1b00000000"
#define CORNER	"0303030300000000"

static pid_t bridge, server;

static void start_on(const char *board)
{
	/* A test that failed has left them running. */
	shell("killall -9 LCDd lcdproc lcd4linux");
	attach(board);
	bridge = start_bridge("lcdctl serial " LINK);
}

/* @edits is a sed script for the configuration. */
static void start_lcdd(const char *edits)
{
	shell("ip link set lo up; echo 127.0.0.1 localhost >>/etc/hosts");
	shell("sed '%s' /examples/LCDd.conf >/tmp/LCDd.conf", edits);
	server = start("exec LCDd -s 0 -f -c /tmp/LCDd.conf 2>/tmp/LCDd.log");
	sleep_ms(1000);
}

static FILE *connect_client(void)
{
	FILE *client = popen("nc 127.0.0.1 13666 >/dev/null", "we");

	setbuf(client, NULL);
	fputs("hello\nscreen_add s\n", client);
	return client;
}

static void start_lcd4linux(const char *edits)
{
	shell("mkdir -p /var/lock");
	shell("sed \"%s\" /examples/lcd4linux.conf >/tmp/lcd4linux.conf", edits);
	chmod("/tmp/lcd4linux.conf", 0600);
	server = start("exec lcd4linux -F -f /tmp/lcd4linux.conf >/dev/null");
}

static void end(METADATA)
{
	EXPECT_EQ(0, stop(server))
		TH_LOG("%s", shell("tail -n 5 /tmp/LCDd.log"));
	EXPECT_EQ(0, stop(bridge));
	EXPECT_STREQ("", read_file(ERRORS));
}

static bool is_glyph(int column, int row)
{
	return strlen(cell(column, row)) == 2 * TEXTLCD_GLYPH_ROWS;
}

LCD_TEST(lcdproc_shows_its_cpu_screen)
{
	pid_t client;

	start_on("a00_20x4");
	start_lcdd("s/16x2/20x4/");
	client = start("exec lcdproc -c /dev/null -f C");
	AWAIT(strstr(glass(), "\\xff\\xff CPU ") && strstr(glass(), "%|0%"));
	sleep_ms(100);
	EXPECT_CONTAINS("|Usr ", glass());
	EXPECT_CONTAINS("% Idle ", glass());
	EXPECT_NE(0, sim("light"));

	/* Its bar is of the last few samples, so a short burst of work starts it. */
	for (long long until = now_ns() + 100000000; now_ns() < until;)
		;
	AWAIT(is_glyph(3, 3) || !strcmp(FULL, cell(3, 3)));
	stop(client);
	end(_metadata);
}

LCD_TEST(lcdproc_shows_its_big_clock)
{
	static const char *const ten[4][6] = {
		{ CORNER, STEM, BLANK, "0303030318181818", BAR, "0000000018181818" },
		{ BLANK, STEM, BLANK, STEM, BLANK, STEM },
		{ BLANK, STEM, BLANK, STEM, BLANK, STEM },
		{ CORNER, BAR, BLANK, CORNER, BAR, BLANK },
	};
	pid_t client;

	start_on("a00_20x4");
	start_lcdd("s/16x2/20x4/");
	shell("date -s 10:47:00");
	client = start("exec lcdproc -c /dev/null -f K");
	AWAIT(is_glyph(0, 3) && is_glyph(9, 3));
	sleep_ms(100);
	for (size_t row = 0; row < ARRAY_SIZE(ten); row++)
		for (size_t column = 0; column < ARRAY_SIZE(*ten); column++)
			EXPECT_STREQ(ten[row][column], cell(column, row));
	stop(client);
	end(_metadata);
}

LCD_TEST(lcdd_shows_a_latin1_title_a_bar_and_a_heartbeat)
{
	char heart[32];
	FILE *client;

	start_on("a00");
	start_lcdd("/^GoodBye/d");
	client = connect_client();
	fputs("widget_add s t title\nwidget_set s t {Caf\xe9 5\xb0}\n"
	      "widget_add s b hbar\nwidget_set s b 1 2 13\n", client);
	AWAIT(strstr(glass(), "\\xff\\xff Caf"));
	sleep_ms(100);
	EXPECT_STREQ("02040e111f100e00", cell(6, 0));
	EXPECT_STREQ("df", cell(9, 0));
	EXPECT_STREQ(FULL, cell(1, 1));
	EXPECT_STREQ("1c1c1c1c1c1c1c1c", cell(2, 1));
	EXPECT_STREQ(BLANK, cell(3, 1));

	strcpy(heart, cell(15, 0));
	reset_counters();
	AWAIT(strcmp(heart, cell(15, 0)));
	EXPECT_TRUE(is_glyph(15, 0));
	EXPECT_EQ(0, sim("ddram_writes"));
	end(_metadata);
	pclose(client);
	EXPECT_CONTAINS("Thanks for", glass());
}

LCD_TEST(lcdd_is_silent_on_a_still_screen_until_an_alert_takes_over)
{
	FILE *client;

	start_on("a00");
	set_attribute("refresh_ms", "0");
	start_lcdd("s/^Backlight=on/Backlight=open/");
	client = connect_client();
	fputs("screen_set s -heartbeat off -backlight off -cursor on -cursor_x 3 -cursor_y 2\n"
	      "widget_add s a string\nwidget_set s a 1 1 {All\fis\033[Hwell}\n", client);
	AWAIT_GLASS("All is [Hwell");
	sleep_ms(500);
	EXPECT_STREQ("underline 2 1", cursor());
	EXPECT_EQ(0, sim("light"));
	reset_counters();
	sleep_ms(2000);
	EXPECT_EQ(0, sim("gpio_calls"));

	fputs("screen_add x\nscreen_set x -heartbeat off -backlight on -priority alert\n"
	      "widget_add x a string\nwidget_set x a 8 2 {Disk full}\n", client);
	AWAIT_GLASS("|       Disk full");
	EXPECT_NE(0, sim("light"));
	fputs("screen_del x\n", client);
	AWAIT_GLASS("All is [Hwell");
	end(_metadata);
	pclose(client);
}

/* The glass must be as the driver draws @expected by itself, which is not with question marks. */
static void lcdd_shows(METADATA, const char *charset, const char *bytes, const char *expected)
{
	char cells[16][2 * TEXTLCD_GLYPH_ROWS + 1];
	FILE *client;

	attach("a00");
	set_attribute("row0", expected);
	EXPECT_EQ(NULL, strchr(glass(), '?'));
	for (size_t column = 0; column < ARRAY_SIZE(cells); column++)
		strcpy(cells[column], cell(column, 0));

	bridge = start_bridge(text("lcdctl serial --charset=%s " LINK, charset));
	start_lcdd("");
	client = connect_client();
	fprintf(client, "screen_set s -heartbeat off\nwidget_add s a string\n"
		"widget_set s a 1 1 {%s}\nwidget_add s b hbar\nwidget_set s b 1 2 10\n", bytes);
	AWAIT(!strcmp(FULL, cell(1, 1)));
	sleep_ms(300);
	for (size_t column = 0; column < ARRAY_SIZE(cells); column++)
		EXPECT_STREQ(cells[column], cell(column, 0));
	EXPECT_STREQ(expected, attribute("row0"));
	end(_metadata);
	pclose(client);
}

CHECKS(lcdd_shows_koi8, lcdd_shows, "KOI8-R", "\xf0\xd2\xc9\xd7\xc5\xd4 5\x9c", "Привет 5°")
CHECKS(lcdd_shows_iso_8859_2, lcdd_shows, "ISO-8859-2", "\xa3\xf3\x64\xbc \xf8", "Łódź ř")
/* The last letter's first byte is in the last column. */
CHECKS(lcdd_shows_utf8, lcdd_shows, "utf-8", "Łódź € 123ми", "Łódź € 123")

/* The keys of a five-button plate */
static int make_buttons(void)
{
	static const int keys[] = { KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT, KEY_ENTER };
	static const struct uinput_setup setup = { .name = "buttons" };
	int fd = open("/dev/uinput", O_WRONLY | O_CLOEXEC);

	ioctl(fd, UI_SET_EVBIT, EV_KEY);
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		ioctl(fd, UI_SET_KEYBIT, keys[i]);
	if (ioctl(fd, UI_DEV_SETUP, &setup) || ioctl(fd, UI_DEV_CREATE))
		die("uinput: %m");
	return fd;
}

static void press(int buttons, int key)
{
	const struct input_event events[] = {
		{ .type = EV_KEY, .code = key, .value = 1 }, { .type = EV_SYN },
		{ .type = EV_KEY, .code = key }, { .type = EV_SYN },
	};

	send_bytes(buttons, events, sizeof(events));
	sleep_ms(700);
}

LCD_TEST(lcdds_menu_follows_the_buttons_and_sets_the_contrast)
{
	int buttons = make_buttons();

	start_on("pwm");
	set_attribute("contrast", "80");
	start_lcdd("s/^#Driver/Driver/");
	EXPECT_STREQ("80", attribute("contrast"));
	press(buttons, KEY_LEFT);
	EXPECT_CONTAINS("|>Options", glass());
	press(buttons, KEY_ENTER);
	for (int i = 0; i < 3; i++)
		press(buttons, KEY_DOWN);
	EXPECT_CONTAINS("|>MtxOrb", glass());
	press(buttons, KEY_ENTER);
	EXPECT_CONTAINS("|>Contrast   480", glass());
	press(buttons, KEY_ENTER);
	press(buttons, KEY_DOWN);
	EXPECT_STREQ("76", attribute("contrast"));
	press(buttons, KEY_LEFT);
	EXPECT_CONTAINS("|>Contrast", glass());
	end(_metadata);
}

#define BAR_AT_55	"s/proc_stat.*/55/"

static void lcd4linux_draws(METADATA)
{
	AWAIT(strstr(glass(), "guest          \\x0") && strstr(glass(), "|CPU \\xff"));
	sleep_ms(100);
	/* 55% of 60 dots is six cells and three dots. */
	EXPECT_STREQ(FULL, cell(9, 1));
	EXPECT_STREQ("1c1c1c1c1c1c1c1c", cell(10, 1));
	EXPECT_STREQ(BLANK, cell(11, 1));
	AWAIT(!strcmp("000a1f1f0e040000", cell(15, 0)));
	AWAIT(!strcmp("00000a0e04000000", cell(15, 0)));
	EXPECT_EQ(NULL, strstr(glass(), "LCD"));
}

LCD_TEST(lcd4linux_draws_text_a_bar_and_an_icon)
{
	start_on("a00");
	start_lcd4linux(BAR_AT_55);
	lcd4linux_draws(_metadata);
	end(_metadata);
}

LCD_TEST(lcd4linux_runs_as_packaged)
{
	start_on("a00");
	start_lcd4linux("");
	AWAIT(strstr(glass(), "guest          \\x0") && strstr(glass(), "|CPU"));
	end(_metadata);
}

LCD_TEST(lcd4linux_finds_the_model_after_lcdd_has_had_the_port)
{
	start_on("a00_20x4");
	start_lcdd("s/16x2/20x4/");
	stop(server);
	start_lcd4linux(BAR_AT_55 "; /Model/d");
	AWAIT(strstr(glass(), "LK204-25"));
	lcd4linux_draws(_metadata);
	end(_metadata);
}

LCD_TEST(lcd4linux_clears_a_16x4_by_form_feed_after_lcdd)
{
	start_on("p16x4_4");
	start_lcdd("s/16x2/16x4/; /^GoodBye/d");
	stop(server);
	start_lcd4linux(BAR_AT_55 "; s/'LK162-12'/'LCD1641'/");
	AWAIT(strstr(glass(), "LCD1641"));
	EXPECT_EQ(NULL, strstr(glass(), "Thanks"));
	lcd4linux_draws(_metadata);
	end(_metadata);
}

TEST_HARNESS_MAIN
