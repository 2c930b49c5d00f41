// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_BATTERY_ALTERATIONS_H
#define NSUNIT_TEST_BATTERY_ALTERATIONS_H

#include "model/scenario/scenario.h"

namespace ns3::nsunit
{

/** A scenario up to one expectation, which is made wrong, so that it must fail. */
struct Alteration
{
    enum Kind
    {
        FIELD,     ///< A field must be anything but what was expected.
        LATER,     ///< A packet must come just after its window.
        EARLIER,   ///< A packet must come just before its window.
        STATISTIC, ///< A value or a count must be anything but what was expected.
        ADDED,     ///< One more packet must come.
        REMOVED,   ///< The last packet is no longer expected.
    };

    Kind kind;
    std::string description; ///< "file:line: what was done".
    Scenario scenario;
    std::optional<Location> failsAt; ///< The step that must fail, when that is known.
};

/** In the order of the steps, up to the first one that is a known fault on this ns-3. */
std::vector<Alteration> ListAlterations(const Scenario& scenario);

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_BATTERY_ALTERATIONS_H
