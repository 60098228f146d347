/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The chips on the I2C bus, which the I2C specification calls targets, and the
 * board that carries them. A target is given whole bytes, with the lock held.
 */
#ifndef HD44780_SIM_TARGETS_H
#define HD44780_SIM_TARGETS_H

#include <linux/container_of.h>

#include "../pins/pins.h"

struct seq_file;

#define SIM_ANY_ADDRESS	(~0U)
/* The light is on, even if every colour is at 0. */
#define SIM_LIGHT_ON	BIT(24)

struct sim_target {
	const struct sim_target_type *type;
	u32 address;
	struct sim_wiring wiring;
};

struct sim_target_type {
	const char *name;
	/* This is the size of the chip's own structure, which starts with a sim_target. */
	size_t size;
	/* Reads the chip's own properties. Optional. */
	void (*configure)(struct sim_target *target, struct fwnode_handle *node);
	/* Returns false if the chip does not acknowledge its address now. Optional. */
	bool (*acks)(struct sim_target *target, bool read);
	/* Returns true if the chip also answers at @address. Optional. */
	bool (*has_alias)(const struct sim_target *target, u16 address);
	/*
	 * Returns which byte of a write the chip takes but does not acknowledge,
	 * counted from 1, or 0 for none. Optional.
	 */
	unsigned int (*unacknowledged)(const u8 *bytes, unsigned int length);
	void (*reset)(struct sim_target *target);
	/* @index counts from the start of the message. */
	void (*write)(struct sim_target *target, unsigned int index, u8 byte);
	u8 (*read)(struct sim_target *target);
	/* Returns the light's colour as 0xRRGGBB, perhaps with SIM_LIGHT_ON. Optional. */
	u32 (*get_light)(const struct sim_target *target);
	/* Holds down the buttons in @mask, and releases the others. Optional. */
	int (*press)(struct sim_target *target, unsigned int mask);
	/* Adds lines to the "state" file in debugfs. */
	void (*show)(struct seq_file *out, const struct sim_target *target);
};

void sim_target_reset(struct sim_target *target);
void sim_target_write_light(struct sim_target *target, unsigned int index, u8 byte);
void sim_target_show_colour(struct seq_file *out, const struct sim_target *target);

static inline void sim_target_write(struct sim_target *target, unsigned int index, u8 byte)
{
	if (unlikely(target->type->get_light))
		sim_target_write_light(target, index, byte);
	else
		target->type->write(target, index, byte);
}

static inline u32 sim_target_light(const struct sim_target *target)
{
	return target && target->type->get_light ? target->type->get_light(target) : 0;
}

static inline struct sim_record *sim_target_record(const struct sim_target *target)
{
	return &target->wiring.pins->set.record;
}

struct sim_board {
	struct sim_pins *pins;
	/* @target drives the panel, and @light drives its backlight. Either may be NULL. */
	struct sim_target *target, *light;
	bool disconnected, light_absent;
};

int sim_board_read(struct sim_board *board, struct device *dev, struct fwnode_handle *node);
void sim_board_connect(struct sim_board *board);
struct sim_target *sim_board_select(struct sim_board *board, u16 address, bool read);
void sim_board_reset(struct sim_board *board);
int sim_board_press(struct sim_board *board, unsigned int mask);
int sim_board_remove_light(struct sim_board *board, bool absent);
bool sim_board_backlit(const struct sim_board *board);
void sim_board_show(struct seq_file *out, const struct sim_board *board);

#endif
