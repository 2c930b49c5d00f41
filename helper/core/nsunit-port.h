// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_NSUNIT_PORT_H
#define NSUNIT_HELPER_CORE_NSUNIT_PORT_H

#include "ns3/nsunit-conversation.h"
#include "ns3/nsunit-observation.h"
#include "ns3/nsunit-packet-spec.h"

#include <deque>
#include <functional>
#include <vector>

namespace ns3::nsunit
{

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
        Parts parts;
        parts.Add(first);
        (parts.Add(rest), ...);
        return Assemble(parts);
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
        PrepareToSend();
        Inject(Make(what...));
    }

    /** Like Send, once the run reaches that time. Time does not move now. */
    template <class... What>
    void SendAt(Time time, const What&... what)
    {
        if constexpr (std::is_constructible_v<PacketSpec, const What&...>)
        {
            // Built when due, from the conversation and the variables as they are then.
            InjectAt(time, [this, spec = PacketSpec(what...)] { return Make(spec); });
        }
        else
        {
            InjectAt(time, [frame = Make(what...)] { return frame; });
        }
    }

    template <class... What>
    void SendAfter(Time delay, const What&... what)
    {
        SendAt(GetTimeAfter(delay), what...);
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

  protected:
    Port(HarnessCore& core, std::string name, const Conversation& conversation);

    HarnessCore& GetCore() const;

    /** Takes note of a packet from the model. The frame's packet is the port's own copy. */
    void Emit(const Frame& frame);

    /** Likewise for the very object that the model gave away, which the ownership hook follows. */
    void EmitGiven(const Frame& frame);

    /** Settles this instant, then does something to the model as an event of its node. */
    void Act(const std::function<void()>& action);

    /** Hands a packet to the model, in its node's context. */
    virtual void Deliver(const Frame& frame) = 0;
    virtual uint32_t GetContext() const = 0;

    /** Whether bytes with no EtherType would be lost on the way to the model. */
    virtual bool NeedsProtocol() const;

    /** Why the test cannot end here, if it cannot. */
    virtual std::optional<std::string> JudgeEnd() const;

    /** Lets go of the model. */
    virtual void Release() = 0;

  private:
    friend class HarnessCore;

    struct Parts
    {
        void Add(const Header& header);
        void Add(Ptr<const Packet> bytes);

        std::vector<const Header*> headers;
        Ptr<const Packet> payload;
    };

    Frame Assemble(const Parts& parts) const;
    void PrepareToSend();
    void Inject(const Frame& frame);
    void InjectAt(Time time, std::function<Frame()> make);
    void HandOver(const Frame& frame);
    Time GetTimeAfter(Time delay) const;

    HarnessCore& m_core;
    std::string m_name;
    Conversation m_conversation;
    std::deque<Observation> m_waiting;
    Port* m_joined = nullptr;
    Time m_joinDelay;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_NSUNIT_PORT_H
