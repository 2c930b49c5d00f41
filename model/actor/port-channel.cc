// SPDX-License-Identifier: GPL-2.0-only

#include "model/actor/port-channel.h"

#include "ns3/node.h"

#include <utility>

namespace ns3::nsunit
{

NS_OBJECT_ENSURE_REGISTERED(PortChannel);

TypeId
PortChannel::GetTypeId()
{
    static TypeId tid = TypeId("ns3::nsunit::PortChannel")
                            .SetParent<Channel>()
                            .SetGroupName("Nsunit")
                            .AddAttribute("Delay",
                                          "The delay between two joined ports.",
                                          TypeId::ATTR_GET,
                                          TimeValue(),
                                          MakeTimeAccessor(&PortChannel::m_delay),
                                          MakeTimeChecker());
    return tid;
}

void
PortChannel::Attach(Ptr<NetDevice> device, std::function<Ptr<NetDevice>()> makePeer)
{
    m_device = device;
    m_makePeer = std::move(makePeer);
}

void
PortChannel::Join(Ptr<NetDevice> other, Time delay)
{
    m_joined = other;
    m_delay = delay;
}

std::size_t
PortChannel::GetNDevices() const
{
    return m_device ? 2 : 0;
}

Ptr<NetDevice>
PortChannel::GetDevice(std::size_t index) const
{
    if (index == 0 || !m_device)
    {
        return m_device;
    }
    if (!m_joined && !m_peer)
    {
        m_peer = m_makePeer();
    }
    return m_joined ? m_joined : m_peer;
}

void
PortChannel::DoDispose()
{
    if (m_peer)
    {
        const Ptr<Node> node = m_peer->GetNode(); // NodeList does not have it.
        node->Dispose();
    }
    m_device = m_joined = m_peer = nullptr;
    m_makePeer = nullptr;
    Channel::DoDispose();
}

} // namespace ns3::nsunit
