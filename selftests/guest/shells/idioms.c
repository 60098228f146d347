// SPDX-License-Identifier: GPL-2.0
/*
 * What people type, in the shells and programs that they have. Each cuts its
 * output into writes in its own way, and the glass must not show how.
 */

#include "lib/harness.h"

#define COLUMNS		20
#define ROWS		4
#define SYS		"/sys/class/misc/lcd/"
#define PYTHON		"python3 -S "
#define THRICE(command)	"for n in 1 2 3; do " command "; sleep 1; done"
#define INSIDE		"printf '\\f%s\\n%s' Inside Outside > /dev/lcd"
#define CZECH		"echo Příliš žluťoučký > row0; echo kůň úpěl ďábelské > row1"
/* Three steps of this fit in three seconds, after the rest at the start. */
#define MARQUEE		"echo 400 > " SYS "marquee_ms; "

/* The glass starts as "Old title|Kept", and the directory is /dev/textlcd. */
static const struct idiom {
	const char *command;
	/* Every picture that it shows, in order. No other cell may change, however briefly. */
	const char *pictures[4];
	/* Runs before the counting starts */
	const char *before;
	/* One of the simulator's values that must be 0 at the end */
	const char *zero;
} idioms[] = {
	/* One line */
	{ "echo Hello > row0", { "Hello|Kept" } },
	{ "printf Hello > row0", { "Hello|Kept" } },
	{ "printf 'Hello\\r\\n' > row0", { "Hello|Kept" } },
	{ "echo Hello >> row0", { "Hello|Kept" } },
	{ "echo Old title > row0" },
	{ "cat row1 > row0", { "Kept|Kept" } },
	{ "echo Both | tee row0 > row1", { "Both|Both" } },
	{ "printf '\\033[1;31mAlarm\\n\\033[0m' > row0", { "Alarm|Kept" } },
	{ "echo 'Price 5€' | cut -b 1-9 > row0", { "Price 5|Kept" } },

	/* Nothing to say */
	{ "mpc current > row0", { "|Kept" }, .before = "mpc stop" },
	{ ": > row0", { "|Kept" } },
	{ "echo > row0", { "|Kept" } },
	{ "cat /dev/null > row0", { "|Kept" } },
	{ "true | tee row0", { "|Kept" } },
	{ "echo idle | awk '/playing/' > row0", { "|Kept" } },
	{ ": >> row0" },
	{ "{ sleep 2; echo Old title; } > row0" },

	/* A line in pieces */
	{ "{ printf 'CPU '; echo 48C; } > row0", { "CPU 48C|Kept" } },
	{ "{ printf 'CPU '; sleep 0.5; echo 48C | cat; } > row0", { "CPU 48C|Kept" } },
	{ "{ printf Wait; sleep 2; echo ' ok'; } > row0", { "Wait|Kept", "Wait ok|Kept" } },
	{ "awk 'BEGIN { printf \"CPU \"; fflush(); print 48 }' > row0", { "CPU 48|Kept" } },
	{ PYTHON "-uc 'print(1)' > row0", { "1|Kept" } },
	{ PYTHON "-uc 'print(\"CPU\", 48, end=\"C\\n\\n\")' > row0", { "CPU 48C|Kept" } },

	/* Several lines */
	{ "printf 'Hello\\n\\n' > row0", { "Hello|Kept" } },
	{ "printf 'First\\nLast\\n' > row0", { "Last|Kept" } },
	{ "printf 'First\\nLast\\n' | cat > row0", { "Last|Kept" } },
	{ "printf 'First\\nLast' | tee row0 > /dev/null", { "Last|Kept" } },
	{ "awk 'BEGIN { while (n++ < 99) print n }' > row0", { "99|Kept" } },
	{ PYTHON "-c 'print(\"First\"); print(\"Last\")' > row0", { "Last|Kept" } },

	/* A stream */
	{ "mosquitto_sub -t room/temp > row0", { "20.5 C|Kept", "21.0 C|Kept" } },
	{ THRICE("printf '%d0%%\\r' $n") " > row0", { "10%|Kept", "20%|Kept", "30%|Kept" } },
	{ "{ echo Ring; sleep 1; echo; sleep 1; } > row0", { "Ring|Kept", "|Kept" } },

	/* A frame in pieces */
	{ INSIDE, { "Inside|Outside" } },
	{ THRICE(INSIDE), .before = INSIDE },
	{ "printf '\\fOld title\\n' > /dev/lcd", { "Old title" } },
	{ "printf '\\f' > /dev/lcd", { "" } },
	{ "{ printf '\\f'; echo Old title; echo Kept; } > /dev/lcd" },
	{ "{ printf '\\033[H\\033[2J'; echo Old title | cat; echo Kept | cat; } > /dev/lcd" },
	{ "awk 'BEGIN { print \"\\fOld title\"; fflush(); print \"Kept\" }' > /dev/lcd" },
	{ PYTHON "-c 'print(\"\\fOld title\"); print(\"Kept\")' > /dev/lcd" },
	{ PYTHON "-uc 'print(\"\\f\", \"Old title\\n\", \"Kept\", sep=\"\")' > /dev/lcd" },
	/* A write that ends in text is a whole frame, and here the newline comes in the next. */
	{ PYTHON "-uc 'print(\"\\fOld title\"); print(\"Kept\")' > /dev/lcd",
	  { "Old title", "Old title|Kept" } },

	/* A redraw is no change, to the marquee, the light or the glyphs. */
	{ MARQUEE THRICE("printf '\\f%s\\n%s' Song 'A long title that plays on' > /dev/lcd"),
	  { "Song|A long title that pl", "Song| long title that pla",
	    "Song|long title that play", "Song|ong title that plays" } },
	{ MARQUEE THRICE("echo \"A long title that plays on 0:0$n\" > row0"),
	  { "A long title that pl|Kept", " long title that pla|Kept",
	    "long title that play|Kept", "ong title that plays|Kept" } },
	{ "echo 1500 > " SYS "backlight_timeout_ms; " THRICE(INSIDE), .before = INSIDE,
	  .zero = "light" },
	{ CZECH, .before = CZECH, .zero = "cgram_writes" },

	/* An attribute takes one value a write, and these make one write in any shell. */
	{ "cat " SYS "shutdown_message > /dev/lcd", { "Bye|for now" },
	  .before = "env printf '\\fBye\\nfor now' > " SYS "shutdown_message" },
	{ "cat " SYS "glyph0 > row0", { "000a1f1f0e040000|Kept" },
	  .before = "echo 00 0a 1f 1f 0e 04 00 00 > " SYS "glyph0" },
};

static void spread(const char *picture, char cells[ROWS * COLUMNS])
{
	memset(cells, ' ', ROWS * COLUMNS);
	for (int row = 0; *picture; row++) {
		size_t length = strcspn(picture, "|");

		memcpy(cells + row * COLUMNS, picture, length);
		picture += length + !!picture[length];
	}
}

static int cells_between(const char *from, const char *to)
{
	char a[ROWS * COLUMNS], b[ROWS * COLUMNS];
	int count = 0;

	spread(from, a);
	spread(to, b);
	for (int i = 0; i < ROWS * COLUMNS; i++)
		count += a[i] != b[i];
	return count;
}

static void type(METADATA, const char *interpreter, const char *command)
{
	setenv("COMMAND", command, 1);
	EXPECT_STREQ("", shell("cd /dev/textlcd && exec %s -c \"$COMMAND\"", interpreter))
		TH_LOG("from: %s", command);
	EXPECT_EQ(0, shell_status);
}

static void try_idiom(METADATA, const char *interpreter, const struct idiom *idiom)
{
	char start[STRING_SIZE];
	const char *last = start;
	int changes = 0;

	set_attribute("marquee_ms", "0");
	set_attribute("backlight_timeout_ms", "0");
	send("\fOld title\nKept");
	fsync(panel.fd);
	if (idiom->before)
		type(_metadata, interpreter, idiom->before);
	/* Long enough that the driver takes what follows for something new */
	sleep_ms(600);
	strcpy(start, glass());
	reset_counters();

	type(_metadata, interpreter, idiom->command);
	for (size_t i = 0; i < ARRAY_SIZE(idiom->pictures) && idiom->pictures[i]; i++) {
		changes += cells_between(last, idiom->pictures[i]);
		last = idiom->pictures[i];
	}
	EXPECT_GLASS(last)
		TH_LOG("after: %s", idiom->command);
	EXPECT_EQ(changes, sim("cell_changes"))
		TH_LOG("after: %s", idiom->command);
	if (idiom->zero) {
		EXPECT_EQ(0, sim(idiom->zero))
			TH_LOG("%s, after: %s", idiom->zero, idiom->command);
	}
}

static void try_all(METADATA, const char *board, const char *interpreter)
{
	attach(board);
	set_attribute("charset", "a00");
	set_attribute("refresh_ms", "0");
	for (size_t i = 0; i < ARRAY_SIZE(idioms); i++) {
		/* Python is slow to start, and writes the same whichever shell starts it. */
		if (!strstr(idioms[i].command, PYTHON) || !strcmp(interpreter, "bash"))
			try_idiom(_metadata, interpreter, &idioms[i]);
	}
}

CHECKS(bash_on_gpios, try_all, "p20x4_4", "bash")
CHECKS(dash_on_gpios, try_all, "p20x4_4", "dash")
CHECKS(busybox_on_gpios, try_all, "p20x4_4", "busybox sh")
CHECKS(bash_on_a_backpack, try_all, "pcf", "bash")
CHECKS(dash_on_a_backpack, try_all, "pcf", "dash")
CHECKS(busybox_on_a_backpack, try_all, "pcf", "busybox sh")

TEST_HARNESS_MAIN
