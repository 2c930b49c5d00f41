// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_PSEUDO_HEADER_H
#define NSUNIT_MODEL_PACKET_DECODE_PSEUDO_HEADER_H

#include "model/packet/decode/decoded-packet.h"

#include <cstdint>

namespace ns3::nsunit::wire
{

/** Where a frame has the addresses of the two ends of a transport layer. */
struct EndAddresses
{
    uint32_t source = 0;
    uint32_t destination = 0;
    uint32_t size = 0; ///< Of each address. It is 0 if no IP layer contains the layer.
};

/**
 * The addresses in the pseudo-header of the layer at that index: those of the nearest IP layer,
 * except that the end of a source route replaces the destination.
 */
EndAddresses FindEndAddresses(const DecodedPacket& decoded, size_t layer);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_DECODE_PSEUDO_HEADER_H
