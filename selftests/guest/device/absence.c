// SPDX-License-Identifier: GPL-2.0
/* What a program learns of a panel that has gone, and what it may do about it */

#include <signal.h>
#include <sys/param.h>
#include <sys/wait.h>

#include "lib/scene.h"

static void is_asked(METADATA, const char *board, const char *away, const char *back)
{
	int reader;

	attach(board);
	send("text" TEXTLCD_CURSOR_ON);
	reader = open_lcd(O_RDONLY);
	reset_counters();
	EXPECT_EQ(0, fsync(reader));
	EXPECT_EQ(0, sim("cell_changes") + sim("light_changes"));
	EXPECT_STREQ("underline 4 0", cursor());

	fault("%s", away);
	EXPECT_ERRNO(EIO, fsync(reader));
	fault("%s", back);
	await_repair();
	EXPECT_EQ(0, fsync(reader));
	EXPECT_GLASS("text");
	forgive();
}

CHECKS(a_readers_sync_asks_a_backpack, is_asked, "pcf", "disconnect", "reconnect")
CHECKS(a_readers_sync_asks_an_expander, is_asked, "backpack", "disconnect", "reconnect")
CHECKS(a_readers_sync_asks_an_aip31068l, is_asked, "aip", "disconnect", "reconnect")
CHECKS(a_readers_sync_asks_an_st7032, is_asked, "st7032", "disconnect", "reconnect")
CHECKS(a_readers_sync_asks_a_readable_panel, is_asked, "readable_4", "unplug", "replug")

LCD_TEST(an_open_does_not_wait_for_the_bus)
{
	power_up("pcf");
	probe();
	sim_write("i2c_hz", "1000");
	panel.fd = open(TEXTLCD_DEVICE, O_WRONLY);
	EXPECT_CONTAINS("Linux", glass());
	sleep_ms(2000);
	EXPECT_GLASS("");
}

static void is_reported(METADATA, const char *device, const char *line)
{
	int fd;

	attach("pcf");
	fd = open(device, O_WRONLY);
	send_bytes(fd, line, strlen(line));
	EXPECT_EQ(0, fsync(fd));
	fault("disconnect");
	send_bytes(fd, line, strlen(line));
	EXPECT_ERRNO(EIO, fsync(fd));
}

CHECKS(a_sync_asks_though_the_text_is_the_same, is_reported, "/dev/lcd", "\fsame")
CHECKS(a_rows_sync_asks_though_the_text_is_the_same, is_reported, "/dev/textlcd/row0", "same\n")

/* Each transfer then takes the simulator's timeout, which is a second of the guest's time. */
#define TIMEOUT_MS	1000
#define STUCK		"i2c-error 1 1000000 timeout"

static long long ms_since(long long then_ns)
{
	return (now_ns() - then_ns) / 1000000;
}

/* The child's exit status is how long it took, in tenths of a timeout. */
static pid_t start_writer(const char *path, char letter)
{
	long long began = now_ns();
	pid_t child = fork();

	if (!child) {
		write_file(path, (char[]){ letter, '\n' }, 2);
		_exit(MIN(255, ms_since(began) / (TIMEOUT_MS / 10)));
	}
	return child;
}

static void share_a_try(METADATA, const char *board, const char *path)
{
	int status;

	attach(board);
	fault(STUCK);
	for (int i = 0; i < 40; i++) {
		start_writer(path, 'a' + i % 26);
		sleep_ms(i < 20 ? 1 : 330);
	}
	while (wait(&status) > 0)
		ASSERT_GE(22, WEXITSTATUS(status));

	fault("i2c-error 0 0");
	sleep_ms(TIMEOUT_MS);
	set_attribute("row0", "back");
	set_attribute("row1", "");
	EXPECT_EQ(0, strncmp("back", glass(), 4));
	forgive_the_fault();
}

CHECKS(writers_share_a_try_on_a_stuck_bus, share_a_try, "pcf", "/dev/lcd")
CHECKS(rows_share_a_try_on_a_stuck_bus, share_a_try, "aip", "/dev/textlcd/row0")
CHECKS(attributes_share_a_try_on_a_stuck_bus, share_a_try, "pcf", "/sys/class/misc/lcd/row0")

LCD_TEST(a_killed_writer_leaves_a_stuck_bus_within_one_timeout)
{
	pid_t writers[3];
	long long killed;

	attach("pcf");
	fault(STUCK);
	for (size_t i = 0; i < ARRAY_SIZE(writers); i++) {
		writers[i] = start_writer("/dev/lcd", 'a' + i);
		sleep_ms(50);
	}
	killed = now_ns();
	for (size_t i = 0; i < ARRAY_SIZE(writers); i++)
		kill(writers[i], SIGKILL);
	while (wait(NULL) > 0)
		;
	EXPECT_GE(TIMEOUT_MS, ms_since(killed));

	fault("i2c-error 0 0");
	sleep_ms(4 * TIMEOUT_MS);
	EXPECT_GLASS("a|b|c");
	forgive_the_fault();
}

LCD_TEST(a_child_that_only_inherits_the_file_does_not_try_the_bus)
{
	attach("pcf");
	set_attribute("refresh_ms", "0");
	fault("disconnect");
	EXPECT_ERRNO(EIO, write(panel.fd, "text", 4));
	reset_counters();
	shell("true");
	EXPECT_EQ(0, sim("i2c_transfers"));
	EXPECT_ERRNO(EIO, close(dup(panel.fd)));
}

TEST_HARNESS_MAIN
