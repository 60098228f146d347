// SPDX-License-Identifier: GPL-2.0
/* Pages beside other programs, and what they leave when they end */

#include "pages.h"

LCD_TEST(pages_give_way_to_the_main_screen_and_to_alerts)
{
	begin("a00");
	put_page("a", "echo page");
	must("echo stale >/dev/lcd");
	start("");
	EXPECT_GLASS("page");
	must("lcdctl print 'UPS ON BATTERY'");
	EXPECT_STREQ("UPS ON BATTERY", glass_after(12000));
	must("lcdctl clear");
	EXPECT_STREQ("page", glass_after(2500));
	must("echo Doorbell >/dev/textlcd/lcd-alert");
	EXPECT_STREQ("Doorbell", glass_after(4500));
	EXPECT_STREQ("page", glass_after(1000));

	must("echo mine >/dev/lcd");
	EXPECT_STREQ("", stop());
	EXPECT_GLASS("mine");
	must("lcdctl clear");
	EXPECT_STREQ("", glass_after(2500));
}

LCD_TEST(pages_that_are_given_the_idle_screen_clear_the_main_one)
{
	begin("a00");
	put_page("a", "echo page");
	must("echo stale >/dev/lcd");
	start("-d /dev/textlcd/lcd-idle");
	EXPECT_GLASS("page");
	EXPECT_STREQ("", stop());
}

LCD_TEST(pages_on_a_row_keep_to_that_row)
{
	begin("a00");
	put_page("a", "echo $LINES row; echo more");
	set_attribute("row0", "mine");
	start("-d /dev/textlcd/row1");
	EXPECT_GLASS("mine|1 row");
	EXPECT_STREQ("", stop());
	EXPECT_GLASS("mine");

	start("-d /dev/textlcd/row1");
	kill(pager, SIGKILL);
	waitpid(pager, NULL, 0);
	EXPECT_STREQ("mine", glass_after(500));
}

LCD_TEST(pages_that_are_killed_are_cleared)
{
	begin("a00");
	put_abc();
	start("");
	EXPECT_GLASS("A");
	kill(-pager, SIGKILL);
	waitpid(pager, NULL, 0);
	EXPECT_STREQ("", glass_after(500));
	EXPECT_STREQ("", shell("ps -o stat,comm | grep '^[^Z].*cleaner'"));

	/* The service ends with this command, and with the same options as it began. */
	must("echo frozen >/dev/textlcd/lcd-idle");
	EXPECT_GLASS("frozen");
	EXPECT_STREQ("", shell("lcdctl pages --clear --keys=pad --seconds=9 gone"));
	EXPECT_GLASS("");
}

LCD_TEST(with_no_idle_screen_the_pages_have_the_main_one)
{
	begin("a00");
	/* This hides the screens, as an earlier driver has none. */
	must("mount -t tmpfs none /sys/class/textlcd");
	put_abc();
	start("");
	EXPECT_STREQ("main", attribute("screen"));
	EXPECT_STREQ("", stop());
	EXPECT_GLASS("A");
	EXPECT_CONTAINS("has no alerts", shell("lcdctl alert x"));
}
