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
 * Checks the steps against the stage, and watches the statistics that they name. Mistakes go to
 * errors, and then the plan must not run. The steps must outlive it.
 */
std::vector<CompiledStep> CompileSteps(const std::vector<Step>& steps,
                                       ScenarioFixture& fixture,
                                       std::vector<FileError>& errors);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_STEP_COMPILER_H
