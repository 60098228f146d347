// SPDX-License-Identifier: GPL-2.0
/* An I2C bus that fails, a module that is unplugged, and a chip that is not the one named */

#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>

#include "lib/scene.h"

#define ON_EACH_CHIP(name, check)					\
	CHECKS(a_backpack_##name, check, "pcf")				\
	CHECKS(a_readable_backpack_##name, check, "readable_pcf")	\
	CHECKS(an_mcp23008_##name, check, "adafruit_2004")		\
	CHECKS(an_mcp23017_##name, check, "adafruit_plate")		\
	CHECKS(an_aip31068l_##name, check, "aip")			\
	CHECKS(an_st7032_##name, check, "st7032")			\
	CHECKS(a_us2066_##name, check, "us2066_2004")

static void is_missed(METADATA, const char *board, const char *cause, const char *message)
{
	power_up(board);
	fault("%s", cause);
	EXPECT_NE(0, bind_device("textlcd", panel.device));
	EXPECT_CONTAINS(text(": %s\n", message), kernel_log(panel.device));
	EXPECT_NE(0, access("/dev/lcd", F_OK));
}

#define NO_BACKPACK "no answer at 0x27; a backpack is usually at 0x27 or 0x3f"
CHECKS(a_missing_backpack_is_named, is_missed, "pcf", "disconnect", NO_BACKPACK)
CHECKS(a_missing_port_is_named, is_missed, "port", "disconnect", NO_BACKPACK)
CHECKS(a_missing_controller_is_named, is_missed, "st7032", "disconnect", "no answer at 0x3e")
CHECKS(a_missing_plate_is_named, is_missed, "adafruit_plate", "disconnect", "no answer at 0x20")
CHECKS(a_pis_nak_is_no_answer, is_missed, "pcf", "i2c-error 1 99 remote", NO_BACKPACK)
CHECKS(a_timeout_is_named, is_missed, "pcf", "i2c-error 1 99 timeout", "the I2C bus timed out")
CHECKS(a_busy_bus_is_named, is_missed, "aip", "i2c-error 1 99 busy", "the I2C bus is busy")
CHECKS(a_lost_bus_is_busy, is_missed, "pcf", "i2c-error 1 99 arbitration", "the I2C bus is busy")

LCD_TEST(a_refused_length_is_named)
{
	power_up("aip");
	sim_write("i2c_adapter", "undeclared 1");
	EXPECT_EQ(EOPNOTSUPP, bind_device("textlcd", panel.device));
	EXPECT_CONTAINS("refuses even the shortest message", kernel_log(panel.device));
}

static void probes_past_a_nak(METADATA, const char *board)
{
	power_up(board);
	for (int at = 1; at <= 24; at += 1 + at / 8) {
		fault("i2c-error %d 1", at);
		probe();
		sleep_ms(200);
		ASSERT_EQ('L', *glass())
			TH_LOG("after a NAK at %d", at);
		fault("i2c-error 0 0");
		unprobe();
	}
	EXPECT_STREQ("", kernel_log(panel.device));
	forgive();
}

ON_EACH_CHIP(probes_past_one_nak, probes_past_a_nak)

static void survives_a_cut(METADATA, const char *board)
{
	attach(board);
	for (int bytes = 0; bytes < 24; bytes++) {
		char row[17] = {};

		memset(row, 'a' + bytes, 16);
		fault("i2c-cut %d", bytes);
		sendf("\f%s\n%s", row, row);
		ASSERT_STREQ(text("%s|%s", row, row), glass());
		forgive_the_fault();
	}
	fault("i2c-cut 1000");
	EXPECT_STREQ("", kernel_log(panel.device));
}

ON_EACH_CHIP(survives_a_message_cut_anywhere, survives_a_cut)

static void do_nothing(int signal)
{
}

/* A signal then comes during every message. */
static void set_alarms(int us)
{
	const struct sigaction action = { .sa_handler = do_nothing, .sa_flags = SA_RESTART };

	sigaction(SIGALRM, &action, NULL);
	setitimer(ITIMER_REAL, &(struct itimerval){ { 0, us }, { 0, us } }, NULL);
}

static void attach_to_a_cp2112(const char *board)
{
	power_up(board);
	sim_write("i2c_adapter", "cp2112");
	probe();
	panel.fd = open_lcd(O_RDWR);
	set_attribute("refresh_ms", "0");
	reset_counters();
}

static void expect_no_recovery(METADATA)
{
	EXPECT_EQ(0, sim("clears"));
	EXPECT_STREQ("", kernel_log(panel.device));
}

static void ignores_signals(METADATA, const char *board)
{
	attach_to_a_cp2112(board);
	set_alarms(1000);
	send("0123456789abcdef\nfedcba9876543210");
	EXPECT_GLASS("0123456789abcdef|fedcba9876543210");
	expect_no_recovery(_metadata);

	/* Only the first signal costs a redraw. */
	reset_counters();
	send("\033[H9876543210");
	set_alarms(0);
	EXPECT_GLASS("9876543210abcdef|fedcba9876543210");
	EXPECT_EQ(0, sim("function_sets"));
}

ON_EACH_CHIP(ignores_signals_on_a_cp2112, ignores_signals)

LCD_TEST(a_light_ignores_signals_on_a_cp2112)
{
	attach_to_a_cp2112("grove_rgb");
	set_alarms(1000);
	set_attribute("backlight_color", "102030");
	set_alarms(0);
	EXPECT_STREQ("102030", color());
	expect_no_recovery(_metadata);
}

LCD_TEST(a_writer_that_is_killed_on_a_cp2112_leaves_its_text)
{
	pid_t writer;

	attach_to_a_cp2112("pcf");
	sim_write("i2c_hz", "1000");
	writer = fork();
	if (!writer)
		_exit(write(panel.fd, "0123456789abcdef\nfedcba9876543210", 33) < 0);
	while (!sim("i2c_transfers"))
		sleep_ms(1);
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
	EXPECT_EQ(0, fsync(panel.fd));
	EXPECT_GLASS("0123456789abcdef|fedcba9876543210");
	expect_no_recovery(_metadata);
}

LCD_TEST(a_cp2112s_timeout_may_be_a_wrong_address)
{
	power_up("pcf");
	sim_write("i2c_adapter", "cp2112");
	fault("disconnect");
	EXPECT_NE(0, bind_device("textlcd", panel.device));
	EXPECT_CONTAINS(text("no answer at 0x27 (or the bus is stuck); %s\n",
			     "a backpack is usually at 0x27 or 0x3f"), kernel_log(panel.device));
}

/* The first write has two tries, and a write to a panel that is known to be lost has one. */
static void times_out_once_a_try(METADATA, const char *board)
{
	attach(board);
	set_attribute("refresh_ms", "0");
	fault("i2c-error 1 1000 timeout");
	for (int tries = 2; tries; tries--) {
		reset_counters();
		EXPECT_ERRNO(EIO, write(panel.fd, tries == 2 ? "a" : "b", 1));
		EXPECT_GE(tries, sim("i2c_transfers"));
	}
	fault("i2c-error 0 0");
	EXPECT_STREQ("the I2C bus timed out\n", kernel_log(panel.device));
}

ON_EACH_CHIP(times_out_once_a_try, times_out_once_a_try)
CHECKS(a_module_with_a_light_times_out_once_a_try, times_out_once_a_try, "grove_rgb")

static void comes_back(METADATA, const char *board)
{
	const char *log;

	attach(board);
	send("\033[LG1" HEART ";\1kept");
	fault("disconnect");
	EXPECT_ERRNO(EIO, write(panel.fd, "\nnew", 4));
	EXPECT_CONTAINS("new", readout());
	sleep_ms(5000);

	fault("reconnect");
	sleep_ms(1500);
	EXPECT_GLASS("\\x01kept|new");
	EXPECT_STREQ(HEART, cell(0, 0));
	log = kernel_log(panel.device);
	EXPECT_EQ(log, strstr(log, "no answer at 0x"));
	EXPECT_STREQ("\nthe panel answers again\n", strchr(log, '\n'));
}

ON_EACH_CHIP(comes_back_by_itself, comes_back)

LCD_TEST(a_panel_that_stays_away_is_tried_less_but_is_back_within_the_period)
{
	attach("pcf");
	send("text" TEXTLCD_BACKLIGHT_OFF);
	fault("disconnect");
	sleep_ms(100000);
	for (int phase = 0; phase < 10; phase++) {
		reset_counters();
		sleep_ms(60000 + 1000 * phase);
		EXPECT_GE(9, sim("i2c_transfers"));
		fault("reconnect");
		sleep_ms(10000);
		ASSERT_STREQ("text", glass());
		EXPECT_EQ(0, sim("light"));
		fault("disconnect");
		sleep_ms(100000);
	}
}

static void notices_a_replug(METADATA, const char *board)
{
	attach(board);
	set_attribute("refresh_ms", "0");
	send("\033[LG1" HEART ";\1kept");
	for (int by_light = 0; by_light <= 1; by_light++) {
		fault("disconnect");
		sleep_ms(500);
		fault("reconnect");
		sleep_ms(100);
		sendf(by_light ? TEXTLCD_BACKLIGHT_OFF : "\nnew");
		EXPECT_GLASS("\\x01kept|new");
		EXPECT_STREQ(HEART, cell(0, 0));
		EXPECT_EQ(!by_light, sim("light"));
	}

	/* That costs nothing while writes come quickly, or have nothing to send. */
	send("!");
	reset_counters();
	send("!");
	sleep_ms(1000);
	send("\0337");
	EXPECT_EQ(1, sim("i2c_transfers"));
}

CHECKS(a_backpacks_replug_is_noticed, notices_a_replug, "pcf")
CHECKS(an_mcp23008s_replug_is_noticed, notices_a_replug, "adafruit_1602")
CHECKS(an_mcp23017s_replug_is_noticed, notices_a_replug, "adafruit_plate")

/* @module is on the bus, and has been in use if @used; @name is tried for it. */
static void is_refused(METADATA, const char *board, const char *module, bool used,
		       const char *name, const char *chip)
{
	int address = strcmp(module, "lcd1602") ? 0x20 : 0x27;

	power_up(text("loose_%s", board));
	if (used) {
		add_by_name(module, address);
		find_lcd();
		delete_by_address(address);
		reset_counters();
	}
	add_by_name(name, address);
	EXPECT_CONTAINS(text("the chip at %#x is no %s; try %s\n", address, chip, module),
			kernel_log(panel.device));
	EXPECT_NE(0, access("/dev/lcd", F_OK));

	/* A PCF8574 takes even the question for pulses. */
	if (address == 0x27)
		forgive();
	if (!strcmp(name, "lcd1602"))
		EXPECT_EQ(0, sim("register_writes"));
}

#define BACKPACK	"adafruit_1602", "adafruit-1602"
#define PLATE		"adafruit_plate", "adafruit-plate"
CHECKS(an_mcp23008_is_no_pcf8574, is_refused, BACKPACK, false, "lcd1602", "PCF8574")
CHECKS(an_mcp23017_is_no_pcf8574, is_refused, PLATE, false, "lcd1602", "PCF8574")
CHECKS(a_used_mcp23008_is_no_pcf8574, is_refused, BACKPACK, true, "lcd1602", "PCF8574")
CHECKS(a_used_mcp23017_is_no_pcf8574, is_refused, PLATE, true, "lcd1602", "PCF8574")
CHECKS(a_pcf8574_is_no_mcp23008, is_refused, "16x2", "lcd1602", false, "adafruit-1602", "MCP23008")
CHECKS(an_mcp23017_is_no_mcp23008, is_refused, PLATE, true, "adafruit-1602", "MCP23008")
CHECKS(an_mcp23008_is_no_mcp23017, is_refused, BACKPACK, true, "adafruit-plate", "MCP23017")

LCD_TEST(what_may_be_an_aip31068l_is_never_read)
{
	power_up("loose_aip");
	add_by_name("lcd1602", 0x3e);
	sleep_ms(11000);
	delete_by_address(0x3e);
	EXPECT_LT(0, sim("i2c_transfers"));
	EXPECT_EQ(0, sim("i2c_reads"));
	forgive();
}

static void port_does_not_read(METADATA, const char *adapter)
{
	power_up("port_on_aip");
	sim_write("i2c_adapter", "%s", adapter);
	probe();
	unprobe();
	EXPECT_EQ(0, sim("i2c_reads"));
	forgive();
}

CHECKS(a_port_does_not_read_it_either, port_does_not_read, "i2c")
CHECKS(not_even_without_a_quick_write, port_does_not_read, "cp2112")

LCD_TEST(an_mcp23008_may_refuse_a_register_that_it_lacks)
{
	power_up("adafruit_1602");
	fault("i2c-nak 0x20 0xf0 1");
	probe();
	EXPECT_EQ('L', *glass());
	EXPECT_STREQ("", kernel_log(panel.device));
}

PANEL_SHOWS(a_backpack_that_holds_its_lights_pin_low_is_one, "held_pcf", "one\ntwo", "one|two")

TEST_HARNESS_MAIN
