// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_ENCODE_TAG_WRITER_H
#define NSUNIT_MODEL_PACKET_ENCODE_TAG_WRITER_H

#include "model/packet/resolve/resolved-terms.h"

#include "ns3/packet.h"

namespace ns3::nsunit::wire
{

/**
 * Puts the tag on the packet, which ns-3 allows for a const one. Throws Error if the content does
 * not suit the tag's type, or if a byte tag's range is not in the packet.
 */
void AddTag(const Packet& packet, const TagTerm& term, const Variables& variables);

/** The values that phy(...) gives. */
std::shared_ptr<const PhySignal> MakeSignal(const TagTerm& term, const Variables& variables);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_ENCODE_TAG_WRITER_H
