// SPDX-License-Identifier: GPL-2.0
/* Each allocation and each transfer fails in turn. Needs a kernel with fault injection. */

#include "lib/harness.h"

static int control = -1;

/* Makes the @nth allocation from now on fail. */
static void starve(int nth)
{
	if (control < 0) {
		shell("cd /sys/kernel/debug/failslab; echo N >ignore-gfp-wait; echo 0 >verbose");
		control = open("/proc/thread-self/fail-nth", O_RDWR);
	}
	if (dprintf(control, "%d", nth) < 0)
		die("this kernel cannot inject faults");
}

/* Ends that, and tells whether there were so many. */
static bool starved(void)
{
	char left[16] = {};

	if (pread(control, left, sizeof(left) - 1, 0) < 1 || write(control, "0", 1) != 1)
		die("fail-nth: %m");
	return !atoi(left);
}

static void probe_starves(METADATA, const char *board)
{
	int bind = open("/sys/bus/platform/drivers/textlcd/bind", O_WRONLY), failures = 0, err;
	bool injected = true;

	power_up(board);
	if (!strcmp(board, "full"))
		ASSERT_EQ(0, bind_device("pwm-backlight", "full_light"));

	for (int nth = 1; injected; nth++) {
		starve(nth);
		err = write(bind, board, strlen(board)) < 0 ? errno : 0;
		injected = starved();
		failures += !!err;
		ASSERT_EQ(!err, !access("/sys/class/misc/lcd", F_OK));
		if (!err)
			unprobe();
		if (!strcmp(board, "full"))
			ASSERT_EQ(0, sim("powered"));
	}
	EXPECT_EQ(0, err);
	EXPECT_LT(20, failures);
}

CHECKS(each_allocation_of_a_probe_with_everything, probe_starves, "full")
CHECKS(each_allocation_of_a_probe_with_a_potentiometer, probe_starves, "pot")

LCD_TEST(each_transfer_of_a_probe)
{
	power_up("backpack");
	for (int nth = 1; nth < 60; nth += nth < 24 ? 1 : 5) {
		fault("i2c-error %d 1000", nth);
		EXPECT_NE(0, bind_device("textlcd", "backpack"));
		EXPECT_NE(0, access("/dev/lcd", F_OK));
	}
	fault("i2c-error 0 0");
	probe();
	EXPECT_EQ('L', *glass());
	forgive();
}

/* The path and the file are two allocations, and the driver's are the others. */
static void open_starves(METADATA, const char *path, int allocations)
{
	bool injected = true;
	int failures = 0, fd;

	attach("p16x2_4");
	for (int nth = 1; injected; nth++) {
		starve(nth);
		fd = open(path, O_WRONLY);
		failures += fd < 0 && errno == ENOMEM;
		injected = starved();
	}
	EXPECT_LE(allocations, failures);
	send_bytes(fd, "open", 4);
	EXPECT_EQ(0, fsync(fd));
	EXPECT_GLASS("open");
}

CHECKS(each_allocation_of_an_open, open_starves, "/dev/lcd", 5)
CHECKS(each_allocation_of_a_rows_open, open_starves, "/dev/textlcd/row0", 6)
CHECKS(each_allocation_of_an_alerts_open, open_starves, "/dev/textlcd/lcd-alert", 5)

LCD_TEST(a_write_allocates_nothing)
{
	attach("a00");
	starve(1);
	send("\033[LI25°C\n\033[LG01f;\033[L*Łódź €5");
	EXPECT_FALSE(starved());
	EXPECT_CONTAINS("25\\xdfC|", glass());
}

LCD_TEST(a_write_of_an_alert_allocates_nothing)
{
	int fd;

	attach("a00");
	fd = open("/dev/textlcd/lcd-alert", O_WRONLY);
	starve(1);
	send_bytes(fd, "Doorbell\n", 9);
	EXPECT_FALSE(starved());
	EXPECT_GLASS("Doorbell");
}

TEST_HARNESS_MAIN
