// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_CLI_SELECTION_H
#define NSUNIT_TOOL_CLI_SELECTION_H

#include "model/scenario/xml/scenario-finder.h"
#include "tool/cli/command.h"

namespace ns3::nsunit
{

/** The options that select scenarios: PATH..., --filter and --shard. */
std::vector<Option> GetSelectionOptions();

/**
 * The scenarios that those options select, each once, in file order. Throws Error if no scenario is
 * found or none passes the filter. A shard may be empty.
 */
std::vector<ScenarioFile> SelectScenarios(const Arguments& arguments);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_CLI_SELECTION_H
