// SPDX-License-Identifier: GPL-2.0
/* The buttons beside a panel, as an input device. They are polled only while it is open. */

#include <linux/input.h>

#include "../panel/panel.h"
#include "buttons.h"

/* Longer than a button bounces, and far shorter than a tap */
#define POLL_MS	25

static const u16 keys[TEXTLCD_BUTTONS] = {
	[TEXTLCD_SELECT] = KEY_ENTER,
	[TEXTLCD_RIGHT] = KEY_RIGHT,
	[TEXTLCD_DOWN] = KEY_DOWN,
	[TEXTLCD_UP] = KEY_UP,
	[TEXTLCD_LEFT] = KEY_LEFT,
};

static void poll_buttons(struct input_dev *input)
{
	unsigned int pressed = textlcd_panel_buttons(input_get_drvdata(input));

	for (unsigned int i = 0; i < TEXTLCD_BUTTONS; i++)
		input_report_key(input, keys[i], pressed & BIT(i));
	input_sync(input);
}

int devm_textlcd_buttons_register(struct textlcd_panel *panel)
{
	struct textlcd_bus *bus = panel->glass.controllers.bus;
	struct input_dev *input;
	int err;

	if (!IS_REACHABLE(CONFIG_INPUT) || !bus->ops->buttons)
		return 0;

	input = devm_input_allocate_device(bus->dev);
	if (!input)
		return -ENOMEM;
	input->name = "textlcd buttons";
	input->id.bustype = BUS_I2C;
	input_set_drvdata(input, panel);
	for (unsigned int i = 0; i < TEXTLCD_BUTTONS; i++)
		input_set_capability(input, EV_KEY, keys[i]);

	err = input_setup_polling(input, poll_buttons);
	if (err)
		return err;
	input_set_poll_interval(input, POLL_MS);
	return input_register_device(input);
}
