// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_EXPLORE_SHRINK_H
#define NSUNIT_TOOL_EXPLORE_SHRINK_H

#include "model/scenario/scenario.h"

#include <functional>

namespace ns3::nsunit
{

/**
 * Removes and simplifies steps, one small change at a time, as long as showsFault holds. If
 * withSetUp is true, it also removes set-up that is not needed.
 */
Scenario Shrink(Scenario scenario,
                bool withSetUp,
                const std::function<bool(const Scenario&)>& showsFault);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_EXPLORE_SHRINK_H
