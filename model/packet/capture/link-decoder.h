// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_CAPTURE_LINK_DECODER_H
#define NSUNIT_MODEL_PACKET_CAPTURE_LINK_DECODER_H

#include "model/packet/capture/radio-frames.h"
#include "model/packet/capture/sixlowpan-decoder.h"

#include <map>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** Takes the packets out of the frames of a capture. Each frame is accounted for by one packet. */
class LinkDecoder
{
  public:
    static bool Reads(uint32_t linkType);

    /** The links that it reads, for a message. */
    static const char* const KNOWN_LINKS;

    void Add(const CaptureRecord& record);

    /** The packets. Those that never became whole come last. */
    std::vector<LinkPacket> Finish();

  private:
    /** These fill in the packet, and return false if it is a fragment that is kept for later. */
    bool DecodeWlan(const RadioFrame& frame, LinkPacket& packet);
    bool DecodeWpan(const RadioFrame& frame, LinkPacket& packet);
    bool JoinWlanFragment(const std::string& flow,
                          uint32_t index,
                          bool hasMore,
                          LinkPacket& packet);

    /** Whether the frame is its sender's last one again. */
    bool IsRepeated(const std::string& flow, std::string identity, bool mayBe);

    /** Adds all but the first subframe of an A-MSDU, and makes the packet the first. */
    void SplitAmsdu(LinkPacket& packet);

    std::vector<LinkPacket> m_packets;
    std::vector<LinkPacket> m_laterSubframes;
    std::map<std::string, std::string> m_lastFrames;
    std::map<std::string, LinkPacket> m_wlanFragments;
    SixLowPanDecoder m_sixLowPan;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_CAPTURE_LINK_DECODER_H
