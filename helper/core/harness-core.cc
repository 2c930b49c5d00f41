// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/harness-core.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/values.h"
#include "model/packet/layout/layer-nesting.h"
#include "model/packet/layout/layout-registry.h"
#include "model/packet/resolve/resolved-terms.h"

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

} // namespace

HarnessCore::HarnessCore()
    : stepper({[this] { AfterEvent(); }, [this](const std::string& cause) { FailIf(cause); }}),
      ledger([this](const std::string& fault) { DeferFailure(fault); }),
      statistics(paths)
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

void
HarnessCore::RebindName(const std::string& name, Ptr<Object> object)
{
    paths.Rebind(name, object);
    statistics.Reconnect(name);
}

void
HarnessCore::Receive(Port& port, const Frame& frame)
{
    port.m_conversation.Note(frame, Direction::FROM_MODEL);
    if (!m_open)
    {
        return;
    }
    Observation packet = MakeObservation(&port, frame);
    packet.m_order = m_packetCount++;
    for (const Filter& filter : m_forbidden)
    {
        if (Selects(filter, port, frame))
        {
            DeferFailure(DescribeForbidden(packet, filter.pattern));
        }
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
    if (!ignored)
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
HarnessCore::AfterEvent()
{
    EraseIf(m_attempts, [](const auto& attempt) {
        return attempt.first != Simulator::Now() || attempt.second();
    });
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
        return MakeObservation(port, {});
    }
    Observation packet = std::move(oldest->m_waiting.front());
    oldest->m_waiting.pop_front();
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
        packet = FindWaiting(filter, std::exchange(seen, m_packetCount), Time());
        return packet != nullptr;
    });
    if (packet)
    {
        FailIf(*packet->JudgeNothing() + "\n  expected: nothing " +
               (pattern.GetText().empty() ? "" : "like " + pattern.GetText() + " ") + "until " +
               FormatTime(end));
    }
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
            return packet.m_time == now && Selects(m_ignored.back(), *each, packet.m_frame);
        });
    }
}

void
HarnessCore::Never(const Port* port, const Pattern& pattern)
{
    RequireOpen();
    RequireCanMatch({port, pattern});
    m_forbidden.push_back({port, pattern});
    if (const Observation* packet = FindWaiting(m_forbidden.back(), 0, Simulator::Now()))
    {
        FailIf(DescribeForbidden(*packet, pattern));
    }
}

void
HarnessCore::RequireCanMatch(const Filter& filter) const
{
    const auto& layers = filter.pattern.GetResolved().layers;
    const auto carriesIt = [&](const auto& port) {
        const auto& link =
            wire::LayoutRegistry::Get().RequireLink(port->GetConversation().GetLinkType());
        return (!filter.port || filter.port == port.get()) &&
               (&link == layers[0].layout || FindLayersBetween(link, *layers[0].layout, nullptr));
    };
    if (!layers.empty() && !m_ports.empty() && !AnyOf(m_ports, carriesIt))
    {
        throw Error("this check cannot fail: the link type of " +
                    (filter.port ? "port '" + filter.port->GetName() + "' does not carry "
                                 : "no port carries ") +
                    layers[0].layout->GetName() + "; see Layout::Carries");
    }
}

void
HarnessCore::FailIf(const std::optional<std::string>& cause) const
{
    if (cause)
    {
        throw Failure(*cause, transcript.ToString());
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
    paths.Clear();
    stepper.Release();
    m_globalState.Restore();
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
    return (!filter.port || filter.port == &port) && filter.pattern.Selects(frame, variables);
}

const Observation*
HarnessCore::FindWaiting(const Filter& filter, uint64_t fromOrder, Time fromTime) const
{
    const Observation* oldest = nullptr;
    for (const auto& port : m_ports)
    {
        for (auto packet = port->m_waiting.rbegin();
             packet != port->m_waiting.rend() && packet->m_order >= fromOrder &&
             packet->m_time >= fromTime;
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
HarnessCore::DeferFailure(const std::string& cause)
{
    m_deferredFailure = m_deferredFailure.value_or(cause);
}

void
HarnessCore::ThrowDeferredFailure()
{
    if (m_deferredFailure)
    {
        FailIf(std::exchange(m_deferredFailure, std::nullopt));
    }
}

} // namespace ns3::nsunit
