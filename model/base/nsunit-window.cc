// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-window.h"

#include "model/base/values.h"

#include "ns3/nsunit-error.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

/** The first time in the window. The tolerance never moves it to before the check's start. */
Time
GetBeginning(const Window& window, Time start)
{
    const Time exact = window.at.value_or(start + window.after);
    return std::max(exact - window.tolerance, std::min(exact, start));
}

} // namespace

Time
Window::GetEnd(Time start) const
{
    if (at)
    {
        if (within || !after.IsZero())
        {
            throw Error("a window is either at a time, or after and within: not both");
        }
        return *at + tolerance;
    }
    if (after.IsStrictlyNegative() || (within && *within < after))
    {
        throw Error("the window is empty: within counts from the start of the check, so it cannot "
                    "be less than after, and neither can be negative");
    }
    // Seconds(1) converts a double, which is slow.
    const Time second = Time::FromInteger(1, Time::S);
    if (within.value_or(after) > Time::Max() - start - second - tolerance)
    {
        throw Error("the window ends past the end of simulated time");
    }
    return start + (within ? *within : after + second) + tolerance;
}

std::optional<std::string>
Window::Judge(Time start, Time time) const
{
    const Time first = GetBeginning(*this, start);
    const Time last = GetEnd(start);
    if (time >= first && time <= last)
    {
        return std::nullopt;
    }
    return "it came at " + FormatTime(time) + ", " +
           (time < first ? FormatTime(first - time) + " too early"
                         : FormatTime(time - last) + " too late") +
           "; expected " + Describe(start);
}

std::string
Window::Describe(Time start) const
{
    const Time first = GetBeginning(*this, start);
    const Time last = GetEnd(start);
    return first == last ? "at " + FormatTime(first)
                         : "between " + FormatTime(first) + " and " + FormatTime(last);
}

Window
Within(Time delay)
{
    return {Time(), delay, {}};
}

Window
Between(Time after, Time within)
{
    return {after, within, {}};
}

Window
At(Time time)
{
    return {Time(), {}, time};
}

} // namespace ns3::nsunit
