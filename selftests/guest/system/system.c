// SPDX-License-Identifier: GPL-2.0
/*
 * What a user's machine lives through, under systemd and udev. Each file of system/ is a
 * machine. Each fixture is one of its boots, whose tests are the steps of a story.
 */

#include "system/steps.h"

TEST_HARNESS_MAIN
