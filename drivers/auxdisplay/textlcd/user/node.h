/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_NODE_H
#define TEXTLCD_NODE_H

#include <linux/miscdevice.h>

struct textlcd_panel;

#define TEXTLCD_ALL_ROWS	(-1)

/* A character device, for one @row of a panel or for TEXTLCD_ALL_ROWS. It never changes. */
struct textlcd_node {
	struct miscdevice misc;
	struct textlcd_panel *panel;
	int row;
};

#endif
