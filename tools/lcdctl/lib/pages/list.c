// SPDX-License-Identifier: GPL-2.0
/* Which pages there are */

#include <fnmatch.h>
#include <libgen.h>
#include <string.h>
#include <sys/stat.h>

#include "pages/pages.h"

#define OWN_FOLDER	"/etc/textlcd/pages.d"

static const char *const shipped[] = { "address", "system", "disk", "clock" };

/* The shipped pages are under the same prefix as lcdctl itself. */
static void find_shipped_folder(char folder[PATH_MAX])
{
	char self[PATH_MAX];

	*folder = '\0';
	if (realpath("/proc/self/exe", self))
		format_into(folder, PATH_MAX, "%s/share/textlcd/pages", dirname(dirname(self)));
	if (access(folder, F_OK))
		strcpy(folder, "/usr/share/textlcd/pages");
}

/* Editors and package managers leave such files beside a page. */
static bool is_leftover(const char *path)
{
	static const char *const patterns[] = {
		"*~", "*#", "*.bak", "*.orig", "*.save", "*.dpkg-*", "*.rpm*",
	};

	for (size_t i = 0; i < ARRAY_SIZE(patterns); i++)
		if (!fnmatch(patterns[i], base_name(path), 0))
			return true;
	return false;
}

static int check_page(const char *path, struct error *error)
{
	struct stat status;

	if (stat(path, &status))
		return error_set(error, errno, "%s: %m", path);
	if (!S_ISREG(status.st_mode))
		return error_set(error, EINVAL, "%s: not a file", path);
	if (eaccess(path, X_OK))
		return error_set(error, EACCES, "%s: not executable; try 'chmod a+rx'", path);
	return 0;
}

static int add(struct page_list *list, const char *path)
{
	char **paths = realloc(list->paths, (list->count + 1) * sizeof(*paths));

	if (!paths)
		return -ENOMEM;
	list->paths = paths;
	paths[list->count] = strdup(path);
	if (!paths[list->count])
		return -ENOMEM;
	list->count++;
	return 0;
}

static int add_named(struct page_list *list, const char *name, struct error *error)
{
	const char *own = FORMAT(OWN_FOLDER "/%s", name), *path;
	const char *as_shipped = FORMAT("%s/%s", list->shipped_folder, name);
	int err;

	if (strchr(name, '/'))
		path = name;
	else if (!access(own, F_OK))
		path = own;
	else if (!access(as_shipped, F_OK))
		path = as_shipped;
	else
		return error_set(error, ENOENT,
				 "there is no page '%s' in %s or %s; a path needs a '/'", name,
				 OWN_FOLDER, list->shipped_folder);

	err = check_page(path, error);
	if (!err && add(list, path))
		return error_set_no_memory(error);
	return err;
}

static void remove_all(struct page_list *list)
{
	while (list->count)
		free(list->paths[--list->count]);
}

/* Makes a list of the pages with these @names, or else of the folder's, for page_list_free(). */
int page_list_init(struct page_list *list, int count, char *const *names, struct error *error)
{
	int err = 0;

	*list = (struct page_list){ .named = count };
	find_shipped_folder(list->shipped_folder);
	for (int i = 0; i < count && !err; i++)
		err = add_named(list, names[i], error);
	if (!err && page_list_renew(list))
		err = error_set_no_memory(error);
	if (err)
		page_list_free(list);
	return err;
}

/* Reads the folder again, so that a new page needs no restart. It finds at least one page. */
int page_list_renew(struct page_list *list)
{
	struct error error;
	glob_t found;
	int err = 0;

	if (list->named)
		return 0;
	remove_all(list);

	found = find_paths(OWN_FOLDER "/*");
	for (size_t i = 0; i < found.gl_pathc && !err; i++) {
		if (is_leftover(found.gl_pathv[i]))
			continue;
		if (check_page(found.gl_pathv[i], &error))
			warn_once(&list->warnings, error.message, "");
		else
			err = add(list, found.gl_pathv[i]);
	}
	globfree(&found);
	if (list->count)
		return err;

	for (size_t i = 0; i < ARRAY_SIZE(shipped) && !err; i++)
		err = add(list, FORMAT("%s/%s", list->shipped_folder, shipped[i]));
	return err;
}

void page_list_free(struct page_list *list)
{
	remove_all(list);
	free(list->paths);
	warnings_free(&list->warnings);
}
