// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_PACKET_PRINTER_H
#define NSUNIT_MODEL_PACKET_DECODE_PACKET_PRINTER_H

#include "model/packet/decode/decoded-packet.h"
#include "model/packet/decode/field-listing.h"

namespace ns3::nsunit::wire
{

/** The layers, and the last one's payload, in the notation. */
Notation PrintPacket(const DecodedPacket& decoded, Detail detail);

/** Whether building would give the field this value if it were left out, in any conversation. */
bool IsImplied(const DecodedPacket& decoded,
               size_t layer,
               const DecodedHeader& header,
               const CompiledField& field);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_DECODE_PACKET_PRINTER_H
