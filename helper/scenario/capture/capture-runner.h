// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURE_RUNNER_H
#define NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURE_RUNNER_H

#include "helper/scenario/capture/captured-traffic.h"
#include "helper/scenario/run/scenario-runner.h"

namespace ns3::nsunit
{

/**
 * RunScenario, but it judges a capture and sends nothing. Each <send> must match the next captured
 * packet to the system, and the other steps judge the packets from the system. It may throw Error.
 */
Result RunAgainstCapture(const Scenario& scenario,
                         RunOptions options,
                         const CaptureSettings& settings,
                         CaptureCounts& counts);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURE_RUNNER_H
