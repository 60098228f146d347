// SPDX-License-Identifier: GPL-2.0
/* The violations and counters that tests read */

#include <linux/math64.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "record.h"

static const char *const violation_names[SIM_VIOLATION_KINDS] = {
	[SIM_CYCLE] = "cycle",
	[SIM_PULSE_HIGH] = "pulse-high",
	[SIM_PULSE_LOW] = "pulse-low",
	[SIM_ADDRESS_SETUP] = "address-setup",
	[SIM_ADDRESS_HOLD] = "address-hold",
	[SIM_DATA_SETUP] = "data-setup",
	[SIM_DATA_HOLD] = "data-hold",
	[SIM_EARLY_READ] = "early-read",
	[SIM_CONTENTION] = "contention",
	[SIM_UNPOWERED] = "unpowered",
	[SIM_BUSY] = "busy",
	[SIM_BUSY_GAP] = "busy-gap",
	[SIM_MIXED] = "mixed-transfer",
	[SIM_INVALID_ADDRESS] = "invalid-address",
	[SIM_INIT_EARLY] = "init-early",
	[SIM_INIT_ORDER] = "init-order",
	[SIM_READ] = "read",
	[SIM_DOUBLE_HEIGHT] = "double-height",
	[SIM_RESERVED_BITS] = "reserved-bits",
	[SIM_RESET_PULSE] = "reset-pulse",
	[SIM_WRONG_SET] = "wrong-set",
	[SIM_PARAMETER] = "parameter",
};

void sim_violate(struct sim_record *record, enum sim_violation kind, s64 got, s64 needed)
{
	struct sim_violation_record *entry = &record->violations[kind];

	if (entry->count++)
		return;
	entry->first_at = record->now;
	entry->got = got;
	entry->needed = needed;
}

s64 sim_stretch(const struct sim_record *record, u32 ns)
{
	return div_u64((u64)ns * record->stretch_percent, 100);
}

void sim_record_reset(struct sim_record *record)
{
	memset(&record->count, 0, sizeof(record->count));
	memset(record->violations, 0, sizeof(record->violations));
}

void sim_show_violations(struct seq_file *out, const struct sim_record *record)
{
	unsigned int kind;

	for (kind = 0; kind < SIM_VIOLATION_KINDS; kind++) {
		const struct sim_violation_record *entry = &record->violations[kind];

		if (entry->count)
			seq_printf(out, "%s count=%lu first=%lld got=%lld needed=%lld\n",
				   violation_names[kind], entry->count, entry->first_at,
				   entry->got, entry->needed);
	}
}

void sim_show_counters(struct seq_file *out, const struct sim_record *record)
{
#define COUNTER(name) seq_printf(out, #name " %lu\n", record->count.name)
	COUNTER(gpio_calls);
	COUNTER(i2c_transfers);
	COUNTER(i2c_bytes);
	COUNTER(i2c_reads);
	COUNTER(i2c_longest_ns);
	COUNTER(i2c_strangers);
	COUNTER(register_writes);
	COUNTER(pulses);
	COUNTER(instructions);
	COUNTER(ddram_writes);
	COUNTER(cgram_writes);
	COUNTER(status_reads);
	COUNTER(data_reads);
	COUNTER(function_sets);
	COUNTER(clears);
	COUNTER(display_offs);
	COUNTER(display_changes);
	COUNTER(line_changes);
	COUNTER(font_changes);
	COUNTER(cell_changes);
	COUNTER(shift_changes);
	COUNTER(cursor_moves);
	COUNTER(visible_redefinitions);
	COUNTER(light_changes);
	COUNTER(v0_drops);
	COUNTER(blinks);
	COUNTER(lit_rom_selections);
	COUNTER(power_ups);
	COUNTER(resets);
}
