/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOLS_ATTACH_H
#define TOOLS_ATTACH_H

#include "guest/tools/bus.h"

#define PINS "pin_rs=8 pin_en=10 pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7"

/* Every bus and GPIO chip of these boards is called BOARD_sim, which a command has as $at. */
static inline void wire_up(const char *board)
{
	shell("rmdir /sys/kernel/config/textlcd/*/; rm -rf /etc/textlcd");
	power_up(board);
	setenv("at", text("%s_sim", board), 1);
}

#define CONF	"/etc/textlcd/panels.conf"
#define FRONT	"[front]\nmodule = lcd1602\nbus = loose_16x2_sim\naddr = 0x27\n"
#define ON_GPIOS "module = lcd2004\nbus = loose_gpios_sim\npin_rs = 8\npin_rw = 9\npin_en = 10\n" \
	"pin_d4 = 4\npin_d5 = 5\npin_d6 = 6\npin_d7 = 7\n"

static inline void write_conf(const char *content)
{
	shell("mkdir -p /etc/textlcd; : >" CONF);
	if (write_file(CONF, content, strlen(content)))
		die("cannot write " CONF);
}

/* Returns whatever attaching has left in sysfs and configfs. */
static inline const char *leftovers(void)
{
	return shell("cd /sys; ls -d %s %s 2>/dev/null", "class/misc/lcd* kernel/config/textlcd/*",
		     "bus/platform/devices/textlcd.* bus/i2c/devices/*-00*");
}

#endif
