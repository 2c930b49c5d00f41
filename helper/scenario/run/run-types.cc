// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/run-types.h"

#include "model/scenario/xml/step-xml.h"

namespace ns3::nsunit
{

std::string
GetVerdictName(Verdict verdict)
{
    constexpr const char* names[] =
        {"pass", "fail", "crash", "timeout", "error", "known-fault", "unexpected-pass"};
    return names[static_cast<size_t>(verdict)];
}

std::string
DescribeKnownFault(const KnownFault& fault)
{
    std::string details;
    for (const std::string& detail :
         {fault.ref,
          fault.since ? "since ns-" + FormatVersion(*fault.since) : "",
          fault.fixedIn ? "fixed in ns-" + FormatVersion(*fault.fixedIn) : "",
          std::string(!fault.assertions   ? ""
                      : *fault.assertions ? "with assertions"
                                          : "without assertions")})
    {
        details += (details.empty() || detail.empty() ? "" : "; ") + detail;
    }
    return details.empty() ? "known fault" : "known fault (" + details + ")";
}

} // namespace ns3::nsunit
