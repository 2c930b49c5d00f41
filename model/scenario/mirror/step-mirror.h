// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_MIRROR_STEP_MIRROR_H
#define NSUNIT_MODEL_SCENARIO_MIRROR_STEP_MIRROR_H

#include "model/scenario/step-traits.h"

namespace ns3::nsunit
{

/** The TypeId name of the stand-in, the actor that performs a scenario's steps. */
constexpr const char* STAND_IN_TYPE = "ns3::nsunit::StandIn";

/** A comment for the top of a generated file whose model is the stand-in. */
constexpr const char* STAND_IN_REMARK =
    "The stand-in does just what the steps expect: put the real system in its place.";

/**
 * The steps as the system under test would perform them. Each <send> becomes an <expect> whose
 * packet may be early or late by slack. Each <expect> becomes a <send> of a matching packet, at the
 * earliest time allowed. The result has only <send>, <expect>, <expect-nothing> and <repeat>, and
 * no variables. The steps' layouts must be loaded. Throws FileError, with the reason, for a step
 * that cannot be mirrored.
 */
std::vector<Step> MirrorSteps(const std::vector<Step>& steps, Time slack);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_MIRROR_STEP_MIRROR_H
