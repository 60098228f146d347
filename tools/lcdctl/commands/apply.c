// SPDX-License-Identifier: GPL-2.0
/* apply and reset: give the panels what panels.conf says */

#include "commands.h"
#include "conf/conf.h"

int command_apply(const struct options *options)
{
	struct conf conf __free(conf) = {};
	auto_fd_t lock = attach_lock();
	struct error error;
	struct panel panel;

	if (options->device && options->missing)
		fail_usage("apply takes --device or --missing, not both");
	if (conf_read(&conf, options->argc ? options->argv[0] : NULL, &error))
		fail_with(&error);

	if (options->device) {
		panel = need_panel(options);
		conf_check(&conf);
		conf_apply_to(&conf, &panel);
	} else {
		conf_apply(&conf, options->missing);
	}
	return conf.mistakes ? EXIT_FAILURE : EXIT_SUCCESS;
}

int command_reset(const struct options *options)
{
	struct panel panel = need_panel(options);
	struct conf conf __free(conf) = {};
	struct error error;

	if (panel.named_row >= 0)
		fail_usage("reset is for a whole panel, and %s is one row", options->device);
	if (panel_reset(&panel, &error) || conf_read(&conf, NULL, &error))
		fail_with(&error);
	conf_check(&conf);
	conf_apply_to(&conf, &panel);
	return conf.mistakes ? EXIT_FAILURE : EXIT_SUCCESS;
}
