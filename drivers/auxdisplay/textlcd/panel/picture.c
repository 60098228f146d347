// SPDX-License-Identifier: GPL-2.0
/* Copies out of the screen all that the hardware needs, so that writers can go on */

#include "hardware.h"

/* The marquee has followed the screen already. The light is the timeout's to decide. */
void textlcd_picture_take(struct textlcd_picture *picture, struct textlcd_screen *screen)
{
	bool moves = screen->control & HD44780_CONTROL_DISPLAY &&
		     textlcd_marquee_moves(&picture->marquee, screen);
	unsigned int chip;

	for (chip = 0; chip < screen->geometry.chips; chip++)
		textlcd_render(screen, &picture->marquee, chip, &picture->slots[chip],
			       &picture->images[chip]);
	picture->step_ms = moves ? screen->marquee_ms : 0;
	picture->color = screen->color;
	picture->contrast = screen->contrast;

	picture->wants_init = screen->wants_init;
	picture->wants_contrast = screen->wants_contrast;
	picture->wants_light = screen->wants_light;
	screen->wants_init = false;
	screen->wants_contrast = false;
	screen->wants_light = false;
}
