// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_PROTOCOLS_BUILTIN_LAYOUTS_H
#define NSUNIT_MODEL_PACKET_PROTOCOLS_BUILTIN_LAYOUTS_H

#include "model/packet/encode/packet-builder.h"

#include <cstdint>
#include <string>
#include <vector>

// The built-in layouts, and helpers for the properties that the public Layout and Field lack.

namespace ns3::nsunit::wire
{

std::vector<Layout> MakeLinkLayouts();
std::vector<Layout> MakeIpLayouts();
std::vector<Layout> MakeIcmpLayouts();
std::vector<Layout> MakeTransportLayouts();
std::vector<Layout> MakeDhcpLayouts();
std::vector<Layout> MakeRoutingLayouts();
std::vector<Layout> MakeMldLayouts();
std::vector<Layout> MakeDsrLayouts();
std::vector<Layout> MakeTagLayouts();
std::vector<Layout> MakePppLayouts();
std::vector<Layout> MakeWlanLayouts();
std::vector<Layout> MakeWpanLayouts();

/** The repeated part of wlan that is one information element. */
Layout MakeWlanElement();

/** Starts a part whose fields are packed from the least significant bit, as IEEE 802's are. */
Layout LowBitFirstPart(const std::string& name);

/** Starts the next case of a layout that has no switch. */
detail::CaseDefinition& AddCase(Layout& layout,
                                const std::string& name,
                                std::vector<detail::CaseRequirement> requirements);

/** The numbers from first to last. */
std::vector<uint64_t> ListRange(uint64_t first, uint64_t last);

/** Starts a layer that is decoded only where it is needed: see LayoutDefinition::isOptional. */
Layout OptionalLayer(const std::string& name, const std::string& title);

/** A part that is one address of a route. A pattern checks the order of such parts. */
Layout RoutePart(const std::string& name, const Field& address);

Field Number(const std::string& name, uint32_t bits);

/** The field is not printed while it has its default value. */
Field Quiet(const Field& field);

/** The layout's `complete` function may give the field another default. */
Field Contextual(const Field& field);

/** A summary of the packet leaves the field out, always or while it has its default. */
Field Brief(detail::Brevity brevity, const Field& field);

/** The field tells the kind of frame, in a layout with no switch. */
Field Kind(const Field& field);

/** A 64-bit link address. */
Field Eui64(const std::string& name);

/** The field is printed in hexadecimal. */
Field Hex(const Field& field);

/** The field also has another name. */
Field Alias(const Field& field, const std::string& alias);

/** The field has that role. */
Field As(Role role, const Field& field);

Field Reserved(const std::string& name, uint32_t bits);
Field Checksum(ChecksumScope scope);

/** A header length that the packet holds in 4-byte words, and the notation in bytes. */
Field HeaderWords(const std::string& name);

/** Another name for the address before it. */
Field Synonym(const Field& address);

/** A part that is printed without brackets where it can be. It has a switch, or just one field. */
Layout FlatPart(const std::string& name);

/** Marks the latest case of a part as padding, or as the end of the list of parts. */
void SetFilling(Layout& layout, detail::Filling filling);

/**
 * The endpoint's IPv6 address if it is link-local, or else the link-local one made from its MAC.
 */
FieldValue GetLinkLocal(const Endpoint& endpoint);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_PROTOCOLS_BUILTIN_LAYOUTS_H
