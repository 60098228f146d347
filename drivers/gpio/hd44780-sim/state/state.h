/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a simulated panel remembers: data, and no code. It is one structure so
 * that an edge reaches every layer's part through one pointer, under one lock.
 */
#ifndef HD44780_SIM_STATE_H
#define HD44780_SIM_STATE_H

#include <linux/bits.h>
#include <linux/spinlock_types.h>
#include <linux/types.h>

struct device;
struct sim_i2c;
struct sim_target;

/* The module's pins, numbered as in the sim,signals property */
enum sim_signal {
	SIM_DB0,
	SIM_DB4 = 4,
	SIM_RS = 8,
	SIM_RW,
	SIM_E1,
	SIM_E2,
	SIM_LIGHT,
	SIM_RESET,
	SIM_SIGNALS
};

#define SIM_DATA_PINS	GENMASK(7, 0)
#define SIM_PULLED_UP	(SIM_DATA_PINS | BIT(SIM_RS) | BIT(SIM_RW) | BIT(SIM_RESET))
#define SIM_MAX_CHIPS	2
#define SIM_TRACE_DEPTH	16384

enum sim_violation {
	SIM_CYCLE,
	SIM_PULSE_HIGH,
	SIM_PULSE_LOW,
	SIM_ADDRESS_SETUP,
	SIM_ADDRESS_HOLD,
	SIM_DATA_SETUP,
	SIM_DATA_HOLD,
	SIM_EARLY_READ,
	SIM_CONTENTION,
	SIM_UNPOWERED,
	SIM_BUSY,
	SIM_BUSY_GAP,
	SIM_MIXED,
	SIM_INVALID_ADDRESS,
	SIM_INIT_EARLY,
	SIM_INIT_ORDER,
	SIM_READ,
	SIM_DOUBLE_HEIGHT,
	SIM_RESERVED_BITS,
	SIM_RESET_PULSE,
	SIM_VIOLATION_KINDS
};

enum sim_corner { SIM_FAST, SIM_TYPICAL, SIM_SLOW, SIM_HOT, SIM_CORNERS };

/* Times are in nanoseconds. */
struct sim_profile {
	const char *name;
	u32 cycle, pulse_high, pulse_low;
	u32 address_setup, address_hold, data_setup, data_hold, read_delay;
	u32 busy_gap, counter_delay;
	u32 instruction[SIM_CORNERS], data[SIM_CORNERS], clear[SIM_CORNERS];
	u32 power_up;
	bool clear_keeps_address;
	bool oled;
	/* Its glass is dark until instructions start its own power circuit. */
	bool makes_v0;
	/* It has I2C in place of the parallel bus. */
	bool built_in;
	bool sitronix, fixed_oscillator;
};

enum sim_init_step {
	SIM_INIT_FIRST,
	SIM_INIT_SECOND,
	SIM_INIT_THIRD,
	SIM_INIT_FUNCTION,
	SIM_INIT_OFF,
	SIM_INIT_CLEAR,
	SIM_INIT_ENTRY,
	SIM_INIT_DONE
};

struct sim_chip {
	/* Memory and registers */
	u8 ddram[128], cgram[64];
	u8 address, old_address, read_register, shift;
	bool in_cgram, eight_bit, two_lines, tall;
	bool display, underline, blink, increment, auto_shift;
	bool oled_text, oled_power;
	u8 oled_font;

	/* The transfer under way */
	bool half_done, half_rs, half_read, lost, undecided;
	u8 half_value, output;
	unsigned int zero_nibbles;
	s64 rose, fell, busy_until;

	/* What the rules of initialisation need to remember */
	enum sim_init_step init_step;
	s64 init_not_before;
	unsigned int function_sets;
	bool resynchronised, was_two_lines, was_tall;
};

/* What an ST7032 or ST7036 has besides */
struct sim_sitronix {
	bool second_table, double_height, in_icons;
	bool quarter_bias, booster, follower;
	u8 ratio, contrast;
	s64 settled_at;
	/* A bit for each instruction of the second table that has come since the reset */
	u8 received;
	/* The host knows of the reset, and has yet to turn the display on. */
	bool cold;
};

struct sim_counters {
	unsigned long gpio_calls, pulses, instructions;
	unsigned long i2c_transfers, i2c_bytes, i2c_reads, i2c_longest_ns, i2c_strangers;
	unsigned long ddram_writes, cgram_writes, status_reads, data_reads;
	unsigned long function_sets, clears, power_ups, resets;
	/* What a watcher could have noticed, however briefly */
	unsigned long display_offs, cell_changes, shift_changes, cursor_moves;
	unsigned long visible_redefinitions, light_changes;
	unsigned long line_changes, font_changes, display_changes, v0_drops, blinks;
};

struct sim_violation_record {
	unsigned long count;
	s64 first_at, got, needed;
};

struct sim_edge {
	s64 at;
	u16 levels;
};

/* Faults that wait for their moment. A countdown of 0 is idle. */
struct sim_faults {
	unsigned int stray_in, lose_in, i2c_error_in, i2c_errors, i2c_cut_after;
	bool unplugged, flag_stuck, flag_dead, analog_error, light_error;
	bool i2c_cut, disconnected;
};

/* How the host posts writes to a GPIO bank. All zeroes is a host that does not. */
struct sim_posting {
	u32 idle_ns, wake_ns, late_ns;
};

struct sim_panel {
	struct device *dev;
	u32 columns, rows, chip_count;
	bool split;

	/* Arbitrates all below between the providers' callbacks and debugfs. */
	spinlock_t lock;
	unsigned long irq_flags;
	const struct sim_profile *profile;
	enum sim_corner corner;
	u32 stretch_percent;
	struct sim_posting posting;
	struct sim_i2c *i2c;
	struct sim_target *target, *colour_light;
	struct list_head links;
	s64 first_due;

	s64 now;
	bool powered;
	u16 wired, on_expander, grounded, driven, outputs, levels;
	s64 address_changed, data_changed;
	struct sim_chip chips[SIM_MAX_CHIPS];
	/* Shares of full scale, in hundredths of a percent; -1 if not driven */
	int v0, dimmer;
	bool v0_from_converter;
	struct sim_sitronix sitronix;
	bool in_reset;
	s64 reset_fell;

	struct sim_faults faults;
	struct sim_counters count;
	struct sim_violation_record violations[SIM_VIOLATION_KINDS];
	struct sim_edge *trace;
	unsigned long edges;
};

#endif
