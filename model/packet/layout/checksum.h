// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_CHECKSUM_H
#define NSUNIT_MODEL_PACKET_LAYOUT_CHECKSUM_H

#include "model/packet/layout/compiled-layout.h"

namespace ns3::nsunit::wire
{

/** Adds up bytes as 16-bit words. Sums of runs that start at even offsets can be added. */
uint64_t SumWords(const uint8_t* bytes, size_t size);

/**
 * The checksum field's value. sum is that of the size bytes which it covers, with the field zero,
 * and of the IP addresses if it has a pseudo-header.
 */
uint16_t FinishChecksum(const CompiledLayout& layout,
                        const CompiledField& field,
                        uint64_t sum,
                        uint32_t size);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_CHECKSUM_H
