// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/pcap-writer.h"

#include "model/packet/decode/frame-bytes.h"
#include "model/packet/layout/field-value.h"

#include <algorithm>
#include <ostream>
#include <string_view>

namespace ns3::nsunit
{

namespace
{

constexpr uint32_t NANOSECOND_MAGIC = 0xa1b23c4d;
constexpr uint32_t VERSION_2_4 = 0x00040002;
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

PcapWriter::PcapWriter(std::ostream& stream, LinkType link)
    : m_stream(stream)
{
    WriteWords(m_stream,
               {NANOSECOND_MAGIC, VERSION_2_4, 0, 0, SNAP_LENGTH, static_cast<uint32_t>(link)});
}

void
PcapWriter::Write(Time time, const Frame& frame)
{
    const wire::FrameBytes bytes(frame);
    const uint32_t size = std::min(bytes.GetSize(), SNAP_LENGTH);
    const int64_t stamp = time.GetNanoSeconds();
    // Wireshark takes the original length as a signed number.
    WriteWords(m_stream,
               {static_cast<uint32_t>(stamp / NANOSECONDS_PER_SECOND),
                static_cast<uint32_t>(stamp % NANOSECONDS_PER_SECOND),
                size,
                std::min<uint32_t>(bytes.GetSize(), INT32_MAX)});
    m_stream << bytes.View(0, size);
}

} // namespace ns3::nsunit
