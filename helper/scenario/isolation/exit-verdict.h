// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_ISOLATION_EXIT_VERDICT_H
#define NSUNIT_HELPER_SCENARIO_ISOLATION_EXIT_VERDICT_H

#include "helper/scenario/isolation/child-pool.h"
#include "helper/scenario/isolation/shared-run-log.h"

namespace ns3::nsunit
{

/**
 * The result of a child that ended without a reply. It is the model's crash or timeout, a known
 * fault, or an error if the cause is the set-up, nsunit or the machine.
 */
Result JudgeExit(const ChildExit& ended, const SharedRunLog& runLog, const ChildLimits& limits);

/** Makes the result an error if an allocation failed under a limit that nsunit was started with. */
void BlameInheritedMemoryLimit(Result& result);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_EXIT_VERDICT_H
