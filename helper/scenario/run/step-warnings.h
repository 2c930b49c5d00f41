// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_STEP_WARNINGS_H
#define NSUNIT_HELPER_SCENARIO_RUN_STEP_WARNINGS_H

#include "helper/scenario/run/scenario-fixture.h"

#include <vector>

namespace ns3::nsunit
{

constexpr const char* UNNAMED_SYMPTOM =
    "this <known-fault> accepts any failure, a mistyped input or a new crash too; add 'instead' to "
    "say what the model does, as in instead=\"nothing\"";

/** Gives the fixture's harness the warnings that need no run. The steps must have no mistake. */
void FindStepWarnings(const std::vector<Step>& steps, ScenarioFixture& fixture);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_STEP_WARNINGS_H
