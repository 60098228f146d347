// SPDX-License-Identifier: GPL-2.0
/* charlcd's control codes and escape sequences, and where textlcd differs on purpose */

#include "lib/harness.h"

#define FULL_ROW "0123456789abcdef"
#define ON_16X2(name, stream, rows) PANEL_SHOWS(name, "p16x2_4", stream, rows)

ON_16X2(echo_shows_its_text, "Hello\n", "Hello")
ON_16X2(form_feed_clears_and_homes, "one\ntwo\fx", "x")
ON_16X2(erase_display_clears_and_homes, "one\ntwo\033[2Jx", "x")
ON_16X2(home_keeps_the_text, "one\ntwo\033[HO", "One|two")
ON_16X2(newline_blanks_the_rest_of_the_row, "longer\033[Hab\ncd", "ab|cd")
ON_16X2(newline_from_the_last_row_goes_to_the_first, "one\ntwo\nO", "One|two")
ON_16X2(newline_after_a_full_row_advances_once, FULL_ROW "\nx", FULL_ROW "|x")
ON_16X2(text_past_the_edge_is_dropped, FULL_ROW "lost", FULL_ROW)
ON_16X2(return_goes_to_the_start_of_the_row, "one\ntwo\rT", "one|Two")
ON_16X2(crlf_acts_as_newline, "one\r\ntwo\r\n", "one|two")
ON_16X2(crlf_blanks_the_rest_of_the_row, "longer\033[Hab\r\ncd", "ab|cd")
ON_16X2(cr_cr_lf_acts_as_newline, "one\r\r\ntwo", "one|two")
ON_16X2(return_then_text_then_newline_blanks, "longer\rab\n", "ab")
ON_16X2(tab_is_one_space, "abc\r\tX", " Xc")
ON_16X2(backspace_blanks_one_cell, "abc\b\bX", "aX")
ON_16X2(backspace_in_the_first_column_blanks_it, "abc\r\b", " bc")
ON_16X2(backspace_after_a_full_row_reaches_the_last_cell, FULL_ROW "\b", "0123456789abcde")
ON_16X2(left_after_a_full_row_reaches_the_last_cell, FULL_ROW "\033[LlX", "0123456789abcdeX")
ON_16X2(left_and_right_move_without_blanking, "abcd\033[Ll\033[Ll\033[Ll\033[LrX", "abXd")
ON_16X2(left_stops_at_the_edge, "\n\033[Ll\033[LlX", "|X")
ON_16X2(right_stops_past_the_edge, "\033[Lx15;\033[Lr\033[Lr\033[Lr\033[LlX", "               X")
ON_16X2(kill_blanks_to_the_end_and_stays, "abcdef\nkeep\033[Lx2y0;\033[LkX", "abX|keep")
ON_16X2(goto_takes_both_parts, "\033[Lx3y1;X", "|   X")
ON_16X2(goto_takes_either_order, "\033[Ly1x3;X", "|   X")
ON_16X2(goto_keeps_the_row, "\n\033[Lx3;X", "|   X")
ON_16X2(goto_keeps_the_column, "ab\033[Ly1;X", "ab|  X")
ON_16X2(goto_takes_the_last_of_a_repeat, "\033[Lx9y1x002;X", "|  X")
ON_16X2(goto_past_the_last_row_means_the_last, "\033[Ly2;X\033[Ly99999999999;Y", "|XY")
ON_16X2(goto_past_the_edge_drops_text, "\033[Lx4294967296;X\nY", "|Y")
ON_16X2(goto_past_the_edge_counts_steps_back, "\033[Lx17;\033[LlX\033[LlY", "               Y")
ON_16X2(a_malformed_goto_does_nothing, "a\033[Lx;b\033[Lxy1;c\033[Lx1z;d", "abcd")
ON_16X2(shift_left_moves_the_picture, "abc\ndef\033[LL", "bc|ef")
ON_16X2(shift_right_moves_the_picture, "abc\033[LR\033[LR", "  abc")
ON_16X2(home_keeps_the_shift, "\033[LR\033[Habc", " abc")
ON_16X2(clear_cancels_the_shift, "\033[LR\033[LR\fabc", "abc")
ON_16X2(rom_codes_pass_unchanged, "\xdf\xff\x10\x7f\\~\xc2\xb0",
	"\\xdf\\xff\\x10\\x7f\\x5c\\x7e\\xc2\\xb0")
ON_16X2(control_bytes_are_glyph_codes, "\0\1\7\v\x0e", "\\x00\\x01\\x07\\x0b\\x0e")
ON_16X2(an_unknown_sequence_ends_at_its_final_byte, "a\033[38;5;1mb\033[>0cc\033[1 qd", "abcd")
ON_16X2(an_unknown_command_is_dropped, "a\033[LZb\033[L12zc", "abc")
ON_16X2(an_unknown_escape_is_dropped, "a\033=b\033#8c\033$(Bd", "abcd")
ON_16X2(an_overlong_sequence_is_dropped_whole, "a\033[1;2;3;4;5;6;7;8;9;10;11;12;13;14Hb", "ab")
ON_16X2(an_endless_command_gives_up, "\033[Lx12345678901234567890123.ab", "ab")
ON_16X2(escape_starts_a_new_sequence, "a\033[Lx5\033[Ly1;b", "a| b")
ON_16X2(newline_ends_any_sequence, "a\033[Lx5\nb\033]title\nA", "A|b")
ON_16X2(cancel_ends_any_sequence, "a\033[Lx5\x18X\033[\x1aY", "aXY")
PANEL_SHOWS(a_shift_rotates_the_rows_of_a_20x4, "p20x4_4", "a\nb\nc\nd\033[LL",
	    "                   c|                   d|                   a|                   b")
PANEL_SHOWS(a_shift_on_one_line_has_a_ring_of_80, "p80x1_4", "ab\033[LL\033[Lx0;A",
	    "b                                                                              A")

LCD_TEST(forty_shifts_come_full_circle)
{
	attach("p16x2_4");
	send("abc");
	for (int i = 0; i < 39; i++)
		send(TEXTLCD_SHIFT_LEFT);
	EXPECT_GLASS(" abc");
	send(TEXTLCD_SHIFT_LEFT);
	EXPECT_GLASS("abc");
}

LCD_TEST(a_short_glyph_redefines_only_its_rows)
{
	attach("p16x2_4");
	send("\033[LG20102030405060708;\2");
	send("\033[LG21f1e1;");
	EXPECT_STREQ("1f1e030405060708", cell(0, 0));
}

LCD_TEST(a_glyph_drops_what_does_not_fit)
{
	attach("p16x2_4");
	send("\033[LG0ff e1 0304050607081f;\033[LG81f;\033[LG;\0\1");
	EXPECT_STREQ("1f01030405060708", cell(0, 0));
	EXPECT_STREQ("0000000000000000", cell(1, 0));
}

LCD_TEST(a_tall_glyph_takes_eleven_rows_or_two_slots)
{
	attach("tall_4");
	send("\033[LG20102030405060708090a0b;\2\033[LG41111111111111111;\033[LG5010203;\4");
	EXPECT_STREQ("0102030405060708090a0b", cell(0, 0));
	EXPECT_STREQ("1111111111111111010203", cell(1, 0));
}

TEST_HARNESS_MAIN
