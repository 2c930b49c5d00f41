// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/encode/encoder.h"

#include "model/packet/decode/frame-bytes.h"
#include "model/packet/layout/checksum.h"
#include "model/packet/layout/layout-registry.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

namespace
{

using Bytes = std::vector<uint8_t>;

constexpr uint64_t FRAGMENT_UNIT = 8;

void
Append(Bytes& bytes, const std::string& more)
{
    bytes.insert(bytes.end(), more.begin(), more.end());
}

const FieldValue*
FindSet(const Draft& draft, Role role)
{
    const CompiledField* field = draft.GetForm().Get(role);
    return field && draft.IsSet(*field) ? &draft.Get(*field) : nullptr;
}

void
WriteFields(const Draft& draft, uint8_t* header)
{
    const Form& form = draft.GetForm();
    for (const CompiledField* field : form.fields)
    {
        if (field->IsView() || field->IsVirtual() || field == form.rest)
        {
            continue;
        }
        const Place& place = field->places[form.index];
        const FieldValue& value = draft.Get(*field);
        if (field->IsNumber())
        {
            WriteNumber(header, *field, place, value.number);
        }
        else
        {
            std::copy_n(value.bytes.begin(),
                        std::min<size_t>(value.bytes.size(), place.size),
                        header + place.offset);
        }
    }
}

/** Gives an unset length or count field the value that stands for that amount. */
void
Compute(Draft& draft, Role role, uint64_t amount)
{
    const CompiledField* field = draft.GetForm().Get(role);
    if (!field || draft.IsSet(*field))
    {
        return;
    }
    const uint64_t value = amount / field->unit - field->bias;
    if (amount % field->unit != 0 || Wrap(*field, value) != value)
    {
        throw Error(draft.GetLayout().GetName() + "." + field->name + " cannot stand for " +
                    std::to_string(amount) + (role == Role::COUNT ? " parts" : " bytes") +
                    "; to send the packet all the same, set it");
    }
    draft.Suggest(*field, ToValue(value));
}

/** Adds the part that ends the run, where one is needed and nothing was said of it. */
void
CloseParts(Draft& draft)
{
    const CompiledLayout* layout = draft.GetForm().part;
    if (!layout || !layout->plan.needsEnd || FindSet(draft, Role::PART_BYTES))
    {
        return;
    }
    FormSet mentioned = draft.GetRefusedParts();
    for (const Draft& part : draft.GetParts())
    {
        mentioned |= part.GetForm().GetBit();
    }
    for (const Form& form : layout->forms)
    {
        if (form.filling == detail::Filling::ENDS && (mentioned & form.GetBit()) == 0)
        {
            draft.GetParts().emplace_back(*layout, form.GetBit());
        }
    }
}

void
Pad(const Draft& draft, Bytes& header)
{
    const Form& form = draft.GetForm();
    const CompiledField* length = form.Get(Role::HEADER_LENGTH);
    if (!length || (!form.part && !form.rest))
    {
        return;
    }
    const size_t unit = length->unit << length->scale;
    const size_t size = header.size();
    header.resize((size + unit - 1) / unit * unit);
    if (form.part && form.part->plan.pad && header.size() > size)
    {
        form.part->plan.pad(&header[size], header.size() - size);
    }
}

Bytes
EncodeHeader(Draft& draft, uint64_t payloadSize)
{
    const Form& form = draft.GetForm();
    Bytes header(form.size);
    if (form.rest)
    {
        Append(header, draft.Get(*form.rest).bytes);
    }
    CloseParts(draft);
    for (Draft& part : draft.GetParts())
    {
        const Bytes bytes = EncodeHeader(part, 0);
        header.insert(header.end(), bytes.begin(), bytes.end());
    }
    if (const FieldValue* raw = FindSet(draft, Role::PART_BYTES))
    {
        Append(header, raw->bytes);
    }
    Pad(draft, header);
    Compute(draft, Role::COUNT, draft.GetParts().size());
    Compute(draft, Role::HEADER_LENGTH, header.size());
    Compute(draft, Role::TOTAL_LENGTH, header.size() + payloadSize);
    Compute(draft, Role::PAYLOAD_LENGTH, payloadSize);
    WriteFields(draft, header.data());
    return header;
}

/** Applies payload(text, hex, size), and tcp's len. */
void
FillPayload(const Draft& draft, Encoding& body, bool isInnermost)
{
    for (const CompiledField* field : draft.GetForm().fields)
    {
        if (field->role == Role::CONTENT)
        {
            Append(body.bytes, draft.Get(*field).bytes);
        }
    }
    const FieldValue* size = FindSet(draft, Role::PAYLOAD_SIZE);
    if (size && (isInnermost ? size->number < body.GetSize() : size->number != body.GetSize()))
    {
        throw Error(draft.GetLayout().GetName() + "." +
                    draft.GetForm().Get(Role::PAYLOAD_SIZE)->name + " is " +
                    std::to_string(size->number) + ", but the payload has " +
                    std::to_string(body.GetSize()) + " bytes");
    }
    body.zeros += size ? size->number - body.GetSize() : 0;
}

/** Keeps the stretch of the body that one fragment carries. */
void
Slice(Draft& draft, Encoding& body)
{
    const FieldValue* offset = FindSet(draft, Role::SLICE_OFFSET);
    const FieldValue* size = FindSet(draft, Role::SLICE_SIZE);
    if (!offset && !size)
    {
        return;
    }
    const uint64_t start = offset ? offset->number : 0;
    const uint64_t end = size ? start + size->number : body.GetSize();
    if (start % FRAGMENT_UNIT != 0)
    {
        throw Error("slice.offset is in bytes, and a multiple of 8");
    }
    if (std::max(start, end) > body.GetSize())
    {
        throw Error("the slice ends past the " + std::to_string(body.GetSize()) + " bytes that " +
                    draft.GetLayout().GetName() + " carries");
    }
    draft.Suggest(*draft.GetForm().Get(Role::FRAGMENT_OFFSET), ToValue(start / FRAGMENT_UNIT));
    draft.Suggest(*draft.GetForm().Get(Role::MORE_FRAGMENTS),
                  ToValue(end < body.GetSize() ? 1 : 0));
    body.bytes.resize(std::min<uint64_t>(body.bytes.size(), end));
    body.bytes.erase(body.bytes.begin(),
                     body.bytes.begin() + std::min<uint64_t>(body.bytes.size(), start));
    body.zeros = end - start - body.bytes.size();
}

uint64_t
SumAddresses(const std::vector<Draft>& layers, size_t index)
{
    while (index-- > 0)
    {
        const Draft& ip = layers[index];
        if (const CompiledField* source = ip.GetForm().Get(Role::SOURCE_ADDRESS))
        {
            uint64_t sum = 0;
            for (const CompiledField* field : {source, source + 1})
            {
                const FieldValue& address = ip.Get(*field);
                sum += address.number +
                       SumWords(reinterpret_cast<const uint8_t*>(address.bytes.data()),
                                address.bytes.size());
            }
            return sum;
        }
    }
    return 0;
}

void
WriteChecksum(const std::vector<Draft>& layers, size_t index, size_t headerSize, Encoding& packet)
{
    const Draft& draft = layers[index];
    const CompiledField* field = draft.GetForm().Get(Role::CHECKSUM);
    if (!field || draft.IsSet(*field))
    {
        return;
    }
    const bool isHeaderOnly = field->scope == ChecksumScope::HEADER;
    uint64_t sum = SumWords(packet.bytes.data(), isHeaderOnly ? headerSize : packet.bytes.size());
    sum += field->scope >= ChecksumScope::PSEUDO ? SumAddresses(layers, index) : 0;
    WriteNumber(packet.bytes.data(),
                *field,
                field->places[draft.GetForm().index],
                FinishChecksum(draft.GetLayout(), *field, sum, packet.GetSize()));
}

} // namespace

void
Encoding::Flatten()
{
    bytes.resize(GetSize());
    zeros = 0;
}

Encoding
Encode(std::vector<Draft>& layers, size_t first)
{
    Encoding packet;
    for (size_t index = layers.size(); index-- > first;)
    {
        Draft& draft = layers[index];
        FillPayload(draft, packet, index + 1 == layers.size());
        Slice(draft, packet);
        const Bytes header = EncodeHeader(draft, packet.GetSize());
        packet.bytes.insert(packet.bytes.begin(), header.begin(), header.end());
        if (&draft.GetLayout() != GetCoreLayers().eth && packet.GetSize() > INT32_MAX)
        {
            throw Error("a packet has at most 2147483647 bytes");
        }
        WriteChecksum(layers, index, header.size(), packet);
        if (const FieldValue* trailer = FindSet(draft, Role::TRAILER))
        {
            packet.Flatten();
            Append(packet.bytes, trailer->bytes);
        }
    }
    return packet;
}

} // namespace ns3::nsunit::wire
