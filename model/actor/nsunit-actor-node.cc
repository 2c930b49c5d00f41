// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-actor-node.h"

#include "model/actor/link-tag.h"
#include "model/actor/port-device.h"

#include "ns3/log.h"
#include "ns3/node-list.h"
#include "ns3/nsunit-error.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"
#include "ns3/string.h"

#include <utility>

namespace ns3::nsunit
{

NS_LOG_COMPONENT_DEFINE("NsunitActorNode");
NS_OBJECT_ENSURE_REGISTERED(ActorNode);

TypeId
ActorNode::GetTypeId()
{
    static TypeId tid = TypeId("ns3::nsunit::ActorNode")
                            .SetParent<Node>()
                            .SetGroupName("Nsunit")
                            .AddConstructor<ActorNode>()
                            .AddAttribute("Name",
                                          "The name that remote interrupts are addressed to.",
                                          StringValue("actor"),
                                          MakeStringAccessor(&ActorNode::m_name),
                                          MakeStringChecker())
                            .AddAttribute("Actor",
                                          "The actor that runs on this node.",
                                          TypeId::ATTR_GET,
                                          PointerValue(),
                                          MakePointerAccessor(&ActorNode::GetActor),
                                          MakePointerChecker<Actor>())
                            .AddTraceSource("Statistic",
                                            "The actor wrote a statistic.",
                                            MakeTraceSourceAccessor(&ActorNode::m_statisticTrace),
                                            "ns3::nsunit::ActorNode::StatisticTracedCallback")
                            .AddTraceSource("Interrupt",
                                            "The actor raised a remote interrupt.",
                                            MakeTraceSourceAccessor(&ActorNode::m_interruptTrace),
                                            "ns3::nsunit::ActorNode::InterruptTracedCallback");
    return tid;
}

void
ActorNode::SetActor(Ptr<Actor> actor)
{
    NS_LOG_FUNCTION(this << actor);
    if (actor && std::exchange(actor->m_used, true))
    {
        throw Error("this actor has already been on a node: make a new one");
    }
    FinishActor();
    m_actor = actor;
    if (actor && !std::exchange(m_listening, true))
    {
        RegisterDeviceAdditionListener(MakeCallback(&ActorNode::ListenTo, this));
    }
    if (m_initialized)
    {
        StartActor();
    }
}

Ptr<Actor>
ActorNode::GetActor() const
{
    return m_actor;
}

void
ActorNode::SetName(const std::string& name)
{
    m_name = name;
}

const std::string&
ActorNode::GetName() const
{
    return m_name;
}

std::vector<std::string>
ActorNode::GetDeclaredStatistics() const
{
    return m_actor ? m_actor->m_declared : std::vector<std::string>();
}

void
ActorNode::Deliver(const Interrupt& interrupt)
{
    NS_LOG_FUNCTION(this << interrupt.kind);
    if (const Ptr<Actor> actor = m_actor; actor && actor->m_host)
    {
        actor->OnInterrupt(interrupt);
    }
}

Ptr<ActorNode>
ActorNode::Find(const std::string& name)
{
    for (auto node = NodeList::Begin(); node != NodeList::End(); ++node)
    {
        const auto candidate = DynamicCast<ActorNode>(*node);
        if (candidate && candidate->m_actor && candidate->m_name == name)
        {
            return candidate;
        }
    }
    return nullptr;
}

void
ActorNode::DoInitialize()
{
    Node::DoInitialize();
    m_initialized = true;
    StartActor();
}

void
ActorNode::DoDispose()
{
    m_disposing = true;
    FinishActor();
    Node::DoDispose();
}

void
ActorNode::StartActor()
{
    if (m_actor)
    {
        m_actor->m_host = this;
        m_actor->Initialize();
        m_actor->OnInitialize();
    }
}

void
ActorNode::FinishActor()
{
    const Ptr<Actor> actor = m_actor;
    if (!actor)
    {
        return;
    }
    const auto detach = [&] {
        for (auto& [code, timer] : actor->m_timers)
        {
            timer.PeekEventImpl()->Cancel();
        }
        actor->m_timers.clear();
        actor->m_host = nullptr;
        m_actor = nullptr;
        actor->Dispose();
    };
    try
    {
        if (actor->m_host)
        {
            actor->OnFinish();
        }
    }
    catch (...)
    {
        detach();
        throw;
    }
    detach();
}

void
ActorNode::ListenTo(Ptr<NetDevice> device)
{
    // Only a promiscuous handler is told the destination address. A real link does not get one,
    // because it would also receive the packets for other nodes.
    const bool promiscuous = static_cast<bool>(DynamicCast<PortDevice>(device));
    RegisterProtocolHandler(MakeCallback(&ActorNode::Receive, this), 0, device, promiscuous);
}

void
ActorNode::Receive(Ptr<NetDevice> device,
                   Ptr<const Packet> packet,
                   uint16_t protocol,
                   const Address& from,
                   const Address& to,
                   NetDevice::PacketType /* type */)
{
    Interrupt interrupt;
    interrupt.port = device->GetIfIndex();
    interrupt.frame = {packet, protocol, ToMac48(from), ToMac48(to)};
    LinkTag::Restore(interrupt.frame);
    Deliver(interrupt);
}

void
ActorNode::Transmit(uint32_t port, Ptr<Packet> packet, uint16_t protocol, Mac48Address destination)
{
    NS_LOG_FUNCTION(this << port << packet << protocol);
    if (port >= GetNDevices())
    {
        throw Error("actor '" + m_name + "' sent on port " + std::to_string(port) +
                    ", but it has " + std::to_string(GetNDevices()) + " port(s), numbered from 0");
    }
    if (!packet)
    {
        throw Error("actor '" + m_name + "' sent a null packet");
    }
    if (m_disposing)
    {
        return; // The other end of the link may be gone already.
    }
    const Ptr<NetDevice> device = GetDevice(port);
    if (!DynamicCast<PortDevice>(device))
    {
        protocol = LinkTag::Prepare(*packet, protocol, *device);
    }
    device->Send(packet, destination, protocol);
}

void
ActorNode::Raise(const Interrupt& interrupt)
{
    m_interruptTrace(interrupt);
    if (m_disposing)
    {
        return;
    }
    if (const Ptr<ActorNode> target = Find(interrupt.to))
    {
        Simulator::ScheduleWithContext(target->GetId(),
                                       Time(),
                                       &ActorNode::Deliver,
                                       target,
                                       interrupt);
    }
    else
    {
        NS_LOG_WARN("No actor is named " << interrupt.to);
    }
}

} // namespace ns3::nsunit
