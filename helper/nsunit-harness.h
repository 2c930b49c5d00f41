// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_NSUNIT_HARNESS_H
#define NSUNIT_HELPER_NSUNIT_HARNESS_H

/**
 * @file
 * The Harness, with which every test starts.
 */

#include "ns3/application.h"
#include "ns3/nsunit-actor-node.h"
#include "ns3/nsunit-attributes.h"
#include "ns3/nsunit-error.h"
#include "ns3/nsunit-link-port.h"
#include "ns3/nsunit-medium.h"
#include "ns3/nsunit-queue-disc-port.h"
#include "ns3/nsunit-socket-port.h"
#include "ns3/nsunit-tap-port.h"
#include "ns3/nsunit-trace-tap.h"
#include "ns3/nsunit-transcript.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ns3
{
class Ipv4RoutingHelper;
class Ipv6RoutingHelper;
} // namespace ns3

namespace ns3::nsunit
{

class ModelNode;

/**
 * Owns one test's simulation: it installs the model, creates the ports, advances time, and finally
 * calls Simulator::Destroy. Only one harness can be active at a time. Create it before any node.
 *
 * @code
 * Harness harness;
 * LinkPort& link = harness.AddPort("10.0.0.1/24");
 * harness.AddApplication("ns3::UdpEchoServer", "Port", "7");
 * link.Send("udp(dstport=7) / payload(text='hi')");
 * link.Expect("udp(srcport=7) / payload(text='hi')");
 * harness.Finish();
 * @endcode
 *
 * A call throws Error for a mistake in the test, and Failure when the model behaves wrongly. These
 * rules apply to many calls, and are not repeated for each:
 * - A call that runs events throws Failure for an ownership fault, for a packet that Never forbids,
 *   and when it passes a limit of SetEventLimits.
 * - A call that runs events throws Error inside an event, an observer or a condition. Port::Send
 *   and RaiseInterrupt are allowed there.
 * - After Finish or Abandon, a call that sets up, changes or runs the simulation throws Error. The
 *   time, the transcript, the warnings, the variables and watched statistics stay readable.
 */
class Harness
{
  public:
    /**
     * Starts an empty simulation at time zero.
     * @throws Error If another harness has not finished, or a node already exists.
     */
    Harness();

    /**
     * Calls Finish, or Abandon if an exception is in flight. A destructor cannot throw, so a
     * failure found here is reported to GoogleTest if nsunit-gtest.h is included. Otherwise it is
     * printed, and the program exits.
     */
    ~Harness();

    Harness(const Harness&) = delete;
    Harness& operator=(const Harness&) = delete;

    /// @name Set-up
    /// @{

    /**
     * Sets an attribute's default, as Config::SetDefault does. It is undone when the harness
     * finishes.
     * @param name The type and the attribute, such as "ns3::TcpSocket::SegmentSize".
     * @param value The new default.
     * @throws Error If the attribute is unknown or read-only, or the value is not valid.
     */
    void SetDefault(const std::string& name, const Setting& value);

    /**
     * Sets a global value, as Config::SetGlobal does. It is undone when the harness finishes.
     * @param name Its name, such as "ChecksumEnabled".
     * @param value The new value.
     * @throws Error If the name is unknown, or the value is not valid.
     */
    void SetGlobal(const std::string& name, const Setting& value);

    /**
     * @return The model's node, which can be given to ns-3's own helpers. It is created when it is
     *     first needed.
     */
    Ptr<ActorNode> GetNode();

    /**
     * Adds a node that can have the internet stack, and selects it: from now on it is "the model's
     * node" of the other set-up calls. Use Join to connect its ports to those of another node.
     * @param name The node's name. It starts the paths to the node's objects, as in "b/ipv4/Drop".
     * @return The node.
     * @throws Error If the name is empty, taken or has a '/'.
     */
    Ptr<ActorNode> AddNode(const std::string& name);

    /**
     * Makes the set-up calls apply to a node that was added earlier.
     * @param name A name from AddNode, or empty for the first node.
     * @throws Error If there is no such node.
     */
    void SelectNode(const std::string& name);

    /**
     * Creates an object, such as a mobility model, and aggregates it to the model's node. An energy
     * source is put in the node's EnergySourceContainer instead, as ns-3's helper does.
     * @param name The name that starts paths to it. It may be empty.
     * @param type The TypeId's name, such as "ns3::ConstantPositionMobilityModel".
     * @param attributes The object's attributes.
     * @return The object.
     * @throws Error If the name is taken, the type or an attribute is not valid, the type is an
     *     application or a device, or the node has an object of that type.
     */
    Ptr<Object> AddObject(const std::string& name,
                          const std::string& type,
                          const Attributes& attributes = {});

    /**
     * Puts an object that the test created on the model's node, as the other overload does.
     * @param name The name that starts paths to it. It may be empty.
     * @param object The object.
     * @throws Error If the name is taken, the object is null, an application or a device, or the
     *     node has an object of that type.
     */
    void AddObject(const std::string& name, Ptr<Object> object);

    /**
     * Calls a function that #NSUNIT_REGISTER_SETUP has registered. The applications and the
     * internet stack that it installs with ns-3's helpers then have their usual names in paths.
     * @param name The name under which it was registered.
     * @param attributes Its arguments.
     * @throws Error If no function or two have that name, or it takes no attributes and gets some.
     */
    void RunSetup(const std::string& name, const Attributes& attributes = {});

    /**
     * Chooses the routing protocol by name. Call it before adding the first port with an address.
     * The default is static routing.
     * @tparam Args The types of the attribute arguments.
     * @param type "static", "global", "rip", "ripng", "aodv", "olsr", "dsdv", "dsr", or a TypeId's
     * name.
     * @param attributes Names and values in turn, such as `"HelloInterval", "2s"`, or one
     *     Attributes.
     * @throws Error If the type or an attribute is not valid, or the internet stack for that IP
     *     version is already installed.
     */
    template <class... Args>
    void SetRouting(const std::string& type, const Args&... attributes)
    {
        DoSetRouting(type, detail::Collect(attributes...));
    }

    /**
     * Uses a routing protocol that the test created. Call it before adding the first port with an
     * address.
     * @param protocol An Ipv4RoutingProtocol or an Ipv6RoutingProtocol.
     * @throws Error If it is null or neither of these, or the internet stack for that IP version is
     *     already installed.
     */
    void SetRouting(Ptr<Object> protocol);

    /**
     * Lets an ns-3 helper create the IPv4 routing protocol.
     * @param helper The helper, which is copied.
     * @throws Error If a port has already installed IPv4.
     */
    void SetRouting(const Ipv4RoutingHelper& helper);

    /**
     * Lets an ns-3 helper create the IPv6 routing protocol.
     * @param helper The helper, which is copied.
     * @throws Error If a port has already installed IPv6.
     */
    void SetRouting(const Ipv6RoutingHelper& helper);

    /**
     * Sets whether the model's node forwards IP packets. By default, ns-3 forwards IPv4 but not
     * IPv6.
     * @param on True makes the node a router for both IP versions, and false a host.
     */
    void SetForwarding(bool on);

    /**
     * Adds a network interface, and the port at the other end of its link. On the model's node, an
     * address installs the internet stack for its IP version, unless the node has an actor. If
     * a helper has installed that version already, the port uses it.
     * @param config The addresses, such as "10.0.0.1/24", and the other settings. The default names
     *     are eth0, eth1 and so on.
     * @param node A node from AddActor, or null for the model's node.
     * @return The port, which the harness owns.
     * @throws Error If the name is taken, an address is not valid, the MTU is too small for the IP
     *     version, or SetRouting was called and a helper has installed that IP version.
     */
    LinkPort& AddPort(const PortConfig& config = {}, Ptr<ActorNode> node = nullptr);

    /**
     * Adds a port of a type that #NSUNIT_REGISTER_PORT has registered.
     * @param type The name under which the type was registered.
     * @param config The port's name, by default that of the type, and the default addresses of its
     *     packets. The link and the MTU are not used, and no internet stack is installed.
     * @param node The node of the model behind the port, or null for GetNode().
     * @return The port, which the harness owns.
     * @throws Error If the type is unknown or was registered for two classes, the name is taken, or
     *     an address is not valid.
     */
    Port& AddPortOfType(const std::string& type,
                        const PortConfig& config = {},
                        Ptr<Node> node = nullptr);

    /**
     * Adds a route to the model's node, for static or global routing.
     * @param to The destination, such as "10.1.0.0/16". With no prefix length it is one host.
     * @param via The gateway's address, or empty if the destination is on the link.
     * @param port The outgoing port, or null for the node's first link port.
     * @throws Error If the node has no link port, an address is not valid, the IP versions of the
     *     arguments differ, or the routing protocol is of another kind.
     */
    void AddRoute(const std::string& to, const std::string& via, const LinkPort* port = nullptr);

    /**
     * Creates an application on the model's node, and calls its type's installer, if it has one.
     * Paths name the applications "app", "app1" and so on.
     * @tparam Args The types of the attribute arguments.
     * @param type The TypeId's name, such as "ns3::UdpEchoServer".
     * @param attributes Names and values in turn, such as `"Port", "7"`, or one Attributes.
     * @return The application.
     * @throws Error If the type or an attribute is not valid, or the type has an installer and the
     *     node has no link port yet.
     */
    template <class... Args>
    Ptr<Application> AddApplication(const std::string& type, const Args&... attributes)
    {
        return DoAddApplication(type, detail::Collect(attributes...));
    }

    /**
     * Adds an application that the test created to the model's node. No installer is called.
     * @param application The application.
     * @throws Error If it is null.
     */
    void AddApplication(Ptr<Application> application);

    /**
     * Creates a socket on the model's node, with the test as its application. Add the node's link
     * ports first.
     * @param type "udp", "tcp", "raw" (IPv4 if the node has it, otherwise IPv6), "raw6", or the
     *     TypeId's name of a SocketFactory.
     * @param name The port's name, which also starts paths to the socket.
     * @return The port, which the harness owns.
     * @throws Error If the name is taken, the type is unknown, or the node lacks the protocol.
     */
    SocketPort& AddSocket(const std::string& type, const std::string& name = "s");

    /**
     * Creates an actor and puts it on the model's node. Call it before adding a port with an
     * address, or later to replace an actor.
     * @tparam Args The types of the attribute arguments.
     * @param type A TypeId's name, or the name under which a plugin exports the actor.
     * @param attributes Names and values in turn, such as `"Timeout", "2s"`, or one Attributes.
     * @return The actor.
     * @throws Error If the type or an attribute is not valid, or the node has the internet stack.
     */
    template <class... Args>
    Ptr<Actor> SetActor(const std::string& type, const Args&... attributes)
    {
        Ptr<Actor> actor = MakeActor(type, detail::Collect(attributes...));
        SetActor(actor);
        return actor;
    }

    /**
     * Puts an actor that the test created on the model's node. If the node has an actor, that one
     * is finished and replaced, and the ports stay.
     * @param actor The actor.
     * @throws Error If it is null or has been on a node before, or the node has the internet stack.
     */
    void SetActor(Ptr<Actor> actor);

    /**
     * Creates an actor on a new node.
     * @param name The name for remote interrupts and for paths, as in "name/statistic".
     * @param type A TypeId's name, or the name under which a plugin exports the actor.
     * @param attributes The actor's attributes.
     * @return The new node, which can be given to AddPort.
     * @throws Error If the name is taken, empty or has a '/', or the type or an attribute is not
     *     valid.
     */
    Ptr<ActorNode> AddActor(const std::string& name,
                            const std::string& type,
                            const Attributes& attributes = {});

    /**
     * Puts an actor that the test created on a new node.
     * @param name The name for remote interrupts and for paths, as in "name/statistic".
     * @param actor The actor.
     * @return The new node, which can be given to AddPort.
     * @throws Error If the name is taken, empty or has a '/', or the actor is null or has been on a
     *     node before.
     */
    Ptr<ActorNode> AddActor(const std::string& name, Ptr<Actor> actor);

    /**
     * Connects two ports: each packet that the model sends on one is injected into the other. The
     * packet also waits for a check as usual, so take it or ignore it. The devices of two link
     * ports then share a channel.
     * @param a One port.
     * @param b The other port.
     * @param delay The time that a packet takes, in either direction.
     * @throws Error If a and b are the same port, one is already joined, their link types differ,
     *     or the delay is negative.
     */
    void Join(Port& a, Port& b, Time delay = {});

    /**
     * Creates a queue disc, and a port that feeds it and receives its output.
     * @param type The TypeId's name, such as "ns3::CoDelQueueDisc".
     * @param attributes The queue disc's attributes.
     * @param name The port's name, which also starts paths to the queue disc.
     * @return The port, which the harness owns.
     * @throws Error If the type or an attribute is not valid, or the name is taken.
     */
    QueueDiscPort& AddQueueDisc(const std::string& type,
                                const Attributes& attributes = {},
                                const std::string& name = "q");

    /**
     * Adds a port for a queue disc that the test created. The harness disposes of it at the end.
     * @param queueDisc The queue disc.
     * @param name The port's name, which also starts paths to the queue disc.
     * @return The port, which the harness owns.
     * @throws Error If the queue disc is null, or the name is taken.
     */
    QueueDiscPort& AddQueueDisc(Ptr<QueueDisc> queueDisc, const std::string& name = "q");

    /**
     * Creates a device that works on top of other devices, such as a bridge. Its type's installer
     * connects it to the link ports that the model's node has so far.
     *
     * The returned port is the device's upper side. Port::Send asks the device to send a packet,
     * and the packets that the device passes up wait for a check.
     * @param type The TypeId's name, such as "ns3::SixLowPanNetDevice".
     * @param attributes The device's attributes.
     * @param config The port's name, by default "device", and the default addresses of its packets.
     *     No internet stack is installed.
     * @return The port, which the harness owns.
     * @throws Error If the type, an attribute or an address is not valid, the type has no installer
     *     (see RegisterInstaller), the name is taken, or the node has no link port or has the
     *     internet stack.
     */
    Port& AddDevice(const std::string& type,
                    const Attributes& attributes = {},
                    const PortConfig& config = {});

    /**
     * Adds a port at the upper side of a device that the test has created and connected to the link
     * ports' devices. Port::Send asks the device to send a packet, and the packets that the device
     * passes up wait for a check.
     * @param device A device of the model's node.
     * @param config The port's name, by default "device", and the default addresses of its packets.
     * @return The port, which the harness owns.
     * @throws Error If the device is null or not on the model's node, the name is taken, an address
     *     is not valid, or the node has the internet stack.
     */
    Port& AddDevice(Ptr<NetDevice> device, const PortConfig& config = {});

    /**
     * Creates a device with its real MAC and PHY, on a channel where the test is its only
     * neighbour. It adds two ports: the medium, and then the device's upper side.
     * @param medium The link, such as "802.11a", and any other settings.
     * @param type The TypeId's name of the device, or for Wi-Fi that of its MAC.
     * @param attributes The attributes of that type.
     * @param device The upper port's name, by default "device", and the default IP addresses of
     *     packets on both ports. No internet stack is installed.
     * @return The medium's port, which the harness owns.
     * @throws Error If the link, a type, a part, an attribute or an address is not valid, a name is
     *     taken, or nsunit was built without the link's ns-3 module.
     */
    MediumPort& AddMedium(const MediumConfig& medium,
                          const std::string& type,
                          const Attributes& attributes = {},
                          const PortConfig& device = {});

    /**
     * Puts a tap on a device in a topology that the test built. This adds one idle device to the
     * device's node.
     * @param device The device whose received packets the test will see.
     * @param config The port's name, by default tap0, tap1 and so on, and the default addresses of
     *     the packets that the test sends. With no address, those of the device are used.
     * @return The port, which the harness owns.
     * @throws Error If the device is null, is on no node or already has a tap, the name is taken,
     *     or an address is not valid.
     */
    TapPort& Tap(Ptr<NetDevice> device, const PortConfig& config = {});

    /**
     * Names an object, so that paths can start with that name. Sockets, queue discs and actors have
     * names already. A predefined name, such as "app", can be given to another object.
     * @param name The name.
     * @param object The object.
     * @throws Error If the name is taken, empty or has a '/', or the object is null.
     */
    void SetName(const std::string& name, Ptr<Object> object);

    /**
     * Finds a port.
     * @param name The port's name, or empty for the port that was added first.
     * @return The port.
     * @throws Error If there is no such port.
     */
    Port& GetPort(const std::string& name = "");

    /// @}
    /// @name Acting on the model
    /// @{

    /**
     * Changes an attribute at once, without running any event.
     * @param path The attribute's path, such as "s/SegmentSize"; see Watch. If it matches several
     *     objects, all are changed.
     * @param value The new value.
     * @throws Error If the path matches no attribute, the attribute cannot be changed, or the value
     *     is not valid.
     */
    void Set(const std::string& path, const Setting& value);

    /**
     * Validates the arguments of a later Set, and changes nothing.
     * @param path The attribute's path.
     * @param value The new value.
     * @throws Error If the path matches no attribute, the attribute cannot be changed, or its
     *     checker rejects the value.
     */
    void CheckSet(const std::string& path, const Setting& value) const;

    /**
     * Runs the events that are due now, then delivers a remote interrupt from "test" to an actor.
     * Inside an event or an observer, it returns at once, and the interrupt is delivered later in
     * the same instant.
     * @param code Any number, for the actor to read.
     * @param data A packet of which the actor gets a copy, or null.
     * @param to The actor's name. If empty, it is the actor on the model's node, or else the first
     *     actor.
     * @throws Error If there is no such actor.
     */
    void RaiseInterrupt(int64_t code, Ptr<const Packet> data = nullptr, const std::string& to = "");

    /// @}
    /// @name Time
    /// @{

    /** @return The simulation time. After the harness has finished, the time at which it did. */
    Time GetNow() const;

    /**
     * Runs the next event, and advances time to it. A packet from Port::SendAt counts as an event.
     * @return False if no event is left.
     */
    bool Step();

    /**
     * Runs all events that are due now, including those that they schedule for now. Time does not
     * advance.
     */
    void Settle();

    /**
     * Advances time by a duration, as RunUntil(Time) does.
     * @param duration How long to run.
     * @throws Error If the duration is negative.
     */
    void RunFor(Time duration);

    /**
     * Runs all events up to and including a time, and advances the clock to it. After ShuffleTies,
     * a random number of the events at exactly that time are left for the next call.
     * @param time The simulation time at which to stop.
     * @throws Error If the time is in the past.
     */
    void RunUntil(Time time);

    /**
     * Runs until a condition holds.
     * @param condition It is tested at the start, and after each event.
     * @param timeout The longest time to run, including the events at its end.
     * @throws Failure If the condition does not hold by the timeout.
     * @throws Error If the timeout is negative.
     */
    void RunUntil(const std::function<bool()>& condition, Time timeout);

    /**
     * Runs until a condition holds, and does not fail at the timeout.
     * @param condition It is tested at the start, and after each event.
     * @param timeout The longest time to run, including the events at its end.
     * @return Whether the condition held.
     * @throws Error If the timeout is negative.
     */
    [[nodiscard]] bool TryRunUntil(const std::function<bool()>& condition, Time timeout);

    /**
     * Sets how many events one call may run before it throws Failure. The limits stop a model that
     * loops forever.
     * @param perInstant The most events without time advancing. The default is 1 million.
     * @param perCall The most events in total. The default is 50 million.
     */
    void SetEventLimits(uint64_t perInstant, uint64_t perCall);

    /**
     * From now on, runs the events of each instant in a random order. Injected packets take a
     * random place among them too, except at time zero.
     * @param seed The same seed gives the same order.
     */
    void ShuffleTies(uint64_t seed);

    /// @}
    /// @name Observing and judging
    /// @{

    /**
     * Takes the oldest waiting packet of any port. If none waits, runs until one comes.
     * @param timeout The longest time to run, including the events at its end.
     * @return The packet. If none came, the observation converts to false.
     * @throws Error If the timeout is negative.
     */
    [[nodiscard]] Observation NextPacket(Time timeout = Seconds(1));

    /**
     * Takes a statistic's oldest sample that has not been taken. If there is none, runs until there
     * is one. A statistic that was not watched is watched from now on.
     * @param name The statistic's path; see Watch.
     * @param timeout The longest time to run, including the events at its end.
     * @return The sample, or nothing if none came.
     * @throws Error If the path names an attribute or no statistic, or the timeout is negative.
     */
    [[nodiscard]] std::optional<Sample> NextSample(const std::string& name,
                                                   Time timeout = Seconds(1));

    /**
     * Takes the oldest remote interrupt that an actor has raised. If there is none, runs until
     * there is one. The test must take each interrupt that is addressed to no actor. Interrupts
     * between actors need not be taken, and are queued only while fewer than 1024 wait.
     * @param timeout The longest time to run, including the events at its end.
     * @return The interrupt with its time, or nothing if none came.
     * @throws Error If the timeout is negative.
     */
    [[nodiscard]] std::optional<Interrupt> NextInterrupt(Time timeout = Seconds(1));

    /**
     * Runs the simulation, and checks that no matching packet waits or comes on any port.
     * @param duration How long to run, including the events at its end.
     * @param pattern The packets to look for. The default is every packet.
     * @throws Failure If a matching packet waits or comes. Ignored packets do not count.
     * @throws Error If the duration is negative.
     */
    void ExpectNothing(Time duration, const Pattern& pattern = {});

    /**
     * Discards matching packets on all ports from this instant on, including those of this instant
     * that already wait. They still appear in the transcript, and observers still see them.
     * @param pattern The packets to discard. The default is every packet.
     */
    void Ignore(const Pattern& pattern = {});

    /**
     * Forbids matching packets on all ports from this instant on, even if they are ignored. When
     * one comes, the call that is running the simulation throws Failure.
     * @param pattern The packets to forbid. The default is every packet.
     * @throws Failure If a matching packet of this instant already waits, or was ignored.
     */
    void Never(const Pattern& pattern = {});

    /**
     * Starts to record a trace source. The path can also name an attribute, or an actor's
     * statistic, which is recorded from the start of the test. A source of a type that nsunit does
     * not know is counted, and its samples have no value.
     * @param path A path from a named object ("s/CongestionWindow", "ipv4/Drop"), a Config path, or
     *     a name that only one object has ("CongestionWindow"). It may name an object that appears
     *     later, in a list or a pointer attribute, and a wildcard covers such objects too.
     * @return The statistic, which lives as long as the harness. The same path gives the same
     *     object.
     * @throws Error If the path can match nothing or is ambiguous.
     */
    const Statistic& Watch(const std::string& path);

    /**
     * Starts to record the values of a trace source of a type that nsunit does not know, as in
     * `Watch<TracedValue<MyState>>("app/State")`.
     * @tparam Source The trace source's type: a TracedValue or a TracedCallback.
     * @param path Its path, as for the other overload.
     * @return The statistic, which lives as long as the harness.
     * @throws Error If the path matches nothing or is ambiguous, or the source has another type.
     */
    template <class Source>
    const Statistic& Watch(const std::string& path)
    {
        return DoWatch(path, detail::MakeTraceTap(static_cast<const Source*>(nullptr)));
    }

    /**
     * Runs the events that are due now, then checks a statistic's latest value. It also works after
     * Finish, for a statistic that was watched.
     * @param path The statistic's path; see Watch.
     * @param condition A value ("5000", "ESTABLISHED") or a range ("1s..2s", "..10"). A "!" before
     *     it negates it, as in "!0".
     * @throws Failure If the value does not meet the condition, or there is no value yet.
     * @throws Error If the path or the condition is not valid, or the path names a trace source
     *     that was not watched before.
     */
    void ExpectValue(const std::string& path, const std::string& condition);

    /**
     * Runs the events that are due now, then checks a statistic's number of samples. It also works
     * after Finish, for a statistic that was watched.
     * @param path The statistic's path; see Watch.
     * @param condition A number or a range, such as "3", "1..5" or "!0".
     * @throws Failure If the number does not meet the condition.
     * @throws Error If the path or the condition is not valid, or the path names an attribute, or a
     *     trace source that was not watched before.
     */
    void ExpectCount(const std::string& path, const std::string& condition);

    /**
     * Starts to record what the model prints in its events: on the standard output, and on
     * std::cerr and std::clog. The text is still printed, and is added to the transcript.
     */
    void WatchOutput();

    /**
     * Runs until the model has printed a line with that text. The lines up to it are passed over,
     * so the next call looks at later ones.
     * @param text The text. Any run of spaces matches any other, `*` stands for any characters, and
     * a match does not start or end inside a word or a number. Several lines must come in order.
     * @param timeout The longest time to run, including the events at its end.
     * @throws Failure If no such line comes.
     * @throws Error If WatchOutput was not called, or the text is blank.
     */
    void ExpectOutput(const std::string& text, Time timeout = Seconds(1));

    /**
     * Runs the simulation, and checks that the model prints no line with that text. The lines that
     * ExpectOutput has passed over do not count.
     * @param text The text, as for ExpectOutput. Each of several lines is forbidden.
     * @param duration How long to run, including the events at its end.
     * @throws Failure If such a line was printed.
     * @throws Error If WatchOutput was not called, or the text is blank.
     */
    void ExpectNoOutput(const std::string& text, Time duration);

    /**
     * @param node A name from AddNode, or empty for the first node.
     * @return The node's IPv4 and IPv6 routing tables, as its protocols print them.
     * @throws Error If there is no such node, or it prints nothing.
     */
    std::string GetRoutingTable(const std::string& node = "");

    /**
     * Runs the events that are due now, then checks that a line of the routing table has that text.
     * @param text The text, as for ExpectOutput. Several lines may be in the table in any order.
     * @param node A name from AddNode, or empty for the first node.
     * @throws Failure If no line has it.
     * @throws Error If GetRoutingTable throws, or the text is blank.
     */
    void ExpectRoute(const std::string& text, const std::string& node = "");

    /**
     * Runs the events that are due now, then checks that no line of the routing table has that
     * text.
     * @param text The text, as for ExpectOutput. Each of several lines is forbidden.
     * @param node A name from AddNode, or empty for the first node.
     * @throws Failure If a line has it.
     * @throws Error If GetRoutingTable throws, or the text is blank.
     */
    void ExpectNoRoute(const std::string& text, const std::string& node = "");

    /** @return The variables that patterns have bound, such as iss after "tcp(seq=?iss)". */
    Variables& GetVariables();

    /** @return The last 16 lines of the log of packets and calls. OnTranscript gives every line. */
    std::string GetTranscript() const;

    /**
     * A warning tells of a check that cannot fail, such as silence after a packet that was lost on
     * a link that is down. It is also printed when it arises, and does not fail the test. Those
     * about Never arise in Finish. The manual lists them in doc/reference/warnings.md.
     * @return The warnings so far, each with its cause and remedy.
     */
    std::vector<std::string> GetWarnings() const;

    /**
     * Adds an observer of the packets that the model sends on any port, including ignored ones.
     * @param observer It is called inside an event, so it may send but not run the simulation. It
     *     does not take the packet.
     */
    void OnPacket(std::function<void(const Observation&)> observer);

    /**
     * Adds an observer of the samples of watched trace sources and of actors' statistics.
     * @param observer It receives the statistic's name and the sample. It is called inside an
     *     event, so it may send but not run the simulation.
     */
    void OnSample(std::function<void(const std::string& name, const Sample&)> observer);

    /**
     * Adds an observer of the remote interrupts that actors raise.
     * @param observer It is called inside an event, so it may send but not run the simulation. It
     *     does not take the interrupt.
     */
    void OnInterrupt(std::function<void(const Interrupt&)> observer);

    /**
     * Adds an observer of the transcript's new entries.
     * @param observer It may be called inside an event, so it may send but not run the simulation.
     */
    void OnTranscript(std::function<void(const TranscriptEntry&)> observer);

    /// @}
    /// @name The end
    /// @{

    /**
     * Ends the test: runs the events that are due now, finishes the actors, makes the final checks
     * and destroys the simulation. The simulation is destroyed even if a check fails. A second call
     * does nothing.
     * @throws Failure If a packet was neither taken nor ignored; an interrupt for the test was not
     *     taken; a Port::SendAt, or a tap's Drop, Delay, Duplicate or Corrupt, never happened; or
     *     there is an ownership fault.
     * @throws Error If the chosen routing protocol was never installed, or a watched statistic of
     *     an actor was neither declared nor written, or a watched path never matched an object.
     */
    void Finish();

    /**
     * Destroys the simulation without any check, for a test that has already failed. It does
     * nothing if the harness has finished.
     * @throws Error If it is called inside an event or an observer.
     */
    void Abandon();

    /// @}

    /// @cond INTERNAL
    /** Internal: for the steps of a scenario. */
    HarnessCore& GetCore() const;

    /** Internal: the node that the set-up calls apply to. */
    ModelNode& GetSelectedNode() const;
    /// @endcond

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

/** For front ends: sets the function that prints a warning. */
void SetWarningHandler(void (*handler)(const char* message));

} // namespace detail

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_NSUNIT_HARNESS_H
