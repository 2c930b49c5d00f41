// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURE_RECORDER_H
#define NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURE_RECORDER_H

#include "helper/scenario/capture/captured-traffic.h"

namespace ns3::nsunit
{

/**
 * A scenario that sends what went to the system, and expects what came from it. It passes against
 * that capture. The settings name one system, by an IP address or a port. Throws Error.
 */
Scenario RecordCapture(const CaptureSettings& settings);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURE_RECORDER_H
