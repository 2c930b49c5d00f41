// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_LINUX_SCENARIO_H
#define NSUNIT_HELPER_SCENARIO_LINUX_LINUX_SCENARIO_H

#include "model/scenario/scenario.h"

#include <string>

namespace ns3::nsunit
{

/**
 * The name of a <wait> that AdaptToLinux puts after a last <expect>. A burst has one time in the
 * log, but its packets behind the expected one came after the scenario's end. That step drops them.
 */
constexpr const char* END_OF_BURST = "end of burst";

/** Throws FileError, as a missing part, unless the one model is a node that Linux can replace. */
void RequireLinuxNode(const Scenario& scenario);

/** The node's socket of that name, or the one that has a connection of that name. It may be null.
 */
const ModelSetup* FindSocketSetup(const Scenario& scenario, const std::string& name);

/** The least time that the steps take. */
Time GetLeastDuration(const std::vector<Step>& steps);

/**
 * The scenario with an actor in the node's place, and with sockets that are the kernel's. Only the
 * marks about Linux apply in it.
 */
Scenario AdaptToLinux(const Scenario& scenario);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_LINUX_SCENARIO_H
