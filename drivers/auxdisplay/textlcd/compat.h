/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Shims for building out of tree, back to Linux 6.1. Stable kernels backport
 * freely, so none goes by the version: Kbuild reads the kernel's headers and
 * defines the TEXTLCD_HAVE_* macros. It also puts this file before every other.
 * In a kernel tree, this file is not used.
 */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/mutex.h>
#include <linux/version.h>

#ifdef TEXTLCD_HAVE_HEX_H
#include <linux/hex.h>
#endif

#ifdef TEXTLCD_HAVE_PWM_APPLY_STATE
#include <linux/pwm.h>
#define pwm_apply_might_sleep pwm_apply_state
#endif

/* The driver reads only the parent, which a gpio_chip has too. */
#ifndef TEXTLCD_HAVE_GPIO_DEVICE
#define gpiod_to_gpio_device		gpiod_to_chip
#define gpio_device_to_device(chip)	(chip)
#endif

#ifndef TEXTLCD_HAVE_HRTIMER_SETUP
#include <linux/hrtimer.h>

static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *timer),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

/*
 * Before Linux 6.3, misc devices share 128 dynamic minors. They are handed out
 * from the top, even those that a driver holds by a fixed number, and the clash
 * ends in a call trace. The mouse has 1, so the last safe minor is given back
 * as a sign that there are no more. No header shows this, only the version.
 */
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 3, 0)
#include <linux/miscdevice.h>

static inline int textlcd_misc_register(struct miscdevice *misc)
{
	int err = misc_register(misc);

	if (err || misc->minor > PSMOUSE_MINOR + 1)
		return err;
	pr_err("textlcd: this kernel has no device numbers left for another panel\n");
	misc_deregister(misc);
	return -ENOSPC;
}

#define misc_register textlcd_misc_register
#endif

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
