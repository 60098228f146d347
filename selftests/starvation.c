// SPDX-License-Identifier: GPL-2.0
/* Each allocation and each transfer fails in turn. Needs a kernel with fault injection. */

#include "lib/harness.h"

/* Makes the @nth allocation of one write() fail, and tells whether there were that many. */
static bool write_failing(int nth, int fd, const char *data, int *err)
{
	int control = open("/proc/thread-self/fail-nth", O_RDWR);
	char left[16] = {};

	shell("cd /sys/kernel/debug/failslab; echo N >ignore-gfp-wait; echo 0 >verbose");
	if (control < 0 || shell_status)
		die("this kernel cannot inject faults");

	dprintf(control, "%d", nth);
	*err = write(fd, data, strlen(data)) < 0 ? errno : 0;
	if (pread(control, left, sizeof(left) - 1, 0) < 1 || write(control, "0", 1) != 1)
		die("fail-nth: %m");
	close(control);
	return !atoi(left);
}

static void probe_starves(METADATA, const char *board)
{
	int bind = open("/sys/bus/platform/drivers/textlcd/bind", O_WRONLY), failures = 0, err;
	bool injected = true;

	power_up(board);
	if (!strcmp(board, "full"))
		ASSERT_EQ(0, bind_device("pwm-backlight", "full-light"));

	for (int nth = 1; injected; nth++) {
		injected = write_failing(nth, bind, board, &err);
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

LCD_TEST(each_allocation_of_an_open)
{
	int control = open("/proc/thread-self/fail-nth", O_WRONLY), fd = -1, nth;

	attach("p16x2_4");
	for (nth = 1; fd < 0; nth++) {
		dprintf(control, "%d", nth);
		fd = open("/dev/lcd", O_WRONLY);
		ASSERT_TRUE(fd >= 0 || errno == ENOMEM);
		dprintf(control, "0");
	}
	EXPECT_LT(4, nth);
	send_bytes(fd, "open", 4);
	EXPECT_GLASS("open");
}

LCD_TEST(a_write_allocates_nothing)
{
	int err;

	attach("a00");
	EXPECT_FALSE(write_failing(1, panel.fd, "Łódź €5\n\033[LG01f;\033[L*\033[LI25°C", &err));
	EXPECT_EQ(0, err);
	EXPECT_GLASS("25\\xdfC");
}

TEST_HARNESS_MAIN
