// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_EXPLORE_EXPLORE_SESSION_H
#define NSUNIT_TOOL_EXPLORE_EXPLORE_SESSION_H

#include "model/scenario/xml/scenario-finder.h"
#include "tool/cli/command.h"
#include "tool/explore/explorer.h"

namespace ns3::nsunit
{

/**
 * Explores the scenarios one after another. Prints each cause once, saves a scenario that shows it,
 * and returns the exit status. A scenario that does not pass is reported and skipped. If it is the
 * only one, and --shard was not given, this throws BaselineFailed instead.
 */
int ExploreScenarios(const std::vector<ScenarioFile>& files,
                     const SearchLimits& limits,
                     const Arguments& arguments,
                     const JobRunnerOptions& runnerOptions);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_EXPLORE_EXPLORE_SESSION_H
