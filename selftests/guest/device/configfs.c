// SPDX-License-Identifier: GPL-2.0
/* Describing a panel through configfs, on boards that have no node for it */

#include <sys/mount.h>
#include <sys/stat.h>
#include <sys/wait.h>

#include "lib/harness.h"

#define ROOT	"/sys/kernel/config"
#define PANEL	ROOT "/textlcd/front"

/* A description is NAME=VALUE pairs with ';' after each. '@' stands for the board's GPIO chip. */
#define WIRES	"rs-gpio=@:8;enable-gpio=@:10;db4-gpio=@:4;db5-gpio=@:5;db6-gpio=@:6;db7-gpio=@:7;"
#define SIZE(columns, rows) "display-width-chars=" #columns ";display-height-chars=" #rows ";"
#define ON_GPIOS(columns, rows) "compatible=hit,hd44780;rw-gpio=@:9;" WIRES SIZE(columns, rows)
#define LOW_BITS "db0-gpio=@:0;db1-gpio=@:1;db2-gpio=@:2;db3-gpio=@:3;"
/* '#' stands for the board's I2C bus. */
#define ON_I2C(compatible, address) "compatible=" compatible ";i2c-bus=#;reg=" #address ";"
#define LCD1602	ON_I2C("lcd1602", 0x27)
#define PCF8574	ON_I2C("hd44780-pcf8574", 39)
#define ALT_PINS "data-pins=0 1 2 3;enable-pins=4;rw-pin=5;rs-pin=6;backlight-pin=7;" \
		 "backlight-active-low=1;"

static int try_set(const char *name, const char *value)
{
	return write_file(text(PANEL "/%s", name), text("%s\n", value), strlen(value) + 1);
}

static const char *get(const char *name)
{
	return read_file(text(PANEL "/%s", name));
}

static const char *expand(const char *value)
{
	int at = strcspn(value, "@");

	if (!strcmp(value, "#"))
		return strrchr(shell("echo /sys/bus/platform/devices/%s_sim/i2c-*", panel.board),
			       '-') + 1;
	return value[at] ? text("%.*s%s_sim%s", at, value, panel.board, value + at + 1) : value;
}

static void set_all(const char *description)
{
	char copy[512], *rest = copy, *value;

	snprintf(copy, sizeof(copy), "%s", description);
	while (*(value = strsep(&rest, ";"))) {
		const char *name = strsep(&value, "=");
		int err = try_set(name, expand(value));

		if (err)
			die("%s = %s: %s", name, value, strerror(err));
	}
}

static void describe(const char *board, const char *description)
{
	mount("configfs", ROOT, "configfs", 0, NULL);
	rmdir(PANEL);
	if (mkdir(PANEL, 0755))
		die(PANEL ": %m");
	power_up(board);
	set_all(description);
}

static int try_live(void)
{
	int err = try_set("live", "1");

	snprintf(panel.device, sizeof(panel.device), "%s", get("dev_name"));
	return err;
}

static void go_live(void)
{
	int err = try_live();

	if (err)
		die("%s: %s: %s", strerror(err), get("error"), kernel_log(panel.device));
	find_lcd();
	close(panel.fd);
	panel.fd = open_lcd(O_RDWR);
}

/* Returns whatever a panel from configfs has left in sysfs, or in the hands of gpiolib. */
static const char *leftovers(void)
{
	return shell("cd /sys; ls -d %s %s %s 2>/dev/null; grep '|.*textlcd' kernel/debug/gpio",
		     "class/misc/lcd* bus/platform/devices/textlcd.* bus/i2c/devices/*-00*",
		     "kernel/software_nodes/node*", "class/devlink/*textlcd*");
}

static void shows(METADATA, const char *board, const char *description, const char *stream,
		  const char *rows)
{
	describe(board, description);
	go_live();
	EXPECT_STREQ("1", get("live"));
	EXPECT_STREQ("", get("error"));
	sendf("%s", stream);
	EXPECT_GLASS(rows);

	EXPECT_EQ(0, rmdir(PANEL));
	EXPECT_ERRNO(ENODEV, write(panel.fd, "x", 1));
	EXPECT_GLASS("");
	EXPECT_STREQ("", leftovers());
}

#define SHOWS(name, ...) CHECKS(name, shows, __VA_ARGS__)
#define FOUR_ROWS	"a\nb\nc\nd", "a|b|c|d"
#define TWO_ROWS	"a\nb", "a|b"
#define FULL_ROW	"0123456789abcdef", "0123456789abcdef"

SHOWS(four_bits, "loose_gpios", ON_GPIOS(20, 4), FOUR_ROWS)
SHOWS(eight_bits, "loose_8_bits", ON_GPIOS(20, 4) LOW_BITS, FOUR_ROWS)
SHOWS(a_40x4, "loose_40x4", ON_GPIOS(40, 4) "enable2-gpio=@:11;", FOUR_ROWS)
SHOWS(a_split_16x1, "loose_split", ON_GPIOS(16, 1) "split-row=1;", FULL_ROW)
SHOWS(a_switch_that_is_off, "loose_gpios", ON_GPIOS(20, 4) "split-row=off;", FOUR_ROWS)
SHOWS(a_ws0010, "loose_oled", ON_GPIOS(16, 2) "compatible=winstar,ws0010;", TWO_ROWS)
SHOWS(a_backpack_by_name, "loose_20x4", ON_I2C("lcd2004", 0x27), FOUR_ROWS)
SHOWS(a_backpack_with_the_other_pin_map, "loose_alt_pcf", LCD1602 ALT_PINS, TWO_ROWS)
SHOWS(a_40x4_on_a_backpack, "loose_pcf_40x4", PCF8574 SIZE(40, 4) "enable-pins=2 1;", FOUR_ROWS)
SHOWS(a_split_16x1_on_a_backpack, "loose_split_pcf", LCD1602 SIZE(16, 1) "split-row=y;", FULL_ROW)
SHOWS(a_ws0010_on_a_backpack, "loose_oled_pcf", LCD1602 "controller=winstar,ws0010;", TWO_ROWS)
SHOWS(a_module_with_a_light_chip, "loose_grove_rgb", ON_I2C("seeed,grove-lcd-rgb", 0x3e), TWO_ROWS)

#define TWO_CHIPS "compatible=hit,hd44780;" SIZE(16, 2) \
	"enable-gpio=gpio3:0;db7-gpio=gpio3:1;db5-gpio=gpio3:2;backlight-gpio=!gpio3:3;" \
	"db6-gpio=INT34C5:00:0;rs-gpio=INT34C5:00:1;db4-gpio=INT34C5:00:2;"

LCD_TEST(pins_may_be_on_two_chips_and_active_low)
{
	describe("two_chips", TWO_CHIPS);
	go_live();
	send("two\nchips");
	EXPECT_GLASS("two|chips");
	EXPECT_EQ(1, sim("light"));
	set_attribute("backlight", "0");
	EXPECT_EQ(0, sim("light"));
}

LCD_TEST(the_busy_flag_is_polled)
{
	describe("loose_gpios", ON_GPIOS(20, 4) "bus-readable=1;");
	go_live();
	reset_counters();
	sendf("%s", frame_of('x'));
	EXPECT_LE(80, sim("status_reads"));
}

LCD_TEST(a_panel_has_its_label_boot_message_and_settings)
{
	describe("loose_16x2", LCD1602 "label=front door;boot-message=Hello,\nPC;"
		 "character-rom=a02;marquee-ms=0250;backlight-timeout-ms=0xea60;");
	ASSERT_EQ(0, try_live());
	find_lcd();
	EXPECT_GLASS("Hello,|PC");
	EXPECT_STREQ("front door", attribute("label"));
	EXPECT_STREQ("a02", attribute("charset"));
	EXPECT_STREQ("250", attribute("marquee_ms"));
	EXPECT_STREQ("60000", attribute("backlight_timeout_ms"));

	set_all("live=0;boot-message=\f;live=1;");
	EXPECT_GLASS("");
	set_all("live=0;boot-message=;live=1;");
	EXPECT_EQ('L', *glass());
}

#define ST7036 ON_I2C("sitronix,st7036i", 0x3e) SIZE(20, 2) "reset-gpio=!@:0;"

LCD_TEST(a_panel_on_i2c_has_its_gpios_and_its_makers_properties)
{
	describe("loose_st7036", ST7036 "sitronix,bias=4;sitronix,no-booster=1;"
		 "sitronix,follower-ratio=1;contrast-range-percent=50 100;");
	go_live();
	EXPECT_EQ(4, sim("bias"));
	EXPECT_EQ(0, sim("booster"));
	EXPECT_EQ(1, sim("follower_ratio"));
	EXPECT_EQ(47, sim("chip_contrast"));
	send("text");
	reset_counters();
	suspend_and_resume();
	EXPECT_EQ(1, sim("resets"));
	EXPECT_GLASS("text");
}

LCD_TEST(a_value_of_the_wrong_form_changes_nothing)
{
	static const char *const bad[][2] = {
		{ "reg", "x27" }, { "reg", "-1" }, { "reg", "4294967296" }, { "reg", " " },
		{ "data-pins", "1 2 3 4 5" }, { "data-pins", "1,2" }, { "split-row", "2" },
		{ "rs-gpio", "8" }, { "rs-gpio", ":8" }, { "rs-gpio", "!:8" }, { "rs-gpio", "a:" },
		{ "rs-gpio", "a:b" }, { "rs-gpio", "a\nb:1" }, { "live", "maybe" },
	};

	describe("loose_16x2", "reg=0x27;data-pins=4 5 6 7;split-row=0;rs-gpio=!a:1;label=x;");
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		const char *before = get(bad[i][0]);

		EXPECT_EQ(EINVAL, try_set(bad[i][0], bad[i][1]))
			TH_LOG("%s = %s", bad[i][0], bad[i][1]);
		EXPECT_STREQ(before, get(bad[i][0]));
	}
	EXPECT_EQ(EINVAL, write_file(PANEL "/label", "a\0b", 3));
	EXPECT_EQ(E2BIG, try_set("label", text("%2049s", "")));
	EXPECT_EQ(E2BIG, try_set("label", text("%5000s", "")));
	EXPECT_STREQ("x", get("label"));
	EXPECT_EQ(0, try_set("label", text("%2048s", "")));
	EXPECT_EQ(2048, strlen(get("label")));
}

LCD_TEST(a_live_panel_cannot_be_changed_or_disturbed)
{
	describe("loose_gpios", ON_GPIOS(20, 4));
	go_live();
	send("still here");
	EXPECT_EQ(EBUSY, try_set("label", "x"));
	EXPECT_EQ(0, try_set("live", "1"));
	EXPECT_GLASS("still here");
	EXPECT_STRNE("", leftovers());

	set_all("live=0;live=0;");
	EXPECT_STREQ("0", get("live"));
	EXPECT_STREQ("", leftovers());
}

/* The driver's own reasons are in the log, and the others in the error attribute. */
static void is_refused(METADATA, const char *board, const char *good, const char *change, int err,
		       const char *reason)
{
	describe(board, text("%s%s", good, change));
	EXPECT_EQ(err, try_live());
	EXPECT_STREQ("0", get("live"));
	if (err == ENXIO) {
		const char *log = kernel_log(panel.device);

		EXPECT_CONTAINS(reason, log);
		EXPECT_EQ(strchr(log, '\n'), strrchr(log, '\n'))
			TH_LOG("more than one message: %s", log);
		EXPECT_CONTAINS(text("the driver refused %s", panel.device), get("error"));
	} else {
		EXPECT_CONTAINS(reason, get("error"));
		EXPECT_STREQ("", panel.device);
	}
	EXPECT_STREQ("", leftovers());

	/* The same directory works once the mistake is mended. */
	set_all(text("%.*s=;%s", (int)strcspn(change, "="), change, good));
	go_live();
	EXPECT_STREQ("", get("error"));
}

#define GPIOS_REFUSE(name, ...) \
	CHECKS(name##_is_refused, is_refused, "loose_gpios", ON_GPIOS(20, 4), __VA_ARGS__)
#define I2C_REFUSES(name, ...) \
	CHECKS(name##_is_refused, is_refused, "loose_16x2", LCD1602, __VA_ARGS__)

GPIOS_REFUSE(no_compatible, "compatible=;", EINVAL, "compatible: it must name a panel")
GPIOS_REFUSE(a_missing_pin, "db6-gpio=;", EINVAL, "db6-gpio: a panel on GPIOs needs it")
GPIOS_REFUSE(five_data_lines, "db0-gpio=@:0;", EINVAL, "db1-gpio: a panel on GPIOs needs it")
GPIOS_REFUSE(an_address_on_gpios, "reg=0x27;", EINVAL, "reg: a panel on GPIOs has none")
GPIOS_REFUSE(no_such_chip, "rs-gpio=gpio7:1;", ENODEV, "rs-gpio: no GPIO chip has the label gpio7")
GPIOS_REFUSE(no_such_line, "rs-gpio=@:13;", ENODEV, "rs-gpio: loose_gpios_sim has no line 13")
GPIOS_REFUSE(a_pin_named_twice, "db7-gpio=@:8;", ENXIO, "data-gpios: cannot get line 3")
GPIOS_REFUSE(five_rows, "display-height-chars=5;", ENXIO, "must be one number from 1 to 4")
GPIOS_REFUSE(a_list_for_a_number, "marquee-ms=50 60;", ENXIO, "marquee-ms must be one number")
I2C_REFUSES(another_drivers_name, "compatible=24c02;", EINVAL, "compatible: it must name a panel")
I2C_REFUSES(no_bus, "i2c-bus=;", EINVAL, "i2c-bus: a panel on I2C needs")
I2C_REFUSES(no_such_bus, "i2c-bus=99;", ENODEV, "i2c-bus: there is no i2c-99")
I2C_REFUSES(a_long_address, "reg=0x10027;", EINVAL, "reg: a panel on I2C needs a 7-bit address")
I2C_REFUSES(a_data_line_on_i2c, "db4-gpio=a:1;", EINVAL, "db4-gpio: a panel on I2C has none")
I2C_REFUSES(a_silent_address, "reg=0x3f;", ENXIO, "no answer at 0x3f")
I2C_REFUSES(a_shared_pin, "rs-pin=2;", ENXIO, "enable-pins: another signal has pin 2")

LCD_TEST(a_label_that_two_chips_have_is_refused)
{
	describe("twin_chips", ON_GPIOS(16, 2));
	EXPECT_EQ(ENOTUNIQ, try_live());
	EXPECT_STREQ("db4-gpio: 2 GPIO chips have the label twin_chips_sim", get("error"));
	EXPECT_EQ(0, sim("gpio_calls"));
}

LCD_TEST(an_address_in_use_is_refused_and_left_to_its_owner)
{
	describe("loose_16x2", LCD1602);
	add_by_name("lcd1602", 0x27);
	EXPECT_EQ(EBUSY, try_set("live", "1"));
	EXPECT_CONTAINS("reg: 0x27 on i2c-", get("error"));
	EXPECT_EQ(0, rmdir(PANEL));
	EXPECT_EQ('L', *glass());
}

LCD_TEST(delete_device_removes_the_panel_and_its_gpios)
{
	describe("loose_st7036", ON_I2C("st7032i", 0x3e) "backlight-gpio=@:1;");
	go_live();
	EXPECT_EQ(0, access(attribute_path("backlight"), F_OK));
	delete_by_address(0x3e);
	EXPECT_STREQ("0", get("live"));
	EXPECT_STREQ("", leftovers());

	add_by_name("st7032i", 0x3e);
	find_lcd();
	EXPECT_NE(0, access(attribute_path("backlight"), F_OK));
	EXPECT_EQ(0, rmdir(PANEL));
	EXPECT_EQ(0, access("/dev/lcd", F_OK));
}

static void survives_unplugging(METADATA, const char *board, const char *description)
{
	describe(board, description);
	go_live();
	send("text");
	ASSERT_EQ(0, unbind_device("hd44780-sim", text("%s_sim", board)));
	EXPECT_ERRNO(ENODEV, write(panel.fd, "x", 1));
	EXPECT_STREQ("0", get("live"));
	EXPECT_EQ(ENODEV, try_live());
	EXPECT_STREQ("", leftovers());

	close(panel.fd);
	power_up(board);
	go_live();
	send("back");
	EXPECT_GLASS("back");
}

CHECKS(the_gpio_chips_may_go_and_come_back, survives_unplugging, "two_chips", TWO_CHIPS)
CHECKS(the_adapter_may_go_and_come_back, survives_unplugging, "loose_st7036", ST7036)

/* Each round starts the two a little further apart, to cover the probe and the removal. */
static void races_with_unplugging(METADATA, const char *board, const char *description)
{
	for (int round = 0; round < 12; round++) {
		pid_t child;

		describe(board, description);
		if (round % 2)
			set_all("live=1;");
		child = fork();
		if (!child) {
			usleep(round % 2 ? 200 * (round / 2) : 6000 * round);
			_exit(unbind_device("hd44780-sim", text("%s_sim", board)));
		}
		try_set("live", round % 2 ? "0" : "1");
		ASSERT_EQ(child, waitpid(child, &shell_status, 0));
		ASSERT_EQ(0, shell_status);
		EXPECT_STREQ("0", get("live"));
		EXPECT_EQ(0, rmdir(PANEL));
	}
	EXPECT_STREQ("", leftovers());
}

CHECKS(the_gpio_chips_may_go_at_any_time, races_with_unplugging, "two_chips", TWO_CHIPS)
CHECKS(the_adapter_may_go_at_any_time, races_with_unplugging, "loose_16x2", LCD1602)

static void survives_unloading(METADATA, const char *board, const char *description)
{
	describe(board, description);
	set_all("live=1;");
	ASSERT_STREQ("", shell("rmmod textlcd"));
	EXPECT_STREQ("0", get("live"));
	EXPECT_EQ(ENOPKG, try_live());
	EXPECT_STREQ("", leftovers());
	ASSERT_STREQ("", shell("insmod /modules/textlcd.ko"));

	ASSERT_EQ(0, try_live());
	shell("echo 1 >/sys/bus/platform/drivers_autoprobe; rmmod textlcd; %s; %s",
	      "insmod /modules/textlcd.ko", "echo 0 >/sys/bus/platform/drivers_autoprobe");
	EXPECT_STREQ("1", get("live"));
	EXPECT_EQ('L', *glass());

	EXPECT_STRNE("", shell("rmmod textlcd_configfs"));
	EXPECT_EQ(0, rmdir(PANEL));
	EXPECT_STREQ("", shell("rmmod textlcd_configfs"));
	EXPECT_STREQ("", leftovers());
	EXPECT_STREQ("", shell("insmod /modules/textlcd-configfs.ko"));
}

CHECKS(either_module_may_be_unloaded_on_gpios, survives_unloading, "two_chips", TWO_CHIPS)
CHECKS(either_module_may_be_unloaded_on_i2c, survives_unloading, "loose_st7036", ST7036)

TEST_HARNESS_MAIN
