// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_NSUNIT_GROUPS_H
#define NSUNIT_HELPER_NSUNIT_GROUPS_H

/**
 * @file
 * Checks for a model that may do one of several things.
 *
 * Every window counts from the call. A packet on a port that no expectation names stays waiting. On
 * the other ports, no packet is skipped.
 */

#include "ns3/nsunit-harness.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** A packet that the model may send: the arguments of one Port::Expect. */
struct Expectation
{
    Port& port;            ///< The port that the packet must come on.
    Pattern pattern;       ///< What the packet must match.
    Window window = {};    ///< When it must come. The default is the next second.
    std::string from = {}; ///< On a socket: the sender, as for Observation::JudgeSender.
};

/**
 * Takes one packet for each expectation, in any order. Patterns may overlap: the check fails only
 * if the packets cannot be paired with the expectations in any way. The patterns' variables are
 * bound once all packets have come.
 *
 * @param harness The harness that owns the ports.
 * @param all The expectations. Their windows count from this call.
 * @return The packets, in the order of the expectations.
 * @throws Failure If a packet cannot be paired with an expectation, or if too few packets come.
 * @throws Error If the list is empty, a window is invalid, or a packet stops matching because
 *     another pattern of the list has bound a variable that its pattern reads.
 */
std::vector<Observation> ExpectAnyOrder(Harness& harness, const std::vector<Expectation>& all);

/**
 * Takes the next packet on the ports of the choices, and finds the first choice that it fits. Only
 * that choice's variables are bound.
 *
 * @param harness The harness that owns the ports.
 * @param choices The alternatives. Their windows count from this call.
 * @return The index of that choice.
 * @throws Failure If the packet fits no choice, or if no packet comes before the last window ends.
 * @throws Error If the list is empty or a window is invalid.
 */
size_t ExpectOneOf(Harness& harness, const std::vector<Expectation>& choices);

/**
 * Takes the next packet on the ports of the choices, if one comes, and finds the first choice that
 * it fits. Only that choice's variables are bound.
 *
 * @param harness The harness that owns the ports.
 * @param choices The alternatives. Their windows count from this call.
 * @param duration How long to wait for a packet.
 * @return The index of that choice, or no value if the model stayed silent.
 * @throws Failure If a packet comes that fits no choice.
 * @throws Error If the list is empty or the duration is negative.
 */
std::optional<size_t> ExpectOneOfOrNothing(Harness& harness,
                                           const std::vector<Expectation>& choices,
                                           Time duration);

/**
 * Takes the TCP segments that carry a run of bytes, however the sender has cut it. They must come
 * in order, with no gap, no overlap and no empty segment between them.
 *
 * @param harness The harness that owns the port.
 * @param each The port, and the pattern and the window of every segment.
 * @param sequence The number of the first byte in the notation, such as "$iss+1".
 * @param size The number of bytes. The last segment must end there.
 * @return The segments.
 * @throws Failure If a segment does not continue the run or does not fit, or if bytes are missing.
 * @throws Error If the size is zero, or the sequence number or the window is not valid.
 */
std::vector<Observation> ExpectSegments(Harness& harness,
                                        const Expectation& each,
                                        const std::string& sequence,
                                        uint64_t size);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_NSUNIT_GROUPS_H
