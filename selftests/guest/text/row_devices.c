// SPDX-License-Identifier: GPL-2.0
/* /dev/textlcd/row0 and the rest: streams of lines */

#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>

#include "lib/scene.h"

#define ROW0	"/dev/textlcd/row0"
#define ROW1	"/dev/textlcd/row1"
/* Within this, a line that has ended is on the glass. */
#define SOON_MS	50

static int open_row(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		die("%s: %m", path);
	return fd;
}

static void say(int fd, const char *stream)
{
	send_bytes(fd, stream, strlen(stream));
}

static int start(const char *board)
{
	attach(board);
	set_attribute("refresh_ms", "0");
	set_attribute("charset", "a00");
	send("old\nkept");
	reset_counters();
	return open_row(ROW0, O_WRONLY | O_TRUNC);
}

/* Each '|' ends a write. */
static void leaves(METADATA, const char *writes, const char *row)
{
	int fd = start("p16x2_4");
	char *rest = (char *)text("%s", writes), *part;

	while ((part = strsep(&rest, "|")))
		say(fd, part);
	close(fd);
	EXPECT_GLASS(text("%s|kept", row));
	EXPECT_STREQ("4 1", attribute("cursor_position"));
}

CHECKS(words_add_up, leaves, "CPU |48|C|\n", "CPU 48C")
CHECKS(the_last_line_wins, leaves, "one\ntwo\r|\nthree\r", "three")
CHECKS(empty_lines_beside_text_do_not_count, leaves, "\n|Hello\n|\n|\r\n", "Hello")
CHECKS(a_line_of_blanks_is_text, leaves, "Hello\n \n", "")
CHECKS(a_colour_is_no_text, leaves, "\033[3|1mred\n\033[0m\n\033[0m", "red")
CHECKS(nor_does_it_keep_the_old_row, leaves, "\033[0m", "")
CHECKS(nothing_at_all_blanks, leaves, "", "")
CHECKS(no_sequence_is_obeyed, leaves, "a\f\033[2|Jb\b\033[Lx0|y1;\tc", "ab c")
CHECKS(a_line_end_ends_a_sequence, leaves, "\033]title\rnext\n", "next")
CHECKS(a_character_may_be_split, leaves, "21\xc2|\260C \xe2|\x86|\x92", "21\\xdfC \\x7e")
CHECKS(a_character_that_was_cut_is_dropped, leaves, "a\xe2\x86 b\xf0\x9f\x94\n", "a b")
CHECKS(one_byte_of_it_is_a_rom_code, leaves, "5\xe4\n", "5\\xe4")

static void shows_lines(METADATA, const char *board)
{
	int fd = start(board);

	say(fd, "first\n");
	say(fd, "older\r");
	EXPECT_STREQ("older", read_file(ROW0));
	sleep_ms(SOON_MS);
	EXPECT_GLASS("older|kept");
	EXPECT_EQ(2, sim("cell_changes"));

	say(fd, "\n");
	sleep_ms(SOON_MS);
	EXPECT_GLASS("older|kept");
	say(fd, "\n");
	sleep_ms(SOON_MS);
	EXPECT_GLASS("|kept");
}

CHECKS(a_line_shows_in_one_step_and_an_empty_one_blanks_on_gpios, shows_lines, "p16x2_4")
CHECKS(a_line_shows_in_one_step_and_an_empty_one_blanks_on_i2c, shows_lines, "pcf")

LCD_TEST(an_unfinished_line_shows_after_a_second_or_a_sync_and_goes_on)
{
	int fd = start("p16x2_4");

	say(fd, "wait");
	close(dup(fd));
	sleep_ms(900);
	say(fd, ".");
	EXPECT_GLASS("old|kept");
	sleep_ms(200);
	EXPECT_GLASS("wait.|kept");
	say(fd, ".");
	EXPECT_EQ(0, fsync(fd));
	EXPECT_GLASS("wait..|kept");

	sleep_ms(500);
	say(fd, "done\nnext");
	sleep_ms(900);
	EXPECT_GLASS("wait..done|kept");
}

LCD_TEST(a_close_does_not_bring_back_what_another_has_replaced)
{
	int fd = start("p16x2_4");

	say(fd, "mine");
	fsync(fd);
	set_attribute("row0", "theirs");
	close(fd);
	EXPECT_GLASS("theirs|kept");
}

LCD_TEST(only_a_truncating_open_blanks_and_only_at_its_last_close)
{
	int fd = start("p16x2_4");

	close(open_row(ROW0, O_WRONLY | O_APPEND));
	close(open_row(ROW0, O_RDONLY));
	close(dup(fd));
	fsync(fd);
	sleep_ms(2000);
	EXPECT_GLASS("old|kept");
	close(fd);
	EXPECT_GLASS("|kept");
}

LCD_TEST(the_row_is_the_same_however_its_stream_is_cut)
{
	static const char *const tokens[] = {
		"a", "Zz ", "\n", "\r", "\r\n", "é", "e\u0301", "→", "⅓", "\xe2\x86",
		"\033[1;31m", "\033[2J", "\033]t\a", "\033[LG01f;", "\f", "\1", "0123456789",
		"\xe4", "\t",
	};
	unsigned int seed = 17, with_text = 0;

	close(start("p16x2_4"));
	set_attribute("marquee_ms", "100000");
	for (int round = 0; round < 150; round++) {
		int whole = open_row(ROW0, O_WRONLY | O_TRUNC);
		int cut = open_row(ROW1, O_WRONLY | O_TRUNC);
		char stream[256] = {};

		for (int left = random_below(&seed, 20); left; left--)
			strcat(stream, tokens[random_below(&seed, ARRAY_SIZE(tokens))]);
		say(whole, stream);
		for (const char *rest = stream; *rest;) {
			size_t size = strnlen(rest, 1 + random_below(&seed, 4));

			send_bytes(cut, rest, size);
			rest += size;
		}
		close(whole);
		close(cut);
		ASSERT_STREQ(read_file(ROW0), read_file(ROW1))
			TH_LOG("in round %d", round);
		with_text += !!*attribute("row1");
	}
	EXPECT_LT(100, with_text);
}

static long slab_kb(void)
{
	return atol(shell("awk '/^SUnreclaim/ { print $2 }' /proc/meminfo"));
}

LCD_TEST(a_megabyte_with_no_newline_keeps_256_cells_in_constant_memory)
{
	static char flood[1 << 20];
	int fd = start("p16x2_4");
	long before = slab_kb();

	set_attribute("marquee_ms", "300");
	for (int i = 0; i < 2000; i++)
		say(fd, "\033[0m");
	memset(flood, 'x', sizeof(flood));
	send_bytes(fd, flood, sizeof(flood));
	EXPECT_GT(before + 512, slab_kb());
	close(fd);
	EXPECT_STREQ(text("%.256s", flood), read_file(ROW0));
}

LCD_TEST(a_flood_starves_no_other_row_and_its_killed_writer_leaves_its_line)
{
	int fd = start("pcf"), other = open_row(ROW1, O_WRONLY);
	pid_t writer = fork();

	if (!writer)
		for (say(fd, "y");;)
			say(fd, "\nyes\nno\ny");
	close(fd);
	sleep_ms(20);
	say(other, "served\n");
	sleep_ms(SOON_MS);
	EXPECT_GLASS("no|served");
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
	EXPECT_GLASS("y|served");
}

LCD_TEST(a_write_to_an_unplugged_panel_succeeds_and_a_sync_tells)
{
	int fd = start("pcf");

	set_attribute("refresh_ms", "1000");
	fault("disconnect");
	say(fd, "unseen\n");
	EXPECT_ERRNO(EIO, fsync(fd));
	say(fd, "later\n");
	sleep_ms(SOON_MS);
	fault("reconnect");
	sleep_ms(1500);
	EXPECT_GLASS("later|kept");
	forgive_the_fault();
}

LCD_TEST(an_open_row_lasts_through_suspend_and_outlives_its_panel)
{
	struct pollfd row = { start("p16x2_4"), POLLOUT };

	say(row.fd, "half");
	suspend_and_resume();
	say(row.fd, " and half\nmore");
	sleep_ms(SOON_MS);
	EXPECT_GLASS("half and half|kept");

	unprobe();
	EXPECT_NE(0, access(ROW0, F_OK));
	sleep_ms(1100);
	EXPECT_ERRNO(ENODEV, write(row.fd, "x\n", 2));
	EXPECT_ERRNO(ENODEV, fsync(row.fd));
	EXPECT_EQ(1, poll(&row, 1, 0));
	EXPECT_EQ(POLLERR | POLLHUP, row.revents);
	EXPECT_EQ(0, close(row.fd));
}

LCD_TEST(each_panel_has_its_rows_and_none_passes_for_a_panel)
{
	struct winsize size;

	attach("p8x2_4");
	attach("p20x4_4");
	EXPECT_STREQ("lcd1-row0 lcd1-row1 lcd1-row2 lcd1-row3 row0 row1",
		     shell("cd /dev/textlcd; echo *row*"));
	EXPECT_STREQ("lcd lcd1 lcd lcd1", shell("echo $(cd /dev; echo lcd*; %s)",
						"cd /sys/class/misc; echo lcd*"));
	shell("echo last >/dev/textlcd/lcd1-row3");
	EXPECT_GLASS("|||last");
	EXPECT_EQ(0, ioctl(open_row(ROW1, O_RDONLY), TIOCGWINSZ, &size));
	EXPECT_STREQ("8x1", text("%dx%d", size.ws_col, size.ws_row));
}

LCD_TEST(the_boot_message_stays_until_a_row_has_its_line)
{
	int fd;

	power_up("appliance");
	probe();
	fd = open_row(ROW0, O_WRONLY | O_TRUNC);
	sleep_ms(SOON_MS);
	EXPECT_GLASS("Boiler 60\\xdfC|starting");
	say(fd, "ready");
	close(fd);
	EXPECT_GLASS("ready");
}

TEST_HARNESS_MAIN
