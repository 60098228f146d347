/* SPDX-License-Identifier: GPL-2.0 */
/* The MCP23008 and MCP23017 expanders, and Adafruit's plate around the latter */
#ifndef HD44780_SIM_MCP230XX_H
#define HD44780_SIM_MCP230XX_H

#include "target.h"

extern const struct sim_target_type sim_mcp23008, sim_mcp23017, sim_rgb_plate;

#endif
