// SPDX-License-Identifier: GPL-2.0
/* test: patterns that tell by eye what the bus cannot */

#include <string.h>

#include "commands.h"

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
	"To keep the setting, run that command with sudo and --save, or use the parameter rom.";

static void begin_pattern(struct drawing *drawing)
{
	if (drawing_begin(drawing, TAKE_CURSOR))
		fail("out of memory");
	fputs(TEXTLCD_CLEAR TEXTLCD_DISPLAY_ON, drawing->stream);
}

static void test_geometry(const struct panel *panel)
{
	char text[TEXTLCD_MAX_COLUMNS + 1] = {};
	struct drawing drawing;

	begin_pattern(&drawing);
	for (int row = 0; row < panel->rows; row++) {
		for (int column = 0; column < panel->columns; column++)
			text[column] = '0' + (column + 1) % 10;
		text[panel->columns - 1] = '>';
		text[0] = 'A' + row;
		drawing_row(&drawing, row);
		fputs(text, drawing.stream);
	}
	show_drawing(&drawing, panel);

	printf("The panel should show exactly this, from edge to edge:\n\n");
	for (text[0] = 'A'; text[0] < 'A' + panel->rows; text[0]++)
		printf("  %s\n", text);
	puts(geometry_help);
}

/* Cells that were written as raw codes stay so when the charset comes back. */
static void test_rom(const struct panel *panel)
{
	struct drawing drawing;
	sigset_t all, before;
	int err, restored;

	begin_pattern(&drawing);
	fputs("\x5c \x7e \xb1 \xdf", drawing.stream);
	/* Only this one tells an ST7032 from A00, so it has to fit on eight columns too. */
	fputs(panel->columns > 8 ? " \xe5" : "\xe5", drawing.stream);

	/* Neither a failure nor Ctrl-C may leave the panel raw. */
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	err = sysfs_write(panel->directory, "charset", "raw");
	/* The driver takes a setting even if the panel does not answer. */
	if (err && err != -EIO)
		fail_for_panel(panel, err, "change");
	err = drawing_show(&drawing, panel);
	restored = sysfs_write(panel->directory, "charset", panel->charset);
	sigprocmask(SIG_SETMASK, &before, NULL);

	if (err)
		fail_for_panel(panel, err, "write to");
	if (restored)
		fail_for_panel(panel, restored, "change");
	puts(rom_help);
}

int command_test(const struct options *options)
{
	const char *which = options->argc ? options->argv[0] : "geometry";
	bool rom = !strcmp(which, "rom");
	struct panel panel;

	if (!rom && strcmp(which, "geometry"))
		fail_usage("the test must be geometry or rom, not '%s'", which);
	panel = need_panel(options);
	if (rom)
		test_rom(&panel);
	else
		test_geometry(&panel);
	return EXIT_SUCCESS;
}
