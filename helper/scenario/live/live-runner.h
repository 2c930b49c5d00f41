// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LIVE_LIVE_RUNNER_H
#define NSUNIT_HELPER_SCENARIO_LIVE_LIVE_RUNNER_H

#include "helper/scenario/run/scenario-runner.h"

#include <functional>
#include <utility>

// Scenarios and models against another process, in real time. Nothing else opens a transport.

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
 * ToBlackBox, for a system that is real. It ends by listening on for the tolerance, so that a
 * stray packet that is under way is judged too.
 */
Scenario AdaptToRealSystem(const Scenario& scenario, Time tolerance);

/** As RunScenario, with the system behind the bindings in the model's place. May throw Error. */
Result RunLive(const Scenario& scenario, RunOptions options, const LiveSettings& settings);

/**
 * Runs the scenario's model, and none of its steps, as the system for one tester, for that long.
 * Tells each port's name and address before it waits for the tester. Throws Error or Failure.
 */
void Serve(const Scenario& scenario,
           const LiveSettings& settings,
           Time duration,
           const std::function<void(const std::string&, const std::string&)>& announce);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LIVE_LIVE_RUNNER_H
