// SPDX-License-Identifier: GPL-2.0
/*
 * A write from the host reaches the pins some time after it was made. No timer runs at
 * that time. Instead, the next caller of sim_lock() delivers every write that has
 * become due, each at its own simulated time.
 */

#include "host.h"

/* These are the delays of the PCIe link to a Raspberry Pi 5's pins. */
#define PI5_IDLE_NS	32000
#define PI5_WAKE_NS	2000

int sim_host_init(struct sim_host *host, struct device *dev)
{
	host->dev = dev;
	spin_lock_init(&host->lock);
	host->posting = (struct sim_posting){ .idle_ns = PI5_IDLE_NS, .wake_ns = PI5_WAKE_NS };
	INIT_LIST_HEAD(&host->links);
	host->first_due = SIM_NEVER;
	return sim_pins_init(&host->pins, dev);
}

void sim_link_add(struct sim_host *host, struct sim_link *link,
		  void (*deliver)(struct sim_link *link))
{
	link->due = SIM_NEVER;
	link->deliver = deliver;
	sim_lock(host);
	list_add(&link->node, &host->links);
	sim_unlock(host);
}

static struct sim_link *first_due(struct sim_host *host)
{
	struct sim_link *link, *first = NULL;

	list_for_each_entry(link, &host->links, node)
		if (!first || link->due < first->due)
			first = link;
	return first;
}

void sim_link_deliver_due(struct sim_host *host, s64 now)
{
	struct sim_link *link;

	while ((link = first_due(host))->due <= now) {
		host->pins.set.record.now = link->due;
		link->deliver(link);
	}
	host->first_due = link->due;
}
