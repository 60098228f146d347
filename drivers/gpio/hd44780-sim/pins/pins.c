// SPDX-License-Identifier: GPL-2.0
/* The module's pins: who drives them, and the timing of every edge */

#include "../chip/chip.h"
#include "pins.h"

#define ADDRESS_PINS	(BIT(SIM_RS) | BIT(SIM_RW))
#define ENABLE_PINS	(BIT(SIM_E1) | BIT(SIM_E2))
#define LIGHT_RESET_PINS	(BIT(SIM_LIGHT) | BIT(SIM_RESET))

static bool is_connected(const struct sim_pins *pins)
{
	return pins->set.powered && !pins->unplugged;
}

static bool enabled(const struct sim_pins *pins, unsigned int chip)
{
	return is_connected(pins) && pins->levels & BIT(SIM_E1 + chip);
}

static u16 pins_driven_by(const struct sim_pins *pins, unsigned int chip)
{
	if (!enabled(pins, chip) || !(pins->levels & BIT(SIM_RW)))
		return 0;
	return pins->set.chips[chip].eight_bit ? 0xff : 0xf0;
}

static bool being_read(const struct sim_pins *pins)
{
	return pins->levels & BIT(SIM_RW) && pins->levels & ENABLE_PINS;
}

/* Returns the levels on the bus, including those that the panel drives during a read. */
static inline u16 bus_levels(const struct sim_pins *pins)
{
	u16 levels = pins->levels;
	unsigned int i;

	for (i = 0; being_read(pins) && i < pins->set.chip_count; i++)
		levels &= ~pins_driven_by(pins, i) | pins->set.chips[i].output;
	return levels;
}

static bool expires(unsigned int *countdown)
{
	return *countdown && !--*countdown;
}

static void begin_pulse(struct sim_pins *pins, unsigned int i)
{
	sim_parallel_begin(&pins->set, &pins->set.chips[i], pins->levels, pins->on_expander);
}

static __always_inline void end_pulse(struct sim_pins *pins, unsigned int i)
{
	if (unlikely(sim_parallel_end(&pins->set, &pins->set.chips[i], pins->levels)))
		sim_glass_redefined(&pins->glass, &pins->set.chips[i]);
}

static void enable_rises(struct sim_pins *pins, unsigned int i)
{
	struct sim_chipset *set = &pins->set;
	struct sim_record *record = &set->record;

	sim_require(record, SIM_CYCLE, pins->rose[i], set->profile->cycle);
	sim_require(record, SIM_PULSE_LOW, pins->fell[i], set->profile->pulse_low);
	sim_require(record, SIM_ADDRESS_SETUP, pins->address_changed, set->profile->address_setup);
	pins->rose[i] = record->now;
	begin_pulse(pins, i);
}

static void enable_falls(struct sim_pins *pins, unsigned int i)
{
	struct sim_chipset *set = &pins->set;
	struct sim_record *record = &set->record;

	pins->fell[i] = record->now;
	/* E was high before the power came, so no transfer began. */
	if (!pins->rose[i])
		return;

	record->count.pulses++;
	sim_require(record, SIM_PULSE_HIGH, pins->rose[i], set->profile->pulse_high);
	if (!(pins->levels & BIT(SIM_RW)))
		sim_require(record, SIM_DATA_SETUP, pins->data_changed, set->profile->data_setup);

	if (!expires(&pins->lose_in))
		end_pulse(pins, i);
	if (expires(&pins->stray_in)) {
		begin_pulse(pins, i);
		end_pulse(pins, i);
	}
}

static void check_holds(struct sim_pins *pins, unsigned int i, u16 changed)
{
	const struct sim_profile *profile = pins->set.profile;
	struct sim_record *record = &pins->set.record;

	if (changed & ADDRESS_PINS) {
		if (enabled(pins, i))
			sim_violate(record, SIM_ADDRESS_HOLD, -1, profile->address_hold);
		else
			sim_require(record, SIM_ADDRESS_HOLD, pins->fell[i], profile->address_hold);
	}
	if (changed & SIM_DATA_PINS && !(pins->levels & BIT(SIM_RW)))
		sim_require(record, SIM_DATA_HOLD, pins->fell[i], profile->data_hold);
}

static void check_drivers(struct sim_pins *pins)
{
	u16 taken = pins->driven, high = pins->driven & pins->outputs & ~BIT(SIM_LIGHT);
	unsigned int i;

	/* A high pin feeds an unpowered chip through its protection diodes. */
	if (!pins->set.powered && high)
		sim_violate(&pins->set.record, SIM_UNPOWERED, high, 0);

	for (i = 0; i < pins->set.chip_count; i++) {
		u16 own = pins_driven_by(pins, i) & pins->wired;

		if (own & taken)
			sim_violate(&pins->set.record, SIM_CONTENTION, own & taken, 0);
		taken |= own;
	}
}

static noinline void light_or_reset_changed(struct sim_pins *pins, u16 changed, u16 levels)
{
	if (changed & BIT(SIM_LIGHT))
		pins->set.record.count.light_changes++;
	if (changed & BIT(SIM_RESET))
		sim_sitronix_reset_pin(&pins->built_in.sitronix, !(levels & BIT(SIM_RESET)));
}

/*
 * Changes all the pins in @mask at the same time. A falling E is handled first and a
 * rising E last, so a signal that changes together with E has a hold or set-up time of
 * zero.
 */
void sim_pins_drive(struct sim_pins *pins, u16 mask, u16 driven, u16 outputs)
{
	u16 levels, changed, sensed;
	unsigned int i;

	pins->driven = (pins->driven & ~mask) | (driven & mask);
	pins->outputs = (pins->outputs & ~mask) | (outputs & mask);
	levels = (pins->outputs & pins->driven) | (~pins->driven & SIM_PULLED_UP);
	/* A board that does not wire R/W grounds it. */
	levels &= (pins->wired | ~BIT(SIM_RW)) & ~pins->grounded;
	changed = levels ^ pins->levels;
	sensed = is_connected(pins) ? changed : 0;

	for (i = 0; sensed & ~levels & ENABLE_PINS && i < pins->set.chip_count; i++)
		if (sensed & ~levels & BIT(SIM_E1 + i))
			enable_falls(pins, i);
	pins->levels &= levels | ~ENABLE_PINS;

	for (i = 0; sensed & (ADDRESS_PINS | SIM_DATA_PINS) && i < pins->set.chip_count; i++)
		check_holds(pins, i, changed);
	if (changed & ADDRESS_PINS)
		pins->address_changed = pins->set.record.now;
	if (changed & SIM_DATA_PINS)
		pins->data_changed = pins->set.record.now;
	if (unlikely(changed & LIGHT_RESET_PINS))
		light_or_reset_changed(pins, changed, levels);
	pins->levels = levels;

	for (i = 0; sensed & levels & ENABLE_PINS && i < pins->set.chip_count; i++)
		if (sensed & levels & BIT(SIM_E1 + i))
			enable_rises(pins, i);

	if (!pins->set.powered || being_read(pins))
		check_drivers(pins);
	sim_trace_add(&pins->trace, pins->set.record.now, bus_levels(pins));
}

u16 sim_pins_sample(struct sim_pins *pins, u16 mask)
{
	unsigned int i;

	if (!(mask & SIM_DATA_PINS))
		return pins->levels & mask;

	for (i = 0; i < pins->set.chip_count; i++)
		if (pins_driven_by(pins, i) & mask)
			sim_require(&pins->set.record, SIM_EARLY_READ, pins->rose[i],
				    pins->set.profile->read_delay);
	return bus_levels(pins) & mask;
}

void sim_pins_power(struct sim_pins *pins, bool on)
{
	unsigned int i;

	pins->set.powered = on;
	pins->set.record.count.power_ups += on;
	sim_built_in_reset(&pins->built_in);
	for (i = 0; i < pins->set.chip_count; i++) {
		sim_chip_reset(&pins->set, &pins->set.chips[i]);
		pins->rose[i] = 0;
		pins->fell[i] = 0;
	}
	check_drivers(pins);
}

/* Zeroes the counters and violations, and starts the trace afresh. */
void sim_pins_reset_record(struct sim_pins *pins)
{
	sim_record_reset(&pins->set.record);
	pins->trace.edges = 0;
	sim_trace_add(&pins->trace, pins->set.record.now, pins->levels);
}

int sim_pins_init(struct sim_pins *pins, struct device *dev)
{
	pins->set.corner = SIM_HOT;
	pins->set.record.stretch_percent = 100;
	sim_built_in_init(&pins->built_in, &pins->set);
	pins->glass = (struct sim_glass){ .set = &pins->set, .built_in = &pins->built_in };
	return sim_trace_alloc(&pins->trace, dev);
}
