/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_HARDWARE_H
#define TEXTLCD_HARDWARE_H

#include "backlight.h"
#include "contrast.h"
#include "controller.h"
#include "update.h"

struct regulator;

/* A moment of the screen, in the hardware's terms */
struct textlcd_picture {
	struct textlcd_frame frames[TEXTLCD_MAX_CHIPS];
	u8 contrast, backlight;
};

struct textlcd_chip {
	struct textlcd_controller controller;
	struct textlcd_mirror mirror;
	struct textlcd_plan plan;
};

struct textlcd_hardware {
	struct device *dev;
	struct regulator *vdd;
	bool powered;
	struct textlcd_bus bus;
	struct textlcd_dialect dialect;
	struct textlcd_chip chips[TEXTLCD_MAX_CHIPS], *end;
	struct textlcd_contrast contrast;
	struct textlcd_backlight backlight;
};

int textlcd_hardware_get(struct textlcd_hardware *hw, struct device *dev,
			 const struct textlcd_board *board);
int textlcd_hardware_power_on(struct textlcd_hardware *hw);
void textlcd_hardware_power_off(struct textlcd_hardware *hw);
void textlcd_hardware_doubt(struct textlcd_hardware *hw, enum textlcd_doubt doubt);
int textlcd_hardware_show(struct textlcd_hardware *hw, const struct textlcd_picture *picture);

#endif
