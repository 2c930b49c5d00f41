// SPDX-License-Identifier: GPL-2.0-only

#include "helper/segment-run.h"

#include "helper/core/harness-core.h"
#include "model/base/text.h"

#include <algorithm>
#include <optional>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

/** Why the segment cannot be the next of a run that lacks that many bytes, if it cannot. */
std::optional<std::string>
JudgeSegmentLength(const Observation& segment, uint64_t missing)
{
    const uint64_t length = segment.GetNumber("tcp.len");
    if (length != 0 && length <= missing)
    {
        return std::nullopt;
    }
    std::ostringstream cause;
    cause << (length == 0 ? "a segment with no data came; <ignore> tcp(len=0) if it may"
                          : "a segment goes " + Count(length - missing, "byte") + " past the end")
          << "\n  actual:   " << segment;
    return cause.str();
}

} // namespace

std::string
DescribeSegmentAt(const std::string& sequence)
{
    return "tcp(seq=" + sequence + ")";
}

std::vector<Observation>
TakeSegments(Harness& harness,
             const Expectation& each,
             const std::string& sequence,
             uint64_t size,
             bool mayBeEarly)
{
    if (size == 0)
    {
        throw Error("a run of segments needs a size above zero");
    }
    const Time start = harness.GetNow();
    const Time end = each.window.GetEnd(start);
    Pattern next = DescribeSegmentAt(sequence);
    std::vector<Observation> segments;
    for (uint64_t taken = 0; taken < size;)
    {
        const Observation segment = each.port.Next(std::max(end - harness.GetNow(), Time()));
        std::optional<std::string> cause = segment.Judge(next);
        cause = cause ? cause : segment.Judge(each.pattern);
        cause = cause ? cause : JudgeSegmentLength(segment, size - taken);
        if (!cause && !(mayBeEarly && segment.GetTime() < start))
        {
            cause = segment.JudgeTime(each.window, start);
        }
        if (cause)
        {
            harness.GetCore().Fail("after " + std::to_string(taken) + " of " + Count(size, "byte") +
                                       ": " + *cause,
                                   ToOutcome(segment));
        }
        const uint64_t length = segment.GetNumber("tcp.len");
        taken += length;
        next = DescribeSegmentAt(
            std::to_string(static_cast<uint32_t>(segment.GetNumber("tcp.seq") + length)));
        segments.push_back(segment);
    }
    return segments;
}

} // namespace ns3::nsunit
