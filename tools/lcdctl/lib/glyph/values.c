// SPDX-License-Identifier: GPL-2.0
/* Reads the value that begins at a token: a list, a string or a word of hex digits */

#include <ctype.h>
#include <string.h>

#include "glyph/reader.h"

#define NO_ROWS ((struct rows){})

static bool is_string(const struct token *token)
{
	return token->kind == STRING;
}

static bool is_bracket(const struct token *token)
{
	return is_sign(token, "([{");
}

static bool is_dot(const struct token *token)
{
	return token->kind != EDGE && matches(token->text, "^[01](\\.0+)?(E\\+00)?$");
}

/* YAML puts a dash before each item of a list. */
static bool is_dash(const struct token *token)
{
	return is_sign(token, "-") && token->source[1] == ' ';
}

static bool is_cast(const struct token *token)
{
	return is_sign(token, "(") && token[1].kind == WORD && !is_number(token + 1) &&
	       token->partner <= token + 3 && is_number(token_after(token));
}

static size_t count_items(const struct list *list, bool (*test)(const struct token *token))
{
	size_t count = 0;

	for (size_t i = 0; i < list->count; i++)
		count += test(list->items[i]);
	return count;
}

/* The items from @first up to @end, less the commas or the dashes that set them apart */
static struct list collect(const struct token *first, const struct token *end, enum setting setting)
{
	bool dashes = is_dash(first) && setting == IN_PROGRAM && !is_bracket(first - 1);
	struct list list = { .setting = setting };
	size_t room = 1;

	for (const struct token *at = first; at < end; at = token_after(at))
		room++;
	list.items = allocate(room, sizeof(*list.items));
	for (const struct token *at = first; at < end; at = token_after(at)) {
		bool starts_cell = at == first || is_sign(at - 1, ",");

		if (dashes) {
			if ((at != first && at[-1].line == at->line) || at[1].line != at->line)
				list.items[list.count++] = at;
		} else if (is_sign(at, ",")) {
			list.setting = setting == WITH_SPACES ? WITH_COMMAS : setting;
			list.empty_cell |= starts_cell && is_number(at + 1);
		} else if (!is_cast(at) && !(starts_cell && is_sign(at, "+"))) {
			list.items[list.count++] = at;
		}
	}
	return list;
}

/* Appends the bytes of @string at @out, and returns their end. */
static char *unescape(const struct token *string, char *out)
{
	static const char letters[] = "abtnvfre", codes[] = "\a\b\t\n\v\f\r\033";

	for (const char *at = string->text; *at;) {
		unsigned long value = (unsigned char)*at++;

		if (value == '\\' && *at) {
			bool hex = strchr("xu", *at) && isxdigit((unsigned char)at[1]);
			size_t most = !hex ? 3 : *at++ == 'x' ? 2 : 4, length = 0;
			char digits[5] = "";

			while (length < most && *at && strchr(hex ? HEX_DIGITS : "01234567", *at))
				digits[length++] = *at++;
			value = length ? strtoul(digits, NULL, hex ? 16 : 8) : (unsigned char)*at++;
			if (!length && value == '\n')
				continue;
			if (!length && strchr(letters, value))
				value = codes[strchr(letters, value) - letters];
		}
		*out++ = value > 0xff ? 0xff : value;
	}
	return out;
}

/* The bytes of the strings in @list, with @after following each */
static char *join(const struct list *list, const char *after, size_t *length)
{
	size_t room = 1;
	char *text, *end;

	for (size_t i = 0; i < list->count; i++)
		room += strlen(list->items[i]->text) + strlen(after);
	text = allocate(room, 1);
	end = text;
	for (size_t i = 0; i < list->count; i++)
		end = stpcpy(unescape(list->items[i], end), after);
	*length = end - text;
	return text;
}

/* A string may hold a drawing or numbers. If it has other punctuation, it is a message. */
static struct rows read_quoted(const char *text)
{
	struct rows rows = rows_of_drawing(text);
	const struct token *first, *end;
	struct list list;

	rows.telling = false;
	if (rows.count || strpbrk(text, "#/-`'\"([{:=%"))
		return rows;
	first = tokens_split(text);
	for (end = first; end->kind != EDGE;)
		end++;
	list = collect(first, end, WITH_SPACES);
	return rows_of_numbers(&list);
}

/* The row that five 0s and 1s make, or TOO_WIDE */
static unsigned int row_of_dots(const struct token **dots)
{
	unsigned int row = 0;

	for (size_t x = 0; x < WIDTH; x++) {
		if (!is_dot(dots[x]))
			return TOO_WIDE;
		row = row << 1 | (*dots[x]->text == '1');
	}
	return row;
}

/* A number for each dot: five to a bracket, five to a line, or a whole glyph's worth */
static struct rows read_grid(const struct list *list)
{
	bool nested = count_items(list, is_bracket) == list->count, in_lines = true;
	size_t height = nested ? list->count : list->count / WIDTH;
	unsigned char *values = allocate(height + 1, 1);

	for (size_t i = 1; i < list->count; i++)
		in_lines &= (list->items[i]->line != list->items[i - 1]->line) == !(i % WIDTH);
	if (height < 2 ||
	    (!nested && (list->count % WIDTH || !(in_lines || is_glyph_height(height)))))
		return NO_ROWS;
	for (size_t y = 0; y < height; y++) {
		const struct token *open = list->items[y];
		struct list row = nested ? collect(open + 1, open->partner, IN_PROGRAM) :
			(struct list){ .items = list->items + y * WIDTH, .count = WIDTH };

		values[y] = row.count == WIDTH ? row_of_dots(row.items) : TOO_WIDE;
		if (values[y] == TOO_WIDE)
			return NO_ROWS;
	}
	return rows_of_bytes(values, height);
}

static struct rows read_list(struct list list)
{
	struct rows rows = read_grid(&list);
	size_t length;

	if (list.count && count_items(&list, is_string) == list.count) {
		rows = read_quoted(join(&list, "\n", &length));
		if (rows.count > list.count || 2 * rows.good <= rows.count)
			return NO_ROWS;
	} else if (!rows.count && count_items(&list, is_number)) {
		rows = rows_of_numbers(&list);
		rows.telling = count_items(&list, is_binary) == list.count && list.count > 1 &&
			       (rows.good == rows.count || is_glyph_height(rows.count));
		/* A record that holds a list is not one itself. */
		if (count_items(&list, is_bracket) && 2 * rows.good <= rows.count)
			return NO_ROWS;
	}
	/* If rows are missing, an empty cell may stand for one, and those below would move up. */
	if (list.empty_cell && rows.count % ROWS && rows.count != TALL_ROWS)
		refuse(&rows, "the glyph has an empty cell; write 0 in it");
	return rows;
}

/* Brackets that hold arguments, an index or a size */
static bool is_syntax(const struct token *open)
{
	const struct token *close = open->partner, *next = token_after(open);

	if (is_call(open))
		return close == open + 2 || (!strcasestr(open[-1].text, "array") &&
					     !is_word(open - 1, "of listOf list tuple bytes"));
	if (is_sign(open, "{") || close != open + 2)
		return false;
	return is_sign(open, "(") ||
	       (open[-1].line == open->line &&
		(open[-1].kind == WORD || is_sign(open - 1, ")]"))) ||
	       (next->line == close->line && (next->kind == WORD || is_sign(next, "[")));
}

/* As in byte up[8] = { 4, 14 } */
static bool is_declared_as_glyph(const struct token *open)
{
	const struct token *at = open - 1;

	at -= is_sign(at, "=");
	at -= is_word(at, "PROGMEM");
	return is_sign(at, "]") && at->partner == at - 2 && is_word(at - 1, "8 11");
}

/* Python's [31] * 8 and Rust's [31; 8] */
static size_t times_after(const struct token *token, const char *sign)
{
	return is_sign(token, sign) && is_word(token + 1, "1 2 3 4 5 6 7 8 9 10 11") ?
	       atoi(token[1].text) : 0;
}

static void repeat(struct rows *rows, size_t times)
{
	unsigned char *values = allocate(TALL_ROWS, 1);

	if (rows->count * times > TALL_ROWS) {
		refuse(rows, "the glyph is computed; write out its rows");
		return;
	}
	for (size_t i = 0; i < rows->count * times; i++)
		values[i] = rows->values[i % rows->count];
	/* A zero that is repeated is a buffer, and not a glyph. */
	rows->good = rows->count == 1 && !*values ? 0 : rows->good * times;
	rows->count *= times;
	rows->values = values;
}

static struct rows read_brackets(const struct token *open, const struct token **last)
{
	const struct token *close = open->partner, *next = token_after(open);
	bool alone = open[-1].kind == EDGE && next->kind == EDGE && !is_sign(open, "{");
	size_t times = is_sign(open, "[") ? times_after(close - 2, ";") : 0;
	struct rows rows;
	struct list list;

	if (is_syntax(open))
		return NO_ROWS;
	list = collect(open + 1, times ? close - 2 : close, alone ? WITH_COMMAS : IN_PROGRAM);
	for (size_t i = 0; i < list.count; i++)
		if (is_sign(list.items[i], ";=:"))
			return NO_ROWS;
	rows = read_list(list);
	rows.telling |= is_declared_as_glyph(open) && rows.good == rows.count && rows.count > 1 &&
			rows.count < ROWS;
	*last = !times && times_after(next, "*") ? next + 1 : close;
	times = times ?: times_after(next, "*");
	if (times && rows.count)
		repeat(&rows, times);
	if (close->kind == EDGE && !is_whole_height(rows.count))
		refuse(&rows, format("the glyph's '%s' is never closed", open->text));
	return rows;
}

/* A list with a typo in it must not be read from a later item on. */
static bool is_first_dash(const struct token *dash)
{
	const struct token *at = dash - 1;

	if (at->line == dash->line)
		return is_sign(at, "-");
	for (; at->kind != EDGE && at->line == dash[-1].line && !is_sign(at, ":"); at--)
		if (is_sign(at, "-") && at->column == dash->column)
			return at[-1].line == at->line && !is_sign(at - 1, "-");
	return true;
}

static struct rows read_dashes(const struct token *dash, const struct token **last)
{
	const struct token *at = dash;

	while (is_sign(at, "-") && at->column == dash->column) {
		for (*last = at++; at->line == (*last)->line; at++)
			/* A list of records or of lists is not a glyph itself. */
			if (is_sign(at, ":[{") || (is_dash(at) && at == *last + 1))
				return NO_ROWS;
	}
	*last = at - 1;
	return read_list(collect(dash, at, IN_PROGRAM));
}

/* Numbers with no brackets, after a name and its '=' or ':' */
static struct rows read_assigned(const struct token *first, const struct token **last)
{
	const struct token *at = first + 1;
	struct list list;

	for (; at->kind != EDGE && !is_sign(at, ";)]}"); at++) {
		if (is_sign(at, "([{=:"))
			return NO_ROWS;
		if (at->line != at[-1].line && !is_sign(at, ",") &&
		    (!is_number(at) || is_sign(at + 1, "=:")))
			break;
	}
	*last = at - 1;
	list = collect(first, at, WITH_SPACES);
	if (list.count < 2 || 4 * count_items(&list, is_number) < 3 * list.count)
		return NO_ROWS;
	return read_list(list);
}

static bool is_bytes(const struct token *first, const char *bytes, size_t length)
{
	size_t controls = 0, breaks = 0;

	for (size_t i = 0; i < length; i++) {
		controls += (unsigned char)bytes[i] <= FULL_ROW || bytes[i] & 0x80;
		breaks += bytes[i] == '\n' || bytes[i] & 0x80;
	}
	/* Line ends alone are text, unless they are written as bytes are. */
	return 2 * controls > length && strchr(first->text, '\\') &&
	       (breaks < controls || matches(first->text, "\\\\[x0]") || isalpha(*first->source));
}

static struct rows read_string(const struct token *first, const struct token **last)
{
	const struct token *name = first - 2, *end = first + 1;
	struct rows rows;
	struct list list;
	size_t length;
	char *text, *tail;

	/* Neighbours are joined, unless the second is the next line's key. */
	while (is_string(end) && !is_sign(end + 1, ":"))
		end++;
	*last = end - 1;
	/* A string that the program prints has the codes of glyphs, not their rows. */
	if (is_sign(first - 1, "(=") && name->kind == WORD &&
	    (strcasestr(name->text, "print") || strcasestr(name->text, "write") ||
	     strcasestr(name->text, "puts") || strcasestr(name->text, "message")))
		return NO_ROWS;
	list = collect(first, end, IN_PROGRAM);
	text = join(&list, "", &length);
	if (is_bytes(first, text, length))
		return rows_of_bytes(text, length);

	rows = strlen(text) == length ? rows_of_hex(text) : NO_ROWS;
	if (rows.count && ((is_call(first - 1) && strcasestr(name->text, "hex")) ||
			   (is_sign(end, ",") && is_word(end + 1, "hex")))) {
		rows.telling = rows.good == rows.count;
		return rows;
	}
	if (is_whole_height(rows.count) && length == 2 * rows.count)
		return rows;

	/* The lines that have only the quotes on them are not rows. */
	tail = strrchr(text, '\n');
	if (tail && !tail[strspn(tail, "\n \t")])
		*tail = '\0';
	rows = read_quoted(text + (*text == '\n'));
	return is_glyph_height(rows.count) && 2 * rows.good >= rows.count ? rows : NO_ROWS;
}

/* A word that is a few digits short of a glyph counts too, so that the mistake is reported. */
bool is_hex_word(const struct token *token)
{
	return token->kind == WORD && strlen(token->text) >= 2 * ROWS - 4 &&
	       !token->text[strspn(token->text, HEX_DIGITS)];
}

struct rows rows_at(const struct token *first, const struct token **last, const struct token **used)
{
	struct rows rows = {};

	*last = first;
	if (is_bracket(first)) {
		rows = read_brackets(first, last);
		/* Only a grid uses up the brackets in it; others may hold glyphs of their own. */
		*used = rows.count && is_bracket(first + 1) && is_dot(first + 2) &&
			rows.good == rows.count ? first->partner : first;
		return rows;
	}
	if (is_string(first)) {
		rows = read_string(first, last);
	} else if (is_hex_word(first)) {
		rows = rows_of_hex(first->text);
		rows = is_whole_height(rows.count) ? rows : NO_ROWS;
	} else if (is_dash(first) && is_first_dash(first)) {
		rows = read_dashes(first, last);
	} else if (is_number(first) && is_sign(first - 1, "=:") && !first->parent) {
		rows = read_assigned(first, last);
	}
	*used = rows.count || is_string(first) ? *last : first;
	return rows;
}

struct rows rows_of_all(const struct token *first, const struct token **last)
{
	const struct token *at, *end = NULL;
	struct rows rows;

	if (is_dash(first) || (is_string(first) && !is_sign(first + 1, ",")))
		return NO_ROWS;
	for (at = first; at->kind != EDGE; at++) {
		if (is_sign(at, "([{=:") || is_hex_word(at))
			return NO_ROWS;
		end = end ?: is_sign(at, ";)]}") ? at : NULL;
	}
	end = end ?: at;
	*last = end - 1;
	rows = read_list(collect(first, end, WITH_SPACES));

	/* Rows may go on after a semicolon, or it may begin a comment. */
	while (is_sign(end, ";)]},"))
		end++;
	if (end->kind != EDGE && is_sign(end - 1, ";") && is_number(first)) {
		rows.telling = true;
		rows.problem = format("the glyph goes on after ';'; %s, and %s",
				      "set its rows apart with commas",
				      "begin a comment with # or //");
	}
	return rows;
}
