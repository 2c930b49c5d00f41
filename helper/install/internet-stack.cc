// SPDX-License-Identifier: GPL-2.0-only

#include "helper/install/internet-stack.h"

#include "helper/install/model-factory.h"
#include "model/base/attribute-text.h"
#include "model/base/compat.h"
#include "model/base/did-you-mean.h"

#include "ns3/arp-l3-protocol.h"
#include "ns3/boolean.h"
#include "ns3/ipv4-global-routing-helper.h"
#include "ns3/ipv4-list-routing.h"
#include "ns3/ipv4-static-routing.h"
#include "ns3/ipv6-routing-helper.h"
#include "ns3/ipv6-static-routing.h"
#include "ns3/nsunit-error.h"
#include "ns3/object-factory.h"
#include "ns3/traffic-control-layer.h"

#include NSUNIT_GLOBAL_ROUTING_H

#include "ns3/ipv6-list-routing.h"
#include "ns3/output-stream-wrapper.h"
#include "ns3/packet-socket-factory.h"

#include <map>
#include <memory>
#include <sstream>
#include <utility>

namespace ns3::nsunit
{

namespace
{

const std::map<std::string, std::string> ROUTING_TYPES = {
    {"rip", "ns3::Rip"},
    {"ripng", "ns3::RipNg"},
    {"aodv", "ns3::aodv::RoutingProtocol"},
    {"olsr", "ns3::olsr::RoutingProtocol"},
    {"dsdv", "ns3::dsdv::RoutingProtocol"},
    {"dsr", "ns3::dsr::DsrRouting"},
};

std::string
FindRoutingType(const std::string& name)
{
    const auto known = ROUTING_TYPES.find(name);
    if (known == ROUTING_TYPES.end())
    {
        if (name.find("::") == std::string::npos)
        {
            throw Error(
                "there is no routing '" + name + "'" +
                DidYouMean(name,
                           {"static", "global", "rip", "ripng", "aodv", "olsr", "dsdv", "dsr"}));
        }
        return name;
    }
    return known->second;
}

template <class Ip>
bool
SetInterface(Ptr<NetDevice> device, bool up)
{
    const int32_t interface = FindInterface<Ip>(device);
    if (interface < 0)
    {
        return false;
    }
    const auto ip = device->GetNode()->GetObject<Ip>();
    if (ip->IsUp(interface) != up)
    {
        up ? ip->SetUp(interface) : ip->SetDown(interface);
    }
    return true;
}

/** Aggregates the protocol as ns-3's helpers do, so that the node starts it and disposes of it. */
Ptr<Object>
AggregateRouting(Ptr<Node> node, Ptr<Object> protocol)
{
    node->AggregateObject(protocol);
    return protocol;
}

/** Of a list of routing protocols, the one with the highest priority. */
template <class Routing>
Ptr<Object>
FindMainRouting(Ptr<Routing> routing)
{
    using List = std::conditional_t<std::is_same_v<Routing, Ipv4RoutingProtocol>,
                                    Ipv4ListRouting,
                                    Ipv6ListRouting>;
    const auto list = DynamicCast<List>(routing);
    int16_t priority = 0;
    return list && list->GetNRoutingProtocols() > 0 ? list->GetRoutingProtocol(0, priority)
                                                    : routing;
}

template <class Ip>
void
PrintRoutingTable(Ptr<Node> node, std::ostream& out)
{
    if (const auto ip = node->GetObject<Ip>(); ip && ip->GetRoutingProtocol())
    {
        ip->GetRoutingProtocol()->PrintRoutingTable(Create<OutputStreamWrapper>(&out), Time::S);
    }
}

/** Adds an IP interface for the device unless it has one, then the address unless it is "any". */
template <class Ip, class IpAddress, class Mask>
void
AddIpAddress(Ptr<Ip> ip, Ptr<NetDevice> device, IpAddress address, Mask mask)
{
    const int32_t known = ip->GetInterfaceForDevice(device);
    const uint32_t interface = known < 0 ? ip->AddInterface(device) : known;
    if (!address.IsAny())
    {
        ip->AddAddress(interface, {address, mask});
    }
}

} // namespace

InternetStack::InternetStack(ObjectPaths& paths, std::string scope)
    : m_paths(paths),
      m_scope(std::move(scope))
{
}

void
InternetStack::SetRouting(const std::string& type, const Attributes& attributes)
{
    if (type == "static")
    {
        if (!attributes.empty())
        {
            throw Error("static routing has no attributes");
        }
    }
    else if (type == "global")
    {
        ChooseRouting(m_v4, [attributes](Ptr<Node> node) {
            const Ptr<Object> routing = Ipv4GlobalRoutingHelper().Create(node);
            for (const auto& [name, value] : attributes)
            {
                SetModelAttribute(*routing, name, value);
            }
            return routing;
        });
    }
    else
    {
        // The protocol is created only when it is installed, because ns-3's RIPng crashes if it is
        // destroyed before that.
        const TypeId routing = FindType(FindRoutingType(type), Object::GetTypeId());
        for (const auto& [name, value] : attributes)
        {
            MakeAttributeValue(routing, name, value.Get());
        }
        if (const Attacher* attacher = FindAttacher(routing); attacher && attacher->mustBeLast)
        {
            ChooseRouting(m_v4, [](Ptr<Node>) { return Ptr<Object>(); });
            m_makeOverlay = [routing, attributes] {
                return MakeModel<Object>(routing.GetName(), attributes);
            };
            return;
        }
        ChooseRouting(GetVersion(routing), [routing, attributes](Ptr<Node> node) {
            return AggregateRouting(node, MakeModel<Object>(routing.GetName(), attributes));
        });
    }
}

void
InternetStack::SetRouting(Ptr<Object> protocol)
{
    if (!protocol)
    {
        throw Error("the routing protocol is null");
    }
    ChooseRouting(GetVersion(protocol->GetInstanceTypeId()),
                  [protocol](Ptr<Node> node) { return AggregateRouting(node, protocol); });
}

void
InternetStack::SetRouting(const Ipv4RoutingHelper& helper)
{
    ChooseRouting(m_v4, [copy = std::shared_ptr<Ipv4RoutingHelper>(helper.Copy())](Ptr<Node> node) {
        return copy->Create(node);
    });
}

void
InternetStack::SetRouting(const Ipv6RoutingHelper& helper)
{
    ChooseRouting(m_v6, [copy = std::shared_ptr<Ipv6RoutingHelper>(helper.Copy())](Ptr<Node> node) {
        return copy->Create(node);
    });
}

void
InternetStack::SetForwarding(bool on)
{
    m_forwarding = on;
    ApplyForwarding();
}

void
InternetStack::AddInterface(Ptr<NetDevice> device, const std::vector<IpPrefix>& addresses)
{
    const Ptr<Node> node = device->GetNode();
    Adopt(node);
    for (const IpPrefix& address : addresses)
    {
        if (address.v4)
        {
            InstallIpv4(node);
            AddIpAddress(DynamicCast<Ipv4>(m_v4.ip),
                         device,
                         *address.v4,
                         MakeIpv4Mask(*address.length));
        }
        else
        {
            InstallIpv6(node);
            AddIpAddress(DynamicCast<Ipv6>(m_v6.ip),
                         device,
                         *address.v6,
                         Ipv6Prefix(*address.length));
        }
    }
    SetIpInterface(device, true);
}

void
InternetStack::AddRoute(const std::string& to, const std::string& via, Ptr<NetDevice> device) const
{
    const IpPrefix target = ParseIpPrefix(to);
    const IpPrefix gateway = via.empty()
                                 ? IpPrefix{Ipv4Address::GetAny(), Ipv6Address::GetAny(), {}}
                                 : ParseIpPrefix(via);
    const int32_t interface = target.v4 ? FindInterface<Ipv4>(device) : FindInterface<Ipv6>(device);
    if (interface < 0 || (target.v4 ? !gateway.v4 : !gateway.v6))
    {
        throw Error("the route to " + to + " needs a gateway and a port of the same IP version");
    }
    const Ptr<Object> routing = target.v4 ? m_v4.routing : m_v6.routing;
    const auto addIpv4 = [&](auto table) {
        const Ipv4Mask mask = MakeIpv4Mask(target.length.value_or(32));
        table->AddNetworkRouteTo(target.v4->CombineMask(mask), mask, *gateway.v4, interface);
    };
    if (const auto table = DynamicCast<Ipv4StaticRouting>(routing))
    {
        addIpv4(table);
    }
    else if (const auto global = DynamicCast<Ipv4GlobalRouting>(routing))
    {
        addIpv4(global);
    }
    else if (const auto table6 = DynamicCast<Ipv6StaticRouting>(routing))
    {
        const Ipv6Prefix prefix(target.length.value_or(128));
        table6->AddNetworkRouteTo(Ipv6Address(*target.v6).CombinePrefix(prefix),
                                  prefix,
                                  *gateway.v6,
                                  interface);
    }
    else
    {
        throw Error(
            routing->GetInstanceTypeId().GetName() +
            " learns its own routes: only static and global routing take them from the test");
    }
}

bool
InternetStack::IsInstalled() const
{
    return m_v4.ip || m_v6.ip;
}

void
InternetStack::Adopt(Ptr<Node> node)
{
    const auto ipv4 = m_v4.ip ? nullptr : node->GetObject<Ipv4>();
    const auto ipv6 = m_v6.ip ? nullptr : node->GetObject<Ipv6>();
    if (!ipv4 && !ipv6)
    {
        return;
    }
    if ((ipv4 && m_v4.makeRouting) || (ipv6 && m_v6.makeRouting))
    {
        throw Error(
            "a helper has installed the internet stack with its own routing, so the routing "
            "that the test chose would not run");
    }
    if (ipv4)
    {
        m_v4 = {ipv4, {}, FindMainRouting(ipv4->GetRoutingProtocol())};
    }
    if (ipv6)
    {
        m_v6 = {ipv6, {}, FindMainRouting(ipv6->GetRoutingProtocol())};
    }
    const auto find = [&](const char* type) {
        return node->GetObject<Object>(TypeId::LookupByName(type));
    };
    const std::pair<const char*, Ptr<Object>> objects[] = {
        {"ipv4", m_v4.ip},
        {"ipv6", m_v6.ip},
        {"routing", m_v4.routing},
        {"routing6", m_v6.routing},
        {"arp", find("ns3::ArpL3Protocol")},
        {"icmpv4", find("ns3::Icmpv4L4Protocol")},
        {"icmpv6", find("ns3::Icmpv6L4Protocol")},
        {"traffic-control", find("ns3::TrafficControlLayer")},
        {"udp", find("ns3::UdpL4Protocol")},
        {"tcp", find("ns3::TcpL4Protocol")}};
    for (const auto& [name, object] : objects)
    {
        if (object)
        {
            m_paths.AddDefault(name, object, m_scope);
        }
    }
    ApplyForwarding();
}

Ptr<Object>
InternetStack::TakeRoutingOverlay()
{
    if (!m_v4.ip || !m_makeOverlay)
    {
        return nullptr;
    }
    const Ptr<Object> overlay = std::exchange(m_makeOverlay, nullptr)();
    m_paths.AddDefault("routing", overlay, m_scope);
    return overlay;
}

void
InternetStack::RequireRoutingUsed() const
{
    if ((m_v4.makeRouting && !m_v4.ip) || (m_v6.makeRouting && !m_v6.ip))
    {
        throw Error("the routing protocol never ran: no port has an address of its IP version");
    }
}

InternetStack::Version&
InternetStack::GetVersion(TypeId routing)
{
    if (routing.IsChildOf(Ipv4RoutingProtocol::GetTypeId()))
    {
        return m_v4;
    }
    if (routing.IsChildOf(Ipv6RoutingProtocol::GetTypeId()))
    {
        return m_v6;
    }
    throw Error(routing.GetName() + " is not a routing protocol");
}

void
InternetStack::ChooseRouting(Version& version, std::function<Ptr<Object>(Ptr<Node>)> make)
{
    if (version.ip)
    {
        throw Error("choose the routing before adding the first port with an address");
    }
    version.makeRouting = std::move(make);
    if (&version == &m_v4)
    {
        m_makeOverlay = nullptr;
    }
}

Ptr<Object>
InternetStack::Aggregate(Ptr<Node> node, const std::string& type, const std::string& name)
{
    const Ptr<Object> object = ObjectFactory(type).Create();
    node->AggregateObject(object);
    m_paths.AddDefault(name, object, m_scope);
    return object;
}

void
InternetStack::InstallIpv4(Ptr<Node> node)
{
    if (m_v4.ip)
    {
        return;
    }
    const auto arp = DynamicCast<ArpL3Protocol>(Aggregate(node, "ns3::ArpL3Protocol", "arp"));
    m_v4.ip = Aggregate(node, "ns3::Ipv4L3Protocol", "ipv4");
    Aggregate(node, "ns3::Icmpv4L4Protocol", "icmpv4");

    m_v4.routing = m_v4.makeRouting ? m_v4.makeRouting(node) : nullptr;
    auto top = DynamicCast<Ipv4RoutingProtocol>(m_v4.routing);
    if (!top || DynamicCast<Ipv4GlobalRouting>(top))
    {
        // Use list routing, as InternetStackHelper does: it delivers multicast to the node itself.
        const auto list = CreateObject<Ipv4ListRouting>();
        const auto table = CreateObject<Ipv4StaticRouting>();
        list->AddRoutingProtocol(table, 0);
        if (top)
        {
            list->AddRoutingProtocol(top, -10);
        }
        else
        {
            m_v4.routing = table;
        }
        top = list;
    }
    DynamicCast<Ipv4>(m_v4.ip)->SetRoutingProtocol(top);
    m_paths.AddDefault("routing", m_v4.routing, m_scope);

    InstallTransport(node);
    arp->SetTrafficControl(node->GetObject<TrafficControlLayer>());
}

void
InternetStack::InstallIpv6(Ptr<Node> node)
{
    if (m_v6.ip)
    {
        return;
    }
    m_v6.ip = Aggregate(node, "ns3::Ipv6L3Protocol", "ipv6");
    Aggregate(node, "ns3::Icmpv6L4Protocol", "icmpv6");

    m_v6.routing =
        m_v6.makeRouting ? m_v6.makeRouting(node) : Ptr<Object>(CreateObject<Ipv6StaticRouting>());
    const auto ip = DynamicCast<Ipv6>(m_v6.ip);
    ip->SetRoutingProtocol(DynamicCast<Ipv6RoutingProtocol>(m_v6.routing));
    ip->RegisterExtensions();
    ip->RegisterOptions();
    m_paths.AddDefault("routing6", m_v6.routing, m_scope);

    InstallTransport(node);
}

void
InternetStack::InstallTransport(Ptr<Node> node)
{
    if (!node->GetObject<TrafficControlLayer>())
    {
        Aggregate(node, "ns3::TrafficControlLayer", "traffic-control");
        Aggregate(node, "ns3::UdpL4Protocol", "udp");
        Aggregate(node, "ns3::TcpL4Protocol", "tcp");
        AddPacketSockets(node);
    }
    ApplyForwarding();
}

void
InternetStack::ApplyForwarding() const
{
    for (const Version* version : {&m_v4, &m_v6})
    {
        if (version->ip && m_forwarding)
        {
            version->ip->SetAttribute("IpForward", BooleanValue(*m_forwarding));
        }
    }
}

void
AddPacketSockets(Ptr<Node> node)
{
    if (!node->GetObject<PacketSocketFactory>())
    {
        node->AggregateObject(CreateObject<PacketSocketFactory>());
    }
}

std::string
PrintRoutingTables(Ptr<Node> node)
{
    std::ostringstream text;
    PrintRoutingTable<Ipv4>(node, text);
    PrintRoutingTable<Ipv6>(node, text);
    return text.str();
}

bool
HasIpInterface(Ptr<NetDevice> device)
{
    return FindInterface<Ipv4>(device) >= 0 || FindInterface<Ipv6>(device) >= 0;
}

bool
SetIpInterface(Ptr<NetDevice> device, bool up)
{
    const bool four = SetInterface<Ipv4>(device, up);
    const bool six = SetInterface<Ipv6>(device, up);
    return four || six;
}

std::vector<IpPrefix>
GetIpAddresses(Ptr<NetDevice> device)
{
    std::vector<IpPrefix> addresses;
    if (const int32_t interface = FindInterface<Ipv4>(device); interface >= 0)
    {
        const auto ip = device->GetNode()->GetObject<Ipv4>();
        for (uint32_t i = 0; i < ip->GetNAddresses(interface); ++i)
        {
            const auto address = ip->GetAddress(interface, i);
            addresses.push_back({address.GetLocal(),
                                 {},
                                 static_cast<uint8_t>(address.GetMask().GetPrefixLength())});
        }
    }
    if (const int32_t interface = FindInterface<Ipv6>(device); interface >= 0)
    {
        const auto ip = device->GetNode()->GetObject<Ipv6>();
        for (uint32_t i = ip->GetNAddresses(interface); i-- > 0;)
        {
            const auto address = ip->GetAddress(interface, i);
            addresses.push_back({{}, address.GetAddress(), address.GetPrefix().GetPrefixLength()});
        }
    }
    return addresses;
}

} // namespace ns3::nsunit
