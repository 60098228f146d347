// SPDX-License-Identifier: GPL-2.0
/* Keeps /overlay.dtbo applied while it is loaded, which user space cannot do by itself */

#include <linux/kernel_read_file.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/vmalloc.h>

static int changeset;

static int __init overlay_loader_init(void)
{
	void *blob = NULL;
	ssize_t size;
	int err;

	size = kernel_read_file_from_path("/overlay.dtbo", 0, &blob, INT_MAX, NULL,
					  READING_FIRMWARE);
	if (size < 0)
		return size;

	err = of_overlay_fdt_apply(blob, size, &changeset, NULL);
	if (err)
		of_overlay_remove(&changeset);
	vfree(blob);
	return err;
}
module_init(overlay_loader_init);

static void __exit overlay_loader_exit(void)
{
	WARN_ON(of_overlay_remove(&changeset));
}
module_exit(overlay_loader_exit);

MODULE_DESCRIPTION("Applies a device tree overlay, for the textlcd selftests");
MODULE_LICENSE("GPL");
