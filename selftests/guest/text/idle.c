// SPDX-License-Identifier: GPL-2.0
/* /dev/textlcd/lcd-idle, and all three screens at once against a model */

#include "screens.h"

LCD_TEST(the_idle_screen_keeps_its_text_and_gives_way_to_the_main_one)
{
	start("p16x2_4");
	echo(IDLE, "clock");
	EXPECT_GLASS("clock");
	EXPECT_STREQ("idle", attribute("screen"));
	send("Backup running");
	echo(IDLE, " 2");
	sleep_ms(60000);
	EXPECT_GLASS("Backup running");
	echo(TEXTLCD_DEVICE, "\f");
	EXPECT_CHANGE_AFTER(IDLE_DELAY_MS, "", "clock 2");
}

LCD_TEST(its_first_text_does_not_wait)
{
	start("p16x2_4");
	send("main");
	echo(TEXTLCD_DEVICE, "\f");
	echo(IDLE, "first");
	EXPECT_GLASS("first");

	send("main");
	echo(IDLE, "\f");
	echo(TEXTLCD_DEVICE, "\f");
	echo(IDLE, "again");
	EXPECT_GLASS("again");
}

LCD_TEST(it_covers_the_boot_message_and_stays_when_that_is_erased)
{
	power_up("p16x2_4");
	probe();
	echo(IDLE, "clock");
	EXPECT_GLASS("clock");
	echo(TEXTLCD_DEVICE, "");
	EXPECT_GLASS("clock");
	echo(IDLE, "\f");
	EXPECT_GLASS("");
}

LCD_TEST(a_row_covers_it_too)
{
	start("p16x2_4");
	echo(IDLE, "clock");
	echo("/dev/textlcd/row1", "door\n");
	EXPECT_GLASS("|door");
	set_attribute("row1", "\n");
	EXPECT_CHANGE_AFTER(IDLE_DELAY_MS, "", "clock");
}

LCD_TEST(a_program_that_clears_and_draws_again_never_uncovers_it)
{
	start("p16x2_4");
	send("main");
	echo(IDLE, "clock");
	for (int i = 0; i < 5; i++) {
		send("\f");
		sleep_ms(IDLE_DELAY_MS - MARGIN_MS);
		EXPECT_GLASS("");
		send("main");
	}
}

LCD_TEST(its_frames_may_come_in_pieces)
{
	int fd;

	start("p16x2_4");
	fd = open_with(IDLE, "one\ntwo");
	reset_counters();
	put(fd, "\f");
	put(fd, "one\n");
	put(fd, "two");
	EXPECT_EQ(0, sim("pulses"));
}

LCD_TEST(its_long_rows_always_scroll)
{
	start("p16x2_4");
	echo(IDLE, LONG_TEXT);
	EXPECT_CHANGE_AFTER(5 * 300, "The UPS is on ba", "he UPS is on bat");
	EXPECT_STREQ(LONG_TEXT, attribute("row0"));
}

LCD_TEST(its_changes_do_not_keep_the_light_on_but_its_escapes_are_the_panels)
{
	start("pcf");
	set_attribute("backlight_timeout_ms", "3000");
	for (int i = 0; i < 4; i++) {
		echo(IDLE, text("\f%d", i));
		EXPECT_EQ(1, sim("light"));
		sleep_ms(800);
	}
	EXPECT_EQ(0, sim("light"));

	echo(IDLE, "\033[L+");
	EXPECT_EQ(1, sim("light"));
	echo(IDLE, "\033[L-");
	EXPECT_STREQ("0", attribute("backlight"));
}

/* The model's clock moves in ticks, and each deadline lies half a tick from the next look. */
#define TICK_MS		1000
#define ALERT_TICKS	4
#define IDLE_TICKS	(IDLE_DELAY_MS / TICK_MS)
#define MOST_ALERTS	16

struct model_alert {
	int fd, began, ends;
	char text[32];
};

struct model {
	int now, began, main_blank_since;
	char main[32], idle[32];
	/* The first two have files that stay open, and the others are closed. */
	struct model_alert alerts[MOST_ALERTS];
};

static const char *model_glass(const struct model *model)
{
	const struct model_alert *top = NULL;

	for (int i = 0; i < MOST_ALERTS; i++) {
		const struct model_alert *alert = &model->alerts[i];

		if (alert->ends > model->now && (!top || alert->began > top->began))
			top = alert;
	}
	if (top)
		return top->text;
	if (!*model->main && model->now - model->main_blank_since >= IDLE_TICKS)
		return model->idle;
	return model->main;
}

/* Draws a frame of two rows, in one write or a line at a time as bash does. */
static void draw(int fd, char *model_text, const char *name, unsigned int *seed)
{
	unsigned int number = random_below(seed, 1000);

	sprintf(model_text, "%s|%u", name, number);
	if (random_below(seed, 2)) {
		put(fd, text("\f%s\n%u", name, number));
	} else {
		put(fd, text("\f%s\n", name));
		put(fd, text("%u\n", number));
	}
}

static void draw_alert(struct model *model, struct model_alert *alert, unsigned int *seed)
{
	if (alert->ends <= model->now)
		alert->began = ++model->began;
	alert->ends = model->now + ALERT_TICKS;
	draw(alert->fd, alert->text, text("alert %d", alert->began), seed);
}

static void clear(int fd)
{
	put(fd, "\f");
	fsync(fd);
}

static void act(struct model *model, int idle_fd, unsigned int *seed)
{
	struct model_alert *open = &model->alerts[random_below(seed, 2)];
	struct model_alert *closed = &model->alerts[2 + model->now % (MOST_ALERTS - 2)];

	switch (random_below(seed, 24)) {
	case 0 ... 1:
		draw(panel.fd, model->main, "player", seed);
		break;
	case 2 ... 5:
		if (*model->main)
			model->main_blank_since = model->now;
		*model->main = '\0';
		clear(panel.fd);
		break;
	case 6 ... 8:
		draw_alert(model, open, seed);
		break;
	case 9 ... 10:
		open->ends = 0;
		clear(open->fd);
		break;
	case 11:
		closed->fd = open_with(ALERT, "");
		draw_alert(model, closed, seed);
		close(closed->fd);
		break;
	case 12:
		for (int i = 2; i < MOST_ALERTS; i++)
			model->alerts[i].ends = 0;
		echo(ALERT, "\f");
		break;
	default:
		draw(idle_fd, model->idle, "clock", seed);
	}
}

LCD_TEST(a_player_a_clock_and_alerts_match_a_model)
{
	struct model model = { .main_blank_since = -IDLE_TICKS };
	unsigned int seed = 26, seen[3] = {};
	int idle_fd;

	attach("p16x2_4");
	set_attribute("alert_ms", text("%d", ALERT_TICKS * TICK_MS - TICK_MS / 2));
	idle_fd = open_with(IDLE, "");
	draw(idle_fd, model.idle, "clock", &seed);
	for (int i = 0; i < 2; i++)
		model.alerts[i].fd = open_with(ALERT, "");

	for (; model.now < 600; model.now++) {
		const char *expected;

		act(&model, idle_fd, &seed);
		expected = model_glass(&model);
		sleep_ms(MARGIN_MS);
		ASSERT_STREQ(expected, glass()) TH_LOG("at tick %d", model.now);
		seen[0] += *expected == 'p';
		seen[1] += *expected == 'c';
		seen[2] += *expected == 'a';
		sleep_ms(TICK_MS - MARGIN_MS);
	}
	for (int i = 0; i < 3; i++)
		EXPECT_LT(50, seen[i]);
}

TEST_HARNESS_MAIN
