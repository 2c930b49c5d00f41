// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_DECODED_PACKET_H
#define NSUNIT_MODEL_PACKET_DECODE_DECODED_PACKET_H

#include "model/packet/decode/decoded-header.h"
#include "model/packet/resolve/resolved-terms.h"

#include <array>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace ns3::nsunit::wire
{

/** A frame's layers, from the link layer inwards. The bytes after the last one are the payload. */
class DecodedPacket
{
  public:
    /**
     * Decodes each layer that a protocol number or a port identifies. The frame must outlive this.
     * With stopsAtPorts, what UDP or TCP carries is not decoded.
     */
    explicit DecodedPacket(const Frame& frame, bool stopsAtPorts = false);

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
     * Finds a layer inside the one at index `outer`, and returns its index. If the layer was not
     * decoded, bytes that can be of this layout are decoded as it now. `isNamed` tells that the
     * user wrote the outer layer too.
     */
    std::optional<size_t> Locate(const CompiledLayout& layout, size_t outer, bool isNamed);

    /**
     * As Locate, but it decodes optional layers on the way. It enters a tunnel only for the IP
     * layer in it, and only if the layer at `outer` is the tunnel's. If it fails, nothing changes.
     */
    std::optional<size_t> LocatePastOptional(const CompiledLayout& layout,
                                             size_t outer,
                                             bool isNamed);

    /**
     * Decodes what follows the last layer as an optional layer, as IP in IP, or as the layer after
     * a shim. It then decodes on as usual. The result is false if there is no such layer.
     */
    bool ReadOptional();

    /**
     * Decodes a shim's payload by the number in its outer layer. It is decoded as `wanted` also if
     * that number is the shim's own, or one that the pattern writes, and no built-in layer has it.
     */
    void ReadAfterShim(size_t shim, const CompiledLayout& wanted, bool isNumberWritten);

    /** Lets Locate decode that layout, if it has no number, in place of a layer that has one. */
    void AllowAsShim(const CompiledLayout& layout)
    {
        m_shim = &layout;
    }

    /** Forgets all layers but the first `size`. */
    void Truncate(size_t size)
    {
        m_size = size;
    }

    /** The index of the nearest IP layer before the layer at that index. */
    std::optional<size_t> FindIpBefore(size_t index) const;

    /**
     * Decodes a layer's payload as that layout, whatever the protocol number or port says. It fails
     * if the layout's constants do not match.
     */
    bool Force(const CompiledLayout& layout, size_t outer);

    /** Lets Locate and Force decode that layout even if its constants do not match. */
    void IgnoreConstantsOf(const CompiledLayout& layout)
    {
        m_withAnyConstants = &layout;
    }

    /** Finds the outermost layer of that layout, as a pattern that starts with it would. */
    std::optional<DecodedHeader> ReadAs(const CompiledLayout& layout);

    /** Also decodes the packet that an ICMP error quotes, if there is one. */
    void ReadQuote();

    /** Forgets the layers inside the one at that index, and returns their bytes as its payload. */
    DecodedHeader ReadAsPayload(size_t index);

    /** The index of the layer whose payload is meant by a pattern that starts with "payload". */
    std::optional<size_t> FindPayloadOwner() const;

    /** The payload of the layer at that index, as the layer "payload". */
    DecodedHeader GetPayload(size_t index) const;

  private:
    /** Whether a layer can follow the one at that index. */
    bool CanCarry(size_t index) const;

    /** The numbers that identify the next layer: both ports, or the protocol number twice. */
    std::optional<std::pair<uint64_t, uint64_t>> GetProtocolNumbers(size_t index) const;

    /** Whether one of those numbers is the encapsulation's. */
    bool HasNumberOf(const Encapsulation& encapsulation, size_t index) const;

    /** Decodes the payload of the layer at that index, but does not store the result. */
    DecodedHeader ReadAfter(const CompiledLayout& layout, size_t index) const;

    /** The layout whose numbers the layer at that index holds: its own, or those of eth or IP. */
    const CompiledLayout& GetNumbering(size_t index) const;

    /** The index of the layer that contains the shim at that index, and any shims before it. */
    size_t FindLayerBeforeShims(size_t shim) const;

    /** The built-in layer that the next-protocol field at that index identifies, or null. */
    const CompiledLayout* FindBuiltinByNumber(size_t index) const;

    /** Appends the next layer. The result is false if there is none. */
    bool ReadNext();

    /** Puts one of the shims before the last layer, if only that gives the layer a right length. */
    void InsertShimIfNeeded(const std::vector<const CompiledLayout*>& shims);

    /** Appends the layer after the last, if one of those layers has its number. */
    bool ReadOneOf(const std::vector<Encapsulation>& layers, std::pair<uint64_t, uint64_t> numbers);

    /** Looks for the encapsulation's inner layer after its outer layer, which is at that index. */
    std::optional<size_t> LocateAfter(const Encapsulation& encapsulation, size_t index);

    /** Decodes what follows the first layer, if no number says what that is. */
    bool ReadUnnumbered();

    /** Decodes data from a raw socket, which starts with an IP header. */
    bool ReadBareIp();

    /** Force, if the outer layer has a payload. */
    bool ForceIfNotEmpty(const CompiledLayout& layout, size_t outer);

    /** Locates each of the layout's outer layers in turn, and looks for the layout inside it. */
    std::optional<size_t> LocateInOuterLayers(const CompiledLayout& layout,
                                              size_t outer,
                                              bool isNamed);

    FrameBytes m_bytes;
    bool m_isBare;
    const CompiledLayout* m_withAnyConstants = nullptr;
    const CompiledLayout* m_shim = nullptr;
    size_t m_size = 1;
    std::array<DecodedHeader, MAX_WRITTEN_LAYERS> m_layers;
};

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_DECODE_DECODED_PACKET_H
