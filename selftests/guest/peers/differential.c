// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded random streams of charlcd's protocol leave the same glass with either
 * driver. The streams steer round the differences that the manual lists.
 */

#include "lib/harness.h"

#define STREAMS	12
#define TOKENS	30

struct generator {
	unsigned int seed, columns, rows, column;
	bool returned;
	char bytes[2048], *end;
};

static unsigned int pick(struct generator *g, unsigned int limit)
{
	return random_below(&g->seed, limit);
}

#define EMIT(g, ...) ((g)->end += sprintf((g)->end, __VA_ARGS__))

static void emit_glyph(struct generator *g, unsigned int slot, unsigned int rows)
{
	EMIT(g, "\033[LG%u", slot);
	while (rows--)
		EMIT(g, "%02x", pick(g, 256));
	EMIT(g, ";");
}

static void emit_text(struct generator *g)
{
	for (int left = 1 + pick(g, 12); left; left--) {
		unsigned int code = pick(g, 4) ? ' ' + pick(g, 224) : pick(g, 9);

		*g->end++ = code == 8 ? '\t' : code;
		g->column += g->column < g->columns;
	}
	g->returned = false;
}

static void emit_move(struct generator *g)
{
	static const char *const homes[] = { "\f", "\033[2J", "\033[H", "\033[LI\033[H" };

	switch (pick(g, 12)) {
	case 0:
		EMIT(g, "%s", homes[pick(g, ARRAY_SIZE(homes))]);
		g->column = 0;
		break;
	case 1 ... 3:
		EMIT(g, g->returned ? "\033[Lx0;" : "\n");
		g->column = 0;
		break;
	case 4:
		EMIT(g, "\r");
		g->column = 0;
		g->returned = true;
		return;
	case 5 ... 6:
		if (g->column >= g->columns)
			return;
		EMIT(g, pick(g, 2) ? "\b" : "\033[Ll");
		g->column -= g->column > 0;
		break;
	case 7:
		EMIT(g, "\033[Lr");
		g->column += g->column < g->columns;
		break;
	case 8:
		EMIT(g, "\033[Ly%u;", pick(g, g->rows));
		break;
	case 9:
		EMIT(g, "\033[Lk");
		break;
	default:
		g->column = pick(g, g->columns + 3);
		EMIT(g, "\033[Lx%uy%u;", g->column, pick(g, g->rows));
	}
	g->returned = false;
}

static void generate(struct generator *g)
{
	/* In one-line mode, charlcd lets the rows of a larger panel run into each other. */
	const char *modes = g->columns <= 16 && g->rows <= 2 ? "DDDdCcBb+-LRfFnNN" : "DDDdCcBb+-LR";

	g->end = g->bytes;
	for (int i = 0; i < TOKENS; i++) {
		unsigned int kind = pick(g, 10);

		if (kind < 4)
			emit_text(g);
		else if (kind < 7)
			emit_move(g);
		else if (kind < 9)
			EMIT(g, "\033[L%c", modes[pick(g, strlen(modes))]);
		else
			emit_glyph(g, pick(g, 8), pick(g, 9));
	}
	EMIT(g, TEXTLCD_DISPLAY_ON);
}

static void play(const char *board, const char *driver, unsigned int columns, unsigned int rows,
		 char pictures[STREAMS][2048])
{
	struct generator g = { .seed = strlen(board) + columns, .columns = columns, .rows = rows };

	detach_all();
	power_up(board);
	/* Mainline's waits are too short for a panel that is hot, or has just got power. */
	sim_write("corner", "typical");
	sleep_ms(50);
	if (bind_device(driver, board))
		die("cannot bind %s", driver);
	strcpy(panel.name, "lcd");
	panel.fd = open_lcd(O_WRONLY);

	g.end = g.bytes;
	for (int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		emit_glyph(&g, slot, TEXTLCD_GLYPH_ROWS);
	sendf(TEXTLCD_BACKLIGHT_ON "%s", g.bytes);

	for (int i = 0; i < STREAMS; i++) {
		generate(&g);
		send_bytes(panel.fd, g.bytes, g.end - g.bytes);
		fsync(panel.fd);
		sprintf(pictures[i], "%s\ncursor %s, light %lld", sim_read("cells"),
			g.column < columns ? cursor() : "past the edge", sim("light"));
	}
}

static void agrees(METADATA, const char *board, unsigned int columns, unsigned int rows)
{
	static char theirs[STREAMS][2048], ours[STREAMS][2048];

	play(board, "hd44780", columns, rows, theirs);
	play(board, "textlcd", columns, rows, ours);
	for (int i = 0; i < STREAMS; i++) {
		ASSERT_STREQ(theirs[i], ours[i])
			TH_LOG("after stream %d", i);
	}
	EXPECT_STRNE(ours[0], ours[1]);
}

CHECKS(the_rve_gateway_agrees, agrees, "rve_gateway", 20, 2)
CHECKS(the_readynas_104_agrees, agrees, "readynas_104", 16, 2)
CHECKS(the_readynas_nv_agrees, agrees, "readynas_nv", 16, 2)
CHECKS(a_16x1_agrees, agrees, "p16x1_8", 16, 1)
CHECKS(a_40x2_agrees, agrees, "p40x2_8", 40, 2)
CHECKS(a_20x4_agrees, agrees, "p20x4_8", 20, 4)
CHECKS(a_16x4_in_a_wider_buffer_agrees, agrees, "narrowed", 16, 4)

LCD_TEST(each_driver_can_have_a_panel)
{
	power_up("p8x1_4");
	ASSERT_EQ(0, bind_device("hd44780", "p8x1_4"));
	ASSERT_EQ(0, access("/dev/lcd", F_OK));
	forgive();
	attach("p16x2_4");
	EXPECT_STREQ("lcd1", panel.name);
	send("beside");
	EXPECT_GLASS("beside");
}

TEST_HARNESS_MAIN
