// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_KERNEL_TABLES_H
#define NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_KERNEL_TABLES_H

#include "ns3/address.h"

#include <cstdint>
#include <optional>
#include <string>

// What the kernel tells of the process's network namespace, in /proc/self/net.

namespace ns3::nsunit
{

/** The state of a TCP connection, by ns-3's name for it. It is "CLOSED" if there is none. */
std::string ReadTcpState(uint16_t localPort, const Address& peer);

/** How often ns-3's trace source at that path would have fired. Nothing if Linux does not count. */
std::optional<uint64_t> ReadKernelCounter(const std::string& path);

bool HasCongestionControl(const std::string& name);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_KERNEL_TABLES_H
