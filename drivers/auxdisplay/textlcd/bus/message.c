// SPDX-License-Identifier: GPL-2.0
/*
 * Packs bytes into the longest writes that the I2C adapter takes. A byte is on
 * the wire for about as long as a controller takes to execute a step, so this
 * also counts that time, and waits only for what is left of a controller's.
 */

#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "../messages.h"
#include "i2c.h"

#define BYTE_CLOCKS	9
/* A message is kept this short, so that other devices on the bus need not wait longer. */
#define MESSAGE_NS	3600000
/* A Raspberry Pi's I2C clock follows its core clock, and has been seen this fast. */
#define OVERSPEED_PERCENT	160

static u32 hz_to_byte_ns(u32 hz)
{
	return NSEC_PER_SEC / hz * BYTE_CLOCKS;
}

/* Returns 0 if the clock is not declared. Behind a multiplexer, it is the parent bus's. */
static u32 declared_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	for (; adapter && !hz; adapter = i2c_parent_is_i2c_adapter(adapter))
		device_property_read_u32(&adapter->dev, "clock-frequency", &hz);
	return hz ? clamp_t(u32, hz, TEXTLCD_LOWEST_HZ, I2C_MAX_ULTRA_FAST_MODE_FREQ) : 0;
}

/* A plain SMBus block write is of no use, as the chip would take its count for data. */
static unsigned int longest_write(struct i2c_adapter *adapter)
{
	u32 functions = i2c_get_functionality(adapter);

	if (functions & I2C_FUNC_I2C)
		return TEXTLCD_MESSAGE_MAX;
	if (!(functions & I2C_FUNC_SMBUS_WRITE_BYTE))
		return 0;
	if (functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
		return 1 + I2C_SMBUS_BLOCK_MAX;
	if (!(functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return 1;
	return functions & I2C_FUNC_SMBUS_WRITE_WORD_DATA ? 3 : 2;
}

static void set_limit(struct textlcd_message *message)
{
	unsigned int limit = max(MESSAGE_NS / message->byte_ns, 2U) + message->reg_length;

	limit = min(limit, message->adapter_limit);
	message->limit = message->past_init ? limit : min(limit, TEXTLCD_MESSAGE_SAFE);
}

void textlcd_message_retime(struct textlcd_message *message, u32 max_hz)
{
	u32 hz = declared_hz(message->client->adapter) ?: I2C_MAX_STANDARD_MODE_FREQ;

	message->byte_ns = hz_to_byte_ns(min(hz, max_hz));
	message->min_byte_ns = hz_to_byte_ns(max_hz);
	set_limit(message);
}

int textlcd_message_init(struct textlcd_message *message, struct textlcd_bus *bus,
			 struct i2c_client *client, unsigned int min_length)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	u32 hz = declared_hz(client->adapter);

	bus->max_hz = hz ? hz * OVERSPEED_PERCENT / 100 : I2C_MAX_FAST_MODE_FREQ;
	bus->failure = message->failure;
	message->client = client;
	message->hint = "";
	message->min_length = min_length;
	message->adapter_limit = longest_write(client->adapter);
	if (quirks && quirks->max_write_len && quirks->max_write_len < message->adapter_limit)
		message->adapter_limit = quirks->max_write_len;

	if (message->adapter_limit < min_length)
		return dev_err_probe(bus->dev, -EOPNOTSUPP, TEXTLCD_MSG_ADAPTER "cannot write %s\n",
				     min_length > 1 ? "the two bytes the chip needs" : "a byte");
	return 0;
}

/**
 * textlcd_i2c_is_stuck() - tell a stuck bus from a missing acknowledge
 * @client: the chip that a transfer was for
 * @err: the transfer's result
 * @began: when it began, in jiffies
 *
 * A CP2112 gives -ETIMEDOUT for both, at once. Other adapters give it only for
 * a stuck bus, once they have waited out their timeout.
 *
 * Return: true if the adapter waited in vain.
 */
bool textlcd_i2c_is_stuck(const struct i2c_client *client, int err, unsigned long began)
{
	return err == -ETIMEDOUT && time_after(jiffies, began + client->adapter->timeout / 2);
}

/* Records a transfer's failure, and returns @result. See Documentation/i2c/fault-codes.rst. */
static int note_result(struct textlcd_message *message, int result, unsigned long began)
{
	const size_t size = sizeof(message->failure);
	char *words = message->failure;

	if (result >= 0)
		return result;

	switch (result) {
	case -ENXIO:
	case -EREMOTEIO:
	case -EIO:
		snprintf(words, size, TEXTLCD_MSG_NO_ANSWER " at 0x%02x%s", message->client->addr,
			 message->hint);
		break;
	case -ETIMEDOUT:
		if (textlcd_i2c_is_stuck(message->client, result, began))
			strscpy(words, TEXTLCD_MSG_TIMED_OUT, size);
		else
			snprintf(words, size,
				 TEXTLCD_MSG_NO_ANSWER " at 0x%02x (or the bus is stuck)%s",
				 message->client->addr, message->hint);
		break;
	case -EAGAIN:
	case -EBUSY:
		strscpy(words, TEXTLCD_MSG_BUS_BUSY, size);
		break;
	case -EINVAL:
	case -EOPNOTSUPP:
	case -EMSGSIZE:
		strscpy(words, TEXTLCD_MSG_ADAPTER "refuses even the shortest message", size);
		result = -EOPNOTSUPP;
		break;
	default:
		snprintf(words, size, TEXTLCD_MSG_I2C_ERROR " %d", result);
	}
	message->error = result;
	return result;
}

/* Records that the chip is not the @expected one. @module is the name to suggest, or NULL. */
int textlcd_message_wrong_chip(struct textlcd_message *message, const char *expected,
			       const char *module)
{
	if (message->error)
		return message->error;

	snprintf(message->failure, sizeof(message->failure),
		 TEXTLCD_MSG_WRONG_CHIP "%02x is no %s%s%s", message->client->addr, expected,
		 module ? TEXTLCD_MSG_TRY_MODULE : "", module ?: "");
	message->error = -ENODEV;
	return -ENODEV;
}

/* Marks every controller as busy for @ns from now. The message must be empty. */
void textlcd_message_hold_off(struct textlcd_message *message, u32 ns)
{
	unsigned int chip;

	message->sent_at = ktime_get();
	for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++)
		message->busy_ns[chip] = max(message->busy_ns[chip], ns);
}

/* Takes @ns, which are sure to pass, off the time that each controller stays busy. */
static void count_down(struct textlcd_message *message, u32 ns)
{
	unsigned int chip;

	for (chip = 0; chip < TEXTLCD_MAX_CHIPS; chip++)
		message->busy_ns[chip] -= min(message->busy_ns[chip], ns);
}

static int write_bytes(struct i2c_client *client, const u8 *bytes, unsigned int length)
{
	int sent;

	if (i2c_check_functionality(client->adapter, I2C_FUNC_I2C)) {
		sent = i2c_master_send(client, bytes, length);
		if (sent < 0)
			return sent;
		return sent == length ? 0 : -EIO;
	}

	/* With SMBus, the first byte takes the place of the command. */
	if (length == 1)
		return i2c_smbus_write_byte(client, bytes[0]);
	if (i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return i2c_smbus_write_i2c_block_data(client, bytes[0], length - 1, bytes + 1);
	if (length == 2)
		return i2c_smbus_write_byte_data(client, bytes[0], bytes[1]);
	return i2c_smbus_write_word_data(client, bytes[0], bytes[1] | bytes[2] << 8);
}

/* A CH341 gives -EIO both for this and for a missing acknowledge, so the answer may be wrong. */
static bool may_be_too_long(const struct textlcd_message *message, int err)
{
	return message->length > max(message->longest_sent, message->min_length) &&
	       (err == -EIO || err == -EINVAL || err == -EOPNOTSUPP || err == -EMSGSIZE);
}

/* Lowers the adapter's limit, and has the caller send everything again. */
static void shorten(struct textlcd_message *message)
{
	unsigned int guess = message->length > TEXTLCD_MESSAGE_SAFE ? TEXTLCD_MESSAGE_SAFE :
								      message->length * 2 / 3;

	message->adapter_limit = max3(guess, message->longest_sent, message->min_length);
	set_limit(message);
	message->error = TEXTLCD_RESEND;
}

/* Sends the bytes so far, if there are any. Returns the first error since the bus was idle. */
int textlcd_message_send(struct textlcd_message *message)
{
	if (message->length && !message->error) {
		unsigned long began = jiffies;
		int err = write_bytes(message->client, message->bytes, message->length);

		message->sent_at = ktime_get();
		if (!err)
			message->longest_sent = max(message->longest_sent, message->length);
		else if (may_be_too_long(message, err))
			shorten(message);
		else
			note_result(message, err, began);
	}
	message->length = 0;
	return message->error;
}

/* The next three functions make a transfer of their own, unless there has been an error. */
int textlcd_message_read_byte(struct textlcd_message *message)
{
	unsigned long began = jiffies;

	if (message->error)
		return message->error;
	return note_result(message, i2c_smbus_read_byte(message->client), began);
}

int textlcd_message_read_register(struct textlcd_message *message, u8 reg)
{
	unsigned long began = jiffies;

	if (message->error)
		return message->error;
	return note_result(message, i2c_smbus_read_byte_data(message->client, reg), began);
}

void textlcd_message_write_register(struct textlcd_message *message, u8 reg, u8 value)
{
	unsigned long began = jiffies;

	if (!message->error)
		note_result(message, i2c_smbus_write_byte_data(message->client, reg, value), began);
}

/* Sends the end of a run of steps. The first run that succeeds is the init sequence. */
int textlcd_message_end_run(struct textlcd_message *message)
{
	if (!textlcd_message_send(message) && !message->past_init) {
		message->past_init = true;
		set_limit(message);
	}
	return message->error;
}

/* Appends a byte. If the message is full, this sends it and starts another. */
void textlcd_message_add(struct textlcd_message *message, u8 byte)
{
	if (message->length == message->limit)
		textlcd_message_send(message);

	if (!message->length) {
		/* The clock may move in whole ticks, so one tick is not counted. */
		s64 idle_ns = ktime_to_ns(ktime_sub(ktime_get(), message->sent_at)) - TICK_NSEC;

		/* The chip's address takes the time of one more byte. */
		count_down(message, clamp_t(s64, idle_ns, 0, S32_MAX) +
				    (1 + message->reg_length) * message->min_byte_ns);
		message->bytes[0] = message->reg;
		message->length = message->reg_length;
	}
	message->bytes[message->length++] = byte;
	count_down(message, message->min_byte_ns);
}

/* Sends the bytes so far, and waits until @chip will be ready for byte @ahead of a new message. */
void textlcd_message_wait(struct textlcd_message *message, unsigned int chip, unsigned int ahead)
{
	u32 ns = textlcd_message_early_ns(message, chip, 1 + message->reg_length + ahead);

	if (textlcd_message_send(message) || !ns)
		return;
	textlcd_wait(message->sent_at, ns);
	message->sent_at = ktime_add_ns(message->sent_at, ns);
	count_down(message, ns);
}
