// SPDX-License-Identifier: GPL-2.0
/* A write that succeeds shows, and one that is sent again after EIO is not drawn twice. */

#include "lib/scene.h"

LCD_TEST(a_retry_does_not_double_the_text)
{
	attach("pcf");
	fault("disconnect");
	EXPECT_ERRNO(EIO, write(panel.fd, "abc", 3));
	EXPECT_ERRNO(EIO, write(panel.fd, "abc", 3));
	EXPECT_ERRNO(EIO, write(panel.fd, "abcde", 5));
	fault("reconnect");
	send("abcdef");
	EXPECT_GLASS("abcdef");
	send("abcdef");
	EXPECT_GLASS("abcdefabcdef");
	forgive_the_fault();
}

LCD_TEST(other_text_after_a_failure_is_no_retry)
{
	attach("pcf");
	fault("disconnect");
	EXPECT_ERRNO(EIO, write(panel.fd, "abc", 3));
	fault("reconnect");
	send("ab");
	send("abc");
	await_repair();
	EXPECT_GLASS("abcababc");
	forgive_the_fault();
}

static void fails_and_returns(METADATA, const char *stream)
{
	attach("pcf");
	fault("disconnect");
	EXPECT_ERRNO(EIO, write(panel.fd, stream, strlen(stream)));
	fault("reconnect");
}

LCD_TEST(the_same_text_shows_after_another_programs)
{
	fails_and_returns(_metadata, "\fAll OK");
	shell("printf '\\fBackup running' >/dev/lcd");
	send("\fAll OK");
	EXPECT_GLASS("All OK");
	forgive_the_fault();
}

LCD_TEST(longer_text_shows_whole_after_a_row_was_set)
{
	fails_and_returns(_metadata, "\fTemp 2");
	set_attribute("row0", "Door open");
	send("\fTemp 21");
	EXPECT_GLASS("Temp 21");
	forgive_the_fault();
}

LCD_TEST(an_escape_acts_again_after_its_attribute_was_set)
{
	fails_and_returns(_metadata, TEXTLCD_BACKLIGHT_OFF);
	set_attribute("backlight", "100");
	send(TEXTLCD_BACKLIGHT_OFF);
	EXPECT_EQ(0, sim("light"));
	forgive_the_fault();
}

LCD_TEST(a_setting_that_no_write_can_change_leaves_a_retry_one)
{
	fails_and_returns(_metadata, "abc");
	await_repair();
	send("abc");
	EXPECT_GLASS("abc");
	forgive_the_fault();
}

LCD_TEST(a_contrast_that_fails_fails_no_write)
{
	attach("dac");
	fault("analog-error 1");
	EXPECT_EQ(EIO, try_attribute("contrast", "10"));
	for (const char *letter = "Hello 1000 ppm"; *letter; letter++)
		send_bytes(panel.fd, letter, 1);
	set_attribute("row1", "faint");
	EXPECT_GLASS("Hello 1000 ppm|faint");
	EXPECT_EQ(0, close(dup(panel.fd)));
	EXPECT_ERRNO(EIO, fsync(panel.fd));

	fault("analog-error 0");
	EXPECT_EQ(0, fsync(panel.fd));
	EXPECT_EQ(3600, sim("v0"));
}

/* Through an expander's own driver, the light has a transfer to itself. */
LCD_TEST(a_light_that_fails_fails_no_write)
{
	attach("backpack");
	fault("i2c-error 1 1");
	EXPECT_EQ(EIO, try_attribute("backlight", "0"));
	fault("i2c-error 1 1");
	send(TEXTLCD_BACKLIGHT_OFF);
	EXPECT_EQ(0, fsync(panel.fd));
	EXPECT_EQ(0, sim("light"));
}

#define COLUMNS	20
#define ROWS	4
#define WRITERS	3

/* What the screen should be */
struct model {
	char rows[ROWS][COLUMNS];
	int column, row;
};

/* A program that keeps what it could not write, as a buffered file does */
struct writer {
	int fd;
	char buffer[256];
	/* How much of the buffer the screen has taken, if nobody has changed it since */
	size_t taken;
};

static void model_write(struct model *model, const char *bytes)
{
	for (; *bytes; bytes++) {
		if (*bytes == '\f') {
			memset(model->rows, ' ', sizeof(model->rows));
			model->row = 0;
			model->column = 0;
		} else if (*bytes == '\033') {
			model->row = bytes[2] - '1';
			model->column = bytes[4] - '1';
			bytes += 5;
		} else if (model->column < COLUMNS) {
			model->rows[model->row][model->column++] = *bytes;
		}
	}
}

static const char *model_glass(const struct model *model)
{
	return text("%.20s\n%.20s\n%.20s\n%.20s", model->rows[0], model->rows[1], model->rows[2],
		    model->rows[3]);
}

/* Few words, so that programs often repeat themselves and each other. */
static const char *random_stream(unsigned int *seed)
{
	static const char *const starts[] = { "", "", "\f", "\033[2;3H", "\033[4;1H" };
	static const char *const words[] = { "a", "aa", "Temp 2", "Temp 21" };
	const char *start = starts[random_below(seed, ARRAY_SIZE(starts))];

	return text("%s%s", start, words[random_below(seed, ARRAY_SIZE(words))]);
}

static void forget_what_was_taken(struct writer *writers)
{
	for (int i = 0; i < WRITERS; i++)
		writers[i].taken = 0;
}

/* Sends the buffer again, or more after it, or other text. Returns whether that succeeded. */
static bool take_turn(struct writer *writers, struct model *model, unsigned int *seed)
{
	struct writer *self = &writers[random_below(seed, 4) ? 0 : random_below(seed, WRITERS)];
	size_t length = strlen(self->buffer);

	if (length > 200 || !random_below(seed, 5)) {
		strcpy(self->buffer, text("\033[3;9H%d", random_below(seed, 1000000)));
		self->taken = 0;
	} else if (!length || random_below(seed, 2)) {
		strcat(self->buffer, random_stream(seed));
	}
	length = strlen(self->buffer);

	/* A retry with nothing added changes nothing for the others either. */
	if (length > self->taken) {
		model_write(model, self->buffer + self->taken);
		forget_what_was_taken(writers);
	}
	self->taken = length;
	if (write(self->fd, self->buffer, length) < 0)
		return false;
	self->buffer[0] = '\0';
	self->taken = 0;
	return true;
}

LCD_TEST(random_writers_faults_and_retries_match_a_model)
{
	struct writer writers[WRITERS] = {};
	unsigned int seed = 24, failures = 0;
	struct model model;
	bool away = false;

	attach("pcf");
	/* A writer would share the failure of a repair that began before the replug. */
	set_attribute("refresh_ms", "0");
	model_write(&model, "\f");
	for (int i = 0; i < WRITERS; i++)
		writers[i].fd = open_lcd(O_WRONLY);

	for (int step = 0; step < 600; step++) {
		unsigned int choice = random_below(&seed, 12), row = random_below(&seed, ROWS);
		bool shown = false;

		if (choice < 2) {
			away = !away;
			fault(away ? "disconnect" : "reconnect");
			if (away)
				ASSERT_NE(0, fsync(panel.fd));
			continue;
		} else if (choice == 2) {
			memcpy(model.rows[row], "Door open           ", COLUMNS);
			forget_what_was_taken(writers);
			shown = !try_attribute(text("row%u", row), "Door open");
		} else {
			shown = take_turn(writers, &model, &seed);
		}

		failures += !shown;
		ASSERT_EQ(!away, shown);
		ASSERT_STREQ(model_glass(&model), shown ? sim_read("glass") : readout())
			TH_LOG("at step %d", step);
	}
	EXPECT_LT(100, failures);
	forgive_the_fault();
}

TEST_HARNESS_MAIN
