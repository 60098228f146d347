// SPDX-License-Identifier: GPL-2.0
/* lcdctl: what is awkward to do with a panel from a shell */

#include <ctype.h>
#include <getopt.h>
#include <locale.h>
#include <string.h>

#include "commands/commands.h"
#include "device/hardware.h"

static const char help[] =
	"Usage: lcdctl [-d PANEL] COMMAND [OPTION]... [ARGUMENT]...\n"
	"Controls a character LCD on the textlcd driver.\n"
	"\n"
	"  status [--json]             show every attribute\n"
	"  get NAME                    show one\n"
	"  set NAME VALUE              change one\n"
	"    -x, --escapes               with \\n, \\f and \\x1b in the value\n"
	"        --save                  and in /etc/textlcd/panels.conf too\n"
	"  set --list [NAME]           name the attributes, or the words that one takes\n"
	"  reset                       clear, free the glyphs, and undo unsaved changes\n"
	"  clear                       blank the screen; takes -r\n"
	"  screenshot                  show the screen as text\n"
	"  print [LINE]...             show lines, from arguments or standard input\n"
	"    -f, --file=FILE             or from a file\n"
	"    -e, --encoding=NAME         if it is not UTF-8 or UTF-16\n"
	"    -a, --align=WHERE           left, centre or right\n"
	"    -r, --row=N                 from this row on, and keep the others\n"
	"    -w, --wrap                  break long lines between words\n"
	"    -F, --follow                show each line as it comes\n"
	"    -x, --escapes               obey controls and escape sequences in it\n"
	"        --stdout                print the picture, COLUMNS by LINES, as text\n"
	"  alert [LINE]...             show lines over all else for a moment, as print does\n"
	"        --seconds=N             for this long (alert_ms)\n"
	"        --clear                 dismiss the alerts\n"
	"  marquee [TEXT]              scroll one row; takes -f, -e, -r and -F\n"
	"    -t, --delay=MS              between steps (300)\n"
	"    -n, --count=N               laps (until interrupted)\n"
	"  bar PERCENT                 draw a bar in one row; takes -r and --stdout\n"
	"    -l, --label=TEXT            after this text\n"
	"  big NUMBER                  draw big digits, as 12:45; takes -r and --stdout\n"
	"  glyph SLOT SOURCE           define glyph 0-7 from a name, a file or '-'\n"
	"        --name=NAME             which glyph, if the file has several\n"
	"  glyph SLOT|SOURCE           show a glyph\n"
	"  glyph --list [FILE]         name the built-in glyphs, or a file's\n"
	"  pages [PAGE]...             show the address, health and time, or your pages\n"
	"        --seconds=N             for each (5)\n"
	"        --keys=DEVICE           turn them with this input device\n"
	"        --dark-after=SECONDS    switch the light off until the next key\n"
	"        --once                  make one round\n"
	"        --clear                 only blank what pages has drawn\n"
	"  keys [DEVICE]               print a line for each key press or step of a knob\n"
	"  run COMMAND [ARGUMENT]...   run a program with the panel as its terminal\n"
	"  serial LINK                 make a Matrix Orbital port, for LCDd or lcd4linux\n"
	"        --charset=NAME          of its text: utf-8, koi8-r, rom... (latin1)\n"
	"  test [geometry|rom]         show a pattern that checks the set-up\n"
	"  doctor [NODE]               find out why a panel does not work\n"
	"  scan [BUS]                  list the buses, or look for a panel on one\n"
	"  attach NAME BUS ADDRESS     add a panel on I2C, as in: attach lcd2004 1 0x27\n"
	"  attach NAME GPIOCHIP        or on GPIOs, with pin_rs=N pin_en=N pin_d4=N ...\n"
	"    PARAMETER[=VALUE]...        as for the overlays, such as alt_pins or label=top\n"
	"        --max-hz=HZ             the fastest that the bus's clock ever runs\n"
	"        --save                  attach it at each boot too\n"
	"  attach --list [NAME]        name the modules, or one's usual addresses\n"
	"  detach [[NAME] BUS ADDRESS] remove a panel that was attached; takes --save\n"
	"  apply [FILE]                attach and set what panels.conf says\n"
	"        --missing               leave the panels that are there alone\n"
	"\n"
	"  -d, --device=PANEL          a path or a label (/dev/lcd)\n"
	"  -h, --help, help            show this\n"
	"  -V, --version               show the version\n"
	"\n"
	"Rows count from 0. Exit status: 0, 1 for a failure, 2 for a usage error.\n";

static const struct option long_options[] = {
	{ "align", required_argument, NULL, 'a' },
	{ "charset", required_argument, NULL, 'C' },
	{ "clear", no_argument, NULL, 'c' },
	{ "count", required_argument, NULL, 'n' },
	{ "dark-after", required_argument, NULL, 'D' },
	{ "delay", required_argument, NULL, 't' },
	{ "device", required_argument, NULL, 'd' },
	{ "encoding", required_argument, NULL, 'e' },
	{ "escapes", no_argument, NULL, 'x' },
	{ "file", required_argument, NULL, 'f' },
	{ "follow", no_argument, NULL, 'F' },
	{ "help", no_argument, NULL, 'h' },
	{ "json", no_argument, NULL, 'j' },
	{ "keys", required_argument, NULL, 'K' },
	{ "label", required_argument, NULL, 'l' },
	{ "list", no_argument, NULL, 'L' },
	{ "max-hz", required_argument, NULL, 'M' },
	{ "missing", no_argument, NULL, 'I' },
	{ "name", required_argument, NULL, 'N' },
	{ "once", no_argument, NULL, 'O' },
	{ "row", required_argument, NULL, 'r' },
	{ "save", no_argument, NULL, 'W' },
	{ "seconds", required_argument, NULL, 'S' },
	{ "stdout", no_argument, NULL, 'o' },
	{ "version", no_argument, NULL, 'V' },
	{ "wrap", no_argument, NULL, 'w' },
	{ }
};

static int command_help(const struct options *options)
{
	char names[4096];

	(void)options;
	printf("%s\nModules for attach:%s\n", help, model_names(names, sizeof(names)));
	return EXIT_SUCCESS;
}

static const struct command {
	const char *name;
	int (*run)(const struct options *options);
	/* The letters of the options that it takes, besides -d */
	const char *options;
	int fewest_arguments, most_arguments;
} commands[] = {
	{ "help", command_help, "", 0, 1 },
	{ "status", command_status, "j", 0, 0 },
	{ "get", command_get, "", 1, 1 },
	{ "set", command_set, "LWx", 0, INT_MAX },
	{ "reset", command_reset, "", 0, 0 },
	{ "clear", command_clear, "r", 0, 0 },
	{ "screenshot", command_screenshot, "", 0, 0 },
	{ "print", command_print, "aefForwx", 0, INT_MAX },
	{ "alert", command_alert, "acefFSwx", 0, INT_MAX },
	{ "marquee", command_marquee, "efFnrt", 0, 1 },
	{ "bar", command_bar, "lor", 1, 1 },
	{ "big", command_big, "or", 1, 1 },
	{ "glyph", command_glyph, "eLN", 0, 2 },
	{ "pages", command_pages, "cDKOS", 0, INT_MAX },
	{ "keys", command_keys, "", 0, 1 },
	{ "run", command_run, "", 1, INT_MAX },
	{ "serial", command_serial, "C", 1, 1 },
	{ "test", command_test, "", 0, 1 },
	{ "doctor", command_doctor, "", 0, 1 },
	{ "attach", command_attach, "LMW", 0, INT_MAX },
	{ "detach", command_detach, "W", 0, 3 },
	{ "apply", command_apply, "I", 0, 1 },
	{ "scan", command_scan, "", 0, 1 },
};

static enum alignment parse_alignment(const char *name)
{
	if (!strcmp(name, "left"))
		return ALIGN_LEFT;
	if (!strcmp(name, "centre") || !strcmp(name, "center"))
		return ALIGN_CENTRE;
	if (!strcmp(name, "right"))
		return ALIGN_RIGHT;
	fail_usage("--align must be left, centre or right, not '%s'", name);
}

static void take_option(struct options *options, int letter, const char *word)
{
	switch (letter) {
	case 'a':
		options->alignment = parse_alignment(optarg);
		break;
	case 'c':
		options->clear = true;
		break;
	case 'C':
		options->charset = optarg;
		break;
	case 'd':
		options->device = optarg;
		break;
	case 'D':
		options->dark_after = parse_number("--dark-after", optarg, 1, 86400);
		break;
	case 'e':
		options->encoding = optarg;
		break;
	case 'f':
		options->file = optarg;
		break;
	case 'F':
		options->follow = true;
		break;
	case 'h':
		exit(command_help(options));
	case 'I':
		options->missing = true;
		break;
	case 'j':
		options->json = true;
		break;
	case 'K':
		if (options->keys || !*optarg)
			fail_usage("--keys takes one name or path, which may have wildcards");
		options->keys = optarg;
		break;
	case 'l':
		options->label = optarg;
		break;
	case 'L':
		options->list = true;
		break;
	case 'M':
		options->max_hz = parse_number("--max-hz", optarg, 100, 8000000);
		break;
	case 'n':
		options->count = parse_number("--count", optarg, 1, INT_MAX);
		break;
	case 'N':
		options->name = optarg;
		break;
	case 'o':
		options->to_stdout = true;
		break;
	case 'O':
		options->once = true;
		break;
	case 'r':
		options->row = parse_number("--row", optarg, 0, 3);
		break;
	case 'S':
		options->seconds = parse_number("--seconds", optarg, 1, 86400);
		break;
	case 't':
		options->delay_ms = parse_number("--delay", optarg, 1, 60000);
		break;
	case 'V':
		puts("lcdctl " VERSION);
		exit(EXIT_SUCCESS);
	case 'w':
		options->wrap = true;
		break;
	case 'W':
		options->save = true;
		break;
	case 'x':
		options->escapes = true;
		break;
	case ':':
		fail_usage("%s needs a value", word);
	default:
		fail_usage("there is no option %s; text that begins with '-' goes after '--'",
			   optopt ? FORMAT("-%c", optopt) : word);
	}
}

static const struct command *find_command(const char *name)
{
	if (!name)
		fail_usage("a command is needed");
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		if (!strcmp(name, commands[i].name))
			return &commands[i];
	fail_usage("there is no command '%s'", name);
}

static void check_use(const struct command *command, const bool *given, int count)
{
	for (const struct option *option = long_options; option->name; option++)
		if (given[option->val] && option->val != 'd' &&
		    !strchr(command->options, option->val))
			fail_usage("%s does not take --%s", command->name, option->name);
	if (count < command->fewest_arguments || count > command->most_arguments)
		fail_usage("%s has too %s arguments", command->name,
			   count < command->fewest_arguments ? "few" : "many");
}

/* Whoever names a row's device does not expect the other rows to be cleared. */
static void take_row_from_device(struct options *options)
{
	int row = need_panel(options).named_row;

	if (row < 0)
		return;
	if (options->row >= 0 && options->row != row)
		fail_usage("%s is row %d, but --row is %d", options->device, row, options->row);
	options->row = row;
}

/* No option looks like -5, -3°C or --:--, so such a word is text. */
static bool is_negative_number(const char *word)
{
	return word[0] == '-' && strcmp(word, "--") &&
	       (isdigit((unsigned char)word[1]) || !word[strspn(word, "-0123456789:., ")]);
}

/* What follows the program's name is for the program. */
static bool has_program_to_run(const struct options *options)
{
	return options->argc > 1 && !strcmp(options->argv[0], "run");
}

/* Leaves the command's name, and then its arguments, in options->argv. */
static void read_command_line(struct options *options, bool *given, int argc, char **argv)
{
	int letter;

	while (optind < argc && !has_program_to_run(options)) {
		if (is_negative_number(argv[optind])) {
			options->argv[options->argc++] = argv[optind++];
			continue;
		}

		/* With the '-', an argument comes in its turn, as option 1. */
		letter = getopt_long(argc, argv, "-:a:d:e:f:Fhl:n:r:t:Vwx", long_options, NULL);
		if (letter < 0)
			break;
		if (letter == 1)
			options->argv[options->argc++] = optarg;
		else
			take_option(options, letter, argv[optind - 1]);
		given[letter] = true;
	}
	while (optind < argc)
		options->argv[options->argc++] = argv[optind++];
}

int main(int argc, char **argv)
{
	struct options options = { .row = -1, .delay_ms = -1, .count = -1, .max_hz = -1,
				   .seconds = -1, .dark_after = -1 };
	char **words __free(free) = calloc(argc + 1, sizeof(*words));
	const struct command *command;
	bool given[CHAR_MAX + 1] = {};
	int status;

	/* Text is UTF-8 even without this locale, which only helps 'run' to measure and spell. */
	setlocale(LC_CTYPE, "C.UTF-8");
	/* musl writes the first line at once, and fclose() would not tell if that had failed. */
	if (!isatty(STDOUT_FILENO))
		setvbuf(stdout, NULL, _IOFBF, 0);

	if (!words)
		fail("out of memory");
	options.argv = words;
	read_command_line(&options, given, argc, argv);
	command = find_command(*options.argv++);
	check_use(command, given, --options.argc);
	if (options.device && strchr(command->options, 'r'))
		take_row_from_device(&options);
	if (getenv(IN_PAGE_VARIABLE) && !options.device && strchr(command->options, 'o'))
		options.to_stdout = true;

	status = command->run(&options);
	if (fclose(stdout))
		fail("cannot write the output: %m");
	return status;
}
