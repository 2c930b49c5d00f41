// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_PATTERN_WARNINGS_H
#define NSUNIT_HELPER_CORE_PATTERN_WARNINGS_H

#include "model/packet/match/term-logic.h"

#include "ns3/nsunit-pattern.h"

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

/** What is known of the packets that can come on a port. */
struct PortTraffic
{
    bool isSocketData = false; ///< The headers up to the transport layer have been removed.
    bool isIpOnly = false;     ///< An IP stack sends them, so each is IPv4, IPv6 or ARP.

    /** Layers that no packet has, each with the reason. */
    std::vector<std::pair<const wire::CompiledLayout*, std::string>> absent = {};
};

/** One of the ports that a check looks at. */
struct CheckedPort
{
    std::string name;
    PortTraffic traffic;
    std::vector<Pattern> ignored; ///< What the check does not see.
};

/** The warning for a pattern that binds one variable twice, if it does. */
std::optional<std::string> WarnOfDoubleBinding(const Pattern& pattern);

/** The cause and remedy, if no packet that a check sees on these ports can match the pattern. */
std::optional<std::string> ExplainNoMatch(const Pattern& pattern,
                                          const std::vector<CheckedPort>& ports);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_PATTERN_WARNINGS_H
