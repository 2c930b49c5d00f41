// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_STEP_COMPILER_H
#define NSUNIT_HELPER_SCENARIO_RUN_STEP_COMPILER_H

#include "helper/scenario/run/port-steps.h"
#include "helper/scenario/run/scenario-fixture.h"

namespace ns3::nsunit
{

/** A step that is ready to run: its packets are parsed and its names are found. */
struct CompiledStep
{
    const Step* step = nullptr;
    StepFunction work;              ///< Throws Failure when the step fails. Empty for a <repeat>.
    std::vector<CompiledStep> body; ///< Of a <repeat>.
};

/**
 * Validates the steps against the fixture's set-up, and watches the statistics that they name.
 * Mistakes are added to errors, and the result must not be run if there are any. The steps must
 * outlive the result.
 */
std::vector<CompiledStep> CompileSteps(const std::vector<Step>& steps,
                                       ScenarioFixture& fixture,
                                       std::vector<FileError>& errors);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_STEP_COMPILER_H
