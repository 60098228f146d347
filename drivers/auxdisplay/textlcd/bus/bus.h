/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The way to a panel's controllers, whatever the wires. Each bus has an allocator,
 * which reads the node's wiring, touches no hardware, and may return an ERR_PTR().
 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/errno.h>

#include "../frame/plan.h"
#include "../text/geometry.h"
#include "timing.h"

struct device;
struct textlcd_bus;

/*
 * Some of what was sent may not have arrived, through no fault of the panel: the
 * adapter refused a message's length, or a signal interrupted it. The bus has
 * adapted, so the same does not happen again.
 */
#define TEXTLCD_RESEND		(-EMSGSIZE)
/* The module has been without power, and has it again. */
#define TEXTLCD_LOST_POWER	(-ESTALE)

#define TEXTLCD_LOWEST_HZ	100
#define TEXTLCD_HIGHEST_HZ	8000000

enum textlcd_button {
	TEXTLCD_SELECT,
	TEXTLCD_RIGHT,
	TEXTLCD_DOWN,
	TEXTLCD_UP,
	TEXTLCD_LEFT,
	TEXTLCD_BUTTONS
};

/* Some steps for one controller */
struct textlcd_run {
	const struct textlcd_step *steps;
	unsigned int count;
};

/**
 * struct textlcd_bus_ops - one way of reaching a controller
 * @open: claims the wires and leaves them idle; optional
 * @powered: says that power may have come only now. If no writer is waiting,
 *	the next steps may take @timing.settle_ms longer.
 * @send: takes a run for each controller, and sends each step no sooner than
 *	it can be taken. It need not wait for the last.
 * @read: returns the next byte of memory, or else the status once the address
 *	counter is right. It waits by the clock. Reads of memory must end with a
 *	status or with @send, if only of no steps. Only for a readable bus.
 * @is_busy: looks at the busy flag at once. Only for a bus that can poll.
 * @idle: lowers every wire, whatever came before
 * @restore: finds out whether the bus's own chips are there. If they have lost
 *	their power, it sets them up again or says so. Optional.
 * @off: follows @idle when the supply may go; optional
 * @retime: follows @open, and each change of @max_hz. Only for a bus that has one.
 * @set_light: for a bus that has a light
 * @buttons: returns a mask of those that are pressed. Only for a bus that has some.
 * @set_contrast: for a bus that has contrast. It keeps a value that it cannot
 *	send yet, and sends it with the next Function Set.
 *
 * Those that return an int give a negative errno on failure.
 */
struct textlcd_bus_ops {
	int (*open)(struct textlcd_bus *bus);
	void (*powered)(struct textlcd_bus *bus, bool writers_wait);
	int (*send)(struct textlcd_bus *bus, const struct textlcd_run runs[TEXTLCD_MAX_CHIPS]);
	int (*read)(struct textlcd_bus *bus, unsigned int chip, bool memory);
	bool (*is_busy)(struct textlcd_bus *bus, unsigned int chip);
	int (*idle)(struct textlcd_bus *bus);
	int (*restore)(struct textlcd_bus *bus);
	void (*off)(struct textlcd_bus *bus);
	void (*retime)(struct textlcd_bus *bus);
	int (*set_light)(struct textlcd_bus *bus, int level, u32 color);
	int (*buttons)(struct textlcd_bus *bus);
	int (*set_contrast)(struct textlcd_bus *bus, unsigned int value);
};

enum textlcd_flag_state {
	TEXTLCD_FLAG_UNTESTED,
	TEXTLCD_FLAG_WORKS,
	TEXTLCD_FLAG_FAILED,
};

/**
 * struct textlcd_flag - how far a controller's busy flag can be trusted
 * @state: the device tests it; a bus that finds it stuck marks it as failed
 * @rises: it was seen set at its last test, and so is not stuck low
 */
struct textlcd_flag {
	enum textlcd_flag_state state;
	bool rises;
};

/**
 * struct textlcd_bus - what a bus can do
 * @ops: how it does it
 * @dev: the panel's device
 * @chips: how many controllers it reaches
 * @eight_bits: a byte goes whole, not as two nibbles
 * @readable: the controllers can be read back
 * @has_light: it switches a backlight
 * @light_dims: and has levels for it
 * @has_colors: and switches red, green and blue apart
 * @highest_contrast: its darkest contrast; 0 if it has none
 * @enables: the property that gives each controller its enable, or NULL
 * @failure: what to tell the user of @error
 * @timing: the controllers', given before @ops->open()
 * @geometry: the panel's; likewise
 * @max_hz: the fastest that its I2C clock ever runs; 0 if it has none
 * @can_poll: looking at the busy flag is quicker than waiting; known once open
 * @byte_ns: the time from one byte of a run to the next; likewise
 * @wire_ns: the part of that which is spent before the controller starts; likewise
 * @flags: one for each controller
 * @interruptible: a signal has interrupted a transfer; see textlcd_bus_call()
 * @error: the first failure; nothing is sent until textlcd_bus_idle()
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	struct device *dev;
	unsigned int chips;
	bool eight_bits, readable, has_light, light_dims, has_colors;
	unsigned int highest_contrast;
	const char *enables, *failure;
	struct textlcd_timing timing;
	struct textlcd_geometry geometry;

	u32 max_hz;
	bool can_poll;
	u32 byte_ns, wire_ns;
	struct textlcd_flag flags[TEXTLCD_MAX_CHIPS];
	bool interruptible;
	int error;
};

typedef int (*textlcd_bus_fn)(struct textlcd_bus *bus, void *arg);

static inline bool textlcd_is_interruption(int err)
{
	return err == -ERESTARTSYS || err == -EINTR;
}

int textlcd_bus_call(struct textlcd_bus *bus, textlcd_bus_fn fn, void *arg);
void textlcd_bus_send(struct textlcd_bus *bus, const struct textlcd_run runs[TEXTLCD_MAX_CHIPS]);
void textlcd_bus_step(struct textlcd_bus *bus, unsigned int chip, enum textlcd_step_kind kind,
		      u8 value);
int textlcd_bus_read(struct textlcd_bus *bus, unsigned int chip, bool memory);
void textlcd_bus_idle(struct textlcd_bus *bus);
void textlcd_bus_restore(struct textlcd_bus *bus);
int textlcd_bus_set_light(struct textlcd_bus *bus, int level, u32 color);
int textlcd_bus_set_contrast(struct textlcd_bus *bus, unsigned int value);

#endif
