/* SPDX-License-Identifier: GPL-2.0 */
/* The chips on the I2C bus. Each is handed whole bytes, with the lock held. */
#ifndef HD44780_SIM_TARGETS_H
#define HD44780_SIM_TARGETS_H

#include "../pins/pins.h"

struct seq_file;

#define SIM_ANY_ADDRESS	(~0U)

struct sim_target {
	const struct sim_target_type *type;
	u32 address;
	struct sim_wiring wiring;
	u8 pointer, registers[22];
	/* The latest control byte, and whether a controller's payload comes next */
	u8 control;
	bool in_payload;
	/* When a PCA9633's oscillator runs */
	s64 awake_at;
};

struct sim_target_type {
	const char *name;
	/* If set, it may refuse its own address. */
	bool (*answers)(struct sim_target *target, bool read);
	/* If set, it may answer at other addresses too. */
	bool (*shares)(const struct sim_target *target, u16 address);
	void (*reset)(struct sim_target *target);
	/* @index counts from the start of the message. */
	void (*write)(struct sim_target *target, unsigned int index, u8 byte);
	u8 (*read)(struct sim_target *target);
	/* Adds lines to the "state" door. */
	void (*show)(struct seq_file *out, const struct sim_target *target);
};

extern const struct sim_target_type sim_pcf8574, sim_pca9554, sim_mcp23008, sim_mcp23017;
extern const struct sim_target_type sim_aip31068l, sim_st7032i, sim_st7036i;
extern const struct sim_target_type sim_pca9633;

/* board.c */
const struct sim_target_type *sim_target_find(const char *name);
struct sim_target *sim_board_select(struct sim_panel *sim, u16 address, bool read);
void sim_board_reset(struct sim_panel *sim);
void sim_board_show(struct seq_file *out, const struct sim_panel *sim);

#endif
