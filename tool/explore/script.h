// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_EXPLORE_SCRIPT_H
#define NSUNIT_TOOL_EXPLORE_SCRIPT_H

#include "helper/scenario/run/scenario-runner.h"

namespace ns3::nsunit
{

/** Whether the step hands the model a packet. */
bool IsSend(const Step& step);

/**
 * Runs the scenario in this process, and gives its script: a scenario with the same set-up, inputs
 * and <never> steps, that ignores all else. It has no variables, groups or absolute times, and its
 * packets are spelled out, so that one input can change without changing the others. The first step
 * is the <ignore>, and the last lets time pass. The script is whole only when result is a pass.
 */
Scenario MakeScript(const Scenario& scenario, const RunOptions& options, Result& result);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_EXPLORE_SCRIPT_H
