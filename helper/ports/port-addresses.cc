// SPDX-License-Identifier: GPL-2.0-only

#include "helper/ports/port-addresses.h"

#include "ns3/nsunit-error.h"

#include <array>

namespace ns3::nsunit
{

namespace
{

std::vector<IpPrefix>
ParseList(std::string_view text)
{
    constexpr const char* SEPARATORS = " \t\r\n,";
    std::vector<IpPrefix> list;
    for (size_t at = text.find_first_not_of(SEPARATORS); at != std::string::npos;)
    {
        const size_t end = text.find_first_of(SEPARATORS, at);
        list.push_back(ParseIpPrefix(text.substr(at, end - at)));
        at = text.find_first_not_of(SEPARATORS, end);
    }
    return list;
}

Ipv4Address
GetNeighbour(Ipv4Address address, uint8_t length)
{
    const uint32_t value = address.Get();
    if (length >= 31)
    {
        return Ipv4Address(length == 31 ? value ^ 1 : value + 1);
    }
    const uint32_t hosts = ~uint32_t{0} >> length;
    return Ipv4Address((value & hosts) + 1 >= hosts ? value - 1 : value + 1);
}

Ipv6Address
GetNeighbour(Ipv6Address address)
{
    std::array<uint8_t, 16> bytes{};
    address.GetBytes(bytes.data());
    bytes.back() = bytes.back() == 0xff ? 0xfe : bytes.back() + 1;
    return {bytes.data()};
}

} // namespace

std::vector<IpPrefix>
ParseInterfaceAddresses(const std::string& text)
{
    auto addresses = ParseList(text);
    for (const IpPrefix& address : addresses)
    {
        if (!address.length && !(address.v4 ? address.v4->IsAny() : address.v6->IsAny()))
        {
            throw Error("the address in '" + text +
                        "' needs a prefix length, as in 10.0.0.1/24 or 2001:1::1/64");
        }
        if (address.v4 ? address.v4->IsMulticast() : address.v6->IsMulticast())
        {
            throw Error("'" + text + "' is a multicast address, which an interface cannot have");
        }
    }
    return addresses;
}

Conversation
MakeConversation(const std::vector<IpPrefix>& addresses,
                 const std::string& peers,
                 Mac48Address modelMac,
                 Mac48Address peerMac)
{
    Endpoint model{modelMac};
    Endpoint peer{peerMac};
    for (const IpPrefix& address : addresses)
    {
        if (address.v4 && !model.ipv4)
        {
            const bool any = address.v4->IsAny();
            model.ipv4 = any ? Ipv4Address::GetBroadcast() : *address.v4;
            model.ipv4PrefixLength = peer.ipv4PrefixLength = any ? 32 : *address.length;
            peer.ipv4 = any ? Ipv4Address("10.0.0.2") : GetNeighbour(*address.v4, *address.length);
        }
        else if (address.v6 && !model.ipv6)
        {
            const bool any = address.v6->IsAny();
            model.ipv6 =
                any ? Ipv6Address::MakeAutoconfiguredLinkLocalAddress(modelMac) : *address.v6;
            peer.ipv6 = any ? Ipv6Address::MakeAutoconfiguredLinkLocalAddress(peerMac)
                            : GetNeighbour(*address.v6);
        }
    }
    for (const IpPrefix& address : ParseList(peers))
    {
        if (address.v4 ? !model.ipv4 : !model.ipv6)
        {
            throw Error("the peer '" + peers +
                        "' is of an IP version that the port has no address for");
        }
        peer.ipv4 = address.v4 ? address.v4 : peer.ipv4;
        peer.ipv6 = address.v6 ? address.v6 : peer.ipv6;
    }
    return {peer, model};
}

Mac48Address
MakeMac(size_t link, bool peer)
{
    uint8_t bytes[6] = {};
    bytes[3] = static_cast<uint8_t>(link >> 8);
    bytes[4] = static_cast<uint8_t>(link);
    bytes[5] = peer ? 2 : 1;
    Mac48Address mac;
    mac.CopyFrom(bytes);
    return mac;
}

std::string
GetDefaultLinkName(size_t link)
{
    return "eth" + std::to_string(link);
}

} // namespace ns3::nsunit
