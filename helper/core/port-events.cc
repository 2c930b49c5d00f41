// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/port-events.h"

#include "helper/core/harness-core.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/base/values.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <memory>
#include <utility>

namespace ns3::nsunit
{

detail::EventQueue::EventQueue(HarnessCore& core,
                               const std::string& name,
                               const std::vector<Field>& fields)
    : parameters(name, fields),
      m_core(core)
{
}

std::optional<PortEvent>
detail::EventQueue::Take(Time deadline)
{
    if (!m_core.stepper.Run(deadline, [this] { return !waiting.empty(); }))
    {
        return std::nullopt;
    }
    PortEvent event = std::move(waiting.front());
    waiting.pop_front();
    return event;
}

Outcome
detail::EventQueue::ToOutcome(const PortEvent& event) const
{
    Outcome outcome{Outcome::EVENT, {}, event.time, "", parameters.Format(event.parameters)};
    outcome.meets = [this, event](const std::string& text) {
        Variables variables = m_core.variables;
        return !parameters.Judge(parameters.Parse(text, wire::Purpose::MATCH),
                                 event.parameters,
                                 variables);
    };
    return outcome;
}

void
detail::RequireInThisRelease(const Port& port, const std::string& name)
{
    if (Contains(port.GetFeatures().missingNames, name))
    {
        throw MissingPart("this release of ns-3 has no " + name);
    }
}

detail::EventQueue&
detail::GetEventQueue(const Port& port, const std::string& name)
{
    const auto& events = port.GetFeatures().events;
    if (const auto found = events.find(name); found != events.end())
    {
        return *found->second;
    }
    RequireInThisRelease(port, name);
    throw Error("port '" + port.GetName() + "' has no event" +
                (events.empty() ? "s" : " " + Excerpt(name) + DidYouMean(name, ListKeys(events))));
}

void
Port::AddEvent(const std::string& name, const std::vector<Field>& parameters)
{
    m_features.events[name] = std::make_shared<detail::EventQueue>(m_core, name, parameters);
}

void
Port::RaiseEvent(const std::string& name, const PortParameters& parameters)
{
    detail::EventQueue& queue = detail::GetEventQueue(*this, name);
    AddNote(Join({"event", name, queue.parameters.Format(parameters)}, " "));
    queue.waiting.push_back({Simulator::Now(), parameters});
}

PortEvent
Port::ExpectEvent(const std::string& name, const std::string& parameters, const Window& window)
{
    detail::EventQueue& queue = detail::GetEventQueue(*this, name);
    const auto terms = queue.parameters.Parse(parameters, wire::Purpose::MATCH);
    const Time start = m_core.GetTimeAfter(Time());
    const std::optional<PortEvent> event = queue.Take(std::max(start, window.GetEnd(start)));
    if (!event)
    {
        m_core.Fail("no event: " + name + " did not come on " + m_name + "; expected it " +
                        window.Describe(start),
                    {Outcome::NOTHING});
    }
    m_core.warnings.NotePacketTaken(*this);
    if (const auto cause = queue.parameters.Judge(terms, event->parameters, m_core.variables))
    {
        m_core.Fail("wrong " + name + " on " + m_name + " at " + FormatTime(event->time) + ": " +
                        *cause + "\n  actual:   " + queue.parameters.Format(event->parameters),
                    queue.ToOutcome(*event));
    }
    if (const auto cause = window.Judge(start, event->time))
    {
        m_core.Fail("wrong time for " + name + " on " + m_name + ": " + *cause,
                    queue.ToOutcome(*event));
    }
    return *event;
}

void
Port::ExpectNoEvent(const std::string& name, Time duration, const std::string& parameters)
{
    const detail::EventQueue& queue = detail::GetEventQueue(*this, name);
    const auto terms = queue.parameters.Parse(parameters, wire::Purpose::MATCH);
    size_t next = 0;
    const auto findMatch = [&] {
        for (; next < queue.waiting.size(); ++next)
        {
            if (Variables variables = m_core.variables;
                !queue.parameters.Judge(terms, queue.waiting[next].parameters, variables))
            {
                return true;
            }
        }
        return false;
    };
    if (m_core.stepper.Run(m_core.GetTimeAfter(duration), findMatch))
    {
        const PortEvent& event = queue.waiting[next];
        m_core.Fail("unexpected " + name + " on " + m_name + " at " + FormatTime(event.time) +
                        (event.parameters.empty()
                             ? ""
                             : "\n  actual:   " + queue.parameters.Format(event.parameters)),
                    queue.ToOutcome(event));
    }
    m_core.warnings.NoteSilence();
}

} // namespace ns3::nsunit
