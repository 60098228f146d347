/* SPDX-License-Identifier: GPL-2.0 */
/* The fixture of every test: no board is bound before it, and no violation is left after it. */
#ifndef HARNESS_H
#define HARNESS_H

#include <errno.h>
#include <fcntl.h>
#include <linux/textlcd.h>

#include "kselftest_harness.h"

#include "device.h"
#include "panel.h"
#include "sim.h"
#include "system.h"

FIXTURE(lcd) {
};

FIXTURE_SETUP(lcd)
{
	detach_all();
}

FIXTURE_TEARDOWN(lcd)
{
	/* What the driver does as it leaves counts too. */
	unbind_device("textlcd", panel.device);
	EXPECT_STREQ("", all_violations());
	detach_all();
}

/* The limit is in the guest's time, most of which a test sleeps through. */
#define LCD_TEST(name) TEST_F_TIMEOUT(lcd, name, 7200)

#define HEART "000a1f1f0e040000"

#define EXPECT_ERRNO(expected, call) EXPECT_EQ(expected, (call) < 0 ? errno : 0)

#define EXPECT_GLASS(rows) EXPECT_STREQ(rows, glass())

#define EXPECT_CONTAINS(needle, haystack) do {				\
	const char *whole = (haystack), *part = (needle);		\
									\
	EXPECT_NE(NULL, strstr(whole, part))				\
		TH_LOG("'%s' is not in '%s'", part, whole);		\
} while (0)

/* A test that one write leaves this glass. The stream is a string literal. */
#define PANEL_SHOWS(name, board, stream, rows)	\
	LCD_TEST(name)				\
	{					\
		attach(board);			\
		send(stream);			\
		EXPECT_GLASS(rows);		\
	}

/* A test that runs check(_metadata, ...) */
#define CHECKS(name, check, ...)		\
	LCD_TEST(name)				\
	{					\
		check(_metadata, __VA_ARGS__);	\
	}

#define AS_NOBODY(command) "busybox su nobody -c '" command "'"

#define METADATA struct __test_metadata *_metadata

#endif
