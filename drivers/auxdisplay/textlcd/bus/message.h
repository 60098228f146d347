/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_MESSAGE_H
#define TEXTLCD_MESSAGE_H

#include <linux/ktime.h>

#include "../text/geometry.h"

/* A CP2112 refuses more than 61 bytes, and a CH341 more than 26. Neither says so in its quirks. */
#define TEXTLCD_MESSAGE_MAX	60U
#define TEXTLCD_MESSAGE_SAFE	26U

struct i2c_client;
struct textlcd_bus;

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
bool textlcd_i2c_is_stuck(const struct i2c_client *client, int err, unsigned long began);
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

#endif
