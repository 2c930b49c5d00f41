// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/capture/system-identity.h"

#include "helper/ports/port-addresses.h"
#include "helper/scenario/mirror/black-box.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/base/values.h"
#include "model/packet/capture/byte-cursor.h"

#include "ns3/inet-socket-address.h"
#include "ns3/inet6-socket-address.h"

namespace ns3::nsunit
{

namespace
{

/** A packet that still has one of these has not passed a router, so its sender is on the link. */
constexpr uint8_t FIRST_TTLS[] = {1, 32, 64, 128, 255};

std::string
ToAddressBytes(const Address& address)
{
    uint8_t bytes[Address::MAX_SIZE];
    return {reinterpret_cast<const char*>(bytes), address.CopyTo(bytes)};
}

bool
IsUnspecified(const std::string& address)
{
    return address.find_first_not_of('\0') == std::string::npos;
}

bool
IsLinkLocal(const std::string& address)
{
    return address.size() == 16 && NumberAt(address, 0, 2) == 0xfe80;
}

bool
IsGroupPacket(const LinkPacket& packet, const std::optional<IpSummary>& ip)
{
    if (packet.isToGroup || !ip || ip->isArp)
    {
        return packet.isToGroup || (ip && packet.receiver.empty());
    }
    const std::string& to = ip->destination;
    // Without a link address, only the last byte hints at a subnet's broadcast address.
    return to.size() == 16
               ? NumberAt(to, 0) == 0xff
               : NumberAt(to, 0) >= 224 || (packet.receiver.empty() && NumberAt(to, 3) == 255);
}

} // namespace

std::string
ParseAddressBytes(const std::string& text)
{
    if (StartsWith(text, "0x"))
    {
        return ToTwoBytes(ParseUnsigned(text, UINT16_MAX));
    }
    // Eight bytes of two digits each are also an IPv6 address, but hardly meant as one.
    const std::vector<uint8_t> bytes = ParseColonBytes(text);
    return bytes.size() == 8 ? std::string(bytes.begin(), bytes.end())
                             : ToAddressBytes(ParseAddress(text));
}

SystemIdentity::SystemIdentity(const PortSetup& port, size_t number, const std::string& text)
    : m_isGiven(!text.empty())
{
    const Conversation ends = MakeEnds(port, number);
    m_harnessModel = ToAddressBytes(ends.GetModel().mac);
    m_harnessPeer = ToAddressBytes(ends.GetPeer().mac);
    if (m_isGiven)
    {
        ParseSystem(text);
        return;
    }
    for (const IpPrefix& each : ParseInterfaceAddresses(port.address))
    {
        m_addresses.insert(ToAddressBytes(each.v4 ? Address(*each.v4) : Address(*each.v6)));
    }
    if (const auto& peer = ends.GetPeer().ipv4)
    {
        m_peers.insert(ToAddressBytes(*peer));
    }
    if (const auto& peer = ends.GetPeer().ipv6)
    {
        m_peers.insert(ToAddressBytes(*peer));
    }
}

void
SystemIdentity::UseHarnessAddresses()
{
    if (!m_isGiven)
    {
        m_isByHarness = m_isByLinkAddress = true;
        m_linkAddresses = {m_harnessModel};
    }
}

bool
SystemIdentity::IsFromHarness(const LinkPacket& packet, const std::optional<IpSummary>& ip) const
{
    const bool isModels = ip && !ip->isArp && m_addresses.count(ip->source) != 0;
    return !packet.isRadio &&
           (packet.sender == m_harnessModel || (packet.sender == m_harnessPeer && !isModels));
}

void
SystemIdentity::Learn(const std::vector<LinkPacket>& packets)
{
    if (m_port || m_isByHarness)
    {
        return;
    }
    if (m_addresses.empty() && m_linkAddresses.empty())
    {
        throw Error("nothing tells which packets of the capture are the system's on a port with no "
                    "address: add --system PORT=ADDRESS");
    }
    for (const LinkPacket& packet : packets)
    {
        if (const auto ip = TrySummarizeIp(packet); ip && !m_isByLinkAddress)
        {
            LearnLinkAddress(packet, *ip);
        }
    }
    if (!m_isByLinkAddress)
    {
        ForgetSharedLinkAddresses(packets);
    }
    if (!m_linkAddresses.empty())
    {
        // Until then, "no address yet" stood for the system.
        m_addresses.erase(std::string(4, '\0'));
        m_addresses.erase(std::string(16, '\0'));
    }
    const std::set<std::string> given = m_addresses;
    for (const LinkPacket& packet : packets)
    {
        const auto ip = TrySummarizeIp(packet);
        const auto hasSameId = [&ip](const std::string& own) {
            return own.size() == 16 && own.compare(8, 8, ip->source, 8, 8) == 0;
        };
        if (ip && !IsUnspecified(ip->source) && (ip->isArp || IsLinkLocal(ip->source)) &&
            !packet.isRelayed &&
            (packet.sender.empty() ? !ip->isArp && AnyOf(given, hasSameId)
                                   : m_linkAddresses.count(packet.sender) != 0))
        {
            m_addresses.insert(ip->source);
        }
    }
}

SystemIdentity::Relation
SystemIdentity::Relate(const LinkPacket& packet, const std::optional<IpSummary>& ip) const
{
    if (m_isByHarness)
    {
        return packet.sender == m_harnessModel  ? FROM_SYSTEM
               : packet.sender == m_harnessPeer ? TO_SYSTEM
                                                : OTHERS;
    }
    // On a radio, a packet is seen on each of its hops, and only one of them is the system's.
    const bool goesByLink = m_isByLinkAddress || (packet.isRadio && !m_linkAddresses.empty());
    const bool hasOwnSource = ip && IsOwn(ip->source, ip->sourcePort);
    if (m_linkAddresses.count(packet.sender) != 0 ||
        (hasOwnSource && !m_isByLinkAddress && !(goesByLink && packet.isRelayed)))
    {
        return FROM_SYSTEM;
    }
    if (m_linkAddresses.count(packet.receiver) != 0)
    {
        return TO_SYSTEM;
    }
    if (hasOwnSource || (goesByLink && !packet.receiver.empty() && !packet.isToGroup))
    {
        return OTHERS;
    }
    if (ip && IsOwn(ip->destination, ip->destinationPort))
    {
        return TO_SYSTEM;
    }
    return IsGroupPacket(packet, ip) ? RelateGroupPacket(ip) : OTHERS;
}

bool
SystemIdentity::MayOwn(const LinkPacket& packet) const
{
    if (const auto ip = TrySummarizeIp(packet); ip && m_port)
    {
        const auto fits = [this](const std::string& address, std::optional<uint16_t> port) {
            return IsOwn(address, port.value_or(*m_port));
        };
        return fits(ip->source, ip->sourcePort) || fits(ip->destination, ip->destinationPort);
    }
    return m_linkAddresses.empty() || packet.sender.empty() ||
           m_linkAddresses.count(packet.sender) != 0 ||
           m_linkAddresses.count(packet.receiver) != 0 ||
           (packet.receiver.empty() && !packet.isToGroup);
}

bool
SystemIdentity::CannotTell(const LinkPacket& packet, const std::optional<IpSummary>& ip) const
{
    const auto hasPeersId = [&ip](const std::string& peer) {
        return peer.size() == 16 && peer.compare(8, 8, ip->source, 8, 8) == 0;
    };
    return !m_port && ip && (packet.sender.empty() || m_linkAddresses.empty()) &&
           (IsUnspecified(ip->source) || (IsLinkLocal(ip->source) && !AnyOf(m_peers, hasPeersId)));
}

std::optional<uint16_t>
SystemIdentity::GetPort() const
{
    return m_port;
}

const std::set<std::string>&
SystemIdentity::GetLinkAddresses() const
{
    return m_linkAddresses;
}

void
SystemIdentity::ParseSystem(const std::string& text)
{
    const bool isPort = text.find_first_not_of("0123456789") == std::string::npos;
    const bool isWpan = StartsWith(text, "0x") || ParseColonBytes(text).size() == 8;
    const Address address = isWpan ? Address() : ParseAddress(isPort ? ":" + text : text);
    if (isWpan || Mac48Address::IsMatchingType(address))
    {
        m_isByLinkAddress = true;
        m_linkAddresses = {ParseAddressBytes(text)};
        return;
    }
    Address ip = address;
    if (InetSocketAddress::IsMatchingType(address))
    {
        ip = InetSocketAddress::ConvertFrom(address).GetIpv4();
        m_port = GetSocketPort(address);
    }
    else if (Inet6SocketAddress::IsMatchingType(address))
    {
        ip = Inet6SocketAddress::ConvertFrom(address).GetIpv6();
        m_port = GetSocketPort(address);
    }
    if (const std::string bytes = ToAddressBytes(ip); !m_port || !IsUnspecified(bytes))
    {
        m_addresses = {bytes};
    }
}

void
SystemIdentity::LearnLinkAddress(const LinkPacket& packet, const IpSummary& ip)
{
    constexpr uint16_t DHCP_CLIENT_PORT = 68;
    const bool isFirstHop = !packet.isRelayed && (ip.isArp || Contains(FIRST_TTLS, ip.ttl));
    if (m_addresses.count(ip.source) != 0 && !packet.sender.empty() && isFirstHop &&
        (!IsUnspecified(ip.source) || m_linkAddresses.empty()))
    {
        m_linkAddresses.insert(packet.sender);
    }
    // A DHCP server names the hardware address to which it gives an IP address.
    const size_t dhcp = ip.transportOffset + 8;
    if (ip.destinationPort == DHCP_CLIENT_PORT && packet.bytes.size() >= dhcp + 34)
    {
        const std::string offered = packet.bytes.substr(dhcp + 16, 4);
        if (m_addresses.count(offered) != 0 && !IsUnspecified(offered))
        {
            m_linkAddresses.insert(packet.bytes.substr(dhcp + 28, 6));
        }
    }
}

/** On a loopback device, and in files that a script wrote, all hosts have one link address. */
void
SystemIdentity::ForgetSharedLinkAddresses(const std::vector<LinkPacket>& packets)
{
    for (const LinkPacket& packet : packets)
    {
        const auto ip = TrySummarizeIp(packet);
        if (ip && !ip->isArp && m_addresses.count(ip->destination) != 0 &&
            m_addresses.count(ip->source) == 0 && !IsUnspecified(ip->source))
        {
            m_linkAddresses.erase(packet.sender);
        }
    }
}

bool
SystemIdentity::IsOwn(const std::string& address, std::optional<uint16_t> port) const
{
    return m_port ? port == m_port && (m_addresses.empty() || m_addresses.count(address) != 0)
                  : m_addresses.count(address) != 0;
}

SystemIdentity::Relation
SystemIdentity::RelateGroupPacket(const std::optional<IpSummary>& ip) const
{
    if (m_port)
    {
        return ip && ip->destinationPort == m_port ? TO_ALL : OTHERS;
    }
    if (ip && ip->isArp)
    {
        return ip->source == ip->destination ? TO_ALL : OTHERS;
    }
    return m_isByLinkAddress || (ip && m_peers.count(ip->source) != 0) ? TO_SYSTEM : TO_ALL;
}

} // namespace ns3::nsunit
