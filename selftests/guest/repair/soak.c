// SPDX-License-Identifier: GPL-2.0
/* 17,500 random faults amid writes: 1,250 on each of fourteen buses, in bursts of ten. */

#include "lib/scene.h"

#define BURSTS	125
#define FAULTS	10

static unsigned int seed;

static unsigned int pick(unsigned int limit)
{
	return random_below(&seed, limit);
}

static bool built_in(void)
{
	return !strcmp(panel.board, "aip") || !strcmp(panel.board, "st7032") ||
	       strstr(panel.board, "us2066");
}

static void inject(void)
{
	unsigned int chip = pick(chips()), first = pick(256), second = pick(256);
	unsigned int kind = pick(9);

	/* A controller with I2C built in has no E to pulse, and no nibbles. */
	if (built_in() && (kind <= 1 || kind == 4))
		return fault("i2c-cut %u", first % 8);

	switch (kind) {
	case 0:
		return fault("stray-pulse %u", 1 + first % 8);
	case 1:
		return fault("lost-pulse %u", 1 + first % 8);
	case 2:
		return fault("ddram %u %u %u", chip, first % 128, 1 << second % 8);
	case 3:
		return fault("cgram %u %u %u", chip, first % 64, 1 << second % 5);
	case 4:
		return fault("nibble %u %u %u", chip, first % 16, second % 2);
	case 5:
		if (built_in())
			return fault(first % 2 ? "board-brown-out" : "disconnect");
		return fault(first % 2 ? "brown-out" : "unplug");
	case 6:
		if (strstr(panel.board, "backpack") || !access(attribute_path("bus_max_hz"), F_OK))
			return fault("i2c-error %u %u", first % 16, 1 + second % 3);
	default:
		return fault("instruction %u %u", chip, first);
	}
}

static void soak(METADATA, const char *board)
{
	char rows[4][41], glyph[17];
	unsigned int columns, height, column, row;
	char picture[200];

	attach(board);
	set_attribute("refresh_ms", "0");
	columns = atoi(attribute("columns"));
	height = atoi(attribute("rows"));
	for (const char *letter = board; *letter; letter++)
		seed = seed * 31 + *letter;
	for (row = 0; row < 4; row++)
		sprintf(rows[row], "%*s", columns, "");
	send_bytes(panel.fd, "\033[4;1H\0\033[LC", 11);

	for (int burst = 0; burst < BURSTS; burst++) {
		for (int i = 0; i < FAULTS; i++) {
			const char *stream;

			inject();
			column = pick(columns - 1) + 1;
			row = pick(height);
			rows[row][column] = 'A' + pick(26);
			sprintf(glyph, "%02x0102030405061f", pick(32));
			stream = text("\033[LG0%s;\033[%u;%uH%c\033[%uG", glyph, row + 1,
				      column + 1,
				      rows[row][column], column + 1);
			if (write(panel.fd, stream, strlen(stream)) < 0)
				ASSERT_EQ(EIO, errno);
		}

		/* Faults that have not struck yet would be new ones. */
		fault("stray-pulse 0");
		fault("lost-pulse 0");
		fault("i2c-error 0 0");
		if (sim("unplugged"))
			fault("replug");
		if (built_in()) {
			fault("i2c-cut 1000");
			fault("reconnect");
		}
		await_repair();

		*picture = '\0';
		for (unsigned int i = 0; i + 1 < height; i++)
			strcat(strcat(picture, rows[i]), "\n");
		ASSERT_STREQ(text("%s\\x00%s", picture, rows[height - 1] + 1), sim_read("glass"))
			TH_LOG("in burst %d", burst);
		ASSERT_STREQ(glyph, cell(0, height - 1));
		ASSERT_STREQ(text("underline %u %u", column, row), cursor());
		forgive_the_fault();
	}
}

ON_EVERY_BUS(no_fault_is_left, soak)
CHECKS(no_fault_is_left_on_an_aip31068l, soak, "aip")
CHECKS(no_fault_is_left_on_an_st7032, soak, "st7032")
CHECKS(no_fault_is_left_on_an_mcp23017, soak, "adafruit_plate")
CHECKS(no_fault_is_left_on_a_us2066, soak, "us2066_2004")

TEST_HARNESS_MAIN
