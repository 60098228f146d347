// SPDX-License-Identifier: GPL-2.0
/* Types standard input on the command's terminal */

#include <poll.h>
#include <string.h>
#include <sys/param.h>
#include <termios.h>

#include "session/session.h"

/* Full-screen programs throw away what is typed before they have started. */
#define START_MS	200
/* No event tells of a move to the foreground, or that an end of file was read, so we poll. */
#define SOON_MS		20
#define SELDOM_MS	500
/* Two of these fit in the 4095 bytes that a terminal keeps of a line. */
#define CHUNK		1024

static struct {
	const struct pty *pty;
	bool is_terminal, is_raw, was_saved, has_ended;
	struct termios saved;
	/* A command that reads single keys has been given some, but not yet their end. */
	bool owes_end;
	long long start_at, end_at, end_interval;

	/* The extra byte is for the end-of-file key that hands over a long line. */
	char keys[CHUNK + 1];
	size_t sent, count, line_length;
	/* The signals whose keys were among the last typed */
	sigset_t typed;
} keyboard;

void keyboard_release(void)
{
	if (keyboard.is_raw)
		tcsetattr(STDIN_FILENO, TCSANOW, &keyboard.saved);
	keyboard.is_raw = false;
}

/* Sets the terminal's modes. The caller must see to it that keyboard_release() is called. */
int keyboard_init(const struct pty *pty, long long now)
{
	struct termios modes, outer;

	keyboard.pty = pty;
	keyboard.is_terminal = !tcgetattr(STDIN_FILENO, &outer);
	keyboard.start_at = keyboard.is_terminal ? 0 : now + START_MS;
	keyboard.end_interval = SOON_MS;

	if (tcgetattr(pty->slave, &modes))
		return -errno;
	modes.c_iflag |= IUTF8;
	if (keyboard.is_terminal) {
		modes.c_cc[VERASE] = outer.c_cc[VERASE];
	} else {
		/* Nobody is there to want an echo, or to undo a stray Ctrl-S. */
		modes.c_lflag &= ~ECHO;
		modes.c_iflag &= ~IXON;
	}
	return tcsetattr(pty->slave, TCSANOW, &modes) ? -errno : 0;
}

/* After a stop, the shell may have the terminal, and may have changed its modes. */
void keyboard_continued(void)
{
	keyboard.is_raw = false;
}

void keyboard_command_is_ready(void)
{
	keyboard.start_at = 0;
}

/* A job in the background leaves the terminal to the shell. */
static void take_terminal(void)
{
	pid_t foreground = tcgetpgrp(STDIN_FILENO);
	struct termios raw;

	if (foreground > 0 && foreground != getpgrp())
		return;
	if (!keyboard.was_saved && tcgetattr(STDIN_FILENO, &keyboard.saved))
		return;
	keyboard.was_saved = true;
	raw = keyboard.saved;
	cfmakeraw(&raw);
	raw.c_oflag = keyboard.saved.c_oflag;
	raw.c_cflag = keyboard.saved.c_cflag;
	keyboard.is_raw = !tcsetattr(STDIN_FILENO, TCSANOW, &raw);
}

/* A terminal's end of file lasts for one read, so another is typed whenever it is gone. */
static void type_end(long long now)
{
	struct pollfd unread = { .fd = keyboard.pty->slave, .events = POLLIN };
	struct termios modes;

	keyboard.end_interval = MIN(2 * keyboard.end_interval, SELDOM_MS);
	if (!poll(&unread, 1, 0) && !tcgetattr(unread.fd, &modes) && modes.c_cc[VEOF] &&
	    (modes.c_lflag & ICANON || keyboard.owes_end) &&
	    write(keyboard.pty->master, &modes.c_cc[VEOF], 1) == 1) {
		if (!(modes.c_lflag & ICANON))
			keyboard.owes_end = false;
		keyboard.end_interval = SOON_MS;
	}
	keyboard.end_at = now + keyboard.end_interval;
}

/* Does what is due, and returns the time by which it must be called again. */
long long keyboard_prepare(long long now)
{
	if (now < keyboard.start_at)
		return keyboard.start_at;
	keyboard.start_at = 0;

	if (keyboard.has_ended) {
		if (now >= keyboard.end_at)
			type_end(now);
		return keyboard.end_at;
	}
	if (keyboard.is_terminal && !keyboard.is_raw)
		take_terminal();
	return keyboard.is_terminal && !keyboard.is_raw ? now + SELDOM_MS : NEVER;
}

bool keyboard_has_keys(void)
{
	return keyboard.sent < keyboard.count;
}

bool keyboard_wants_input(void)
{
	return !keyboard.has_ended && !keyboard.start_at && !keyboard_has_keys() &&
	       keyboard.is_raw == keyboard.is_terminal;
}

/* The keys in which xterm and its like differ from the console. Each comes in a read of its own. */
static void translate_key(void)
{
	static const char *const keys[][2] = {
		{ "\033[H", "\033[1~" }, { "\033[F", "\033[4~" }, { "\033[Z", "\033\t" },
		{ "\033OP", "\033[[A" }, { "\033OQ", "\033[[B" }, { "\033OR", "\033[[C" },
		{ "\033OS", "\033[[D" }, { "\033[15~", "\033[[E" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(keys); i++) {
		if (keyboard.count == strlen(keys[i][0]) &&
		    !memcmp(keyboard.keys, keys[i][0], keyboard.count)) {
			keyboard.count = strlen(keys[i][1]);
			memcpy(keyboard.keys, keys[i][1], keyboard.count);
			return;
		}
	}
}

static void note_signals(const struct termios *modes)
{
	static const int keys[][2] = { { VINTR, SIGINT }, { VQUIT, SIGQUIT }, { VSUSP, SIGTSTP } };

	sigemptyset(&keyboard.typed);
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		if (memchr(keyboard.keys, modes->c_cc[keys[i][0]], keyboard.count))
			sigaddset(&keyboard.typed, keys[i][1]);
}

/* Whether the user's terminal would have sent this signal to lcdctl's whole job, were it not raw */
bool keyboard_made_signal(int number)
{
	bool typed = sigismember(&keyboard.typed, number) == 1;

	sigdelset(&keyboard.typed, number);
	return typed && tcgetpgrp(STDIN_FILENO) == getpgrp();
}

/* In the middle of a line, the end-of-file key only hands over what there is. */
static void pass_long_line_on(const struct termios *modes)
{
	for (size_t i = 0; i < keyboard.count; i++) {
		char key = keyboard.keys[i];

		keyboard.line_length = key == '\n' || key == '\r' ? 0 : keyboard.line_length + 1;
	}
	if (keyboard.line_length >= CHUNK && modes->c_lflag & ICANON && modes->c_cc[VEOF]) {
		keyboard.keys[keyboard.count++] = modes->c_cc[VEOF];
		keyboard.line_length = 0;
	}
}

void keyboard_read(void)
{
	ssize_t size = read(STDIN_FILENO, keyboard.keys, CHUNK);
	struct termios modes = {};

	if (size <= 0) {
		keyboard.has_ended = !size || (errno != EAGAIN && errno != EINTR);
		return;
	}
	keyboard.sent = 0;
	keyboard.count = size;
	keyboard.owes_end = true;

	tcgetattr(keyboard.pty->slave, &modes);
	if (keyboard.is_terminal) {
		translate_key();
		note_signals(&modes);
	} else {
		pass_long_line_on(&modes);
	}
}

void keyboard_send(void)
{
	ssize_t size = write(keyboard.pty->master, keyboard.keys + keyboard.sent,
			     keyboard.count - keyboard.sent);

	if (size > 0)
		keyboard.sent += size;
}
