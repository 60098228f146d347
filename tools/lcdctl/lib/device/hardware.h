/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What is behind a panel, bound or not: the kinds of module, the I2C bus, GPIO
 * lines, the device tree and the kernel's log. A parameter called "device" is
 * the directory in sysfs of a platform device or an I2C client.
 */
#ifndef LCDCTL_HARDWARE_H
#define LCDCTL_HARDWARE_H

#include <stdint.h>

#include "device/panel.h"
#include "messages.h"

/* models.c */

enum chip_id {
#define I2C_CHIP(id, ...) CHIP_##id,
#include "models.def"
};

/* A chip that answers on the I2C bus */
struct chip {
	enum chip_id id;
	/* What it is to a user, such as "a backpack" */
	const char *what;
	/* Its usual addresses, and pairs of a first and a last one. Each list ends with 0. */
	const int *usual, *ranges;
};

/* A module, by the name that new_device takes, or by its compatible in the device tree */
struct model {
	const char *name;
	const struct chip *chip;
	/* Its size and its ROM, or 0 and NULL if the description must give them */
	int columns, rows;
	const char *rom;
	bool has_light_chip;
};

/* Each table ends with a NULL name. A model on GPIOs has no chip. */
extern const struct model models[], i2c_compatibles[], gpio_compatibles[];
extern const struct chip *const backpack_chip;

const struct model *model_find(const char *name);
const char *model_names(char *names, size_t size);
bool chip_can_be_at(const struct chip *chip, int address);

/* i2c.c */

#define I2C_DEVICES	"/sys/bus/i2c/devices"
#define I2C_CLIENTS	I2C_DEVICES "/[0-9]*-*"
#define I2C_DRIVER	"/sys/bus/i2c/drivers/textlcd"

/* An address on a bus, where there may or may not be a device */
struct client {
	int bus, address;
	/* The name of the device there, such as "lcd1602"; empty if there is none */
	char name[32];
	/* Such as "1-0027", and "0x27 on i2c-1" */
	char id[32], place[32];
	char directory[64], bus_directory[64];
};

glob_t i2c_buses(void);
int i2c_bus_number(const char *directory);
int i2c_find_bus(const char *wanted, struct error *error);
const char *i2c_stable_name(int bus, const char *wanted, char name[SYSFS_NAME_SIZE]);
int i2c_parse_address(const char *text, struct error *error);
void client_init(struct client *client, int bus, int address);
int client_parse(struct client *client, const char *bus, const char *address, struct error *error);
bool client_of_device(struct client *client, const char *device);
bool client_behind(struct client *client, const char *device);
bool client_is_panel(const struct client *client);

/* probe.c */
int probe_open(int bus, struct error *error);
int probe_address(int fd, int address);

/* gpio.c */

#define GPIO_CHIPS	"/sys/bus/gpio/devices/gpiochip*"
#define GPIO_NAME_SIZE	32

struct gpio_chip {
	/* Such as "gpiochip0", "/dev/gpiochip0" and "pinctrl-rp1" */
	char name[GPIO_NAME_SIZE], path[2 * GPIO_NAME_SIZE], label[GPIO_NAME_SIZE];
	unsigned int lines;
};

struct gpio_line {
	struct gpio_chip chip;
	unsigned int offset;
};

int gpio_chip_read(struct gpio_chip *chip, const char *directory);
int gpio_find_chip(struct gpio_chip *chip, const char *wanted, struct error *error);
int gpio_find_line(struct gpio_line *line, const struct gpio_chip *chip, const char *wanted,
		   struct error *error);

/* gpiod_v1.c and gpiod_v2.c, for the two versions of libgpiod */

#define UNNAMED_HOLDER	"another function"

/* Fills in the label and the number of lines of the chip at @chip->path. */
int chip_read_info(struct gpio_chip *chip);
/* Returns the offset of the line that has @name, or a negative errno. */
int line_with_name(const char *path, const char *name);
/* Fills in who holds a line of the GPIO chip at @path, or an empty string if nobody does. */
int line_holder(const char *path, unsigned int offset, char *holder, size_t size);

/* node.c. A node is a directory of the device tree in sysfs. */

#define DEVICE_TREE	"/sys/firmware/devicetree/base"
#define NODE_OF(device)	FORMAT("%s/of_node", device)

size_t node_cells(const char *node, const char *property, uint32_t *cells, size_t most);
uint32_t node_cell(const char *node, const char *property);
const struct model *node_compatible(const char *node, const struct model *compatibles);
bool node_is_enabled(const char *node);
void node_walk(const char *node, void (*visit)(const char *node, void *context), void *context);
bool device_with_phandle(const char *pattern, uint32_t phandle, char device[PATH_MAX]);

/* properties.c. They come from a device's node, or else from its directory in configfs. */

#define CONFIGFS_MOUNT	"/sys/kernel/config"
#define CONFIGFS_PANELS	CONFIGFS_MOUNT "/textlcd"

bool device_configfs_directory(const char *device, char directory[PATH_MAX]);
bool device_has_property(const char *device, const char *name);
unsigned long device_number(const char *device, const char *name, unsigned long otherwise);
bool device_string(const char *device, const char *name, char value[SYSFS_VALUE_SIZE]);

/* log.c */

#define LOG_MESSAGE_SIZE 512

/* What the driver has logged about one device. The strings are empty if it has said nothing. */
struct device_log {
	/* Its last message, and its last one about a light's own chip */
	char last[LOG_MESSAGE_SIZE], light[LOG_MESSAGE_SIZE];
};

int log_open(void);
void log_read_from(int fd, const char *name, struct device_log *log);
void log_read(const char *name, struct device_log *log);
bool log_is_of_probe(const char *message);
bool log_deferral_reason(const char *name, char reason[LOG_MESSAGE_SIZE]);

/* advice.c. Each takes a message of the driver's. */

#define UNKNOWN_CHIP_ADVICE "Check the bus and the address, and read the name on the chip."

const char *bus_advice(const char *message);
const char *light_advice(const char *message);
const struct model *suggested_model(const char *message);

#endif
