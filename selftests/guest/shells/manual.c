// SPDX-License-Identifier: GPL-2.0
/*
 * The shell examples of the README and the manual, typed into bash by a user
 * whom the packaged udev rule lets in. tools/vm/manual.py puts them in /manual.
 */

#include <fnmatch.h>
#include <glob.h>

#include "lib/harness.h"

#define OUTPUT		"/tmp/output"
/* The song of the stand-in for mpc, whose first and third characters are glyphs */
#define SONG		"\\x0? \\x0?dith Piaf - La Vi"
#define NOT_HERE	NULL

static const struct expectation {
	/* How the command starts */
	const char *command;
	/* Patterns for the glass and for what it prints, by default nothing */
	const char *glass, *output;
	/* For a command that does not end by itself, when to look */
	int running_ms;
	/* An attribute that it sets, and the value */
	const char *attribute, *value;
	/* The panel for the block that it begins, if the usual 20x4 will not do */
	const char *board;
} expectations[] = {
	/* These need the host, its adapters, or a tree with one board. Other tests have them. */
	{ "sudo lcdctl attach ", NOT_HERE },
	{ "sudo lcdctl detach", NOT_HERE },
	{ "sudo lcdctl -d front detach", NOT_HERE },
	{ "sudo lcdctl scan", NOT_HERE },
	{ "make -C tools/lcdctl ", NOT_HERE },
	{ "lcdctl doctor", NOT_HERE },

	/* README.md */
	{ "sudo adduser ", SONG "|12:45", .running_ms = 1700 },
	{ "printf '\\fHello, 25°C' >", "Hello, 25\\xdfC" },

	/* attaching.rst, raspberry-pi.rst and text.rst */
	{ "echo \"25°C Łódź\" >", "25\\xdfC \\x0?\\x0?d\\x0?" },
	{ "echo \"Hello, 25°C\" >", "Hello, 25\\xdfC" },
	{ "echo a00 >", "", .attribute = "charset", "a00" },
	{ "echo \"25°C Łódź €5\" >", "25\\xdfC \\x0?\\x0?d\\x0? \\x0?5" },

	/* panels-conf.rst; each block has a new panel, which gets what the first one has saved. */
	{ "sudo lcdctl set marquee_ms 300 --save", "", .attribute = "marquee_ms", "300" },
	{ "sudo lcdctl set -x ", "", .attribute = "shutdown_message", "\fSafe to\nunplug" },
	{ "lcdctl apply", "", .attribute = "marquee_ms", "300" },
	{ "sudo lcdctl apply", "", .attribute = "marquee_ms", "300" },

	/* settings.rst */
	{ "lcdctl set backlight 0", "", .attribute = "backlight", "0", .board = "grove_rgb" },
	{ "lcdctl set backlight 100", "", .attribute = "backlight", "100" },
	{ "lcdctl set backlight_timeout_ms 60000", "", .attribute = "backlight_timeout_ms", "60000",
	  .board = "grove_rgb" },
	{ "lcdctl set backlight_color ff8000", "", .attribute = "backlight_color", "ff8000",
	  .board = "grove_rgb" },
	{ "lcdctl set contrast 60", "", .attribute = "contrast", "60", .board = "st7032" },
	{ "lcdctl set marquee_ms 300", "", .attribute = "marquee_ms", "300" },
	{ "echo 'This row is too long", "This row is too long", .attribute = "row0", "*any panel" },
	{ "env printf '\\fSafe to", "", .attribute = "shutdown_message", "\fSafe to\nunplug" },

	/* attributes.rst */
	{ "echo both >", "", .attribute = "cursor", "both" },
	{ "echo 00 0a 1f ", "\\x00", .attribute = "glyph0", "000a1f1f0e040000" },
	{ "echo 21.5 C > row1", "\\x00|21.5 C" },
	{ "env printf '\\fBye", "\\x00|21.5 C", .attribute = "shutdown_message", "\fBye\nfor now" },

	/* pages.rst */
	{ "cat > kernel ", "" },
	{ "sudo install -D -t /etc/textlcd/pages.d ", "" },
	{ "sudo ln -s /usr/share/textlcd/pages/", "" },
	{ "cat > memory ", "" },
	{ "chmod +x memory", "" },
	{ "lcdctl pages --once ./memory", "       Memory|\\x*" },
	{ "lcdctl keys ", "*", "*no such input device yet*", .running_ms = 500 },
	{ "lcdctl pages --once", "Kernel|6.*" },

	/* writing.rst */
	{ "echo Hello >", "Hello" },
	{ "printf '\\f%s\\n%s' 'Inside", "Inside  21|Outside -3" },
	{ "cat /dev/lcd", "Inside  21|Outside -3", "Inside  21  *\nOutside -3  *" },
	{ "echo 300 >", "", .attribute = "marquee_ms", "300" },
	{ "mpc current >", SONG },
	{ "{ printf 'Checked ", SONG "|Checked 12:45" },
	{ "mosquitto_sub -t room/temp ", "21.0 C" },
	{ "mosquitto_sub -t room/door ", "21.0 C|Door shut" },
	{ "docker run ", "|Backup done" },
	{ "echo 1 | tee ", "", "1", .attribute = "scroll", "1" },
	{ "tail -f log >", "two|error: three|four|five", .running_ms = 500 },

	/* sharing.rst */
	{ "echo Doorbell >", "Doorbell", .attribute = "screen", "alert" },
	{ "echo 3000 >", "", .attribute = "alert_ms", "3000" },
	{ "printf '\\033[Lt60;", "UPS on battery" },
	{ "printf '\\f' >", "" },
	{ "printf '\\f%s' \"$(date", "12:45", .attribute = "screen", "idle" },
	{ "echo 'Backup running' >", "Backup running" },

	/* programs.rst */
	{ "lcdctl print --align", "       Hello|     \\x0?\\x0?d\\x0? 25\\xdfC*" },
	{ "lcdctl print --wrap", "Cloudy with showers|later" },
	{ "while mpc current |", SONG "|later", "*cut to 20 columns*", .running_ms = 500 },
	{ "lcdctl bar ", "*Disk*\\xff\\xff*" },
	{ "lcdctl big ", "*\\x0*|*\\x0*" },
	{ "lcdctl marquee ", "*|A line that is too l" },
	{ "lcdctl glyph 0 heart", "*", .attribute = "glyph0", "000a1f1f*" },
	{ "lcdctl glyph 1 sketch.ino", "*", .attribute = "glyph1", "040e150404040400" },
	{ "lcdctl status --json", "*", "*\"columns\": 20*" },
	{ "lcdctl test", "A234567890123456789>|B*|C*|D*>", "*should show exactly this*" },
	{ "lcdctl run python3 ", "*Rain at 4*" },
	{ "lcdctl run sh ", "error: three", .running_ms = 500 },
	{ "{ clear; tput cup", "|     Hello" },
	{ "watch -t date", "*12:45*", .running_ms = 1000 },
};

static void must(const char *command)
{
	const char *output = shell("%s", command);

	if (shell_status)
		die("%s: %s", command, output);
}

static void set_up_system(void)
{
	must("chmod 1777 /tmp; rm -f /tmp/mpc-stopped; sed -i 's/:user$/:/' /etc/group");
	must("printf '%s\\n' one two 'error: three' four five >/tmp/log");
	must("echo 'print(\"Rain at 4\")' >/tmp/weather.py");
	must("echo 'byte up[8] = { 4, 14, 21, 4, 4, 4, 4, 0 };' >/tmp/sketch.ino");
	must("rm -rf /usr/lib/udev/rules.d");
	if (access("/run/udev/control", F_OK))
		must("/usr/lib/systemd/systemd-udevd --daemon </dev/null >/dev/null 2>&1");
}

static void plug_in_panel(const struct expectation *first)
{
	detach_all();
	attach(first && first->board ? first->board : "a00_20x4");
	must("udevadm settle; date -s 12:45");
}

/* Logs in, with the groups that /etc/group gives at this moment. */
static pid_t start_bash(const char *script)
{
	static char * const environment[] = {
		"PATH=/usr/bin:/usr/sbin", "USER=user", "HOME=/tmp", "SHELL=/bin/bash",
		"LANG=C.UTF-8", NULL
	};
	pid_t pid = fork();

	if (pid)
		return pid;
	setsid();
	dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
	dup2(open(OUTPUT, O_WRONLY | O_CREAT | O_TRUNC, 0644), STDOUT_FILENO);
	dup2(STDOUT_FILENO, STDERR_FILENO);
	/* A static program cannot call initgroups(). */
	execle("/usr/sbin/chroot", "chroot", "--userspec=user", "/", "bash", "-c",
	       text("cd; %s", script), NULL, environment);
	die("chroot: %m");
}

static void stop_bash(pid_t pid)
{
	kill(-pid, SIGTERM);
	waitpid(pid, NULL, 0);
	/* What it started has to close the panel too. */
	sleep_ms(200);
}

#define EXPECT_LIKE(pattern, string, command) do {					\
	const char *seen = (string), *wanted = (pattern);				\
											\
	EXPECT_EQ(0, fnmatch(wanted, seen, FNM_NOESCAPE))				\
		TH_LOG("'%s' is not like '%s', after: %s", seen, wanted, command);	\
} while (0)

static const struct expectation *expectation_of(const char *command)
{
	for (size_t i = 0; i < ARRAY_SIZE(expectations); i++)
		if (!strncmp(command, expectations[i].command, strlen(expectations[i].command)))
			return &expectations[i];
	return NULL;
}

static void try_command(METADATA, const char *settings, const char *command)
{
	const struct expectation *expected = expectation_of(command);
	int status;
	pid_t pid;

	EXPECT_NE(NULL, expected)
		TH_LOG("this example needs a line in expectations[]: %s", command);
	if (!expected || expected->glass == NOT_HERE)
		return;

	pid = start_bash(text("%s%s\nstatus=$?; wait; exit $status", settings, command));
	if (expected->running_ms) {
		sleep_ms(expected->running_ms);
	} else {
		waitpid(pid, &status, 0);
		EXPECT_EQ(0, status)
			TH_LOG("from: %s", command);
	}
	EXPECT_LIKE(expected->glass, glass(), command);
	EXPECT_LIKE(expected->output ?: "", read_file(OUTPUT), command);
	if (expected->attribute)
		EXPECT_LIKE(expected->value, attribute(expected->attribute), command);
	if (expected->running_ms)
		stop_bash(pid);
}

/* A block starts with a new panel. Each command has a shell of its own, but for cd and export. */
static void try_block(METADATA, const char *directory)
{
	char settings[STRING_SIZE] = "", command[STRING_SIZE];
	glob_t found;

	ASSERT_EQ(0, glob(text("%s/*", directory), 0, NULL, &found));
	plug_in_panel(expectation_of(read_file(found.gl_pathv[0])));
	for (size_t i = 0; i < found.gl_pathc; i++) {
		strcpy(command, read_file(found.gl_pathv[i]));
		if (!strncmp(command, "cd ", 3) || !strncmp(command, "export ", 7))
			strcat(strcat(settings, command), "\n");
		else
			try_command(_metadata, settings, command);
	}
	globfree(&found);
}

LCD_TEST(every_example_does_what_its_page_says)
{
	glob_t found;

	set_up_system();
	must("adduser user lcd");
	ASSERT_EQ(0, glob("/manual/*", 0, NULL, &found));
	for (size_t i = 0; i < found.gl_pathc; i++)
		try_block(_metadata, found.gl_pathv[i]);
	globfree(&found);
}

/* Such a line also means that the examples are no longer found in their pages. */
LCD_TEST(no_expectation_is_left_over)
{
	const char *commands = shell("cat /manual/*/*");

	for (size_t i = 0; i < ARRAY_SIZE(expectations); i++) {
		EXPECT_NE(NULL, strstr(commands, expectations[i].command))
			TH_LOG("no page has: %s", expectations[i].command);
	}
}

LCD_TEST(the_readme_opens_with_an_example_for_a_user_who_is_not_yet_in_the_group)
{
	pid_t pid;

	set_up_system();
	plug_in_panel(NULL);
	waitpid(start_bash("echo refused > /dev/textlcd/row0"), NULL, 0);
	EXPECT_CONTAINS("Permission denied", read_file(OUTPUT));

	pid = start_bash("example");
	sleep_ms(1900);
	EXPECT_LIKE(SONG "|12:45", glass(), "the start");
	sleep_ms(2000);
	EXPECT_LIKE("*La Vie en*|12:45", glass(), "some scrolling");
	must("mpc stop; date -s 12:46");
	sleep_ms(1500);
	EXPECT_GLASS("|12:46");
	EXPECT_STREQ("", read_file(OUTPUT));
	stop_bash(pid);
}

/* A file in its place would hide the device when the driver binds. */
LCD_TEST(the_readme_makes_no_file_in_dev_while_there_is_no_panel)
{
	pid_t pid;

	set_up_system();
	must("adduser user lcd");
	pid = start_bash("for file in $(grep -l /dev/ /manual/README*/*); do bash $file & done");
	sleep_ms(1700);
	stop_bash(pid);
	EXPECT_CONTAINS("/dev/textlcd/row0: ", read_file(OUTPUT));
	EXPECT_STREQ("", shell("find /dev -type f"));
}

TEST_HARNESS_MAIN
