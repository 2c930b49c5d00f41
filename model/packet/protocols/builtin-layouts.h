// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_PROTOCOLS_BUILTIN_LAYOUTS_H
#define NSUNIT_MODEL_PACKET_PROTOCOLS_BUILTIN_LAYOUTS_H

#include "model/packet/encode/packet-builder.h"

// The shipped layouts, and what they say beyond the public Layout.

namespace ns3::nsunit::wire
{

std::vector<Layout> MakeLinkLayouts();
std::vector<Layout> MakeIpLayouts();
std::vector<Layout> MakeIcmpLayouts();
std::vector<Layout> MakeTransportLayouts();
std::vector<Layout> MakeDhcpLayouts();
std::vector<Layout> MakeRoutingLayouts();

Field Number(const std::string& name, uint32_t bits);

/** Not printed while at its default. */
Field Quiet(const Field& field);

/** A layout's `complete` function may give it another default. */
Field Contextual(const Field& field);

Field Hex(const Field& field);
Field Alias(const Field& field, const std::string& alias);
Field As(Role role, const Field& field);

Field Reserved(const std::string& name, uint32_t bits);
Field Checksum(ChecksumScope scope);

/** A header's length, sent in words of four bytes and written in bytes. */
Field HeaderWords(const std::string& name);

/** Another name for the address before it. */
Field Synonym(const Field& address);

/** A part that is printed without brackets where it can be. It has a switch, or just one field. */
Layout FlatPart(const std::string& name);

/** Says what the latest case is to the run of parts that it lies in. */
void SetFilling(Layout& layout, detail::Filling filling);

/** fe80:: with the interface identifier of the MAC address, unless the address is link-local. */
FieldValue GetLinkLocal(const Endpoint& endpoint);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_PROTOCOLS_BUILTIN_LAYOUTS_H
