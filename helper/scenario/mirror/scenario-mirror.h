// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_MIRROR_SCENARIO_MIRROR_H
#define NSUNIT_HELPER_SCENARIO_MIRROR_SCENARIO_MIRROR_H

#include "model/scenario/scenario.h"

namespace ns3::nsunit
{

/**
 * The scenario with sending and expecting swapped by MirrorSteps. It first runs the scenario
 * against its mirror, in this process, and throws FileError unless that passes.
 */
Scenario MirrorScenario(const Scenario& scenario, Time slack);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_MIRROR_SCENARIO_MIRROR_H
