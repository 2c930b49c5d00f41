// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_ISOLATION_WATCHDOG_H
#define NSUNIT_HELPER_SCENARIO_ISOLATION_WATCHDOG_H

#include "helper/scenario/isolation/shared-run-log.h"

#include <cmath>

namespace ns3::nsunit
{

/** How long a single event may take, in seconds. */
struct EventLimit
{
    double processor = 0;
    double wall = INFINITY;
};

/**
 * From now on, marks the trail as stuck and aborts this process when one event of the current
 * simulation passes the limit. That tells a hang from a long run, on a loaded machine too. The
 * stack that it leaves starts at the function that loops.
 */
void StartWatchdog(const EventLimit& limit, SharedRunLog& runLog);

/** A step has begun. That is progress too: many sends in a row run no event. */
void FeedWatchdog();

/** Does nothing when it is not running. */
void StopWatchdog();

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_WATCHDOG_H
