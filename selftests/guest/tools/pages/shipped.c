// SPDX-License-Identifier: GPL-2.0
/* The shipped pages, on real interfaces and routes. The host checks that they fit each size. */

#include "pages.h"

#define DOCKER	"ip link add docker0 up type bridge; ip address add 172.17.0.1/16 dev docker0; " \
		"ip link add port up master docker0 type dummy; "
#define ETH0	"ip link add eth0 up type dummy; "
#define IPV4	"ip address add 192.168.1.20/24 dev eth0; "
#define LONG	"2001:db8:1234:5678:9abc:def0:1234:5678"
#define IPV6	"ip address add " LONG "/64 dev eth0 nodad; " \
		"ip address add 2001:db8::dead/64 dev eth0 nodad preferred_lft 0; "

#define SQUEEZE	"awk '{ $1 = $1; print }' | paste -s -d '|'"

/* What it prints, less the padding. Debian's tools and BusyBox's must agree. */
static const char *printed(const char *page, int columns, int rows)
{
	const char *form = "COLUMNS=%d LINES=%d %s " SHIPPED "%s | " SQUEEZE;
	const char *debian = shell(form, columns, rows, "dash", page);
	const char *busybox = shell(form, columns, rows, "busybox sh", page);

	if (strcmp(debian, busybox))
		die("dash gives '%s', and BusyBox '%s'", debian, busybox);
	return debian;
}

LCD_TEST(the_address_is_that_of_the_best_default_route)
{
	isolate(DOCKER "ip link add wlan0 up type dummy; ip address add 10.0.0.7/24 dev wlan0; "
		ETH0 IPV4 IPV6 "ip route add default via 10.0.0.1 metric 600; "
		"ip route add default via 192.168.1.1 metric 100");
	EXPECT_STREQ("pi|192.168.1.20", printed("address", 16, 2));
	EXPECT_LIKE("pi|192.168.1.20|" LONG "|eth0 up *", printed("address", 40, 4));
	must("/usr/bin/ip link set eth0 carrier off; sleep 1.1");
	/* BusyBox's ip does not tell of a cable that is out. */
	EXPECT_STREQ("10.0.0.7      pi", shell("LINES=1 dash " SHIPPED "address"));
}

LCD_TEST(the_address_may_be_ipv6_alone)
{
	isolate(DOCKER ETH0 IPV6 "ip -6 route add default via fe80::1 dev eth0");
	EXPECT_STREQ("2001:db8:1234:5678:|9abc:def0:1234:5678", printed("address", 16, 2));
	EXPECT_LIKE("pi|2001:db8:1234:5678:|9abc:def0:1234:5678|eth0 *", printed("address", 20, 4));
	EXPECT_STREQ("pi|" LONG, printed("address", 40, 2));
}

LCD_TEST(the_address_shows_once_there_is_a_network_even_with_no_router)
{
	isolate("ip link set lo up; " DOCKER ETH0);
	attach("a00");
	start("address");
	EXPECT_GLASS("       pi|   No network");
	EXPECT_STREQ("pi|Offline", printed("address", 8, 2));
	must(IPV4);
	EXPECT_STREQ("       pi|  192.168.1.20", glass_after(1000));
	EXPECT_STREQ("", stop());
}

/* The guest has no thermometer, so files stand in. */
LCD_TEST(the_temperature_is_the_cpus_or_is_left_out)
{
	isolate("mount -t tmpfs none /sys/class/thermal");
	attach("a00");
	start("--seconds=99 system");
	EXPECT_LIKE("CPU *%|Mem *%", glass());
	must("cd /sys/class/thermal; mkdir thermal_zone0; echo -4600 >thermal_zone0/temp");
	EXPECT_LIKE("CPU *% -5\\xdfC|Mem *% 9??M", glass_after(2000));
	must("cd /sys/class/thermal; mkdir thermal_zone1; cd thermal_zone1; "
	     "echo cpu-thermal >type; echo 48500 >temp");
	EXPECT_LIKE("CPU *% 49\\xdfC|*", glass_after(2000));
	EXPECT_STREQ("", stop());
}

LCD_TEST(the_figures_are_those_of_the_kernel)
{
	const char *used = shell("busybox free | awk '/Mem/ { print int(100.5 - 100 * $7 / $2) }'");
	int cpu, memory;

	ASSERT_EQ(2, sscanf(shell("LINES=1 " SHIPPED "system"), "CPU%d%% Mem%d", &cpu, &memory));
	EXPECT_GT(10, cpu);
	EXPECT_GE(1, abs(memory - atoi(used)));
	EXPECT_LIKE("CPU 100%*", shell("timeout 0.4 sh -c 'while :; do :; done' & COLUMNS=8 %s",
				       SHIPPED "system"));
	EXPECT_STREQ(shell("/usr/bin/df --output=pcent / | awk 'NR == 2 { print $1 }'"),
		     shell("COLUMNS=8 " SHIPPED "disk | awk 'NR == 1 { print $2 }'"));
}

LCD_TEST(the_clock_has_the_digits_of_lcdctl_big)
{
	static const char *const times[] = { "01:23", "14:56", "07:08", "19:00" };

	begin("a00");
	for (size_t i = 0; i < ARRAY_SIZE(times); i++)
		EXPECT_STREQ(shell("lcdctl big %s; cat /dev/lcd", times[i]),
			     shell("date -s %s >/dev/null; %s; cat /dev/lcd", times[i],
				   "lcdctl pages --once --seconds=1 clock"));
}

LCD_TEST(the_shipped_pages_come_in_turn_and_in_ascii_with_no_charset)
{
	isolate(ETH0 IPV4 "date -s '2026-12-21 12:45:00'");
	attach("p16x2_4");
	start("");
	EXPECT_GLASS("       pi|  192.168.1.20");
	EXPECT_LIKE("CPU [#.]*.  *%|Mem [#.]*. *%", glass_after(5000));
	EXPECT_LIKE("Disk *M free|[#.]*. *%", glass_after(5000));
	EXPECT_STREQ("    12:45:15|Mon 21 Dec 2026", glass_after(5000));
	EXPECT_STREQ("", stop());
}

LCD_TEST(a_shipped_page_may_be_linked_or_copied_into_the_folder)
{
	begin("a00");
	must("cd " FOLDER "; ln -s " SHIPPED "disk 1; cp " SHIPPED "system 2");
	start("--seconds=1");
	EXPECT_LIKE("Disk*", glass());
	EXPECT_LIKE("CPU*", glass_after(1000));
	EXPECT_STREQ("", stop());
}
