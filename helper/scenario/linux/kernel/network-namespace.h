// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_NETWORK_NAMESPACE_H
#define NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_NETWORK_NAMESPACE_H

#include "helper/scenario/linux/kernel/system-call.h"

#include <optional>
#include <string>

namespace ns3::nsunit
{

/**
 * The process's own network namespace, which ends with the process. All changes to the kernel's
 * network need this object, so that none can reach the host's.
 */
class NetworkNamespace
{
  public:
    /** Moves the process into a new one, for good. Throws Error with the cause and the remedy. */
    NetworkNamespace();

    /** Whether the kernel has that file in /proc/sys/net. */
    bool HasSysctl(const std::string& name) const;

    void SetSysctl(const std::string& name, const std::string& value) const;

    /** Makes a TAP device, or a TUN device whose packets start with a tun_pi. It does not block. */
    Descriptor MakeDevice(const std::string& name, bool isTap) const;
};

/** Why this machine cannot give a process a namespace with a device, and what to do about it. */
std::optional<std::string> ExplainNoNamespace();

/** Such as "Linux 6.1.0". */
std::string DescribeKernel();

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_NETWORK_NAMESPACE_H
