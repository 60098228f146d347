/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Shims for building out of tree, back to Linux 6.1. Stable kernels backport
 * freely, so each one is also right where its subject has been backported.
 */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/mutex.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE >= KERNEL_VERSION(6, 4, 0)
#include <linux/hex.h>
#endif

/* The backports of the new name keep the old one. */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#include <linux/pwm.h>
#define pwm_apply_might_sleep pwm_apply_state
#endif

/* Until then, a GPIO provider could not always report that setting a line had failed. */
#define TEXTLCD_GPIO_SET_HIDES_ERRORS	(LINUX_VERSION_CODE < KERNEL_VERSION(6, 17, 0))

/* Early 6.1 kernels have no guard(). The driver uses it for mutexes alone. */
#ifndef guard
static inline void textlcd_guard_unlock(struct mutex **lock)
{
	mutex_unlock(*lock);
}

static inline struct mutex *textlcd_guard_lock(struct mutex *lock)
{
	mutex_lock(lock);
	return lock;
}

#define guard(type) \
	struct type *__UNIQUE_ID(guard) __attribute__((cleanup(textlcd_guard_unlock), unused)) = \
		textlcd_guard_lock
#endif

#endif
