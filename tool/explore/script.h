// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_EXPLORE_SCRIPT_H
#define NSUNIT_TOOL_EXPLORE_SCRIPT_H

#include "helper/scenario/run/scenario-runner.h"

namespace ns3::nsunit
{

/** Whether the step is a <send>. */
bool IsSend(const Step& step);

/**
 * Runs the scenario in this process, and returns its script: a scenario with the same set-up,
 * inputs and <never> steps, which ignores all other packets. The script has no variables, groups or
 * absolute times, and its packets list all their fields, so one input can change without changing
 * the others. Its first step is the <ignore>, and its last step lets time pass. The script is
 * complete only if result is a pass.
 */
Scenario MakeScript(const Scenario& scenario, const RunOptions& options, Result& result);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_EXPLORE_SCRIPT_H
