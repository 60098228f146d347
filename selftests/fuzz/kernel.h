/* SPDX-License-Identifier: GPL-2.0 */
/* The little of the kernel that the pure stages use. Each <linux/...> header leads here. */
#ifndef FUZZ_KERNEL_H
#define FUZZ_KERNEL_H

#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef uint8_t u8;
typedef uint16_t u16;
typedef uint32_t u32;
typedef uint64_t u64;
typedef int32_t s32;
typedef int64_t s64;

#define U8_MAX			UINT8_MAX
#define U32_MAX			UINT32_MAX
#define PAGE_SIZE		4096
#define BIT(n)			(1UL << (n))
#define GENMASK(high, low)	(2 * BIT(high) - BIT(low))
#define ARRAY_SIZE(a)		(sizeof(a) / sizeof(*(a)))
#define min(a, b)		((a) < (b) ? (a) : (b))
#define max(a, b)		((a) > (b) ? (a) : (b))
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define clamp(x, low, high)	min(max(x, low), high)
#define hweight8		__builtin_popcount
#define __ffs			__builtin_ctzl

#define ktime_t			s64
#define KTIME_MAX		INT64_MAX
#define ktime_add_ms(time, ms)	((time) + (s64)(ms) * 1000000)
#define ktime_sub_ms(time, ms)	((time) - (s64)(ms) * 1000000)

#define sysfs_emit(page, ...)	snprintf(page, PAGE_SIZE, __VA_ARGS__)

#define struct_group_tagged(tag, name, ...) \
	union { struct { __VA_ARGS__ }; struct tag { __VA_ARGS__ } name; }

static inline int hex_to_bin(unsigned char digit)
{
	return isxdigit(digit) ? strtol((char[]){ digit, 0 }, NULL, 16) : -1;
}

static inline int hex2bin(u8 *bytes, const char *digits, size_t count)
{
	for (; count--; digits += 2)
		if (sscanf(digits, "%2hhx", bytes++) != 1)
			return -EINVAL;
	return 0;
}

static inline char *bin2hex(char *digits, const u8 *bytes, size_t count)
{
	while (count--)
		digits += sprintf(digits, "%02x", *bytes++);
	return digits;
}

static inline int kstrtobool(const char *word, bool *on)
{
	int letter = tolower(*word);

	if (letter == 'o' && word[1] && strchr("nNfF", word[1]))
		*on = tolower(word[1]) == 'n';
	else if (letter && strchr("yt1nf0", letter))
		*on = strchr("yt1", letter);
	else
		return -EINVAL;
	return 0;
}

#endif
