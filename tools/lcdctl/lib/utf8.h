/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_UTF8_H
#define LCDCTL_UTF8_H

#include <stdio.h>
#include <wchar.h>

#define UTF8_MAX_SIZE	4
#define UTF8_UNFINISHED	0
#define UTF8_INVALID	(-1)

int utf8_decode(wchar_t *character, const char *bytes, size_t size);
int utf8_encode(char bytes[UTF8_MAX_SIZE], wchar_t character);
void utf8_write(FILE *stream, wchar_t character);

#endif
