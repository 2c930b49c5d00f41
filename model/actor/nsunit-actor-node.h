// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_ACTOR_NSUNIT_ACTOR_NODE_H
#define NSUNIT_MODEL_ACTOR_NSUNIT_ACTOR_NODE_H

/**
 * @file
 * The node that runs an actor.
 */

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
    /** @return The TypeId "ns3::nsunit::ActorNode". */
    static TypeId GetTypeId();

    /**
     * Finishes the present actor, if any, and replaces it. The ports stay. The new actor starts
     * when the node is initialized, or at once if that has happened.
     * @param actor The new actor, or null for none.
     * @throws Error If that actor has been on a node before.
     */
    void SetActor(Ptr<Actor> actor);

    /** @return The present actor, or null. */
    Ptr<Actor> GetActor() const;

    /**
     * Sets the name that remote interrupts are addressed to.
     * @param name The new name. The default is "actor".
     */
    void SetName(const std::string& name);

    /** @return The name that remote interrupts are addressed to. */
    const std::string& GetName() const;

    /** @return The names that the present actor has given to Actor::DeclareStatistic. */
    std::vector<std::string> GetDeclaredStatistics() const;

    /**
     * Calls the actor's OnInterrupt at once. If no actor is running, the interrupt is lost.
     * @param interrupt The interrupt to deliver.
     */
    void Deliver(const Interrupt& interrupt);

    /**
     * Finds a node by its name.
     * @param name The name that was given to SetName.
     * @return The first node that has that name and an actor, or null.
     */
    static Ptr<ActorNode> Find(const std::string& name);

    /**
     * The signature of the trace source "Statistic", which fires when the actor writes one.
     * @param name The statistic's name.
     * @param value Its new value.
     */
    using StatisticTracedCallback = void (*)(const std::string& name, double value);

    /**
     * The signature of the trace source "Interrupt", which fires when the actor raises one.
     * @param interrupt The remote interrupt.
     */
    using InterruptTracedCallback = void (*)(const Interrupt& interrupt);

  protected:
    /** Initializes the node, then starts the actor. */
    void DoInitialize() override;

    /** Finishes the actor, then disposes of the node. */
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
