/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_I2C_H
#define TEXTLCD_I2C_H

#if IS_REACHABLE(CONFIG_I2C)
int textlcd_i2c_register(void);
void textlcd_i2c_unregister(void);
#else
static inline int textlcd_i2c_register(void) { return 0; }
static inline void textlcd_i2c_unregister(void) { }
#endif

#endif
