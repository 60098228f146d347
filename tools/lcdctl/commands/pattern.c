// SPDX-License-Identifier: GPL-2.0
/* test: patterns that tell by eye what the bus cannot */

#include <linux/textlcd.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "device/drawing.h"

static const char geometry_help[] =
	"\nIf instead...                            set this overlay parameter\n"
	"  a row stops short, or lacks its '>'    display_width\n"
	"  rows C and D start too far in or out   display_width\n"
	"  a row is missing                       display_height; on a 40x4, pin_en2\n"
	"  only the left half of one row shows    split_row\n"
	"  there is nothing, or only blocks       none: turn the contrast, check the wiring\n"
	"A panel from 'lcdctl attach' has the size in its name: detach it, and attach another.\n"
	"\nNext, 'lcdctl test rom' identifies the character ROM.";

static const char rom_help[] =
	"The panel shows the codes 5C 7E B1 DF E5. If they look like...\n"
	"  ¥ → ｱ ° σ   lcdctl set charset a00\n"
	"  ¥ → ｱ ° £   lcdctl set charset st7032 (on an OLED, us2066)\n"
	"  \\ ~ ± ß å   lcdctl set charset a02\n"
	"  ¢ ↵ Я · ц   lcdctl set charset cyrillic\n"
	"  \\ ~ ¨ α η   lcdctl set charset european\n"
	"To keep the setting, use the overlay parameter rom; for an attached panel, a udev rule.";

static void test_geometry(const struct panel *panel)
{
	char text[TEXTLCD_MAX_COLUMNS + 1] = {};
	struct drawing drawing;

	fputs(TEXTLCD_CLEAR TEXTLCD_DISPLAY_ON, drawing_begin(&drawing, TAKE_CURSOR));
	for (int row = 0; row < panel->rows; row++) {
		for (int column = 0; column < panel->columns; column++)
			text[column] = '0' + (column + 1) % 10;
		text[panel->columns - 1] = '>';
		text[0] = 'A' + row;
		drawing_row(&drawing, row);
		fputs(text, drawing.stream);
	}
	drawing_show(&drawing, panel);

	printf("The panel should show exactly this, from edge to edge:\n\n");
	for (text[0] = 'A'; text[0] < 'A' + panel->rows; text[0]++)
		printf("  %s\n", text);
	puts(geometry_help);
}

/* The driver takes a setting even if the panel does not answer. */
static void restore_charset(int status, void *context)
{
	const struct panel *panel = context;

	if (status != EXIT_SUCCESS)
		write_once(format("%s/charset", panel->directory), panel->charset,
			   strlen(panel->charset));
}

/* Cells that were written as raw codes stay so when the charset comes back. */
static void test_rom(const struct panel *panel)
{
	static struct panel as_found;
	struct drawing drawing;
	sigset_t all, before;

	fputs(TEXTLCD_CLEAR TEXTLCD_DISPLAY_ON "\x5c \x7e \xb1 \xdf",
	      drawing_begin(&drawing, TAKE_CURSOR));
	/* Only this one tells an ST7032 from A00, so it has to fit on eight columns too. */
	fputs(panel->columns > 8 ? " \xe5" : "\xe5", drawing.stream);

	/* Neither a failure nor Ctrl-C may leave the panel raw. */
	as_found = *panel;
	on_exit(restore_charset, &as_found);
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	panel_set(panel, "charset", "raw");
	drawing_show(&drawing, panel);
	panel_set(panel, "charset", panel->charset);
	sigprocmask(SIG_SETMASK, &before, NULL);
	puts(rom_help);
}

int command_test(const struct options *options)
{
	const char *which = options->argc ? options->argv[0] : "geometry";
	bool rom = !strcmp(which, "rom");
	struct panel panel;

	if (!rom && strcmp(which, "geometry"))
		fail_usage("the test must be geometry or rom, not '%s'", which);
	panel = panel_find(options->device);
	(rom ? test_rom : test_geometry)(&panel);
	return EXIT_SUCCESS;
}
