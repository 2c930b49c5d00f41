// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/tag-reader.h"

#include "model/packet/resolve/tag-types.h"

#include <sstream>

namespace ns3::nsunit::wire
{

std::optional<FieldValue>
DecodedTag::GetValue(std::string_view field) const
{
    if (field == "hex")
    {
        return FieldValue{FieldKind::BYTES, 0, bytes};
    }
    if (field == "text")
    {
        std::ostringstream text;
        MakeTag(type, bytes)->Print(text);
        return FieldValue{FieldKind::TEXT, 0, text.str()};
    }
    if (field != "value")
    {
        return ToValue(field == "size" ? bytes.size() : field == "start" ? start : end);
    }
    if (!IsIntegerSize(bytes.size()))
    {
        return std::nullopt;
    }
    const auto* data = reinterpret_cast<const uint8_t*>(bytes.data());
    return ToValue(ReadInteger(data, bytes.size(), /* isLittle = */ true));
}

std::string
DecodedTag::ToString() const
{
    const std::optional<FieldValue> value = GetValue("value");
    return (isByteTag ? "byte_tag(type=" : "tag(type=") + QuoteBytes(type.GetName()) +
           (value ? ", value=" + std::to_string(value->number)
                  : ", hex=" + QuoteBytes(FormatBytes(bytes))) +
           (isByteTag ? ", start=" + std::to_string(start) + ", end=" + std::to_string(end) : "") +
           ")";
}

std::vector<DecodedTag>
ReadTags(const Frame& frame)
{
    std::vector<DecodedTag> tags;
    if (!frame.packet)
    {
        return tags;
    }
    const auto copy = [most = frame.packet->GetSerializedSize()](const auto& item) {
        RawTag tag(item.GetTypeId(), std::string(most + 1, '\0'));
        item.GetTag(tag);
        return tag.GetBytes();
    };
    for (PacketTagIterator each = frame.packet->GetPacketTagIterator(); each.HasNext();)
    {
        const PacketTagIterator::Item item = each.Next();
        tags.push_back({item.GetTypeId(), false, copy(item)});
    }
    for (ByteTagIterator each = frame.packet->GetByteTagIterator(); each.HasNext();)
    {
        const ByteTagIterator::Item item = each.Next();
        tags.push_back({item.GetTypeId(), true, copy(item), item.GetStart(), item.GetEnd()});
    }
    return tags;
}

} // namespace ns3::nsunit::wire
