// SPDX-License-Identifier: GPL-2.0
/* A value that is refused changes nothing, and what is read can be written back. */

#include "model.h"

int LLVMFuzzerTestOneInput(const u8 *bytes, size_t size)
{
	char shown[TEXTLCD_SETTING_SIZE], again[TEXTLCD_SETTING_SIZE], *value;
	struct input input = { bytes, size };
	enum textlcd_setting setting = take(&input) % TEXTLCD_SETTINGS;
	struct textlcd_screen screen, before;

	take_screen(&input, &screen);
	memcpy(&before, &screen, sizeof(screen));
	value = strndup((const char *)input.bytes, input.left);

	if (textlcd_setting_set(&screen, setting, value)) {
		assert(!memcmp(&before, &screen, sizeof(screen)));
	} else {
		textlcd_setting_get(&screen, setting, shown);
		assert(!textlcd_setting_set(&before, setting, shown));
		textlcd_setting_get(&before, setting, again);
		assert(!strcmp(shown, again));
	}
	free(value);
	return 0;
}
