// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_MIRROR_BLACK_BOX_H
#define NSUNIT_HELPER_SCENARIO_MIRROR_BLACK_BOX_H

#include "model/scenario/scenario.h"

#include "ns3/nsunit-conversation.h"

// A scenario as it looks from outside its model: packets on links, and time.

namespace ns3::nsunit
{

/** The default for how early or late a packet may come in a mirror. */
constexpr int64_t DEFAULT_SLACK_MS = 100;

/**
 * The scenario with its model replaced by a stand-in that has the same ports. Every port gets a
 * name, and steps use no other name for it. Known faults are removed, since they belong to the
 * model. Throws FileError, with the reason, if the scenario needs more than packets on links.
 */
Scenario ToBlackBox(const Scenario& scenario);

/**
 * The ports of the scenario's model, each with its name. Throws FileError unless there is exactly
 * one model, and the test reaches it only over links.
 */
std::vector<PortSetup> ListLinks(const Scenario& scenario);

/** The two ends of the scenario's link of that number, as a harness sets them up. */
Conversation MakeEnds(const PortSetup& port, size_t number);

/** The index of the link of that name, or 0 for an empty name. Throws Error if there is none. */
size_t FindLink(const std::vector<PortSetup>& links, const std::string& name);

/** The port as the other side sets it up: the address and the peer change places. */
PortSetup MirrorPort(const PortSetup& port);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_MIRROR_BLACK_BOX_H
