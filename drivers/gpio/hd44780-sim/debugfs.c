// SPDX-License-Identifier: GPL-2.0
/*
 * The files in /sys/kernel/debug/hd44780-sim/<device>/, through which tests inspect and
 * disturb a panel
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "sim.h"

struct sim_attribute {
	const char *name;
	void (*show)(struct seq_file *out, const struct sim_panel *sim);
	int (*store)(struct sim_panel *sim, const char *value);
	/* If this is set, @store may sleep, so it is called without the lock. */
	bool sleeps;
};

struct sim_file {
	const struct sim_attribute *attr;
	struct sim_panel *sim;
};

static const char *const corner_names[] = { "fast", "typical", "slow", "hot" };

static struct dentry *sim_debugfs_root;

static void show_ram(struct seq_file *out, const struct sim_panel *sim)
{
	const struct sim_chipset *set = &sim->host.pins.set;
	unsigned int i, row;

	for (i = 0; i < set->chip_count; i++) {
		for (row = 0; row < 128; row += 16)
			seq_printf(out, "ddram%u %02x: %16ph\n", i, row, &set->chips[i].ddram[row]);
		for (row = 0; row < 64; row += 8)
			seq_printf(out, "cgram%u %02x: %8ph\n", i, row, &set->chips[i].cgram[row]);
	}
}

static void show_state(struct seq_file *out, const struct sim_panel *sim)
{
	const struct sim_pins *pins = &sim->host.pins;
	const struct sim_chipset *set = &pins->set;
	unsigned int i;

	seq_printf(out, "powered %d\nlight %d\ndimmer %d\nv0 %d\nlevels %u\nunplugged %d\n",
		   set->powered, sim_board_backlit(&sim->board), sim->analog.dimmer, sim->analog.v0,
		   pins->levels & pins->wired, pins->unplugged);

	for (i = 0; i < set->chip_count; i++) {
		const struct sim_chip *chip = &set->chips[i];

		seq_printf(out, "address%u %u\nin_cgram%u %d\nshift%u %u\nbusy_until%u %lld\n",
			   i, chip->address, i, chip->in_cgram, i, chip->shift,
			   i, chip->busy_until);
		seq_printf(out, "eight_bit%u %d\nhalf_done%u %d\ntwo_lines%u %d\ntall%u %d\n",
			   i, chip->eight_bit, i, chip->half_done, i, chip->two_lines,
			   i, chip->tall);
		seq_printf(out, "display%u %d\nincrement%u %d\nauto_shift%u %d\noled_font%u %u\n",
			   i, chip->display, i, chip->increment, i, chip->auto_shift,
			   i, chip->oled_font);
	}
	sim_board_show(out, &sim->board);
}

static void show_glass(struct seq_file *out, const struct sim_panel *sim)
{
	sim_show_glass(out, &sim->host.pins.glass);
}

static void show_cells(struct seq_file *out, const struct sim_panel *sim)
{
	sim_show_cells(out, &sim->host.pins.glass);
}

static void show_cursors(struct seq_file *out, const struct sim_panel *sim)
{
	sim_show_cursors(out, &sim->host.pins.glass);
}

static void show_counters(struct seq_file *out, const struct sim_panel *sim)
{
	sim_show_counters(out, &sim->host.pins.set.record);
}

static void show_violations(struct seq_file *out, const struct sim_panel *sim)
{
	sim_show_violations(out, &sim->host.pins.set.record);
}

static void show_trace(struct seq_file *out, const struct sim_panel *sim)
{
	sim_trace_show(out, &sim->host.pins.trace, sim->host.pins.wired);
}

static int store_reset(struct sim_panel *sim, const char *value)
{
	sim_pins_reset_record(&sim->host.pins);
	return 0;
}

static void show_profile(struct seq_file *out, const struct sim_panel *sim)
{
	seq_printf(out, "%s\n", sim->host.pins.set.profile->name);
}

static int store_profile(struct sim_panel *sim, const char *value)
{
	const struct sim_profile *profile = sim_profile_find(value, false);

	if (!profile || sim->host.pins.set.profile->built_in)
		return -EINVAL;
	sim->host.pins.set.profile = profile;
	return 0;
}

static void show_corner(struct seq_file *out, const struct sim_panel *sim)
{
	seq_printf(out, "%s\n", corner_names[sim->host.pins.set.corner]);
}

static int store_corner(struct sim_panel *sim, const char *value)
{
	int corner = sysfs_match_string(corner_names, value);

	if (corner < 0)
		return corner;
	sim->host.pins.set.corner = corner;
	return 0;
}

static void show_stretch(struct seq_file *out, const struct sim_panel *sim)
{
	seq_printf(out, "%u\n", sim->host.pins.set.record.stretch_percent);
}

static int store_stretch(struct sim_panel *sim, const char *value)
{
	return kstrtou32(value, 10, &sim->host.pins.set.record.stretch_percent);
}

static void show_link(struct seq_file *out, const struct sim_panel *sim)
{
	seq_printf(out, "%u %u %u\n", sim->host.posting.idle_ns, sim->host.posting.wake_ns,
		   sim->host.posting.late_ns);
}

static int store_link(struct sim_panel *sim, const char *value)
{
	struct sim_posting posting;

	if (sscanf(value, "%u %u %u", &posting.idle_ns, &posting.wake_ns, &posting.late_ns) != 3)
		return -EINVAL;
	sim->host.posting = posting;
	return 0;
}

static void show_hz(struct seq_file *out, const struct sim_panel *sim)
{
	if (sim->i2c.present)
		seq_printf(out, "%u\n", sim->i2c.wire.hz);
}

static int store_hz(struct sim_panel *sim, const char *value)
{
	u32 hz;
	int err;

	if (!sim->i2c.present)
		return -ENODEV;
	err = kstrtou32(value, 10, &hz);
	if (err)
		return err;
	return sim_wire_set_clock(&sim->i2c.wire, hz);
}

static void show_adapter(struct seq_file *out, const struct sim_panel *sim)
{
	if (sim->i2c.present)
		sim_adapter_show_kind(out, &sim->i2c.adapter);
}

static int store_adapter(struct sim_panel *sim, const char *value)
{
	if (!sim->i2c.present)
		return -ENODEV;
	return sim_adapter_set_kind(&sim->i2c.adapter, value);
}

static const struct sim_attribute attributes[] = {
	{ "glass", show_glass },
	{ "cells", show_cells },
	{ "cursors", show_cursors },
	{ "ram", show_ram },
	{ "state", show_state },
	{ "counters", show_counters },
	{ "violations", show_violations },
	{ "trace.vcd", show_trace },
	{ "profile", show_profile, store_profile },
	{ "corner", show_corner, store_corner },
	{ "stretch_percent", show_stretch, store_stretch },
	{ "link", show_link, store_link },
	{ "i2c_hz", show_hz, store_hz },
	{ "i2c_adapter", show_adapter, store_adapter, .sleeps = true },
	{ "reset", NULL, store_reset },
	{ "fault", NULL, sim_fault_inject },
};

static int sim_file_show(struct seq_file *out, void *unused)
{
	struct sim_file *priv = out->private;

	if (!priv->attr->show)
		return -EINVAL;

	sim_lock(&priv->sim->host);
	priv->attr->show(out, priv->sim);
	sim_unlock(&priv->sim->host);
	return 0;
}

static int sim_file_open(struct inode *inode, struct file *file)
{
	return single_open(file, sim_file_show, inode->i_private);
}

static ssize_t sim_file_write(struct file *file, const char __user *buffer, size_t size,
			      loff_t *offset)
{
	struct sim_file *priv = file_inode(file)->i_private;
	char value[64] = {};
	int err;

	if (!priv->attr->store || size >= sizeof(value))
		return -EINVAL;
	if (copy_from_user(value, buffer, size))
		return -EFAULT;

	if (priv->attr->sleeps) {
		err = priv->attr->store(priv->sim, value);
	} else {
		sim_lock(&priv->sim->host);
		err = priv->attr->store(priv->sim, value);
		sim_unlock(&priv->sim->host);
	}
	return err ? err : size;
}

static const struct file_operations sim_file_fops = {
	.owner = THIS_MODULE,
	.open = sim_file_open,
	.read = seq_read,
	.write = sim_file_write,
	.llseek = seq_lseek,
	.release = single_release,
};

static void remove_directory(void *directory)
{
	debugfs_remove_recursive(directory);
}

int sim_debugfs_add(struct sim_panel *sim)
{
	struct dentry *directory;
	struct sim_file *priv;
	unsigned int i;

	priv = devm_kcalloc(sim->host.dev, ARRAY_SIZE(attributes), sizeof(*priv), GFP_KERNEL);
	if (!priv)
		return -ENOMEM;

	directory = debugfs_create_dir(dev_name(sim->host.dev), sim_debugfs_root);
	for (i = 0; i < ARRAY_SIZE(attributes); i++) {
		umode_t mode = (attributes[i].show ? 0444 : 0) | (attributes[i].store ? 0200 : 0);

		priv[i] = (struct sim_file){ &attributes[i], sim };
		debugfs_create_file(attributes[i].name, mode, directory, &priv[i], &sim_file_fops);
	}
	return devm_add_action_or_reset(sim->host.dev, remove_directory, directory);
}

void sim_debugfs_init(void)
{
	sim_debugfs_root = debugfs_create_dir("hd44780-sim", NULL);
}

void sim_debugfs_exit(void)
{
	debugfs_remove_recursive(sim_debugfs_root);
}
