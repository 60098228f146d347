// SPDX-License-Identifier: GPL-2.0
/* Counts down in the bottom right corner, beside a glyph. */

#include <err.h>
#include <fcntl.h>
#include <linux/textlcd.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define HOURGLASS "1f110a040a1f1f00"

int main(void)
{
	int lcd = open(TEXTLCD_DEVICE, O_WRONLY);
	struct winsize size;

	if (lcd < 0 || ioctl(lcd, TIOCGWINSZ, &size))
		err(1, TEXTLCD_DEVICE);

	dprintf(lcd, TEXTLCD_GLYPH_FMT, 1, HOURGLASS);
	for (int left = 3; left >= 0; left--) {
		if (dprintf(lcd, TEXTLCD_CLEAR "%s" TEXTLCD_GOTO_FMT "\1%d", left ? "Wait" : "Done",
			    size.ws_col - 2, size.ws_row - 1, left) < 0)
			err(1, TEXTLCD_DEVICE);
		sleep(1);
	}
	return 0;
}
