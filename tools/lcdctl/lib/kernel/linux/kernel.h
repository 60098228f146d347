/* SPDX-License-Identifier: GPL-2.0 */
#include_next <linux/kernel.h>

#include <sys/param.h>

#include "util.h"

#define min	MIN
