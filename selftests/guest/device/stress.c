// SPDX-License-Identifier: GPL-2.0
/* Everything at once, for the debug kernel's checkers to watch */

#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/time.h>

#include "lib/harness.h"

#define BOARD	"readable_4"
#define ROUNDS	40

static struct {
	bool finished, paused;
	unsigned int writes, reads, settings, refusals;
} *shared;

static void count(unsigned int *counter)
{
	__atomic_add_fetch(counter, 1, __ATOMIC_RELAXED);
}

/* The panel may go at any moment, and no other error is allowed. */
static bool succeeded(bool failed)
{
	if (failed && errno != ENODEV && errno != ENOENT && errno != ENXIO && errno != EINTR)
		die("%m");
	if (failed)
		count(&shared->refusals);
	return !failed;
}

static void write_frames(int flags, unsigned int *seed)
{
	int fd = open(TEXTLCD_DEVICE, O_WRONLY | flags);

	for (int i = 0; succeeded(fd < 0) && i < 3; i++) {
		const char *frame = frame_of('a' + random_below(seed, 26));

		if (succeeded(write(fd, frame, strlen(frame)) < 0))
			count(&shared->writes);
		usleep(random_below(seed, 5000));
	}
	close(fd);
}

static void write_blocking(unsigned int *seed)
{
	write_frames(0, seed);
}

static void write_non_blocking(unsigned int *seed)
{
	write_frames(O_NONBLOCK, seed);
}

/* Whatever comes next finds a line unfinished, or a row that is owed its blank. */
static void write_rows(unsigned int *seed)
{
	int fd = open("/dev/textlcd/row1", O_WRONLY | O_TRUNC);

	for (int i = 0; succeeded(fd < 0) && i < 3; i++) {
		if (succeeded(write(fd, "end\nhalf \xe2\x86", random_below(seed, 12)) < 0))
			count(&shared->writes);
		usleep(random_below(seed, 30000));
	}
	close(fd);
}

static void write_rows_and_be_killed(unsigned int *seed)
{
	pid_t writer = fork();

	if (!writer) {
		write_rows(seed);
		_exit(0);
	}
	usleep(random_below(seed, 30000));
	kill(writer, SIGKILL);
	while (waitpid(writer, NULL, 0) < 0)
		;
}

static void write_pieces(unsigned int *seed)
{
	int fd = open(TEXTLCD_DEVICE, O_WRONLY);

	if (succeeded(fd < 0) && succeeded(write(fd, "\ftop\n", 5) < 0))
		usleep(random_below(seed, 30000));
	close(fd);
}

static void read_screen(unsigned int *seed)
{
	int fd = open(TEXTLCD_DEVICE, O_RDONLY);
	char screen[100] = {};

	usleep(random_below(seed, 5000));
	if (succeeded(fd < 0) && succeeded(read(fd, screen, sizeof(screen) - 1) < 0)) {
		if (*screen != 'L' && strspn(screen, text("%c\n", *screen)) != 84)
			die("torn: %s", screen);
		count(&shared->reads);
	}
	close(fd);
}

static void change_setting(unsigned int *seed)
{
	static const char *const settings[][2] = {
		{ "cursor", "both" }, { "cursor", "off" }, { "backlight", "0" }, { "backlight",
		"9" },
		{ "refresh_ms", "100" }, { "refresh_ms", "0" }, { "glyph2", "1 2 3 4 5 6 7 8" },
		{ "glyph2", "\n" }, { "charset", "a02" }, { "shutdown_message", "bye" },
	};
	const char *const *setting = settings[random_below(seed, ARRAY_SIZE(settings))];
	int fd = open(attribute_path(setting[0]), O_WRONLY);

	if (succeeded(fd < 0) && succeeded(write(fd, setting[1], strlen(setting[1])) < 0))
		count(&shared->settings);
	close(fd);
}

static void ignore(int number)
{
}

static void spawn(void (*work)(unsigned int *seed), unsigned int seed)
{
	struct itimerval often = { { 0, 7000 }, { 0, 7000 } };

	if (fork())
		return;
	prctl(PR_SET_PDEATHSIG, SIGKILL);
	sigaction(SIGALRM, &(struct sigaction){ .sa_handler = ignore }, NULL);
	setitimer(ITIMER_REAL, &often, NULL);
	while (!__atomic_load_n(&shared->finished, __ATOMIC_RELAXED)) {
		if (!__atomic_load_n(&shared->paused, __ATOMIC_RELAXED))
			work(&seed);
		sleep_ms(random_below(&seed, 40));
	}
	_exit(0);
}

/* Unloading is refused while a file is open, so in the end the users must give way. */
static void reload_module(void)
{
	for (int tries = 0; shell("rmmod textlcd"), shell_status; tries++) {
		if (tries == 100)
			die("the module is never free");
		shared->paused = tries > 1;
		sleep_ms(100);
	}
	shared->paused = false;
	if (*shell("insmod /modules/textlcd.ko"))
		die("cannot load the module again");
}

static void begin(void)
{
	shared = mmap(NULL, sizeof(*shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
	power_up(BOARD);
	probe();
}

static void disturb_users(METADATA)
{
	unsigned int seed = 1;
	int status;

	for (int round = 0; round < ROUNDS; round++) {
		sleep_ms(20 + random_below(&seed, 100));
		if (round % 4 == 0) {
			suspend_and_resume();
			continue;
		}
		if (round % 8 == 1)
			reload_module();
		else
			unprobe();
		probe();
	}

	shared->finished = true;
	while (wait(&status) > 0)
		EXPECT_EQ(0, status);
	EXPECT_LT(ROUNDS, shared->writes);
	EXPECT_LT(ROUNDS / 2, shared->refusals);

	set_attribute("refresh_ms", "0");
	panel.fd = open_lcd(O_WRONLY);
	sendf("%s", frame_of('z'));
	EXPECT_STREQ(frame_of('z') + strlen(TEXTLCD_HOME), sim_read("glass"));
}

LCD_TEST(users_against_unbind_suspend_signals_and_unload)
{
	begin();
	spawn(write_blocking, 1);
	spawn(write_blocking, 2);
	spawn(write_non_blocking, 3);
	spawn(read_screen, 4);
	spawn(change_setting, 5);
	disturb_users(_metadata);
	EXPECT_LT(ROUNDS / 2, shared->reads);
	EXPECT_LT(ROUNDS / 2, shared->settings);
}

LCD_TEST(half_written_rows_and_frames_against_the_same)
{
	begin();
	spawn(write_rows, 1);
	spawn(write_rows_and_be_killed, 2);
	spawn(write_pieces, 3);
	disturb_users(_metadata);
}

LCD_TEST(an_overlay_comes_and_goes_under_an_open_file)
{
	for (int round = 0; round < 3; round++) {
		ASSERT_STREQ("", shell("insmod /modules/overlay-loader.ko"));
		attach("overlaid");
		send("here" TEXTLCD_BACKLIGHT_FLASH);
		EXPECT_GLASS("here");
		EXPECT_STREQ("", all_violations());

		ASSERT_STREQ("", shell("rmmod overlay_loader"));
		EXPECT_NE(0, access("/sys/bus/platform/devices/overlaid", F_OK));
		EXPECT_EQ(-1, write(panel.fd, "x", 1));
		EXPECT_EQ(ENODEV, errno);
		sleep_ms(5000);
		close(panel.fd);
	}
	EXPECT_STREQ("", shell("dmesg | grep 'OF: ERROR'"));
}

TEST_HARNESS_MAIN
