/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_PLAIN_H
#define LCDCTL_PLAIN_H

#include "lcdctl.h"
#include "text/decode.h"

struct line plain_line(wchar_t *characters, size_t length, const struct options *options);
struct lines plain_input(const struct options *options);

#endif
