// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/linux-host.h"

#include "helper/core/harness-core.h"
#include "helper/scenario/mirror/black-box.h"
#include "model/base/containers.h"

#include "ns3/nsunit-actor-node.h"
#include "ns3/simulator.h"
#include "ns3/socket-factory.h"

#include <net/if.h>
#include <sys/epoll.h>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/** Turns off what the host may have passed on, and what Linux adds of its own to the RFCs' basics.
 */
const std::map<std::string, std::string> PLAIN_SYSCTLS = {
    {"ipv4/conf/all/rp_filter", "0"},
    {"ipv4/conf/*/rp_filter", "0"},
    {"ipv4/conf/all/send_redirects", "0"},
    {"ipv4/conf/*/send_redirects", "0"},
    {"ipv4/conf/all/arp_ignore", "0"},
    {"ipv4/conf/*/arp_ignore", "0"},
    {"ipv4/conf/all/proxy_arp", "0"},
    {"ipv4/conf/*/proxy_arp", "0"},
    {"ipv4/icmp_echo_ignore_broadcasts", "0"},
    {"ipv4/icmp_ratemask", "0"},
    {"ipv4/ip_unprivileged_port_start", "0"},
    {"ipv4/tcp_autocorking", "0"},
    {"ipv4/tcp_comp_sack_nr", "0"},
    {"ipv4/tcp_early_retrans", "0"},
    {"ipv4/tcp_invalid_ratelimit", "0"},
    {"ipv4/tcp_no_metrics_save", "1"},
    {"ipv4/tcp_syn_linear_timeouts", "0"},
    {"ipv4/tcp_wmem", "4096 4194304 4194304"},
    {"ipv6/auto_flowlabels", "0"},
    {"ipv6/icmp/ratemask", "\n"},
    {"ipv6/conf/*/optimistic_dad", "1"},
};

class LinuxSocketFactory : public SocketFactory
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId(LINUX_SOCKET_TYPE)
                                .SetParent<SocketFactory>()
                                .SetGroupName("Nsunit")
                                .AddConstructor<LinuxSocketFactory>();
        return tid;
    }

    Ptr<Socket> CreateSocket() override
    {
        const auto node = GetObject<ActorNode>();
        const auto host = node ? DynamicCast<LinuxHost>(node->GetActor()) : nullptr;
        if (!host)
        {
            throw Error(
                "this type of socket is nsunit's own; write tcp or udp, and run with --linux");
        }
        return host->MakeSocket(node);
    }
};

NS_OBJECT_ENSURE_REGISTERED(LinuxSocketFactory);

void
AddToSet(const Descriptor& set, const Descriptor& watched, uint32_t events)
{
    epoll_event event{events, {}};
    RequireSuccess(epoll_ctl(set.Get(), EPOLL_CTL_ADD, watched.Get(), &event),
                   "watch a descriptor");
}

} // namespace

TypeId
LinuxHost::GetTypeId()
{
    static TypeId tid = TypeId("ns3::nsunit::LinuxHost").SetParent<Actor>().SetGroupName("Nsunit");
    return tid;
}

LinuxHost::LinuxHost(const ModelSetup& node, LinuxSettings settings, Time tolerance)
    : m_netlink(m_namespace),
      m_settings(std::move(settings)),
      m_news(RequireSuccess(epoll_create1(EPOLL_CLOEXEC), "make an epoll set")),
      m_clock(m_news.Get(), tolerance)
{
    m_settings.sysctls.insert(PLAIN_SYSCTLS.begin(), PLAIN_SYSCTLS.end());
    m_settings.sysctls["ipv4/ip_forward"] = node.forwarding.value_or(true) ? "1" : "0";
    m_settings.sysctls["ipv6/conf/all/forwarding"] = node.forwarding.value_or(false) ? "1" : "0";
    for (const auto& [name, value] : m_settings.sysctls)
    {
        if (m_namespace.HasSysctl(name))
        {
            m_namespace.SetSysctl(name, value);
        }
    }
    m_netlink.SetLinkUp(if_nametoindex("lo"), true);
    for (const PortSetup& port : node.ports)
    {
        Locate(port.location, [&] {
            m_interfaces.emplace_back(m_namespace,
                                      m_netlink,
                                      m_settings,
                                      port,
                                      m_interfaces.size());
            AddToSet(m_news, m_interfaces.back().GetDescriptor(), EPOLLIN | EPOLLET);
            m_interfaces.back().SetUp(true);
        });
    }
    for (const RouteSetup& route : node.routes)
    {
        Locate(route.location,
               [&] { m_interfaces[FindLink(node.ports, route.port)].AddRoute(route); });
    }
}

void
LinuxHost::Start(Harness& harness)
{
    harness.GetCore().stepper.SetPacer([this](Time next) {
        if (const std::optional<Time> came = m_clock.WaitUntil(next))
        {
            Simulator::Schedule(*came - Simulator::Now(), &LinuxHost::Collect, this);
        }
    });
    m_hasStarted = true;
    CollectSoon();
    m_clock.Start();
}

const WallClock&
LinuxHost::GetClock() const
{
    return m_clock;
}

LinuxInterface&
LinuxHost::BeginInput(const Port& port)
{
    BeginInput();
    return m_interfaces.at(dynamic_cast<const LinkPort&>(port).GetDevice()->GetIfIndex());
}

bool
LinuxHost::ContinuesBurst(const Frame& frame) const
{
    return m_inBursts.count(frame.packet->GetUid()) != 0;
}

Ptr<Socket>
LinuxHost::MakeSocket(Ptr<Node> node)
{
    m_node = node;
    const auto socket = CreateObject<LinuxSocket>();
    socket->Attach(*this, m_settings.sockets.at(m_madeSockets++));
    return socket;
}

Ptr<Node>
LinuxHost::GetNode() const
{
    return m_node;
}

bool
LinuxHost::HasIpVersion(bool isIpv6) const
{
    return !ListInterfaces(nullptr, isIpv6).empty();
}

unsigned
LinuxHost::GetInterfaceIndex(Ptr<NetDevice> device) const
{
    return m_interfaces.at(device ? device->GetIfIndex() : 0).GetIndex();
}

std::vector<unsigned>
LinuxHost::ListInterfaces(Ptr<NetDevice> device, bool isIpv6) const
{
    std::vector<unsigned> indices;
    for (const LinuxInterface& each : m_interfaces)
    {
        if (device ? each.GetIndex() == GetInterfaceIndex(device) : each.HasIpVersion(isIpv6))
        {
            indices.push_back(each.GetIndex());
        }
    }
    return indices;
}

void
LinuxHost::Watch(const Descriptor& descriptor, Ptr<LinuxSocket> socket)
{
    AddToSet(m_news, descriptor, EPOLLIN | EPOLLOUT | EPOLLRDHUP | EPOLLET);
    m_sockets.push_back(socket);
}

void
LinuxHost::BeginInput()
{
    if (m_hasStarted && !m_collectsSoon)
    {
        m_clock.NoteInput();
    }
    CollectSoon();
}

void
LinuxHost::CollectSoon()
{
    if (m_hasStarted && !std::exchange(m_collectsSoon, true))
    {
        Simulator::ScheduleNow(&LinuxHost::Collect, this);
    }
}

void
LinuxHost::OnInterrupt(const Interrupt& interrupt)
{
    BeginInput();
    m_interfaces.at(interrupt.port).Write(interrupt.frame);
}

void
LinuxHost::OnFinish()
{
    m_hasStarted = false;
    m_sockets.clear();
    m_node = nullptr;
}

void
LinuxHost::Collect()
{
    m_collectsSoon = false;
    // The set only wakes the clock. Emptying it first means that nothing after this is missed.
    constexpr int MOST_EVENTS = 64;
    for (epoll_event events[MOST_EVENTS]; epoll_wait(m_news.Get(), events, MOST_EVENTS, 0) > 0;)
    {
    }
    for (uint32_t port = 0; port < m_interfaces.size(); ++port)
    {
        for (bool isFirst = true; const auto frame = m_interfaces[port].Read(); isFirst = false)
        {
            if (!isFirst)
            {
                m_inBursts.insert(frame->packet->GetUid());
            }
            Send(port, *frame);
        }
    }
    // A listener adds to the list.
    for (size_t i = 0; i < m_sockets.size(); ++i)
    {
        m_sockets[i]->Update();
    }
}

} // namespace ns3::nsunit
