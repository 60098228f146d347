// SPDX-License-Identifier: GPL-2.0
/* Each large allocation of going live fails in turn. Needs a kernel with fault injection. */

#include "lib/harness.h"

#define PANEL "/sys/kernel/config/textlcd/front"

/*
 * The allocations of sysfs are left alone. If the driver core cannot make a software
 * node's links, it takes no reference to the node, and yet drops one later.
 */
static void fail_only_large_allocations(int on)
{
	shell("cd /sys/kernel/debug/failslab; echo N >ignore-gfp-wait; echo 0 >verbose; %s",
	      text("echo %d >cache-filter", on));
	shell("cd /sys/kernel/slab; for cache in kmalloc-??? kmalloc-?k; do %s; done",
	      text("echo %d >$cache/failslab", on));
}

static void leaves_nothing(METADATA, const char *board, const char *commands)
{
	int control = open("/proc/thread-self/fail-nth", O_RDWR), failures = 0, err = 0, live;
	char left[16] = "0";

	power_up(board);
	shell("mount -t configfs none /sys/kernel/config");
	fail_only_large_allocations(1);
	ASSERT_STREQ("", shell("mkdir " PANEL " && cd " PANEL " && { %s; }", commands));
	live = open(PANEL "/live", O_WRONLY);

	for (int nth = 1; !atoi(left); nth++) {
		ASSERT_LT(0, dprintf(control, "%d", nth));
		err = write(live, "1", 1) < 0 ? errno : 0;
		memset(left, 0, sizeof(left));
		ASSERT_LT(0, pread(control, left, sizeof(left) - 1, 0));
		ASSERT_EQ(1, write(control, "0", 1));

		failures += !!err;
		ASSERT_EQ(!err, !access("/sys/class/misc/lcd", F_OK));
		ASSERT_EQ(!err, !*read_file(PANEL "/error"));
		if (!err)
			ASSERT_EQ(1, write(live, "0", 1));
	}
	fail_only_large_allocations(0);
	EXPECT_EQ(0, err);
	EXPECT_LT(8, failures);
	EXPECT_STREQ("", shell("cd /sys; ls -d %s kernel/software_nodes/node* 2>/dev/null",
			       "bus/platform/devices/textlcd.* bus/i2c/devices/*-00*"));
	EXPECT_EQ(0, rmdir(PANEL));
}

#define ON_GPIOS "echo hit,hd44780 >compatible; echo 20 >display-width-chars; " \
	"echo 4 >display-height-chars; for pin in db4:4 db5:5 db6:6 db7:7 rs:8 rw:9 enable:10; " \
	"do echo loose_gpios_sim:${pin#*:} >${pin%:*}-gpio; done"
#define ON_I2C "echo lcd1602 >compatible; echo 0x27 >reg; echo hit,hd44780 >controller; " \
	"bus=$(echo /sys/bus/platform/devices/loose_16x2_sim/i2c-*); echo ${bus##*-} >i2c-bus"

CHECKS(a_failure_on_gpios_leaves_nothing, leaves_nothing, "loose_gpios", ON_GPIOS)
CHECKS(a_failure_on_i2c_leaves_nothing, leaves_nothing, "loose_16x2", ON_I2C)

TEST_HARNESS_MAIN
