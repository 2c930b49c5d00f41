// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_ISOLATION_CHILD_LIMITS_H
#define NSUNIT_HELPER_SCENARIO_ISOLATION_CHILD_LIMITS_H

#include <cstdint>
#include <string>
#include <sys/types.h>

namespace ns3::nsunit
{

/** 4 GiB, or half of the machine's memory if that is less. */
uint64_t GetDefaultMemoryLimit();

/** What one child process may use. */
struct ChildLimits
{
    double seconds = 60; ///< Wall time.

    /**
     * Bytes of memory that it really uses. Its address space has no limit, because the sanitizers
     * and Mono reserve far more than they use.
     */
    uint64_t memory = GetDefaultMemoryLimit();
};

/** The bytes that a running process has in memory or in swap. It is 0 where that is not known. */
uint64_t GetMemoryInUse(pid_t process);

/** The most bytes that this process has had in memory. It is quick to ask. */
uint64_t GetPeakMemory();

/** Such as "512 MiB". */
std::string FormatMemory(uint64_t bytes);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_CHILD_LIMITS_H
