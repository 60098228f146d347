// SPDX-License-Identifier: GPL-2.0
/* Terminal sequences, wrapping and scrolling */

#include "lib/harness.h"

#define FULL_ROW	"01234567"
#define FILLED		"abcdefgh\nijklmnop"
#define AN_8X2_SHOWS(name, stream, rows) PANEL_SHOWS(name, "p8x2_4", stream, rows)

AN_8X2_SHOWS(cursor_position_counts_from_1, "\033[2;3Hhi", "|  hi")
AN_8X2_SHOWS(cursor_position_with_f, "\033[2;3fhi", "|  hi")
AN_8X2_SHOWS(cursor_position_defaults_to_1, "\033[2Ha\033[;3Hb\033[0;0Hc", "c b|a")
AN_8X2_SHOWS(cursor_position_stops_at_the_edges, "\033[99999999999;99Hx", "|       x")
AN_8X2_SHOWS(relative_moves, "\033[B\033[3Ca\033[A\033[2Db\033[Cc\033[0Dd", "  b d|   a")
AN_8X2_SHOWS(relative_moves_stop_at_the_edges, "\033[9B\033[99Ca\033[9A\033[99Db", "b|       a")
AN_8X2_SHOWS(back_from_a_full_row_starts_at_its_last_cell, FULL_ROW "\033[Dx", "012345x7")
AN_8X2_SHOWS(absolute_column_and_row, "\033[4Ga\033[2db\033[Gc\033[dd", " d a|c   b")
AN_8X2_SHOWS(erase_to_the_end_of_the_row, FILLED "\033[1;3H\033[Kx", "abx|ijklmnop")
AN_8X2_SHOWS(erase_to_the_start_of_the_row, FILLED "\033[2;3H\033[1K", "abcdefgh|   lmnop")
AN_8X2_SHOWS(erase_the_row, FILLED "\033[1;3H\033[2Kx", "  x|ijklmnop")
AN_8X2_SHOWS(erase_after_a_full_row_keeps_it, FULL_ROW "\033[K", FULL_ROW)
AN_8X2_SHOWS(erase_to_the_end_of_the_screen, FILLED "\033[1;3H\033[J", "ab")
AN_8X2_SHOWS(erase_to_the_start_of_the_screen, FILLED "\033[2;3H\033[1J", "|   lmnop")
AN_8X2_SHOWS(erasing_the_scrollback_does_nothing, FILLED "\033[3J\033[3K", "abcdefgh|ijklmnop")
AN_8X2_SHOWS(save_and_restore, "ab\0337\ncd\0338e", "abe|cd")
AN_8X2_SHOWS(save_and_restore_by_csi, "ab\033[s\ncd\033[ue", "abe|cd")
AN_8X2_SHOWS(margins_are_no_save, "a\033[sb\033[1;5sc\033[ud", "adc")
AN_8X2_SHOWS(a_return_outlasts_a_restore, "ab\r\0337\033[2Hx\0338\n", "ab|x")
AN_8X2_SHOWS(next_and_previous_line, "ab\033[Ecd\033[Fe\033[9Ef\033[9Fg", "gb|fd")
AN_8X2_SHOWS(erase_characters, FILLED "\033[1;2H\033[X\033[2;3H\033[3Xx", "a cdefgh|ijx  nop")
AN_8X2_SHOWS(delete_characters, FILLED "\033[1;2H\033[P\033[2;3H\033[3Px", "acdefgh|ijxop")
AN_8X2_SHOWS(insert_characters, FILLED "\033[1;2H\033[@\033[2;3H\033[3@x", "a bcdefg|ijx  klm")
AN_8X2_SHOWS(edits_stop_at_the_edge, FILLED "\033[1;7H\033[99X\033[1;4H\033[99P\033[2;2H\033[99@",
	     "abc|i")
AN_8X2_SHOWS(what_is_pushed_out_is_gone, FULL_ROW "\r\033[2@\033[2P", "012345")
AN_8X2_SHOWS(restore_without_save_homes, "\nab\0338c", "c|ab")
AN_8X2_SHOWS(colours_are_dropped, "\033[32mOK\033[0m up", "OK up")
AN_8X2_SHOWS(long_colours_are_dropped, "\033[1;38;2;255;255;255;48:2::100:100:100mOK\033[m", "OK")
AN_8X2_SHOWS(character_set_selection_is_dropped, "\033(Ba\033)0b\033%Gc", "abc")
AN_8X2_SHOWS(titles_are_dropped, "\033]0;t\xc3\xadtle\aa\033]2;x\033\\b\033Pq\033\\c", "abc")
AN_8X2_SHOWS(unknown_private_sequences_do_nothing, "a\033[?2J\033[?1049h\033[>2Hb\033[7h" FULL_ROW,
	     "ab012345")
AN_8X2_SHOWS(text_after_a_broken_sequence_is_kept, "\033[3\337C", "\\xdfC")

AN_8X2_SHOWS(wrap_goes_on_in_the_next_row, "\033[?7h" FULL_ROW "ab", FULL_ROW "|ab")
AN_8X2_SHOWS(wrap_waits_for_a_character, "\033[?7h" FULL_ROW "\nab", FULL_ROW "|ab")
AN_8X2_SHOWS(wrap_from_the_last_row_goes_to_the_first, "\033[?7h" FULL_ROW FULL_ROW "ab",
	     "ab234567|" FULL_ROW)
AN_8X2_SHOWS(wrap_can_be_turned_off, "\033[?7h\033[?7l" FULL_ROW "ab", FULL_ROW)

static void scrolls(METADATA, const char *board, const char *stream, const char *rows)
{
	attach(board);
	set_attribute("scroll", "1");
	set_attribute("wrap", "1");
	sendf("%s", stream);
	EXPECT_GLASS(rows);
}

#define SCROLLS(name, stream, rows) CHECKS(name, scrolls, "p8x2_4", stream, rows)

SCROLLS(echo_on_the_last_row_leaves_it_in_view, "one\ntwo\n", "one|two")
SCROLLS(the_next_character_scrolls, "one\ntwo\nx", "two|x")
SCROLLS(crlf_scrolls_alike, "one\r\ntwo\r\nx\r\n", "two|x")
SCROLLS(an_empty_line_scrolls, "one\ntwo\n\n", "two")
SCROLLS(a_long_line_wraps_and_scrolls, FULL_ROW "abcdefghij\n", "abcdefgh|ij")
SCROLLS(a_full_last_row_stays_in_view, "one\n" FULL_ROW "\n", "one|" FULL_ROW)
SCROLLS(erasing_the_row_to_come_spares_the_last, "one\ntwo\n\033[2K\033[J\b\r", "one|two")
SCROLLS(a_move_in_the_row_to_come_keeps_the_scroll, "one\ntwo\n\033[3Gx\n\033[Lx1;y", "  x| y")
SCROLLS(up_from_the_row_to_come_is_the_last, "one\ntwo\n\033[AT", "one|Two")
CHECKS(a_single_row_scrolls, scrolls, "split_4", "first\nsecond row\n", "second row")
CHECKS(rows_scroll_between_two_controllers, scrolls, "p40x4_4", "1\n2\n3\n4\n5\n", "2|3|4|5")

LCD_TEST(turning_scroll_off_cancels_a_deferred_one)
{
	scrolls(_metadata, "p8x2_4", "one\ntwo\n", "one|two");
	EXPECT_STREQ("0 1", attribute("cursor_position"));
	set_attribute("scroll", "0");
	send("O");
	EXPECT_GLASS("One|two");
}

LCD_TEST(a_scroll_that_is_pending_outlasts_a_restore)
{
	attach("p8x2_4");
	set_attribute("scroll", "1");
	send("one\ntwo\n\0337\033[2;8H*\0338three\n");
	EXPECT_GLASS("two    *|three");
}

static void defines_the_glyph(METADATA, const char *rows)
{
	attach("p8x2_4");
	sendf("\033[LG0%s;ok", rows);
	EXPECT_GLASS("ok");
	EXPECT_STREQ("1f1f1f1f11111111", attribute("glyph0"));
}

CHECKS(rows_set_apart_by_spaces, defines_the_glyph, " 1f 1f 1f 1f 11 11 11 11")
CHECKS(rows_set_apart_by_signs, defines_the_glyph, ": 1f, 1f, 1f, 1f - 11, 11, 11, 11    ")
CHECKS(too_many_rows, defines_the_glyph, "1f1f1f1f11111111 0102030405060708 0102030405060708")

TEST_HARNESS_MAIN
