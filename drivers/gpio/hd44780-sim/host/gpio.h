/* SPDX-License-Identifier: GPL-2.0 */
/* A bank of GPIOs */
#ifndef HD44780_SIM_GPIO_H
#define HD44780_SIM_GPIO_H

struct fwnode_handle;
struct sim_host;

int sim_gpio_add(struct sim_host *host, struct fwnode_handle *node);

#endif
