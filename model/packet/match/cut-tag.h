// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_MATCH_CUT_TAG_H
#define NSUNIT_MODEL_PACKET_MATCH_CUT_TAG_H

#include "ns3/packet.h"

#include <cstdint>

namespace ns3::nsunit
{

/** Notes that a capture did not keep that many bytes at the packet's end, which are now zeros. */
void MarkAsCut(Packet& packet, uint32_t missing);

/** It is 0 unless the packet was marked. */
uint32_t CountCutBytes(const Packet& packet);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_MATCH_CUT_TAG_H
