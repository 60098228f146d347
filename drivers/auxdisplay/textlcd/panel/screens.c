// SPDX-License-Identifier: GPL-2.0
/*
 * Decides which of a panel's screens is on top. In order, that is:
 *
 * - the alert that began last, of those that have text and time left;
 * - the main screen, if it has text other than the boot message;
 * - the idle screen, if it has text and the main screen has been blank for a while;
 * - the main screen.
 *
 * Every screen goes on taking writes while it is covered. All functions here need
 * the screen lock, unless they say otherwise.
 */

#include <linux/slab.h>

#include "private.h"

/* A program may clear the main screen for a moment without the idle screen flashing up. */
#define IDLE_DELAY_MS		2000
#define MAX_CLOSED_ALERTS	8

/**
 * struct textlcd_alert - the screen of one open file of the alert device
 * @plane: the screen
 * @switches: an alert has its own, so that it shows even if the panel's are off
 * @link: is in &textlcd_panel.alerts while the alert has text
 * @written_at: when its time began to run
 * @written: it has been written since the last flush
 * @closed: its file is closed, so it is freed when it ends
 * @sent_form_feed: its file has sent a form feed
 * @sent_more: its file has sent something other than form feeds and line ends
 */
struct textlcd_alert {
	struct textlcd_plane plane;
	struct textlcd_switches switches;
	struct list_head link;
	ktime_t written_at;
	bool written, closed, sent_form_feed, sent_more;
};

static struct textlcd_alert *to_alert(struct textlcd_plane *plane)
{
	return container_of(plane, struct textlcd_alert, plane);
}

/* Rows that an unfinished frame holds count as text, so a redraw uncovers nothing. */
static bool has_text(const struct textlcd_plane *plane)
{
	for (unsigned int row = 0; row < plane->screen.geometry.rows; row++) {
		if (plane->screen.pending_rows & BIT(row) && plane->picture.rows[row].text.length)
			return true;
		if (textlcd_screen_length(&plane->screen, row))
			return true;
	}
	return false;
}

static bool main_covers_idle(const struct textlcd_panel *panel)
{
	return !panel->main.screen.shows_boot_message && has_text(&panel->main);
}

struct textlcd_plane *textlcd_top_plane(struct textlcd_panel *panel)
{
	struct textlcd_alert *alert;

	if (panel->shutting_down)
		return &panel->main;
	list_for_each_entry(alert, &panel->alerts, link)
		if (has_text(&alert->plane))
			return &alert->plane;
	if (panel->idle_ready && has_text(&panel->idle) && !main_covers_idle(panel))
		return &panel->idle;
	return &panel->main;
}

static ktime_t update_idle(struct textlcd_panel *panel, ktime_t now)
{
	struct textlcd_plane *idle = &panel->idle;
	ktime_t due = textlcd_picture_take(&idle->picture, &idle->screen, now);

	if (main_covers_idle(panel))
		panel->idle_from = KTIME_MAX;
	else if (!panel->idle_had_text)
		panel->idle_from = 0;
	else if (panel->idle_from == KTIME_MAX)
		panel->idle_from = ktime_add_ms(now, IDLE_DELAY_MS);

	panel->idle_had_text = has_text(idle);
	panel->idle_ready = now >= panel->idle_from;
	return panel->idle_ready ? due : min(due, panel->idle_from);
}

/* Returns when an alert's time is up, or 0 if it must end now whether it was read or not. */
static ktime_t alert_deadline(const struct textlcd_panel *panel, const struct textlcd_alert *alert)
{
	s64 seconds = alert->plane.screen.alert_seconds;

	if (seconds < 0)
		return ktime_add_ms(alert->written_at, panel->settings.alert_ms);
	if (seconds > 0)
		return ktime_add_ms(alert->written_at, seconds * MSEC_PER_SEC);
	return alert->closed ? 0 : KTIME_MAX;
}

static void remove_alert(struct textlcd_panel *panel, struct textlcd_alert *alert)
{
	list_del_init(&alert->link);
	if (!alert->closed)
		return;
	if (panel->shown == &alert->plane)
		panel->shown = NULL;
	kvfree(alert);
}

/* The file's next line then starts a new alert, on a blank screen. */
static void erase_alert(struct textlcd_alert *alert)
{
	textlcd_screen_clear(&alert->plane.screen);
	memset(&alert->plane.picture, 0, sizeof(alert->plane.picture));
	alert->plane.writes++;
}

/* An alert that is moving in view is kept until its long rows have been seen to their end. */
static bool marquee_unfinished(const struct textlcd_panel *panel, const struct textlcd_alert *alert)
{
	if (panel->shown != &alert->plane || !list_is_first(&alert->link, &panel->alerts))
		return false;
	return panel->marquee_timer.period_ms &&
	       !textlcd_marquee_has_shown_all(&alert->plane.picture, &alert->plane.screen);
}

static ktime_t update_alert(struct textlcd_panel *panel, struct textlcd_alert *alert, ktime_t now)
{
	ktime_t due = textlcd_picture_take(&alert->plane.picture, &alert->plane.screen, now);
	ktime_t deadline;

	/* A write that had to wait for the bus still gets all of its time. */
	if (alert->written)
		alert->written_at = now;
	alert->written = false;
	deadline = alert_deadline(panel, alert);

	if (has_text(&alert->plane)) {
		if (now < deadline)
			return min(due, deadline);
		/* Each step of the marquee flushes, and so comes here again. */
		if (deadline && marquee_unfinished(panel, alert))
			return due;
		erase_alert(alert);
	}
	remove_alert(panel, alert);
	return KTIME_MAX;
}

/*
 * Takes a picture of each screen, and ends the alerts whose time is up.
 * Returns when this must be done again, or KTIME_MAX. It needs the hardware lock too.
 */
ktime_t textlcd_screens_update(struct textlcd_panel *panel, ktime_t now)
{
	ktime_t due = textlcd_picture_take(&panel->main.picture, &panel->main.screen, now);
	struct textlcd_alert *alert, *next;

	if (panel->idle_opened)
		due = min(due, update_idle(panel, now));
	list_for_each_entry_safe(alert, next, &panel->alerts, link)
		due = min(due, update_alert(panel, alert, now));
	return due;
}

static void init_plane(struct textlcd_panel *panel, struct textlcd_plane *plane,
		       const struct textlcd_geometry *geometry, enum textlcd_screen_kind kind)
{
	textlcd_screen_init(&plane->screen, geometry, &panel->settings);
	plane->screen.kind = kind;
	plane->screen.keeps_long_rows = kind != TEXTLCD_MAIN || panel->settings.marquee_ms;
}

/* This is part of creating the panel, and needs no lock. */
void textlcd_screens_init(struct textlcd_panel *panel, const struct textlcd_geometry *geometry)
{
	init_plane(panel, &panel->main, geometry, TEXTLCD_MAIN);
	init_plane(panel, &panel->idle, geometry, TEXTLCD_IDLE);
}

/* Returns the blank screen of a new alert, or NULL if memory is short. It needs no lock. */
struct textlcd_plane *textlcd_alert_open(struct textlcd_panel *panel)
{
	struct textlcd_alert *alert = kvzalloc(sizeof(*alert), GFP_KERNEL_ACCOUNT);

	if (!alert)
		return NULL;

	init_plane(panel, &alert->plane, textlcd_panel_geometry(panel), TEXTLCD_ALERT);
	alert->plane.screen.scroll = true;
	alert->plane.screen.switches = &alert->switches;
	alert->switches.display = true;
	alert->switches.light = true;
	INIT_LIST_HEAD(&alert->link);
	return &alert->plane;
}

/* Is called after @bytes have been applied to an alert's screen. */
void textlcd_alert_written(struct textlcd_panel *panel, struct textlcd_plane *plane,
			   const u8 *bytes, size_t count)
{
	struct textlcd_alert *alert = to_alert(plane);

	for (size_t i = 0; i < count && !alert->sent_more; i++) {
		if (bytes[i] == '\f')
			alert->sent_form_feed = true;
		else if (bytes[i] != '\n' && bytes[i] != '\r')
			alert->sent_more = true;
	}

	alert->written = true;
	alert->written_at = ktime_get();
	if (list_empty(&alert->link) && has_text(plane))
		list_add(&alert->link, &panel->alerts);
}

/* Ends every alert whose file is closed. */
void textlcd_alerts_dismiss(struct textlcd_panel *panel)
{
	struct textlcd_alert *alert, *next;

	list_for_each_entry_safe(alert, next, &panel->alerts, link)
		if (alert->closed)
			remove_alert(panel, alert);
}

static void limit_closed_alerts(struct textlcd_panel *panel)
{
	struct textlcd_alert *alert, *soonest = NULL;
	unsigned int count = 0;

	list_for_each_entry(alert, &panel->alerts, link) {
		if (!alert->closed)
			continue;
		count++;
		if (!soonest || alert_deadline(panel, alert) <= alert_deadline(panel, soonest))
			soonest = alert;
	}
	if (count > MAX_CLOSED_ALERTS)
		remove_alert(panel, soonest);
}

/* Hands an alert from its file to the panel, which keeps it for the rest of its time. */
void textlcd_alert_close(struct textlcd_panel *panel, struct textlcd_plane *plane)
{
	struct textlcd_alert *alert = to_alert(plane);
	bool dismisses = alert->sent_form_feed && !alert->sent_more;

	alert->closed = true;
	if (list_empty(&alert->link))
		remove_alert(panel, alert);

	if (dismisses)
		textlcd_alerts_dismiss(panel);
	else
		limit_closed_alerts(panel);
}
