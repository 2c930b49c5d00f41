// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURED_TRAFFIC_H
#define NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURED_TRAFFIC_H

#include "helper/scenario/run/run-types.h"

#include "ns3/nsunit-frame.h"

#include <optional>
#include <set>
#include <string>
#include <vector>

namespace ns3::nsunit
{

struct CaptureSettings
{
    std::string file;
    std::string filter; ///< As for tcpdump. Empty passes all.

    /** Each is [PORT=]ADDRESS: a link address, an IP address, or one with a UDP or TCP port. */
    std::vector<std::string> systems;
    Time tolerance;
};

/** The captured packets to and from the system, each assigned to a link of the scenario. */
struct CapturedTraffic
{
    struct Entry
    {
        enum Kind
        {
            OUTPUT,
            INPUT,
            OPTIONAL_INPUT, ///< It is an input if a <send> could be it, and otherwise left out.
            UNREADABLE,     ///< It may be the system's.
        };

        Kind kind = OUTPUT;
        size_t number = 0; ///< Of its last frame. The end of a file that is cut off has 0.
        uint32_t frames = 1;
        size_t link = 0;
        Time time;
        Frame frame = {};
        std::string reason = {}; ///< Why it is unreadable.

        /** Such as "packet 3 of the capture". */
        std::string Describe() const;
    };

    std::vector<Entry> entries; ///< In the order of the capture. Their times never go back.

    /** For each link: whether a port picks the system. */
    std::vector<bool> isByPort;

    std::set<std::string> linkAddresses; ///< The system's, as bytes.
    CaptureCounts counts;                ///< The entries are not counted yet.
    std::vector<std::string> warnings;
};

/**
 * Reads the capture, and keeps the packets to and from the system. Without a system, a port's own
 * address picks it. Throws Error when no packet is left.
 */
CapturedTraffic SortCapture(const CaptureSettings& settings, const std::vector<PortSetup>& links);

/** The same for a real device on 802.11 or 802.15.4, whose entries are whole frames. */
CapturedTraffic SortRadioCapture(const CaptureSettings& settings, LinkType link, bool hasAutoAck);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURED_TRAFFIC_H
