// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_MATCH_TERM_LOGIC_H
#define NSUNIT_MODEL_PACKET_MATCH_TERM_LOGIC_H

#include "model/packet/resolve/resolved-terms.h"

#include <optional>
#include <string>
#include <vector>

// What follows from patterns alone, with no packet. Where a function cannot tell, as when a value
// comes from a variable, its answer is no.

namespace ns3::nsunit::wire
{

using Layouts = std::vector<const CompiledLayout*>;

/** Why no packet can have all these layers and fields, if that is so. */
std::optional<std::string> FindContradiction(const std::vector<HeaderTerm>& layers);

/** Whether each packet that has the layer also has one of those layers, or the layer is one. */
bool NeedsOneOf(const CompiledLayout& layer, const Layouts& layouts);

/**
 * How many of the layers, from the first, a packet has by its protocol numbers. Those after them
 * are quoted, in a tunnel, after a shim or a layer of their own kind, or forced on a number that is
 * not their own.
 */
size_t CountPlainLayers(const std::vector<HeaderTerm>& layers);

/** Whether each packet that matches the narrow layers also matches the wide ones. */
bool Covers(const std::vector<HeaderTerm>& wide, const std::vector<HeaderTerm>& narrow);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_MATCH_TERM_LOGIC_H
