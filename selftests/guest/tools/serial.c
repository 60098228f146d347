// SPDX-License-Identifier: GPL-2.0
/* lcdctl serial, byte by byte. peers/serial_clients.c has the real clients. */

#include <poll.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <termios.h>

#include "serial.h"

#define SERIAL		"lcdctl serial " LINK
#define CLEAR		"\xfeX"
#define AT(place)	"\xfeG" place
#define HOME		AT("\1\1")
#define TWICE(bytes)	bytes "" bytes
#define GLYPH(slot, row) "\xfeN" slot TWICE(TWICE(TWICE(row)))
#define CONTRAST(level)	"\xfeP" level
#define BRIGHTNESS(level) "\xfe\x99" level
#define ASK_TYPE	"\xfe\x37"

/* Longer than any frame takes, in the guest's time */
#define SETTLE_MS	400

#define tell(literal)	do { type(port, literal); sleep_ms(SETTLE_MS); } while (0)

static pid_t bridge;
static int port;

static void reopen(void)
{
	if (port)
		close(port);
	port = open(LINK, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (port < 0)
		die(LINK ": %m");
}

static void connect_by(const char *command)
{
	bridge = start_bridge(command);
	reopen();
}

static void connect_to(const char *board)
{
	attach(board);
	connect_by(SERIAL);
}

static const char *replies(void)
{
	char *digits = new_string();
	unsigned char byte;

	while (poll(&(struct pollfd){ port, POLLIN }, 1, 0) > 0 && read(port, &byte, 1) == 1)
		sprintf(digits + strlen(digits), "%02x", byte);
	return digits;
}

static void end(METADATA)
{
	EXPECT_EQ(0, stop(bridge));
	EXPECT_STREQ("", read_file(ERRORS));
	EXPECT_STREQ("", shell("ls -A /run/textlcd"));
}

static void shows(METADATA, const char *board, const char *bytes, size_t size, const char *rows)
{
	connect_to(board);
	send_bytes(port, bytes, size);
	sleep_ms(SETTLE_MS);
	EXPECT_GLASS(rows);
	end(_metadata);
}

#define CLIENT_SHOWS(name, board, bytes, rows) \
	CHECKS(name, shows, board, bytes, sizeof(bytes) - 1, rows)

CLIENT_SHOWS(text_off_the_screen_is_dropped, "a00",
	     AT("\x0f\1") "abcd" AT("\x11\2") "e" AT("\1\3") "f", "              ab")
CLIENT_SHOWS(a_clients_controls_are_blank_cells, "a00",
	     CLEAR HOME "a\b\t\n\f\rb\033[2J\033[L-", "a     b [2J [L-")
CLIENT_SHOWS(lcd4linux_clears_by_form_feed, "a00", "\f" HOME "greeting\f" AT("\2\2") "x", "| x")
CLIENT_SHOWS(outputs_come_with_or_without_a_number, "a00",
	     "a\xfeV\xfeKb\xfeW\1c\xfeV\10d\xfeWe", "abcde")
CLIENT_SHOWS(a_stray_prefix_does_not_take_the_next_command, "a00", "a\xfe" AT("\1\2") "b", "a|b")
CLIENT_SHOWS(arrows_blocks_and_latin1_take_a_cell_each, "a00",
	     "\x7e\x7f\xff\xe4\xb0\xad\x85\xc3.", "\\x7e\\x7f\\xff\\xe1\\xdf ?\\x00.")
CLIENT_SHOWS(an_unknown_rom_gets_ascii_for_latin1, "p16x2_4",
	     "\x7e\x7f\xff-caf\xe9", "\\x7e\\x7f\\xff-cafe")

LCD_TEST(the_arguments_of_other_commands_are_skipped)
{
	static const struct {
		const char *codes;
		int count;
	} skipped[] = {
		{ "\x43\x44\x52\x54\x48\x4c\x4d\x51\x53\x41\x4f\x45\x60\x3b\x68\x73\x76\x6d", 0 },
		{ "\x6e\xd2\x26\x01", 0 },
		{ "\x33\x39\x55\x7e\x91\x98\x93\xa0\xc4\xc5\xc1", 1 },
		{ "\x23\x3d\x3a\xa4\xc3\xc0\x34\xd1", 2 }, { "\x6f\xcb\xca\xd0", 3 },
		{ "\x7c\xfd", 4 }, { "\xc2", 9 }, { "\x40", 32 }, { "\xd5", 50 },
	};

	connect_to("a00");
	for (size_t i = 0; i < ARRAY_SIZE(skipped); i++) {
		for (const char *code = skipped[i].codes; *code; code++) {
			dprintf(port, CLEAR "<\xfe%c%.*s%02x>", *code, skipped[i].count,
				text("%050d", 0), (unsigned char)*code);
			sleep_ms(100);
			EXPECT_GLASS(text("<%02x>", (unsigned char)*code));
		}
	}
	end(_metadata);
}

LCD_TEST(rom_codes_are_never_read_as_utf8)
{
	attach("a00");
	connect_by("lcdctl serial --charset=rom " LINK);
	tell("\xc3\xa4\xe4" AT("\x10\2") "\xe2");
	EXPECT_GLASS("\\xc3\\xa4\\xe4|               \\xe2");
	end(_metadata);
}

LCD_TEST(utf8_moves_the_rest_of_a_row_and_the_cursor_left)
{
	attach("a00");
	connect_by("lcdctl serial --charset=utf-8 " LINK);
	/* The second row begins and ends in the middle of a character. */
	tell("ä° a\u0308\xff!" AT("\1\2") "\xa4ガス\xc2\x9bvwxyz\xe2\x82"
	     "\xfeJ" AT("\6\1"));
	EXPECT_GLASS("\\xe1\\xdf \\xe1\\xff!|\\xb6\\xde\\xbd?vwxyz");
	EXPECT_STREQ("underline 3 0", cursor());
	end(_metadata);
}

LCD_TEST(the_full_block_is_a_letter_only_in_a_word)
{
	attach("a00");
	connect_by("lcdctl serial --charset=cp1251 " LINK);
	tell("\xff\xff \xf1\xe8\xed\xff\xff \xff" AT("\1\2") "\xff\xec\xe0 \xc7\xff\xff\xff");
	EXPECT_STREQ("██ синяя █", attribute("row0"));
	EXPECT_STREQ("яма З███", attribute("row1"));
	end(_metadata);
}

LCD_TEST(a_charset_that_is_set_later_counts)
{
	connect_to("p16x2_4");
	set_attribute("charset", "a00");
	tell("\xe4");
	EXPECT_GLASS("\\xe1");
	end(_metadata);
}

LCD_TEST(the_last_cell_does_not_scroll)
{
	connect_to("a00");
	set_attribute("wrap", "1");
	set_attribute("scroll", "1");
	tell("\xfe\x43\xfeQ" HOME "top" AT("\x10\2") "z");
	EXPECT_GLASS("top|               z");
	end(_metadata);
}

LCD_TEST(a_glyph_changes_in_place)
{
	connect_to("a00");
	tell(GLYPH("\0", "\x0a") HOME "\0");
	EXPECT_STREQ("0a0a0a0a0a0a0a0a", cell(0, 0));
	reset_counters();
	tell(GLYPH("\0", "\xfe") GLYPH("\x08", "\1"));
	EXPECT_STREQ("1e1e1e1e1e1e1e1e", cell(0, 0));
	EXPECT_EQ(0, sim("ddram_writes"));
	end(_metadata);
}

LCD_TEST(accents_get_the_slots_that_no_cell_shows)
{
	connect_to("a00");
	for (int slot = 0; slot < TEXTLCD_GLYPHS; slot++)
		dprintf(port, GLYPH("%c", "\x11") "%c", slot, slot);
	tell("\xe9");
	EXPECT_STREQ("65", cell(8, 0));
	tell(CLEAR "\xe9");
	EXPECT_EQ(16, strlen(cell(0, 0)));
	tell("\5");
	EXPECT_STREQ("1111111111111111", cell(1, 0));
	end(_metadata);
}

LCD_TEST(a_frame_that_comes_byte_by_byte_is_shown_whole)
{
	static const char frame[] = CLEAR GLYPH("\1", "\1") GLYPH("\1", "\4") HOME "same \1 2";

	connect_to("a00");
	tell(GLYPH("\1", "\4") HOME "same \1 1");
	reset_counters();
	for (size_t i = 0; i < sizeof(frame) - 1; i++) {
		send_bytes(port, frame + i, 1);
		sleep_ms(2);
	}
	sleep_ms(SETTLE_MS);
	EXPECT_GLASS("same \\x01 2");
	EXPECT_EQ(1, sim("cell_changes"));
	EXPECT_EQ(0, sim("cgram_writes"));
	end(_metadata);
}

LCD_TEST(a_client_that_never_pauses_is_shown)
{
	connect_to("a00");
	for (int i = 0; i < 200; i++) {
		type(port, HOME "busy");
		sleep_ms(3);
	}
	EXPECT_GLASS("busy");
	end(_metadata);
}

#define STILL BRIGHTNESS("\xff") "\xfeV" GLYPH("\0", "\1") "\xfeK" HOME GLYPH("\0", "\2")

LCD_TEST(a_still_screen_sends_nothing_and_lets_the_light_time_out)
{
	connect_to("a00");
	set_attribute("refresh_ms", "0");
	set_attribute("backlight_timeout_ms", "1000");
	tell(STILL HOME "still \0");
	reset_counters();
	for (int i = 0; i < 4; i++)
		tell(STILL);
	EXPECT_EQ(0, sim("pulses"));
	EXPECT_EQ(0, sim("light"));
	EXPECT_EQ(1, sim("light_changes"));
	end(_metadata);
}

LCD_TEST(the_cursor_stays_where_it_was_put_before_the_text)
{
	connect_to("a00");
	tell("\xfeJ" AT("\4\2") HOME "drawn");
	EXPECT_STREQ("underline 3 1", cursor());
	tell(HOME "typed");
	EXPECT_STREQ("underline 5 0", cursor());
	tell("\xfeK");
	EXPECT_STREQ("", cursor());
	end(_metadata);
}

#define EXPECT_AFTER(bytes, name, value) do {		\
	tell(bytes);					\
	EXPECT_STREQ(value, attribute(name));		\
} while (0)

LCD_TEST(the_light_switches_and_dims)
{
	attach_with_dimmer("dimmed");
	set_attribute("backlight", "70");
	connect_by(SERIAL);
	EXPECT_AFTER("\xfe\x46", "backlight", "0");
	EXPECT_AFTER("\xfe\x42\1", "backlight", "70");
	EXPECT_AFTER(BRIGHTNESS("\x80"), "backlight", "50");
	EXPECT_AFTER(BRIGHTNESS("\0"), "backlight", "0");
	EXPECT_AFTER(BRIGHTNESS("\xff"), "backlight", "100");
	EXPECT_AFTER("\xfeY\0", "backlight", "0");
	EXPECT_AFTER("\xfeY\3", "backlight", "100");
	EXPECT_AFTER(BRIGHTNESS("\1"), "backlight", "1");
	end(_metadata);
}

LCD_TEST(the_default_contrast_is_the_one_that_the_panel_was_given)
{
	attach("pwm");
	set_attribute("contrast", "80");
	connect_by(SERIAL);
	EXPECT_AFTER(CONTRAST("\x7a"), "contrast", "80");
	EXPECT_AFTER(CONTRAST("\x3d"), "contrast", "40");
	EXPECT_AFTER(CONTRAST("\xff"), "contrast", "100");
	EXPECT_AFTER(CONTRAST("\x7a"), "contrast", "80");
	EXPECT_AFTER(CONTRAST("\0"), "contrast", "0");
	set_attribute("contrast", "30");
	EXPECT_AFTER(CONTRAST("\x7a"), "contrast", "30");
	EXPECT_AFTER(CONTRAST("\xff"), "contrast", "100");
	end(_metadata);
	EXPECT_STREQ("30", attribute("contrast"));
}

CLIENT_SHOWS(a_panel_without_the_hardware_ignores_levels, "a00",
	     CONTRAST("\1") BRIGHTNESS("\1") "a", "a")

LCD_TEST(each_size_has_its_model)
{
	static const char *const cases[][2] = {
		{ "p16x2_4", "34" }, { "p20x4_4", "09" }, { "p40x4_4", "0a" }, { "p20x2_4", "08" },
		{ "p40x2_4", "33" }, { "p16x4_4", "04" }, { "p8x2_4", "01" }, { "p24x2_4", "ff" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		detach_all();
		connect_to(cases[i][0]);
		tell(ASK_TYPE "\xfe\x36\xfe\x35\xfe\x26");
		EXPECT_STREQ(text("%s10000000", cases[i][1]), replies());
		EXPECT_GLASS("");
		end(_metadata);
	}
}

LCD_TEST(a_new_client_inherits_no_reply_and_may_clear_by_form_feed)
{
	connect_to("a00");
	tell("\xfe\x36" CLEAR HOME "goodbye");
	reopen();
	tell("\f" ASK_TYPE);
	EXPECT_STREQ("34", replies());
	EXPECT_GLASS("");
	end(_metadata);
}

LCD_TEST(a_new_client_inherits_no_half_command)
{
	static const char *const halves[] = { "\xfe", "\xfeG\1", "\xfeN\1\2\3", "\xfe\x40" };

	connect_to("a00");
	for (size_t i = 0; i < ARRAY_SIZE(halves); i++) {
		dprintf(port, CLEAR "old text%s", halves[i]);
		sleep_ms(SETTLE_MS);
		reopen();
		tell("hello");
		EXPECT_GLASS("old texthello");
	}
	end(_metadata);
}

LCD_TEST(a_new_client_inherits_no_lock_and_no_stop)
{
	int exclusive;

	connect_to("a00");
	ASSERT_EQ(0, ioctl(port, TIOCEXCL));
	ASSERT_EQ(0, ioctl(port, TCXONC, TCOOFF));
	sleep_ms(SETTLE_MS);
	EXPECT_EQ(0, ioctl(port, TIOCGEXCL, &exclusive));
	EXPECT_EQ(1, exclusive);

	reopen();
	sleep_ms(SETTLE_MS);
	EXPECT_EQ(0, ioctl(port, TIOCGEXCL, &exclusive));
	EXPECT_EQ(0, exclusive);
	fcntl(port, F_SETFL, O_NONBLOCK);
	EXPECT_EQ(5, write(port, "hello", 5));
	EXPECT_EQ(0, stop(bridge));
	EXPECT_GLASS("hello");
}

LCD_TEST(what_a_client_leaves_unread_is_obeyed_whole)
{
	connect_to("a00");
	sleep_ms(SETTLE_MS);
	kill(bridge, SIGSTOP);
	/* Three reads, of which the first two end within a command */
	for (int i = 0; i < 900; i++)
		type(port, GLYPH("\1", "x"));
	reopen();
	kill(bridge, SIGCONT);
	tell("end");
	EXPECT_GLASS("end");
	end(_metadata);
}

LCD_TEST(a_client_that_never_reads_is_not_held_up)
{
	static char queries[100000];

	connect_to("a00");
	for (size_t i = 0; i < sizeof(queries); i++)
		queries[i] = "\xfe\x35"[i % 2];
	send_bytes(port, queries, sizeof(queries));
	tell("alive");
	EXPECT_GLASS("alive");
	end(_metadata);
}

LCD_TEST(what_came_just_before_the_end_stays)
{
	connect_to("a00");
	type(port, "goodbye");
	end(_metadata);
	EXPECT_GLASS("goodbye");
}

LCD_TEST(it_outlasts_an_unplugged_panel)
{
	connect_to("pcf");
	fault("disconnect");
	tell(BRIGHTNESS("\xff") "meanwhile");
	fault("reconnect");
	AWAIT_GLASS("meanwhile");
	end(_metadata);
	forgive();
}

LCD_TEST(it_ends_when_the_driver_is_unbound)
{
	connect_to("a00");
	sleep_ms(SETTLE_MS);
	unprobe();
	EXPECT_EQ(W_EXITCODE(1, 0), status_of(bridge));
	EXPECT_STREQ("lcdctl: /dev/lcd has gone", read_file(ERRORS));
	EXPECT_STREQ("", shell("ls -A /run/textlcd"));
}

LCD_TEST(the_port_is_for_the_panels_group)
{
	attach("a00");
	shell("chgrp 900 /dev/lcd; chmod 666 /dev/lcd");
	connect_by(SERIAL);
	EXPECT_STREQ("900 660", shell("stat -L -c '%%g %%a' " LINK));
	EXPECT_CONTAINS("Permission denied", shell(AS_NOBODY("echo >" LINK)));
	end(_metadata);
}

LCD_TEST(only_a_stale_link_is_replaced)
{
	attach("a00");
	EXPECT_CONTAINS("exists already", shell("echo mine >/tmp/file; lcdctl serial /tmp/file"));
	EXPECT_CONTAINS("exists already", shell("ln -s file /tmp/link; lcdctl serial /tmp/link"));
	EXPECT_STREQ("mine", read_file("/tmp/link"));
	EXPECT_CONTAINS("cannot make /absent/link", shell("lcdctl serial /absent/link"));
	EXPECT_STREQ("5", shell("for set in moon '' utf-16 shift_jis ibm037; do %s; done | %s",
				SERIAL " --charset=$set 2>&1", "grep -c 'must be utf-8'"));
	shell(SERIAL " --charset=moon");
	EXPECT_EQ(2, shell_status);

	connect_by(SERIAL);
	EXPECT_CONTAINS("is in use", shell(SERIAL));
	EXPECT_EQ(1, shell_status);
	kill(bridge, SIGKILL);
	status_of(bridge);
	close(port);

	/* A new terminal takes the number that the link names. */
	sleep_ms(SETTLE_MS);
	ASSERT_LE(0, open("/dev/ptmx", O_RDWR | O_NOCTTY | O_CLOEXEC));
	ASSERT_TRUE(exists(LINK));
	bridge = start("exec " SERIAL " 2>" ERRORS);
	sleep_ms(SETTLE_MS);
	shell("printf again >" LINK);
	AWAIT_GLASS("again");
	end(_metadata);
}

/* After a reboot of a machine that has no clock, the terminal may seem older than the link. */
LCD_TEST(times_do_not_tell_whether_a_link_is_stale)
{
	attach("a00");
	connect_by(SERIAL);
	sleep_ms(SETTLE_MS);
	EXPECT_CONTAINS("is in use", shell("chmod 600 " LINK "; timeout 2 " SERIAL));
	kill(bridge, SIGKILL);
	status_of(bridge);
	close(port);

	ASSERT_LE(0, open("/dev/ptmx", O_RDWR | O_NOCTTY | O_CLOEXEC));
	sleep_ms(SETTLE_MS);
	shell("ln -sf $(readlink " LINK ") " LINK);
	ASSERT_TRUE(exists(LINK));
	bridge = start("exec " SERIAL " 2>" ERRORS);
	sleep_ms(SETTLE_MS);
	end(_metadata);
}

LCD_TEST(systemd_is_told_once_the_link_exists)
{
	struct sockaddr_un address = { AF_UNIX, "/tmp/notify" };
	int listener = socket(AF_UNIX, SOCK_DGRAM, 0);
	char message[32] = "";

	attach("a00");
	ASSERT_EQ(0, bind(listener, (struct sockaddr *)&address, sizeof(address)));
	setenv("NOTIFY_SOCKET", address.sun_path, 1);
	shell("lcdctl serial /absent/link; mkdir -p /run/textlcd");
	EXPECT_EQ(-1, recv(listener, message, sizeof(message) - 1, MSG_DONTWAIT));

	bridge = start("exec " SERIAL " 2>" ERRORS);
	AWAIT(*message || recv(listener, message, sizeof(message) - 1, MSG_DONTWAIT) > 0);
	EXPECT_STREQ("READY=1", message);
	EXPECT_TRUE(exists(LINK));
	end(_metadata);
}

TEST_HARNESS_MAIN
