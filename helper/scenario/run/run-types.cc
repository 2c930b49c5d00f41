// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/run-types.h"

#include "model/base/text.h"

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

std::string
CaptureCounts::Describe() const
{
    return Count(frames, "frame") + " in the capture: " + std::to_string(judged) + " judged, " +
           std::to_string(ofOthers) + " between others, " + std::to_string(unreadable) +
           " could not be read" +
           (ofLink == 0 ? "" : ", " + std::to_string(ofLink) + " of the link itself") +
           (notReached == 0 ? "" : ", " + std::to_string(notReached) + " not reached");
}

Window
RealSystem::Widen(Window window, Time lastInput) const
{
    window.tolerance = tolerance;
    if (timerSlack == 0)
    {
        return window;
    }
    if (window.at)
    {
        const Time half =
            Seconds(std::max(*window.at - lastInput, Time()).GetSeconds() * timerSlack / 2);
        *window.at += half;
        window.tolerance += half;
        return window;
    }
    const Time end = window.within.value_or(window.after + Seconds(1));
    window.within = end + Seconds(end.GetSeconds() * timerSlack);
    return window;
}

} // namespace ns3::nsunit
