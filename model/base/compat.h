// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_COMPAT_H
#define NSUNIT_MODEL_BASE_COMPAT_H

// All that differs between the ns-3 releases that nsunit supports. The build defines
// NSUNIT_NS3_MINOR: 37 for ns-3.37, 999 for ns-3-dev.

#include "ns3/mac16-address.h"
#include "ns3/mac48-address.h"
#include "ns3/mac64-address.h"
#include "ns3/mac8-address.h"

// The header of Ipv4GlobalRouting, which is too heavy to include from here.
#if __has_include("ns3/global-routing.h")
#define NSUNIT_GLOBAL_ROUTING_H "ns3/global-routing.h"
#else
#define NSUNIT_GLOBAL_ROUTING_H "ns3/ipv4-global-routing.h"
#endif

// The namespace of the energy module.
#if NSUNIT_NS3_MINOR >= 42
#define NSUNIT_ENERGY ns3::energy
#else
#define NSUNIT_ENERGY ns3
#endif

namespace ns3::nsunit
{

/** Makes Allocate() start from the first address again, where ns-3 can. */
inline void
ResetMacAllocation()
{
#if NSUNIT_NS3_MINOR >= 37
    Mac8Address::ResetAllocationIndex();
    Mac16Address::ResetAllocationIndex();
    Mac48Address::ResetAllocationIndex();
    Mac64Address::ResetAllocationIndex();
#endif
}

/** Older releases take a packet's type of service from its socket address. Pass 0 last. */
template <class SocketAddress>
auto
SetTosIfItHasOne(SocketAddress& address, uint8_t tos, int /* isPreferred */)
    -> decltype(address.SetTos(tos))
{
    address.SetTos(tos);
}

template <class SocketAddress>
void
SetTosIfItHasOne(SocketAddress& /* address */, uint8_t /* tos */, long /* isFallback */)
{
}

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_COMPAT_H
