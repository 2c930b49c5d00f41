// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/pseudo-header.h"

#include "model/packet/decode/malformations.h"

namespace ns3::nsunit::wire
{

namespace
{

void
FollowRoute(const DecodedHeader& header, EndAddresses& ends)
{
    if (const CompiledField* field = header.variant->Get(Role::ROUTE_ADDRESS);
        field && field->bits == 8 * ends.size)
    {
        ends.destination = header.GetSpan(*field).first;
    }
    ForEachPart(header, [&](const DecodedHeader& part) { FollowRoute(part, ends); });
}

} // namespace

EndAddresses
FindEndAddresses(const DecodedPacket& decoded, size_t layer)
{
    const std::optional<size_t> ip = decoded.FindIpBefore(layer);
    if (!ip)
    {
        return {};
    }
    const FieldPosition& position = decoded[*ip].variant->Get(Role::SOURCE_ADDRESS)->positions[0];
    const uint32_t source = decoded[*ip].offset + position.offset;
    EndAddresses ends{source, source + position.size, position.size};
    for (size_t i = *ip + 1; i < layer; ++i)
    {
        if (decoded[i].layout->definition.hasRoute &&
            decoded[i].FindNumber(Role::SEGMENTS_LEFT) != 0U && HasWellFormedParts(decoded, i))
        {
            FollowRoute(decoded[i], ends);
        }
    }
    return ends;
}

} // namespace ns3::nsunit::wire
