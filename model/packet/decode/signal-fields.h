// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_SIGNAL_FIELDS_H
#define NSUNIT_MODEL_PACKET_DECODE_SIGNAL_FIELDS_H

#include "model/packet/layout/compiled-layout.h"

#include "ns3/nsunit-frame.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

// The fields of phy(...) in the notation, which are the members of PhySignal.

namespace ns3::nsunit::wire
{

struct SignalField
{
    detail::FieldDefinition definition;
    std::optional<int64_t> PhySignal::*member;
};

/** In the order of the fields of the layout phy. */
const std::vector<SignalField>& ListSignalFields();

/** The signal as phy(...), or nothing if it has no value to show. A brief one has the main values.
 */
std::string FormatSignal(const PhySignal& signal, bool isBrief);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_DECODE_SIGNAL_FIELDS_H
