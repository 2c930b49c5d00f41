// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_LINK_KNOWLEDGE_H
#define NSUNIT_HELPER_PORTS_LINK_KNOWLEDGE_H

#include "helper/core/pattern-warnings.h"

#include "ns3/net-device.h"

#include <optional>
#include <string>

// What the warnings need to know about the node behind a link port.

namespace ns3::nsunit
{

/** What the node's IP stack can send on the device. With no IP interface, anything can come. */
PortTraffic GetLinkTraffic(Ptr<NetDevice> device);

/** The cause and remedy, if a frame that no handler of the node took is a mistake of the test. */
std::optional<std::string> ExplainUnhandled(Ptr<NetDevice> device, const Frame& frame);

/** The cause and remedy, if the frame has a message, such as RIP's, that nothing listens to. */
std::optional<std::string> ExplainUnheard(Ptr<NetDevice> device, const Frame& frame);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_PORTS_LINK_KNOWLEDGE_H
