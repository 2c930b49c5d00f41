// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_RESOLVE_SPELLING_H
#define NSUNIT_MODEL_PACKET_RESOLVE_SPELLING_H

#include "model/packet/notation/notation-tree.h"

namespace ns3::nsunit
{

/**
 * Rewrites names and values as the layouts spell them, where they have one meaning: another letter
 * case, a field with its layer's prefix, and true or false for a bit. A field of an inner layer
 * moves to that layer, so ipv6(routing.segleft=1) becomes ipv6 / ipv6.routing(segleft=1). All else
 * stays as it is, including mistakes.
 */
Notation NormalizeSpelling(Notation notation);

/** Removes the tags, which follow the layers, and returns them. The spelling must be normalized. */
Notation TakeTags(Notation& notation);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_RESOLVE_SPELLING_H
