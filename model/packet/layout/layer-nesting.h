// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_LAYER_NESTING_H
#define NSUNIT_MODEL_PACKET_LAYOUT_LAYER_NESTING_H

#include "model/packet/layout/compiled-layout.h"

#include <optional>
#include <vector>

namespace ns3::nsunit::wire
{

/** Whether the inner layer can follow the outer layer with no layer between them. */
bool CarriesDirectly(const CompiledLayout& outer, const CompiledLayout& inner);

/**
 * The layers that go between two layers, outermost first: ip for eth and udp. The result is nothing
 * if the outer layer can never contain the inner one. `family` is the IP layer to use where both
 * versions are possible.
 */
std::optional<std::vector<const CompiledLayout*>> FindLayersBetween(const CompiledLayout& outer,
                                                                    const CompiledLayout& inner,
                                                                    const CompiledLayout* family);

// A shim is a user's header that stands between two layers, and has no next-protocol field. The
// number in its outer layer identifies the layer that follows it, as in ip(proto=17) / shim / udp.

/** Whether the outer layer has a next-protocol field, and can contain the inner layer. */
bool CanNumber(const CompiledLayout& outer, const CompiledLayout& inner);

/** One of the shim's outer layers, past other shims, for which CanNumber holds. Null if none. */
const CompiledLayout* FindNumberingAround(const CompiledLayout& shim, const CompiledLayout& inner);

/** For two adjacent layers of a packet: whether the outer one stands there as a shim. */
bool FollowsShim(const CompiledLayout& outer, const CompiledLayout& inner);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_LAYER_NESTING_H
