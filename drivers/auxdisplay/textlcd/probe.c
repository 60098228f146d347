// SPDX-License-Identifier: GPL-2.0
/* A panel's life: probe, suspend and resume, and the end */

#include <linux/pm.h>
#include <linux/slab.h>
#include <linux/utsname.h>

#include "core.h"
#include "text/parser.h"

static int textlcd_suspend(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	textlcd_follow_light(lcd);
	textlcd_power_off(lcd);
	return 0;
}

static int textlcd_resume(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	return textlcd_flush(lcd);
}

const struct dev_pm_ops textlcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textlcd_suspend, textlcd_resume)
};

void textlcd_shutdown(struct device *dev)
{
	struct textlcd *lcd = dev_get_drvdata(dev);

	guard(mutex)(&lcd->hardware_lock);
	textlcd_lights_outlast(&lcd->lights);
}

/* From here on the glass stays as it is, and open files get -ENODEV. */
void textlcd_stop(struct textlcd *lcd)
{
	mutex_lock(&lcd->hardware_lock);
	mutex_lock(&lcd->screen_lock);
	WRITE_ONCE(lcd->stopped, true);
	mutex_unlock(&lcd->screen_lock);
	mutex_unlock(&lcd->hardware_lock);

	textlcd_flush_cancel(lcd);
	cancel_delayed_work_sync(&lcd->repair_work);
	wake_up_all(&lcd->stop_wait);
}

static void stop_action(void *lcd)
{
	textlcd_stop(lcd);
	textlcd_power_off(lcd);
}

static void show_banner(struct textlcd *lcd)
{
	const char *message = lcd->props.boot_message;
	char release[TEXTLCD_MAX_COLUMNS + 1];

	if (!message) {
		snprintf(release, sizeof(release), "Linux-%s", init_utsname()->release);
		message = release;
	}
	textlcd_stream_run(&lcd->screen, message, strlen(message));
	textlcd_screen_mark_banner(&lcd->screen);
}

static int devm_start(struct textlcd *lcd, struct device *dev)
{
	ktime_t start = ktime_get();
	int err;

	textlcd_screen_init(&lcd->screen, &lcd->props.geometry);
	lcd->screen.rom = lcd->props.rom;
	lcd->screen.contrast = lcd->props.default_contrast;
	lcd->screen.dimmable = lcd->lights.dim;
	lcd->screen.marquee_ms = lcd->props.marquee_ms;
	textlcd_set_light_timeout(lcd, lcd->props.backlight_timeout_ms);
	show_banner(lcd);

	err = devm_add_action_or_reset(dev, stop_action, lcd);
	if (err)
		return err;

	err = textlcd_flush(lcd);
	if (err)
		return dev_err_probe(dev, lcd->sync.bus->error ?: err, "%s\n", lcd->failure);
	textlcd_repair_start(lcd, start);
	return 0;
}

static void release(struct kref *refs)
{
	struct textlcd *lcd = container_of(refs, struct textlcd, refs);

	mutex_destroy(&lcd->hardware_lock);
	mutex_destroy(&lcd->screen_lock);
	kvfree(lcd);
}

void textlcd_put(struct textlcd *lcd)
{
	kref_put(&lcd->refs, release);
}

static void put_action(void *lcd)
{
	textlcd_put(lcd);
}

/* Returns NULL if memory is short. */
static struct textlcd *devm_alloc(struct device *dev)
{
	struct textlcd *lcd = kvzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	kref_init(&lcd->refs);
	mutex_init(&lcd->screen_lock);
	mutex_init(&lcd->hardware_lock);
	init_waitqueue_head(&lcd->stop_wait);
	textlcd_flush_init(lcd);
	textlcd_repair_init(lcd);
	return devm_add_action_or_reset(dev, put_action, lcd) ? NULL : lcd;
}

/* @bus may be the error that making it gave. */
int textlcd_probe(struct textlcd_bus *bus, const struct textlcd_model *model)
{
	struct textlcd *lcd;
	struct device *dev;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	dev = bus->dev;
	lcd = devm_alloc(dev);
	if (!lcd)
		return -ENOMEM;
	dev_set_drvdata(dev, lcd);

	return textlcd_properties_read(&lcd->props, bus, model) ?:
	       textlcd_power_get(lcd, dev) ?:
	       textlcd_contrast_get(&lcd->contrast, bus) ?:
	       textlcd_sync_open(&lcd->sync, bus, model->ws0010) ?:
	       textlcd_lights_get(&lcd->lights, bus) ?:
	       devm_start(lcd, dev) ?:
	       devm_textlcd_shutdown_register(lcd, dev) ?:
	       devm_textlcd_chardev_register(lcd, dev) ?:
	       devm_textlcd_rows_register(lcd, dev);
}
