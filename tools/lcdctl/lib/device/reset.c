// SPDX-License-Identifier: GPL-2.0
/* Puts a panel back as the driver started it; see Documentation/ABI/testing for the values. */

#include <fcntl.h>

#include "device/hardware.h"

#define UNDECLARED_CLOCK_HZ	400000
#define OVERSPEED_PERCENT	160

static const struct model *model_of(const char *device)
{
	char compatible[SYSFS_VALUE_SIZE];
	struct client client;

	if (!client_of_device(&client, device))
		return NULL;
	if (!device_string(device, "compatible", compatible))
		return model_find(client.name);
	for (const struct model *model = i2c_compatibles; model->name; model++)
		if (!strcmp(compatible, model->name))
			return model;
	return node_compatible(NODE_OF(device), i2c_compatibles) ?: model_find(client.name);
}

static const char *start_charset(const char *device, char rom[SYSFS_VALUE_SIZE])
{
	const struct model *model = model_of(device);

	if (device_string(device, "character-rom", rom))
		return rom;
	return model && model->rom ? model->rom : "raw";
}

/* Behind a multiplexer, the clock is the parent bus's. */
static unsigned long start_bus_max_hz(const char *device)
{
	char bus[PATH_MAX];
	struct client client;

	if (!client_behind(&client, device) || !realpath(client.bus_directory, bus))
		return UNDECLARED_CLOCK_HZ;
	for (; strstr(bus, "/i2c-"); *strrchr(bus, '/') = '\0') {
		unsigned long hz = node_cell(NODE_OF(bus), "clock-frequency");

		if (hz)
			return hz * OVERSPEED_PERCENT / 100;
	}
	return UNDECLARED_CLOCK_HZ;
}

static int reset_attributes(const struct panel *panel, struct error *error)
{
	const char *device = PANEL_PARENT(panel);
	char rom[SYSFS_VALUE_SIZE];
	const struct {
		const char *name, *value;
	} starts[] = {
		{ "bus_max_hz", FORMAT("%lu", start_bus_max_hz(device)) },
		{ "charset", start_charset(device, rom) },
		{ "contrast", FORMAT("%lu", device_number(device, "default-contrast", 50)) },
		{ "backlight", "100" },
		{ "backlight_color",
		  FORMAT("%06lx", device_number(device, "backlight-color", 0xffffff)) },
		{ "backlight_timeout_ms",
		  FORMAT("%lu", device_number(device, "backlight-timeout-ms", 0)) },
		{ "marquee_ms", FORMAT("%lu", device_number(device, "marquee-ms", 0)) },
		{ "display", "1" }, { "cursor", "off" }, { "wrap", "0" }, { "scroll", "0" },
		{ "refresh_ms", "10000" }, { "alert_ms", "5000" }, { "shutdown_message", "auto" },
		{ "glyph0", "" }, { "glyph1", "" }, { "glyph2", "" }, { "glyph3", "" },
		{ "glyph4", "" }, { "glyph5", "" }, { "glyph6", "" }, { "glyph7", "" },
	};
	int err = 0;

	for (size_t i = 0; i < ARRAY_SIZE(starts) && !err; i++)
		if (sysfs_has(panel->directory, starts[i].name))
			err = attribute_update(panel, starts[i].name, starts[i].value, error);
	return err;
}

/* Clears the main screen, frees its glyphs, and gives the attributes their start values. */
int panel_reset(const struct panel *panel, struct error *error)
{
	struct panel whole = panel_main_screen(panel);
	auto_fd_t fd = panel_open(&whole, O_WRONLY);
	int err = fd < 0 ? fd : write_whole(fd, "\f", 1);

	if (err)
		return panel_explain(&whole, err, "write to", error);
	return reset_attributes(&whole, error);
}
