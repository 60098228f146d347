/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of the alert and the idle screen share */
#ifndef SCREENS_H
#define SCREENS_H

#include "lib/scene.h"

#define ALERT	"/dev/textlcd/lcd-alert"
#define IDLE	"/dev/textlcd/lcd-idle"

#define ALERT_MS	5000
#define IDLE_DELAY_MS	2000
/* The tests look this long before and after a deadline. */
#define MARGIN_MS	100

#define LONG_TEXT	"The UPS is on battery, and has 12 minutes left"

static inline void start(const char *board)
{
	attach(board);
	set_attribute("refresh_ms", "0");
}

static inline void put(int fd, const char *stream)
{
	send_bytes(fd, stream, strlen(stream));
}

/* Returns the file, which stays open. */
static inline int open_with(const char *path, const char *stream)
{
	int fd = open(path, O_RDWR | O_CLOEXEC);

	if (fd < 0)
		die("%s: %m", path);
	if (*stream)
		put(fd, stream);
	return fd;
}

static inline void echo(const char *path, const char *stream)
{
	close(open_with(path, stream));
}

#define EXPECT_CHANGE_AFTER(ms, before, after) do {	\
	sleep_ms((ms) - MARGIN_MS);			\
	EXPECT_GLASS(before);				\
	sleep_ms(2 * MARGIN_MS);			\
	EXPECT_GLASS(after);				\
} while (0)

#endif
