// SPDX-License-Identifier: GPL-2.0
/* The switch in the panel's supply, if it has one */

#include <linux/device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "analog.h"

/**
 * textlcd_supply_get() - get the regulator that vdd-supply names, if there is one
 * @supply: the panel's supply
 * @dev: the panel's device, which holds the resource
 *
 * Return: 0, or a negative errno with the reason logged.
 */
int textlcd_supply_get(struct textlcd_supply *supply, struct device *dev)
{
	if (!device_property_present(dev, "vdd-supply"))
		return 0;

	supply->vdd = devm_regulator_get(dev, "vdd");
	if (IS_ERR(supply->vdd))
		return dev_err_probe(dev, PTR_ERR(supply->vdd),
				     "vdd-supply: cannot get the regulator\n");
	return 0;
}

/**
 * textlcd_supply_on() - switch the panel's power on
 * @supply: the panel's supply
 *
 * Return: 0 or a negative errno.
 */
int textlcd_supply_on(struct textlcd_supply *supply)
{
	return supply->vdd ? regulator_enable(supply->vdd) : 0;
}

/**
 * textlcd_supply_off() - undo textlcd_supply_on()
 * @supply: the panel's supply
 *
 * Return: true if the power has gone; false if there is no switch, or another
 * consumer keeps it on.
 */
bool textlcd_supply_off(struct textlcd_supply *supply)
{
	if (!supply->vdd)
		return false;
	regulator_disable(supply->vdd);
	return regulator_is_enabled(supply->vdd) <= 0;
}
