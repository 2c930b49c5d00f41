// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_PORT_EVENTS_H
#define NSUNIT_HELPER_CORE_PORT_EVENTS_H

#include "helper/core/outcome.h"
#include "model/packet/parameters/parameter-list.h"

#include "ns3/nsunit-port.h"

#include <deque>
#include <optional>
#include <string>

namespace ns3::nsunit::detail
{

/** The events of one name on one port that no check has taken yet. */
class EventQueue
{
  public:
    EventQueue(HarnessCore& core, const std::string& name, const std::vector<Field>& fields);

    /** Takes the oldest event. If none waits, runs until one comes, at most until the deadline. */
    std::optional<PortEvent> Take(Time deadline);

    /** The event as what a check got in place of another. It meets parameters that match it. */
    Outcome ToOutcome(const PortEvent& event) const;

    const wire::ParameterList parameters;
    std::deque<PortEvent> waiting;

  private:
    HarnessCore& m_core;
};

/** Throws MissingPart if only a newer ns-3 has that operation or event on the port. */
void RequireInThisRelease(const Port& port, const std::string& name);

/** Throws Error, which suggests a name, if the port has no such event. */
EventQueue& GetEventQueue(const Port& port, const std::string& name);

} // namespace ns3::nsunit::detail

#endif // NSUNIT_HELPER_CORE_PORT_EVENTS_H
