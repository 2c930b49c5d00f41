// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_RUN_SYSTEM_OPTIONS_H
#define NSUNIT_TOOL_RUN_SYSTEM_OPTIONS_H

#include "helper/scenario/live/live-runner.h"
#include "tool/run/battery.h"

// The options that put another system in the place of a scenario's model.

namespace ns3::nsunit
{

std::vector<Option> GetSystemOptions();

/** Makes the battery's jobs run against that system, if one is named. Throws Error. */
void ApplySystemOptions(const Arguments& arguments, Battery& battery);

/** --live and --tolerance. */
LiveSettings GetLiveSettings(const Arguments& arguments);

/** The scenario with the actor that --actor, --stand-in or --mirror names, if one does. */
Scenario ReplaceModel(const Arguments& arguments, const Scenario& scenario);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_RUN_SYSTEM_OPTIONS_H
