// SPDX-License-Identifier: GPL-2.0
/* The driver sends no more than it must, and holds up no one who does not want to wait. */

#include <poll.h>
#include <signal.h>
#include <sys/time.h>
#include <sys/utsname.h>

#include "lib/harness.h"

static void costs(METADATA, const char *before, const char *stream, int instructions, int data)
{
	attach("p20x4_4");
	sendf("%s", before);
	reset_counters();
	sendf("%s", stream);
	fsync(panel.fd);
	if (!sim("shift0"))
		EXPECT_STREQ(readout(), sim_read("glass"));
	EXPECT_EQ(instructions, sim("instructions"));
	EXPECT_EQ(data, sim("ddram_writes") + sim("cgram_writes"));
}

CHECKS(a_full_frame_needs_no_address, costs, frame_of('a'), frame_of('b'), 0, 80)
CHECKS(typing_needs_no_address, costs, "\033[LCab", "cd", 0, 2)
CHECKS(the_first_row_runs_on_into_the_third, costs, "", "\033[1;20Ha\033[3;1Hb", 1, 2)
CHECKS(the_last_row_runs_on_into_the_first, costs, "\033[4;19Ha", "b\033[Hc", 0, 2)
CHECKS(a_hidden_cursor_moves_for_nothing, costs, "ab", "\033[3;3H", 0, 0)
CHECKS(a_visible_cursor_moves_for_one_address, costs, "\033[LC", "\033[3;3H", 1, 0)
CHECKS(a_few_cells_are_blanked_one_by_one, costs, "abc", "\f", 1, 3)
CHECKS(a_full_screen_is_cleared_at_once, costs, frame_of('a'), "\f", 1, 0)
CHECKS(one_row_of_a_glyph_is_sent_alone, costs, "\033[LG001020304;", "\033[LG001021f04;", 1, 1)
CHECKS(shifts_take_the_short_way, costs, "", "\033[LR\033[LR\033[LL", 1, 0)

LCD_TEST(an_expander_takes_four_calls_a_byte)
{
	struct utsname system;

	attach("backpack");
	sendf("%s", frame_of('r'));
	reset_counters();
	sendf("%s", frame_of('b'));
	EXPECT_EQ(80, sim("ddram_writes"));

	/* Linux 6.1's gpio-pcf857x makes a transfer for each line, and 'b' is 0110 0010. */
	uname(&system);
	if (!strncmp(system.release, "6.1.", 4)) {
		EXPECT_EQ(80 * 6, sim("i2c_transfers"));
		return;
	}
	EXPECT_EQ(80 * 4, sim("i2c_transfers"));

	reset_counters();
	send("\033[2;2Hx");
	EXPECT_EQ(2 * 4 + 2, sim("i2c_transfers"));
}

LCD_TEST(a_non_blocking_write_returns_before_the_panel_has_it)
{
	struct pollfd ready;

	attach("backpack");
	reset_counters();
	fcntl(panel.fd, F_SETFL, O_NONBLOCK);
	sendf("%s", frame_of('a'));
	EXPECT_GT(80, sim("ddram_writes"));

	ready = (struct pollfd){ panel.fd, POLLOUT };
	EXPECT_EQ(1, poll(&ready, 1, 0));
	EXPECT_EQ(POLLOUT, ready.revents);

	/* With no one waiting for it */
	sleep_ms(500);
	EXPECT_EQ(80, sim("ddram_writes"));
}

static void coalesces(METADATA, int (*wait_for_panel)(int fd))
{
	attach("p20x4_4");
	reset_counters();
	fcntl(panel.fd, F_SETFL, O_NONBLOCK);
	for (int i = 0; i < 200; i++) {
		usleep(1000);
		sendf("%s", frame_of('a' + i % 26));
	}
	EXPECT_EQ(0, wait_for_panel(panel.fd));
	EXPECT_STREQ(frame_of('a' + 199 % 26) + strlen(TEXTLCD_HOME), sim_read("glass"));
	EXPECT_GT(200 * 80 / 2, sim("ddram_writes"));
}

CHECKS(frames_coalesce_and_fsync_waits_for_the_last, coalesces, fsync)
CHECKS(frames_coalesce_and_close_waits_for_the_last, coalesces, close)

static void ignore(int number)
{
}

LCD_TEST(a_signal_ends_a_huge_write_early)
{
	struct itimerval soon = { .it_value = { 0, 10000 } };
	size_t size = 10 << 20;
	char *stream = memset(malloc(size), 'x', size);
	ssize_t written;

	attach("p8x2_4");
	signal(SIGALRM, ignore);
	setitimer(ITIMER_REAL, &soon, NULL);
	written = write(panel.fd, stream, size);
	EXPECT_LT(0, written);
	EXPECT_GT(size, written);
	EXPECT_GLASS("xxxxxxxx");
}

TEST_HARNESS_MAIN
