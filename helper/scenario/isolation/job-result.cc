// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/job-result.h"

#include "helper/core/transcript-log.h"
#include "model/base/text.h"

#include <algorithm>
#include <type_traits>
#include <unordered_map>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr size_t QUOTED_LINES = 12;
constexpr size_t SHOWN_FRAMES = 5;

/** Packs values into bytes, or unpacks them. One class does both, so members are listed once. */
class Archive
{
  public:
    std::optional<std::string_view> input; ///< What is left to unpack. None when packing.
    std::string output;                    ///< What has been packed.

    template <class... Members>
    void operator()(Members&... members)
    {
        (Transfer(members), ...);
    }

  private:
    void TransferBytes(void* bytes, size_t size)
    {
        if (input)
        {
            input->remove_prefix(input->copy(static_cast<char*>(bytes), size));
        }
        else
        {
            output.append(static_cast<const char*>(bytes), size);
        }
    }

    template <class Container>
    void TransferSize(Container& container)
    {
        size_t size = container.size();
        Transfer(size);
        container.resize(size);
    }

    template <class Plain, class = std::enable_if_t<std::is_trivially_copyable_v<Plain>>>
    void Transfer(Plain& value)
    {
        TransferBytes(&value, sizeof(value));
    }

    template <class Item>
    void Transfer(std::vector<Item>& items)
    {
        TransferSize(items);
        for (Item& item : items)
        {
            Transfer(item);
        }
    }

    void Transfer(std::string& text)
    {
        TransferSize(text);
        TransferBytes(text.data(), text.size());
    }

    void Transfer(Location& location)
    {
        std::string file = location.GetFile();
        uint32_t line = location.GetLine();
        (*this)(file, line);
        location = Location(file, line);
    }

    void Transfer(Result& result)
    {
        (*this)(result.verdict, result.location, result.message, result.symptom);
    }

    void Transfer(TimelineEntry& entry)
    {
        (*this)(entry.kind, entry.time, entry.place, entry.text, entry.isOnSocket, entry.brief);
    }

    void Transfer(Series& series)
    {
        (*this)(series.name, series.points, series.count);
    }

    void Transfer(RuleResult& rule)
    {
        (*this)(rule.rule, rule.status);
    }

    void Transfer(JobResult& job)
    {
        (*this)(job.result, job.mistakes, job.step, job.product);
        (*this)(job.timeline, job.series, job.rules, job.capture);
    }
};

std::string
DescribeResult(const Result& result)
{
    std::string place = result.location.ToString();
    return (place.empty() ? "" : place + ": ") + result.message + "\n";
}

std::string
DescribeList(const std::string& title, const std::vector<std::string>& lines, size_t limit)
{
    std::string text = lines.empty() ? "" : title + ":\n";
    for (size_t i = 0; i < std::min(lines.size(), limit); ++i)
    {
        text += "  " + lines[i] + "\n";
    }
    return text;
}

} // namespace

std::string
TimelineEntry::ToString() const
{
    if (kind == GAP)
    {
        return text;
    }
    return FormatTranscriptLine(static_cast<TranscriptEntry::Kind>(kind), time, place, text);
}

void
JobResult::SetMistakes(const std::vector<FileError>& errors)
{
    mistakes = ToResults(errors);
    result = mistakes.empty() ? result : mistakes.front();
}

void
JobResult::RefuseWarnings()
{
    if (result.verdict == Verdict::SKIPPED)
    {
        result.verdict = Verdict::ERROR;
        result.message = "--strict allows no skip: " + result.message;
    }
    else if (result.verdict != Verdict::ERROR && !warnings.empty())
    {
        const std::string otherwise =
            "\nwithout --strict, the verdict is " + GetVerdictName(result.verdict) +
            (result.verdict == Verdict::PASS ? "" : ": " + DescribeResult(result));
        result = {Verdict::ERROR,
                  warnings[0].location,
                  "--strict allows no warning: " + warnings[0].message + otherwise};
        result.message = std::string(Trim(result.message));
        step.clear();
        for (RuleResult& rule : rules) // The check that held may be the one that cannot fail.
        {
            rule.status = rule.status == RuleResult::PASSED ? RuleResult::NOT_REACHED : rule.status;
        }
    }
}

std::vector<std::string>
JobResult::GetTranscript(size_t limit) const
{
    std::vector<std::string> lines;
    for (auto entry = timeline.rbegin(); entry != timeline.rend() && lines.size() < limit; ++entry)
    {
        if (entry->kind != TimelineEntry::STEP && entry->kind != TimelineEntry::DECIDING_STEP)
        {
            lines.push_back(entry->ToString());
        }
    }
    std::reverse(lines.begin(), lines.end());
    return lines;
}

std::string
JobResult::Describe(size_t packets) const
{
    std::string text = DescribeResult(result);
    for (size_t i = 1; i < mistakes.size(); ++i)
    {
        text += DescribeResult(mistakes[i]);
    }
    return text + (step.empty() ? "" : "step: " + step + "\n") +
           DescribeList("last packets", GetTranscript(packets), packets) +
           DescribeList("stack", stack, SHOWN_FRAMES);
}

std::string
JobResult::DescribeWarnings() const
{
    std::string text;
    for (const Warning& warning : warnings)
    {
        text += warning.ToString() + "\n";
    }
    return text;
}

std::vector<RuleResult>
MergeRules(const std::vector<RuleResult>& rules)
{
    std::vector<RuleResult> merged;
    std::unordered_map<std::string, size_t> places;
    for (const RuleResult& rule : rules)
    {
        auto [place, isNew] = places.emplace(rule.rule, merged.size());
        RuleResult& kept = isNew ? merged.emplace_back(rule) : merged[place->second];
        kept.status = std::max(kept.status, rule.status);
    }
    return merged;
}

std::string
GetLastLines(std::string_view text)
{
    text = Trim(text);
    size_t start = text.size();
    for (size_t lines = 0; lines < QUOTED_LINES && start != 0; ++lines)
    {
        size_t newline = text.rfind('\n', start - 1);
        start = newline == std::string_view::npos ? 0 : newline;
    }
    return std::string(Trim(text.substr(start)));
}

std::string
PackJobResult(JobResult jobResult)
{
    Archive archive;
    archive(jobResult);
    return std::move(archive.output);
}

JobResult
UnpackJobResult(std::string_view bytes)
{
    JobResult jobResult;
    Archive archive{bytes, ""};
    archive(jobResult);
    return jobResult;
}

} // namespace ns3::nsunit
