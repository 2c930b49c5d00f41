// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_EXPLORE_PACKET_EDITS_H
#define NSUNIT_TOOL_EXPLORE_PACKET_EDITS_H

#include "model/packet/notation/notation-tree.h"

#include <functional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** Changes a packet. Throws Error if an earlier edit has removed the part that it changes. */
using PacketEdit = std::function<void(Notation&)>;

/**
 * The ways to vary the packet: boundary values for each field, parts added, doubled and removed,
 * other payloads, and truncation at each byte of its headers.
 */
std::vector<PacketEdit> ListPacketEdits(const std::string& packet);

/** The term `name=value`. */
Term MakeFieldTerm(const std::string& name, const std::string& value);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_EXPLORE_PACKET_EDITS_H
