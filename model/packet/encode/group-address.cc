// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/encode/group-address.h"

#include <cstdint>

namespace ns3::nsunit
{

std::optional<Mac48Address>
FindGroupMac(Ipv4Address to, const Endpoint& member)
{
    if (to.IsMulticast())
    {
        return Mac48Address::GetMulticast(to);
    }
    const bool isForSubnet =
        member.ipv4 && member.ipv4PrefixLength < 31 &&
        to.Get() == (member.ipv4->Get() | ~uint32_t{0} >> member.ipv4PrefixLength);
    return to.IsBroadcast() || isForSubnet ? std::make_optional(Mac48Address::GetBroadcast())
                                           : std::nullopt;
}

} // namespace ns3::nsunit
