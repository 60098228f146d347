// SPDX-License-Identifier: GPL-2.0
/* The buttons beside a panel, as an input device. They are polled only while it is open. */

#include <linux/input.h>
#include <linux/sched.h>

#include "../bus/bus.h"
#include "private.h"

/* This is longer than a button bounces, and far shorter than a tap. */
#define POLL_MS	25

static const u16 keys[TEXTLCD_BUTTONS] = {
	[TEXTLCD_SELECT] = KEY_ENTER,
	[TEXTLCD_RIGHT] = KEY_RIGHT,
	[TEXTLCD_DOWN] = KEY_DOWN,
	[TEXTLCD_UP] = KEY_UP,
	[TEXTLCD_LEFT] = KEY_LEFT,
};

struct buttons {
	struct textlcd_panel *panel;
	/* This is the task that is registering the device, and NULL afterwards. */
	struct task_struct *registrar;
};

/*
 * The console's keyboard handler opens every device that has keys, from within
 * input_register_device(), and never closes it. The bus would then be polled for
 * ever, and the buttons would type into the login prompt. The input core has no
 * flag against that, so an open that comes from the registering task is refused.
 * Programs open the device later, through evdev.
 */
static int open_buttons(struct input_dev *input)
{
	struct buttons *buttons = input_get_drvdata(input);

	return current == READ_ONCE(buttons->registrar) ? -ENODEV : 0;
}

static void poll_buttons(struct input_dev *input)
{
	struct buttons *buttons = input_get_drvdata(input);
	unsigned int pressed = textlcd_panel_buttons(buttons->panel);

	for (unsigned int i = 0; i < TEXTLCD_BUTTONS; i++)
		input_report_key(input, keys[i], pressed & BIT(i));
	input_sync(input);
}

int devm_textlcd_buttons_register(struct device *dev, struct textlcd_panel *panel)
{
	struct buttons *buttons;
	struct input_dev *input;
	int err;

	if (!IS_REACHABLE(CONFIG_INPUT) || !textlcd_panel_has(panel, TEXTLCD_HAS_BUTTONS))
		return 0;

	buttons = devm_kzalloc(dev, sizeof(*buttons), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!buttons || !input)
		return -ENOMEM;
	buttons->panel = panel;
	input->name = "textlcd buttons";
	input->id.bustype = BUS_I2C;
	input->open = open_buttons;
	input_set_drvdata(input, buttons);
	for (unsigned int i = 0; i < TEXTLCD_BUTTONS; i++)
		input_set_capability(input, EV_KEY, keys[i]);

	err = input_setup_polling(input, poll_buttons);
	if (err)
		return err;
	input_set_poll_interval(input, POLL_MS);

	buttons->registrar = current;
	err = input_register_device(input);
	WRITE_ONCE(buttons->registrar, NULL);
	return err;
}
