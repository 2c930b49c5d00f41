// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_CAPTURE_SIXLOWPAN_DECODER_H
#define NSUNIT_MODEL_PACKET_CAPTURE_SIXLOWPAN_DECODER_H

#include "model/packet/capture/ip-packets.h"

#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

namespace ns3::nsunit
{

/** Gives the IPv6 packets in 802.15.4 data frames: RFC 4944, and RFC 6282 without contexts. */
class SixLowPanDecoder
{
  public:
    /**
     * Fills in a packet that has its link addresses. Returns false if the frame is a fragment that
     * completes nothing. Data that is not 6LoWPAN stays as it is. Throws UnreadableFrame.
     */
    bool Decode(std::string_view data, LinkPacket& packet);

    /** The datagrams that never became whole, as unreadable packets. */
    std::vector<LinkPacket> TakeIncomplete();

  private:
    /** An IPv6 packet, or the start of one, whose lengths are still to be filled in. */
    struct Expanded
    {
        std::string bytes;
        bool isCompressed = false;
        size_t udpOffset = 0; ///< If UDP was compressed.
        bool lacksChecksum = false;
    };

    struct Datagram
    {
        Pieces pieces;
        Expanded start;
        LinkPacket first;
    };

    static Expanded Expand(std::string_view data, const std::string& from, const std::string& to);
    static void Complete(Expanded whole, LinkPacket& packet);

    std::map<std::tuple<std::string, std::string, uint32_t>, Datagram> m_open;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_CAPTURE_SIXLOWPAN_DECODER_H
