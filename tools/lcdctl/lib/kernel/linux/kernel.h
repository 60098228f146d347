/* SPDX-License-Identifier: GPL-2.0 */
#include_next <linux/kernel.h>

#include <sys/param.h>

#include "lcdctl.h"

#define min	MIN
