// SPDX-License-Identifier: GPL-2.0
/* Asks whether a chip is at an address, through i2c-dev. No data byte is ever written. */

#include <fcntl.h>
#include <linux/i2c.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>

#include "device/hardware.h"

/* Returns a file descriptor for probe_address(), or a negative errno. */
int probe_open(int bus, struct error *error)
{
	const char *path = FORMAT("/dev/i2c-%d", bus);
	int fd;

	sysfs_load_module("i2c-dev", path);
	fd = open(path, O_RDWR | O_CLOEXEC);
	if (fd >= 0)
		return fd;
	if (errno == EACCES || (errno == ENOENT && geteuid()))
		return error_set(error, EACCES, "no permission to scan i2c-%d; use sudo", bus);
	if (errno == ENOENT)
		return error_set(error, ENOENT, "there is no %s; see what '%s' says", path,
				 "sudo modprobe i2c-dev");
	return error_set(error, errno, "cannot open %s: %m", path);
}

/* These controllers only listen, and a read can make one hold the bus until its power is cut. */
static bool read_can_hang(int address)
{
	for (const struct model *model = models; model->name; model++)
		if ((model->chip->id == CHIP_aip31068l || model->chip->id == CHIP_st703x) &&
		    chip_can_be_at(model->chip, address))
			return true;
	return false;
}

static int transfer(int fd, int direction, int kind)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data request = { direction, 0, kind, &data };

	return ioctl(fd, I2C_SMBUS, &request) ? -errno : 0;
}

/**
 * probe_address() - find out whether anything acknowledges an address
 * @fd: the bus
 * @address: the address
 *
 * Return: 0 if a chip answers, -ENXIO if none does, -EADDRINUSE if a driver has
 * the address, -EOPNOTSUPP if this adapter has no safe way to ask, or the errno
 * of a bus that has failed.
 */
int probe_address(int fd, int address)
{
	unsigned long functions;
	int err = -EOPNOTSUPP;

	if (ioctl(fd, I2C_SLAVE, address) || ioctl(fd, I2C_FUNCS, &functions))
		return errno == EBUSY ? -EADDRINUSE : -errno;

	if (functions & I2C_FUNC_SMBUS_QUICK)
		err = transfer(fd, I2C_SMBUS_WRITE, I2C_SMBUS_QUICK);
	if (err == -EOPNOTSUPP && functions & I2C_FUNC_SMBUS_READ_BYTE && !read_can_hang(address))
		err = transfer(fd, I2C_SMBUS_READ, I2C_SMBUS_BYTE);

	/* Adapters differ in the errno that they give for a missing acknowledge. */
	return err == -EREMOTEIO || err == -EIO ? -ENXIO : err;
}
