// SPDX-License-Identifier: GPL-2.0
/* The chips with registers: the MCP23008, the MCP23017 and the PCA9633 */

#include "messages.h"

#define PLATE		0x20
#define COLOUR_LIGHT	0x62
#define ALL_CALL	0x70

#define SIGNAL_E	0x400

LCD_TEST(an_mcp23008s_e_floats_until_it_is_an_output)
{
	start("bare_mcp23008");
	put(EXPANDER, "\x09\x80");
	EXPECT_EQ(SIGNAL_E, sim("floating") & SIGNAL_E);
	EXPECT_EQ(0, sim("light"));
	/* The pointer wraps from OLAT to IODIR. */
	put(EXPANDER, "\x0a\x80\x7b");
	EXPECT_EQ(0, sim("floating"));
	EXPECT_EQ(1, sim("light"));
	/* The panel pulls RS and the data lines up. */
	put(EXPANDER, "\x09");
	EXPECT_EQ(0xfa, get(EXPANDER));
}

LCD_TEST(seqop_holds_an_mcp23008s_pointer_until_a_brown_out)
{
	start("bare_mcp23008");
	put(EXPANDER, "\x05\x20");
	put(EXPANDER, "\x0a\x01\x02\x03");
	EXPECT_EQ(0x03, sim("port_latch"));
	EXPECT_EQ(0, sim("port_outputs"));

	fault("board-brown-out");
	put(EXPANDER, "\x05");
	EXPECT_EQ(0, get(EXPANDER));
	put(EXPANDER, "\x0a\x01\xfe");
	EXPECT_EQ(0x01, sim("port_outputs"));
}

LCD_TEST(an_mcp23017s_map_follows_iocon)
{
	start("bare_mcp23017");
	put(EXPANDER, "\x0b\x20");
	put(EXPANDER, "\x14\x01\x02\x03\x04");
	EXPECT_EQ(0x0403, sim("port_latch"));

	put(EXPANDER, "\x0a\xa0");
	put(EXPANDER, "\x1a\x05\x06");
	EXPECT_EQ(0x0603, sim("port_latch"));

	put(EXPANDER, "\x05\x00");
	put(EXPANDER, "\x12\x07\x08");
	EXPECT_EQ(0x0807, sim("port_latch"));

	/* The plate's buttons read high only with their pull-ups. */
	put(EXPANDER, "\x0c\x1f");
	put(EXPANDER, "\x12");
	EXPECT_EQ(0x1f, get(EXPANDER));
}

LCD_TEST(a_stream_sprays_an_mcp_that_has_lost_its_registers)
{
	start("bare_mcp23017");
	put(EXPANDER, "\x0a\xa0");
	put(EXPANDER, "\x1a");
	put(EXPANDER, "\x0b\x01");
	EXPECT_EQ(1, sim("register_writes"));
	put(EXPANDER, "\x0a\x01\x02\xfc\xff");
	EXPECT_EQ(5, sim("register_writes"));
	EXPECT_EQ(0xff, sim("port_latch"));

	fault("disconnect");
	fault("reconnect");
	put(EXPANDER, "\x14\x01\x02\xfc\xff");
	EXPECT_EQ(0x0201, sim("port_latch"));
	EXPECT_EQ(0x0003, sim("port_outputs"));
}

LCD_TEST(a_plates_colours_are_lit_by_low_outputs)
{
	start("loose_adafruit_plate");
	EXPECT_EQ(0, sim("light"));
	put(PLATE, "\x00\x3f\xfe");
	EXPECT_COLOUR("ffffff");
	put(PLATE, "\x14\x80");
	EXPECT_COLOUR("ff00ff");
	put(PLATE, "\x15\x01");
	EXPECT_COLOUR("ff0000");
	EXPECT_EQ(1, sim("light"));
	EXPECT_EQ(4, sim("light_changes"));
	fault("board-brown-out");
	EXPECT_COLOUR("000000");
}

LCD_TEST(a_clones_light_is_on_a5)
{
	start("loose_adafruit_plate_clone");
	put(PLATE, "\x00\x3f\xfe");
	EXPECT_EQ(0, sim("light"));
	put(PLATE, "\x00\xdf");
	EXPECT_EQ(1, sim("light"));
	put(PLATE, "\x14\x20");
	EXPECT_EQ(0, sim("light"));
}

static void has_buttons(METADATA, const char *board)
{
	start(board);
	fault("press 0x09");
	put(PLATE, "\x12");
	EXPECT_EQ(0, get(PLATE));
	put(PLATE, "\x0c\x1f");
	put(PLATE, "\x12");
	EXPECT_EQ(0x16, get(PLATE));

	put(PLATE, "\x14\x01");
	EXPECT_CAUGHT("");
	put(PLATE, "\x00\xfe");
	EXPECT_CAUGHT("contention");
}

CHECKS(a_plates_buttons_need_pull_ups, has_buttons, "loose_adafruit_plate")
CHECKS(a_clones_buttons_need_pull_ups, has_buttons, "loose_adafruit_plate_clone")

LCD_TEST(a_pca9633_dims_only_when_awake)
{
	start("bare_aip31068l");
	put(COLOUR_LIGHT, "\x82\x01\x02\x03");
	put(ALL_CALL, "\x08\xaa");
	EXPECT_EQ(0, sim("red"));
	put(COLOUR_LIGHT, "\x00\x00");
	EXPECT_EQ(0, sim("red"));
	sleep_ms(1);
	EXPECT_EQ(3, sim("red"));
	EXPECT_EQ(2, sim("green"));
	EXPECT_EQ(1, sim("blue"));
	EXPECT_EQ(ENXIO, try_put(ALL_CALL, "\x08\x00"));

	fault("disconnect");
	EXPECT_EQ(0, sim("red"));
	EXPECT_EQ(ENXIO, try_put(COLOUR_LIGHT, "\x00\x00"));
}
