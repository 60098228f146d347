/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_BUTTONS_H
#define TEXTLCD_BUTTONS_H

struct textlcd_panel;

int devm_textlcd_buttons_register(struct textlcd_panel *panel);

#endif
