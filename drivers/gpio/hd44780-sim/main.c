// SPDX-License-Identifier: GPL-2.0
/*
 * Builds a simulated panel, and the providers that reach it, from a device tree
 * node. It is the judge of the textlcd driver, so it shares no code or constant
 * with it.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>

#include "chip/chip.h"
#include "glass/glass.h"
#include "host/host.h"
#include "pins/pins.h"
#include "side-door.h"
#include "record/record.h"

/* The PCIe link to a Raspberry Pi 5's pins */
#define PI5_IDLE_NS	32000
#define PI5_WAKE_NS	2000

static bool log_shutdown;
module_param(log_shutdown, bool, 0644);
MODULE_PARM_DESC(log_shutdown, "Log the glass at shutdown, when no program is left to read it");

static int read_panel(struct sim_panel *sim)
{
	const char *profile = "strictest";
	struct device *dev = sim->dev;

	device_property_read_u32(dev, "sim,columns", &sim->columns);
	device_property_read_u32(dev, "sim,rows", &sim->rows);
	sim->grounded = device_property_read_bool(dev, "sim,db0-3-grounded") ? GENMASK(3, 0) : 0;
	sim->split = device_property_read_bool(dev, "sim,split");
	if (sim->columns < 2 || sim->columns > 80 || !sim->rows || sim->rows > 4)
		return dev_err_probe(dev, -EINVAL, "sim,columns must be 2-80 and sim,rows 1-4\n");
	sim->chip_count = sim->columns * sim->rows > 80 ? 2 : 1;

	device_property_read_string(dev, "sim,profile", &profile);
	sim->profile = sim_profile_find(profile, false);
	if (!sim->profile)
		return dev_err_probe(dev, -EINVAL, "sim,profile %s is unknown\n", profile);
	return 0;
}

static int add_provider(struct sim_panel *sim, struct fwnode_handle *node)
{
	if (fwnode_property_present(node, "gpio-controller"))
		return sim_gpio_add(sim, node);
	if (fwnode_property_present(node, "sim,signals") ||
	    fwnode_property_present(node, "sim,chip"))
		return sim_i2c_add(sim, node);
	return sim_supply_add(sim);
}

static void free_trace(void *trace)
{
	kvfree(trace);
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
	*sim = (struct sim_panel){
		.dev = dev, .corner = SIM_HOT, .stretch_percent = 100, .v0 = -1, .dimmer = -1,
		.posting = { .idle_ns = PI5_IDLE_NS, .wake_ns = PI5_WAKE_NS },
		.first_due = SIM_NEVER,
	};
	INIT_LIST_HEAD(&sim->links);
	spin_lock_init(&sim->lock);
	dev_set_drvdata(dev, sim);

	err = read_panel(sim);
	if (err)
		return err;

	sim->trace = kvmalloc_array(SIM_TRACE_DEPTH, sizeof(*sim->trace), GFP_KERNEL);
	if (!sim->trace)
		return -ENOMEM;
	err = devm_add_action_or_reset(dev, free_trace, sim->trace);
	if (err)
		return err;

	sim_enter(sim);
	sim_pins_power(sim, true);
	sim_record_reset(sim);
	sim_leave(sim);

	device_for_each_child_node(dev, child) {
		err = add_provider(sim, child);
		if (err) {
			fwnode_handle_put(child);
			return err;
		}
	}
	return sim_analog_add(sim) ?: sim_debugfs_add(sim);
}

static void sim_shutdown(struct platform_device *pdev)
{
	struct sim_panel *sim = platform_get_drvdata(pdev);
	unsigned int column, row, kind;
	unsigned long violations = 0;
	char codes[80];

	if (!log_shutdown)
		return;

	sim_enter(sim);
	for (row = 0; row < sim->rows; row++) {
		for (column = 0; column < sim->columns; column++)
			codes[column] = sim_glass_code(sim, column, row);
		dev_info(sim->dev, "row %u: %*pE\n", row, sim->columns, codes);
	}
	for (kind = 0; kind < SIM_VIOLATION_KINDS; kind++)
		violations += sim->violations[kind].count;
	dev_info(sim->dev, "light: %d, dimmer: %d\n", sim_glass_backlit(sim), sim->dimmer);
	dev_info(sim->dev, "violations: %lu\n", violations);
	sim_leave(sim);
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
