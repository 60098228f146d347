/* SPDX-License-Identifier: GPL-2.0 */
/* The panel under test: one of the boards, bound and unbound */
#ifndef PANEL_H
#define PANEL_H

struct panel {
	char board[64];
	/* As the kernel names it: the board, or "1-0027" on an I2C bus */
	char device[64];
	/* "lcd", "lcd1", ... */
	char name[32];
	/* Open for reading and writing, or -1 */
	int fd;
	/* If set, gives back the lines that the test itself holds, before their chip goes */
	void (*release_lines)(void);
};

extern struct panel panel;

/* attach() is power_up(), probe() and an open for writing. */
void power_up(const char *board);
void probe(void);
/* Sets panel.name, once panel.device is bound. */
void find_lcd(void);
int open_lcd(int flags);
void attach(const char *board);
void attach_with_dimmer(const char *board);
/* Through new_device and delete_device, on a board whose bus has no node */
void add_by_name(const char *name, int address);
void delete_by_address(int address);
void unprobe(void);
void detach_all(void);

#endif
