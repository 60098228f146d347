/* SPDX-License-Identifier: GPL-2.0 */
/* What the parser's files share among themselves */
#ifndef TEXTLCD_TEXT_PRIVATE_H
#define TEXTLCD_TEXT_PRIVATE_H

#include "screen.h"

bool textlcd_command_has_arguments(char letter);
void textlcd_command_run(struct textlcd_screen *screen, char letter);
void textlcd_command_run_with_arguments(struct textlcd_screen *screen, const char *command);

void textlcd_terminal_escape(struct textlcd_screen *screen, char final);
void textlcd_terminal_csi(struct textlcd_screen *screen, const char *parameters, char final);

#endif
