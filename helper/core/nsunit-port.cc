// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-port.h"

#include "helper/core/harness-core.h"
#include "helper/core/ns3-header-writer.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/packet/layout/layout-registry.h"
#include "model/packet/parameters/parameter-list.h"

#include "ns3/nsunit-error.h"
#include "ns3/simulator.h"

#include <algorithm>

namespace ns3::nsunit
{

const std::vector<std::string>&
CallResult::GetErrorNames()
{
    static const std::vector<std::string> names = {"ERROR_NOTERROR",
                                                   "ERROR_ISCONN",
                                                   "ERROR_NOTCONN",
                                                   "ERROR_MSGSIZE",
                                                   "ERROR_AGAIN",
                                                   "ERROR_SHUTDOWN",
                                                   "ERROR_OPNOTSUPP",
                                                   "ERROR_AFNOSUPPORT",
                                                   "ERROR_INVAL",
                                                   "ERROR_BADF",
                                                   "ERROR_NOROUTETOHOST",
                                                   "ERROR_NODEV",
                                                   "ERROR_ADDRNOTAVAIL",
                                                   "ERROR_ADDRINUSE"};
    return names;
}

std::string
CallResult::GetErrorName() const
{
    const auto index = static_cast<size_t>(error);
    return index < GetErrorNames().size() ? GetErrorNames()[index]
                                          : "error " + std::to_string(index);
}

Port::Port(const PortContext& context, LinkType link)
    : m_core(context.core),
      m_name(context.name),
      m_nodeId(context.node->GetId()),
      m_conversation(context.conversation.GetPeer(), context.conversation.GetModel(), link)
{
    wire::LayoutRegistry::Get().RequireLink(link);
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
    return RequireOwnLink(spec.Build(m_conversation, m_core.variables));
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
    return RequireOwnLink(
        AddressFrame(bytes->Copy(), protocol.value_or(Frame::BARE), m_conversation));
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
    const bool hasEtherType = RequireOwnLink(frame).link == LinkType::ETHERNET;
    Frame made = Make(frame.packet, hasEtherType ? frame.protocol : Frame::BARE);
    made.source = frame.source == Mac48Address() ? made.source : frame.source;
    made.destination = frame.destination == Mac48Address() ? made.destination : frame.destination;
    made.signal = frame.signal;
    return made;
}

Observation
Port::Next(Time timeout)
{
    return m_core.TakePacket(this, m_core.GetTimeAfter(timeout));
}

std::vector<Observation>
Port::TakeAll()
{
    m_core.stepper.Run(m_core.GetTimeAfter(Time()));
    std::vector<Observation> all(m_waiting.begin(), m_waiting.end());
    m_waiting.clear();
    all.empty() ? m_core.warnings.NoteSilence() : m_core.warnings.NotePacketTaken(*this);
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
    const Time start = m_core.GetTimeAfter(Time());
    Observation packet = m_core.TakePacket(this, std::max(start, window.GetEnd(start)));
    if (!packet)
    {
        const Observation other = m_core.Peek(nullptr);
        m_core.Fail(*packet.Judge(pattern) + ", " + window.Describe(start) +
                        (other ? "\n  a packet waits on another port, " + other.GetPort() : ""),
                    ToOutcome(packet));
    }
    if (const auto mismatch = packet.Judge(pattern))
    {
        ValidatePattern(pattern);
        m_core.Fail(*mismatch, ToOutcome(packet));
    }
    if (const auto mismatch = packet.JudgeTime(window, start))
    {
        m_core.Fail(*mismatch, ToOutcome(packet));
    }
    return packet;
}

void
Port::ExpectNothing(Time duration, const Pattern& pattern)
{
    ValidatePattern(pattern);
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
    ValidatePattern(pattern);
    m_core.Never(this, pattern);
}

CallResult
Port::Call(const std::string& operation, const std::string& argument)
{
    const auto found = m_features.operations.find(operation);
    if (found == m_features.operations.end())
    {
        throw Error("port '" + m_name + "' has no operation " + Excerpt(operation) +
                    DidYouMean(operation, ListKeys(m_features.operations)));
    }
    const detail::PortOperation& known = found->second;
    if (argument.empty() != known.attribute.empty() && !known.isOptional)
    {
        throw Error("'" + operation + (argument.empty() ? "' needs an" : "' takes no") +
                    " argument");
    }
    return known.run(argument);
}

const detail::PortFeatures&
Port::GetFeatures() const
{
    return m_features;
}

void
Port::AddOperation(const std::string& name, std::function<CallResult()> run)
{
    AddOperation(name, [run](const std::string&) { return run(); });
    m_features.operations[name].attribute.clear();
}

void
Port::AddOperation(const std::string& name, std::function<CallResult(const std::string& value)> run)
{
    const auto runAsEvent = [this, name, run](const std::string& value) {
        CallResult result;
        RunAsEvent([&] {
            AddNote(Join({name, value}, " "));
            result = run(value);
        });
        return result;
    };
    m_features.operations[name] = {runAsEvent, "value"};
}

void
Port::AddOperation(const std::string& name,
                   const std::vector<Field>& parameters,
                   std::function<void(const PortParameters&)> run)
{
    const auto list = std::make_shared<wire::ParameterList>(name, parameters);
    AddOperation(name, [this, list, run = std::move(run)](const std::string& text) {
        run(list->Evaluate(list->Parse(text, wire::Purpose::BUILD), m_core.variables));
        return CallResult();
    });
    m_features.operations[name].isOptional = true;
    m_features.operations[name].check = [list](const std::string& text) {
        return list->Parse(text, wire::Purpose::BUILD).variables.used;
    };
}

void
Port::SetModel(Ptr<Object> model)
{
    m_core.paths.Add(m_name, model);
}

void
Port::AddNote(const std::string& note)
{
    m_core.transcript.AddNote(m_name, note);
}

void
Port::Emit(Frame frame)
{
    if (!frame.packet)
    {
        throw Error("port '" + m_name + "' emitted a null packet");
    }
    frame.packet = frame.packet->Copy();
    frame.link = m_conversation.GetLinkType();
    m_core.Receive(*this, frame);
}

void
Port::Release()
{
}

void
Port::ValidatePattern(const Pattern& /* pattern */) const
{
}

void
Port::EmitAndTrack(const Frame& frame)
{
    Frame own = frame;
    own.packet = frame.packet->Copy();
    m_core.ledger.NoteSent(frame.packet, own.packet, m_name);
    m_core.Receive(*this, own);
}

void
Port::RunAsEvent(const std::function<void()>& action)
{
    m_core.stepper.RunToActionPoint(m_core.GetTimeAfter(Time()));
    m_core.stepper.RunAction(m_nodeId, action);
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
Port::HeadersAndPayload::Add(const Header& header)
{
    if (payload)
    {
        throw Error("the payload comes after all the headers");
    }
    headers.push_back(&header);
}

void
Port::HeadersAndPayload::Add(Ptr<const Packet> bytes)
{
    if (payload || !bytes)
    {
        throw Error("a packet has one payload, which is not null");
    }
    payload = bytes;
}

Frame
Port::MakeFromHeaders(const HeadersAndPayload& layers) const
{
    Frame frame = WriteHeaders(layers.headers, layers.payload, m_conversation);
    if (frame.protocol == Frame::BARE && NeedsProtocol())
    {
        throw Error(
            "nothing says how " + layers.headers[0]->GetInstanceTypeId().GetName() +
            " reaches the model on " + m_name +
            ": put an IP or transport header before it, or send its bytes with an EtherType");
    }
    return RequireOwnLink(frame);
}

Frame
Port::RequireOwnLink(Frame frame) const
{
    if (const LinkType own = m_conversation.GetLinkType(); frame.link != own)
    {
        const auto& layouts = wire::LayoutRegistry::Get();
        throw Error("port '" + m_name + "' carries " + layouts.RequireLink(own).GetName() +
                    " frames, and this packet needs " + layouts.RequireLink(frame.link).GetName() +
                    " as its first layer");
    }
    // A frame that was taken from a medium has a duration, and can be sent on any port.
    if (frame.signal && !m_features.prepare && !frame.signal->duration)
    {
        throw Error("phy(...) is for a frame on a medium, and port '" + m_name + "' is not on one");
    }
    return frame;
}

void
Port::RunDueEvents()
{
    if (!m_core.stepper.IsRunning())
    {
        m_core.stepper.RunToActionPoint(m_core.GetTimeAfter(Time()));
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
    m_core.stepper.RunAction(m_nodeId, [&] { LogAndDeliver(frame); });
    if (m_features.prepare && m_lastBit > Simulator::Now())
    {
        m_core.stepper.RunToActionPoint(m_lastBit);
        m_core.warnings.NoteInput(); // Only now does the model have the frame.
    }
}

void
Port::InjectAt(Time time, std::function<Frame()> make)
{
    m_core.RequireOpen();
    m_core.stepper.ScheduleAction(time, m_nodeId, [this, make = std::move(make)] {
        LogAndDeliver(make());
    });
}

void
Port::InjectAfter(Time delay, std::function<Frame()> make)
{
    InjectAt(m_core.GetTimeAfter(delay), std::move(make));
}

void
Port::LogAndDeliver(const Frame& frame)
{
    const auto deliver = [this](const Frame& ready) {
        LogInput(ready);
        m_core.warnings.NotePacketToModel(*this, ready);
        Deliver(ready);
    };
    m_features.prepare ? deliver(m_features.prepare(frame)) : deliver(frame);
}

void
Port::LogInput(const Frame& frame)
{
    m_conversation.Note(frame, Direction::TO_MODEL);
    m_core.transcript.Add(TranscriptEntry::TO_MODEL, m_name, frame);
}

} // namespace ns3::nsunit
