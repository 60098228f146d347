// SPDX-License-Identifier: GPL-2.0
/* More panels than Linux 6.1 has device numbers for */

#include <glob.h>
#include <libgen.h>

#include "lib/harness.h"

/* Each panel takes one of these for itself, and one for each row. */
#define OLD_KERNELS_MINORS	128

static int minors_in_use(void)
{
	return atoi(shell("wc -l </proc/misc"));
}

/* Returns an errno. A board that is meant to be refused gives another than ENOSPC. */
static int add_panel(const char *simulator)
{
	power_up(text("%.*s", (int)(strlen(simulator) - strlen("_sim")), simulator));
	return bind_device("textlcd", panel.device);
}

LCD_TEST(a_panel_too_many_is_refused_with_the_reason)
{
	bool is_old = !strncmp(shell("uname -r"), "6.1.", 4);
	int err = 0, in_use = 0;
	glob_t found;

	ASSERT_EQ(0, glob("/sys/bus/platform/devices/*_sim", 0, NULL, &found));
	for (size_t i = 0; i < found.gl_pathc && err != ENOSPC; i++) {
		in_use = minors_in_use();
		if (in_use > OLD_KERNELS_MINORS + 10)
			break;
		err = add_panel(basename(found.gl_pathv[i]));
		ASSERT_NE(EEXIST, err);
	}

	EXPECT_EQ(is_old ? ENOSPC : 0, err);
	EXPECT_LE(OLD_KERNELS_MINORS - 1 - 2 * TEXTLCD_MAX_ROWS, in_use);
	if (is_old) {
		EXPECT_CONTAINS("no device numbers left", shell("dmesg | tail"));
		EXPECT_EQ(in_use, minors_in_use());
	}
	detach_all();
}

TEST_HARNESS_MAIN
