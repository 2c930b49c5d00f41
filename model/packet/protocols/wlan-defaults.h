// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_PROTOCOLS_WLAN_DEFAULTS_H
#define NSUNIT_MODEL_PACKET_PROTOCOLS_WLAN_DEFAULTS_H

#include "model/packet/decode/decoded-header.h"
#include "model/packet/encode/packet-builder.h"

#include <cstddef>
#include <cstdint>

// The values that the unset fields of a wlan frame get, so that the model accepts the frame.

namespace ns3::nsunit::wire
{

/** Values of wlan's fc.type_subtype. */
enum WlanType : uint8_t
{
    WLAN_ASSOC_REQ = 0x00,
    WLAN_ASSOC_RESP = 0x01,
    WLAN_REASSOC_REQ = 0x02,
    WLAN_REASSOC_RESP = 0x03,
    WLAN_PROBE_REQ = 0x04,
    WLAN_PROBE_RESP = 0x05,
    WLAN_BEACON = 0x08,
    WLAN_DISASSOC = 0x0a,
    WLAN_AUTH = 0x0b,
    WLAN_DEAUTH = 0x0c,
    WLAN_ACTION = 0x0d,
    WLAN_ACTION_NO_ACK = 0x0e,
    WLAN_FIRST_CONTROL = 0x10,
    WLAN_TRIGGER = 0x12,
    WLAN_BLOCK_ACK_REQ = 0x18,
    WLAN_BLOCK_ACK = 0x19,
    WLAN_PS_POLL = 0x1a,
    WLAN_RTS = 0x1b,
    WLAN_CTS = 0x1c,
    WLAN_ACK = 0x1d,
    WLAN_CF_END = 0x1e,
    WLAN_CF_END_ACK = 0x1f,
    WLAN_DATA = 0x20,
    WLAN_NULL = 0x24,
    WLAN_QOS_DATA = 0x28,
    WLAN_QOS_NULL = 0x2c,
    WLAN_FIRST_EXTENSION = 0x30,
};

void CompleteWlan(PacketBuilder& packet, size_t index);
void NoteWlan(const DecodedHeader& header, Direction direction, detail::LinkState& link);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_PROTOCOLS_WLAN_DEFAULTS_H
