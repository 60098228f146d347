/* SPDX-License-Identifier: GPL-2.0 */
/* Messages on the simulator's bus. Each function returns 0 or an errno. */
#ifndef MESSAGES_H
#define MESSAGES_H

#include <glob.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>

#include "lib/harness.h"

#define EXPANDER	0x27
#define CONTROLLER	0x3e

/* Opens the device file of the simulator's child whose name starts with @prefix. */
static inline int open_child(const char *prefix)
{
	glob_t found;
	int fd;

	if (glob(text("/sys/bus/platform/devices/%s_sim/%s*", panel.board, prefix), 0, NULL,
		 &found))
		die("the simulator has no %s", prefix);
	fd = open(text("/dev%s", strrchr(found.gl_pathv[0], '/')), O_RDWR);
	if (fd < 0)
		die("%s: %m", found.gl_pathv[0]);
	globfree(&found);
	return fd;
}

/* An adapter cannot go while its file is open, so the file is panel.fd, which teardown closes. */
static inline void start(const char *board)
{
	power_up(board);
	panel.fd = open_child("i2c-");
}

static inline int message(int address, int flags, const void *bytes, size_t size)
{
	struct i2c_msg one = { address, flags, size, (__u8 *)bytes };
	struct i2c_rdwr_ioctl_data all = { &one, 1 };

	return ioctl(panel.fd, I2C_RDWR, &all) < 0 ? errno : 0;
}

#define try_put(address, literal) message(address, 0, literal, sizeof(literal) - 1)
#define put(address, literal) ({ ASSERT_EQ(0, try_put(address, literal)); })

/* Returns the byte itself. */
static inline int get(int address)
{
	__u8 byte;

	if (message(address, I2C_M_RD, &byte, 1))
		die("reading %#x: %m", address);
	return byte;
}

/* Sets the clock so that a byte takes @ns, to within 9. */
static inline void set_byte_ns(long long ns)
{
	sim_write("i2c_hz", "%lld", 9000000000 / ns);
}

#define EXPECT_COLOUR(rgb) \
	EXPECT_STREQ(rgb, text("%02llx%02llx%02llx", sim("red"), sim("green"), sim("blue")))

#define EXPECT_CAUGHT(names) do {		\
	EXPECT_STREQ(names, violations());	\
	forgive();				\
} while (0)

#endif
