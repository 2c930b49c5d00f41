// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_DECODED_HEADER_H
#define NSUNIT_MODEL_PACKET_DECODE_DECODED_HEADER_H

#include "model/packet/decode/frame-bytes.h"
#include "model/packet/layout/field-value.h"

namespace ns3::nsunit::wire
{

/**
 * Where a layer or a part lies in a frame. The offsets are in order and within the frame, whatever
 * its length fields say.
 */
struct Record
{
    const CompiledLayout* layout;
    const Form* form;
    uint32_t offset;
    uint32_t headerEnd; ///< After its parts.
    uint32_t end;       ///< After what it carries.
    uint32_t limit;     ///< After its trailer: the end of the room that it was given.
    bool isBroken;      ///< The header is cut off or has an impossible length: nothing can follow.
    bool isShort;       ///< What it carries is not all here.
    bool isPartial;     ///< It lies in a fragment, a quote or a short layer, so it may be cut off.

    bool IsTruncated() const
    {
        return limit - offset < form->size;
    }

    /** Whether the field is of its form and was not cut off. */
    bool Has(const CompiledField& field) const
    {
        if ((field.forms & form->GetBit()) == 0)
        {
            return false;
        }
        const Place& place = field.places[form->index];
        return !IsTruncated() ||
               (!field.IsVirtual() && place.offset + place.size <= limit - offset);
    }
};

Record ReadRecord(const FrameBytes& bytes,
                  const CompiledLayout& layout,
                  uint32_t offset,
                  uint32_t limit);

/** Calls the function with each of the record's own parts. */
template <class Function>
void
ForEachPart(const FrameBytes& bytes, const Record& record, const Function& function)
{
    if (!record.form->part || record.IsTruncated())
    {
        return;
    }
    for (uint32_t offset = record.offset + record.form->size; offset < record.headerEnd;)
    {
        const Record part = ReadRecord(bytes, *record.form->part, offset, record.headerEnd);
        function(part);
        offset = part.isBroken ? record.headerEnd : part.headerEnd;
    }
}

/** The record's parts, each followed by its own. */
std::vector<Record> ListDescendants(const FrameBytes& bytes, const Record& record);

// The record must have the field.

uint64_t GetNumber(const FrameBytes& bytes, const Record& record, const CompiledField& field);

/** Where a field that is not a number starts and ends. */
std::pair<uint32_t, uint32_t> GetSpan(const Record& record, const CompiledField& field);

/** Takes no more than most bytes. */
FieldValue GetValue(const FrameBytes& bytes,
                    const Record& record,
                    const CompiledField& field,
                    uint32_t most = UINT32_MAX);

/** What a length or count field claims, and what is there: in bytes, or in parts. */
uint64_t GetClaimed(const FrameBytes& bytes, const Record& record, const CompiledField& field);
uint64_t GetMeasured(const FrameBytes& bytes, const Record& record, const CompiledField& field);

/** Whether its constant fields are there and right. */
bool HasConstants(const FrameBytes& bytes, const Record& record);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_DECODE_DECODED_HEADER_H
