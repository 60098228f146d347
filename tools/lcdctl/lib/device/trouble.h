/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_TROUBLE_H
#define LCDCTL_TROUBLE_H

#include "device/models.h"
#include "messages.h"

#define UNKNOWN_CHIP_ADVICE "Check the bus and the address, and read the name on the chip."

/* @message is a line of the driver's log, or NULL. */
const char *bus_advice(const char *message);
bool is_wrong_chip(const char *message);
const struct model *suggested_model(const char *message);

/* @message has TEXTLCD_MSG_LIGHT. */
const char *light_advice(const char *message);

#endif
