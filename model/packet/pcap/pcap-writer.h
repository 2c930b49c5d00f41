// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_PCAP_PCAP_WRITER_H
#define NSUNIT_MODEL_PACKET_PCAP_PCAP_WRITER_H

#include "ns3/nstime.h"
#include "ns3/nsunit-frame.h"

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <vector>

namespace ns3::nsunit
{

/** The frame's bytes, link header included. */
std::vector<uint8_t> ToBytes(const Frame& frame);

/** The frame with those bytes, or nothing if they are fewer than an Ethernet header. */
std::optional<Frame> FromEthernet(const uint8_t* bytes, size_t size);

/**
 * Writes frames of one link type as a pcap file with nanosecond timestamps. We do not use ns-3's
 * PcapFile: it cannot be flushed, so it would lose the last packets before a crash.
 */
class PcapWriter
{
  public:
    /**
     * Writes the file header. The stream must be binary, and must outlive the writer. With
     * hasSignals, each wlan frame gets a radiotap header.
     */
    explicit PcapWriter(std::ostream& stream,
                        LinkType link = LinkType::ETHERNET,
                        bool hasSignals = false);

    void Write(Time time, const Frame& frame);

  private:
    std::ostream& m_stream;
    bool m_hasRadiotap;
    uint32_t m_transmissions = 0; ///< Those that have ended, which numbers the A-MPDUs.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_PCAP_PCAP_WRITER_H
