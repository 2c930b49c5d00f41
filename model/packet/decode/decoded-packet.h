// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_DECODED_PACKET_H
#define NSUNIT_MODEL_PACKET_DECODE_DECODED_PACKET_H

#include "model/packet/decode/decoded-header.h"
#include "model/packet/resolve/resolved-terms.h"

namespace ns3::nsunit::wire
{

/** A frame's layers, from eth inwards. What the last one carries is the payload. */
class DecodedPacket
{
  public:
    static constexpr size_t MAX_LAYERS = MAX_WRITTEN_LAYERS;

    /** Follows the protocol numbers and ports as far as they go. The frame outlives this. */
    explicit DecodedPacket(const Frame& frame);

    size_t GetSize() const
    {
        return m_size;
    }

    const DecodedHeader& operator[](size_t index) const
    {
        return m_layers[index];
    }

    /** Whether the first layer is eth, whose fields are not part of the frame's packet. */
    bool IsEthernet() const
    {
        return m_layers[0].layout->definition.link == LinkType::ETHERNET;
    }

    /** Whether the frame has no EtherType of its own, like data on a socket. */
    bool IsBare() const
    {
        return m_isBare;
    }

    /**
     * Finds a layer within the one at that index. Bytes that nothing claims are read as that layer
     * where it is sound. isNamed tells that the user wrote the outer layer too.
     */
    std::optional<size_t> Locate(const CompiledLayout& layout, size_t outer, bool isNamed);

    /** Reads what a layer carries as that layout, whatever claims it, if its constants agree. */
    bool Force(const CompiledLayout& layout, size_t outer);

    /** Lets Locate and Force read that layout whatever its constants. */
    void IgnoreConstantsOf(const CompiledLayout& layout)
    {
        m_withAnyConstants = &layout;
    }

    /** Finds the outermost layer of that layout, as a pattern that starts with it would. */
    std::optional<DecodedHeader> ReadAs(const CompiledLayout& layout);

    /** Reads on into the packet that an ICMP error quotes, if there is one. */
    void ReadQuote();

    /** Forgets the layers inside the one at that index, and returns their bytes as its payload. */
    DecodedHeader ReadAsPayload(size_t index);

    /** The layer whose payload is meant when no other is named. */
    std::optional<size_t> FindPayloadOwner() const;

    /** What the layer carries, as the layer "payload". */
    DecodedHeader GetPayload(size_t index) const;

  private:
    bool CanCarry(size_t index) const;
    std::optional<std::pair<uint64_t, uint64_t>> GetProtocolNumbers(size_t index) const;
    bool HasNumberOf(const Encapsulation& encapsulation, size_t index) const;
    DecodedHeader ReadAfter(const CompiledLayout& layout, size_t index) const;
    bool ReadNext();
    bool ReadBareIp();
    bool ForceIfNotEmpty(const CompiledLayout& layout, size_t outer);
    std::optional<size_t> LocateInOuterLayers(const CompiledLayout& layout,
                                              size_t outer,
                                              bool isNamed);

    FrameBytes m_bytes;
    bool m_isBare;
    const CompiledLayout* m_withAnyConstants = nullptr;
    size_t m_size = 1;
    std::array<DecodedHeader, MAX_LAYERS> m_layers;
};

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_DECODE_DECODED_PACKET_H
