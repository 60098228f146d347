/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_ROWS_H
#define TEXTLCD_ROWS_H

struct textlcd_node;

int devm_textlcd_rows_register(struct textlcd_node *lcd);

#endif
