// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LIVE_TRANSPORT_REGISTRY_H
#define NSUNIT_HELPER_SCENARIO_LIVE_TRANSPORT_REGISTRY_H

#include "ns3/nsunit-transport.h"

#include <memory>

namespace ns3::nsunit
{

/** The transport of that name, ready to start. Throws Error. */
std::unique_ptr<Transport> OpenTransport(const std::string& name,
                                         const Transport::Settings& settings);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LIVE_TRANSPORT_REGISTRY_H
