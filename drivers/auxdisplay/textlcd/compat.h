/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Shims for building out of tree, back to Linux 6.1. Stable kernels backport
 * freely, so none goes by the version: Kbuild.compat reads the kernel's headers
 * and defines the TEXTLCD_HAVE_* macros. It also puts this file before every other.
 * A current kernel tree does not use this file.
 */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/mutex.h>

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

/* The search for a GPIO chip had another name, and its data was not const. */
#ifndef TEXTLCD_HAVE_GPIO_FIND_CONST
#include <linux/gpio/driver.h>

struct textlcd_gpio_search {
	const void *data;
	int (*match)(struct gpio_chip *chip, const void *data);
};

static inline int textlcd_gpio_match(struct gpio_chip *chip, void *data)
{
	const struct textlcd_gpio_search *search = data;

	return search->match(chip, search->data);
}

#ifdef TEXTLCD_HAVE_GPIOCHIP_FIND
#define gpio_device_find(data, match) \
	gpiochip_find(&(struct textlcd_gpio_search){ data, match }, textlcd_gpio_match)
#else
#define gpio_device_find(data, match) \
	gpio_device_find(&(struct textlcd_gpio_search){ data, match }, textlcd_gpio_match)
#endif
#endif

/* These took a bus that was not const. */
#ifndef TEXTLCD_HAVE_CONST_BUS
#include <linux/device.h>

#define bus_register_notifier(bus, block)	bus_register_notifier((void *)(bus), block)
#define bus_unregister_notifier(bus, block)	bus_unregister_notifier((void *)(bus), block)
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
 * as a sign that there are no more.
 *
 * No header shows this. Buses became const at about the same time, in a change
 * that is too large to be backported, so that stands in for it.
 */
#ifndef TEXTLCD_HAVE_CONST_BUS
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
