/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A bus carries steps (instructions and data) to a panel's one or two
 * controllers, and keeps to their timing:
 *
 *	gpio.c, lines.c		GPIOs
 *	backpack.c		an I2C expander: pcf8574.c or mcp230xx.c
 *	builtin.c		a controller with I2C built in; st703x.c and us2066.c
 *				add what those chips need
 *	message.c		the I2C transfers under both of those
 *
 * A bus has no lock of its own. Once the panel is running, the caller of any
 * function that takes a bus holds the panel's hardware lock, and may sleep.
 */
#ifndef TEXTLCD_BUS_H
#define TEXTLCD_BUS_H

#include <linux/errno.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "../render/plan.h"
#include "../text/hd44780.h"

struct device;
struct gpio_desc;
struct i2c_client;
struct textlcd_bus;

/* The init sequence has its own minimum waits, however fast the panel is. */
#define TEXTLCD_FIRST_WAKE_US	4100U
#define TEXTLCD_WAKE_US		100U

/* After its busy flag clears, an AIP31066 needs half a clock before E falls. */
#define TEXTLCD_FLAG_GAP_NS	2600
/* After its busy flag clears, it needs a clock and a half to update its address counter. */
#define TEXTLCD_COUNTER_DELAY_NS	7900

/**
 * struct textlcd_timing - the longest times that a panel's controllers take
 * @power_up_ms: from power until the first step
 * @settle_ms: from initialisation until the panel can show anything
 * @exec_us: to execute most steps
 * @clear_us: to execute Clear or Home
 * @percent: scales the times within a bus cycle; 100 is the datasheets' figures
 */
struct textlcd_timing {
	u32 power_up_ms, settle_ms, exec_us, clear_us, percent;
};

static inline u32 textlcd_timing_stretch(const struct textlcd_timing *timing, u32 ns)
{
	return ns * timing->percent / 100;
}

/* Returns how long a step of this kind keeps a controller busy. */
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

enum textlcd_button {
	TEXTLCD_SELECT,
	TEXTLCD_RIGHT,
	TEXTLCD_DOWN,
	TEXTLCD_UP,
	TEXTLCD_LEFT,
	TEXTLCD_BUTTONS
};

/* A run is a series of steps for one controller. */
struct textlcd_run {
	const struct textlcd_step *steps;
	unsigned int count;
};

/**
 * struct textlcd_bus_ops - the operations of one kind of bus
 * @open: claims the lines and leaves them low. Optional.
 * @powered: is told that power may have come only now. Unless a writer is
 *	waiting, the next steps may take &textlcd_timing.settle_ms longer.
 * @send: sends a run to each controller. It waits before each step until the
 *	controller can take it, and does not wait after the last.
 * @read: returns the next byte of memory, or the status. It waits by the
 *	clock, and not by the busy flag. Required if &textlcd_bus.readable.
 * @is_busy: reads the busy flag without waiting. Required if &textlcd_bus.can_poll.
 * @idle: forgets any error and lowers every line, whatever their state.
 * @restore: see textlcd_bus_restore(). Optional.
 * @off: is called after @idle, before the supply is switched off. Optional.
 * @retime: is called after @open, and whenever &textlcd_bus.max_hz changes.
 *	Required if that is not 0.
 * @set_light: sets the light. Required if &textlcd_bus.has_light.
 * @buttons: returns a mask of the buttons that are pressed. Optional.
 * @set_contrast: sets the contrast, or keeps the value for the next Function Set
 *	if it cannot be sent yet. Required if &textlcd_bus.highest_contrast.
 *
 * Those that return an int return a negative errno on failure.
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
 * @state: the result of the panel's last test. A bus that finds the flag stuck
 *	changes this to %TEXTLCD_FLAG_FAILED.
 * @rises: that test saw the flag set, so it is not stuck low
 */
struct textlcd_flag {
	enum textlcd_flag_state state;
	bool rises;
};

/**
 * struct textlcd_bus - the way to a panel's controllers
 * @ops: the operations of its kind
 * @dev: the panel's device
 * @chips: the number of controllers
 * @eight_bits: a byte is sent whole, and not as two nibbles
 * @readable: the controllers can be read back
 * @costly_reads: reading a byte takes several transfers, where one writes many bytes
 * @has_light: the bus switches a light
 * @light_dims: that light has levels between off and full
 * @has_colors: that light's red, green and blue are switched separately
 * @highest_contrast: the darkest contrast, or 0 if the bus does not set contrast
 * @enable_property: the property that lists the E lines, or NULL if there is none
 * @failure: describes @error for the log
 * @timing: the controllers' times, which are filled in before @ops->open()
 * @geometry: the panel's size, which is filled in before @ops->open()
 * @max_hz: the fastest that the I2C clock ever runs, or 0 without I2C
 * @can_poll: reading the busy flag is quicker than waiting
 * @byte_ns: the time from one byte of a run to the next
 * @wire_ns: the part of @byte_ns that passes before the controller starts
 * @flags: the state of each controller's busy flag
 * @calls_from_worker: a signal has interrupted a transfer; see textlcd_bus_call()
 * @error: the first error, after which nothing is sent until textlcd_bus_idle()
 *
 * @can_poll, @byte_ns and @wire_ns are valid after @ops->open() and @ops->retime().
 */
struct textlcd_bus {
	const struct textlcd_bus_ops *ops;
	struct device *dev;
	unsigned int chips;
	bool eight_bits, readable, costly_reads, has_light, light_dims, has_colors;
	unsigned int highest_contrast;
	const char *enable_property, *failure;
	struct textlcd_timing timing;
	struct textlcd_geometry geometry;

	u32 max_hz;
	bool can_poll;
	u32 byte_ns, wire_ns;
	struct textlcd_flag flags[TEXTLCD_MAX_CHIPS];
	bool calls_from_worker;
	int error;
};

struct textlcd_bus *devm_textlcd_gpio_alloc(struct device *dev);
struct textlcd_bus *devm_textlcd_pcf8574_alloc(struct device *dev, struct i2c_client *client);
struct textlcd_bus *devm_textlcd_mcp23008_alloc(struct device *dev, struct i2c_client *client);
struct textlcd_bus *devm_textlcd_mcp23017_alloc(struct device *dev, struct i2c_client *client);
struct textlcd_bus *devm_textlcd_aip31068_alloc(struct device *dev, struct i2c_client *client);
struct textlcd_bus *devm_textlcd_st703x_alloc(struct device *dev, struct i2c_client *client);
struct textlcd_bus *devm_textlcd_us2066_alloc(struct device *dev, struct i2c_client *client);

void textlcd_bus_send(struct textlcd_bus *bus, const struct textlcd_run runs[TEXTLCD_MAX_CHIPS]);
void textlcd_bus_step(struct textlcd_bus *bus, unsigned int chip, enum textlcd_step_kind kind,
		      u8 value);
int textlcd_bus_read(struct textlcd_bus *bus, unsigned int chip, bool memory);
void textlcd_bus_idle(struct textlcd_bus *bus);
void textlcd_bus_restore(struct textlcd_bus *bus);
int textlcd_bus_set_light(struct textlcd_bus *bus, int level, u32 color);
int textlcd_bus_set_contrast(struct textlcd_bus *bus, unsigned int value);

typedef int (*textlcd_bus_fn)(struct textlcd_bus *bus, void *arg);
int textlcd_bus_call(struct textlcd_bus *bus, textlcd_bus_fn fn, void *arg);

static inline bool textlcd_is_interruption(int err)
{
	return err == -ERESTARTSYS || err == -EINTR;
}

bool textlcd_i2c_is_stuck(const struct i2c_client *client, int err, unsigned long began);
bool textlcd_pcf8574_may_be_present(struct i2c_client *client);
struct device *textlcd_gpio_provider(struct gpio_desc *gpio);
int textlcd_gpio_link(struct device *dev, struct gpio_desc *gpio);
void textlcd_wait(ktime_t since, u32 ns);
int textlcd_property_number(struct device *dev, const char *name, u32 lowest, u32 highest,
			    u32 *value);

#endif
