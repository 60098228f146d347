// SPDX-License-Identifier: GPL-2.0
/* The I2C side of the controllers that have it built in: control bytes, and what follows them */

#include <linux/property.h>
#include <linux/seq_file.h>

#include "private.h"

/* These are the bits of a control byte. With Co, another follows after one byte of payload. */
#define CO	0x80
#define RS	0x40

struct port {
	struct sim_target target;
	/* @control is the latest control byte. @in_payload is set if payload comes next. */
	u8 control;
	bool in_payload;
};

#define to_port(t) container_of(t, struct port, target)

static bool running(const struct sim_pins *pins)
{
	return pins->set.powered && !pins->built_in.sitronix.in_reset;
}

static bool controller_acks(struct sim_target *target, bool read)
{
	struct sim_pins *pins = target->wiring.pins;

	if (read)
		sim_violate(&pins->set.record, SIM_READ, 0, 0);
	return !read && running(pins) && !pins->unplugged;
}

static void controller_write(struct sim_target *target, unsigned int index, u8 byte)
{
	struct port *port = to_port(target);
	struct sim_pins *pins = target->wiring.pins;

	if (index && port->in_payload) {
		port->in_payload = !(port->control & CO);
		if (running(pins) && sim_built_in_byte(&pins->built_in, port->control & RS, byte))
			sim_glass_redefined(&pins->glass, pins->set.chips);
		return;
	}

	if (byte & ~(CO | RS))
		sim_violate(&pins->set.record, SIM_RESERVED_BITS, byte, byte & (CO | RS));
	port->control = byte;
	port->in_payload = true;
}

static void sitronix_show(struct seq_file *out, const struct sim_target *target)
{
	const struct sim_sitronix *st = &target->wiring.pins->built_in.sitronix;

	seq_printf(out, "chip_contrast %u\nbooster %d\nfollower %d\nfollower_ratio %u\nbias %d\n",
		   st->contrast, st->booster, st->follower, st->ratio, st->quarter_bias ? 4 : 5);
	seq_printf(out, "table %d\ndouble_height %d\nin_icons %d\nin_reset %d\n", st->second_table,
		   st->double_height, st->in_icons, st->in_reset);
}

static void us2066_configure(struct sim_target *target, struct fwnode_handle *node)
{
	struct sim_pins *pins = target->wiring.pins;

	sim_us2066_set_glass(&pins->built_in.us2066, pins->glass.rows << pins->glass.split,
			     fwnode_property_present(node, "sim,sequential-segments"));
}

static void us2066_write(struct sim_target *target, unsigned int index, u8 byte)
{
	if (!index)
		sim_us2066_new_message(&target->wiring.pins->built_in.us2066);
	controller_write(target, index, byte);
}

/* An OLED gives light even at its lowest brightness. */
static u32 us2066_get_light(const struct sim_target *target)
{
	return target->wiring.pins->set.chips->display ? SIM_LIGHT_ON : 0;
}

static void us2066_show(struct seq_file *out, const struct sim_target *target)
{
	const struct sim_us2066 *us = &target->wiring.pins->built_in.us2066;

	seq_printf(out, "oled_rom %u\noled_brightness %u\noled_segments %u\n", us->rom,
		   us->brightness, us->segments);
	seq_printf(out, "oled_lines %u\ntable %d\n", sim_us2066_lines(us),
		   us->extended + us->oled_set);
}

const struct sim_target_type sim_aip31068l = {
	.name = "aip31068l",
	.size = sizeof(struct port),
	.acks = controller_acks,
	.write = controller_write,
};

const struct sim_target_type sim_st7032i = {
	.name = "st7032i",
	.size = sizeof(struct port),
	.acks = controller_acks,
	.write = controller_write,
	.show = sitronix_show,
};

const struct sim_target_type sim_st7036i = {
	.name = "st7036i",
	.size = sizeof(struct port),
	.acks = controller_acks,
	.write = controller_write,
	.show = sitronix_show,
};

const struct sim_target_type sim_us2066 = {
	.name = "us2066",
	.size = sizeof(struct port),
	.configure = us2066_configure,
	.acks = controller_acks,
	.write = us2066_write,
	.get_light = us2066_get_light,
	.show = us2066_show,
};
