// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_MIRROR_BLACK_BOX_H
#define NSUNIT_HELPER_SCENARIO_MIRROR_BLACK_BOX_H

#include "model/scenario/scenario.h"

#include "ns3/nsunit-conversation.h"

// A scenario as it looks from outside its model: packets on links, and time.

namespace ns3::nsunit
{

/** How far from its time a mirror lets a packet come, unless it is told. */
constexpr int64_t DEFAULT_SLACK_MS = 100;

/**
 * The scenario with a stand-in, on the same ports, in its model's place. Every port has a name, and
 * a step names a port by no other. Known faults, which are the model's, are gone. Throws FileError,
 * with the reason, when the scenario needs more of its model than packets on links.
 */
Scenario ToBlackBox(const Scenario& scenario);

/** The ports of the scenario's one model, each with its name. Throws FileError likewise. */
std::vector<PortSetup> ListLinks(const Scenario& scenario);

/** The two ends of the scenario's link of that number, as a harness sets them up. */
Conversation MakeEnds(const PortSetup& port, size_t number);

/** The place of the link of that name, or of the first when it is empty. Throws Error. */
size_t FindLink(const std::vector<PortSetup>& links, const std::string& name);

/** The port as the other side sets it up: the address and the peer change places. */
PortSetup MirrorPort(const PortSetup& port);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_MIRROR_BLACK_BOX_H
