/* SPDX-License-Identifier: GPL-2.0 */
/* What the simulator's controllers and glass use of the kernel, besides what the driver does */
#ifndef HOST_KERNEL_H
#define HOST_KERNEL_H

#include "fuzz/kernel.h"

#define NSEC_PER_USEC		1000L
#define NSEC_PER_MSEC		1000000L
#define unlikely(condition)	(condition)
#define div_u64(a, b)		((a) / (b))
#define __fls(word)		(31 - __builtin_clz(word))
#define sysfs_streq(a, b)	(!strcmp(a, b))
/* This only has to fill CGRAM with noise. */
#define jhash_2words(a, b, seed) (((a) + (b) + (seed) + 1) * 2654435761U >> 16)

struct seq_file {
	FILE *file;
};

#define seq_printf(out, ...)	fprintf((out)->file, __VA_ARGS__)
#define seq_putc(out, letter)	fputc(letter, (out)->file)

#endif
