// SPDX-License-Identifier: GPL-2.0
/*
 * Writers, rows, attributes, faults, suspend and unbind, on two CPUs that truly
 * run at once. The clock is the host's, so timing is not judged. The kernel's
 * checkers judge instead, and the panel must work at the end.
 */

#include <poll.h>
#include <sys/file.h>

#include "users.h"

#define ROUNDS			12
#define WRITES_IN_A_ROUND	20
#define SIGNAL_MS		50
/* This only turns a hang into a failure. */
#define PATIENCE_S		300

#define ANY_OF(seed, table) (table)[random_below(seed, ARRAY_SIZE(table))]

#define LONG_ROW "A row of 25°C in Łódź that is too long for any of these panels"

static const char *const settings[][2] = {
	{ "cursor", "both" }, { "cursor", "off" }, { "cursor_position", "1 1" },
	{ "backlight", "0" }, { "backlight", "9" }, { "backlight_color", "ff8000" },
	{ "backlight_timeout_ms", "1000" }, { "backlight_timeout_ms", "0" }, { "contrast", "40" },
	{ "refresh_ms", "100" }, { "refresh_ms", "101" }, { "refresh_ms", "0" },
	{ "marquee_ms", "50" }, { "marquee_ms", "51" }, { "marquee_ms", "0" },
	{ "row0", LONG_ROW }, { "row1", LONG_ROW }, { "display", "0" }, { "display", "1" },
	{ "glyph2", "1 2 3 4 5 6 7 8" }, { "glyph2", "\n" }, { "charset", "a00" },
	{ "charset", "a02" }, { "scroll", "1" }, { "scroll", "0" }, { "wrap", "0" },
	{ "bus_max_hz", "100000" }, { "bus_max_hz", "400000" }, { "shutdown_message", "bye" },
};

static void change_setting(unsigned int *seed)
{
	const char *const *setting = ANY_OF(seed, settings);

	write_setting(setting[0], setting[1]);
}

static void read_from(const char *path)
{
	int fd = open(path, O_RDONLY);
	char content[200];

	if (succeeded(fd < 0) && succeeded(read(fd, content, sizeof(content)) < 0))
		count(&shared->reads);
	close(fd);
}

static void read_everything(unsigned int *seed)
{
	read_from(attribute_path(ANY_OF(seed, settings)[0]));
	read_from(attribute_path("repairs"));
	read_from(TEXTLCD_DEVICE);
	read_from("/dev/textlcd/row1");
}

/* Parent and child use one open file at once, as the commands of a shell do. */
static void share_a_file(unsigned int *seed)
{
	static const char *const paths[] = { TEXTLCD_DEVICE, "/dev/textlcd/row0" };
	static const int modes[] = { O_RDWR, O_RDWR | O_NONBLOCK };
	static const char *const streams[] = {
		"\fone\n", "\xc2", "\260C", "\033[", TEXTLCD_BACKLIGHT_FLASH, TEXTLCD_REINITIALISE,
	};
	int fd = open(ANY_OF(seed, paths), ANY_OF(seed, modes));
	char content[200];
	pid_t child;

	if (!succeeded(fd < 0))
		return;
	child = fork();
	for (int i = 0; i < 3; i++) {
		const char *stream = ANY_OF(seed, streams);

		succeeded(write(fd, stream, strlen(stream)) < 0);
		succeeded(child ? pread(fd, content, sizeof(content), 0) < 0 : fsync(fd) < 0);
		poll(&(struct pollfd){ fd, POLLOUT }, 1, 0);
	}
	if (!child)
		_exit(0);
	close(fd);
	while (waitpid(child, NULL, 0) < 0)
		;
}

/* The buttons are polled for as long as their device is open. */
static void watch_buttons(unsigned int *seed)
{
	int fd = open("/dev/input/event0", O_RDONLY);

	if (succeeded(fd < 0))
		sleep_ms(random_below(seed, 200));
	close(fd);
}

/* Not every board has each fault, and the simulator may be gone. */
static void try_fault(const char *command)
{
	write_file(text("/sys/kernel/debug/hd44780-sim/%s_sim/fault", panel.board), command,
		   strlen(command));
}

static void inject_fault(unsigned int *seed)
{
	static const char *const faults_and_ends[][2] = {
		{ "ddram 0 1 1" }, { "instruction 0 1" }, { "brown-out" }, { "board-brown-out" },
		{ "stray-pulse 3", "stray-pulse 0" }, { "unplug", "replug" },
		{ "disconnect", "reconnect" }, { "i2c-error 2 5", "i2c-error 0 0" },
		{ "analog-error 1", "analog-error 0" }, { "stuck-flag 1", "stuck-flag 0" },
	};
	const char *const *commands = ANY_OF(seed, faults_and_ends);

	try_fault(commands[0]);
	sleep_ms(random_below(seed, 100));
	if (commands[1])
		try_fault(commands[1]);
	sleep_ms(random_below(seed, 300));
}

static void suspend(unsigned int *seed)
{
	suspend_and_resume();
	sleep_ms(random_below(seed, 2000));
}

/*
 * Linux leaks a string if sysfs is told to bind a device that is still being added. So
 * binding the panel waits while the simulator adds its chips, and for nothing else.
 */
static int bind_in_turn(const char *driver, const char *device)
{
	int lock = open("/tmp/bind", O_RDONLY | O_CREAT, 0600), err;

	if (flock(lock, LOCK_EX))
		die("flock: %m");
	err = bind_device(driver, device);
	close(lock);
	return err;
}

/* This takes the I2C adapter away, with every chip on it. */
static void replug_adapter(unsigned int *seed)
{
	sleep_ms(random_below(seed, 2000));
	unbind_device("hd44780-sim", text("%s_sim", panel.board));
	if (bind_in_turn("hd44780-sim", text("%s_sim", panel.board)))
		die("cannot bind the simulator again");
}

static void be_patient(long long since, const char *what)
{
	if (now_ns() - since > PATIENCE_S * 1000000000LL)
		die("gave up waiting for %s; the glass has '%s'", what, glass());
	sleep_ms(20);
}

/* A probe fails if it meets a fault, or if the panel is bound already. */
static void rebind_amid_writes(void)
{
	unsigned int enough = shared->writes + WRITES_IN_A_ROUND;

	unbind_device("textlcd", panel.device);
	for (long long since = now_ns(); shared->writes < enough; be_patient(since, "writes"))
		if (access(TEXTLCD_DEVICE, F_OK))
			bind_in_turn("textlcd", panel.device);
}

static void await_recovery(void)
{
	if (access(TEXTLCD_DEVICE, F_OK))
		probe();
	set_attribute("refresh_ms", "100");
	dismiss_alerts();
	panel.fd = open_lcd(O_WRONLY);
	send("\033cstill\nhere");
	for (long long since = now_ns(); strcmp(glass(), "still|here");)
		be_patient(since, "a repair");
}

static void race(METADATA, const char *board, bool on_i2c)
{
	static void (*const users[])(unsigned int *seed) = {
		write_blocking, write_non_blocking, write_pieces, write_rows,
		write_rows_and_be_killed, share_a_file, change_setting, change_setting,
		read_everything, watch_buttons, write_screens,
	};

	prepare_users();
	shared->faulty = true;
	power_up(board);
	/* Only some boards have a dimmer. */
	bind_device("pwm-backlight", text("%s_light", board));
	probe();

	for (unsigned int i = 0; i < ARRAY_SIZE(users); i++)
		spawn(users[i], i, SIGNAL_MS);
	spawn(inject_fault, 1, 0);
	spawn(suspend, 1, 0);
	if (on_i2c)
		spawn(replug_adapter, 1, 0);
	for (int round = 0; round < ROUNDS; round++)
		rebind_amid_writes();
	stop_users(_metadata);

	EXPECT_LT(ROUNDS, shared->reads);
	EXPECT_LT(ROUNDS, shared->settings);
	await_recovery();
	unprobe();
	forgive();
}

CHECKS(on_readable_gpios, race, "readable_4", false)
CHECKS(with_a_supply_a_contrast_and_a_dimmer, race, "full", false)
CHECKS(on_a_backpack_behind_a_port, race, "port", true)
CHECKS(on_a_plate_with_buttons, race, "adafruit_plate", true)
CHECKS(on_a_module_with_a_light_chip, race, "grove_rgb", true)

TEST_HARNESS_MAIN
