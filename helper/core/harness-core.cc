// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/harness-core.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/values.h"
#include "model/packet/layout/layer-nesting.h"
#include "model/packet/layout/layout-registry.h"
#include "model/packet/resolve/resolved-terms.h"

#include "ns3/application.h"
#include "ns3/node-list.h"
#include "ns3/node.h"
#include "ns3/nsunit-dissection.h"
#include "ns3/nsunit-error.h"
#include "ns3/simulator.h"

#include <utility>

namespace ns3::nsunit
{

namespace
{

std::string
DescribeForbidden(const Observation& packet, const Pattern& pattern)
{
    return "forbidden packet on " + packet.GetPort() + " at " + FormatTime(packet.GetTime()) +
           ": " + Dissection(packet.GetFrame()).Summarize() +
           "\n  never: " + (pattern.GetText().empty() ? "any packet" : pattern.GetText());
}

/** ns-3's RIP and RIPng crash when they are disposed of without having been initialized. */
void
InitializeRipNodes()
{
    for (const char* name : {"ns3::Rip", "ns3::RipNg"})
    {
        const TypeId type = TypeId::LookupByName(name);
        for (auto node = NodeList::Begin(); node != NodeList::End(); ++node)
        {
            if ((*node)->GetObject<Object>(type))
            {
                (*node)->Initialize();
            }
        }
    }
}

/** Every node, with its devices and applications. */
std::vector<Ptr<Object>>
ListNodesAndParts()
{
    std::vector<Ptr<Object>> objects;
    for (auto each = NodeList::Begin(); each != NodeList::End(); ++each)
    {
        const Ptr<Node> node = *each;
        objects.emplace_back(node);
        for (uint32_t i = 0; i < node->GetNDevices(); ++i)
        {
            objects.emplace_back(node->GetDevice(i));
        }
        for (uint32_t i = 0; i < node->GetNApplications(); ++i)
        {
            objects.emplace_back(node->GetApplication(i));
        }
    }
    return objects;
}

} // namespace

Time
GetLastBitTime(const Frame& frame, Time firstBit)
{
    const bool ends = frame.signal && !frame.signal->hasMore;
    return ends ? firstBit + NanoSeconds(frame.signal->duration.value_or(0)) : firstBit;
}

HarnessCore::HarnessCore()
    : stepper(*this),
      ledger([this](const std::string& fault) { DeferFailure(fault, {Outcome::OWNERSHIP_FAULT}); }),
      statistics(paths),
      warnings(stepper)
{
}

void
HarnessCore::RequireFreeName(const std::string& name) const
{
    RequireOpen();
    if (FindBy(m_ports, &Port::GetName, name))
    {
        throw Error("there is already a port named '" + name + "'");
    }
}

Port&
HarnessCore::GetPort(const std::string& name) const
{
    if (m_ports.empty())
    {
        throw Error("there are no ports");
    }
    if (const auto* port = name.empty() ? &m_ports[0] : FindBy(m_ports, &Port::GetName, name))
    {
        return **port;
    }
    throw Error("there is no port '" + name + "'" +
                DidYouMean(name, Transform(m_ports, &Port::GetName)));
}

Port*
HarnessCore::FindPort(const std::function<bool(const Port&)>& condition) const
{
    const auto* found = FindIf(m_ports, [&](const auto& port) { return condition(*port); });
    return found ? found->get() : nullptr;
}

void
HarnessCore::RebindName(const std::string& name, Ptr<Object> object)
{
    paths.Rebind(name, object);
    statistics.Reconnect(name);
}

void
HarnessCore::Receive(Port& port, const Frame& frame, const Address& sender)
{
    if (!port.m_features.returnsInput)
    {
        port.m_conversation.Note(frame, Direction::FROM_MODEL);
    }
    if (!m_open)
    {
        return;
    }
    Observation packet = MakeObservation(&port, frame);
    packet.m_order = m_packetCount++;
    packet.m_sender = sender;
    warnings.NotePacketFromModel();
    for (size_t i = 0; i < m_forbidden.size(); ++i)
    {
        JudgeNever(i, port, packet);
    }
    const bool ignored =
        AnyOf(m_ignored, [&](const Filter& filter) { return Selects(filter, port, frame); });
    transcript.Add(ignored ? TranscriptEntry::IGNORED : TranscriptEntry::FROM_MODEL,
                   port.GetName(),
                   frame);
    for (const auto& observer : packetObservers)
    {
        observer(packet);
    }
    if (ignored)
    {
        KeepIgnored(port, packet);
    }
    else
    {
        port.m_waiting.push_back(std::move(packet));
    }
    if (port.m_joined)
    {
        Simulator::ScheduleWithContext(port.m_joined->m_nodeId,
                                       port.m_joinDelay,
                                       &Port::LogAndDeliver,
                                       port.m_joined,
                                       port.m_joined->Make(frame));
    }
}

void
HarnessCore::TryAfterEachEvent(std::function<bool()> attempt)
{
    m_attempts.emplace_back(Simulator::Now(), std::move(attempt));
}

void
HarnessCore::OnRunBegin()
{
    hasRun = true;
    OnEventEnd(); // The test may have called the model directly.
    if (printed)
    {
        printed->Begin();
    }
}

void
HarnessCore::OnRunEnd()
{
    if (printed)
    {
        printed->End();
    }
}

void
HarnessCore::OnAction()
{
    warnings.NoteInput();
}

void
HarnessCore::OnStop()
{
    transcript.AddNote("", "the model called Simulator::Stop");
    warnings.NoteStop();
}

void
HarnessCore::OnOverrun(const std::string& cause)
{
    Fail(cause, {Outcome::ENDLESS_EVENTS});
}

void
HarnessCore::OnEventEnd()
{
    if (printed)
    {
        printed->Collect();
    }
    EraseIf(m_attempts, [](const auto& attempt) {
        return attempt.first != Simulator::Now() || attempt.second();
    });
    statistics.Update();
    ledger.Audit();
    ThrowDeferredFailure();
}

Observation
HarnessCore::Peek(const Port* port)
{
    const Port* oldest = FindOldest(port);
    return oldest ? oldest->m_waiting.front() : MakeObservation(port, {});
}

Observation
HarnessCore::TakePacket(Port* port, Time deadline)
{
    Port* oldest = nullptr;
    if (!stepper.Run(deadline, [&] { return (oldest = FindOldest(port)) != nullptr; }))
    {
        warnings.NoteSilence();
        return MakeObservation(port, {});
    }
    warnings.NotePacketTaken(*oldest);
    Observation packet = std::move(oldest->m_waiting.front());
    oldest->m_waiting.pop_front();
    if (packet.m_frame.signal)
    {
        if (const Time end = GetLastBitTime(packet.m_frame, packet.m_time); end > Simulator::Now())
        {
            stepper.RunToActionPoint(end);
        }
    }
    return packet;
}

void
HarnessCore::ExpectNothing(const Port* port, Time duration, const Pattern& pattern)
{
    const Time end = Stepper::GetTimeAfter(duration);
    const Filter filter{port, pattern};
    RequireCanMatch(filter);
    const Observation* packet = nullptr;
    uint64_t seen = 0;
    stepper.Run(end, [&] {
        packet = FindWaiting(filter, std::exchange(seen, m_packetCount));
        return packet != nullptr;
    });
    if (packet)
    {
        Fail(*packet->JudgeNothing() + "\n  expected: nothing " +
                 (pattern.GetText().empty() ? "" : "like " + pattern.GetText() + " ") + "until " +
                 FormatTime(end),
             ToOutcome(*packet));
    }
    warnings.NoteSilenceChecked(filter, m_ignored);
}

void
HarnessCore::Ignore(const Port* port, const Pattern& pattern)
{
    RequireOpen();
    m_ignored.push_back({port, pattern});
    const Time now = Simulator::Now();
    for (const auto& each : m_ports)
    {
        EraseIf(each->m_waiting, [&](const Observation& packet) {
            const bool ignored =
                packet.m_time == now && Selects(m_ignored.back(), *each, packet.m_frame);
            if (ignored)
            {
                KeepIgnored(*each, packet);
            }
            return ignored;
        });
    }
}

void
HarnessCore::Never(const Port* port, const Pattern& pattern)
{
    RequireOpen();
    RequireCanMatch({port, pattern});
    m_forbidden.push_back({port, pattern});
    warnings.NoteNever(m_forbidden.back());
    const auto judgeIfOfThisInstant = [this](const Port& on, const Observation& packet) {
        if (packet.m_time == Simulator::Now())
        {
            JudgeNever(m_forbidden.size() - 1, on, packet);
        }
    };
    for (const auto& each : m_ports)
    {
        for (const Observation& packet : each->m_waiting)
        {
            judgeIfOfThisInstant(*each, packet);
        }
    }
    for (const auto& [on, packet] : m_justIgnored)
    {
        judgeIfOfThisInstant(*on, packet);
    }
    if (!stepper.IsRunning())
    {
        ThrowDeferredFailure();
    }
}

void
HarnessCore::JudgeNever(size_t index, const Port& port, const Observation& packet)
{
    if (const Filter& filter = m_forbidden[index]; Selects(filter, port, packet.m_frame))
    {
        m_brokenNevers.insert(index);
        DeferFailure(DescribeForbidden(packet, filter.pattern), ToOutcome(packet));
    }
}

void
HarnessCore::KeepIgnored(const Port& port, const Observation& packet)
{
    if (!m_justIgnored.empty() && m_justIgnored[0].second.m_time != packet.m_time)
    {
        m_justIgnored.clear();
    }
    m_justIgnored.emplace_back(&port, packet);
}

void
HarnessCore::NoteNothingChecked(const std::string& port)
{
    if (m_open)
    {
        warnings.NoteSilenceChecked({port.empty() ? nullptr : &GetPort(port), {}}, m_ignored);
    }
}

void
HarnessCore::NoteLostPacket(const Port& port, const std::string& why)
{
    // On a joined port the packets come from another model, and a test may lose them on purpose.
    if (!port.m_joined)
    {
        warnings.NoteLostInput(port, "the packet sent on " + port.GetName(), why);
    }
}

const std::set<size_t>&
HarnessCore::GetBrokenNevers() const
{
    return m_brokenNevers;
}

void
HarnessCore::RequireCanMatch(const PortPattern& filter) const
{
    const auto& layers = filter.pattern.GetResolved().layers;
    const auto carriesIt = [&](const auto& port) {
        const auto& link =
            wire::LayoutRegistry::Get().RequireLink(port->GetConversation().GetLinkType());
        return filter.AppliesTo(*port) &&
               (&link == layers[0].layout || FindLayersBetween(link, *layers[0].layout, nullptr));
    };
    if (!layers.empty() && !m_ports.empty() && !AnyOf(m_ports, carriesIt))
    {
        throw Error("this check cannot fail: the link type of " +
                    (filter.port ? "port '" + filter.port->GetName() + "' does not carry "
                                 : "no port carries ") +
                    layers[0].layout->GetName() + "; see Layout::Carries");
    }
    const wire::TagTerm* signal = filter.pattern.GetResolved().FindSignal();
    for (size_t i = 0; signal && i < signal->fields.size(); ++i)
    {
        const std::string& name = signal->fields[i].field->name;
        if (name == "corrupt" || !AnyOf(m_ports, [&](const auto& port) {
                return filter.AppliesTo(*port) && Contains(port->m_features.signalFields, name);
            }))
        {
            throw Error("this check cannot fail: the model's frames have no phy." + name + " on " +
                        (filter.port ? "port '" + filter.port->GetName() + "'" : "any port"));
        }
    }
}

void
HarnessCore::Fail(const std::string& cause, const Outcome& outcome) const
{
    throw OutcomeFailure(cause, transcript.ToString(), outcome);
}

void
HarnessCore::FailIf(const std::optional<std::string>& cause) const
{
    if (cause)
    {
        Fail(*cause);
    }
}

void
HarnessCore::JudgeEnd()
{
    ledger.AuditAll();
    ThrowDeferredFailure();
    for (const auto& port : m_ports)
    {
        FailIf(port->JudgeEnd());
    }
    if (const Time* due = stepper.GetNextActionTime())
    {
        FailIf("the test ended at " + FormatTime(Simulator::Now()) +
               ", before the packet that was due at " + FormatTime(*due) +
               " was injected; run that far");
    }
}

void
HarnessCore::Close(bool judge)
{
    if (!std::exchange(m_open, false))
    {
        return;
    }
    InitializeRipNodes();
    m_attempts.clear();
    statistics.Release();
    for (const auto& port : m_ports)
    {
        try
        {
            port->Release();
        }
        catch (const std::exception& exception) // The rest must still be torn down.
        {
            DeferFailure("port '" + port->GetName() +
                         "' threw an exception in Release: " + exception.what());
        }
    }
    stepper.Release();
    std::vector<Ptr<Object>> models = paths.Clear();
    Append(models, ListNodesAndParts());
    m_globalState.Restore(std::move(models));
    if (judge)
    {
        ledger.CheckReleased();
        ThrowDeferredFailure();
    }
}

void
HarnessCore::RequireOpen() const
{
    if (!m_open)
    {
        throw Error("the harness has finished");
    }
}

Time
HarnessCore::GetTimeAfter(Time delay) const
{
    RequireOpen();
    return Stepper::GetTimeAfter(delay);
}

Port*
HarnessCore::FindOldest(const Port* port) const
{
    Port* oldest = nullptr;
    for (const auto& each : m_ports)
    {
        if ((!port || port == each.get()) && !each->m_waiting.empty() &&
            (!oldest || each->m_waiting.front().m_order < oldest->m_waiting.front().m_order))
        {
            oldest = each.get();
        }
    }
    return oldest;
}

bool
HarnessCore::Selects(const Filter& filter, const Port& port, const Frame& frame) const
{
    return filter.AppliesTo(port) && filter.pattern.Selects(frame, variables);
}

const Observation*
HarnessCore::FindWaiting(const Filter& filter, uint64_t fromOrder) const
{
    const Observation* oldest = nullptr;
    for (const auto& port : m_ports)
    {
        for (auto packet = port->m_waiting.rbegin();
             packet != port->m_waiting.rend() && packet->m_order >= fromOrder;
             ++packet)
        {
            if ((!oldest || packet->m_order < oldest->m_order) &&
                Selects(filter, *port, packet->m_frame))
            {
                oldest = &*packet;
            }
        }
    }
    return oldest;
}

Observation
HarnessCore::MakeObservation(const Port* port, const Frame& frame)
{
    Observation observation;
    observation.m_core = weak_from_this();
    observation.m_time = Simulator::Now();
    observation.m_frame = frame;
    if (port)
    {
        observation.m_port = port->GetName();
    }
    return observation;
}

void
HarnessCore::DeferFailure(const std::string& cause, const Outcome& outcome)
{
    if (!m_deferredFailure)
    {
        m_deferredFailure.emplace(cause, outcome);
    }
}

void
HarnessCore::ThrowDeferredFailure()
{
    if (m_deferredFailure)
    {
        const auto [cause, outcome] = *std::exchange(m_deferredFailure, std::nullopt);
        Fail(cause, outcome);
    }
}

} // namespace ns3::nsunit
