// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LIVE_LIVE_RUNNER_H
#define NSUNIT_HELPER_SCENARIO_LIVE_LIVE_RUNNER_H

#include "helper/scenario/run/scenario-runner.h"

#include <functional>
#include <utility>

// Runs scenarios and models against another process, in real time. Nothing else opens a transport.

namespace ns3::nsunit
{

struct LiveSettings
{
    /** One for each of the model's ports: [PORT=][TRANSPORT://]ADDRESS[,OPTION=VALUE]... */
    std::vector<std::string> bindings;
    Time tolerance;
};

/** "eth0" and "9000,a=b" for "eth0=9000,a=b". The port is empty when none is named. */
std::pair<std::string, std::string> SplitBinding(const std::string& text);

/**
 * ToBlackBox, with a final <wait> as long as the tolerance, so that an unexpected packet that is
 * still on its way is judged too.
 */
Scenario AdaptToRealSystem(const Scenario& scenario, Time tolerance);

/** RunScenario, with the live system in the model's place. It may throw Error. */
Result RunLive(const Scenario& scenario, RunOptions options, const LiveSettings& settings);

/**
 * Runs the scenario's model for that long, as the live system for one tester. The steps are not
 * run. Calls announce with each port's name and address before it waits for the tester. Throws
 * Error or Failure.
 */
void Serve(const Scenario& scenario,
           const LiveSettings& settings,
           Time duration,
           const std::function<void(const std::string&, const std::string&)>& announce);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LIVE_LIVE_RUNNER_H
