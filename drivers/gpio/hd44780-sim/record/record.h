/* SPDX-License-Identifier: GPL-2.0 */
/* The violations and counters that every layer adds to, and the simulated time */
#ifndef HD44780_SIM_RECORD_H
#define HD44780_SIM_RECORD_H

#include <linux/compiler.h>
#include <linux/types.h>

struct seq_file;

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
	SIM_WRONG_SET,
	SIM_PARAMETER,
	SIM_VIOLATION_KINDS
};

struct sim_counters {
	unsigned long gpio_calls, pulses, instructions;
	unsigned long i2c_transfers, i2c_bytes, i2c_reads, i2c_longest_ns, i2c_strangers;
	unsigned long register_writes;
	unsigned long ddram_writes, cgram_writes, status_reads, data_reads;
	unsigned long function_sets, clears, power_ups, resets;
	/* These count changes that a person could have seen, however brief they were. */
	unsigned long display_offs, cell_changes, shift_changes, cursor_moves;
	unsigned long visible_redefinitions, light_changes;
	unsigned long line_changes, font_changes, display_changes, v0_drops, blinks;
	unsigned long lit_rom_selections;
};

struct sim_violation_record {
	unsigned long count;
	s64 first_at, got, needed;
};

struct sim_record {
	/* This is the time, in ns, of the event that is being simulated. */
	s64 now;
	u32 stretch_percent;
	struct sim_counters count;
	struct sim_violation_record violations[SIM_VIOLATION_KINDS];
};

void sim_violate(struct sim_record *record, enum sim_violation kind, s64 got, s64 needed);
s64 sim_stretch(const struct sim_record *record, u32 ns);
void sim_record_reset(struct sim_record *record);
void sim_show_violations(struct seq_file *out, const struct sim_record *record);
void sim_show_counters(struct seq_file *out, const struct sim_record *record);

/* Records a violation unless @limit ns, scaled by stretch_percent, have passed since @since. */
static inline void sim_require(struct sim_record *record, enum sim_violation kind, s64 since,
			       u32 limit)
{
	if (unlikely((record->now - since) * 100 < (s64)limit * record->stretch_percent))
		sim_violate(record, kind, record->now - since, sim_stretch(record, limit));
}

#endif
