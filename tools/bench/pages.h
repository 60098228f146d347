/* SPDX-License-Identifier: GPL-2.0 */
/* The part of bench.c that measures lcdctl pages */

#include <sys/stat.h>
#include <sys/wait.h>

#define PAGES_FOLDER	"/etc/textlcd/pages.d"
#define PAGES_RUNS	"/tmp/runs"
#define PAGES_REFRESHES	10000
/* Of the four shipped pages */
#define PAGES_ROUND_MS	20250

static pid_t start_pages(const char *board)
{
	pid_t pid;

	start("textlcd", board);
	set_attribute("charset", "a00");
	set_attribute("refresh_ms", "0");
	pid = fork();
	if (!pid) {
		execlp("lcdctl", "lcdctl", "pages", NULL);
		die("lcdctl: %m");
	}
	return pid;
}

static void stop_pages(pid_t pid)
{
	if (waitpid(pid, NULL, WNOHANG))
		die("lcdctl pages has ended");
	kill(pid, SIGTERM);
	waitpid(pid, NULL, 0);
	reset_counters();
}

/* All that the guest runs in one round, with Debian's shell and tools, the driver included */
static void measure_shipped_pages(const char *board)
{
	pid_t pid = start_pages(board);
	long long before;

	sleep_ms(500);
	before = cpu_ns();
	sleep_ms(PAGES_ROUND_MS);
	printf("pages %s %lld %d\n", board, cpu_ns() - before, PAGES_ROUND_MS);
	if (!strstr(glass(), "192.168.1.20"))
		die("after a round, the panel shows: %s", glass());
	stop_pages(pid);
}

/* The bench is itself the page for the long run, since a shell takes the emulator far longer. */
static int be_a_page(void)
{
	int fd = open(PAGES_RUNS, O_WRONLY | O_APPEND);

	return write(fd, "", 1) != 1 || printf("Run %ld\n", lseek(fd, 0, SEEK_CUR)) < 0;
}

static long long kb_after(pid_t pid, long runs)
{
	struct stat status;

	while (!stat(PAGES_RUNS, &status) && status.st_size < runs &&
	       !waitpid(pid, NULL, WNOHANG))
		sleep_ms(1000 * (runs - status.st_size));
	return atoll(strstr(read_file(text("/proc/%d/smaps_rollup", pid)), "Anonymous:") +
		     strlen("Anonymous:"));
}

static int measure_pages(void)
{
	long long before;
	pid_t pid;

	shell("ln -sf dash /bin/sh; ip link add eth0 type dummy; ip link set eth0 up; %s",
	      "ip address add 192.168.1.20/24 dev eth0; ip route add default via 192.168.1.1");
	measure_shipped_pages("p20x4_4");
	measure_shipped_pages("pcf");

	shell("mkdir -p " PAGES_FOLDER "; ln -s /tests/bench " PAGES_FOLDER "; : >" PAGES_RUNS);
	pid = start_pages("p16x2_4");
	before = kb_after(pid, 100);
	printf("pages_memory %d %lld", PAGES_REFRESHES, before);
	printf(" %lld\n", kb_after(pid, 100 + PAGES_REFRESHES) - before);
	stop_pages(pid);
	detach_all();
	return 0;
}
