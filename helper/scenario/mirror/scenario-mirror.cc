// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/mirror/scenario-mirror.h"

#include "helper/ports/port-addresses.h"
#include "helper/scenario/mirror/black-box.h"
#include "helper/scenario/run/scenario-layout-scope.h"
#include "helper/scenario/run/scenario-runner.h"
#include "model/scenario/mirror/step-mirror.h"

namespace ns3::nsunit
{

Scenario
MirrorScenario(const Scenario& scenario, Time slack)
{
    const Scenario blackBox = ToBlackBox(scenario);
    const Result result = RunScenario(blackBox);
    if (result.verdict != Verdict::PASS)
    {
        throw FileError(result.location,
                        (result.verdict == Verdict::ERROR
                             ? ""
                             : "cannot mirror this step: the simplest packets that fit the "
                               "patterns do not pass it: ") +
                            result.message);
    }
    const ScenarioLayoutScope layouts(blackBox);
    Scenario mirror = blackBox;
    mirror.name += "-mirror";
    mirror.comment = "The other side of " + scenario.name + ". " + STAND_IN_REMARK;
    mirror.steps = MirrorSteps(blackBox.steps, slack);
    auto& ports = mirror.models[0].ports;
    for (size_t i = 0; i < ports.size(); ++i)
    {
        ports[i] = MirrorPort(ports[i]);
        ports[i].name = ports[i].name == GetDefaultLinkName(i) ? "" : ports[i].name;
    }
    return mirror;
}

} // namespace ns3::nsunit
