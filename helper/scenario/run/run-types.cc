// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/run-types.h"

#include <algorithm>

namespace ns3::nsunit
{

std::string
GetVerdictName(Verdict verdict)
{
    constexpr const char* names[] =
        {"pass", "fail", "crash", "timeout", "error", "known-fault", "unexpected-pass", "skipped"};
    return names[static_cast<size_t>(verdict)];
}

bool
IsGood(Verdict verdict)
{
    return verdict == Verdict::PASS || verdict == Verdict::KNOWN_FAULT ||
           verdict == Verdict::SKIPPED;
}

std::vector<Result>
ToResults(const std::vector<FileError>& errors)
{
    const bool hasMistake =
        !std::all_of(errors.begin(), errors.end(), std::mem_fn(&FileError::IsMissingPart));
    std::vector<Result> results;
    for (const FileError& error : errors)
    {
        if (!hasMistake || !error.IsMissingPart())
        {
            results.push_back({hasMistake ? Verdict::ERROR : Verdict::SKIPPED,
                               error.GetLocation(),
                               error.GetCause()});
        }
    }
    return results;
}

} // namespace ns3::nsunit
