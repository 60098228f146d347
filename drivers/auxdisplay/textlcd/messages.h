/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The words of the driver's log that lcdctl looks for, to tell the user what to
 * do about them. A message may have more text before and after these. A new
 * lcdctl also reads the log of an older module, so do not reword them.
 */
#ifndef TEXTLCD_MESSAGES_H
#define TEXTLCD_MESSAGES_H

#define TEXTLCD_MSG_NO_ANSWER	"no answer"
#define TEXTLCD_MSG_TIMED_OUT	"the I2C bus timed out"
#define TEXTLCD_MSG_BUS_BUSY	"the I2C bus is busy"
#define TEXTLCD_MSG_ADAPTER	"the I2C adapter "
#define TEXTLCD_MSG_I2C_ERROR	"I2C error"
#define TEXTLCD_MSG_BUSY_FLAG	"the busy flag"

/* The chip is not the one that was named. If its module is known, that name ends the message. */
#define TEXTLCD_MSG_WRONG_CHIP	"the chip at 0x"
#define TEXTLCD_MSG_TRY_MODULE	"; try "

/* A light's own chip cannot be used, for example because another driver has its address. */
#define TEXTLCD_MSG_LIGHT	"the light at 0x"
#define TEXTLCD_MSG_LIGHT_TAKEN	"another driver's"

#endif
