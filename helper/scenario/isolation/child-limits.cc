// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/child-limits.h"

#include "model/base/text.h"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <sys/resource.h>
#include <unistd.h>

namespace ns3::nsunit
{

uint64_t
GetDefaultMemoryLimit()
{
    constexpr uint64_t MOST = uint64_t{4} << 30;
    static const long pages = sysconf(_SC_PHYS_PAGES);
    return pages > 0 ? std::min<uint64_t>(MOST, pages / 2 * sysconf(_SC_PAGESIZE)) : MOST;
}

uint64_t
GetMemoryInUse(pid_t process)
{
    std::ifstream status("/proc/" + std::to_string(process) + "/status");
    uint64_t kibibytes = 0;
    for (std::string line; std::getline(status, line);)
    {
        if (StartsWith(line, "VmRSS:") || StartsWith(line, "VmSwap:"))
        {
            kibibytes += std::strtoull(line.c_str() + line.find(':') + 1, nullptr, 10);
        }
    }
    return kibibytes << 10;
}

uint64_t
GetPeakMemory()
{
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
    return usage.ru_maxrss;
#else
    return static_cast<uint64_t>(usage.ru_maxrss) << 10;
#endif
}

std::string
FormatMemory(uint64_t bytes)
{
    return std::to_string(bytes >> 20) + " MiB";
}

} // namespace ns3::nsunit
