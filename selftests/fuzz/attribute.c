// SPDX-License-Identifier: GPL-2.0
/* A value that is refused changes nothing, and what is read can be written back. */

#include "model.h"

static const struct textlcd_attribute *take_attribute(struct input *input)
{
	size_t count = 0;

	while (textlcd_attributes[count].name)
		count++;
	return &textlcd_attributes[take(input) % count];
}

static bool is_missing_row(const struct textlcd_attribute *attr,
			   const struct textlcd_screen *screen)
{
	return !strncmp(attr->name, "row", 3) && attr->index >= screen->geometry.rows;
}

/* A row's bytes may be codes that read as other text, and a message may end in a return. */
static bool reads_back(const struct textlcd_attribute *attr)
{
	return strncmp(attr->name, "row", 3) && strcmp(attr->name, "shutdown_message");
}

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	char shown[PAGE_SIZE], again[PAGE_SIZE], *value;
	struct input input = { bytes, size };
	const struct textlcd_attribute *attr = take_attribute(&input);
	struct textlcd_settings settings, settings_before;
	struct textlcd_screen screen, before;
	int length;

	take_screen(&input, &screen, &settings);
	if (!attr->store || is_missing_row(attr, &screen))
		return 0;
	memcpy(&before, &screen, sizeof(screen));
	memcpy(&settings_before, &settings, sizeof(settings));
	value = strndup((const char *)input.bytes, input.left);

	if (attr->store(attr, &screen, value, strlen(value))) {
		assert(!memcmp(&before, &screen, sizeof(screen)));
		assert(!memcmp(&settings_before, &settings, sizeof(settings)));
	} else {
		length = attr->show(attr, &screen, shown);
		assert(length < PAGE_SIZE && shown[length - 1] == '\n');
		shown[length] = '\0';

		memcpy(&settings, &settings_before, sizeof(settings));
		assert(!attr->store(attr, &before, shown, length));
		again[attr->show(attr, &before, again)] = '\0';
		assert(!reads_back(attr) || !strcmp(shown, again));
	}
	free(value);
	return 0;
}
