// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/decoded-header.h"

#include "model/base/containers.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

namespace
{

uint32_t
CountParts(const FrameBytes& bytes, const DecodedHeader& header, const CompiledLayout* layout)
{
    uint32_t count = 0;
    ForEachPart(bytes, header, [&](const DecodedHeader& part) {
        count += part.layout == layout ? 1 : CountParts(bytes, part, layout);
    });
    return count;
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
    return layout.variants.back();
}

void
ReadTotalLength(const FrameBytes& bytes,
                DecodedHeader& header,
                const CompiledField& field,
                uint32_t start)
{
    const uint64_t end = start + GetDeclaredSize(bytes, header, field);
    header.isShort = end > header.limit;
    if (end >= header.headerEnd && !header.isShort)
    {
        header.end = end;
    }
}

void
ReadHeaderLength(const FrameBytes& bytes, DecodedHeader& header, const CompiledField& field)
{
    const uint64_t end = header.offset + GetDeclaredSize(bytes, header, field);
    const uint32_t most =
        header.variant->part || header.variant->rest ? header.limit : header.headerEnd;
    header.isBroken = end < header.headerEnd || end > most;
    header.headerEnd = std::clamp<uint64_t>(end, header.headerEnd, most);
}

/** Takes as many whole parts as the count says, and as there are. */
void
ReadCountedParts(const FrameBytes& bytes, DecodedHeader& header, const CompiledField& count)
{
    for (uint64_t left = GetNumber(bytes, header, count); left > 0 && header.variant->part; --left)
    {
        const DecodedHeader part =
            DecodeHeader(bytes, *header.variant->part, header.headerEnd, header.end);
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
    DecodedHeader header{&layout, &variant, offset, limit, limit, limit, false, false, false};
    if (header.IsTruncated())
    {
        header.isBroken = true;
        return header;
    }
    header.headerEnd = offset + variant.size;
    const CompiledField* headerLength = variant.Get(Role::HEADER_LENGTH);
    if (headerLength)
    {
        ReadHeaderLength(bytes, header, *headerLength);
    }
    if (const CompiledField* total = variant.Get(Role::TOTAL_LENGTH))
    {
        ReadTotalLength(bytes, header, *total, offset);
    }
    if (const CompiledField* count = variant.Get(Role::COUNT); count && !headerLength)
    {
        ReadCountedParts(bytes, header, *count);
    }
    else if (!headerLength && (variant.part || variant.rest))
    {
        header.headerEnd = header.end;
    }
    if (const CompiledField* payloadLength = variant.Get(Role::PAYLOAD_LENGTH))
    {
        ReadTotalLength(bytes, header, *payloadLength, header.headerEnd);
    }
    return header;
}

std::vector<DecodedHeader>
ListDescendants(const FrameBytes& bytes, const DecodedHeader& header)
{
    std::vector<DecodedHeader> all;
    ForEachPart(bytes, header, [&](const DecodedHeader& part) {
        const std::vector<DecodedHeader> inner = ListDescendants(bytes, part);
        all.push_back(part);
        Append(all, inner);
    });
    return all;
}

uint64_t
GetNumber(const FrameBytes& bytes, const DecodedHeader& header, const CompiledField& field)
{
    if (field.IsVirtual())
    {
        return field.counted ? CountParts(bytes, header, field.counted)
                             : header.end - header.headerEnd;
    }
    const FieldPosition& position = field.positions[header.variant->index];
    return ReadNumber(bytes.Get(header.offset, header.offset + position.offset + position.size),
                      field,
                      position);
}

std::pair<uint32_t, uint32_t>
GetSpan(const DecodedHeader& header, const CompiledField& field)
{
    switch (field.role)
    {
    case Role::CONTENT:
        return {header.headerEnd, header.end};
    case Role::TRAILER:
        return {header.end, header.limit};
    case Role::PART_BYTES:
        return {header.offset + header.variant->size, header.headerEnd};
    default:
        const FieldPosition& position = field.positions[header.variant->index];
        const uint32_t start = header.offset + position.offset;
        return {start, field.bits == 0 ? header.headerEnd : start + position.size};
    }
}

FieldValue
GetValue(const FrameBytes& bytes,
         const DecodedHeader& header,
         const CompiledField& field,
         uint32_t most)
{
    if (field.IsNumber())
    {
        return {field.kind, GetNumber(bytes, header, field)};
    }
    const auto [start, end] = GetSpan(header, field);
    return {field.kind,
            0,
            std::string(
                bytes.View(start, field.bits == 0 ? start + std::min(end - start, most) : end))};
}

uint64_t
GetDeclaredSize(const FrameBytes& bytes, const DecodedHeader& header, const CompiledField& field)
{
    return (GetNumber(bytes, header, field) + field.bias) * field.unit;
}

uint64_t
GetActualSize(const FrameBytes& bytes, const DecodedHeader& header, const CompiledField& field)
{
    switch (field.role)
    {
    case Role::COUNT:
        return CountParts(bytes, header, header.variant->part);
    case Role::HEADER_LENGTH:
        return header.headerEnd - header.offset;
    case Role::TOTAL_LENGTH:
        return header.end - header.offset;
    default:
        return header.end - header.headerEnd;
    }
}

bool
HasConstants(const FrameBytes& bytes, const DecodedHeader& header)
{
    for (const CompiledField* field : header.variant->constants)
    {
        if (!header.Has(*field) || GetNumber(bytes, header, *field) != field->defaultValue.number)
        {
            return false;
        }
    }
    return true;
}

} // namespace ns3::nsunit::wire
