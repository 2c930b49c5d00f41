// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_LINUX_STEPS_H
#define NSUNIT_HELPER_SCENARIO_LINUX_LINUX_STEPS_H

#include "helper/scenario/linux/linux-host.h"
#include "helper/scenario/run/port-steps.h"

// The steps that reach past the ports and the sockets, into the kernel.

namespace ns3::nsunit
{

/** Throws FileError, as a missing part, for the first step that cannot run on Linux. */
void RequireLinuxSteps(const Scenario& scenario, const std::vector<Step>& steps);

/** The work of a step of that scenario, or an empty function if the harness does it as usual. */
StepFunction PrepareLinuxStep(const Scenario& scenario,
                              const Step& step,
                              Harness& harness,
                              LinuxHost& host);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_LINUX_STEPS_H
