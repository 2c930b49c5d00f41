// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/run-types.h"

#include "model/base/text.h"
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
    std::string details = fault.ref;
    AddToList(details, fault.since ? "since ns-" + FormatVersion(*fault.since) : "", "; ");
    AddToList(details, fault.fixedIn ? "fixed in ns-" + FormatVersion(*fault.fixedIn) : "", "; ");
    if (fault.assertions)
    {
        AddToList(details, *fault.assertions ? "with assertions" : "without assertions", "; ");
    }
    return details.empty() ? "known fault" : "known fault (" + details + ")";
}

} // namespace ns3::nsunit
