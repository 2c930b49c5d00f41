// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-port.h"

#include "helper/core/harness-core.h"
#include "helper/core/ns3-header-writer.h"
#include "model/packet/notation/notation-parser.h"

#include "ns3/nsunit-error.h"
#include "ns3/nsunit-socket-port.h"
#include "ns3/simulator.h"

namespace ns3::nsunit
{

namespace
{

/** A pattern for a header that the socket has taken off would match nothing, and say nothing. */
void
RequireReadable(const Port& port, const Pattern& pattern)
{
    const auto* socket = dynamic_cast<const SocketPort*>(&port);
    if (!socket || pattern.GetText().empty() ||
        socket->GetSocket()->GetSocketType() == Socket::NS3_SOCK_RAW)
    {
        return;
    }
    const std::string layer = ParseNotation(pattern.GetText())[0].name;
    for (const char* header : {"arp", "icmp", "icmpv6", "udp", "tcp"})
    {
        if (layer == header)
        {
            throw Error("what socket '" + port.GetName() + "' reads has no " + layer +
                        " header: match it as payload(...), or name the link's port");
        }
    }
}

} // namespace

Port::Port(HarnessCore& core, std::string name, const Conversation& conversation)
    : m_core(core),
      m_name(std::move(name)),
      m_conversation(conversation)
{
}

Port::~Port() = default;

const std::string&
Port::GetName() const
{
    return m_name;
}

const Conversation&
Port::GetConversation() const
{
    return m_conversation;
}

Frame
Port::Make(const PacketSpec& spec) const
{
    return spec.Build(m_conversation, m_core.variables);
}

Frame
Port::Make(Ptr<const Packet> bytes, std::optional<uint16_t> protocol) const
{
    if (!bytes)
    {
        throw Error("the packet for " + m_name + " is null");
    }
    if (!protocol && NeedsProtocol())
    {
        throw Error("raw bytes for " + m_name + " need an EtherType, such as 0x0800 for IPv4");
    }
    return AddressFrame(bytes->Copy(), protocol.value_or(Frame::BARE), m_conversation);
}

Frame
Port::Make(const std::vector<uint8_t>& bytes, std::optional<uint16_t> protocol) const
{
    return Make(bytes.empty() ? Create<Packet>() : Create<Packet>(bytes.data(), bytes.size()),
                protocol);
}

Frame
Port::Make(const Frame& frame) const
{
    Frame made = Make(frame.packet, frame.protocol);
    made.source = frame.source == Mac48Address() ? made.source : frame.source;
    made.destination = frame.destination == Mac48Address() ? made.destination : frame.destination;
    return made;
}

Observation
Port::Next(Time timeout)
{
    return m_core.TakePacket(this, GetTimeAfter(timeout));
}

std::vector<Observation>
Port::TakeAll()
{
    m_core.stepper.Run(GetTimeAfter(Time()));
    std::vector<Observation> all(m_waiting.begin(), m_waiting.end());
    m_waiting.clear();
    return all;
}

Observation
Port::Peek() const
{
    m_core.RequireOpen();
    return m_core.Peek(this);
}

Observation
Port::Expect(const Pattern& pattern, const Window& window)
{
    const Time start = GetTimeAfter(Time());
    Observation packet = m_core.TakePacket(this, std::max(start, window.GetEnd(start)));
    if (!packet)
    {
        const Observation other = m_core.Peek(nullptr);
        m_core.Check(*packet.Judge(pattern) + ", " + window.Describe(start) +
                     (other ? "\n  a packet waits on another port, " + other.GetPort() : ""));
    }
    if (const auto mismatch = packet.Judge(pattern))
    {
        RequireReadable(*this, pattern);
        m_core.Check(mismatch);
    }
    m_core.Check(packet.JudgeTime(window, start));
    return packet;
}

void
Port::ExpectNothing(Time duration, const Pattern& pattern)
{
    RequireReadable(*this, pattern);
    m_core.ExpectNothing(this, duration, pattern);
}

void
Port::Ignore(const Pattern& pattern)
{
    m_core.Ignore(this, pattern);
}

void
Port::Never(const Pattern& pattern)
{
    RequireReadable(*this, pattern);
    m_core.Never(this, pattern);
}

HarnessCore&
Port::GetCore() const
{
    return m_core;
}

void
Port::Emit(const Frame& frame)
{
    m_conversation.Note(frame, Direction::FROM_MODEL);
    m_core.Receive(*this, frame);
}

void
Port::EmitGiven(const Frame& frame)
{
    Frame own = frame;
    own.packet = frame.packet->Copy();
    m_core.ledger.NoteSent(frame.packet, own.packet, m_name);
    Emit(own);
}

void
Port::Act(const std::function<void()>& action)
{
    m_core.stepper.Reach(GetTimeAfter(Time()));
    m_core.stepper.Act(GetContext(), action);
}

bool
Port::NeedsProtocol() const
{
    return false;
}

std::optional<std::string>
Port::JudgeEnd() const
{
    if (m_waiting.empty())
    {
        return std::nullopt;
    }
    return *m_waiting.front().JudgeNothing() +
           "\n  the test ended, and had neither expected nor ignored it" +
           (m_waiting.size() > 1 ? ", nor " + std::to_string(m_waiting.size() - 1) + " more there"
                                 : "");
}

void
Port::Parts::Add(const Header& header)
{
    if (payload)
    {
        throw Error("the payload comes after all the headers");
    }
    headers.push_back(&header);
}

void
Port::Parts::Add(Ptr<const Packet> bytes)
{
    if (payload || !bytes)
    {
        throw Error("a packet has one payload, which is not null");
    }
    payload = bytes;
}

Frame
Port::Assemble(const Parts& parts) const
{
    Frame frame = WriteHeaders(parts.headers, parts.payload, m_conversation);
    if (frame.protocol == Frame::BARE && NeedsProtocol())
    {
        throw Error(
            "nothing says how " + parts.headers[0]->GetInstanceTypeId().GetName() +
            " reaches the model on " + m_name +
            ": put an IP or transport header before it, or send its bytes with an EtherType");
    }
    return frame;
}

void
Port::PrepareToSend()
{
    if (!m_core.stepper.IsRunning())
    {
        m_core.stepper.Reach(GetTimeAfter(Time()));
    }
}

void
Port::Inject(const Frame& frame)
{
    if (m_core.stepper.IsRunning())
    {
        InjectAt(Simulator::Now(), [frame] { return frame; });
        return;
    }
    m_core.stepper.Act(GetContext(), [&] { HandOver(frame); });
}

void
Port::InjectAt(Time time, std::function<Frame()> make)
{
    m_core.RequireOpen();
    m_core.stepper.ActAt(time, GetContext(), [this, make = std::move(make)] { HandOver(make()); });
}

void
Port::HandOver(const Frame& frame)
{
    m_conversation.Note(frame, Direction::TO_MODEL);
    m_core.transcript.AddPacket(TranscriptEntry::TO_MODEL, m_name, frame);
    Deliver(frame);
}

Time
Port::GetTimeAfter(Time delay) const
{
    m_core.RequireOpen();
    return Stepper::GetTimeAfter(delay);
}

} // namespace ns3::nsunit
