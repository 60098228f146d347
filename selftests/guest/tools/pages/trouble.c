// SPDX-License-Identifier: GPL-2.0
/* Pages that misbehave, and a panel that goes away */

#include "pages.h"

/* In the page's process group, in another, and in another session */
#define CHILDREN "sleep 901 & timeout 902 sleep 903 & setsid sleep 904 & usleep 50000; "

static const char *survivors(void)
{
	return shell("ps -o stat,args | grep -e '^Z' -e 'slee[p] 90' -e ' ye[s]$'");
}

static void check_bad_page(METADATA, const char *program, const char *report)
{
	detach_all();
	begin("a00");
	put_program("a", program);
	put_page("b", "echo >>/tmp/runs; echo good");
	start("--seconds=1");
	while (atoi(shell("cat /tmp/runs 2>/dev/null | wc -l")) < 2 &&
	       !waitpid(pager, NULL, WNOHANG))
		sleep_ms(1000);
	EXPECT_GLASS("good");
	EXPECT_STREQ(text("lcdctl: " FOLDER "a: skipped, as it %s", report), stop());
	EXPECT_STREQ("", survivors());
}

LCD_TEST(a_page_that_fails_is_reported_once)
{
	check_bad_page(_metadata, CHILDREN "echo half; printf 'Trace\\nno sensor\\n' >&2; exit 3",
		       "ended with status 3: no sensor");
	check_bad_page(_metadata, "kill -TERM $$; echo blocked", "was killed by signal 15");
	check_bad_page(_metadata, "#!/bin/sh\r\necho hello\r\n",
		       "has a wrong #! line, or CR LF line ends");
}

LCD_TEST(a_page_that_hangs_is_ended_with_its_children)
{
	check_bad_page(_metadata, "trap '' TERM; " CHILDREN "echo; sleep 905", "took over 5 s");
}

LCD_TEST(a_page_that_floods_is_ended_with_its_children)
{
	check_bad_page(_metadata, CHILDREN "yes", "printed over 64 kB");
	check_bad_page(_metadata, "yes '' >&2", "printed over 64 kB");
}

LCD_TEST(a_good_page_leaves_nothing_behind_and_reads_no_input)
{
	begin("a00");
	put_page("a", CHILDREN "cat; echo done; echo noise >&2");
	EXPECT_STREQ("", shell("echo typed | lcdctl pages --once --seconds=1"));
	EXPECT_GLASS("done");
	EXPECT_STREQ("", survivors());
}

LCD_TEST(a_child_that_lcdctl_was_started_with_is_spared)
{
	begin("a00");
	put_page("a", "exit 1");
	put_page("b", "sleep 0.2; exit 2");
	EXPECT_LIKE("*status 1*status 2", shell("bash -c 'exec lcdctl pages --once 2> >(cat)'"));
	EXPECT_EQ(1, shell_status);
}

LCD_TEST(a_page_leaves_nothing_behind_although_lcdctl_was_started_with_a_child)
{
	begin("a00");
	put_page("a", CHILDREN "echo done");
	/* A survivor would keep cat alive, and shell() would wait for it if cat had its pipe. */
	shell("bash -c 'exec lcdctl pages --once --seconds=1 2> >(cat)' >/dev/null 2>&1");
	EXPECT_EQ(0, shell_status);
	EXPECT_STREQ("", shell("ps -o args | grep 'slee[p] 90'"));
}

LCD_TEST(each_kind_of_failure_is_reported_once)
{
	begin("a00");
	put_page("a", "echo >>/tmp/runs; case $(wc -l </tmp/runs) in 1|2) exit 1;; 3) kill $$;;"
		 " 4) echo no sensor >&2; exit 1;; *) echo at $$ >&2; exit 2;; esac");
	start("");
	while (atoi(shell("cat /tmp/runs 2>/dev/null | wc -l")) < 12)
		sleep_ms(1000);
	EXPECT_LIKE("*status 1\n*signal 15\n*status 1: no sensor\n*status 2: at *", stop());
	/* A message that differs each time does not fill the log. */
	EXPECT_STREQ("6", shell("wc -l <" LOG));
}

LCD_TEST(a_page_with_errors_and_no_text_is_reported)
{
	begin("a00");
	put_page("a", "cat /tmp/absent | head -n 1");
	EXPECT_LIKE("*a: skipped, as it printed no text: cat: *No such file*",
		    shell("lcdctl pages --once"));
}

LCD_TEST(the_report_has_the_mistake_and_not_the_pointer_to_the_help)
{
	begin("a00");
	put_page("a", "lcdctl bar full");
	EXPECT_LIKE("*status 2: lcdctl: the value must be * not 'full'",
		    shell("lcdctl pages --once"));
}

LCD_TEST(a_sequence_that_is_left_open_ends_with_its_line)
{
	begin("a00");
	put_page("a", "printf '\\033]0;t\\ntext\\n'");
	EXPECT_STREQ("", shell("lcdctl pages --once --seconds=1"));
	EXPECT_GLASS("|text");
}

LCD_TEST(a_panel_that_comes_and_goes_costs_no_memory)
{
	char before[64];

	begin("a00");
	put_abc();
	start("--seconds=99");
	/* The heap grows in steps of 128 kB. */
	for (int round = 0; round < 25; round++) {
		unprobe();
		probe();
		sleep_ms(2000);
		if (round == 2)
			strcpy(before, shell("grep VmData /proc/%d/status", pager));
	}
	EXPECT_STREQ("A", glass_after(3000));
	EXPECT_STREQ(before, shell("grep VmData /proc/%d/status", pager));
	stop();
}

LCD_TEST(pages_outlast_the_bus)
{
	begin("pcf");
	put_abc();
	fault("disconnect");
	start("--seconds=3");
	sleep_ms(2000);
	fault("reconnect");
	EXPECT_STREQ("B", glass_after(3000));
	EXPECT_STREQ(text("lcdctl: /dev/lcd: does not answer, or its light or contrast has %s",
			  "failed; check its wiring. Carrying on"), stop());

	fault("disconnect");
	shell("lcdctl pages --once --seconds=1 a");
	EXPECT_EQ(1, shell_status);
	forgive();
}

LCD_TEST(pages_outlast_the_device_and_fit_the_one_that_comes)
{
	begin("a00");
	put_page("a", "echo $COLUMNS");
	start("");
	detach_all();
	sleep_ms(5000);
	power_up("a00_20x4");
	probe();
	EXPECT_STREQ("20", glass_after(3500));
	EXPECT_STREQ("lcdctl: /dev/lcd: has gone; carrying on until it is back", stop());
}
