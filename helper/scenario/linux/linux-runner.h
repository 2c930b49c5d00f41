// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_LINUX_RUNNER_H
#define NSUNIT_HELPER_SCENARIO_LINUX_LINUX_RUNNER_H

#include "helper/scenario/run/scenario-runner.h"

#include <cstdint>

namespace ns3::nsunit
{

struct LinuxOptions
{
    /** A scenario that takes this many seconds is skipped, unless long ones are allowed. */
    static constexpr int64_t LONG_SECONDS = 60;

    Time tolerance;
    bool allowsLong = false;
};

/**
 * RunScenario, with the kernel in the place of the node. The process stays in the scenario's
 * network namespace, so call it in a child. It may throw Error.
 */
Result RunOnLinux(const Scenario& scenario, RunOptions options, const LinuxOptions& linuxOptions);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_LINUX_RUNNER_H
