// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_MALFORMATIONS_H
#define NSUNIT_MODEL_PACKET_DECODE_MALFORMATIONS_H

#include "model/packet/decode/decoded-packet.h"

#include <cstdint>
#include <string>
#include <vector>

namespace ns3::nsunit::wire
{

/** Something that makes a packet malformed. */
struct Malformation
{
    size_t layer;               ///< The layer's index in the decoded packet.
    DecodedHeader header;       ///< The layer, or a part of it.
    const CompiledField* field; ///< The wrong field, or null if the header is truncated.
};

/** All malformations of the packet. Checksums are checked only while ChecksumEnabled is on. */
std::vector<Malformation> FindMalformations(const DecodedPacket& decoded);

std::string DescribeMalformation(const DecodedPacket& decoded, const Malformation& malformation);

/** Describes each of the packet's malformations. */
std::vector<std::string> DescribeMalformations(const DecodedPacket& decoded);

/** Whether a layer's parts are well-formed, at any depth. */
bool HasWellFormedParts(const DecodedPacket& decoded, size_t layer);

/** Decodes optional layers for printing. Bytes that are not well-formed as one stay a payload. */
void ReadWellFormedOptional(DecodedPacket& decoded);

/** The right value for the layer's checksum field. */
uint16_t ComputeChecksum(const DecodedPacket& decoded, size_t layer);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_DECODE_MALFORMATIONS_H
