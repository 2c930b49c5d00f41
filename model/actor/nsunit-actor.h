// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_ACTOR_NSUNIT_ACTOR_H
#define NSUNIT_MODEL_ACTOR_NSUNIT_ACTOR_H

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

/** Why an actor runs. */
struct Interrupt
{
    enum Kind
    {
        PACKET, ///< A packet came on a port.
        TIMER,  ///< One of the actor's own timers ran out.
        REMOTE, ///< Another actor, or the test, raised it.
    };

    Kind kind = PACKET;
    uint32_t port = 0; ///< PACKET: where it came.
    /** PACKET: what came. REMOTE: the data, if any. The packet is lent: copy it to change it. */
    Frame frame;
    int64_t code = 0; ///< TIMER and REMOTE: the number that was given.
    std::string from; ///< REMOTE: the sender's name.
    std::string to;   ///< REMOTE: the receiver's name.
    Time time;        ///< When it was raised. Only Harness::NextInterrupt sets it.
};

/**
 * An event-driven model. Derive from it, give the class a TypeId with its attributes, and put it
 * on an ActorNode. An actor serves one node, once: it is disposed of when it has finished.
 */
class Actor : public Object
{
  public:
    static TypeId GetTypeId();

  protected:
    /** Called once, before any interrupt. */
    virtual void OnInitialize();

    virtual void OnInterrupt(const Interrupt& interrupt) = 0;

    /** Called once, when the simulation ends or another actor takes over the node. */
    virtual void OnFinish();

    // The services below throw Error outside the span from OnInitialize to OnFinish.

    /** Gives the packet away: do not change it or send it again. */
    void Send(uint32_t port, Ptr<Packet> packet, uint16_t protocol = Frame::BARE);

    /** Sends a copy of the frame's packet to its destination, or to all when it has none. */
    void Send(uint32_t port, const Frame& frame);

    /** There is one timer for each code: setting it again restarts it. */
    void SetTimer(Time delay, int64_t code = 0);

    /** Does nothing when that timer is not running. */
    void CancelTimer(int64_t code = 0);

    /** Interrupts the actor on the node of that name, at this instant, with no link between. */
    void RaiseInterrupt(const std::string& to, int64_t code, Ptr<const Packet> data = nullptr);

    void WriteStatistic(const std::string& name, double value);

    /** The name of the actor's node. */
    const std::string& GetName() const;

    uint32_t GetNPorts() const;

    /**
     * Lets a test tell a statistic that was never written from a misspelt one. Call it in the
     * constructor or in OnInitialize.
     */
    void DeclareStatistic(const std::string& name);

  private:
    friend class ActorNode;

    ActorNode& GetHost() const;
    void Expire(int64_t code);

    ActorNode* m_host = nullptr;
    bool m_used = false;
    std::map<int64_t, EventId> m_timers;
    std::vector<std::string> m_declared;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_ACTOR_NSUNIT_ACTOR_H
