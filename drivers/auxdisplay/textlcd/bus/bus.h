/* SPDX-License-Identifier: GPL-2.0 */
/* The way to a panel's controllers, whatever the wires */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/errno.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "../render/plan.h"
#include "../text/hd44780.h"

struct device;
struct i2c_client;
struct textlcd_bus;

/* The init sequence has its own minimum waits, however fast the panel is. */
#define TEXTLCD_FIRST_WAKE_US	4100U
#define TEXTLCD_WAKE_US		100U

/* After its flag clears, an AIP31066 needs half a clock before E falls... */
#define TEXTLCD_FLAG_GAP_NS	2600
/* ...and a clock and a half before its address counter is right. */
#define TEXTLCD_COUNTER_DELAY_NS	7900

/**
 * struct textlcd_timing - the longest that a panel's controllers take
 * @power_up_ms: from power until the first step
 * @settle_ms: from initialisation until the glass can show anything
 * @exec_us: for most steps
 * @clear_us: for Clear and Home
 * @percent: stretches the times of a bus cycle
 */
struct textlcd_timing {
	u32 power_up_ms, settle_ms, exec_us, clear_us, percent;
};

static inline u32 textlcd_timing_stretch(const struct textlcd_timing *timing, u32 ns)
{
	return ns * timing->percent / 100;
}

static inline u32 textlcd_timing_step_ns(const struct textlcd_timing *timing,
					 enum textlcd_step_kind kind)
{
	switch (kind) {
	case TEXTLCD_STEP_SLOW:
		return timing->clear_us * NSEC_PER_USEC;
	case TEXTLCD_STEP_FIRST_WAKE:
		return max(TEXTLCD_FIRST_WAKE_US, timing->clear_us) * NSEC_PER_USEC;
	case TEXTLCD_STEP_WAKE:
		return max(TEXTLCD_WAKE_US, timing->exec_us) * NSEC_PER_USEC;
	default:
		return timing->exec_us * NSEC_PER_USEC;
	}
}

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

void textlcd_wait(ktime_t since, u32 ns);

int textlcd_property_number(struct device *dev, const char *name, u32 lowest, u32 highest,
			    u32 *value);

struct textlcd_bus *devm_textlcd_gpio_alloc(struct device *dev);

bool textlcd_pcf8574_may_be_present(struct i2c_client *client);
struct textlcd_bus *devm_textlcd_pcf8574_alloc(struct device *dev, struct i2c_client *client);

struct textlcd_bus *devm_textlcd_mcp23008_alloc(struct device *dev, struct i2c_client *client);
struct textlcd_bus *devm_textlcd_mcp23017_alloc(struct device *dev, struct i2c_client *client);

struct textlcd_bus *devm_textlcd_st703x_alloc(struct device *dev, struct i2c_client *client);

struct textlcd_bus *devm_textlcd_us2066_alloc(struct device *dev, struct i2c_client *client);
struct textlcd_bus *devm_textlcd_aip31068_alloc(struct device *dev, struct i2c_client *client);
bool textlcd_i2c_is_stuck(const struct i2c_client *client, int err, unsigned long began);

#endif
