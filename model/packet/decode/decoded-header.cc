// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/decoded-header.h"

#include "model/base/containers.h"

#include <algorithm>
#include <string>

namespace ns3::nsunit::wire
{

namespace
{

uint32_t
CountParts(const DecodedHeader& header, const CompiledLayout* layout)
{
    uint32_t count = 0;
    ForEachPart(header, [&](const DecodedHeader& part) {
        count += part.layout == layout ? 1 : CountParts(part, layout);
    });
    return count;
}

/** Whether the variant's requirements hold, as far as the header's bytes go. */
bool
MeetsRequirements(const FrameBytes& bytes, const Variant& variant, uint32_t offset, uint32_t limit)
{
    return !AnyOf(variant.requirements, [&](const Requirement& required) {
        const FieldPosition& position = required.field->positions[variant.index];
        const uint32_t size = position.offset + position.size;
        return size <= limit - offset &&
               !Contains(required.values,
                         ReadNumber(bytes.Get(offset, offset + size), *required.field, position));
    });
}

const Variant&
ChooseVariant(const FrameBytes& bytes,
              const CompiledLayout& layout,
              uint32_t offset,
              uint32_t limit)
{
    if (layout.selector)
    {
        const FieldPosition& position = layout.selector->positions[0];
        if (const uint32_t size = position.offset + position.size; size <= limit - offset)
        {
            return layout.GetVariantOf(
                ReadNumber(bytes.Get(offset, offset + size), *layout.selector, position));
        }
    }
    else if (layout.HasRequirements())
    {
        return *FindIf(layout.variants, [&](const Variant& variant) {
            return MeetsRequirements(bytes, variant, offset, limit) &&
                   (!variant.hasBody || variant.size <= limit - offset);
        });
    }
    return layout.variants.back();
}

/** Sets the end of the payload from a length field that counts from the offset `start`. */
void
ReadPayloadEnd(DecodedHeader& header, const CompiledField& field, uint32_t start)
{
    const uint64_t end = start + header.GetDeclaredSize(field);
    header.isShort = end > header.limit;
    if (end >= header.headerEnd && !header.isShort)
    {
        header.end = end;
    }
}

void
ReadHeaderLength(DecodedHeader& header, const CompiledField& field)
{
    const uint64_t end = header.offset + header.GetDeclaredSize(field);
    const uint32_t most =
        header.variant->part || header.variant->rest ? header.limit : header.headerEnd;
    header.isBroken = end < header.headerEnd || end > most;
    header.headerEnd = std::clamp<uint64_t>(end, header.headerEnd, most);
}

/** Extends the header over as many parts as the count states. It stops at a broken part. */
void
ReadCountedParts(DecodedHeader& header, const CompiledField& count)
{
    for (uint64_t left = header.GetNumber(count); left > 0 && header.variant->part; --left)
    {
        const DecodedHeader part =
            DecodeHeader(*header.bytes, *header.variant->part, header.headerEnd, header.end);
        if (part.isBroken)
        {
            return;
        }
        header.headerEnd = part.headerEnd;
    }
}

} // namespace

DecodedHeader
DecodeHeader(const FrameBytes& bytes, const CompiledLayout& layout, uint32_t offset, uint32_t limit)
{
    const Variant& variant = ChooseVariant(bytes, layout, offset, limit);
    DecodedHeader
        header{&bytes, &layout, &variant, offset, limit, limit, limit, false, false, false};
    if (header.IsTruncated())
    {
        header.isBroken = true;
        return header;
    }
    header.headerEnd = offset + variant.size;
    if (const uint32_t mark = layout.definition.trailerMark;
        mark != 0 && ReadInteger(bytes.Get(offset, offset + 4), 4) == mark)
    {
        header.headerEnd = limit;
    }
    const CompiledField* headerLength = variant.Get(Role::HEADER_LENGTH);
    if (headerLength)
    {
        ReadHeaderLength(header, *headerLength);
    }
    if (const CompiledField* total = variant.Get(Role::TOTAL_LENGTH))
    {
        ReadPayloadEnd(header, *total, offset);
    }
    if (const CompiledField* count = variant.Get(Role::COUNT); count && !headerLength)
    {
        ReadCountedParts(header, *count);
    }
    else if (!headerLength && (variant.part || variant.rest))
    {
        header.headerEnd = header.end;
    }
    if (const CompiledField* payloadLength = variant.Get(Role::PAYLOAD_LENGTH))
    {
        ReadPayloadEnd(header, *payloadLength, header.headerEnd);
    }
    return header;
}

const Variant*
FindVariantWithCutBody(const DecodedHeader& header)
{
    if (!header.layout->HasRequirements() || header.variant->hasBody)
    {
        return nullptr;
    }
    const Variant* first = FindIf(header.layout->variants, [&](const Variant& variant) {
        return MeetsRequirements(*header.bytes, variant, header.offset, header.limit);
    });
    return first != header.variant ? first : nullptr;
}

std::vector<DecodedHeader>
ListDescendants(const DecodedHeader& header)
{
    std::vector<DecodedHeader> all;
    ForEachPart(header, [&](const DecodedHeader& part) {
        all.push_back(part);
        Append(all, ListDescendants(part));
    });
    return all;
}

uint64_t
DecodedHeader::ComputeNumber(const CompiledField& field) const
{
    if (field.IsVirtual())
    {
        return field.counted ? CountParts(*this, field.counted) : end - headerEnd;
    }
    const FieldPosition& position = field.positions[variant->index];
    return ReadNumber(bytes->Get(offset, offset + position.offset + position.size),
                      field,
                      position);
}

std::pair<uint32_t, uint32_t>
DecodedHeader::GetSpan(const CompiledField& field) const
{
    switch (field.role)
    {
    case Role::CONTENT:
        return {headerEnd, end};
    case Role::TRAILER:
        return {end, limit};
    case Role::PART_BYTES:
        return {offset + variant->size, headerEnd};
    default:
        const FieldPosition& position = field.positions[variant->index];
        const uint32_t start = offset + position.offset;
        return {start, field.bits == 0 ? headerEnd : start + position.size};
    }
}

FieldValue
DecodedHeader::GetValue(const CompiledField& field, uint32_t most) const
{
    if (field.IsNumber())
    {
        return {field.kind, GetNumber(field)};
    }
    const auto [start, stop] = GetSpan(field);
    const uint32_t size = field.bits == 0 ? std::min(stop - start, most) : stop - start;
    return {field.kind, 0, std::string(bytes->View(start, start + size))};
}

uint64_t
DecodedHeader::GetDeclaredSize(const CompiledField& field) const
{
    const uint64_t number = GetNumber(field);
    if (number == 0 && field.bits == 16 && field.CountsPayload())
    {
        // A packet that is too long for its length field has zero there, as in RFC 2675.
        const uint32_t rest = limit - (field.role == Role::TOTAL_LENGTH ? offset : headerEnd);
        return rest > UINT16_MAX ? rest : field.bias * field.unit;
    }
    return (number + field.bias) * field.unit;
}

uint64_t
DecodedHeader::GetActualSize(const CompiledField& field) const
{
    switch (field.role)
    {
    case Role::COUNT:
        return CountParts(*this, variant->part);
    case Role::HEADER_LENGTH:
        return headerEnd - offset;
    case Role::TOTAL_LENGTH:
        return end - offset;
    default:
        return end - headerEnd;
    }
}

bool
DecodedHeader::HasConstants() const
{
    return !AnyOf(variant->constants, [this](const CompiledField* field) {
        return !Has(*field) || GetNumber(*field) != field->defaultValue.number;
    });
}

} // namespace ns3::nsunit::wire
