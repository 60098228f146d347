// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd as a file: openers, atomicity, reading, and life after unbind */

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/uio.h>

#include "lib/harness.h"

LCD_TEST(a_redraw_touches_only_the_cells_that_differ)
{
	attach("p20x4_4");
	send("Load 0.15\nTemp 41C\n\nup 3 days");
	reset_counters();
	send("\fLoad 0.25\nTemp 41C\n\nup 3 days");
	EXPECT_GLASS("Load 0.25|Temp 41C||up 3 days");
	EXPECT_EQ(1, sim("ddram_writes"));
	EXPECT_EQ(1, sim("instructions"));

	reset_counters();
	send("\fLoad 0.25\nTemp 41C\n\nup 3 days");
	EXPECT_EQ(0, sim("gpio_calls"));
}

LCD_TEST(a_long_write_shows_only_its_last_picture)
{
	static char stream[3 * TEXTLCD_ATOMIC_WRITE + 1];

	attach("p16x2_4");
	for (size_t i = 0; i < sizeof(stream) - 1; i += 6)
		sprintf(stream + i, "\f%05zu", i);
	reset_counters();
	send_bytes(panel.fd, stream, sizeof(stream) - 1);
	EXPECT_GLASS("12282");
	EXPECT_EQ(5, sim("ddram_writes"));
}

LCD_TEST(a_vectored_write_is_one_write)
{
	struct iovec parts[] = { { "\f", 1 }, { "same", 4 } };

	attach("p16x2_4");
	send("same");
	reset_counters();
	EXPECT_EQ(5, writev(panel.fd, parts, 2));
	EXPECT_EQ(0, sim("pulses"));
}

LCD_TEST(a_half_sent_sequence_belongs_to_its_file)
{
	int other;

	attach("p16x2_4");
	other = open_lcd(O_WRONLY);
	send("\033[Lx3");
	send_bytes(other, "ab\033[", 4);
	send("y1;c");
	send_bytes(other, "HA", 2);
	EXPECT_GLASS("Ab|   c");
}

LCD_TEST(cursor_modes_and_glyphs_survive_close_and_sequences_do_not)
{
	attach("p16x2_4");
	send("\033[LG10102030405060708;\033[LCab\033[Lx");
	close(panel.fd);
	panel.fd = open_lcd(O_WRONLY | O_APPEND | O_TRUNC);
	send("9;\1");
	EXPECT_GLASS("ab9;\\x01");
	EXPECT_STREQ("0102030405060708", cell(4, 0));
	EXPECT_STREQ("underline 5 0", cursor());
}

/* Fills the screen with @letter, with padding between the cells to reach the limit. */
static void write_frames(char letter)
{
	char frame[TEXTLCD_ATOMIC_WRITE], *end = frame;
	int fd = open_lcd(O_WRONLY);

	for (int i = 0; i < 32; i++)
		end += sprintf(end, "\033[Lx%02dy%d;%c\033]%0115d\a", i % 16, i / 16, letter, 0);
	for (int i = 0; i < 30; i++)
		send_bytes(fd, frame, end - frame);
	_exit(end - frame != TEXTLCD_ATOMIC_WRITE);
}

LCD_TEST(writes_of_4096_bytes_are_atomic)
{
	int running = 3, status;

	attach("p16x2_4");
	send("aaaaaaaaaaaaaaaa\naaaaaaaaaaaaaaaa");
	for (int i = 0; i < running; i++)
		if (!fork())
			write_frames('a' + i);

	while (running) {
		const char *screen = readout();

		ASSERT_EQ(33, strspn(screen, text("%c\n", *screen)))
			TH_LOG("torn: %s", screen);
		if (waitpid(-1, &status, WNOHANG) > 0) {
			EXPECT_EQ(0, status);
			running--;
		}
		usleep(700);
	}
	EXPECT_STREQ(readout(), sim_read("glass"));
}

LCD_TEST(read_gives_full_rows_and_disturbs_nothing)
{
	char screen[64] = {};

	attach("p8x2_4");
	send("one\n\xdf\1");
	reset_counters();
	EXPECT_EQ(18, read(panel.fd, screen, sizeof(screen)));
	EXPECT_STREQ("one     \n\xdf\1      \n", screen);
	EXPECT_EQ(0, read(panel.fd, screen, sizeof(screen)));
	EXPECT_EQ(0, sim("gpio_calls"));
	send("x");
	EXPECT_GLASS("one|\\xdf\\x01x");
}

LCD_TEST(short_reads_add_up_to_one_picture)
{
	char screen[64] = {};

	attach("p8x1_4");
	send("before");
	EXPECT_EQ(3, read(panel.fd, screen, 3));
	send("\fafter");
	EXPECT_EQ(6, read(panel.fd, screen + 3, 60));
	EXPECT_STREQ("before  \n", screen);
	EXPECT_EQ(0, lseek(panel.fd, 0, SEEK_SET));
	EXPECT_EQ(9, read(panel.fd, screen, 60));
	EXPECT_STREQ("after   \n", screen);
}

LCD_TEST(the_window_size_is_the_only_ioctl)
{
	struct winsize size;

	attach("p20x4_4");
	ASSERT_EQ(0, ioctl(panel.fd, TIOCGWINSZ, &size));
	EXPECT_EQ(20, size.ws_col);
	EXPECT_EQ(4, size.ws_row);
	EXPECT_ERRNO(ENOTTY, ioctl(panel.fd, TIOCSWINSZ, &size));
	EXPECT_FALSE(isatty(panel.fd));
}

LCD_TEST(a_bad_pointer_changes_nothing)
{
	long page = sysconf(_SC_PAGESIZE);
	char *memory = mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);

	attach("p16x2_4");
	memset(memory, 'x', page);
	mprotect(memory + page, page, PROT_NONE);
	send("kept");
	EXPECT_ERRNO(EFAULT, write(panel.fd, memory + page - 4, 8));
	EXPECT_ERRNO(EFAULT, read(panel.fd, memory + page, 8));
	EXPECT_ERRNO(EFAULT, ioctl(panel.fd, TIOCGWINSZ, memory + page));
	EXPECT_EQ(0, write(panel.fd, memory, 0));
	send("!");
	EXPECT_GLASS("kept!");
}

LCD_TEST(a_bus_error_is_eio_and_the_next_write_makes_up_for_it)
{
	attach("backpack");
	set_attribute("refresh_ms", "0");
	fault("i2c-error 9 1000");
	EXPECT_ERRNO(EIO, write(panel.fd, "nothing", 7));
	EXPECT_EQ(EIO, try_attribute("backlight", "0"));

	fcntl(panel.fd, F_SETFL, O_NONBLOCK);
	send(" is");
	EXPECT_ERRNO(EIO, fsync(panel.fd));
	fcntl(panel.fd, F_SETFL, 0);

	fault("i2c-error 0 0");
	send(" lost");
	EXPECT_GLASS("nothing is lost");
	EXPECT_EQ(0, sim("light"));
	forgive();
}

LCD_TEST(nothing_that_a_user_writes_reaches_the_log)
{
	unsigned int seed = 1;
	char noise[600];

	attach("pwm");
	for (int round = 0; round < 30; round++) {
		for (size_t i = 0; i < sizeof(noise); i++)
			noise[i] = i % 7 ? random_below(&seed, 256) : "\033[L"[i / 7 % 3];
		send_bytes(panel.fd, noise, sizeof(noise));
		EXPECT_EQ(EINVAL, write_file(attribute_path("glyph1"), noise, sizeof(noise)));
	}
	EXPECT_STREQ("", kernel_log("pwm"));
}

LCD_TEST(an_open_file_gets_enodev_after_unbind)
{
	struct winsize size;
	struct pollfd ready;
	char byte;
	int stale;

	attach("p16x2_4");
	stale = panel.fd;
	unprobe();
	EXPECT_ERRNO(ENOENT, open("/dev/lcd", O_WRONLY));

	/* Nor does it reach the next panel of the same name. */
	probe();
	EXPECT_ERRNO(ENODEV, write(stale, "x", 1));
	EXPECT_ERRNO(ENODEV, read(stale, &byte, 1));
	EXPECT_ERRNO(ENODEV, fsync(stale));
	EXPECT_ERRNO(ENODEV, ioctl(stale, TIOCGWINSZ, &size));
	ready = (struct pollfd){ stale, POLLOUT };
	EXPECT_EQ(1, poll(&ready, 1, 0));
	EXPECT_EQ(POLLERR | POLLHUP, ready.revents);
	EXPECT_EQ(0, close(stale));
	EXPECT_EQ('L', *glass());
}

TEST_HARNESS_MAIN
