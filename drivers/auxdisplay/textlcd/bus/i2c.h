/* SPDX-License-Identifier: GPL-2.0 */
/* What the buses on I2C share among themselves */
#ifndef TEXTLCD_BUS_I2C_H
#define TEXTLCD_BUS_I2C_H

#include <linux/i2c.h>

#include "bus.h"

/* message.c */

/* A CP2112 refuses more than 61 bytes, and a CH341 more than 26. Neither says so in its quirks. */
#define TEXTLCD_MESSAGE_MAX	60U
#define TEXTLCD_MESSAGE_SAFE	26U

/**
 * struct textlcd_message - the I2C write that is being put together
 * @client: the chip that it goes to
 * @hint: is appended to the log's message that nothing answers there
 * @reg_length: 1 if each message begins with a register's number, or else 0
 * @reg: that number
 * @min_length: the shortest message that is of use to the chip
 * @adapter_limit: the longest message that the adapter is thought to take
 * @longest_sent: the longest message that the adapter has taken
 * @past_init: the init sequence has been sent, so a length that is refused does no harm
 * @limit: the most bytes that this message may hold
 * @byte_ns: how long a byte typically takes on the wire
 * @min_byte_ns: the least that a byte can take, which is all that waits may count on
 * @busy_ns: how long each controller stays busy after the bytes so far
 * @sent_at: when the last message ended, plus any wait since then
 * @error: the first error, after which bytes are dropped
 * @failure: describes @error for the log
 * @length: the number of @bytes so far
 * @bytes: the message
 */
struct textlcd_message {
	struct i2c_client *client;
	const char *hint;
	u8 reg_length, reg;
	unsigned int min_length, adapter_limit, longest_sent;
	bool past_init;
	unsigned int limit;
	u32 byte_ns, min_byte_ns, busy_ns[TEXTLCD_MAX_CHIPS];
	ktime_t sent_at;
	int error;
	char failure[96];
	unsigned int length;
	u8 bytes[TEXTLCD_MESSAGE_MAX];
};

int textlcd_message_init(struct textlcd_message *message, struct textlcd_bus *bus,
			 struct i2c_client *client, unsigned int min_length);
void textlcd_message_retime(struct textlcd_message *message, u32 max_hz);
void textlcd_message_hold_off(struct textlcd_message *message, u32 ns);
void textlcd_message_add(struct textlcd_message *message, u8 byte);
void textlcd_message_wait(struct textlcd_message *message, unsigned int chip, unsigned int ahead);
int textlcd_message_send(struct textlcd_message *message);
int textlcd_message_end_run(struct textlcd_message *message);
int textlcd_message_read_byte(struct textlcd_message *message);
int textlcd_message_read_register(struct textlcd_message *message, u8 reg);
void textlcd_message_write_register(struct textlcd_message *message, u8 reg, u8 value);
int textlcd_message_wrong_chip(struct textlcd_message *message, const char *expected,
			       const char *module);

/* Returns by how much the byte that is @ahead bytes from now could reach @chip too early. */
static inline u32 textlcd_message_early_ns(const struct textlcd_message *message,
					   unsigned int chip, unsigned int ahead)
{
	return max_t(s64, (s64)message->busy_ns[chip] - (s64)ahead * message->min_byte_ns, 0);
}

/* backpack.c */

/* Each signal is a mask with its pin of the expander's port, or 0 if it is not wired. */
struct textlcd_pinmap {
	u8 data[4], enables[TEXTLCD_MAX_CHIPS], rs, rw, light;
	bool light_active_low;
};

/**
 * struct textlcd_backpack - an I2C expander with a panel on its pins
 * @bus: the bus that it is
 * @message: what is about to be sent
 * @map: its wiring
 * @set_up: brings the expander from any state to all signals low, and returns an errno
 * @detects_reset: its restore operation can tell that it has lost its power
 * @nibbles: the data pins that are high for each value of a nibble
 * @repeats: how many times each state of the pins is sent, to make it last
 * @pins: the state of the pins after @message so far, without the light's pin
 * @light: the light's pin if that is high, or else 0
 * @needs_set_up: power may have come since @set_up last succeeded
 * @last_used: the time of the last transfer, in jiffies
 */
struct textlcd_backpack {
	struct textlcd_bus bus;
	struct textlcd_message message;
	struct textlcd_pinmap map;
	int (*set_up)(struct textlcd_backpack *pack);
	bool detects_reset;
	u8 nibbles[16];
	unsigned int repeats;
	u8 pins, light;
	bool needs_set_up;
	unsigned long last_used;
};

static inline struct textlcd_backpack *textlcd_to_backpack(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_backpack, bus);
}

void textlcd_backpack_init(struct textlcd_backpack *pack, struct device *dev,
			   const struct textlcd_bus_ops *ops);
int textlcd_backpack_lower(struct textlcd_backpack *pack, u8 pins);
int textlcd_backpack_read(struct textlcd_backpack *pack, unsigned int chip, bool memory,
			  u8 (*sample)(struct textlcd_backpack *pack));

/* These are for a backpack's struct textlcd_bus_ops. */
void textlcd_backpack_retime(struct textlcd_bus *bus);
void textlcd_backpack_powered(struct textlcd_bus *bus, bool writers_wait);
int textlcd_backpack_send(struct textlcd_bus *bus,
			  const struct textlcd_run runs[TEXTLCD_MAX_CHIPS]);
int textlcd_backpack_idle(struct textlcd_bus *bus);
int textlcd_backpack_set_light(struct textlcd_bus *bus, int level, u32 color);

/* builtin.c */

/**
 * struct textlcd_builtin - a controller with I2C built in
 * @bus: the bus that it is
 * @message: what is about to be sent
 * @control_at: the index in @message of the last control byte
 * @translate: may add other steps for a step. It returns true if they replace
 *	that step, and false if that is to be sent as well. Optional.
 */
struct textlcd_builtin {
	struct textlcd_bus bus;
	struct textlcd_message message;
	unsigned int control_at;
	bool (*translate)(struct textlcd_builtin *chip, struct textlcd_step step);
};

int textlcd_builtin_init(struct textlcd_builtin *chip, struct i2c_client *client,
			 const struct textlcd_bus_ops *ops);
void textlcd_builtin_add(struct textlcd_builtin *chip, enum textlcd_step_kind kind, u8 value);
int textlcd_builtin_finish(struct textlcd_builtin *chip);

/* These are for such a controller's struct textlcd_bus_ops. */
void textlcd_builtin_retime(struct textlcd_bus *bus);
void textlcd_builtin_powered(struct textlcd_bus *bus, bool writers_wait);
int textlcd_builtin_send(struct textlcd_bus *bus, const struct textlcd_run runs[TEXTLCD_MAX_CHIPS]);
int textlcd_builtin_idle(struct textlcd_bus *bus);

#endif
