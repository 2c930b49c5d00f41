// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_NSUNIT_GROUPS_H
#define NSUNIT_HELPER_NSUNIT_GROUPS_H

#include "ns3/nsunit-harness.h"

#include <optional>
#include <vector>

// Checks for a model that may do one of several things. Every window counts from the call. Packets
// on ports that no expectation names stay waiting; on the others, none is skipped.

namespace ns3::nsunit
{

/** The arguments of one Port::Expect. */
struct Expectation
{
    Port& port;
    Pattern pattern;
    Window window = {};
};

/**
 * Takes one packet for each expectation, in whatever order they come, and returns them in the order
 * of the expectations. Patterns may overlap: it throws Failure only when no pairing fits.
 */
std::vector<Observation> ExpectAnyOrder(Harness& harness, const std::vector<Expectation>& all);

/** Takes the next packet, and returns the index of the first choice that it fits, or throws
 * Failure. */
size_t ExpectOneOf(Harness& harness, const std::vector<Expectation>& choices);

/** Likewise, but the model may also stay silent for that long, and then the result is empty. */
std::optional<size_t> ExpectOneOfOrNothing(Harness& harness,
                                           const std::vector<Expectation>& choices,
                                           Time duration);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_NSUNIT_GROUPS_H
