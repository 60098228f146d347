// SPDX-License-Identifier: GPL-2.0
/* What the driver's complaints about an I2C bus mean to a user */

#include <string.h>

#include "device/hardware.h"

#define POWER_CYCLE "If it lasts, switch all that is on the bus off and on."
#define MAY_BE_ABSENT \
	"Check the address and the wiring: some adapters report a missing chip this way. "
#define OPTIONAL "Text works without it. "

/* Returns NULL unless it is the bus or its adapter that has failed, and not the panel. */
const char *bus_advice(const char *message)
{
	static const struct {
		const char *words, *advice;
	} troubles[] = {
		{ TEXTLCD_MSG_TIMED_OUT,
		  MAY_BE_ABSENT
		  "Otherwise something holds SCL or SDA low, such as a part with no power. "
		  POWER_CYCLE },
		{ TEXTLCD_MSG_BUS_BUSY,
		  "Another master is using the bus, or a chip holds SDA low. " POWER_CYCLE },
		{ TEXTLCD_MSG_ADAPTER,
		  "This adapter cannot make the transfers that the module needs. Use another." },
		{ TEXTLCD_MSG_I2C_ERROR,
		  "The adapter has failed: see what its driver says in 'dmesg', and replug it." },
	};

	for (size_t i = 0; i < ARRAY_SIZE(troubles); i++)
		if (strstr(message, troubles[i].words))
			return troubles[i].advice;
	return NULL;
}

/* @message has TEXTLCD_MSG_LIGHT in it. */
const char *light_advice(const char *message)
{
	if (strstr(message, TEXTLCD_MSG_LIGHT_TAKEN))
		return OPTIONAL "Remove the device or the overlay at that address.";
	return OPTIONAL "Each version of a module has its own name: see 'lcdctl attach --list'.";
}

/* Returns the module that the driver has found in place of the one that was named, or NULL. */
const struct model *suggested_model(const char *message)
{
	const char *name = strstr(message, TEXTLCD_MSG_TRY_MODULE);

	if (!name || !strstr(message, TEXTLCD_MSG_WRONG_CHIP))
		return NULL;
	return model_find(name + strlen(TEXTLCD_MSG_TRY_MODULE));
}
