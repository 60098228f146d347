/* SPDX-License-Identifier: GPL-2.0 */
/* What the buses on I2C share among themselves */
#ifndef TEXTLCD_BUS_I2C_H
#define TEXTLCD_BUS_I2C_H

#include <linux/i2c.h>

#include "bus.h"

/* A CP2112 refuses more than 61 bytes, and a CH341 more than 26. Neither says so in its quirks. */
#define TEXTLCD_MESSAGE_MAX	60U
#define TEXTLCD_MESSAGE_SAFE	26U


/**
 * struct textlcd_message - the I2C write that is being put together
 * @client: where it goes
 * @hint: follows the news that nothing answers there
 * @header: 1 if each message begins with a register's number, or else 0
 * @to_register: that number
 * @shortest: the fewest bytes that are of use to the chip
 * @adapter_limit: the most that the adapter takes, as far as is known
 * @proven: the most that it has taken
 * @ventures: the init sequence is past, so a refusal does no harm
 * @limit: the most that this message may hold
 * @usual_ns: about how long a byte takes
 * @least_ns: the least that a byte can take, which is all that waits count on
 * @busy_ns: how long each controller stays busy after the bytes so far
 * @sent_at: when the last message was over, plus any wait since
 * @error: the first failure, after which bytes are dropped
 * @failure: the same in words
 * @length: of @bytes
 * @bytes: those so far
 */
struct textlcd_message {
	struct i2c_client *client;
	const char *hint;
	u8 header, to_register;
	unsigned int shortest, adapter_limit, proven;
	bool ventures;
	unsigned int limit;
	u32 usual_ns, least_ns, busy_ns[TEXTLCD_MAX_CHIPS];
	ktime_t sent_at;
	int error;
	char failure[96];
	unsigned int length;
	u8 bytes[TEXTLCD_MESSAGE_MAX];
};

int textlcd_message_init(struct textlcd_message *message, struct textlcd_bus *bus,
			 struct i2c_client *client, unsigned int shortest);
void textlcd_message_retime(struct textlcd_message *message, u32 max_hz);
int textlcd_message_read_byte(struct textlcd_message *message);
int textlcd_message_read_register(struct textlcd_message *message, u8 reg);
void textlcd_message_write_register(struct textlcd_message *message, u8 reg, u8 value);
int textlcd_message_refuse(struct textlcd_message *message, const char *expected,
			   const char *module);
void textlcd_message_hold_off(struct textlcd_message *message, u32 ns);
void textlcd_message_add(struct textlcd_message *message, u8 byte);
int textlcd_message_send(struct textlcd_message *message);
int textlcd_message_end_run(struct textlcd_message *message);
void textlcd_message_wait(struct textlcd_message *message, unsigned int chip, unsigned int ahead);

/* How long before @chip is ready the byte that is @ahead bytes from now could reach it */
static inline u32 textlcd_message_early_ns(const struct textlcd_message *message,
					   unsigned int chip, unsigned int ahead)
{
	return max_t(s64, (s64)message->busy_ns[chip] - (s64)ahead * message->least_ns, 0);
}

/* For each signal, a mask with its pin of the backpack's port; 0 if it is not wired */
struct textlcd_pinmap {
	u8 data[4], enables[TEXTLCD_MAX_CHIPS], rs, rw, light;
	bool light_active_low;
};

/**
 * struct textlcd_backpack - an I2C expander and the panel behind it
 * @bus: what it can do
 * @message: what is about to be sent
 * @map: its wiring
 * @set_up: brings the expander from any state to all signals low; returns @message's error
 * @can_check: its restore() can tell that it has lost its power
 * @nibbles: the pins that are high for each nibble
 * @repeats: how many bytes each state takes
 * @pins: their state after the message so far, but for the light's
 * @light: the light's pin, if it is high
 * @unknown: it has not been set up since power may have come
 * @heard_at: when it was last spoken to, in jiffies
 */
struct textlcd_backpack {
	struct textlcd_bus bus;
	struct textlcd_message message;
	struct textlcd_pinmap map;
	int (*set_up)(struct textlcd_backpack *pack);
	bool can_check;
	u8 nibbles[16];
	unsigned int repeats;
	u8 pins, light;
	bool unknown;
	unsigned long heard_at;
};

static inline struct textlcd_backpack *textlcd_to_backpack(struct textlcd_bus *bus)
{
	return container_of(bus, struct textlcd_backpack, bus);
}

void textlcd_backpack_init(struct textlcd_backpack *pack, struct device *dev,
			   const struct textlcd_bus_ops *ops);
int textlcd_backpack_begin(struct textlcd_backpack *pack);
int textlcd_backpack_lower(struct textlcd_backpack *pack, u8 pins);
int textlcd_backpack_read(struct textlcd_backpack *pack, unsigned int chip, bool memory,
			  u8 (*sample)(struct textlcd_backpack *pack));

/* For struct textlcd_bus_ops */
void textlcd_backpack_retime(struct textlcd_bus *bus);
void textlcd_backpack_powered(struct textlcd_bus *bus, bool writers_wait);
int textlcd_backpack_send(struct textlcd_bus *bus,
			  const struct textlcd_run runs[TEXTLCD_MAX_CHIPS]);
int textlcd_backpack_idle(struct textlcd_bus *bus);
int textlcd_backpack_set_light(struct textlcd_bus *bus, int level, u32 color);

/**
 * struct textlcd_builtin - a controller with I2C of its own
 * @bus: what it can do
 * @message: what is about to be sent
 * @control_at: where the last control byte is in @message
 * @translate: adds a step that this chip needs in another form, or else returns false; optional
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

/* For struct textlcd_bus_ops */
void textlcd_builtin_retime(struct textlcd_bus *bus);
void textlcd_builtin_powered(struct textlcd_bus *bus, bool writers_wait);
int textlcd_builtin_send(struct textlcd_bus *bus, const struct textlcd_run runs[TEXTLCD_MAX_CHIPS]);
int textlcd_builtin_idle(struct textlcd_bus *bus);

#endif
