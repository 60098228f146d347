// SPDX-License-Identifier: GPL-2.0
/*
 * Builds a simulated panel, and the GPIO, I2C and other providers that lead to it, from
 * a device tree node. The simulator checks the textlcd driver, so the two share no code
 * and no constants.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "sim.h"

static bool log_shutdown;
module_param(log_shutdown, bool, 0644);
MODULE_PARM_DESC(log_shutdown, "Log the glass at shutdown, when no program is left to read it");

static int read_panel(struct sim_pins *pins, struct device *dev)
{
	struct sim_glass *glass = &pins->glass;
	const char *profile = "strictest";

	device_property_read_u32(dev, "sim,columns", &glass->columns);
	device_property_read_u32(dev, "sim,rows", &glass->rows);
	pins->grounded = device_property_read_bool(dev, "sim,db0-3-grounded") ? GENMASK(3, 0) : 0;
	glass->split = device_property_read_bool(dev, "sim,split");
	if (glass->columns < 2 || glass->columns > 80 || !glass->rows || glass->rows > 4)
		return dev_err_probe(dev, -EINVAL, "sim,columns must be 2-80 and sim,rows 1-4\n");
	pins->set.chip_count = glass->columns * glass->rows > 80 ? 2 : 1;

	device_property_read_string(dev, "sim,profile", &profile);
	pins->set.profile = sim_profile_find(profile, false);
	if (!pins->set.profile)
		return dev_err_probe(dev, -EINVAL, "sim,profile %s is unknown\n", profile);
	return 0;
}

static int add_provider(struct sim_panel *sim, struct fwnode_handle *node)
{
	if (fwnode_property_present(node, "gpio-controller"))
		return sim_gpio_add(&sim->host, node);
	if (fwnode_property_present(node, "sim,signals") ||
	    fwnode_property_present(node, "sim,chip"))
		return sim_i2c_add(&sim->i2c, &sim->host, &sim->board, node);
	return sim_supply_add(&sim->analog);
}

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct fwnode_handle *child;
	struct sim_panel *sim;
	int err;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;
	sim->board.pins = &sim->host.pins;
	err = sim_host_init(&sim->host, dev);
	if (err)
		return err;
	err = read_panel(&sim->host.pins, dev);
	if (err)
		return err;
	sim_analog_init(&sim->analog, &sim->host);

	sim_lock(&sim->host);
	sim_pins_power(&sim->host.pins, true);
	sim_pins_reset_record(&sim->host.pins);
	sim_unlock(&sim->host);

	device_for_each_child_node(dev, child) {
		err = add_provider(sim, child);
		if (err) {
			fwnode_handle_put(child);
			return err;
		}
	}

	err = sim_analog_add(&sim->analog);
	if (err)
		return err;
	return sim_debugfs_add(sim);
}

static void sim_shutdown(struct platform_device *pdev)
{
	struct sim_analog *analog = platform_get_drvdata(pdev);
	struct sim_panel *sim = container_of(analog, struct sim_panel, analog);
	const struct sim_glass *glass = &sim->host.pins.glass;
	struct device *dev = &pdev->dev;
	unsigned int column, row, kind;
	unsigned long violations = 0;
	char codes[80];

	if (!log_shutdown)
		return;

	sim_lock(&sim->host);
	for (row = 0; row < glass->rows; row++) {
		for (column = 0; column < glass->columns; column++)
			codes[column] = sim_glass_code(glass, column, row);
		dev_info(dev, "row %u: %*pE\n", row, glass->columns, codes);
	}
	for (kind = 0; kind < SIM_VIOLATION_KINDS; kind++)
		violations += glass->set->record.violations[kind].count;
	dev_info(dev, "light: %d, dimmer: %d\n", sim_board_backlit(&sim->board), analog->dimmer);
	dev_info(dev, "violations: %lu\n", violations);
	sim_unlock(&sim->host);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "hd44780-simulator" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "hd44780-sim",
		.of_match_table = sim_of_match,
	},
};

static int __init sim_init(void)
{
	int err;

	sim_debugfs_init();
	err = platform_driver_register(&sim_driver);
	if (err)
		sim_debugfs_exit();
	return err;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_driver_unregister(&sim_driver);
	sim_debugfs_exit();
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated HD44780 character LCD behind GPIOs, for tests");
MODULE_LICENSE("GPL");
