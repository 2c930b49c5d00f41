// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_PORT_REGISTRY_H
#define NSUNIT_HELPER_CORE_PORT_REGISTRY_H

#include "ns3/nsunit-port.h"

namespace ns3::nsunit
{

/** The factory registered for the type. Throws Error if there is none, or more than one. */
detail::PortFactory FindPortFactory(const std::string& type);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_PORT_REGISTRY_H
