// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/malformations.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/decode/pseudo-header.h"
#include "model/packet/layout/checksum.h"
#include "model/packet/layout/layout-registry.h"

#include "ns3/node.h"

namespace ns3::nsunit::wire
{

namespace
{

/** Ethernet pads a shorter frame to this size. */
constexpr uint32_t SMALLEST_FRAME = 60;

/** Whether the layer ends a frame that is so short that Ethernet may have padded it. */
bool
MayBePadded(const DecodedPacket& decoded, size_t layer)
{
    size_t outer = layer == 0 ? 0 : layer - 1;
    while (outer > 0 && decoded[outer].layout->HasNumbersOf(*GetCoreLayers().eth))
    {
        --outer;
    }
    // A VLAN tag may have been added after the padding.
    return layer > 0 && outer == 0 && decoded.IsEthernet() &&
           decoded[layer].limit <= SMALLEST_FRAME + decoded[layer].offset - decoded[1].offset;
}

/** Whether the layer has a length in place of its EtherType, and that length is wrong. */
bool
FollowsWrongLength(const DecodedPacket& decoded, size_t layer)
{
    const DecodedHeader& header = decoded[layer];
    const Encapsulation* encapsulation =
        header.layout->FindEncapsulation(*decoded[layer - 1].layout);
    const std::optional<uint64_t> length = decoded[layer - 1].FindNumber(Role::NEXT_PROTOCOL);
    const uint32_t size = header.limit - header.offset;
    return encapsulation && encapsulation->IsByLength() && length &&
           *length <= MAX_ETHERNET_LENGTH && *length != size &&
           (*length > size || *length < header.variant->size || !MayBePadded(decoded, layer));
}

void
FindHeaderMalformations(const DecodedPacket& decoded,
                        const DecodedHeader& header,
                        size_t layer,
                        std::vector<Malformation>& malformations)
{
    if (header.IsTruncated())
    {
        malformations.push_back({layer, header, nullptr});
        return;
    }
    if (const Variant* whole = FindVariantWithCutBody(header))
    {
        malformations.push_back({layer, header, nullptr});
        malformations.back().header.variant = whole;
        return;
    }
    for (const CompiledField* field : header.variant->constants)
    {
        if (header.GetNumber(*field) != field->defaultValue.number)
        {
            malformations.push_back({layer, header, field});
        }
    }
    if (header.layout->definition.followsLength && FollowsWrongLength(decoded, layer))
    {
        const DecodedHeader& outer = decoded[layer - 1];
        malformations.push_back({layer - 1, outer, outer.variant->Get(Role::NEXT_PROTOCOL)});
    }
    const bool hasTrailer = header.end != header.limit && !MayBePadded(decoded, layer);
    for (Role role : {Role::HEADER_LENGTH, Role::TOTAL_LENGTH, Role::PAYLOAD_LENGTH, Role::COUNT})
    {
        const CompiledField* field = header.variant->Get(role);
        if (field && (header.GetDeclaredSize(*field) != header.GetActualSize(*field) ||
                      (hasTrailer && field->CountsPayload())))
        {
            malformations.push_back({layer, header, field});
        }
    }
    if (!header.isBroken)
    {
        ForEachPart(header, [&](const DecodedHeader& part) {
            FindHeaderMalformations(decoded, part, layer, malformations);
        });
    }
}

bool
HasWrongChecksum(const DecodedPacket& decoded, size_t layer)
{
    const DecodedHeader& header = decoded[layer];
    const CompiledField* field = header.variant->Get(Role::CHECKSUM);
    if (!field || header.isBroken || (header.isShort && field->scope != ChecksumScope::HEADER))
    {
        return false;
    }
    const uint64_t actual = header.GetNumber(*field);
    if (actual == 0 && field->scope == ChecksumScope::PSEUDO_OPTIONAL)
    {
        const std::optional<size_t> ip = decoded.FindIpBefore(layer);
        return ip && decoded[*ip].layout == GetCoreLayers().ipv6;
    }
    // In ones' complement, 0x0000 and 0xffff are the same number.
    return actual % 0xffff != ComputeChecksum(decoded, layer) % 0xffffU;
}

std::string
DescribeLength(const DecodedHeader& header, const CompiledField& field)
{
    const uint64_t declared = header.GetDeclaredSize(field);
    const uint64_t actual = header.GetActualSize(field);
    const std::string meaning =
        field.unit == 1 && field.bias == 0 ? "" : ", which means " + Count(declared, "byte");
    if (field.role == Role::HEADER_LENGTH && !header.variant->part && !header.variant->rest)
    {
        return meaning + ", but it must be " + Count(header.variant->size, "byte") + " long";
    }
    if (declared < actual)
    {
        return meaning + ", less than its header's " +
               Count(header.headerEnd - header.offset, "byte");
    }
    return meaning + ", but there " + (actual + header.limit - header.end == 1 ? "is " : "are ") +
           Count(actual + (field.role == Role::HEADER_LENGTH ? 0 : header.limit - header.end),
                 "byte");
}

} // namespace

uint16_t
ComputeChecksum(const DecodedPacket& decoded, size_t layer)
{
    const DecodedHeader& header = decoded[layer];
    const CompiledField& field = *header.variant->Get(Role::CHECKSUM);
    const uint32_t size =
        (field.scope == ChecksumScope::HEADER ? header.headerEnd : header.end) - header.offset;
    uint64_t sum = SumWords(header.bytes->Get(header.offset, header.offset + size), size);
    sum -= header.GetNumber(field);
    if (field.scope >= ChecksumScope::PSEUDO)
    {
        const EndAddresses ends = FindEndAddresses(decoded, layer);
        for (const uint32_t start : {ends.source, ends.destination})
        {
            sum += SumWords(header.bytes->Get(start, start + ends.size), ends.size);
        }
    }
    return FinishChecksum(*header.layout, field, sum, size);
}

std::vector<Malformation>
FindMalformations(const DecodedPacket& decoded)
{
    std::vector<Malformation> malformations;
    const size_t first = decoded.IsEthernet() ? 1 : 0;
    size_t whole = first;
    for (; whole < decoded.GetSize() && !decoded[whole].isPartial; ++whole)
    {
        FindHeaderMalformations(decoded, decoded[whole], whole, malformations);
    }
    const bool usesChecksums = whole > first && Node::ChecksumEnabled();
    for (size_t i = first; usesChecksums && i < whole; ++i)
    {
        if (HasWrongChecksum(decoded, i))
        {
            malformations.push_back({i, decoded[i], decoded[i].variant->Get(Role::CHECKSUM)});
        }
    }
    return malformations;
}

std::vector<std::string>
DescribeMalformations(const DecodedPacket& decoded)
{
    return Transform(FindMalformations(decoded), [&](const Malformation& malformation) {
        return DescribeMalformation(decoded, malformation);
    });
}

bool
HasWellFormedParts(const DecodedPacket& decoded, size_t layer)
{
    std::vector<Malformation> malformations;
    ForEachPart(decoded[layer], [&](const DecodedHeader& part) {
        FindHeaderMalformations(decoded, part, layer, malformations);
    });
    return malformations.empty();
}

void
ReadWellFormedOptional(DecodedPacket& decoded)
{
    for (size_t added = decoded.GetSize(); decoded.ReadOptional(); added = decoded.GetSize())
    {
        std::vector<Malformation> malformations;
        if (!decoded[added].isPartial)
        {
            FindHeaderMalformations(decoded, decoded[added], added, malformations);
        }
        if (decoded[added].isBroken || !malformations.empty())
        {
            decoded.Truncate(added);
            return;
        }
    }
}

std::string
DescribeMalformation(const DecodedPacket& decoded, const Malformation& malformation)
{
    const DecodedHeader& header = malformation.header;
    const std::string& layer = decoded[malformation.layer].layout->GetName();
    const bool isPart = header.layout != decoded[malformation.layer].layout;
    const std::string& part =
        header.variant->name.empty() ? header.layout->GetName() : header.variant->name;
    if (!malformation.field)
    {
        return layer + (isPart ? "'s " + part : " header") + " is truncated: it has " +
               std::to_string(header.limit - header.offset) + " of " +
               Count(header.variant->size, "byte");
    }
    const CompiledField& field = *malformation.field;
    const std::string start = layer + "." + field.name + (isPart ? " of " + part : "") + " is " +
                              ExplainValue(field, header.GetValue(field));
    switch (field.role)
    {
    case Role::CONSTANT:
        return start + ", but must be " + ExplainValue(field, field.defaultValue);
    case Role::CHECKSUM:
        return start + ", but should be " +
               ExplainValue(field, ToValue(ComputeChecksum(decoded, malformation.layer)));
    case Role::NEXT_PROTOCOL:
        return start + ", a length of " + Count(header.GetNumber(field), "byte") +
               ", but there are " + Count(header.end - header.headerEnd, "byte");
    case Role::COUNT:
        return start + ", but the packet has " + std::to_string(header.GetActualSize(field));
    default:
        return start + DescribeLength(header, field);
    }
}

} // namespace ns3::nsunit::wire
