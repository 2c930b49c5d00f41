// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_NSUNIT_PORT_H
#define NSUNIT_HELPER_CORE_NSUNIT_PORT_H

/**
 * @file
 * The base class of all ports, and what is needed to write a new kind of port.
 */

#include "ns3/node.h"
#include "ns3/nsunit-conversation.h"
#include "ns3/nsunit-error.h"
#include "ns3/nsunit-layout.h"
#include "ns3/nsunit-observation.h"
#include "ns3/nsunit-packet-spec.h"
#include "ns3/socket.h"

#include <cstdint>
#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** The result of an operation on a port, such as binding a socket. */
struct CallResult
{
    int returns = 0; ///< The return value. For a socket, a negative value means an error.
    Socket::SocketErrno error =
        Socket::ERROR_NOTERROR; ///< A socket sets it only when returns is negative.

    /** @return The error's name in ns-3, such as "ERROR_SHUTDOWN". */
    std::string GetErrorName() const;

    /** @return The names of all the errors, in the order of Socket::SocketErrno. */
    static const std::vector<std::string>& GetErrorNames();
};

/** The parameters of a call or of an event, by name. */
using PortParameters = std::map<std::string, uint64_t>;

/** Something that the model has told its user, such as the confirm of an LR-WPAN request. */
struct PortEvent
{
    Time time;                 ///< When it came.
    PortParameters parameters; ///< Those that this event has.
};

/**
 * The argument of a port's constructor. The harness makes it, and the constructor passes it on to
 * that of Port.
 */
struct PortContext
{
    /// @cond INTERNAL
    HarnessCore& core; ///< Internal: the state that the harness shares with its ports.
    /// @endcond

    std::string name; ///< The port's name.
    Ptr<Node> node;   ///< The model's node.

    /**
     * The addresses from PortConfig::address and PortConfig::peer. They are only the defaults of
     * packets: no internet stack is installed.
     */
    Conversation conversation;
};

namespace detail
{

class EventQueue;

/** An operation of a port, which the step "call" and Port::Call run. */
struct PortOperation
{
    std::function<CallResult(const std::string& argument)> run;
    std::string attribute = {}; ///< The step's XML attribute for the argument. Empty for none.
    bool isOptional = false;    ///< Whether the argument may be left out.

    /** If it takes parameters: throws Error for a mistake in them, and lists their variables. */
    std::function<std::vector<std::string>(const std::string& argument)> check = {};
};

/** What steps can do with a port besides Send and Expect. An empty function is not supported. */
struct PortFeatures
{
    std::map<std::string, PortOperation> operations;
    std::map<std::string, std::shared_ptr<EventQueue>> events;

    /** The operations and events that only a newer ns-3 has. */
    std::vector<std::string> missingNames;

    /** On a medium: completes a frame's signal, or throws Error if it cannot be carried. */
    std::function<Frame(const Frame& frame)> prepare;

    std::vector<std::string> signalFields; ///< The fields of phy(...) that its frames can have.
    std::function<void(bool up)> setCarrier;
    std::function<void(bool up)> setInterface;
    std::function<CallResult(const PacketSpec& data, const std::string& to)> write;

    /** On a stream socket: runs an operation on its connection to that address. */
    std::function<CallResult(const std::string& to,
                             const std::string& operation,
                             const std::string& argument)>
        callConnection;

    /** Binds a socket as a plain script does, before any event has run. */
    std::function<CallResult(const std::string& address)> bindAtSetUp;

    std::string type;     ///< As NSUNIT_REGISTER_PORT named it. Empty for a built-in port.
    bool isOnLink = true; ///< False for an application's data, which is left out of pcap files.

    /** Whether the medium works only if the events of one instant keep their order. */
    bool needsEventOrder = false;

    /** What comes out is what the test sent in, so it is no answer that defaults should follow. */
    bool returnsInput = false;
};

} // namespace detail

/**
 * A place where the test sends packets to the model and receives packets from it. A Harness creates
 * its ports and owns them.
 *
 * What the model sends waits in the port's queue. Next and Expect take the oldest packet, and never
 * skip a wrong one. A packet that is neither taken nor ignored fails the test when it finishes.
 *
 * On a MediumPort a frame takes time. Send, Next and Expect then return at its last bit.
 *
 * The rules of Harness apply here too: a call that runs events can throw Failure, and throws Error
 * inside an event or an observer. Once the harness has finished, the calls that send, take or check
 * packets throw Error.
 *
 * To write a new kind of port, derive a class from Port, override Deliver, call Emit when the model
 * sends, and register the class with #NSUNIT_REGISTER_PORT. The ownership rules are not checked on
 * such a port. The manual has an example, in doc/how-to/write-a-port.md.
 */
class Port
{
  public:
    /** Runs when the harness is destroyed, after the simulation. See Release. */
    virtual ~Port();

    Port(const Port&) = delete;
    Port& operator=(const Port&) = delete;

    /** @return The port's name, such as "eth0". */
    const std::string& GetName() const;

    /**
     * @return The addresses of the model and the peer, and the UDP and TCP state of the packets so
     *     far. They give the defaults of the next packet that the test sends.
     */
    const Conversation& GetConversation() const;

    /**
     * Builds a packet from the notation. Outer layers and fields that are left out come from the
     * conversation.
     * @param spec The packet, such as "udp(dstport=7) / payload(size=8)".
     * @return A frame that can be sent any number of times.
     * @throws Error If the packet cannot be built, as when it reads a variable that is not bound,
     *     or if it needs another link type than the port's.
     */
    virtual Frame Make(const PacketSpec& spec) const;

    /**
     * Builds a packet from raw bytes.
     * @param bytes The bytes, which are copied. On Ethernet they start after the link header.
     * @param protocol The EtherType. The default is Frame::BARE.
     * @return A frame from the peer, which can be sent any number of times.
     * @throws Error If bytes is null, if the port has an IP interface and no EtherType is given, or
     *     if the port is not Ethernet and the EtherType is not Frame::BARE.
     */
    Frame Make(Ptr<const Packet> bytes, std::optional<uint16_t> protocol = {}) const;

    /**
     * Builds a packet from a vector of raw bytes.
     * @param bytes The bytes. On Ethernet they start after the link header.
     * @param protocol The EtherType. The default is Frame::BARE.
     * @return A frame from the peer, which can be sent any number of times.
     * @throws Error If the port has an IP interface and no EtherType is given, or if the port is
     *     not Ethernet and the EtherType is not Frame::BARE.
     */
    Frame Make(const std::vector<uint8_t>& bytes, std::optional<uint16_t> protocol = {}) const;

    /**
     * Builds a packet from ns-3 headers, as in `Make(udpHeader, Create<Packet>(8))`. An IP header
     * is added if the first header is UDP, TCP or ICMP. Addresses, lengths and protocol numbers
     * that still have their default values are filled in, and checksums are computed.
     * @tparam Rest The types of the other arguments.
     * @param first The outermost header.
     * @param rest The inner headers in order, and optionally a `Ptr<Packet>` as the payload.
     * @return A frame that can be sent any number of times.
     * @throws Error If the payload is null, not last, or too long for IP; if the port has an IP
     *     interface and the first header is not ARP, IP, UDP, TCP or ICMP; or if the packet needs
     *     another link type than the port's.
     */
    template <class... Rest>
    Frame Make(const Header& first, const Rest&... rest) const
    {
        HeadersAndPayload layers;
        layers.Add(first);
        (layers.Add(rest), ...);
        return MakeFromHeaders(layers);
    }

    /**
     * Copies a frame, and fills in the MAC addresses that are not set. It lets Send accept a Frame.
     * @param frame A frame, such as the result of another Make.
     * @return The copy.
     * @throws Error If its packet is null, or its link type is not the port's.
     */
    Frame Make(const Frame& frame) const;

    /**
     * Runs the events that are due now, then delivers a packet to the model. The model has received
     * the packet when the call returns, and time has not advanced.
     *
     * Inside an event or an observer, Send returns at once, and the packet is delivered later in
     * the same instant.
     * @tparam What The types of the arguments.
     * @param what The arguments of any overload of Make: the notation, bytes, headers or a Frame.
     * @throws Error If Make throws, or the port cannot deliver that packet.
     */
    template <class... What>
    void Send(const What&... what)
    {
        RunDueEvents();
        Inject(Make(what...));
    }

    /**
     * Schedules a packet, and returns at once. The packet is delivered after the model's own events
     * at that time. If the test finishes before then, it fails.
     *
     * A packet in the notation is built when it is due, so it uses the sequence numbers and
     * variables of that time. Any other packet is built now.
     * @tparam What The types of the arguments.
     * @param time The simulation time of the delivery.
     * @param what The arguments of any overload of Make.
     * @throws Error If the time is in the past, or the packet is not valid.
     */
    template <class... What>
    void SendAt(Time time, const What&... what)
    {
        InjectAt(time, MakeLater(what...));
    }

    /**
     * Schedules a packet as SendAt does, at a time counted from now.
     * @tparam What The types of the arguments.
     * @param delay The time from now until the delivery.
     * @param what The arguments of any overload of Make.
     * @throws Error If the delay is negative, or the packet is not valid.
     */
    template <class... What>
    void SendAfter(Time delay, const What&... what)
    {
        InjectAfter(delay, MakeLater(what...));
    }

    /**
     * Takes the oldest waiting packet. If none waits, runs the simulation until one comes.
     * @param timeout The longest time to run, including the events at its end.
     * @return The packet. If none came, the observation converts to false.
     * @throws Error If the timeout is negative.
     */
    [[nodiscard]] Observation Next(Time timeout = Seconds(1));

    /**
     * Runs the events that are due now, then takes every waiting packet.
     * @return The packets, oldest first.
     */
    std::vector<Observation> TakeAll();

    /**
     * Reads the oldest waiting packet, but does not take it or run any event.
     * @return The packet. If none waits, the observation converts to false.
     */
    [[nodiscard]] Observation Peek() const;

    /**
     * Takes the next packet and checks it. If none waits, runs the simulation until one comes or
     * the window ends. A match binds the pattern's variables.
     * @param pattern What the packet must be, such as "tcp(flags=syn, seq=?iss)".
     * @param window When it must come. The default is the next second.
     * @return The packet.
     * @throws Failure If the packet is missing, malformed, different, or outside the window.
     * @throws Error If the window is not valid, the pattern reads a variable that is not bound, or
     *     the pattern starts with a header that a socket has removed.
     */
    Observation Expect(const Pattern& pattern, const Window& window = {});

    /**
     * Runs the simulation, and checks that no matching packet waits or comes on this port.
     * @param duration How long to run, including the events at its end.
     * @param pattern The packets to look for. The default is every packet.
     * @throws Failure If a matching packet waits or comes. Ignored packets do not count.
     * @throws Error If the duration is negative, or the pattern starts with a header that a socket
     * has removed or that the port's link type does not carry.
     */
    void ExpectNothing(Time duration, const Pattern& pattern = {});

    /**
     * Discards matching packets on this port from this instant on, including those of this instant
     * that already wait. They still appear in the transcript, and observers still see them.
     * @param pattern The packets to discard. The default is every packet.
     */
    void Ignore(const Pattern& pattern = {});

    /**
     * Forbids matching packets on this port from this instant on, even if they are ignored. When
     * one comes, the call that is running the simulation throws Failure.
     * @param pattern The packets to forbid. The default is every packet.
     * @throws Failure If a matching packet of this instant already waits, or was ignored.
     * @throws Error If the pattern starts with a header that a socket has removed or that the
     * port's link type does not carry.
     */
    void Never(const Pattern& pattern = {});

    /**
     * Runs one of the port's operations, as the scenario step `<call>` does. The operation runs as
     * an event of the model's node, after the events that are due now.
     * @param operation Its name: one that was given to AddOperation, or a built-in one. SocketPort
     *     and QueueDiscPort list theirs.
     * @param argument Its argument, or empty for none. An operation of a medium or of its device
     *     takes parameters, such as "pan=5, beacon_order=6".
     * @return The operation's result. A negative result does not fail the test.
     * @throws Error If the port has no such operation, if the argument is missing or not wanted, or
     *     if the operation rejects its value.
     */
    CallResult Call(const std::string& operation, const std::string& argument = "");

    /**
     * Takes the oldest event of that name and checks it. If none waits, runs the simulation until
     * one comes or the window ends. An event that no check takes does not fail the test.
     * @param name The event's name, such as "mlme-start-confirm".
     * @param parameters What its parameters must be, written as a layer's fields are, such as
     *     "status=success, handle=?h".
     * @param window When it must come. The default is the next second.
     * @return The event.
     * @throws Failure If the event is missing, different, or outside the window.
     * @throws Error If the port has no such event, or the parameters or the window are not valid.
     */
    PortEvent ExpectEvent(const std::string& name,
                          const std::string& parameters = "",
                          const Window& window = {});

    /**
     * Runs the simulation, and checks that no such event waits or comes.
     * @param name The event's name.
     * @param duration How long to run, including the events at its end.
     * @param parameters The parameters of the events to look for. The default is any.
     * @throws Failure If such an event waits or comes.
     * @throws Error If the port has no such event, or the parameters or the duration are not valid.
     */
    void ExpectNoEvent(const std::string& name, Time duration, const std::string& parameters = "");

    /// @cond INTERNAL
    /** Internal: for the steps of a scenario. */
    const detail::PortFeatures& GetFeatures() const;
    /// @endcond

  protected:
    /**
     * Sets up the base class of a new kind of port.
     * @param context The argument that the harness gave to the derived class's constructor.
     * @param link The link type of the port's frames. For Ethernet, the addresses and the EtherType
     *     are members of the Frame, and its packet starts after them. For any other link type, the
     *     packet starts with that link's header.
     * @throws Error If no layout is registered for the link type; see Layout::OnLink.
     */
    explicit Port(const PortContext& context, LinkType link = LinkType::ETHERNET);

    /**
     * Adds an operation with no argument, for Call and for the step `<call op="name">`. It runs as
     * an event of the model's node, after the events that are due.
     * @param name The operation's name. An earlier operation of that name is replaced.
     * @param run What it does. The step's `returns` and `errno` check its result.
     */
    void AddOperation(const std::string& name, std::function<CallResult()> run);

    /**
     * Adds an operation that needs one argument, for Call and for the step `<call op="name"
     * value="...">`. It runs as an event of the model's node, after the events that are due.
     * @param name The operation's name. An earlier operation of that name is replaced.
     * @param run What it does. It receives the value, which is never empty, and should throw Error
     *     for a bad one. The step's `returns` and `errno` check its result.
     */
    void AddOperation(const std::string& name,
                      std::function<CallResult(const std::string& value)> run);

    /**
     * Makes the port's name the start of paths to an object's attributes and trace sources, as in
     * "lossy/ErrorRate". An `<attribute>` inside a scenario's `<port>` needs this.
     * @param model The object.
     * @throws Error If the object is null, or the port's name already names an object or has a '/'.
     */
    void SetModel(Ptr<Object> model);

    /**
     * Reports a packet that the model sends. Call it during Deliver or at any later time before the
     * test finishes. The packet is copied, and the copy waits for a check.
     * @param frame The packet; `Emit({packet})` is enough. On Ethernet, also set the EtherType if
     *     the packet is to be decoded as IP or ARP. The link type is always the port's.
     * @throws Error If the packet is null.
     */
    void Emit(Frame frame);

    /**
     * Passes a packet from the test to the model. It runs as an event of the model's node.
     * @param frame The frame. Its packet is constant, so give the model a copy.
     */
    virtual void Deliver(const Frame& frame) = 0;

    /**
     * Called once, just before the simulation is destroyed. Override it to dispose of the model, or
     * to disconnect from it. The default does nothing. An exception from it fails a test that has
     * not failed already.
     */
    virtual void Release();

    /// @cond INTERNAL
    // Internal: for the built-in ports.

    /** Adds an operation whose argument is a list of those parameters. */
    void AddOperation(const std::string& name,
                      const std::vector<Field>& parameters,
                      std::function<void(const PortParameters&)> run);

    /** Declares an event, for ExpectEvent. */
    void AddEvent(const std::string& name, const std::vector<Field>& parameters);

    /** Logs and queues an event that has been declared. */
    void RaiseEvent(const std::string& name, const PortParameters& parameters);

    /** Adds a line to the transcript, under the port's name. */
    void AddNote(const std::string& note);

    /** As Emit, and checks that the model does not change this packet object or send it again. */
    void EmitAndTrack(const Frame& frame);

    /** Runs the events that are due now, then runs the action as an event of the model's node. */
    void RunAsEvent(const std::function<void()>& action);

    /** Whether bytes with no EtherType would be lost on the way to the model. */
    virtual bool NeedsProtocol() const;

    /** Throws Error for a pattern that no packet on this port can match. */
    virtual void ValidatePattern(const Pattern& pattern) const;

    /** The cause of a failure if the test ends now, such as a packet that was not taken. */
    virtual std::optional<std::string> JudgeEnd() const;

    detail::PortFeatures m_features;
    HarnessCore& m_core;
    /// @endcond

  private:
    friend class Harness;
    friend class HarnessCore;
    friend class MediumPort;

    /** Collects the arguments of Make(header, ...). */
    struct HeadersAndPayload
    {
        void Add(const Header& header);
        void Add(Ptr<const Packet> bytes);

        std::vector<const Header*> headers;
        Ptr<const Packet> payload;
    };

    /**
     * For SendAt and SendAfter. A packet in the notation is built only when it is due, so that it
     * uses the conversation and the variables of that time. Any other packet is built now.
     */
    template <class... What>
    std::function<Frame()> MakeLater(const What&... what)
    {
        if constexpr (std::is_constructible_v<PacketSpec, const What&...>)
        {
            return [this, spec = PacketSpec(what...)] { return Make(spec); };
        }
        else
        {
            return [frame = Make(what...)] { return frame; };
        }
    }

    /** Returns the frame. Throws Error if its link type is not the port's. */
    Frame RequireOwnLink(Frame frame) const;

    Frame MakeFromHeaders(const HeadersAndPayload& layers) const;

    /** Does nothing inside an event or an observer. */
    void RunDueEvents();

    /** Delivers the frame now. Inside an event or an observer, schedules it for this instant. */
    void Inject(const Frame& frame);

    void InjectAt(Time time, std::function<Frame()> make);
    void InjectAfter(Time delay, std::function<Frame()> make);
    void LogAndDeliver(const Frame& frame);
    void LogInput(const Frame& frame);

    std::string m_name;
    uint32_t m_nodeId; ///< The id of the model's node.
    Conversation m_conversation;
    std::deque<Observation> m_waiting; ///< The packets that the test has yet to take.
    Port* m_joined = nullptr;          ///< The other port of Harness::Join.
    Time m_joinDelay;
    Time m_lastBit; ///< On a medium: when the test's latest frame ends.
};

namespace detail
{

using PortFactory = Port* (*)(const PortContext& context);

template <class P>
Port*
MakePort(const PortContext& context)
{
    return new P(context);
}

/** Returns true, so that it can initialize a static variable. */
bool RegisterPort(const std::string& type, PortFactory factory);

} // namespace detail

} // namespace ns3::nsunit

/// @cond INTERNAL
#define NSUNIT_PORT_JOIN(a, b) a##b
#define NSUNIT_PORT_NAME(count) NSUNIT_PORT_JOIN(g_nsunitPort, count)
/// @endcond

/**
 * Registers a kind of port, for ns3::nsunit::Harness::AddPortOfType and for `<port type="...">` in
 * a scenario. Write it at namespace scope, in a plugin or in the test program, and end it with a
 * semicolon. If two classes are registered as one type, adding a port of that type throws Error.
 * @param Class A class derived from ns3::nsunit::Port, with a public constructor that takes a
 *     `const PortContext&`.
 * @param type The type's name, such as "lossy".
 */
#define NSUNIT_REGISTER_PORT(Class, type)                                                          \
    [[maybe_unused]] static const bool NSUNIT_PORT_NAME(__COUNTER__) =                             \
        ::ns3::nsunit::detail::RegisterPort(type, ::ns3::nsunit::detail::MakePort<Class>)

#endif // NSUNIT_HELPER_CORE_NSUNIT_PORT_H
