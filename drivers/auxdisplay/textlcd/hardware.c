// SPDX-License-Identifier: GPL-2.0
/* The module as a whole: its power, and making it match a picture */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "hardware.h"

static int get_supply(struct textlcd_hardware *hw)
{
	if (!device_property_present(hw->dev, "vdd-supply"))
		return 0;

	hw->vdd = devm_regulator_get(hw->dev, "vdd");
	if (IS_ERR(hw->vdd))
		return dev_err_probe(hw->dev, PTR_ERR(hw->vdd),
				     "vdd-supply: cannot get the regulator\n");
	return 0;
}

/* Leaves every line low. */
int textlcd_hardware_get(struct textlcd_hardware *hw, struct device *dev,
			 const struct textlcd_board *board)
{
	hw->dev = dev;
	hw->end = hw->chips + board->geometry.chips;
	hw->dialect = (struct textlcd_dialect){
		.eight_bits = board->eight_bits,
		.ws0010 = board->model->ws0010,
		.clear_cost = board->clear_us / board->exec_us,
	};
	for (struct textlcd_chip *chip = hw->chips; chip < hw->end; chip++)
		textlcd_controller_init(&chip->controller, &hw->bus, chip - hw->chips, board);

	return get_supply(hw) ?:
	       textlcd_contrast_get(&hw->contrast, dev) ?:
	       textlcd_bus_get(&hw->bus, dev, board) ?:
	       textlcd_backlight_get(&hw->backlight, dev);
}

void textlcd_hardware_doubt(struct textlcd_hardware *hw, enum textlcd_doubt doubt)
{
	for (struct textlcd_chip *chip = hw->chips; chip < hw->end; chip++)
		textlcd_mirror_doubt(&chip->mirror, doubt);
}

/* Even without vdd-supply, the panel's power may have come only now. */
int textlcd_hardware_power_on(struct textlcd_hardware *hw)
{
	int err = hw->vdd ? regulator_enable(hw->vdd) : 0;

	if (err)
		return dev_err_probe(hw->dev, err, "vdd-supply: cannot switch it on\n");

	hw->powered = true;
	for (struct textlcd_chip *chip = hw->chips; chip < hw->end; chip++)
		textlcd_controller_powered(&chip->controller);
	textlcd_hardware_doubt(hw, TEXTLCD_DOUBT_INIT);
	return 0;
}

void textlcd_hardware_power_off(struct textlcd_hardware *hw)
{
	const struct textlcd_step display_off = { TEXTLCD_STEP_INSTRUCTION, HD44780_CONTROL };

	if (!hw->powered)
		return;

	/* A panel that keeps its power must not go on showing stale text. */
	for (struct textlcd_chip *chip = hw->chips; chip < hw->end; chip++)
		if (!chip->mirror.doubt)
			textlcd_controller_send(&chip->controller, display_off);
	textlcd_backlight_set(&hw->backlight, 0);
	textlcd_contrast_off(&hw->contrast);
	textlcd_bus_idle(&hw->bus);
	if (hw->vdd)
		regulator_disable(hw->vdd);
	hw->powered = false;
}

/* Two controllers take turns, so that each executes while the other is written. */
static void run_plans(struct textlcd_hardware *hw)
{
	bool sent = true;

	for (unsigned int i = 0; sent && !hw->bus.error; i++) {
		sent = false;
		for (struct textlcd_chip *chip = hw->chips; chip < hw->end; chip++) {
			if (i >= chip->plan.count)
				continue;
			textlcd_controller_send(&chip->controller, chip->plan.steps[i]);
			sent = true;
		}
	}
}

static int show_frames(struct textlcd_hardware *hw, const struct textlcd_frame *frames)
{
	enum textlcd_doubt doubt = max_t(int, hw->chips->mirror.doubt, TEXTLCD_DOUBT_MEMORY);

	if (hw->bus.error) {
		textlcd_bus_idle(&hw->bus);
		for (struct textlcd_chip *chip = hw->chips; chip < hw->end; chip++)
			textlcd_controller_disturbed(&chip->controller);
	}

	for (struct textlcd_chip *chip = hw->chips; chip < hw->end; chip++)
		textlcd_update(&hw->dialect, &chip->mirror, frames++, &chip->plan);
	run_plans(hw);

	/* It is not known how much arrived, and an init sequence is still owed. */
	if (hw->bus.error)
		textlcd_hardware_doubt(hw, doubt);
	return hw->bus.error;
}

/* Does as much as it can, and returns -EIO if that was not everything. */
int textlcd_hardware_show(struct textlcd_hardware *hw, const struct textlcd_picture *picture)
{
	bool failed = false;

	if (!hw->powered)
		return -EIO;

	failed |= textlcd_contrast_set(&hw->contrast, picture->contrast);
	failed |= show_frames(hw, picture->frames);
	failed |= textlcd_backlight_set(&hw->backlight, picture->backlight);
	return failed ? -EIO : 0;
}
