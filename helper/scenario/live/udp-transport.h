// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LIVE_UDP_TRANSPORT_H
#define NSUNIT_HELPER_SCENARIO_LIVE_UDP_TRANSPORT_H

#include "ns3/nsunit-transport.h"

#include <memory>

namespace ns3::nsunit
{

/** Opens the built-in transport, udp://. */
std::unique_ptr<Transport> OpenUdpTransport(const Transport::Settings& settings);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LIVE_UDP_TRANSPORT_H
