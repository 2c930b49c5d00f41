// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_RUN_SYSTEM_OPTIONS_H
#define NSUNIT_TOOL_RUN_SYSTEM_OPTIONS_H

#include "helper/scenario/live/live-runner.h"
#include "tool/run/battery.h"

// The options that put another system in the place of a scenario's model.

namespace ns3::nsunit
{

std::vector<Option> GetSystemOptions();

/** Makes the jobs test the system that an option names. Throws Error for options that conflict. */
void ApplySystemOptions(const Arguments& arguments, Battery& battery);

/** The scenario for --capture, --system and --capture-filter. Throws Error. */
Scenario RecordFromCapture(const Arguments& arguments);

/** Reads --live and --tolerance. */
LiveSettings GetLiveSettings(const Arguments& arguments);

/**
 * Replaces the model as --actor, --stand-in or --mirror asks. With none of them, changes nothing.
 */
Scenario ReplaceModel(const Arguments& arguments, const Scenario& scenario);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_RUN_SYSTEM_OPTIONS_H
