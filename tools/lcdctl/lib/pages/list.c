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
		"*~", "*#", "*.bak", "*.orig", "*.save", "*.dpkg-*",
		"*.rpmnew", "*.rpmorig", "*.rpmsave",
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

/* Takes the page with @path out of the list, and returns it, or NULL. */
static struct page *take(struct page_list *list, const char *path)
{
	for (int i = 0; i < list->count; i++) {
		struct page *page = list->pages[i];

		if (!strcmp(page->path, path)) {
			list->pages[i] = list->pages[--list->count];
			return page;
		}
	}
	return NULL;
}

/* A page that is in @old, unless that is NULL, comes from there with its text and its process. */
static int add(struct page_list *list, const char *path, struct page_list *old)
{
	struct page **pages = realloc(list->pages, (list->count + 1) * sizeof(*pages));
	struct page *page;

	if (!pages)
		return -ENOMEM;
	list->pages = pages;
	page = old ? take(old, path) : NULL;
	if (!page)
		page = page_new(path);
	if (!page)
		return -ENOMEM;
	pages[list->count++] = page;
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
	if (!err && add(list, path, NULL))
		return error_set_no_memory(error);
	return err;
}

static void remove_all(struct page_list *list)
{
	while (list->count)
		page_free(list->pages[--list->count]);
	free(list->pages);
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
	struct page_list old = { .pages = list->pages, .count = list->count };
	struct error error;
	glob_t found;
	int err = 0;

	if (list->named)
		return 0;
	list->pages = NULL;
	list->count = 0;

	found = find_paths(OWN_FOLDER "/*");
	for (size_t i = 0; i < found.gl_pathc && !err; i++) {
		if (is_leftover(found.gl_pathv[i]))
			continue;
		if (check_page(found.gl_pathv[i], &error))
			warn_once(&list->warnings, error.message, "");
		else
			err = add(list, found.gl_pathv[i], &old);
	}
	globfree(&found);

	if (!list->count)
		for (size_t i = 0; i < ARRAY_SIZE(shipped) && !err; i++)
			err = add(list, FORMAT("%s/%s", list->shipped_folder, shipped[i]), &old);
	remove_all(&old);
	return err;
}

void page_list_free(struct page_list *list)
{
	remove_all(list);
	warnings_free(&list->warnings);
}
