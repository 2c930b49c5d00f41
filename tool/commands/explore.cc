// SPDX-License-Identifier: GPL-2.0-only

#include "tool/cli/selection.h"
#include "tool/commands/commands.h"
#include "tool/explore/explore-session.h"
#include "tool/run/parent-process.h"

namespace ns3::nsunit
{

namespace
{

constexpr double DEFAULT_TIMEOUT = 10;

int
Explore(const Arguments& arguments)
{
    if (arguments.Has("--live"))
    {
        throw Error("explore stays inside the simulation: it does not send its variations to a "
                    "live system");
    }
    SearchLimits limits;
    limits.seed = arguments.GetNumber("--seed", 0, UINT32_MAX).value_or(limits.seed);
    limits.variations = arguments.GetNumber("--budget", 0, UINT32_MAX).value_or(limits.variations);
    limits.orders = arguments.GetNumber("--orders", 0, UINT32_MAX).value_or(limits.orders);
    limits.seconds = arguments.GetSeconds("--time");
    auto files = SelectScenarios(arguments);
    return ExploreScenarios(files, limits, arguments, PrepareProcess(arguments, DEFAULT_TIMEOUT));
}

} // namespace

Command
MakeExploreCommand()
{
    std::vector<Option> own{
        {"--out", "DIR", "Where findings are written (default: nsunit-findings)"},
        {"--budget", "N", "Variations of the inputs, for each scenario (default: 5000)"},
        {"--orders", "N", "Orders of events that share an instant to run (default: 100)"},
        {"--time", "S", "End the search around a scenario after so many seconds"},
        {"--seed", "N", "Chooses the variations and the orders (default: 1)"},
        {"--live", "BINDING", "", Option::MANY},
    };
    return {"explore",
            "Vary scenarios until the model breaks, and shrink them",
            JoinOptions({GetSelectionOptions(), own, GetJobOptions()}),
            Explore};
}

} // namespace ns3::nsunit
