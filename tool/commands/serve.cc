// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/values.h"
#include "model/scenario/xml/scenario-reader.h"
#include "tool/commands/commands.h"
#include "tool/io/terminal-text.h"
#include "tool/run/parent-process.h"
#include "tool/run/system-options.h"

#include <iostream>

namespace ns3::nsunit
{

namespace
{

int
RunServer(const Arguments& arguments)
{
    LoadPlugins(arguments);
    const Time duration = arguments.Parse("--for", ParseTime).value_or(Seconds(60));
    try
    {
        const auto announce = [](const std::string& port, const std::string& address) {
            std::cout << MakePrintable(port + " is at " + address) << std::endl;
        };
        Serve(ReplaceModel(arguments, ReadScenario(arguments.Get("FILE"))),
              GetLiveSettings(arguments),
              duration,
              announce);
        return EXIT_PASSED;
    }
    catch (const Failure& failure)
    {
        std::cerr << MakePrintable(failure.what()) << '\n';
        return EXIT_FAILED;
    }
}

} // namespace

Command
MakeServeCommand()
{
    const std::vector<Option> own{
        {"FILE", "", "A scenario, of which only the set-up is used"},
        {"--live",
         "[PORT=]ADDRESS",
         "Where a port listens for the tester; 0 takes a free number",
         Option::MANY},
        {"--for", "TIME", "How long to run once the tester has come (default: 60s)"},
        {"--actor", "TYPE", "Serve this actor in the model's place"},
        {"--mirror", "", "Serve the scenario's own mirror in the model's place"},
    };
    return {"serve",
            "Run a scenario's model in real time, as a live system for another process",
            JoinOptions({own, GetPluginOptions()}),
            RunServer};
}

} // namespace ns3::nsunit
