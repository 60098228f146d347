// SPDX-License-Identifier: GPL-2.0
/*
 * Stands in for the guest, under the same functions of selftests/lib. The
 * driver's bytes go straight to the simulator's controllers, with no bus or time.
 */

#include <linux/seq_file.h>

#include "adapter.h"
#include "glass/glass.h"
#include "lib/device.h"
#include "lib/sim.h"
#include "lib/system.h"

/* Each is like the guest's board of that name. */
static const struct board boards[] = {
	{ "a00", "a00", 16, 2, 1 },
	{ "a00_20x4", "a00", 20, 4, 1 },
	{ "p8x2_4", "raw", 8, 2, 1 },
	{ "p16x2_4", "raw", 16, 2, 1 },
	{ "p20x4_4", "raw", 20, 4, 1 },
	{ "p40x4_4", "raw", 40, 4, 2 },
	{ "p80x1_4", "raw", 80, 1, 1 },
	{ "split_4", "raw", 16, 1, 1, .split = true },
	{ "tall_4", "raw", 16, 1, 1, .tall = true },
};

struct panel panel;

static struct sim_chipset chipset;
static struct sim_glass sim_glass = { .set = &chipset };

static void receive(unsigned int number, bool is_data, unsigned char value)
{
	struct sim_chip *chip = &chipset.chips[number];

	if (!is_data)
		sim_chip_instruction(&chipset, chip, value);
	else if (sim_chip_write(&chipset, chip, value))
		sim_glass_redefined(&sim_glass, chip);
}

static void flush(void)
{
	driver_flush(receive);
	if (*violations())
		die("%s", sim_read("violations"));
}

void attach(const char *name)
{
	const struct board *board = boards;

	under_test = name;
	while (strcmp(board->name, name))
		if (++board == boards + ARRAY_SIZE(boards))
			die("the host has no such board");

	chipset.profile = sim_profile_find("strictest", false);
	chipset.chip_count = board->chips;
	chipset.powered = true;
	for (unsigned int chip = 0; chip < board->chips; chip++)
		sim_chip_reset(&chipset, &chipset.chips[chip]);
	sim_glass.columns = board->columns;
	sim_glass.rows = board->rows;
	sim_glass.split = board->split;
	driver_start(board);
	flush();
}

/* There is one stream, and this begins it again. */
int open_lcd(int flags)
{
	driver_open();
	return 0;
}

void send_bytes(int fd, const void *data, size_t size)
{
	driver_write(data, size);
	flush();
}

void sendf(const char *format, ...)
{
	const char *stream = FORMATTED(format);

	send_bytes(panel.fd, stream, strlen(stream));
}

const char *attribute(const char *name)
{
	return driver_get(name);
}

void set_attribute(const char *name, const char *value)
{
	if (driver_set(name, value))
		die("%s = %s was refused", name, value);
	flush();
}

/* The only files are the simulator's, which lib/sim.c reads and writes. */
const char *read_file(const char *path)
{
	const char *name = strrchr(path, '/') + 1;
	char *content = new_string();
	struct seq_file out = { fmemopen(content, STRING_SIZE, "w") };

	if (!strcmp(name, "glass"))
		sim_show_glass(&out, &sim_glass);
	else if (!strcmp(name, "cells"))
		sim_show_cells(&out, &sim_glass);
	else if (!strcmp(name, "cursors"))
		sim_show_cursors(&out, &sim_glass);
	else if (!strcmp(name, "counters"))
		sim_show_counters(&out, &chipset.record);
	else if (!strcmp(name, "violations"))
		sim_show_violations(&out, &chipset.record);
	else
		die("the host has no %s", name);
	fclose(out.file);
	if (*content)
		content[strlen(content) - 1] = '\0';
	return content;
}

int write_file(const char *path, const void *data, size_t size)
{
	if (strcmp(strrchr(path, '/'), "/reset"))
		die("the host cannot write to %s", path);
	sim_record_reset(&chipset.record);
	return 0;
}

/* The fixture calls these, but a test here leaves nothing behind. */
void detach_all(void)
{
}

int unbind_device(const char *driver, const char *device)
{
	return 0;
}
