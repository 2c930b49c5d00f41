// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_MALFORMATIONS_H
#define NSUNIT_MODEL_PACKET_DECODE_MALFORMATIONS_H

#include "model/packet/decode/decoded-packet.h"

namespace ns3::nsunit::wire
{

/** Something that makes a packet malformed. */
struct Fault
{
    size_t layer;
    Record record;              ///< The layer, or a part of it.
    const CompiledField* field; ///< The one that is wrong. Null when the record is cut off.
};

/** Checksums are checked only while ns-3 computes them. */
std::vector<Fault> FindFaults(const Chain& chain);

std::string DescribeFault(const Chain& chain, const Fault& fault);

/** Whether a layer's parts are well-formed, at any depth. */
bool HasSoundParts(const Chain& chain, size_t layer);

/** The right value for the layer's checksum field. */
uint16_t ComputeChecksum(const Chain& chain, size_t layer);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_DECODE_MALFORMATIONS_H
