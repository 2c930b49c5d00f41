// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/decoded-header.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

namespace
{

uint32_t
CountParts(const FrameBytes& bytes, const Record& record, const CompiledLayout* layout)
{
    uint32_t count = 0;
    ForEachPart(bytes, record, [&](const Record& part) {
        count += part.layout == layout ? 1 : CountParts(bytes, part, layout);
    });
    return count;
}

const Form&
ChooseForm(const FrameBytes& bytes, const CompiledLayout& layout, uint32_t offset, uint32_t limit)
{
    if (layout.selector)
    {
        const Place& place = layout.selector->places[0];
        if (const uint32_t size = place.offset + place.size; size <= limit - offset)
        {
            return layout.GetFormOf(
                ReadNumber(bytes.Get(offset, offset + size), *layout.selector, place));
        }
    }
    return layout.forms.back();
}

void
ReadTotalLength(const FrameBytes& bytes, Record& record, const CompiledField& field, uint32_t start)
{
    const uint64_t end = start + GetClaimed(bytes, record, field);
    record.isShort = end > record.limit;
    if (end >= record.headerEnd && !record.isShort)
    {
        record.end = end;
    }
}

void
ReadHeaderLength(const FrameBytes& bytes, Record& record, const CompiledField& field)
{
    const uint64_t end = record.offset + GetClaimed(bytes, record, field);
    const uint32_t most = record.form->part || record.form->rest ? record.limit : record.headerEnd;
    record.isBroken = end < record.headerEnd || end > most;
    record.headerEnd = std::clamp<uint64_t>(end, record.headerEnd, most);
}

/** Takes as many whole parts as the count says, and as there are. */
void
ReadCountedParts(const FrameBytes& bytes, Record& record, const CompiledField& count)
{
    for (uint64_t left = GetNumber(bytes, record, count); left > 0 && record.form->part; --left)
    {
        const Record part = ReadRecord(bytes, *record.form->part, record.headerEnd, record.end);
        if (part.isBroken)
        {
            return;
        }
        record.headerEnd = part.headerEnd;
    }
}

} // namespace

Record
ReadRecord(const FrameBytes& bytes, const CompiledLayout& layout, uint32_t offset, uint32_t limit)
{
    const Form& form = ChooseForm(bytes, layout, offset, limit);
    Record record{&layout, &form, offset, limit, limit, limit, false, false, false};
    if (record.IsTruncated())
    {
        record.isBroken = true;
        return record;
    }
    record.headerEnd = offset + form.size;
    const CompiledField* headerLength = form.Get(Role::HEADER_LENGTH);
    if (headerLength)
    {
        ReadHeaderLength(bytes, record, *headerLength);
    }
    if (const CompiledField* total = form.Get(Role::TOTAL_LENGTH))
    {
        ReadTotalLength(bytes, record, *total, offset);
    }
    if (const CompiledField* count = form.Get(Role::COUNT); count && !headerLength)
    {
        ReadCountedParts(bytes, record, *count);
    }
    else if (!headerLength && (form.part || form.rest))
    {
        record.headerEnd = record.end;
    }
    if (const CompiledField* payloadLength = form.Get(Role::PAYLOAD_LENGTH))
    {
        ReadTotalLength(bytes, record, *payloadLength, record.headerEnd);
    }
    return record;
}

std::vector<Record>
ListDescendants(const FrameBytes& bytes, const Record& record)
{
    std::vector<Record> all;
    ForEachPart(bytes, record, [&](const Record& part) {
        const std::vector<Record> inner = ListDescendants(bytes, part);
        all.push_back(part);
        all.insert(all.end(), inner.begin(), inner.end());
    });
    return all;
}

uint64_t
GetNumber(const FrameBytes& bytes, const Record& record, const CompiledField& field)
{
    if (field.IsVirtual())
    {
        return field.counted ? CountParts(bytes, record, field.counted)
                             : record.end - record.headerEnd;
    }
    const Place& place = field.places[record.form->index];
    return ReadNumber(bytes.Get(record.offset, record.offset + place.offset + place.size),
                      field,
                      place);
}

std::pair<uint32_t, uint32_t>
GetSpan(const Record& record, const CompiledField& field)
{
    switch (field.role)
    {
    case Role::CONTENT:
        return {record.headerEnd, record.end};
    case Role::TRAILER:
        return {record.end, record.limit};
    case Role::PART_BYTES:
        return {record.offset + record.form->size, record.headerEnd};
    default:
        const Place& place = field.places[record.form->index];
        const uint32_t start = record.offset + place.offset;
        return {start, field.bits == 0 ? record.headerEnd : start + place.size};
    }
}

FieldValue
GetValue(const FrameBytes& bytes, const Record& record, const CompiledField& field, uint32_t most)
{
    if (field.IsNumber())
    {
        return {field.kind, GetNumber(bytes, record, field)};
    }
    const auto [start, end] = GetSpan(record, field);
    return {field.kind,
            0,
            std::string(
                bytes.View(start, field.bits == 0 ? start + std::min(end - start, most) : end))};
}

uint64_t
GetClaimed(const FrameBytes& bytes, const Record& record, const CompiledField& field)
{
    return (GetNumber(bytes, record, field) + field.bias) * field.unit;
}

uint64_t
GetMeasured(const FrameBytes& bytes, const Record& record, const CompiledField& field)
{
    switch (field.role)
    {
    case Role::COUNT:
        return CountParts(bytes, record, record.form->part);
    case Role::HEADER_LENGTH:
        return record.headerEnd - record.offset;
    case Role::TOTAL_LENGTH:
        return record.end - record.offset;
    default:
        return record.end - record.headerEnd;
    }
}

bool
HasConstants(const FrameBytes& bytes, const Record& record)
{
    for (const CompiledField* field : record.form->constants)
    {
        if (!record.Has(*field) || GetNumber(bytes, record, *field) != field->defaultValue.number)
        {
            return false;
        }
    }
    return true;
}

} // namespace ns3::nsunit::wire
