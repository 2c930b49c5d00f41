// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_MIRROR_STEP_MIRROR_H
#define NSUNIT_MODEL_SCENARIO_MIRROR_STEP_MIRROR_H

#include "model/scenario/step-traits.h"

namespace ns3::nsunit
{

/** The actor that plays a scenario's steps, or the other side of the scenario that it is in. */
constexpr const char* STAND_IN_TYPE = "ns3::nsunit::StandIn";

/** For the top of a file whose model is that actor, and so passes whatever it says. */
constexpr const char* STAND_IN_REMARK =
    "The stand-in does just what the steps expect: put the real system in its place.";

/**
 * The steps of the system's side: each <send> as an <expect> that allows slack either way, and each
 * <expect> as a <send> of a packet that fits it, at the first time that fits. The result has only
 * those two, <expect-nothing> and <repeat>, and no variables. The steps' layouts must be loaded.
 * Throws FileError, with the reason, for a step that has no other side.
 */
std::vector<Step> MirrorSteps(const std::vector<Step>& steps, Time slack);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_MIRROR_STEP_MIRROR_H
