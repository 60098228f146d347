/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

#include "lcdctl.h"

PRINTF(2, 3) void report_once(const char *subject, const char *format, ...);

#endif
