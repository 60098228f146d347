/* SPDX-License-Identifier: GPL-2.0 */
#include_next <linux/types.h>

#include <stdbool.h>

#define u8	__u8
#define u16	__u16
#define u32	__u32
