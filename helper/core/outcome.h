// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_OUTCOME_H
#define NSUNIT_HELPER_CORE_OUTCOME_H

#include "ns3/nstime.h"
#include "ns3/nsunit-error.h"
#include "ns3/nsunit-observation.h"

#include <functional>
#include <string>
#include <utility>

namespace ns3::nsunit
{

/** What the model did in place of what a check wanted. A <known-fault> is compared with it. */
struct Outcome
{
    enum Kind
    {
        OTHER,
        NOTHING, ///< No packet, event, interrupt or sample came.
        PACKET,  ///< A packet, or the data of an interrupt.
        EVENT,   ///< An event of a port.
        EXCEPTION,
        ENDLESS_EVENTS,
        OWNERSHIP_FAULT,
    };

    Kind kind = OTHER;
    Frame frame = {};      ///< For PACKET.
    Time time = {};        ///< For PACKET and EVENT.
    std::string port = {}; ///< For PACKET.

    /** If the check was about a value: that value as text, and a test of it against a condition. */
    std::string value = {};
    std::function<bool(const std::string& condition)> meets = {};
};

/** A Failure that also has its cause as data. */
class OutcomeFailure : public Failure
{
  public:
    OutcomeFailure(const std::string& cause, const std::string& transcript, Outcome what)
        : Failure(cause, transcript),
          outcome(std::move(what))
    {
    }

    Outcome outcome;
};

/** The outcome that the packet came, or that nothing did if it converts to false. */
inline Outcome
ToOutcome(const Observation& packet)
{
    return packet ? Outcome{Outcome::PACKET, packet.GetFrame(), packet.GetTime(), packet.GetPort()}
                  : Outcome{Outcome::NOTHING};
}

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_OUTCOME_H
