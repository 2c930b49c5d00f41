// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/encode/tag-writer.h"

#include "model/base/text.h"
#include "model/packet/decode/signal-fields.h"
#include "model/packet/encode/packet-builder.h"
#include "model/packet/resolve/tag-types.h"

#include <optional>
#include <string>

namespace ns3::nsunit::wire
{

namespace
{

std::optional<FieldValue>
EvaluateTagField(const TagTerm& term, std::string_view name, const Variables& variables)
{
    const FieldTerm* field = term.Find(name);
    return field ? std::optional(Evaluate(*field, variables)) : std::nullopt;
}

std::string
EncodeTag(const TagTerm& term, const Variables& variables)
{
    const auto hex = EvaluateTagField(term, "hex", variables);
    const auto size = EvaluateTagField(term, "size", variables);
    if (hex && size && hex->bytes.size() != size->number)
    {
        throw Error("the tag's size is " + std::to_string(size->number) + ", but its hex has " +
                    Count(hex->bytes.size(), "byte"));
    }
    std::string bytes = hex    ? hex->bytes
                        : size ? std::string(size->number, '\0')
                               : SerializeTag(*MakeTag(term.type));
    if (const auto value = EvaluateTagField(term, "value", variables))
    {
        ValidateTagValue(term.type, bytes.size(), value->number);
        auto* data = reinterpret_cast<uint8_t*>(bytes.data());
        WriteInteger(data, bytes.size(), value->number, /* isLittle = */ true);
    }
    ValidateTagBytes(term.type, bytes);
    return bytes;
}

} // namespace

void
AddTag(const Packet& packet, const TagTerm& term, const Variables& variables)
{
    const RawTag tag(term.type, EncodeTag(term, variables));
    if (!term.isByteTag)
    {
        packet.AddPacketTag(tag);
        return;
    }
    const uint64_t start = EvaluateTagField(term, "start", variables).value_or(ToValue(0)).number;
    const uint64_t end =
        EvaluateTagField(term, "end", variables).value_or(ToValue(packet.GetSize())).number;
    if (start >= end || end > packet.GetSize())
    {
        throw Error("a byte tag marks at least one of the packet's " +
                    Count(packet.GetSize(), "byte") + ", so it cannot have start=" +
                    std::to_string(start) + " and end=" + std::to_string(end));
    }
    packet.AddByteTag(tag, start, end);
}

std::shared_ptr<const PhySignal>
MakeSignal(const TagTerm& term, const Variables& variables)
{
    PhySignal signal;
    for (const FieldTerm& field : term.fields)
    {
        signal.*ListSignalFields()[field.field->index].member = Evaluate(field, variables).number;
    }
    return std::make_shared<PhySignal>(signal);
}

} // namespace ns3::nsunit::wire
