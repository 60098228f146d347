// SPDX-License-Identifier: GPL-2.0
/* Which pages there are */

#include <errno.h>
#include <fnmatch.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "pages/list.h"
#include "pages/report.h"

#define OWN_FOLDER	"/etc/textlcd/pages.d"
/* What editors and package managers leave beside a file */
#define LEFTOVERS	"*@(~|#|.bak|.orig|.save|.dpkg-*|.rpm*)"

static const char *const shipped[] = { "address", "system", "disk", "clock" };

/* Beside the program, whatever its prefix */
static const char *find_shipped_folder(void)
{
	char *self = realpath("/proc/self/exe", NULL);
	const char *folder = self ? format("%s/share/textlcd/pages", dirname(dirname(self))) : "";

	return access(folder, F_OK) ? "/usr/share/textlcd/pages" : folder;
}

/* Why @path is no page, or NULL */
static const char *flaw_of(const char *path)
{
	struct stat status;

	if (stat(path, &status))
		return strerror(errno);
	if (!S_ISREG(status.st_mode))
		return "not a file";
	return eaccess(path, X_OK) ? "not executable; try 'chmod a+rx'" : NULL;
}

static char *find_named(const struct list *list, char *name)
{
	char *path = strchr(name, '/') ? name : format(OWN_FOLDER "/%s", name);

	if (path != name && access(path, F_OK)) {
		path = format("%s/%s", list->shipped_folder, name);
		if (access(path, F_OK))
			fail("there is no page '%s' in %s or %s; a path needs a '/'", name,
			     OWN_FOLDER, list->shipped_folder);
	}
	if (flaw_of(path))
		fail("%s: %s", path, flaw_of(path));
	return path;
}

void list_init(struct list *list, int count, char **names)
{
	*list = (struct list){ .named = count, .shipped_folder = find_shipped_folder() };
	list->paths = allocate(count + 1, sizeof(*list->paths));
	for (; list->count < count; list->count++)
		list->paths[list->count] = find_named(list, names[list->count]);
	list_renew(list);
}

/* Reads the folder again, so that a new page needs no restart. There is always at least one. */
void list_renew(struct list *list)
{
	glob_t found;

	if (list->named)
		return;
	while (list->count)
		free(list->paths[--list->count]);
	free(list->paths);

	found = find_paths(OWN_FOLDER "/*");
	list->paths = allocate(found.gl_pathc + ARRAY_SIZE(shipped), sizeof(*list->paths));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i], *flaw = flaw_of(path);

		if (!fnmatch(LEFTOVERS, path, FNM_EXTMATCH))
			continue;
		if (flaw)
			report_once(path, "%s", flaw);
		else
			list->paths[list->count++] = format("%s", path);
	}
	globfree(&found);

	if (list->count)
		return;
	for (size_t i = 0; i < ARRAY_SIZE(shipped); i++)
		list->paths[list->count++] = format("%s/%s", list->shipped_folder, shipped[i]);
}
