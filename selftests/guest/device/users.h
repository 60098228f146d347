/* SPDX-License-Identifier: GPL-2.0 */
/* Processes that go on using /dev/lcd and its rows, whatever becomes of the panel */
#ifndef USERS_H
#define USERS_H

#include <signal.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/time.h>

#include "lib/harness.h"

static struct {
	bool finished, paused, faulty;
	unsigned int writes, reads, settings, refusals;
} *shared;

static void count(unsigned int *counter)
{
	__atomic_add_fetch(counter, 1, __ATOMIC_RELAXED);
}

/* The panel may go at any moment, or fail if there are faults. No other error is allowed. */
static bool succeeded(bool failed)
{
	if (failed && errno != ENODEV && errno != ENOENT && errno != ENXIO && errno != EINTR &&
	    !(errno == EIO && shared->faulty))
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

/* Whatever comes next finds alerts open and closed, short and long, above an idle screen. */
static void write_screens(unsigned int *seed)
{
	static const char *const streams[] = {
		"Doorbell\n", "\f", "\033[Lt0;menu", "\ftop\n",
		"A row that is longer than any panel, and so has to move\n",
	};
	const char *stream = streams[random_below(seed, ARRAY_SIZE(streams))];
	int fd = open(text("/dev/textlcd/lcd-%s", random_below(seed, 3) ? "alert" : "idle"),
		      O_WRONLY);

	if (succeeded(fd < 0) && succeeded(write(fd, stream, strlen(stream)) < 0)) {
		count(&shared->writes);
		usleep(random_below(seed, 30000));
	}
	close(fd);
}

static void dismiss_alerts(void)
{
	write_file("/dev/textlcd/lcd-alert", "\f", 1);
}

static void write_setting(const char *name, const char *value)
{
	int fd = open(attribute_path(name), O_WRONLY);

	if (succeeded(fd < 0) && succeeded(write(fd, value, strlen(value)) < 0))
		count(&shared->settings);
	close(fd);
}

static void prepare_users(void)
{
	shared = mmap(NULL, sizeof(*shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANON, -1, 0);
}

static void ignore(int number)
{
}

/* Repeats @work in a new process, which gets a signal every @signal_ms unless that is 0. */
static void spawn(void (*work)(unsigned int *seed), unsigned int seed, int signal_ms)
{
	struct itimerval often = { { 0, signal_ms * 1000 }, { 0, signal_ms * 1000 } };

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

static void stop_users(METADATA)
{
	int status;

	shared->finished = true;
	while (wait(&status) > 0)
		EXPECT_EQ(0, status);
}

#endif
