/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_BUILT_IN_H
#define LCDCTL_BUILT_IN_H

struct built_in {
	const char *name, *hex;
};

/* The last has no name. */
extern const struct built_in built_in_glyphs[];

#endif
