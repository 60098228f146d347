// SPDX-License-Identifier: GPL-2.0
/* What a program learns of a panel that has gone, and what it may do about it */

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

LCD_TEST(a_retry_does_not_double_the_text)
{
	attach("pcf");
	fault("disconnect");
	EXPECT_ERRNO(EIO, write(panel.fd, "abc", 3));
	EXPECT_ERRNO(EIO, write(panel.fd, "abc", 3));
	EXPECT_ERRNO(EIO, write(panel.fd, "abcde", 5));
	fault("reconnect");
	send("abcdef");
	EXPECT_GLASS("abcdef");
	send("abcdef");
	EXPECT_GLASS("abcdefabcdef");
	forgive_the_fault();
}

LCD_TEST(other_text_after_a_failure_is_no_retry)
{
	attach("pcf");
	fault("disconnect");
	EXPECT_ERRNO(EIO, write(panel.fd, "abc", 3));
	fault("reconnect");
	send("ab");
	send("abc");
	await_repair();
	EXPECT_GLASS("abcababc");
	forgive_the_fault();
}

TEST_HARNESS_MAIN
