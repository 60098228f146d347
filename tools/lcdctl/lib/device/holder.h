/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_HOLDER_H
#define LCDCTL_HOLDER_H

/* Who holds a line of the chip at @path: "" if no one; NULL, with errno, if it cannot be told */
const char *line_holder(const char *path, unsigned int offset);

#endif
