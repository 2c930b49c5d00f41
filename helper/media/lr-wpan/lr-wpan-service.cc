// SPDX-License-Identifier: GPL-2.0-only

#include "helper/media/lr-wpan/lr-wpan-service.h"

#include "model/packet/protocols/builtin-layouts.h"

namespace ns3::nsunit::wpan
{

Field
ShortField(const std::string& name)
{
    return wire::Hex(Field::Unsigned(name, 16));
}

Field
ExtendedField(const std::string& name)
{
    return wire::Eui64(name);
}

Field
StatusField(const std::string& name)
{
    return Field::Unsigned(name, 8).Values(
        {{"success", STATUS_SUCCESS},
         {"pan_full", STATUS_PAN_FULL},
         {"denied", STATUS_DENIED},
         {"counter_error", STATUS_COUNTER_ERROR},
         {"unsupported_legacy", STATUS_UNSUPPORTED_LEGACY},
         {"unsupported_security", STATUS_UNSUPPORTED_SECURITY},
         {"beacon_loss", STATUS_BEACON_LOSS},
         {"channel_access_failure", STATUS_CHANNEL_ACCESS_FAILURE},
         {"frame_too_long", STATUS_FRAME_TOO_LONG},
         {"invalid_gts", STATUS_INVALID_GTS},
         {"invalid_parameter", STATUS_INVALID_PARAMETER},
         {"no_ack", STATUS_NO_ACK},
         {"no_beacon", STATUS_NO_BEACON},
         {"no_data", STATUS_NO_DATA},
         {"no_short_address", STATUS_NO_SHORT_ADDRESS},
         {"pan_id_conflict", STATUS_PAN_ID_CONFLICT},
         {"realignment", STATUS_REALIGNMENT},
         {"transaction_expired", STATUS_TRANSACTION_EXPIRED},
         {"transaction_overflow", STATUS_TRANSACTION_OVERFLOW},
         {"unavailable_key", STATUS_UNAVAILABLE_KEY},
         {"invalid_address", STATUS_INVALID_ADDRESS},
         {"tracking_off", STATUS_TRACKING_OFF},
         {"limit_reached", STATUS_LIMIT_REACHED},
         {"scan_in_progress", STATUS_SCAN_IN_PROGRESS},
         {"superframe_overlap", STATUS_SUPERFRAME_OVERLAP}});
}

Field
ScanTypeField()
{
    return Field::Unsigned("type", 2).Values(
        {{"energy", 0}, {"active", 1}, {"passive", 2}, {"orphan", 3}});
}

Mac16Address
ToShort(uint64_t number)
{
    uint8_t bytes[2];
    wire::WriteInteger(bytes, sizeof bytes, number);
    Mac16Address address;
    address.CopyFrom(bytes);
    return address;
}

Mac64Address
ToExtended(uint64_t number)
{
    uint8_t bytes[8];
    wire::WriteInteger(bytes, sizeof bytes, number);
    Mac64Address address;
    address.CopyFrom(bytes);
    return address;
}

uint64_t
ToNumber(const Address& address)
{
    uint8_t bytes[Address::MAX_SIZE];
    const uint32_t size = address.CopyTo(bytes);
    return wire::ReadInteger(bytes, size);
}

} // namespace ns3::nsunit::wpan
