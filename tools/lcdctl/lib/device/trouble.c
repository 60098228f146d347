// SPDX-License-Identifier: GPL-2.0
/* What the driver's complaints about an I2C bus mean to a user */

#include <string.h>

#include "device/trouble.h"

#define POWER_CYCLE "If it lasts, switch all that is on the bus off and on."
#define OPTIONAL "Text works without it. "

/* NULL unless it is the bus or its adapter that failed, and not the panel */
const char *bus_advice(const char *message)
{
	static const struct {
		const char *words, *advice;
	} troubles[] = {
		{ TEXTLCD_MSG_TIMED_OUT,
		  "Something holds SCL or SDA low, such as a part with no power. " POWER_CYCLE },
		{ TEXTLCD_MSG_BUS_BUSY,
		  "Another master is using the bus, or a chip holds SDA low. " POWER_CYCLE },
		{ TEXTLCD_MSG_ADAPTER,
		  "This adapter cannot make the transfers that the module needs. Use another." },
		{ TEXTLCD_MSG_I2C_ERROR,
		  "The adapter has failed: see what its driver says in 'dmesg', and replug it." },
	};

	for (size_t i = 0; message && i < ARRAY_SIZE(troubles); i++)
		if (strstr(message, troubles[i].words))
			return troubles[i].advice;
	return NULL;
}

const char *light_advice(const char *message)
{
	if (strstr(message, TEXTLCD_MSG_LIGHT_TAKEN))
		return OPTIONAL "Remove the device or the overlay at that address.";
	return OPTIONAL "Each version of a module has its own name: see 'lcdctl attach --list'.";
}

bool is_wrong_chip(const char *message)
{
	return message && strstr(message, TEXTLCD_MSG_WRONG_CHIP);
}

/* NULL if the driver did not recognise the chip */
const struct model *suggested_model(const char *message)
{
	const char *name = is_wrong_chip(message) ? strstr(message, TEXTLCD_MSG_TRY_MODULE) : NULL;

	return name ? model_find(name + strlen(TEXTLCD_MSG_TRY_MODULE)) : NULL;
}
