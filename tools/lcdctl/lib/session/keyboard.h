/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_KEYBOARD_H
#define LCDCTL_KEYBOARD_H

#include "session/job.h"

/* There is one standard input, so its state is not passed around. Times are in ms. */
void keyboard_init(const struct job *job, long long now);
long long keyboard_prepare(long long now);
bool keyboard_wants_input(void);
bool keyboard_has_keys(void);
void keyboard_read(void);
void keyboard_send(void);
void keyboard_command_is_ready(void);
bool keyboard_made_signal(int number);
void keyboard_doubt(void);
void keyboard_release(void);

#endif
