// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_ACTOR_NSUNIT_ACTOR_NODE_H
#define NSUNIT_MODEL_ACTOR_NSUNIT_ACTOR_NODE_H

#include "ns3/net-device.h"
#include "ns3/node.h"
#include "ns3/nsunit-actor.h"
#include "ns3/traced-callback.h"

namespace ns3::nsunit
{

/**
 * A node that runs an Actor. Its devices are the actor's ports, in the order that they were added,
 * so it works on a real channel as well as in a Harness.
 */
class ActorNode : public Node
{
  public:
    static TypeId GetTypeId();

    /** Finishes the present actor, if any, and starts this one. The ports stay. */
    void SetActor(Ptr<Actor> actor);
    Ptr<Actor> GetActor() const;

    /** The name that remote interrupts are addressed to. */
    void SetName(const std::string& name);
    const std::string& GetName() const;

    /** The statistics that the present actor has declared. */
    std::vector<std::string> GetDeclaredStatistics() const;

    /** Hands an interrupt to the actor at once. It is lost when no actor runs. */
    void Deliver(const Interrupt& interrupt);

    /** The node of that name, or null. */
    static Ptr<ActorNode> Find(const std::string& name);

    using StatisticTracedCallback = void (*)(const std::string& name, double value);
    using InterruptTracedCallback = void (*)(const Interrupt& interrupt);

  protected:
    void DoInitialize() override;
    void DoDispose() override;

  private:
    friend class Actor;

    void StartActor();
    void FinishActor();
    void ListenTo(Ptr<NetDevice> device);
    void Receive(Ptr<NetDevice> device,
                 Ptr<const Packet> packet,
                 uint16_t protocol,
                 const Address& from,
                 const Address& to,
                 NetDevice::PacketType type);
    void Transmit(uint32_t port, Ptr<Packet> packet, uint16_t protocol, Mac48Address destination);
    void Raise(const Interrupt& interrupt);

    std::string m_name;
    Ptr<Actor> m_actor;
    bool m_initialized = false;
    bool m_listening = false;
    bool m_disposing = false;
    TracedCallback<const std::string&, double> m_statisticTrace;
    TracedCallback<const Interrupt&> m_interruptTrace;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_ACTOR_NSUNIT_ACTOR_NODE_H
