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
 * Starts to watch the current simulation. If one event passes the limit, marks the log as stuck and
 * aborts this process. This tells a hang from a long run, even on a loaded machine. The reported
 * stack starts at the function that loops.
 */
void StartWatchdog(const EventLimit& limit, SharedRunLog& runLog);

/** Call it when a step begins. That counts as progress, since many sends in a row run no event. */
void FeedWatchdog();

/** Does nothing if the watchdog is not running. */
void StopWatchdog();

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_WATCHDOG_H
