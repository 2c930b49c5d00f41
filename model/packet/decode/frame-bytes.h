// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_FRAME_BYTES_H
#define NSUNIT_MODEL_PACKET_DECODE_FRAME_BYTES_H

#include "ns3/nsunit-frame.h"

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace ns3::nsunit::wire
{

/** How many of a frame's first bytes are kept in the Frame's members, and not in its packet. */
constexpr uint32_t
GetPrefixSize(LinkType link)
{
    return link == LinkType::ETHERNET ? 14 : 0;
}

/** A frame's bytes, with its link header. They are copied from the packet only when needed. */
class FrameBytes
{
  public:
    /** The frame must outlive this object. */
    explicit FrameBytes(const Frame& frame);
    FrameBytes(const FrameBytes&) = delete;
    FrameBytes& operator=(const FrameBytes&) = delete;

    uint32_t GetSize() const
    {
        return m_size;
    }

    /** The bytes from offset up to end, which is at most GetSize(). Valid until the next call. */
    const uint8_t* Get(uint32_t offset, uint32_t end) const
    {
        if (end > m_loaded)
        {
            Load(end);
        }
        return m_data + offset;
    }

    std::string_view View(uint32_t offset, uint32_t end) const
    {
        return {reinterpret_cast<const char*>(Get(offset, end)), end - offset};
    }

    /**
     * The offset at which the trailing zeros of the range start. It uses no memory for the zeros of
     * a large packet.
     */
    uint32_t FindFinalZeros(uint32_t offset, uint32_t end) const;

  private:
    void Load(uint32_t end) const;

    const Packet* m_packet;
    uint32_t m_prefixSize;
    uint32_t m_size;
    mutable uint32_t m_loaded;     ///< The number of bytes that m_data has.
    mutable const uint8_t* m_data; ///< Points to m_first, or to m_more once that is needed.
    std::array<uint8_t, 160> m_first;
    mutable std::vector<uint8_t> m_more;
};

/** A frame of those bytes, followed by that many zeros. A long run of zeros takes no memory. */
Frame MakeFrame(LinkType link, const uint8_t* bytes, size_t size, uint32_t zeros = 0);

/** A packet of those bytes, followed by that many zeros. */
Ptr<Packet> MakePacket(const uint8_t* bytes, size_t size, uint32_t zeros);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_DECODE_FRAME_BYTES_H
