// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/encode/encoder.h"

#include "model/base/containers.h"
#include "model/packet/decode/frame-bytes.h"
#include "model/packet/layout/checksum.h"
#include "model/packet/layout/layout-registry.h"

#include <algorithm>
#include <string>

namespace ns3::nsunit::wire
{

namespace
{

using Bytes = std::vector<uint8_t>;

constexpr uint64_t FRAGMENT_UNIT = 8;

const FieldValue*
FindSet(const LayerBuilder& builder, Role role)
{
    const CompiledField* field = builder.GetVariant().Get(role);
    return field && builder.IsSet(*field) ? &builder.Get(*field) : nullptr;
}

void
WriteFields(const LayerBuilder& builder, uint8_t* header)
{
    const Variant& variant = builder.GetVariant();
    for (const CompiledField* field : variant.fields)
    {
        if (field->IsView() || field->IsVirtual() || field == variant.rest)
        {
            continue;
        }
        const FieldPosition& position = field->positions[variant.index];
        const FieldValue& value = builder.Get(*field);
        if (field->IsNumber())
        {
            WriteNumber(header, *field, position, value.number);
        }
        else
        {
            std::copy_n(value.bytes.begin(),
                        std::min<size_t>(value.bytes.size(), position.size),
                        header + position.offset);
        }
    }
}

/** Sets a length or count field from that number of bytes or parts, unless it is set. */
void
ComputeField(LayerBuilder& builder, Role role, uint64_t amount)
{
    const CompiledField* field = builder.GetVariant().Get(role);
    if (!field || builder.IsSet(*field))
    {
        return;
    }
    const uint64_t value = amount / field->unit - field->bias;
    if (amount % field->unit != 0 || Wrap(*field, value) != value)
    {
        throw Error(builder.GetLayout().GetName() + "." + field->name + " cannot stand for " +
                    std::to_string(amount) + (role == Role::COUNT ? " parts" : " bytes") +
                    "; to send the packet all the same, set it");
    }
    builder.SetIfUnset(*field, ToValue(value));
}

/** Adds a required end part, such as DHCP's option.end, unless the packet mentions it. */
void
AddEndPart(LayerBuilder& builder)
{
    const CompiledLayout* layout = builder.GetVariant().part;
    const Variant* end = layout ? layout->requiredEnd : nullptr;
    auto isEnd = [end](const LayerBuilder& part) { return &part.GetVariant() == end; };
    if (end && (builder.absentParts & end->GetBit()) == 0 && !AnyOf(builder.parts, isEnd) &&
        !FindSet(builder, Role::PART_BYTES))
    {
        builder.parts.emplace_back(*layout, end->GetBit());
    }
}

void
PadHeader(const LayerBuilder& builder, Bytes& header)
{
    const Variant& variant = builder.GetVariant();
    const CompiledField* length = variant.Get(Role::HEADER_LENGTH);
    if (!length || (!variant.part && !variant.rest))
    {
        return;
    }
    const size_t unit = length->unit << length->scale;
    const size_t size = header.size();
    header.resize((size + unit - 1) / unit * unit);
    if (variant.part && variant.part->definition.pad && header.size() > size)
    {
        variant.part->definition.pad(&header[size], header.size() - size);
    }
}

Bytes
EncodeHeader(LayerBuilder& builder, uint64_t payloadSize)
{
    if (!builder.ownBytes.empty())
    {
        return {builder.ownBytes.begin(), builder.ownBytes.end()};
    }
    const Variant& variant = builder.GetVariant();
    Bytes header(variant.size);
    if (variant.rest)
    {
        Append(header, builder.Get(*variant.rest).bytes);
    }
    AddEndPart(builder);
    for (LayerBuilder& part : builder.parts)
    {
        Append(header, EncodeHeader(part, 0));
    }
    if (const FieldValue* raw = FindSet(builder, Role::PART_BYTES))
    {
        Append(header, raw->bytes);
    }
    PadHeader(builder, header);
    ComputeField(builder, Role::COUNT, builder.parts.size());
    ComputeField(builder, Role::HEADER_LENGTH, header.size());
    ComputeField(builder, Role::TOTAL_LENGTH, header.size() + payloadSize);
    ComputeField(builder, Role::PAYLOAD_LENGTH, payloadSize);
    WriteFields(builder, header.data());
    return header;
}

/** Applies payload(text, hex, size), and tcp's len. */
void
FillPayload(const LayerBuilder& builder, Encoding& body, bool isInnermost)
{
    for (const CompiledField* field : builder.GetVariant().fields)
    {
        if (field->role == Role::CONTENT)
        {
            Append(body.bytes, builder.Get(*field).bytes);
        }
    }
    const FieldValue* size = FindSet(builder, Role::PAYLOAD_SIZE);
    if (size && (isInnermost ? size->number < body.GetSize() : size->number != body.GetSize()))
    {
        throw Error(builder.GetLayout().GetName() + "." +
                    builder.GetVariant().Get(Role::PAYLOAD_SIZE)->name + " is " +
                    std::to_string(size->number) + ", but the payload has " +
                    std::to_string(body.GetSize()) + " bytes");
    }
    body.zeros += size ? size->number - body.GetSize() : 0;
}

/** Applies slice.offset and slice.size: keeps only the bytes that this fragment carries. */
void
Slice(LayerBuilder& builder, Encoding& body)
{
    const FieldValue* offset = FindSet(builder, Role::SLICE_OFFSET);
    const FieldValue* size = FindSet(builder, Role::SLICE_SIZE);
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
                    builder.GetLayout().GetName() + " carries");
    }
    builder.SetIfUnset(*builder.GetVariant().Get(Role::FRAGMENT_OFFSET),
                       ToValue(start / FRAGMENT_UNIT));
    builder.SetIfUnset(*builder.GetVariant().Get(Role::MORE_FRAGMENTS),
                       ToValue(end < body.GetSize() ? 1 : 0));
    body.bytes.resize(std::min<uint64_t>(body.bytes.size(), end));
    body.bytes.erase(body.bytes.begin(),
                     body.bytes.begin() + std::min<uint64_t>(body.bytes.size(), start));
    body.zeros = end - start - body.bytes.size();
}

/** The sum of the IP addresses in the pseudo-header of the layer at that index. */
uint64_t
SumAddresses(const std::vector<LayerBuilder>& layers, size_t index)
{
    const auto sum = [](const FieldValue& address) {
        return address.number + SumWords(reinterpret_cast<const uint8_t*>(address.bytes.data()),
                                         address.bytes.size());
    };
    const auto [source, destination] = GetEndAddresses(layers, index);
    return source ? sum(*source) + sum(*destination) : 0;
}

/** Gives the outer layer the length of an inner layer such as llc, in place of an EtherType. */
void
SetLengthAsType(LayerBuilder& outer, const CompiledLayout& inner, uint64_t size)
{
    const Encapsulation* encapsulation = inner.FindEncapsulation(outer.GetLayout());
    if (const CompiledField* field = outer.GetVariant().Get(Role::NEXT_PROTOCOL);
        field && encapsulation)
    {
        outer.SetIfUnset(*field, ToValue(*encapsulation->GetNumberFor(size)));
    }
}

void
WriteChecksum(const std::vector<LayerBuilder>& layers,
              size_t index,
              size_t headerSize,
              Encoding& packet)
{
    const LayerBuilder& builder = layers[index];
    const CompiledField* field = builder.GetVariant().Get(Role::CHECKSUM);
    if (!field || builder.IsSet(*field))
    {
        return;
    }
    const bool isHeaderOnly = field->scope == ChecksumScope::HEADER;
    uint64_t sum = SumWords(packet.bytes.data(), isHeaderOnly ? headerSize : packet.bytes.size());
    sum += field->scope >= ChecksumScope::PSEUDO ? SumAddresses(layers, index) : 0;
    WriteNumber(packet.bytes.data(),
                *field,
                field->positions[builder.GetVariant().index],
                FinishChecksum(builder.GetLayout(), *field, sum, packet.GetSize()));
}

} // namespace

void
Encoding::Flatten()
{
    bytes.resize(GetSize());
    zeros = 0;
}

Encoding
Encode(std::vector<LayerBuilder>& layers, size_t first)
{
    Encoding packet;
    for (size_t index = layers.size(); index-- > first;)
    {
        LayerBuilder& builder = layers[index];
        FillPayload(builder, packet, index + 1 == layers.size());
        Slice(builder, packet);
        const Bytes header = EncodeHeader(builder, packet.GetSize());
        packet.bytes.insert(packet.bytes.begin(), header.begin(), header.end());
        if (&builder.GetLayout() != GetCoreLayers().eth && packet.GetSize() > INT32_MAX)
        {
            throw Error("a packet has at most 2147483647 bytes");
        }
        WriteChecksum(layers, index, header.size(), packet);
        if (const FieldValue* trailer = FindSet(builder, Role::TRAILER))
        {
            packet.Flatten();
            Append(packet.bytes, trailer->bytes);
        }
        if (builder.GetLayout().definition.followsLength && index > 0)
        {
            SetLengthAsType(layers[index - 1], builder.GetLayout(), packet.GetSize());
        }
    }
    return packet;
}

} // namespace ns3::nsunit::wire
