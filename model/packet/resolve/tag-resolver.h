// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_RESOLVE_TAG_RESOLVER_H
#define NSUNIT_MODEL_PACKET_RESOLVE_TAG_RESOLVER_H

#include "model/packet/resolve/resolved-terms.h"

#include <vector>

namespace ns3::nsunit::wire
{

/**
 * Looks up a tag's type, and checks its fields against that type and the tags written before it.
 * Throws Error without a position.
 */
TagTerm ResolveTag(const HeaderTerm& written, const std::vector<TagTerm>& earlier, Purpose purpose);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_RESOLVE_TAG_RESOLVER_H
