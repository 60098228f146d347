// SPDX-License-Identifier: GPL-2.0
/* A switch in the panel's supply */

#include <linux/of.h>
#include <linux/regulator/driver.h>

#include "host.h"

static int set_power(struct sim_analog *analog, bool on)
{
	sim_lock(analog->host);
	sim_pins_power(&analog->host->pins, on);
	sim_unlock(analog->host);
	return 0;
}

static int sim_supply_enable(struct regulator_dev *regulator)
{
	struct sim_analog *analog = rdev_get_drvdata(regulator);

	return READ_ONCE(analog->error) ? -EIO : set_power(analog, true);
}

static int sim_supply_disable(struct regulator_dev *regulator)
{
	return set_power(rdev_get_drvdata(regulator), false);
}

static int sim_supply_is_enabled(struct regulator_dev *regulator)
{
	struct sim_analog *analog = rdev_get_drvdata(regulator);

	return READ_ONCE(analog->host->pins.set.powered);
}

static const struct regulator_ops sim_supply_ops = {
	.enable = sim_supply_enable,
	.disable = sim_supply_disable,
	.is_enabled = sim_supply_is_enabled,
};

static const struct regulator_desc sim_supply_desc = {
	.name = "vdd",
	.of_match = "vdd",
	.ops = &sim_supply_ops,
	.type = REGULATOR_VOLTAGE,
	.owner = THIS_MODULE,
};

int sim_supply_add(struct sim_analog *analog)
{
	struct regulator_config config = { .dev = analog->host->dev, .driver_data = analog };

	set_power(analog, false);
	return PTR_ERR_OR_ZERO(devm_regulator_register(config.dev, &sim_supply_desc, &config));
}
