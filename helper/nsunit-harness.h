// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_NSUNIT_HARNESS_H
#define NSUNIT_HELPER_NSUNIT_HARNESS_H

#include "ns3/application.h"
#include "ns3/nsunit-actor-node.h"
#include "ns3/nsunit-attributes.h"
#include "ns3/nsunit-error.h"
#include "ns3/nsunit-link-port.h"
#include "ns3/nsunit-queue-disc-port.h"
#include "ns3/nsunit-socket-port.h"
#include "ns3/nsunit-tap-port.h"
#include "ns3/nsunit-trace-tap.h"
#include "ns3/nsunit-transcript.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>

namespace ns3
{
class Ipv4RoutingHelper;
class Ipv6RoutingHelper;
} // namespace ns3

namespace ns3::nsunit
{

/**
 * One test's simulation, from its first node to Simulator::Destroy. There is one harness at a
 * time, and it is made before any node.
 *
 * A call throws Error when the test is at fault, and Failure when the model is. Any call that runs
 * events can throw Failure: for an ownership fault, a packet that must never come, or a run that
 * does not end.
 *
 * Where a call takes attributes, they are name, value, name, value, or one Attributes.
 */
class Harness
{
  public:
    Harness();

    /** Finishes, when nothing else has. A failure found so late fails the test or the program. */
    ~Harness();

    Harness(const Harness&) = delete;
    Harness& operator=(const Harness&) = delete;

    /// @name Set-up
    /// @{

    /** Config::SetDefault and SetGlobal, checked. Like those, they are undone at the end. */
    void SetDefault(const std::string& name, const Setting& value);
    void SetGlobal(const std::string& name, const Setting& value);

    /** The model's node, for ns-3's own helpers. */
    Ptr<ActorNode> GetNode();

    /**
     * The routing protocol: static (the default), global, rip, ripng, aodv, olsr, dsdv or a TypeId.
     * Set it before the first port.
     */
    template <class... Args>
    void SetRouting(const std::string& type, const Args&... attributes)
    {
        DoSetRouting(type, detail::Collect(attributes...));
    }

    void SetRouting(Ptr<Object> protocol);
    void SetRouting(const Ipv4RoutingHelper& helper);
    void SetRouting(const Ipv6RoutingHelper& helper);

    /** Whether the node is a router. ns-3's default is yes for IPv4 and no for IPv6. */
    void SetForwarding(bool on);

    /**
     * A link to the model's node, or to a node from AddActor. An address brings the internet stack
     * for that IP version, unless the node has an actor.
     */
    LinkPort& AddPort(const PortConfig& config = {}, Ptr<ActorNode> node = nullptr);

    /**
     * Adds a port of a type that NSUNIT_REGISTER_PORT has registered.
     * @param type the name that the type was registered under
     * @param config the port's name, by default the type's, and the addresses that its packets have
     *        by default. The link and the MTU are not used, and no internet stack is installed.
     * @param node the node of the model behind the port; by default GetNode()
     * @return the port, which the harness owns
     * @throws Error for an unknown type, a name that is taken, or a bad address
     */
    Port& AddPortOfType(const std::string& type,
                        const PortConfig& config = {},
                        Ptr<Node> node = nullptr);

    /** For static and global routing. With no via, on the link; with no port, the first. */
    void AddRoute(const std::string& to, const std::string& via, const LinkPort* port = nullptr);

    template <class... Args>
    Ptr<Application> AddApplication(const std::string& type, const Args&... attributes)
    {
        return DoAddApplication(type, detail::Collect(attributes...));
    }

    void AddApplication(Ptr<Application> application);

    /**
     * type is udp, tcp, raw (IPv4 when the node has it), raw6, or a SocketFactory's TypeId. Add the
     * node's ports first.
     */
    SocketPort& AddSocket(const std::string& type, const std::string& name = "s");

    /** Puts an actor on the model's node, before its first port or in place of another actor. */
    template <class... Args>
    Ptr<Actor> SetActor(const std::string& type, const Args&... attributes)
    {
        Ptr<Actor> actor = MakeActor(type, detail::Collect(attributes...));
        SetActor(actor);
        return actor;
    }

    void SetActor(Ptr<Actor> actor);

    /** An actor on a node of its own. Its statistics are called "name/statistic". */
    Ptr<ActorNode> AddActor(const std::string& name,
                            const std::string& type,
                            const Attributes& attributes = {});
    Ptr<ActorNode> AddActor(const std::string& name, Ptr<Actor> actor);

    /** Injects what comes out of each port into the other. It is still judged, unless ignored. */
    void Join(Port& a, Port& b, Time delay = {});

    QueueDiscPort& AddQueueDisc(const std::string& type,
                                const Attributes& attributes = {},
                                const std::string& name = "q");
    QueueDiscPort& AddQueueDisc(Ptr<QueueDisc> queueDisc, const std::string& name = "q");

    /**
     * A device layered on all the link ports so far, such as ns3::SixLowPanNetDevice. The result is
     * its upper side: Send asks the device to send, and what it passes up comes out. The config's
     * addresses only give packets their defaults; the name is "device" unless it says otherwise.
     */
    Port& AddDevice(const std::string& type,
                    const Attributes& attributes = {},
                    const PortConfig& config = {});

    /** Likewise, for a device that the caller has already connected to the ports' devices. */
    Port& AddDevice(Ptr<NetDevice> device, const PortConfig& config = {});

    /** Taps a real device. The config gives the port's name and the peer that Send speaks as. */
    TapPort& Tap(Ptr<NetDevice> device, const PortConfig& config = {});

    /** Lets paths start with this name. Sockets, queue discs and actors have theirs already. */
    void SetName(const std::string& name, Ptr<Object> object);

    /** The port of that name, or the first when it is empty. */
    Port& GetPort(const std::string& name = "");

    /// @}
    /// @name Acting on the model
    /// @{

    /** Changes an attribute, by a path as for Watch. */
    void Set(const std::string& path, const Setting& value);

    /** Throws the Error that Set would for the path or the value, and changes nothing. */
    void CheckSet(const std::string& path, const Setting& value) const;

    /** Interrupts an actor, by default the one on the model's node, as "test". */
    void RaiseInterrupt(int64_t code, Ptr<const Packet> data = nullptr, const std::string& to = "");

    /// @}
    /// @name Time
    /// @{

    Time GetNow() const;

    /** Runs one event. False when none is left. */
    bool Step();

    /** Runs the events of this instant, and those that they add to it. */
    void Settle();

    void RunFor(Time duration);
    void RunUntil(Time time);

    /** Runs until the condition holds. Throws Failure when it still does not after timeout. */
    void RunUntil(const std::function<bool()>& condition, Time timeout);

    /** Likewise, but tells whether it held. */
    [[nodiscard]] bool TryRunUntil(const std::function<bool()>& condition, Time timeout);

    /** How many events one call may run: at one instant (1 million), and in all (50 million). */
    void SetEventLimits(uint64_t perInstant, uint64_t perCall);

    /** From now on, what shares an instant happens in a random order, injected packets too. */
    void ShuffleTies(uint64_t seed);

    /// @}
    /// @name Observing and judging
    /// @{

    /** As Port::Next, for the oldest packet of any port. */
    [[nodiscard]] Observation NextPacket(Time timeout = Seconds(1));

    /** Takes the statistic's oldest sample not yet taken, running for up to timeout for one. */
    [[nodiscard]] std::optional<Sample> NextSample(const std::string& name,
                                                   Time timeout = Seconds(1));

    /** Likewise for remote interrupts. One that is addressed to no actor must be taken. */
    [[nodiscard]] std::optional<Interrupt> NextInterrupt(Time timeout = Seconds(1));

    /** Runs for that long, end included. Throws Failure when a selected packet waits or comes. */
    void ExpectNothing(Time duration, const Pattern& pattern = {});

    /** From this instant on, selected packets are logged and not judged. */
    void Ignore(const Pattern& pattern = {});

    /** From this instant on, a selected packet is a Failure, ignored or not. */
    void Never(const Pattern& pattern = {});

    /**
     * Records a trace source from now on, or gives an actor's statistic or an attribute. The path
     * starts at a named object ("s/CongestionWindow", "ipv4/Drop"), is a Config path, or is a bare
     * name that only one object has. Watching the same path again gives the same Statistic.
     */
    const Statistic& Watch(const std::string& path);

    /** For a source of an uncommon type: Watch<TracedValue<MyState>>("app/State"). */
    template <class Source>
    const Statistic& Watch(const std::string& path)
    {
        return DoWatch(path, detail::MakeTraceTap(static_cast<const Source*>(nullptr)));
    }

    /**
     * Settles this instant, and throws Failure unless the latest value fits: "5000", "1s..2s",
     * "..10", "!0", "ESTABLISHED". A trace source must have been watched before.
     */
    void ExpectValue(const std::string& path, const std::string& condition);

    /** Likewise for the number of firings. */
    void ExpectCount(const std::string& path, const std::string& condition);

    /** What patterns have bound. */
    Variables& GetVariables();

    /** The latest lines of the exchange. */
    std::string GetTranscript() const;

    /** Observers are called inside events: they may send, but not run the simulation. */
    void OnPacket(std::function<void(const Observation&)> observer);
    void OnSample(std::function<void(const std::string& name, const Sample&)> observer);
    void OnInterrupt(std::function<void(const Interrupt&)> observer);
    void OnTranscript(std::function<void(const TranscriptEntry&)> observer);

    /// @}
    /// @name The end
    /// @{

    /**
     * Settles this instant, finishes the actors and destroys the simulation. Throws Failure for a
     * packet that was neither taken nor ignored, and for an ownership fault. Statistics stay
     * readable. A second call does nothing.
     */
    void Finish();

    /** Destroys the simulation and judges nothing, for a test that has already failed. */
    void Abandon();

    /// @}

  private:
    struct Setup;

    void DoSetRouting(const std::string& type, const Attributes& attributes);
    Ptr<Application> DoAddApplication(const std::string& type, const Attributes& attributes);
    const Statistic& DoWatch(const std::string& path, const detail::TraceTap& tap);
    static Ptr<Actor> MakeActor(const std::string& type, const Attributes& attributes);

    /** Throws Error if the harness has finished. */
    Setup& GetSetup() const;

    /** Destroys the simulation. With judge, throws Failure if the model still holds a packet. */
    void Close(bool judge);

    std::shared_ptr<HarnessCore> m_core;
    std::unique_ptr<Setup> m_setup; ///< Null once the harness has finished.
    int m_exceptionsAtStart;        ///< Lets the destructor detect that an exception is in flight.
    Time m_end;                     ///< The time at which the harness finished.
};

namespace detail
{

/** For front ends: sets the function that reports a failure found by a harness's destructor. */
void SetLateFailureHandler(void (*handler)(const char* message));

} // namespace detail

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_NSUNIT_HARNESS_H
