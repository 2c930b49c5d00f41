// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_RESOLVE_TERM_RESOLVER_H
#define NSUNIT_MODEL_PACKET_RESOLVE_TERM_RESOLVER_H

#include "model/packet/resolve/resolved-terms.h"

#include <string_view>

namespace ns3::nsunit::wire
{

/** Resolves one layer and its parts. `text` is the whole notation, for messages. */
HeaderTerm ResolveLayer(const CompiledLayout& layout,
                        const Term& term,
                        std::string_view text,
                        Purpose purpose);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_RESOLVE_TERM_RESOLVER_H
