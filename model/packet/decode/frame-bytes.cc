// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/frame-bytes.h"

#include "model/packet/layout/field-value.h"

#include <algorithm>
#include <ostream>

namespace ns3::nsunit::wire
{

namespace
{

constexpr uint32_t SOURCE_OFFSET = 6;
constexpr uint32_t TYPE_OFFSET = 12;

/** A stream buffer that stores nothing, and finds where the trailing zeros start. */
struct ZeroScanner : std::streambuf
{
    std::streamsize xsputn(const char* bytes, std::streamsize count) override
    {
        const std::string_view chunk(bytes, count);
        if (count > 0 && (chunk[0] != 0 || chunk.substr(1) != chunk.substr(0, count - 1)))
        {
            finalZeros = seen + chunk.find_last_not_of('\0') + 1;
        }
        seen += count;
        return count;
    }

    uint32_t seen = 0;
    uint32_t finalZeros = 0;
};

} // namespace

FrameBytes::FrameBytes(const Frame& frame)
    : m_packet(PeekPointer(frame.packet)),
      m_prefixSize(GetPrefixSize(frame.link)),
      m_size(m_prefixSize +
             (m_packet ? std::min(m_packet->GetSize(), UINT32_MAX - m_prefixSize) : 0)),
      m_loaded(std::min<uint32_t>(m_size, sizeof m_first))
{
    m_data = m_first.data();
    // On another link type, the packet overwrites these or the frame ends before them.
    frame.destination.CopyTo(m_first.data());
    frame.source.CopyTo(&m_first[SOURCE_OFFSET]);
    m_first[TYPE_OFFSET] = frame.protocol >> 8;
    m_first[TYPE_OFFSET + 1] = frame.protocol & 0xff;
    if (m_packet)
    {
        m_packet->CopyData(&m_first[m_prefixSize], m_loaded - m_prefixSize);
    }
}

void
FrameBytes::Load(uint32_t end) const
{
    m_loaded = std::min<uint64_t>(m_size, std::max<uint64_t>(end, uint64_t{2} * m_loaded));
    m_more.resize(m_loaded);
    std::copy_n(m_first.begin(), m_prefixSize, m_more.begin());
    m_packet->CopyData(&m_more[m_prefixSize], m_loaded - m_prefixSize);
    m_data = m_more.data();
}

uint32_t
FrameBytes::FindFinalZeros(uint32_t offset, uint32_t end) const
{
    if (end <= m_loaded)
    {
        return offset + View(offset, end).find_last_not_of('\0') + 1;
    }
    ZeroScanner scanner;
    std::ostream stream(&scanner);
    m_packet->CopyData(&stream, end - m_prefixSize);
    return std::max(offset, m_prefixSize + scanner.finalZeros);
}

Ptr<Packet>
MakePacket(const uint8_t* bytes, size_t size, uint32_t zeros)
{
    if (size == 0)
    {
        return Create<Packet>(zeros);
    }
    auto packet = Create<Packet>(bytes, static_cast<uint32_t>(size));
    if (zeros != 0)
    {
        packet->AddAtEnd(Create<Packet>(zeros));
    }
    return packet;
}

Frame
MakeFrame(LinkType link, const uint8_t* bytes, size_t size, uint32_t zeros)
{
    Frame frame{MakePacket(bytes + GetPrefixSize(link), size - GetPrefixSize(link), zeros)};
    frame.link = link;
    if (link == LinkType::ETHERNET)
    {
        frame.destination.CopyFrom(bytes);
        frame.source.CopyFrom(bytes + SOURCE_OFFSET);
        frame.protocol = ReadInteger(bytes + TYPE_OFFSET, 2);
    }
    return frame;
}

} // namespace ns3::nsunit::wire
