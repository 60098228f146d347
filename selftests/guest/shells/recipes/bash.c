// SPDX-License-Identifier: GPL-2.0
/* recipes.rst */

#include <linux/uinput.h>

#include "guest/tools/serial.h"
#include "paste.h"

/* The song of the stand-in for mpc, whose first and third characters are glyphs */
#define SONG "\\x0? \\x0?dith Piaf - L"

LCD_TEST(a_clock_ticks)
{
	log_in("a00");
	enter(recipe("A clock 1"));
	AWAIT_LIKE("Mon 01 Mar|12:45:??");
	must("date -s 23:59:57");
	AWAIT_LIKE("Tue 02 Mar|00:00:0?");
	log_out(_metadata);
}

LCD_TEST(a_big_clock_ticks)
{
	char before[STRING_SIZE];

	log_in("a00");
	must("lcdctl big 12:45");
	strcpy(before, glass());
	must("lcdctl clear");
	enter(recipe("A clock 2"));
	AWAIT_GLASS(before);
	must("date -s 12:46");
	AWAIT(strcmp(before, glass()));
	log_out(_metadata);
}

LCD_TEST(a_title_scrolls_to_its_end)
{
	log_in("a00");
	enter(recipe("A title that scrolls 1"));
	AWAIT_LIKE(SONG);
	AWAIT_LIKE("*Vie en rose*");
	log_out(_metadata);
}

LCD_TEST(an_alert_lights_the_panel_and_gives_it_back)
{
	log_in("a00");
	send("Before");
	set_attribute("backlight", "0");
	enter(recipe("An alert 1"));
	sleep_ms(175000);
	EXPECT_GLASS("Before");
	AWAIT_GLASS("Tea is ready");
	sleep_ms(25000);
	EXPECT_GLASS("Tea is ready");
	EXPECT_NE(0, sim("light"));
	AWAIT_GLASS("Before");
	log_out(_metadata);
}

#define QUARTER "\\xff\\xff\\xff\\xff"

LCD_TEST(a_progress_bar_fills)
{
	log_in("a00");
	enter(recipe("A progress bar 1"));
	AWAIT_GLASS("Copying photos|" QUARTER);
	finish();
	EXPECT_GLASS("Copying photos|" QUARTER QUARTER QUARTER QUARTER);
	log_out(_metadata);
}

LCD_TEST(a_glyph_shows_as_it_was_drawn)
{
	log_in("a00");
	enter(recipe("A glyph of your own 1"));
	finish();
	EXPECT_GLASS("\\x01 Home");
	EXPECT_STREQ("040e1f0a0e0a0a00", cell(0, 0));
	log_out(_metadata);
}

/* A device with one key or one axis, as a Pi's overlays make them */
static int plug_in_input(const char *name, int type, int code)
{
	int fd = open("/dev/uinput", O_WRONLY | O_CLOEXEC);
	struct uinput_setup setup = {};

	strcpy(setup.name, name);
	ioctl(fd, UI_SET_EVBIT, type);
	ioctl(fd, type == EV_KEY ? UI_SET_KEYBIT : UI_SET_RELBIT, code);
	if (ioctl(fd, UI_DEV_SETUP, &setup) || ioctl(fd, UI_DEV_CREATE))
		die("uinput: %m");
	/* This stands in for the group input. */
	must("udevadm settle; chmod a+r /dev/input/event*");
	return fd;
}

static void emit(int fd, int type, int code, int value)
{
	struct input_event events[] = {
		{ .type = type, .code = code, .value = value }, { .type = EV_SYN }
	};

	send_bytes(fd, events, sizeof(events));
}

static void hold(int button, int key, unsigned int ms)
{
	emit(button, EV_KEY, key, 1);
	sleep_ms(ms);
	emit(button, EV_KEY, key, 0);
}

static void turn(int knob, int steps)
{
	for (int i = 0; i < abs(steps); i++) {
		emit(knob, EV_REL, REL_X, steps / abs(steps));
		sleep_ms(50);
	}
}

/* A press is lost if it comes before the device is open. */
static void enter_and_await_keys(METADATA, const char *name)
{
	enter(recipe(name));
	AWAIT(*shell("for p in $(pidof lcdctl); do ls -l /proc/$p/fd; done | grep input/event"));
	sleep_ms(200);
}

LCD_TEST(a_button_plays_and_stops)
{
	int button = plug_in_input("button@16", EV_KEY, KEY_ENTER);

	log_in("a00");
	must("su user -c 'mpc stop'");
	enter_and_await_keys(_metadata, "A button 1");
	hold(button, KEY_ENTER, 100);
	AWAIT_LIKE(SONG);
	hold(button, KEY_ENTER, 1500);
	AWAIT_GLASS("");
	log_out(_metadata);
}

#define HALF_OF_TEN "\\xff\\xff\\xff\\xff\\xff"

LCD_TEST(a_knob_sets_a_level_and_stops_at_the_ends)
{
	int knob = plug_in_input("rotary@17", EV_REL, REL_X);

	log_in("a00");
	enter_and_await_keys(_metadata, "A knob 1");
	AWAIT_GLASS("|Level " HALF_OF_TEN);
	turn(knob, 11);
	AWAIT_GLASS("|Level " HALF_OF_TEN HALF_OF_TEN);
	turn(knob, -21);
	AWAIT_GLASS("|Level");
	turn(knob, 2);
	AWAIT_GLASS("|Level \\xff");
	log_out(_metadata);
}

LCD_TEST(a_menu_goes_round_and_runs_each_command)
{
	int button = plug_in_input("button@16", EV_KEY, KEY_ENTER);
	int up = plug_in_input("button@11", EV_KEY, KEY_UP);
	int knob = plug_in_input("rotary@17", EV_REL, REL_X);

	log_in("a00");
	enter_and_await_keys(_metadata, "A menu 1");
	AWAIT_GLASS("Menu|> Play");
	turn(knob, 1);
	AWAIT_GLASS("Menu|> Stop");
	hold(button, KEY_ENTER, 100);
	AWAIT(!*shell("mpc current"));
	turn(knob, -1);
	AWAIT_GLASS("Menu|> Play");
	hold(button, KEY_ENTER, 100);
	AWAIT(*shell("mpc current"));
	hold(up, KEY_UP, 100);
	AWAIT_GLASS("Menu|> Time");
	hold(button, KEY_ENTER, 100);
	AWAIT_GLASS("12:45");
	AWAIT_GLASS("Menu|> Time");
	log_out(_metadata);
}

/* Debian's cron, from just before @time until the light is @lit */
static void run_cron(METADATA, const char *time, bool lit)
{
	pid_t cron;

	must(text("date -s %s", time));
	cron = start("exec /usr/sbin/cron -f");
	sleep_ms(1000);
	EXPECT_NE(lit, !!sim("light"));
	AWAIT(lit == !!sim("light"));
	kill(cron, SIGTERM);
	status_of(cron);
}

LCD_TEST(cron_darkens_the_panel_for_the_night)
{
	log_in("a00");
	/* The guest's PAM has none of the files that cron's own includes. */
	must("rm -f /etc/pam.d/cron; mkdir -p /etc/cron.d /var/spool/cron/crontabs /var/run");
	enter(recipe("Dark at night 1"));
	finish();
	run_cron(_metadata, "21:59:55", false);
	send("News");
	EXPECT_GLASS("News");
	EXPECT_EQ(0, sim("light"));
	run_cron(_metadata, "06:59:55", true);
	log_out(_metadata);
}

LCD_TEST(a_slow_page_shows_and_is_not_run_again)
{
	log_in("a00");
	must("mkdir -p /srv/music; head -c 2097152 /dev/zero >/srv/music/song");
	/* BusyBox's sh would run its own du, whatever the PATH says. */
	must("ln -sf dash /usr/bin/sh");
	stand_in("du", "echo run >>" SCRATCH "/runs; sleep 20; exec /usr/bin/du \"$@\"");
	enter(recipe("A slow page 1"));
	finish();
	enter("lcdctl pages");
	AWAIT_GLASS("Music|2.0M");
	sleep_ms(15000);
	EXPECT_GLASS("Music|2.0M");
	EXPECT_STREQ("run", read_file(SCRATCH "/runs"));
	must("rm -r /srv/music; ln -sf busybox /usr/bin/sh");
	log_out(_metadata);
}

LCD_TEST(a_health_check_shows_though_it_exits_with_1)
{
	log_in("a00");
	stand_in("systemctl", "echo degraded; exit 1");
	enter(recipe("A health check 1"));
	finish();
	enter("lcdctl pages");
	AWAIT_GLASS("Services|degraded");
	log_out(_metadata);
}

LCD_TEST(saved_settings_come_back_with_the_panel)
{
	log_in("a00");
	enter(recipe("Settings that last 1"));
	finish();
	EXPECT_STREQ("300", attribute("marquee_ms"));
	plug_in("a00");
	must("lcdctl apply");
	send("A row that is too long to fit");
	AWAIT_LIKE("*to fit*");
	EXPECT_NE(0, sim("light"));
	sleep_ms(60000);
	EXPECT_EQ(0, sim("light"));
	log_out(_metadata);
}

/* Starts the service's command and LCDd, and sends what Kodi's add-on does for a line of text. */
static void show_through_lcdd(METADATA, const char *line, const char *rows)
{
	pid_t bridge = start_bridge("sh -c '. /etc/default/textlcd-serial; "
				    "exec lcdctl serial $OPTIONS " LINK "'");
	pid_t server = start("exec LCDd -s 0 -f -c /examples/LCDd.conf 2>/dev/null");
	FILE *kodi;

	AWAIT(*shell("netstat -ltn | grep :13666"));
	kodi = popen("nc 127.0.0.1 13666 >/dev/null", "we");
	fprintf(kodi, "hello\nscreen_add xbmc\nscreen_set xbmc -priority info\n"
		"screen_set xbmc -heartbeat off\nwidget_add xbmc lineScroller1 scroller\n"
		"widget_set xbmc lineScroller1 1 1 16 1 m 1 \"%s\"\n", line);
	fflush(kodi);
	AWAIT_GLASS(rows);
	stop(server);
	pclose(kodi);
	stop(bridge);
}

LCD_TEST(kodi_shows_with_either_of_its_character_sets)
{
	log_in("a00");
	must("ip link set lo up; mkdir -p /etc/default; : >/etc/default/textlcd-serial");
	stand_in("systemctl", "[ \"$*\" = 'restart textlcd-serial' ] || echo wrong service");
	/* "Björk 5°" in Latin-1, and then in the codes of A00, where E2 is ß */
	show_through_lcdd(_metadata, "Bj\xf6rk\\ 5\xb0", "Bj\\xefrk 5\\xdf");
	show_through_lcdd(_metadata, "5\xdf", "5\\xe2");
	enter(recipe("Kodi 1"));
	finish();
	show_through_lcdd(_metadata, "Bj\xefrk\\ 5\xdf", "Bj\\xefrk 5\\xdf");
	log_out(_metadata);
}
