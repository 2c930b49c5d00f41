// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_NS3_HEADER_READER_H
#define NSUNIT_HELPER_CORE_NS3_HEADER_READER_H

#include "ns3/header.h"
#include "ns3/nsunit-frame.h"

#include <initializer_list>
#include <optional>
#include <string>

namespace ns3::nsunit
{

/**
 * Deserializes ns-3 headers that follow one another in a packet. The first is read from its layer,
 * or from the payload if its type is unknown. Returns the cause if the packet lacks a header.
 */
std::optional<std::string> ReadHeaders(const Frame& frame, std::initializer_list<Header*> headers);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_NS3_HEADER_READER_H
