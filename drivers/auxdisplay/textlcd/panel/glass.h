/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_GLASS_H
#define TEXTLCD_GLASS_H

#include "../analog/analog.h"
#include "controllers.h"
#include "picture.h"

enum textlcd_contact {
	TEXTLCD_UNHEARD,
	TEXTLCD_ANSWERS,
	TEXTLCD_LOST,
};

/* The module's hardware, under the hardware's lock */
struct textlcd_glass {
	struct textlcd_supply supply;
	struct textlcd_contrast contrast;
	struct textlcd_controllers controllers;
	struct textlcd_lights lights;
	bool powered;
	/* What failed at the last try, or NULL. A level that failed waits until it is doubted. */
	const char *contrast_failure, *light_failure;
	u32 light, color;
	/* As the log has it */
	enum textlcd_contact contact;
};

int textlcd_glass_get(struct textlcd_glass *glass, struct textlcd_bus *bus, bool ws0010);
const char *textlcd_glass_show(struct textlcd_glass *glass, const struct textlcd_picture *picture);
void textlcd_glass_note_requests(struct textlcd_glass *glass,
				 const struct textlcd_picture *picture);
void textlcd_glass_doubt_levels(struct textlcd_glass *glass);
const char *textlcd_glass_level_failure(const struct textlcd_glass *glass);
void textlcd_glass_off(struct textlcd_glass *glass);

/* Only trying again can show anything. */
static inline bool textlcd_glass_unreachable(const struct textlcd_glass *glass)
{
	return !glass->powered || glass->controllers.bus->error;
}

#endif
