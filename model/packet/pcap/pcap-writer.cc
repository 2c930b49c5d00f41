// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/pcap/pcap-writer.h"

#include "model/packet/decode/frame-bytes.h"
#include "model/packet/layout/field-value.h"
#include "model/packet/pcap/radiotap.h"

#include <algorithm>
#include <ostream>
#include <string_view>

namespace ns3::nsunit
{

namespace
{

constexpr uint32_t NANOSECOND_MAGIC = 0xa1b23c4d;
constexpr uint32_t VERSION_2_4 = 0x00040002;
constexpr uint32_t RADIOTAP_LINK_TYPE = 127;
constexpr uint32_t SNAP_LENGTH = 262144;
constexpr int64_t NANOSECONDS_PER_SECOND = 1000000000;

void
WriteWords(std::ostream& stream, std::initializer_list<uint32_t> words)
{
    for (uint32_t word : words)
    {
        uint8_t bytes[4];
        wire::WriteInteger(bytes, sizeof bytes, word, true);
        stream.write(reinterpret_cast<const char*>(bytes), sizeof bytes);
    }
}

} // namespace

std::vector<uint8_t>
ToBytes(const Frame& frame)
{
    const wire::FrameBytes bytes(frame);
    const std::string_view view = bytes.View(0, bytes.GetSize());
    return {view.begin(), view.end()};
}

std::optional<Frame>
FromEthernet(const uint8_t* bytes, size_t size)
{
    return size < wire::GetPrefixSize(LinkType::ETHERNET)
               ? std::nullopt
               : std::optional(wire::MakeFrame(LinkType::ETHERNET, bytes, size));
}

PcapWriter::PcapWriter(std::ostream& stream, LinkType link, bool hasSignals)
    : m_stream(stream),
      m_hasRadiotap(hasSignals && link == LinkType::WLAN)
{
    const uint32_t type = m_hasRadiotap ? RADIOTAP_LINK_TYPE : static_cast<uint32_t>(link);
    WriteWords(m_stream, {NANOSECOND_MAGIC, VERSION_2_4, 0, 0, SNAP_LENGTH, type});
}

void
PcapWriter::Write(Time time, const Frame& frame)
{
    const wire::FrameBytes bytes(frame);
    const PhySignal signal = frame.signal ? *frame.signal : PhySignal();
    const std::string radiotap = m_hasRadiotap ? MakeRadiotap(signal, m_transmissions) : "";
    m_transmissions += signal.hasMore ? 0 : 1;
    const auto before = static_cast<uint32_t>(radiotap.size());
    const uint32_t size = std::min(bytes.GetSize(), SNAP_LENGTH - before);
    const int64_t stamp = time.GetNanoSeconds();
    // Wireshark takes the original length as a signed number.
    WriteWords(m_stream,
               {static_cast<uint32_t>(stamp / NANOSECONDS_PER_SECOND),
                static_cast<uint32_t>(stamp % NANOSECONDS_PER_SECOND),
                before + size,
                before + std::min<uint32_t>(bytes.GetSize(), INT32_MAX - before)});
    m_stream << radiotap << bytes.View(0, size);
}

} // namespace ns3::nsunit
