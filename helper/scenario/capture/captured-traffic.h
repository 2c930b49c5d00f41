// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURED_TRAFFIC_H
#define NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURED_TRAFFIC_H

#include "helper/scenario/capture/pcap-reader.h"
#include "model/scenario/scenario.h"

namespace ns3::nsunit
{

/** The captured packets to and from the system, each assigned to a link of the scenario. */
struct CapturedTraffic
{
    struct SortedPacket
    {
        CapturedPacket packet;
        size_t link = 0;
        Direction direction = Direction::TO_MODEL;
    };

    std::vector<SortedPacket> entries; ///< In the order of the capture. Their times never go back.

    /**
     * For each link: whether the system was named by its UDP port, so only UDP data is compared.
     */
    std::vector<bool> isDataOnly;
};

/**
 * Keeps the packets to and from the system. Each of systems is [PORT=]ADDRESS: a MAC address, an IP
 * address, or one with a UDP port. Where none is given, it is the port's own address. Throws Error
 * when no packet is left.
 */
CapturedTraffic SortCapture(const std::vector<CapturedPacket>& packets,
                            const std::vector<PortSetup>& links,
                            const std::vector<std::string>& systems);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURED_TRAFFIC_H
