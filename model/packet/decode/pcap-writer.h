// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_PCAP_WRITER_H
#define NSUNIT_MODEL_PACKET_DECODE_PCAP_WRITER_H

#include "ns3/nstime.h"
#include "ns3/nsunit-frame.h"

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <vector>

namespace ns3::nsunit
{

/** The frame with an Ethernet II header, cut to at most limit bytes. */
std::vector<uint8_t> ToEthernet(const Frame& frame, uint32_t limit = UINT32_MAX);

/** Nothing when the bytes are fewer than an Ethernet header. */
std::optional<Frame> FromEthernet(const uint8_t* bytes, size_t size);

/** Writes frames as an Ethernet pcap with nanosecond stamps. */
class PcapWriter
{
  public:
    /** Writes the file header. The stream is binary and outlives the writer. */
    explicit PcapWriter(std::ostream& stream, uint32_t snapLength = 262144);

    void Write(Time time, const Frame& frame);

  private:
    std::ostream& m_stream;
    uint32_t m_snapLength;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_DECODE_PCAP_WRITER_H
