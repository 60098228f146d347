// SPDX-License-Identifier: GPL-2.0
/* Nodes that cannot work, and nodes that cannot work yet */

#include "lib/harness.h"

static void fails_probe(METADATA, const char *node, const char *message)
{
	const char *log;

	power_up("spare");
	EXPECT_NE(0, bind_device("textlcd", node));
	log = kernel_log(node);
	EXPECT_CONTAINS(message, log);
	EXPECT_EQ(strchr(log, '\n'), strrchr(log, '\n'))
		TH_LOG("more than one message: %s", log);
	EXPECT_EQ(0, sim("pulses"));
	EXPECT_NE(0, access("/dev/lcd", F_OK));

	/* It has let go of everything. */
	probe();
}

#define REFUSED(node, message) CHECKS(node##_is_refused, fails_probe, #node, message)

REFUSED(bad_no_data, "data-gpios must list 4 lines (DB4-7) or 8")
REFUSED(bad_five_data, "data-gpios must list 4 lines (DB4-7) or 8")
REFUSED(bad_same_line, "data-gpios: cannot get line 3")
REFUSED(bad_no_rs, "rs-gpios must list 1 line")
REFUSED(bad_two_rw, "rw-gpios must list 1 line")
REFUSED(bad_no_enable, "enable-gpios must list 1 line, or 2")
REFUSED(bad_three_enables, "enable-gpios must list 1 line, or 2")
REFUSED(bad_idle_enable, "enable-gpios must list 1 line for")
REFUSED(bad_light_line, "backlight-gpios: cannot get")
REFUSED(bad_no_width, "display-width-chars must be one number from 1 to 80")
REFUSED(bad_zero_width, "display-width-chars must be one number from 1 to 80")
REFUSED(bad_huge_width, "display-width-chars must be one number from 1 to 80")
REFUSED(bad_41x2, "display-width-chars must be at most 40")
REFUSED(bad_no_height, "display-height-chars must be one number from 1 to 4")
REFUSED(bad_five_rows, "display-height-chars must be one number from 1 to 4")
REFUSED(bad_40x4, "enable-gpios must list 2 lines")
REFUSED(bad_buffer, "internal-buffer-width must be at most 24")
REFUSED(bad_split_rows, "split-row needs one row")
REFUSED(bad_split_odd, "split-row needs one row with an even")
REFUSED(bad_tall, "font-5x10 needs one row")
REFUSED(bad_readable, "bus-readable needs rw-gpios")
REFUSED(bad_exec, "exec-time-us must be one number from 1")
REFUSED(bad_exec_flag, "exec-time-us must be one number")
REFUSED(bad_clear, "clear-time-us must be one number from 1 to 1000000")
REFUSED(bad_percent, "bus-timing-percent must be one number from 100")
REFUSED(bad_contrast, "default-contrast must be one number from 0 to 100")
REFUSED(bad_range, "contrast-range-percent must be two numbers from 0 to 100")
REFUSED(bad_short_range, "contrast-range-percent must be two numbers")
REFUSED(bad_two_sources, "only one of pwms and io-channels")
REFUSED(bad_pwm, "pwms: cannot get")
REFUSED(bad_period, "pwms must give a period")
REFUSED(bad_channel, "io-channels: cannot get")
REFUSED(bad_no_scale, "contrast-full-scale must be one number")
REFUSED(bad_dimmer, "backlight must be the phandle")
REFUSED(bad_rom, "character-rom must be a00, a02, cyrillic, european, st7032, us2066 or raw")
REFUSED(bad_marquee, "marquee-ms must be 0, or at least 50")
REFUSED(bad_timeout, "backlight-timeout-ms must be one number")
REFUSED(bad_boot_message, "boot-message must be one string")
REFUSED(bad_label, "label must be a string")

static void names_the_source(METADATA, const char *board, const char *message)
{
	power_up(board);
	fault("analog-error 1");
	EXPECT_EQ(EIO, bind_device("textlcd", board));
	EXPECT_CONTAINS(message, kernel_log(board));
}

#define SOURCE_REFUSES(name, board, property) \
	CHECKS(name, names_the_source, board, "" property ": cannot set the contrast\n")

SOURCE_REFUSES(a_pwm_that_refuses_is_named, "pwm", "pwms")
SOURCE_REFUSES(a_converter_that_refuses_is_named, "dac", "io-channels")

LCD_TEST(a_rom_may_be_spelled_as_its_datasheet_does)
{
	attach("capital_rom");
	EXPECT_STREQ("a02", attribute("charset"));
}

LCD_TEST(the_probe_waits_for_its_gpios)
{
	shell("echo p20x2_4 >/sys/bus/platform/drivers_probe");
	EXPECT_CONTAINS("p20x2_4", read_file("/sys/kernel/debug/devices_deferred"));
	EXPECT_NE(0, access("/dev/lcd", F_OK));

	shell("echo 1 >/sys/bus/platform/drivers_autoprobe");
	power_up("p20x2_4");
	sleep_ms(500);
	shell("echo 0 >/sys/bus/platform/drivers_autoprobe");
	EXPECT_EQ('L', *glass());
	EXPECT_EQ(0, access("/dev/lcd", F_OK));
}

LCD_TEST(the_probe_waits_for_its_backlight)
{
	power_up("full");
	EXPECT_NE(0, bind_device("textlcd", "full"));
	EXPECT_STREQ("", kernel_log("full"));
	EXPECT_EQ(0, sim("powered"));
	ASSERT_EQ(0, bind_device("pwm-backlight", "full_light"));
	probe();
	EXPECT_EQ('L', *glass());
}

static void is_refused_on_i2c(METADATA, const char *board, const char *message)
{
	power_up(board);
	EXPECT_EQ(EINVAL, bind_device("textlcd", panel.device));
	EXPECT_CONTAINS(message, kernel_log(panel.device));
	EXPECT_EQ(0, sim("i2c_transfers"));
}

#define ON_I2C(node, message) CHECKS(node##_is_refused, is_refused_on_i2c, #node, message)

ON_I2C(bad_pin, "rs-pin: a pin must be from 0 to 7")
ON_I2C(bad_shared_pin, "enable-pins: another signal has pin 2")
ON_I2C(bad_three_pins, "data-pins must list 4 pins")
ON_I2C(bad_no_rw_pin, "bus-readable needs rw-pin")
ON_I2C(bad_one_enable_pin, "enable-pins must list 2 lines")
ON_I2C(bad_controller, "controller must be a compatible such as")
ON_I2C(bad_backpack, "backpack must be the phandle of a hd44780-pcf8574-port")
ON_I2C(bad_read, "bus-readable: this controller cannot be read")
ON_I2C(bad_wide, "display-width-chars must be at most 20 with over 2 rows")
ON_I2C(bad_three_rows, "display-height-chars must be one number from 1 to 2")
ON_I2C(bad_font, "font-5x10: this controller has no such font")
ON_I2C(bad_bias, "sitronix,bias must be one number from 4 to 5")
ON_I2C(bad_ratio, "sitronix,follower-ratio must be one number from 0 to 7")
ON_I2C(bad_second_contrast, "pwms: this controller has a contrast of its own")

TEST_HARNESS_MAIN
