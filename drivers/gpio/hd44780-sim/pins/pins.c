// SPDX-License-Identifier: GPL-2.0
/* The module's pins: who drives them, and the timing of every edge */

#include "../chip/chip.h"
#include "../record/record.h"
#include "pins.h"

#define ADDRESS_PINS	(BIT(SIM_RS) | BIT(SIM_RW))
#define ENABLE_PINS	(BIT(SIM_E1) | BIT(SIM_E2))
#define SIDE_PINS	(BIT(SIM_LIGHT) | BIT(SIM_RESET))

static bool listening(const struct sim_panel *sim)
{
	return sim->powered && !sim->faults.unplugged;
}

static bool enabled(const struct sim_panel *sim, unsigned int chip)
{
	return listening(sim) && sim->levels & BIT(SIM_E1 + chip);
}

static u16 pins_driven_by(const struct sim_panel *sim, unsigned int chip)
{
	if (!enabled(sim, chip) || !(sim->levels & BIT(SIM_RW)))
		return 0;
	return sim->chips[chip].eight_bit ? 0xff : 0xf0;
}

static bool being_read(const struct sim_panel *sim)
{
	return sim->levels & BIT(SIM_RW) && sim->levels & ENABLE_PINS;
}

/* The levels with the panel's own outputs laid over the host's */
static inline u16 bus_levels(const struct sim_panel *sim)
{
	u16 levels = sim->levels;
	unsigned int i;

	for (i = 0; being_read(sim) && i < sim->chip_count; i++)
		levels &= ~pins_driven_by(sim, i) | sim->chips[i].output;
	return levels;
}

static bool expires(unsigned int *countdown)
{
	return *countdown && !--*countdown;
}

static void enable_rises(struct sim_panel *sim, struct sim_chip *chip)
{
	sim_require(sim, SIM_CYCLE, chip->rose, sim->profile->cycle);
	sim_require(sim, SIM_PULSE_LOW, chip->fell, sim->profile->pulse_low);
	sim_require(sim, SIM_ADDRESS_SETUP, sim->address_changed, sim->profile->address_setup);
	chip->rose = sim->now;
	sim_transfer_begin(sim, chip);
}

static void enable_falls(struct sim_panel *sim, struct sim_chip *chip)
{
	chip->fell = sim->now;
	/* E was high before the power came, so no transfer began. */
	if (!chip->rose)
		return;

	sim->count.pulses++;
	sim_require(sim, SIM_PULSE_HIGH, chip->rose, sim->profile->pulse_high);
	if (!(sim->levels & BIT(SIM_RW)))
		sim_require(sim, SIM_DATA_SETUP, sim->data_changed, sim->profile->data_setup);

	if (!expires(&sim->faults.lose_in))
		sim_transfer_end(sim, chip);
	if (expires(&sim->faults.stray_in)) {
		sim_transfer_begin(sim, chip);
		sim_transfer_end(sim, chip);
	}
}

static void check_holds(struct sim_panel *sim, unsigned int index, u16 changed)
{
	const struct sim_chip *chip = &sim->chips[index];

	if (changed & ADDRESS_PINS) {
		if (enabled(sim, index))
			sim_violate(sim, SIM_ADDRESS_HOLD, -1, sim->profile->address_hold);
		else
			sim_require(sim, SIM_ADDRESS_HOLD, chip->fell, sim->profile->address_hold);
	}
	if (changed & SIM_DATA_PINS && !(sim->levels & BIT(SIM_RW)))
		sim_require(sim, SIM_DATA_HOLD, chip->fell, sim->profile->data_hold);
}

static void check_drivers(struct sim_panel *sim)
{
	u16 taken = sim->driven, high = sim->driven & sim->outputs & ~BIT(SIM_LIGHT);
	unsigned int i;

	/* A high pin feeds an unpowered chip through its protection diodes. */
	if (!sim->powered && high)
		sim_violate(sim, SIM_UNPOWERED, high, 0);

	for (i = 0; i < sim->chip_count; i++) {
		u16 pins = pins_driven_by(sim, i) & sim->wired;

		if (pins & taken)
			sim_violate(sim, SIM_CONTENTION, pins & taken, 0);
		taken |= pins;
	}
}

static noinline void side_pins_change(struct sim_panel *sim, u16 changed, u16 levels)
{
	if (changed & BIT(SIM_LIGHT))
		sim->count.light_changes++;
	if (changed & BIT(SIM_RESET))
		sim_sitronix_reset_pin(sim, !(levels & BIT(SIM_RESET)));
}

/*
 * Changes the pins in @mask at one instant. Falling enables come first and
 * rising ones last, so that whatever moves with them has no hold or set-up.
 */
void sim_pins_drive(struct sim_panel *sim, u16 mask, u16 driven, u16 outputs)
{
	u16 levels, changed, heard;
	unsigned int i;

	sim->driven = (sim->driven & ~mask) | (driven & mask);
	sim->outputs = (sim->outputs & ~mask) | (outputs & mask);
	levels = (sim->outputs & sim->driven) | (~sim->driven & SIM_PULLED_UP);
	/* A board that does not wire R/W grounds it. */
	levels &= (sim->wired | ~BIT(SIM_RW)) & ~sim->grounded;
	changed = levels ^ sim->levels;
	heard = listening(sim) ? changed : 0;

	for (i = 0; heard & ~levels & ENABLE_PINS && i < sim->chip_count; i++)
		if (heard & ~levels & BIT(SIM_E1 + i))
			enable_falls(sim, &sim->chips[i]);
	sim->levels &= levels | ~ENABLE_PINS;

	for (i = 0; heard & (ADDRESS_PINS | SIM_DATA_PINS) && i < sim->chip_count; i++)
		check_holds(sim, i, changed);
	if (changed & ADDRESS_PINS)
		sim->address_changed = sim->now;
	if (changed & SIM_DATA_PINS)
		sim->data_changed = sim->now;
	if (unlikely(changed & SIDE_PINS))
		side_pins_change(sim, changed, levels);
	sim->levels = levels;

	for (i = 0; heard & levels & ENABLE_PINS && i < sim->chip_count; i++)
		if (heard & levels & BIT(SIM_E1 + i))
			enable_rises(sim, &sim->chips[i]);

	if (!sim->powered || being_read(sim))
		check_drivers(sim);
	sim_record_edge(sim, bus_levels(sim));
}

u16 sim_pins_sample(struct sim_panel *sim, u16 mask)
{
	unsigned int i;

	if (!(mask & SIM_DATA_PINS))
		return sim->levels & mask;

	for (i = 0; i < sim->chip_count; i++)
		if (pins_driven_by(sim, i) & mask)
			sim_require(sim, SIM_EARLY_READ, sim->chips[i].rose,
				    sim->profile->read_delay);
	return bus_levels(sim) & mask;
}

void sim_pins_power(struct sim_panel *sim, bool on)
{
	unsigned int i;

	sim->powered = on;
	sim->count.power_ups += on;
	for (i = 0; i < sim->chip_count; i++)
		sim_chip_reset(sim, &sim->chips[i]);
	check_drivers(sim);
}
