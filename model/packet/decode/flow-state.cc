// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/flow-state.h"

#include <algorithm>
#include <cstring>
#include <utility>

namespace ns3::nsunit::detail
{

Endpoint
GetPlaceholders(uint8_t host)
{
    const uint8_t bytes[16] = {0x20, 0x01, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, host};
    return {{}, Ipv4Address(0x0a000000 + host), Ipv6Address::Deserialize(bytes)};
}

HostPair::HostPair(const uint8_t* a, const uint8_t* b, size_t size)
{
    if (std::memcmp(a, b, size) > 0)
    {
        std::swap(a, b);
    }
    std::copy_n(b, size, std::copy_n(a, size, m_bytes.begin()));
}

HostPair::HostPair(const uint8_t* a,
                   const uint8_t* b,
                   size_t size,
                   const Endpoint& peer,
                   const Endpoint& model)
    : HostPair(a, b, size)
{
    if (size == 4)
    {
        ReplacePlaceholders<4>(&Endpoint::ipv4, peer, model);
    }
    else if (size == 16)
    {
        ReplacePlaceholders<16>(&Endpoint::ipv6, peer, model);
    }
}

template <size_t SIZE, class Member>
void
HostPair::ReplacePlaceholders(Member address, const Endpoint& peer, const Endpoint& model)
{
    const auto join = [address](const Endpoint& a, const Endpoint& b) {
        uint8_t bytes[2][SIZE];
        (a.*address)->Serialize(bytes[0]);
        (b.*address)->Serialize(bytes[1]);
        return HostPair(bytes[0], bytes[1], SIZE);
    };
    static const Endpoint first = GetPlaceholders(1);
    static const Endpoint second = GetPlaceholders(2);
    static const HostPair placeholders = join(first, second);
    // If the model has one of these addresses, they are real.
    if (model.*address != first.*address && *this == placeholders &&
        model.*address != second.*address && (peer.*address || model.*address))
    {
        *this = join(peer.*address ? peer : second, model.*address ? model : first);
    }
}

} // namespace ns3::nsunit::detail
