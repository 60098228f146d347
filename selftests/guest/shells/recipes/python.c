// SPDX-License-Identifier: GPL-2.0
/* python.rst */

#include "lib/glyphs.h"
#include "paste.h"

/* Python is slow to start, so one runs the block that it is given and then each line. */
#define PYTHON "python3 -c 'import sys; exec(open(sys.argv[1]).read())\n"	\
	"while not open(\"" READY "\", \"w\").close(): exec(input())' "

static void start_python(const char *block)
{
	recipe(block);
	enter(text(PYTHON "'/recipes/%s'", block));
	finish();
}

/* Returns the glass after a line of Python. */
static const char *python(const char *line)
{
	enter(line);
	finish();
	/* After a form feed by itself, the driver waits for the rest of a frame. */
	sleep_ms(200);
	return glass();
}

/* Runs our side of the table's row for this call of RPLCD's. */
static const char *in_place_of(const char *call)
{
	return python(recipe(call));
}

static const char *line_of(const char *block, int number)
{
	const char *line = recipe(block);

	while (--number)
		line = strchr(line, '\n') + 1;
	return python(text("%.*s", (int)strcspn(line, "\n"), line));
}

LCD_TEST(print_is_enough)
{
	log_in("a00");
	send("old text\nold text");
	start_python("Python 1");
	EXPECT_GLASS("Hello|21\\xdfC");
	log_out(_metadata);
}

static void try_moves(METADATA)
{
	EXPECT_STREQ("Hi", in_place_of("lcd.write_string(\"Hi\")"));
	in_place_of("lcd.lf()");
	EXPECT_STREQ("Hi|  a", python("write('a')"));
	in_place_of("lcd.cr()");
	EXPECT_STREQ("Hi|b a", python("write('b')"));
	in_place_of("lcd.home()");
	EXPECT_STREQ("ci|b a", python("write('c')"));
	in_place_of("lcd.crlf()");
	EXPECT_STREQ("c|d a", python("write('d')"));
	in_place_of("lcd.cursor_pos = (1, 5)");
	EXPECT_STREQ("c|d a  e", python("write('e')"));

	EXPECT_STREQ("  c|  d a  e", in_place_of("lcd.shift_display(2)"));
	EXPECT_STREQ("c|d a  e", in_place_of("lcd.shift_display(-2)"));
	in_place_of("lcd.shift_display(2)");
	EXPECT_STREQ("  c|  d a  e", in_place_of("lcd.home()"));
	EXPECT_STREQ("", in_place_of("lcd.clear()"));
	EXPECT_STREQ("f", python("write('f')"));

	in_place_of("CharLCD(auto_linebreaks=True)");
	EXPECT_STREQ("f0123456789abcde|f", python("write('0123456789abcdef')"));
}

static void try_characters(METADATA)
{
	python("write('\\f'); bitmap = (0, 10, 31, 31, 14, 4, 0, 0)");
	in_place_of("lcd.create_char(0, bitmap)");
	in_place_of("lcd.write_string(\"\\x00\")");
	EXPECT_STREQ(HEART, cell(0, 0));
	EXPECT_STREQ("\\x00\\xf4", in_place_of("lcd.write(0xF4)"));

	/* Each ROM has this letter in another place. */
	in_place_of("CharLCD(charmap=\"A02\")");
	EXPECT_STREQ("\\xe4", python("write('\\fä')"));
	in_place_of("CharLCD(charmap=\"ST0B\")");
	EXPECT_STREQ("\\x84", python("write('\\fä')"));
	in_place_of("CharLCD(charmap=\"A00\")");
	EXPECT_STREQ("\\xe1", python("write('\\fä')"));
}

static void try_switches(METADATA)
{
	python("write('\\fHi')");
	in_place_of("lcd.cursor_mode = \"line\"");
	EXPECT_STREQ("underline 2 0", cursor());
	in_place_of("lcd.cursor_mode = \"blink\"");
	EXPECT_STREQ("blink 2 0", cursor());
	in_place_of("lcd.cursor_mode = \"hide\"");
	EXPECT_STREQ("", cursor());
	EXPECT_STREQ("", in_place_of("lcd.display_enabled = False"));
	EXPECT_STREQ("Hi", in_place_of("lcd.display_enabled = True"));
	in_place_of("lcd.backlight_enabled = False");
	EXPECT_EQ(0, sim("light"));
	in_place_of("lcd.backlight_enabled = True");
	EXPECT_NE(0, sim("light"));
}

LCD_TEST(each_row_of_the_table_does_what_rplcd_does)
{
	log_in("a00");
	send("old text");
	start_python("Coming from RPLCD 1");
	try_moves(_metadata);
	try_characters(_metadata);
	try_switches(_metadata);
	EXPECT_STREQ("", in_place_of("lcd.close(clear=True)"));
	log_out(_metadata);
}

LCD_TEST(each_trap_is_as_its_comments_say)
{
	log_in("a00");
	start_python("Coming from RPLCD 1");
	EXPECT_STREQ("", line_of("Nothing shows 1", 1));
	EXPECT_STREQ("Hello", line_of("Nothing shows 1", 2));

	/* A00 has ß at E2, and the degree sign at DF. */
	EXPECT_STREQ("21\\xe2C", line_of("The degree sign is wrong 1", 1));
	EXPECT_STREQ("21\\xdfC", line_of("The degree sign is wrong 1", 2));

	EXPECT_STREQ("In  21", line_of("A new line blanks the rest of the row 1", 1));
	EXPECT_STREQ("In  21 C", line_of("A new line blanks the rest of the row 1", 2));
	EXPECT_STREQ("In  21 C|Out", python("write('Out')"));

	EXPECT_STREQ("Cloudy with some", line_of("Long text is cut off 1", 1));
	line_of("Long text is cut off 1", 2);
	EXPECT_STREQ("Cloudy with some| showers", line_of("Long text is cut off 1", 3));

	python("write('\\f')");
	line_of("The column comes before the row 1", 1);
	EXPECT_STREQ("|a", python("write('a')"));
	line_of("The column comes before the row 1", 2);
	EXPECT_STREQ(" b|a", python("write('b')"));
	log_out(_metadata);
}

LCD_TEST(glyphs_outlive_the_program_until_they_are_freed)
{
	log_in("a00");
	start_python("Coming from RPLCD 1");
	python("for slot in range(8): setting(f'glyph{slot}', '" HEART "')");
	python("sys.exit()");
	start_python("Coming from RPLCD 1");
	EXPECT_STREQ("e", python("write('é')"));
	line_of("Glyphs outlive the program 1", 1);
	EXPECT_STREQ(E_ACUTE, cell(0, 0));
	log_out(_metadata);
}
