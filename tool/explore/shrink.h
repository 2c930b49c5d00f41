// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_EXPLORE_SHRINK_H
#define NSUNIT_TOOL_EXPLORE_SHRINK_H

#include "model/scenario/scenario.h"

#include <functional>

namespace ns3::nsunit
{

/**
 * The scenario with the fewest and simplest steps that can be reached from this one, a small change
 * at a time, while showsFault holds. With withSetUp, set-up that is not needed goes too.
 */
Scenario Shrink(Scenario scenario,
                bool withSetUp,
                const std::function<bool(const Scenario&)>& showsFault);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_EXPLORE_SHRINK_H
