// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/checksum.h"

namespace ns3::nsunit::wire
{

uint64_t
SumWords(const uint8_t* bytes, size_t size)
{
    uint64_t sum = size % 2 == 0 ? 0 : bytes[size - 1] << 8;
    for (size_t i = 0; i + 1 < size; i += 2)
    {
        sum += bytes[i] << 8 | bytes[i + 1];
    }
    return sum;
}

uint16_t
FoldSum(uint64_t sum)
{
    while (sum > 0xffff)
    {
        sum = (sum >> 16) + (sum & 0xffff);
    }
    return sum;
}

uint16_t
FinishChecksum(const CompiledLayout& layout,
               const CompiledField& field,
               uint64_t sum,
               uint32_t size)
{
    if (field.scope >= ChecksumScope::PSEUDO)
    {
        sum += *layout.outerLayers[0].number + size;
    }
    sum = FoldSum(sum);
    return sum == 0xffff && field.scope == ChecksumScope::PSEUDO_OPTIONAL
               ? 0xffff
               : static_cast<uint16_t>(~sum);
}

} // namespace ns3::nsunit::wire
