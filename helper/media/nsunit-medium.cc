// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-medium.h"

#include "helper/core/harness-core.h"
#include "helper/media/frame-corrupter.h"
#include "helper/ports/device-port.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/base/values.h"
#include "model/packet/decode/flow-state.h"
#include "model/packet/decode/signal-fields.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/** A parameter that is written as that field of phy(...) is. */
Field
MakeLikeSignalField(const std::string& name, std::optional<int64_t> PhySignal::*member)
{
    detail::FieldDefinition field =
        FindBy(wire::ListSignalFields(), &wire::SignalField::member, member)->definition;
    field.name = name;
    return Field(field);
}

} // namespace

MediumPort::MediumPort(const MediumContext& context,
                       LinkType link,
                       std::vector<std::string> signalFields)
    : Port(context.port, link),
      m_upperContext{context.port.core,
                     context.deviceName,
                     context.port.node,
                     {context.port.conversation.GetModel(), context.port.conversation.GetPeer()}},
      m_autoAck(context.config.autoAck)
{
    m_features.type = context.config.link;
    m_features.signalFields = std::move(signalFields);
    m_features.signalFields.emplace_back("duration");
    m_features.prepare = [this](const Frame& frame) { return PrepareFrame(frame); };
    // A MAC answers after an interframe space or a backoff, and never at once.
    m_core.warnings.reactionTime = Time::FromInteger(10, Time::MS);
    const auto explainUnheard = [this](const Frame&) -> std::optional<std::string> {
        if (Simulator::Now() >= m_arrival)
        {
            return std::nullopt;
        }
        return "it is on its way until " + FormatTime(m_arrival) + "; check for longer";
    };
    m_core.warnings.DescribePort(*this, {{}, explainUnheard});
}

Ptr<NetDevice>
MediumPort::GetDevice() const
{
    m_core.RequireOpen();
    return m_device;
}

Port&
MediumPort::GetUpperPort() const
{
    if (!m_upper)
    {
        throw Error("the medium '" + m_features.type + "' has not called SetDevice");
    }
    return *m_upper;
}

void
MediumPort::SetDevice(Ptr<NetDevice> device)
{
    if (!device || device->GetNode() != m_upperContext.node || m_upper)
    {
        throw Error("the medium '" + m_features.type +
                    "' must call SetDevice once, with a device that is on the model's node");
    }
    m_device = device;
    m_ownedUpper = std::make_unique<DevicePort>(m_upperContext, device, /* isOnMedium = */ true);
    m_upper = m_ownedUpper.get();
    m_upper->m_features.type = "device";
    m_upperContext.node = nullptr;
    m_core.paths.AddDefault(m_upperContext.name, device);
}

void
MediumPort::Prepare(const Frame& /* frame */, PhySignal& /* signal */) const
{
}

Frame
MediumPort::PrepareFrame(const Frame& frame) const
{
    // A frame with a duration was taken from a medium, and is sent again as a new one.
    PhySignal signal = frame.signal && !frame.signal->duration ? *frame.signal : PhySignal();
    for (const auto& [field, member] : wire::ListSignalFields())
    {
        if (signal.*member && !Contains(m_features.signalFields, field.name))
        {
            throw Error("a frame on " + m_features.type + " has no phy." + field.name +
                        "; it has " + Join(m_features.signalFields));
        }
    }
    Prepare(frame, signal);
    Frame prepared = frame;
    prepared.signal = std::make_shared<PhySignal>(signal);
    return prepared;
}

void
MediumPort::Deliver(const Frame& frame)
{
    const Time now = Simulator::Now();
    if (now < m_replyEnd)
    {
        throw Error("the peer cannot send at " + FormatTime(now) +
                    ": it is answering the model until " + FormatTime(m_replyEnd) +
                    ". Send the frame later, or turn auto-ack off");
    }
    m_lastBit = std::max(m_lastBit, now + Transmit(frame));
}

void
MediumPort::Report(Frame frame, Time duration, PhySignal signal)
{
    signal.duration = duration.GetNanoSeconds();
    frame.signal = std::make_shared<PhySignal>(signal);
    Emit(std::move(frame));
    if (m_isHalfDuplex && Simulator::Now() < m_lastBit)
    {
        NoteUnheard("the device began to send during the peer's frame; send that at another time");
    }
}

void
MediumPort::SetNewerNames(std::vector<std::string> names)
{
    GetUpperPort().m_features.missingNames = std::move(names);
}

void
MediumPort::NoteUnheard(const std::string& why)
{
    AddNote("lost: " + why);
    m_core.NoteLostPacket(*this, why);
}

void
MediumPort::Reply(Frame frame, Time delay, Time duration)
{
    if (!m_autoAck)
    {
        return;
    }
    if (Simulator::Now() < m_lastBit)
    {
        return AddNote("no auto-ack: the peer was sending when that frame began");
    }
    m_replyEnd = Simulator::Now() + delay + duration;
    PhySignal signal = frame.signal ? *frame.signal : PhySignal();
    signal.isReply = true;
    frame.link = GetConversation().GetLinkType();
    Prepare(frame, signal);
    frame.signal = std::make_shared<PhySignal>(signal);
    Simulator::Schedule(delay, &MediumPort::SendReply, this, frame);
}

void
MediumPort::SendReply(const Frame& frame)
{
    LogInput(frame);
    Transmit(frame);
}

void
MediumPort::AddBusy(std::function<void(Time, std::optional<int64_t>)> jam)
{
    using Start = std::function<void()>;
    std::vector<Field> parameters = {MakeLikeSignalField("for", &PhySignal::duration),
                                     MakeLikeSignalField("after", &PhySignal::duration)};
    if (Contains(m_features.signalFields, "power"))
    {
        parameters.push_back(MakeLikeSignalField("power", &PhySignal::power));
    }
    AddOperation("busy", parameters, [jam = std::move(jam)](const PortParameters& values) {
        const auto get = [&](const char* name) {
            const auto found = values.find(name);
            return found == values.end() ? std::nullopt : std::optional<int64_t>(found->second);
        };
        if (get("for").value_or(0) == 0)
        {
            throw Error("busy needs a duration above zero, as in value=\"2ms\"");
        }
        const Start start = [jam, duration = NanoSeconds(*get("for")), power = get("power")] {
            jam(duration, power);
        };
        if (get("after").value_or(0) == 0)
        {
            return start();
        }
        void (*const call)(const Start&) = [](const Start& function) { function(); };
        Simulator::Schedule(NanoSeconds(*get("after")), call, start);
    });
}

void
MediumPort::Corrupt(Ptr<Object> receiver, const std::string& attribute, Time delay, Time duration)
{
    if (!m_corrupter)
    {
        m_corrupter = FrameCorrupter::Install(*receiver, attribute);
    }
    const Time firstBit = Simulator::Now() + delay;
    StaticCast<FrameCorrupter>(m_corrupter)->AddFrame(firstBit, firstBit + duration);
}

void
MediumPort::AddRequest(const std::string& name,
                       const std::vector<Field>& parameters,
                       std::function<void(const PortParameters&)> run)
{
    GetUpperPort().AddOperation(name, parameters, std::move(run));
}

std::function<void(const PortParameters&)>
MediumPort::AddIndication(const std::string& name, const std::vector<Field>& parameters)
{
    Port& upper = GetUpperPort();
    upper.AddEvent(name, parameters);
    return [&upper, name](const PortParameters& values) { upper.RaiseEvent(name, values); };
}

void
MediumPort::Release()
{
    m_device = nullptr;
    m_corrupter = nullptr;
}

detail::LinkState&
MediumPort::EditLinkState()
{
    return m_conversation.EditFlows().link;
}

} // namespace ns3::nsunit
