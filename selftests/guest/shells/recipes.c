// SPDX-License-Identifier: GPL-2.0
/* The pages recipes.rst and python.rst. tools/vm/manual.py puts their blocks in /recipes. */

#include "recipes/paste.h"

/* This runs last, as the files in recipes/ are compiled before this one. */
LCD_TEST(every_block_and_every_row_was_run)
{
	/* test_demo.py has those that need the host. */
	EXPECT_STREQ("Try it without a panel 1\nTry it without a panel 2",
		     shell("ls /recipes | grep -vxFf " TRIED));
}

TEST_HARNESS_MAIN
