// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_ACTOR_NSUNIT_ACTOR_H
#define NSUNIT_MODEL_ACTOR_NSUNIT_ACTOR_H

/**
 * @file
 * The base class for an event-driven model that needs no internet stack.
 */

#include "ns3/event-id.h"
#include "ns3/nstime.h"
#include "ns3/nsunit-frame.h"
#include "ns3/object.h"

#include <map>
#include <string>
#include <vector>

namespace ns3::nsunit
{

class ActorNode;

/** An event that an actor handles: a packet, a timeout or a signal from another actor. */
struct Interrupt
{
    /** The cause of an interrupt. */
    enum Kind
    {
        PACKET, ///< A packet arrived on a port.
        TIMER,  ///< One of the actor's own timers expired.
        REMOTE, ///< Another actor, or the test, raised it.
    };

    Kind kind = PACKET; ///< The cause, which tells which other members are set.
    uint32_t port = 0;  ///< For PACKET: the port on which it arrived.

    /**
     * For PACKET: the frame that arrived. For REMOTE: the data, if any. The packet is only lent to
     * the actor, so copy it before changing it.
     */
    Frame frame;

    int64_t code = 0; ///< For TIMER and REMOTE: the code given to SetTimer or RaiseInterrupt.
    std::string from; ///< For REMOTE: the sender's name.
    std::string to;   ///< For REMOTE: the receiver's name.
    Time time;        ///< When it was raised. Only Harness::NextInterrupt sets it.
};

/**
 * An event-driven model. Derive from it, give the class a TypeId with its attributes, and put it on
 * an ActorNode. An actor can be put on a node only once, and is disposed of when it has finished.
 *
 * An actor is running from the start of OnInitialize to the end of OnFinish.
 */
class Actor : public Object
{
  public:
    /** @return The TypeId "ns3::nsunit::Actor". */
    static TypeId GetTypeId();

  protected:
    /** Called once, before any interrupt. The default does nothing. */
    virtual void OnInitialize();

    /**
     * Called for each packet, expired timer and remote interrupt.
     * @param interrupt What happened.
     */
    virtual void OnInterrupt(const Interrupt& interrupt) = 0;

    /** Called once, when the simulation ends or another actor takes over the node. */
    virtual void OnFinish();

    /**
     * Sends a packet to the broadcast address.
     * @param port The port, numbered from 0.
     * @param packet The packet. The actor must not change it or send it again afterwards.
     * @param protocol The EtherType.
     * @throws Error If the port does not exist, the packet is null or the actor is not running.
     */
    void Send(uint32_t port, Ptr<Packet> packet, uint16_t protocol = Frame::BARE);

    /**
     * Sends a copy of a frame's packet.
     * @param port The port, numbered from 0.
     * @param frame The packet, its EtherType and its destination. A destination that is not set
     *     means broadcast. The source is ignored.
     * @throws Error If the port does not exist, the packet is null or the actor is not running.
     */
    void Send(uint32_t port, const Frame& frame);

    /**
     * Starts a timer, which causes a TIMER interrupt when it expires.
     * @param delay The time from now until it expires.
     * @param code Identifies the timer. If that timer is running, it is restarted.
     * @throws Error If the delay is negative or the actor is not running.
     */
    void SetTimer(Time delay, int64_t code = 0);

    /**
     * Stops a timer. It does nothing if that timer is not running.
     * @param code The code that was given to SetTimer.
     * @throws Error If the actor is not running.
     */
    void CancelTimer(int64_t code = 0);

    /**
     * Sends a REMOTE interrupt to another actor. It uses no link, and arrives at this instant.
     * @param to The name of the receiver's node. If no actor has that name, only the trace source
     *     "Interrupt" of the sender's node sees the interrupt.
     * @param code Any number, for the receiver to read.
     * @param data A packet of which the receiver gets a copy, or null.
     * @throws Error If this actor is not running.
     */
    void RaiseInterrupt(const std::string& to, int64_t code, Ptr<const Packet> data = nullptr);

    /**
     * Records a value that a test can check by name.
     * @param name The statistic's name.
     * @param value Its new value.
     * @throws Error If the actor is not running.
     */
    void WriteStatistic(const std::string& name, double value);

    /**
     * @return The name of the actor's node.
     * @throws Error If the actor is not running.
     */
    const std::string& GetName() const;

    /**
     * @return The number of ports, which are the devices of the actor's node.
     * @throws Error If the actor is not running.
     */
    uint32_t GetNPorts() const;

    /**
     * Declares a statistic, so that a test can tell one that was never written from a misspelt one.
     * Call it in the constructor or in OnInitialize.
     * @param name The name that will be given to WriteStatistic.
     */
    void DeclareStatistic(const std::string& name);

  private:
    friend class ActorNode;

    ActorNode& GetHost() const;
    void Expire(int64_t code);

    ActorNode* m_host = nullptr; ///< Null unless the actor is running.
    bool m_used = false;         ///< It has been put on a node.
    std::map<int64_t, EventId> m_timers;
    std::vector<std::string> m_declared;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_ACTOR_NSUNIT_ACTOR_H
