// SPDX-License-Identifier: GPL-2.0
/*
 * Runs textlcd and mainline's hd44780 in one guest, and prints raw figures for
 * bench.py. A wrong picture or a violation ends the run.
 */

#include <fcntl.h>
#include <limits.h>
#include <linux/perf_event.h>
#include <linux/textlcd.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <unistd.h>

#include "lib/device.h"
#include "lib/panel.h"
#include "lib/sim.h"
#include "lib/system.h"

#define WARM_UP	2
#define FRAMES	10

static int instruction_counter;

/* One instruction is one nanosecond, and an idle CPU runs none. */
static long long cpu_ns(void)
{
	long long count;

	if (read(instruction_counter, &count, sizeof(count)) != sizeof(count))
		die("reading the instruction counter: %m");
	return count;
}

static void count_instructions(void)
{
	struct perf_event_attr event = {
		.size = sizeof(event),
		.type = PERF_TYPE_HARDWARE,
		.config = PERF_COUNT_HW_INSTRUCTIONS,
	};

	instruction_counter = syscall(SYS_perf_event_open, &event, -1, 0, -1, 0);
	if (instruction_counter < 0)
		die("perf_event_open: %m");
}

static long long shown_at(long long returned)
{
	long long ready = sim("busy_until0");

	return ready > returned ? ready : returned;
}

static bool built_in(const char *board)
{
	return strstr(board, "aip") || !strcmp(board, "st7032");
}

/* Returns the time from the start of the probe until the first text shows. */
static long long start(const char *driver, const char *board)
{
	long long began, took;

	detach_all();
	power_up(board);
	if (!built_in(board))
		sim_write("profile", "splc780d1");
	sim_write("corner", "typical");
	/* Mainline does not wait long enough for a panel that has just got power. */
	sleep_ms(100);

	began = now_ns();
	if (bind_device(driver, panel.device))
		die("cannot bind %s", driver);
	took = shown_at(now_ns()) - began;
	if (strncmp(glass(), "Linux-", 6))
		die("%s shows no banner", driver);

	strcpy(panel.name, "lcd");
	panel.fd = open_lcd(O_WRONLY);
	/* Its init sequence is out of order too, which is not what is measured here. */
	sleep_ms(20);
	forgive();
	return took;
}

static const char *full_frame(int number)
{
	char rows[4 * 21];

	for (int i = 0; i < 4 * 21; i++)
		rows[i] = i % 21 == 20 ? '\n' : 'A' + (i * 7 + number) % 26;
	return text("%.83s", rows);
}

static const char *full_16x2(int number)
{
	const char *rows = full_frame(number);

	return text("%.16s\n%.16s", rows, rows + 21);
}

/* The clock, the load and a counter each change in about one cell. */
static const char *status_page(int number)
{
	return text("Time        12:%02d:%02d\nLoad            0.%02d\n%s\nPackets %12d",
		    number / 60, number % 60, 10 + number * 3 % 10, "Disk     41% of 32 G",
		    1000 + number);
}

static void measure(const char *driver, const char *board, const char *workload,
		    const char *prefix, const char *(*page)(int number))
{
	long long wall = 0, cpu = 0;

	start(driver, board);
	if (!strcmp(driver, "textlcd"))
		set_attribute("refresh_ms", "0");
	if (!strncmp(board, "unstated", 8))
		set_attribute("bus_max_hz", "100000");

	for (int i = -WARM_UP; i < FRAMES; i++) {
		const char *rows = page(i + WARM_UP), *stream = text("%s%s", prefix, rows);
		long long cpu_before, began, returned;

		sleep_ms(20);
		if (!i) {
			reset_counters();
			wall = 0;
			cpu = 0;
		}
		cpu_before = cpu_ns();
		began = now_ns();
		send_bytes(panel.fd, stream, strlen(stream));
		returned = now_ns();
		cpu += cpu_ns() - cpu_before;
		wall += shown_at(returned) - began;
		if (strcmp(rows, sim_read("glass")))
			die("%s shows the wrong picture: %s", driver, glass());
	}

	printf("frame %s %s %s %d %lld %lld %lld %lld %lld\n", workload, board, driver, FRAMES,
	       wall,
	       cpu, sim("instructions") + sim("ddram_writes"),
	       sim("gpio_calls") + sim("i2c_transfers"), sim("cell_changes"));
	reset_counters();
}

static void compare(const char *board, const char *workload, const char *prefix,
		    const char *(*page)(int number))
{
	measure("hd44780", board, workload, prefix, page);
	measure("textlcd", board, workload, prefix, page);
}

static long long cpu_in_100_s(void)
{
	long long before = cpu_ns();

	sleep_ms(100000);
	return cpu_ns() - before;
}

/* Nothing but an interrupt wakes the guest's CPU. */
static long long interrupts(void)
{
	return atoll(strstr(read_file("/proc/stat"), "intr ") + strlen("intr "));
}

/* The most that a repair has to do: a full screen that shows all eight glyphs */
static void measure_idle(const char *board)
{
	long long cpu, wake_ups;

	start("textlcd", board);
	sendf("%s" TEXTLCD_HOME, full_frame(0));
	for (int i = 0; i < TEXTLCD_GLYPHS; i++)
		sendf(TEXTLCD_GLYPH_FMT, i, "0102030405060708");
	send(TEXTLCD_HOME "\0\1\2\3\4\5\6\7");

	set_attribute("refresh_ms", "0");
	wake_ups = interrupts();
	cpu = -cpu_in_100_s();
	wake_ups -= 2 * interrupts();
	set_attribute("refresh_ms", "10000");
	cpu += cpu_in_100_s();
	printf("idle %s %lld %lld\n", board, cpu, wake_ups + interrupts());
	reset_counters();
}

/* Changes one cell at odd times, and prints how much longer than the quickest each write took. */
static void measure_waiting(const char *board)
{
	long long took[1500], least = LLONG_MAX;
	unsigned int seed = 1;

	start("textlcd", board);
	sendf("%s", full_frame(0));
	set_attribute("refresh_ms", "2000");
	for (size_t i = 0; i < sizeof(took) / sizeof(*took); i++) {
		const char *stream = text("\033[1;5H%zu", i % 2);

		usleep(20000 + random_below(&seed, 60000));
		took[i] = -now_ns();
		send_bytes(panel.fd, stream, strlen(stream));
		took[i] += now_ns();
		least = took[i] < least ? took[i] : least;
	}

	printf("waiting %s", board);
	for (size_t i = 0; i < sizeof(took) / sizeof(*took); i++)
		if (took[i] - least > 200000)
			printf(" %lld", took[i] - least);
	printf("\n");
	reset_counters();
}

static void measure_producer(void)
{
	long long longest = 0, began;

	start("textlcd", "p20x4_4");
	fcntl(panel.fd, F_SETFL, O_NONBLOCK);
	for (int i = 0; i < 1000; i++) {
		const char *stream = text(TEXTLCD_HOME "%s", full_frame(i));

		usleep(1000);
		began = now_ns();
		send_bytes(panel.fd, stream, strlen(stream));
		if (now_ns() - began > longest)
			longest = now_ns() - began;
	}
	if (fsync(panel.fd) || strcmp(full_frame(999), sim_read("glass")))
		die("the last frame is not the one shown");
	printf("producer %lld\n", longest);
	reset_counters();
}

static long long slab_kb(void)
{
	return atoll(strstr(read_file("/proc/meminfo"), "SUnreclaim:") + strlen("SUnreclaim:"));
}

/* A row in which nearly every cell changes at each step, with repair off */
static void measure_marquee(const char *board)
{
	long long without, before, with;

	start("textlcd", board);
	set_attribute("refresh_ms", "0");
	set_attribute("marquee_ms", "300");
	without = cpu_in_100_s();
	set_attribute("row0", "The quick brown fox jumps over the lazy dog, twice");
	sleep_ms(1000);
	before = slab_kb();
	with = cpu_in_100_s();
	printf("marquee %s %lld %lld\n", board, with - without, slab_kb() - before);
	reset_counters();
}

static long long time_to_show(int fd, const char *rows, bool closes)
{
	const char *stream = text(TEXTLCD_HOME "%s", rows);
	long long began, took;

	sleep_ms(20);
	began = now_ns();
	if (closes)
		close(fd);
	else
		send_bytes(fd, stream, strlen(stream));
	took = shown_at(now_ns()) - began;
	if (strcmp(rows, sim_read("glass")))
		die("the wrong picture shows: %s", glass());
	return took;
}

/* An alert comes and goes, beside two frames that make the same changes. */
static void measure_alert(const char *board, const char *workload, const char *(*page)(int number))
{
	long long forth, back, comes, goes;
	int alert;

	start("textlcd", board);
	set_attribute("refresh_ms", "0");
	time_to_show(panel.fd, page(1), false);
	time_to_show(panel.fd, page(0), false);
	forth = time_to_show(panel.fd, page(1), false);
	back = time_to_show(panel.fd, page(0), false);

	alert = open("/dev/textlcd/lcd-alert", O_WRONLY);
	dprintf(alert, TEXTLCD_ALERT_SECONDS_FMT, 0);
	comes = time_to_show(alert, page(1), false);
	goes = time_to_show(alert, page(0), true);
	printf("alert %s %s %lld %lld %lld %lld\n", board, workload, comes, forth, goes, back);
	reset_counters();
}

static void ignore(int number)
{
}

static void measure_flood(void)
{
	struct itimerval soon = { .it_value = { 0, 50000 } };
	const size_t megabyte = 1000000;
	char *stream = malloc(10 * megabyte);
	long long began, before;

	for (size_t i = 0; i < 10 * megabyte; i++)
		stream[i] = i % 25 == 24 ? '\n' : 'a' + i % 23;
	start("textlcd", "a00_20x4");
	set_attribute("scroll", "1");

	for (size_t size = megabyte; size <= 10 * megabyte; size *= 10) {
		before = slab_kb();
		began = now_ns();
		send_bytes(panel.fd, stream, size);
		printf("flood %zu %lld", size, now_ns() - began);
		printf(" %lld\n", slab_kb() - before);
	}

	signal(SIGALRM, ignore);
	began = now_ns() + soon.it_value.tv_usec * 1000;
	setitimer(ITIMER_REAL, &soon, NULL);
	if (write(panel.fd, stream, 10 * megabyte) == 10 * megabyte)
		die("the write was not interrupted");
	printf("interrupt %lld\n", now_ns() - began);
	reset_counters();
}

#include "pages.h"

int main(int argc, char **argv)
{
	static const char *const boards[] = { "p20x4_4", "p20x4_8", "readable_4", "readable_8" };

	if (getenv("TEXTLCD_PAGES"))
		return be_a_page();

	count_instructions();
	if (argc > 1 && !strcmp(argv[1], "pages"))
		return measure_pages();

	for (int i = 0; i < 4; i++)
		compare(boards[i], "full", TEXTLCD_HOME, full_frame);
	compare("backpack", "full", TEXTLCD_HOME, full_frame);
	measure("textlcd", "pcf", "full", TEXTLCD_HOME, full_frame);
	measure("textlcd", "unstated_pcf", "full", TEXTLCD_HOME, full_frame);
	measure("textlcd", "adafruit_2004", "full", TEXTLCD_HOME, full_frame);
	measure("textlcd", "adafruit_plate", "full", TEXTLCD_HOME, full_16x2);
	measure("textlcd", "aip", "full", TEXTLCD_HOME, full_16x2);
	measure("textlcd", "unstated_aip", "full", TEXTLCD_HOME, full_16x2);
	measure("textlcd", "st7032", "full", TEXTLCD_HOME, full_16x2);

	for (int i = 0; i < 4; i++)
		compare(boards[i], "home", TEXTLCD_HOME, status_page);
	measure("hd44780", "backpack", "home", TEXTLCD_HOME, status_page);
	measure("textlcd", "pcf", "home", TEXTLCD_HOME, status_page);

	for (int i = 0; i < 4; i++)
		compare(boards[i], "clear", TEXTLCD_CLEAR, status_page);
	measure("hd44780", "backpack", "clear", TEXTLCD_CLEAR, status_page);
	measure("textlcd", "pcf", "clear", TEXTLCD_CLEAR, status_page);

	printf("probe hd44780 %lld\n", start("hd44780", "p20x4_4"));
	printf("probe textlcd %lld\n", start("textlcd", "p20x4_4"));
	measure_idle("p16x2_4");
	measure_idle("p20x4_4");
	measure_idle("readable_4");
	measure_idle("readable_40x4");
	measure_idle("pcf");
	measure_idle("readable_pcf");
	measure_waiting("pcf");
	measure_waiting("readable_pcf");
	measure_waiting("aip");
	measure_marquee("p20x4_4");
	measure_marquee("pcf");
	measure_alert("p20x4_4", "full", full_frame);
	measure_alert("p20x4_4", "home", status_page);
	measure_alert("pcf", "full", full_frame);
	measure_alert("pcf", "home", status_page);
	measure_producer();
	measure_flood();
	detach_all();
	return 0;
}
