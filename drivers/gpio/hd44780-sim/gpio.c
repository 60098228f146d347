// SPDX-License-Identifier: GPL-2.0
/* A bank of push-pull GPIOs, wired to the panel */

#include <linux/device.h>
#include <linux/gpio/driver.h>

#include "sim.h"

struct sim_bank {
	struct gpio_chip chip;
	struct sim_wiring wiring;
};

enum direction { KEEP, INPUT, OUTPUT };

static int drive(struct gpio_chip *chip, unsigned long lines, unsigned long values,
		 enum direction direction)
{
	struct sim_bank *bank = gpiochip_get_data(chip);
	struct sim_panel *sim = bank->wiring.sim;
	u16 mask = sim_wiring_to_signals(&bank->wiring, lines);
	u16 high = sim_wiring_to_signals(&bank->wiring, lines & (values ^ bank->wiring.inverted));

	sim_enter(sim);
	sim->count.gpio_calls++;
	if (direction == KEEP)
		sim_pins_drive(sim, mask, sim->driven, high);
	else
		sim_pins_drive(sim, mask, direction == OUTPUT ? mask : 0, high);
	sim_leave(sim);
	return 0;
}

static int sim_gpio_get_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	struct sim_bank *bank = gpiochip_get_data(chip);
	struct sim_panel *sim = bank->wiring.sim;
	u16 signals = sim_wiring_to_signals(&bank->wiring, *mask);

	sim_enter(sim);
	sim->count.gpio_calls++;
	signals = sim_pins_sample(sim, signals);
	sim_leave(sim);

	*bits &= ~*mask;
	*bits |= (sim_wiring_to_lines(&bank->wiring, signals) ^ bank->wiring.inverted) & *mask;
	return 0;
}

static int sim_gpio_get(struct gpio_chip *chip, unsigned int line)
{
	unsigned long mask = BIT(line), bits = 0;

	sim_gpio_get_multiple(chip, &mask, &bits);
	return !!bits;
}

static void sim_gpio_set(struct gpio_chip *chip, unsigned int line, int value)
{
	drive(chip, BIT(line), value ? BIT(line) : 0, KEEP);
}

static void sim_gpio_set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
	drive(chip, *mask, *bits, KEEP);
}

static int sim_gpio_input(struct gpio_chip *chip, unsigned int line)
{
	return drive(chip, BIT(line), 0, INPUT);
}

static int sim_gpio_output(struct gpio_chip *chip, unsigned int line, int value)
{
	return drive(chip, BIT(line), value ? BIT(line) : 0, OUTPUT);
}

static int sim_gpio_get_direction(struct gpio_chip *chip, unsigned int line)
{
	struct sim_bank *bank = gpiochip_get_data(chip);

	if (READ_ONCE(bank->wiring.sim->driven) & sim_wiring_to_signals(&bank->wiring, BIT(line)))
		return GPIO_LINE_DIRECTION_OUT;
	return GPIO_LINE_DIRECTION_IN;
}

int sim_gpio_add(struct sim_panel *sim, struct fwnode_handle *node)
{
	struct sim_bank *bank;
	int err;

	bank = devm_kzalloc(sim->dev, sizeof(*bank), GFP_KERNEL);
	if (!bank)
		return -ENOMEM;

	err = sim_wiring_read(&bank->wiring, sim, node);
	if (err)
		return err;

	bank->chip = (struct gpio_chip){
		.label = dev_name(sim->dev),
		.parent = sim->dev,
		.fwnode = node,
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = bank->wiring.lines,
		.get = sim_gpio_get,
		.get_multiple = sim_gpio_get_multiple,
		.set = sim_gpio_set,
		.set_multiple = sim_gpio_set_multiple,
		.direction_input = sim_gpio_input,
		.direction_output = sim_gpio_output,
		.get_direction = sim_gpio_get_direction,
	};
	return devm_gpiochip_add_data(sim->dev, &bank->chip, bank);
}
