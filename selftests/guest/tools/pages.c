// SPDX-License-Identifier: GPL-2.0
/* lcdctl pages and keys. The tests are in pages/. */

#include "lib/harness.h"

TEST_HARNESS_MAIN
