// SPDX-License-Identifier: GPL-2.0
/* Panels that no device tree describes: attach's parameters, panels.conf and scan */

#include "lib/harness.h"

TEST_HARNESS_MAIN
