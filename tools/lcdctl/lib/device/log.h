/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_LOG_H
#define LCDCTL_LOG_H

/* Each is NULL if the kernel has nothing to say of the device @name, or not to this user. */
const char *last_kernel_message(const char *name);
const char *last_kernel_message_with(const char *name, const char *words);
const char *last_kernel_message_while_bound(const char *name);
const char *deferral_reason(const char *name);

/* The next search for a message sees only what is logged after this call. */
void skip_kernel_messages(void);

#endif
