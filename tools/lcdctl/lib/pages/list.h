/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_LIST_H
#define LCDCTL_LIST_H

#include "lcdctl.h"

/* The pages of one round */
struct list {
	char **paths;
	int count;
	/* They came from the command line, and so never change. */
	bool named;
	const char *shipped_folder;
};

void list_init(struct list *list, int count, char **names);
void list_renew(struct list *list);

#endif
