// SPDX-License-Identifier: GPL-2.0
/* The adapter: time, addresses, limits and faults */

#include "messages.h"

/* To a PCF8574, these keep E low. */
static const __u8 zeros[100];

static int smbus(int read_write, int command, int protocol, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data request = { read_write, command, protocol, data };

	if (ioctl(panel.fd, I2C_SLAVE, EXPANDER))
		die("I2C_SLAVE: %m");
	return ioctl(panel.fd, I2C_SMBUS, &request) ? errno : 0;
}

static void start_idle(METADATA)
{
	start("bare_pcf8574");
	put(EXPANDER, "\xfb\x00");
	reset_counters();
}

static void takes_its_time(METADATA, int hz)
{
	long long wire_ns = (2 + 9 * (1 + sizeof(zeros))) * (1000000000 / hz), took_ns;

	start_idle(_metadata);
	sim_write("i2c_hz", "%d", hz);
	took_ns = -now_ns();
	ASSERT_EQ(0, message(EXPANDER, 0, zeros, sizeof(zeros)));
	took_ns += now_ns();
	EXPECT_LE(wire_ns, took_ns);
	EXPECT_GT(wire_ns * 5 / 4, took_ns);

	get(EXPANDER);
	EXPECT_EQ(wire_ns, sim("i2c_longest_ns"));
	EXPECT_EQ(2, sim("i2c_transfers"));
	EXPECT_EQ(1, sim("i2c_reads"));
	EXPECT_EQ(101, sim("i2c_bytes"));
}

CHECKS(a_byte_takes_its_time_at_100_khz, takes_its_time, 100000)
CHECKS(a_byte_takes_its_time_at_160_khz, takes_its_time, 160000)
CHECKS(a_byte_takes_its_time_at_400_khz, takes_its_time, 400000)

static bool adapter_has_a_node(void)
{
	shell("ls /sys/bus/platform/devices/%s_sim/i2c-*/of_node", panel.board);
	return !shell_status;
}

LCD_TEST(the_node_sets_the_clock_and_may_be_hidden)
{
	power_up("bare_pcf8574");
	EXPECT_STREQ("100000", sim_read("i2c_hz"));
	EXPECT_TRUE(adapter_has_a_node());
	power_up("bare_st7036i");
	EXPECT_STREQ("50000", sim_read("i2c_hz"));
	EXPECT_FALSE(adapter_has_a_node());
}

static int try_door(const char *door, const char *value)
{
	return write_file(text("/sys/kernel/debug/hd44780-sim/%s_sim/%s", panel.board, door),
			  value, strlen(value));
}

LCD_TEST(the_doors_refuse_nonsense)
{
	power_up("bare_aip31068l");
	EXPECT_EQ(EINVAL, try_door("i2c_hz", "0"));
	EXPECT_EQ(EINVAL, try_door("i2c_adapter", "declared"));
	EXPECT_EQ(EINVAL, try_door("i2c_adapter", "smbus-block 4"));
	EXPECT_EQ(EINVAL, try_door("i2c_adapter", "spi"));
	EXPECT_EQ(EINVAL, try_door("profile", "hd44780u"));
	EXPECT_EQ(EINVAL, try_door("fault", "nibble 0 1 0"));
	EXPECT_EQ(EINVAL, try_door("fault", "i2c-error 1 1 fire"));
	EXPECT_EQ(EINVAL, try_door("fault", "press 1"));
	power_up("p20x4_4");
	EXPECT_EQ(EINVAL, try_door("profile", "st7032i"));
	EXPECT_EQ(EINVAL, try_door("fault", "light-absent"));
	EXPECT_EQ(ENODEV, try_door("i2c_hz", "100000"));
	EXPECT_EQ(ENODEV, try_door("i2c_adapter", "i2c"));
}

LCD_TEST(nothing_answers_at_another_address)
{
	start_idle(_metadata);
	EXPECT_EQ(ENXIO, try_put(0x3f, "\x08"));
	EXPECT_EQ(1, sim("i2c_strangers"));
	EXPECT_EQ(0, sim("i2c_bytes"));
	EXPECT_EQ(0, sim("light"));
}

static void limits_writes(METADATA, const char *kind, int limit, int err)
{
	start_idle(_metadata);
	sim_write("i2c_adapter", "%s", kind);
	EXPECT_STREQ(kind, sim_read("i2c_adapter"));
	EXPECT_EQ(err, message(EXPANDER, 0, zeros, limit + 1));
	EXPECT_EQ(0, sim("i2c_transfers"));
	EXPECT_EQ(0, message(EXPANDER, 0, zeros, limit));
	sim_write("i2c_adapter", "i2c");
	EXPECT_EQ(0, message(EXPANDER, 0, zeros, limit + 1));
}

CHECKS(a_declared_limit_is_kept, limits_writes, "declared 61", 61, EOPNOTSUPP)
CHECKS(an_undeclared_limit_is_kept, limits_writes, "undeclared 61", 61, EINVAL)
CHECKS(a_ch341_refuses_27_bytes, limits_writes, "ch341", 26, EIO)

static void speaks_only_smbus(METADATA, const char *kind, int longest)
{
	static const struct {
		int protocol, bytes;
		unsigned long function;
	} writes[] = {
		{ I2C_SMBUS_BYTE, 1, I2C_FUNC_SMBUS_WRITE_BYTE },
		{ I2C_SMBUS_BYTE_DATA, 2, I2C_FUNC_SMBUS_WRITE_BYTE_DATA },
		{ I2C_SMBUS_WORD_DATA, 3, I2C_FUNC_SMBUS_WRITE_WORD_DATA },
		{ I2C_SMBUS_I2C_BLOCK_DATA, 33, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK },
	};
	union i2c_smbus_data data = { .block = { 32 } };
	unsigned long functions;

	start_idle(_metadata);
	sim_write("i2c_adapter", "%s", kind);
	ASSERT_EQ(0, ioctl(panel.fd, I2C_FUNCS, &functions));
	EXPECT_EQ(0, functions & I2C_FUNC_I2C);
	EXPECT_EQ(EOPNOTSUPP, message(EXPANDER, 0, zeros, 1));

	for (size_t i = 0; i < ARRAY_SIZE(writes); i++) {
		bool able = writes[i].bytes <= longest;

		reset_counters();
		EXPECT_EQ(able, !!(functions & writes[i].function));
		EXPECT_EQ(able ? 0 : EOPNOTSUPP,
			  smbus(I2C_SMBUS_WRITE, 0, writes[i].protocol, &data));
		EXPECT_EQ(able ? writes[i].bytes : 0, sim("i2c_bytes"));
	}
	EXPECT_EQ(0, smbus(I2C_SMBUS_WRITE, 0x58, I2C_SMBUS_BYTE, NULL));
	EXPECT_EQ(0, smbus(I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data));
	EXPECT_EQ(0x58, data.byte);
}

CHECKS(smbus_block_writes_33_bytes, speaks_only_smbus, "smbus-block", 33)
CHECKS(smbus_word_writes_3_bytes, speaks_only_smbus, "smbus-word", 3)
CHECKS(smbus_byte_data_writes_2_bytes, speaks_only_smbus, "smbus-byte-data", 2)
CHECKS(smbus_byte_writes_1_byte, speaks_only_smbus, "smbus-byte", 1)

/* A count of 8 is the light's pin. */
LCD_TEST(the_count_of_an_smbus_block_reaches_the_pins)
{
	union i2c_smbus_data data = { .block = { 8 } };

	start_idle(_metadata);
	sim_write("i2c_adapter", "smbus-block");
	EXPECT_EQ(0, smbus(I2C_SMBUS_WRITE, 0, I2C_SMBUS_I2C_BLOCK_DATA, &data));
	EXPECT_EQ(0, sim("light_changes"));
	EXPECT_EQ(0, smbus(I2C_SMBUS_WRITE, 0, I2C_SMBUS_BLOCK_DATA, &data));
	EXPECT_EQ(2, sim("light_changes"));
}

static void fails_with(METADATA, const char *kind, int err)
{
	start_idle(_metadata);
	fault("i2c-error 2 2 %s", kind);
	put(EXPANDER, "\x10");
	EXPECT_EQ(err, try_put(EXPANDER, "\x20"));
	EXPECT_EQ(err, try_put(EXPANDER, "\x20"));
	EXPECT_EQ(0x10, get(EXPANDER));
}

CHECKS(an_error_is_a_missing_acknowledge, fails_with, "", ENXIO)
CHECKS(an_error_can_be_named_so, fails_with, "nak", ENXIO)
CHECKS(an_error_can_be_a_raspberry_pis, fails_with, "remote", EREMOTEIO)
CHECKS(an_error_can_be_a_timeout, fails_with, "timeout", ETIMEDOUT)
CHECKS(an_error_can_be_a_busy_bus, fails_with, "busy", EBUSY)
CHECKS(an_error_can_be_a_lost_arbitration, fails_with, "arbitration", EAGAIN)

LCD_TEST(a_cut_ends_one_long_write)
{
	start_idle(_metadata);
	fault("i2c-cut 2");
	put(EXPANDER, "\x10\x20");
	EXPECT_EQ(EREMOTEIO, try_put(EXPANDER, "\x30\x40\x50"));
	EXPECT_EQ(0x40, get(EXPANDER));
	put(EXPANDER, "\x30\x40\x50");
	EXPECT_EQ(0x50, get(EXPANDER));
}

LCD_TEST(a_disconnected_module_is_dark_and_comes_back_reset)
{
	start_idle(_metadata);
	put(EXPANDER, "\x08");
	fault("instruction 0 0x0c");
	fault("ddram 0 0 0x61");
	EXPECT_GLASS("A");
	fault("disconnect");
	EXPECT_GLASS("");
	EXPECT_EQ(0, sim("light"));
	EXPECT_EQ(ENXIO, try_put(EXPANDER, "\x08"));
	EXPECT_EQ(0, sim("i2c_strangers"));
	fault("reconnect");
	/* Every pin that is wired is high again. */
	EXPECT_EQ(0x17f0, sim("levels"));
	put(EXPANDER, "\xfb");
}
