// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_DECODED_HEADER_H
#define NSUNIT_MODEL_PACKET_DECODE_DECODED_HEADER_H

#include "model/packet/decode/frame-bytes.h"
#include "model/packet/layout/field-value.h"

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace ns3::nsunit::wire
{

/**
 * Where a layer or a part is in a frame. Its four offsets are in ascending order and within the
 * frame, even if its length fields are wrong. It is valid as long as its FrameBytes.
 */
struct DecodedHeader
{
    const FrameBytes* bytes;
    const CompiledLayout* layout;
    const Variant* variant;
    uint32_t offset;
    uint32_t headerEnd; ///< The offset after its fields and parts.
    uint32_t end;       ///< The offset after its payload.
    uint32_t limit;     ///< The offset after its trailer, where the space for it ends.
    bool isBroken;  ///< The header is truncated or has an impossible length, so no layer follows.
    bool isShort;   ///< Its length field states more bytes than there are.
    bool isPartial; ///< It may be cut off, as it is in a fragment, a quote or a short layer.

    bool IsTruncated() const
    {
        return limit - offset < variant->size;
    }

    /** Whether the field belongs to this header's variant and is not cut off. */
    bool Has(const CompiledField& field) const
    {
        if ((field.variants & variant->GetBit()) == 0)
        {
            return false;
        }
        const FieldPosition& position = field.positions[variant->index];
        return !IsTruncated() ||
               (!field.IsVirtual() && position.offset + position.size <= limit - offset);
    }

    /** The value of the field with that role. Nothing if there is none, or if it is cut off. */
    std::optional<uint64_t> FindNumber(Role role) const
    {
        const CompiledField* field = variant->Get(role);
        return field && Has(*field) ? std::optional(GetNumber(*field)) : std::nullopt;
    }

    /** Whether all its constant fields are present and have the right values. */
    bool HasConstants() const;

    // For the functions below, Has(field) must be true.

    uint64_t GetNumber(const CompiledField& field) const
    {
        const FieldPosition& position = field.positions[variant->index];
        if (!position.isPlain)
        {
            return ComputeNumber(field);
        }
        const uint32_t start = offset + position.offset;
        const uint8_t* at = bytes->Get(start, start + position.size);
        return position.size == 4   ? ReadInteger(at, 2) << 16 | ReadInteger(at + 2, 2)
               : position.size == 2 ? ReadInteger(at, 2)
                                    : at[0];
    }

    /** GetNumber, for a field that is virtual, or whose bits need shifting or reordering. */
    uint64_t ComputeNumber(const CompiledField& field) const;

    /** The offsets in the frame at which a field that is not a number starts and ends. */
    std::pair<uint32_t, uint32_t> GetSpan(const CompiledField& field) const;

    /** The field's value. If the field has no fixed size, at most `most` bytes are copied. */
    FieldValue GetValue(const CompiledField& field, uint32_t most = UINT32_MAX) const;

    /** The number of bytes that a length field states, or of parts that a count field states. */
    uint64_t GetDeclaredSize(const CompiledField& field) const;

    /** The number of bytes or parts that are really there, to compare with GetDeclaredSize. */
    uint64_t GetActualSize(const CompiledField& field) const;
};

/** Reads the bytes from `offset` up to `limit` as that layout. It accepts any bytes. */
DecodedHeader DecodeHeader(const FrameBytes& bytes,
                           const CompiledLayout& layout,
                           uint32_t offset,
                           uint32_t limit);

/** If the header was decoded without its body, which is too short: the variant that has the body.
 */
const Variant* FindVariantWithCutBody(const DecodedHeader& header);

/** Calls the function with each of the header's own parts. */
template <class Function>
void
ForEachPart(const DecodedHeader& header, const Function& function)
{
    if (!header.variant->part || header.IsTruncated())
    {
        return;
    }
    for (uint32_t offset = header.offset + header.variant->size; offset < header.headerEnd;)
    {
        const DecodedHeader part =
            DecodeHeader(*header.bytes, *header.variant->part, offset, header.headerEnd);
        function(part);
        offset = part.isBroken ? header.headerEnd : part.headerEnd;
    }
}

/** The header's parts, each followed by the parts inside it. */
std::vector<DecodedHeader> ListDescendants(const DecodedHeader& header);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_DECODE_DECODED_HEADER_H
