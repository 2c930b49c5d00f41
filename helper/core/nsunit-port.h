// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_NSUNIT_PORT_H
#define NSUNIT_HELPER_CORE_NSUNIT_PORT_H

#include "ns3/node.h"
#include "ns3/nsunit-conversation.h"
#include "ns3/nsunit-observation.h"
#include "ns3/nsunit-packet-spec.h"
#include "ns3/socket.h"

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** What a call on a port gave. */
struct CallResult
{
    int returns = 0;
    Socket::SocketErrno error = Socket::ERROR_NOTERROR; ///< Set only when returns is negative.

    /** The error as ns-3 spells it, such as "ERROR_SHUTDOWN". */
    std::string GetErrorName() const;

    /** Every such name. */
    static const std::vector<std::string>& GetErrorNames();
};

/** What the harness gives to the constructor of a port, to pass on to Port's. */
struct PortContext
{
    HarnessCore& core;         ///< Internal.
    std::string name;          ///< The port's name.
    Ptr<Node> node;            ///< The node that the model is on.
    Conversation conversation; ///< The addresses that packets have by default.
};

namespace detail
{

/** An operation of a port, which the step "call" and Port::Call run. */
struct PortOperation
{
    std::function<CallResult(const std::string& argument)> run;
    std::string attribute = {}; ///< The step's XML attribute for the argument. Empty for none.
    bool isOptional = false;    ///< Whether the argument may be left out.
};

/** What steps can do with a port besides Send and Expect. An empty function is not supported. */
struct PortFeatures
{
    std::map<std::string, PortOperation> operations;
    std::function<void(bool up)> setCarrier;
    std::function<void(bool up)> setInterface;
    std::function<CallResult(const PacketSpec& data, const std::string& to)> write;
    bool isOnLink = true; ///< False for an application's data, which is left out of pcap files.
};

} // namespace detail

/**
 * A place where the test meets the model: it injects packets there, and takes those that the model
 * sends, oldest first. The harness owns its ports.
 */
class Port
{
  public:
    virtual ~Port();
    Port(const Port&) = delete;
    Port& operator=(const Port&) = delete;

    const std::string& GetName() const;

    /** The addresses of the model and the peer, and what they have said so far. */
    const Conversation& GetConversation() const;

    /** A packet from the notation. It can be sent any number of times. */
    virtual Frame Make(const PacketSpec& spec) const;

    /** A packet from raw bytes. A node with the internet stack needs the EtherType. */
    Frame Make(Ptr<const Packet> bytes, std::optional<uint16_t> protocol = {}) const;
    Frame Make(const std::vector<uint8_t>& bytes, std::optional<uint16_t> protocol = {}) const;

    /**
     * A packet from ns-3 headers, outermost first, and optionally a Ptr<Packet> as the payload. A
     * missing IP header, unset addresses, lengths, protocol numbers and checksums are filled in.
     */
    template <class... Rest>
    Frame Make(const Header& first, const Rest&... rest) const
    {
        HeadersAndPayload layers;
        layers.Add(first);
        (layers.Add(rest), ...);
        return MakeFromHeaders(layers);
    }

    /** The frame itself, so that Send takes all that Make gives. */
    Frame Make(const Frame& frame) const;

    /**
     * Settles this instant, then hands the model a packet. Takes what Make takes. When it returns,
     * the model has received the packet; time has not moved.
     */
    template <class... What>
    void Send(const What&... what)
    {
        RunDueEvents();
        Inject(Make(what...));
    }

    /** Like Send, once the run reaches that time. Time does not move now. */
    template <class... What>
    void SendAt(Time time, const What&... what)
    {
        InjectAt(time, MakeLater(what...));
    }

    template <class... What>
    void SendAfter(Time delay, const What&... what)
    {
        InjectAfter(delay, MakeLater(what...));
    }

    /** Takes the oldest waiting packet, running for up to timeout until there is one. */
    [[nodiscard]] Observation Next(Time timeout = Seconds(1));

    /** Takes every waiting packet, once this instant has settled. */
    std::vector<Observation> TakeAll();

    /** The oldest waiting packet, which stays waiting. Nothing runs. */
    [[nodiscard]] Observation Peek() const;

    /** Takes the next packet. Throws Failure unless it matches and comes in the window. */
    Observation Expect(const Pattern& pattern, const Window& window = {});

    /** As on the Harness, for this port alone. */
    void ExpectNothing(Time duration, const Pattern& pattern = {});
    void Ignore(const Pattern& pattern = {});
    void Never(const Pattern& pattern = {});

    /** Runs one of the port's operations. */
    CallResult Call(const std::string& operation, const std::string& argument = "");

    /// @cond INTERNAL
    /** Internal: for the steps of a scenario. */
    const detail::PortFeatures& GetFeatures() const;
    /// @endcond

  protected:
    explicit Port(const PortContext& context, LinkType link = LinkType::ETHERNET);

    void AddOperation(const std::string& name, std::function<CallResult()> run);

    void AddOperation(const std::string& name,
                      std::function<CallResult(const std::string& value)> run);

    void SetModel(Ptr<Object> model);

    void Emit(Frame frame);

    virtual void Deliver(const Frame& frame) = 0;

    virtual void Release();

    /// @cond INTERNAL
    // Internal: for the built-in ports.

    /** Adds a line to the transcript, under the port's name. */
    void AddNote(const std::string& note);

    /** As Emit, for a packet object that the model gave away. The ownership ledger follows it. */
    void EmitAndTrack(const Frame& frame);

    /** Runs the events that are due now, then runs the action as an event of the model's node. */
    void RunAsEvent(const std::function<void()>& action);

    /** Whether bytes with no EtherType would be lost on the way to the model. */
    virtual bool NeedsProtocol() const;

    /** Throws Error for a pattern that no packet on this port can match. */
    virtual void ValidatePattern(const Pattern& pattern) const;

    /** Why the test cannot end here, if it cannot. */
    virtual std::optional<std::string> JudgeEnd() const;

    detail::PortFeatures m_features;
    HarnessCore& m_core;
    /// @endcond

  private:
    friend class Harness;
    friend class HarnessCore;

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

    std::string m_name;
    uint32_t m_nodeId; ///< The id of the model's node.
    Conversation m_conversation;
    std::deque<Observation> m_waiting; ///< The packets that the test has yet to take.
    Port* m_joined = nullptr;          ///< The other port of Harness::Join.
    Time m_joinDelay;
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

#define NSUNIT_REGISTER_PORT(Class, type)                                                          \
    [[maybe_unused]] static const bool NSUNIT_PORT_NAME(__COUNTER__) =                             \
        ::ns3::nsunit::detail::RegisterPort(type, ::ns3::nsunit::detail::MakePort<Class>)

#endif // NSUNIT_HELPER_CORE_NSUNIT_PORT_H
