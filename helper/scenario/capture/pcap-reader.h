// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_CAPTURE_PCAP_READER_H
#define NSUNIT_HELPER_SCENARIO_CAPTURE_PCAP_READER_H

#include "ns3/nstime.h"
#include "ns3/nsunit-frame.h"

#include <string>
#include <vector>

namespace ns3::nsunit
{

struct CapturedPacket
{
    size_t number = 0; ///< From 1, as Wireshark counts.
    Time time;
    Frame frame;
    bool isWhole = true; ///< False when the capture kept only its start.
};

/**
 * The packets of a pcap or pcapng file that pass the filter, which is as for tcpdump. It reads
 * Ethernet, raw IP, loopback, Linux cooked and PPP links. Throws Error with the path and the cause.
 */
std::vector<CapturedPacket> ReadCapture(const std::string& path, const std::string& filter);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_CAPTURE_PCAP_READER_H
