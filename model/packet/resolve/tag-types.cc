// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/resolve/tag-types.h"

#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/packet/layout/field-value.h"

#include "ns3/flow-id-tag.h"
#include "ns3/ipv4-packet-info-tag.h"
#include "ns3/ipv6-packet-info-tag.h"
#include "ns3/nsunit-error.h"
#include "ns3/socket.h"

#include <map>
#include <utility>
#include <vector>

namespace ns3::nsunit::wire
{

namespace
{

/** Room for a tag to read past bytes that are too few, where ns-3 would abort. */
constexpr size_t SPARE_TAG_BYTES = 65536;

using TagMakers = std::map<TypeId, std::unique_ptr<Tag> (*)()>;

template <class... Tags>
TagMakers
ListTagMakers()
{
    return {{Tags::GetTypeId(), [] { return std::unique_ptr<Tag>(new Tags); }}...};
}

/** ns-3 registers some of these only at their first use, and not all have a constructor. */
const TagMakers&
GetSocketTags()
{
    static const TagMakers makers = ListTagMakers<SocketPriorityTag,
                                                  SocketIpTosTag,
                                                  SocketIpTtlTag,
                                                  SocketIpv6TclassTag,
                                                  SocketIpv6HopLimitTag,
                                                  SocketSetDontFragmentTag,
                                                  Ipv4PacketInfoTag,
                                                  Ipv6PacketInfoTag,
                                                  FlowIdTag>();
    return makers;
}

/** Unlike TypeId::IsChildOf, it does not abort on a type that was given no parent. */
bool
IsTagType(TypeId type)
{
    for (; type.GetUid() != 0 && type != type.GetParent(); type = type.GetParent())
    {
        if (type.GetParent() == Tag::GetTypeId())
        {
            return true;
        }
    }
    return false;
}

TagBuffer
ToTagBuffer(std::string& bytes)
{
    auto* start = reinterpret_cast<uint8_t*>(bytes.data());
    return {start, start + bytes.size()};
}

} // namespace

RawTag::RawTag(TypeId type, std::string bytes)
    : m_type(type),
      m_bytes(std::move(bytes))
{
}

const std::string&
RawTag::GetBytes() const
{
    return m_bytes;
}

TypeId
RawTag::GetInstanceTypeId() const
{
    return m_type;
}

uint32_t
RawTag::GetSerializedSize() const
{
    return m_bytes.size();
}

void
RawTag::Serialize(TagBuffer buffer) const
{
    buffer.Write(reinterpret_cast<const uint8_t*>(m_bytes.data()), m_bytes.size());
}

/** A TagBuffer does not tell its size, so a mark after the copy shows where it ends. */
void
RawTag::Deserialize(TagBuffer buffer)
{
    TagBuffer copy = ToTagBuffer(m_bytes);
    copy.CopyFrom(buffer);
    copy.WriteU8(1);
    m_bytes.resize(m_bytes.find_last_not_of('\0'));
}

void
RawTag::Print(std::ostream& os) const
{
    os << FormatBytes(m_bytes);
}

TypeId
RequireTagType(const std::string& name)
{
    GetSocketTags();
    if (TypeId type; TypeId::LookupByNameFailSafe(name, &type) ||
                     TypeId::LookupByNameFailSafe("ns3::" + name, &type))
    {
        if (!IsTagType(type))
        {
            throw Error(type.GetName() + " is not a tag: its TypeId has no SetParent<Tag>()");
        }
        return type;
    }
    std::vector<std::string> known;
    for (uint16_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        if (IsTagType(TypeId::GetRegistered(i)))
        {
            known.push_back(TypeId::GetRegistered(i).GetName());
        }
    }
    throw Error("unknown tag type " + Excerpt(name) + DidYouMean(name, known) +
                "\n  a tag of your own is known once its library is loaded, if it has "
                "NS_OBJECT_ENSURE_REGISTERED");
}

std::unique_ptr<Tag>
MakeTag(TypeId type)
{
    if (const auto known = GetSocketTags().find(type); known != GetSocketTags().end())
    {
        return known->second();
    }
    std::unique_ptr<ObjectBase> object(type.HasConstructor() ? type.GetConstructor()() : nullptr);
    return std::unique_ptr<Tag>(
        dynamic_cast<Tag*>(object.get()) ? static_cast<Tag*>(object.release()) : nullptr);
}

std::unique_ptr<Tag>
MakeTag(TypeId type, std::string bytes)
{
    std::unique_ptr<Tag> tag = MakeTag(type);
    if (tag)
    {
        bytes.resize(bytes.size() + SPARE_TAG_BYTES);
        tag->Deserialize(ToTagBuffer(bytes));
    }
    return tag;
}

std::string
SerializeTag(const Tag& tag)
{
    std::string bytes(tag.GetSerializedSize(), '\0');
    tag.Serialize(ToTagBuffer(bytes));
    return bytes;
}

void
ValidateTagBytes(TypeId type, const std::string& bytes)
{
    const std::unique_ptr<Tag> blank = MakeTag(type);
    if (!blank)
    {
        return;
    }
    // A tag that holds a list or a name is longer than a blank one.
    const uint32_t least = blank->GetSerializedSize();
    const uint32_t size = bytes.size() > least ? MakeTag(type, bytes)->GetSerializedSize() : least;
    if (size != bytes.size())
    {
        throw Error(type.GetName() + " has " + Count(size, "byte") + ", not " +
                    std::to_string(bytes.size()));
    }
}

void
ValidateTagValue(TypeId type, size_t size, uint64_t value)
{
    if (!IsIntegerSize(size))
    {
        throw Error(type.GetName() + " has " + Count(size, "byte") +
                    ", so it is not one integer; give its bytes as hex='...'");
    }
    if (value > GetMask(8 * size))
    {
        throw Error(std::to_string(value) + " does not fit " + type.GetName() +
                    ", which holds 0 to " + std::to_string(GetMask(8 * size)));
    }
}

} // namespace ns3::nsunit::wire
