// SPDX-License-Identifier: GPL-2.0
/* lcdctl keys: a line for each press, for a shell's "while read" */

#include <sys/param.h>

#include "commands.h"
#include "device/keys.h"

/* The name that the driver gives to a panel's input device */
#define OWN_BUTTONS "textlcd buttons"

/* Returns when nobody reads the output any more, so that a pipeline ends without another press. */
static void print_keys(struct keys *keys)
{
	struct pollfd files[1 + KEYS_MAX_DEVICES] = { { STDOUT_FILENO, 0, 0 } };
	long long search_at = 0, now, due;
	char name[KEY_NAME_SIZE];
	int key;

	while (!files[0].revents) {
		now = now_ms();
		if (now >= search_at) {
			keys_find(keys);
			search_at = now + KEYS_SEARCH_MS;
		}
		while ((key = keys_read(keys, now)))
			if (puts(key_name(key, name)) < 0 || fflush(stdout))
				fail("cannot write the output: %m");

		due = keys_watch(keys, files + 1);
		due = MIN(due, search_at);
		if (poll(files, 1 + keys->count, MAX(due - now, 0)) < 0 && errno != EINTR)
			fail("cannot wait for a key: %m");
	}
}

int command_keys(const struct options *options)
{
	struct keys keys = { .wanted = options->argv[0], .reports_holds = true };
	char parent[PATH_MAX];

	if (!options->argc) {
		struct panel panel = need_panel(options);

		keys.wanted = OWN_BUTTONS;
		keys.parent = format_into(parent, sizeof(parent), "%s/device", panel.directory);
		if (!sysfs_has(parent, "input"))
			fail("%s has no buttons; name an input device from /proc/bus/input/devices",
			     panel.device);
	} else if (!*keys.wanted) {
		fail_usage("keys takes a name or a path, which may have wildcards");
	}

	fill_standard_files();
	print_keys(&keys);
	keys_close(&keys);
	return EXIT_SUCCESS;
}
