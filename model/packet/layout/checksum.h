// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_CHECKSUM_H
#define NSUNIT_MODEL_PACKET_LAYOUT_CHECKSUM_H

#include "model/packet/layout/compiled-layout.h"

#include <cstdint>

namespace ns3::nsunit::wire
{

/** Adds up bytes as 16-bit words. The sums of blocks that start at even offsets can be added. */
uint64_t SumWords(const uint8_t* bytes, size_t size);

/** Adds the carries of such a sum back in, until it has 16 bits. */
uint16_t FoldSum(uint64_t sum);

/**
 * The value for a checksum field. `sum` is the sum of the `size` bytes that the checksum covers,
 * with the field itself as zero. If there is a pseudo-header, it includes the IP addresses.
 */
uint16_t FinishChecksum(const CompiledLayout& layout,
                        const CompiledField& field,
                        uint64_t sum,
                        uint32_t size);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_CHECKSUM_H
