// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_LAYER_NESTING_H
#define NSUNIT_MODEL_PACKET_LAYOUT_LAYER_NESTING_H

#include "model/packet/layout/compiled-layout.h"

namespace ns3::nsunit::wire
{

/** Whether the rider can follow the carrier with no layer between them. */
bool CarriesDirectly(const CompiledLayout& outer, const CompiledLayout& inner);

/**
 * The layers that go between two that were written, outermost first, or nothing when the inner one
 * never lies within the outer one. family is the IP layer to use where either would do.
 */
std::optional<std::vector<const CompiledLayout*>> FindLayersBetween(const CompiledLayout& outer,
                                                                    const CompiledLayout& inner,
                                                                    const CompiledLayout* family);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_LAYER_NESTING_H
