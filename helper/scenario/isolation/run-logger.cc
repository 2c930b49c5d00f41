// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/run-logger.h"

#include "helper/scenario/isolation/packet-brief.h"
#include "helper/scenario/run/scenario-layout-scope.h"
#include "model/base/containers.h"
#include "model/base/values.h"
#include "model/scenario/xml/scenario-writer.h"

#include "ns3/nsunit-dissection.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_POINTS = 1024;
constexpr size_t MAX_TEXT = 600;

/** A short limit, so that an expected hang does not take the whole timeout. */
constexpr EventLimit KNOWN_FAULT_LIMIT{0.5};

/** Halves a series. It keeps the lowest and the highest of each four points, to preserve peaks. */
void
Downsample(std::vector<Series::Point>& points)
{
    std::vector<Series::Point> kept;
    for (auto four = points.begin(); points.end() - four >= 4; four += 4)
    {
        auto [low, high] =
            std::minmax_element(four, four + 4, [](auto a, auto b) { return a.value < b.value; });
        kept.push_back(*std::min(low, high));
        kept.push_back(*std::max(low, high));
    }
    points = kept;
}

/** Adds a sample. Each pair of points is the minimum and maximum of an equal number of samples. */
void
AddPoint(Series& series, Series::Point point)
{
    auto& points = series.points;
    uint64_t span = 2; // The samples that a pair of points stands for.
    while (series.count >= span * MAX_POINTS / 2)
    {
        span *= 2;
    }
    uint64_t place = series.count++ % span;
    if (place == 0 && points.size() == MAX_POINTS)
    {
        Downsample(points);
    }
    if (place < 2)
    {
        points.push_back(point);
        return;
    }
    auto& a = points[points.size() - 2];
    auto& b = points.back();
    if (point.value < std::min(a.value, b.value) || point.value >= std::max(a.value, b.value))
    {
        bool keepsLow = point.value >= std::max(a.value, b.value);
        a = (a.value < b.value) == keepsLow ? a : b;
        b = point;
    }
}

/** When a group fails, no one member is at fault, so the rules of all of them fail. */
void
AddFailedRules(const Step& failed, std::vector<RuleResult>& rules)
{
    if (!failed.rule.empty())
    {
        rules.push_back({failed.rule, RuleResult::FAILED});
    }
    for (const Step& member : failed.steps)
    {
        AddFailedRules(member, rules);
    }
}

std::string
Shorten(std::string text)
{
    return text.size() > MAX_TEXT ? text.substr(0, MAX_TEXT) + "..." : text;
}

} // namespace

RunLogger::RunLogger(const Scenario& scenario, const Job& job, SharedRunLog& runLog)
    : m_scenario(scenario),
      m_job(job),
      m_runLog(runLog)
{
    IndexSteps(scenario.steps);
}

void
RunLogger::WatchKnownHang(bool isExpected)
{
    if (std::exchange(m_expectsHang, isExpected) != isExpected && !m_job.eventLimit)
    {
        isExpected ? StartWatchdog(KNOWN_FAULT_LIMIT, m_runLog) : StopWatchdog();
    }
}

void
RunLogger::IndexSteps(const std::vector<Step>& steps)
{
    for (const Step& step : steps)
    {
        m_indices[&step] = m_steps.size();
        m_steps.push_back(&step);
        if (!step.rule.empty())
        {
            m_ruleIndices.emplace(step.rule, m_ruleIndices.size());
        }
        IndexSteps(step.steps);
    }
}

/**
 * A job may run a copy of the scenario that is adapted to another system. The copy's steps are then
 * found by their file, line and kind.
 */
std::optional<SharedRunLog::StepIndex>
RunLogger::FindIndex(const Step& step)
{
    if (const auto own = m_indices.find(&step); own != m_indices.end())
    {
        return own->second;
    }
    const auto locate = [](const Step& each) {
        return StepKey{each.location.GetLine(), each.kind, each.location.GetFile()};
    };
    for (size_t i = m_indicesByKey.empty() ? 0 : m_steps.size(); i < m_steps.size(); ++i)
    {
        m_indicesByKey.emplace(locate(*m_steps[i]), i);
    }
    const auto found = m_indicesByKey.find(locate(step));
    return found != m_indicesByKey.end() ? std::optional(found->second) : std::nullopt;
}

void
RunLogger::OnSetUp(const Location& location)
{
    m_runLog.Clear(); // A job may run its scenario more than once.
    m_runLog.SetProgress(SharedRunLog::SETTING_UP, location);
}

void
RunLogger::OnStart(Harness& harness)
{
    m_runLog.SetProgress(SharedRunLog::RUNNING, m_scenario.location);
    if (m_job.eventLimit)
    {
        StartWatchdog(*m_job.eventLimit, m_runLog);
    }
    if (m_job.onStart)
    {
        m_job.onStart(harness);
    }
}

void
RunLogger::OnStep(const Step& step, const Marks& marks)
{
    m_runLog.SetProgress(SharedRunLog::RUNNING, step.location);
    m_runLog.SetMarks(marks);
    WatchKnownHang(AnyOf(marks, [](const auto* mark) { return mark->Accepts(KnownFault::HANG); }));
    FeedWatchdog();
    if (const auto index = FindIndex(step))
    {
        m_runLog.AddStep(*index, Simulator::Now());
    }
}

void
RunLogger::OnRuleJudged(const std::string& rule, bool hasHeld)
{
    if (const auto index = m_ruleIndices.find(rule); index != m_ruleIndices.end())
    {
        m_runLog.RaiseRuleStatus(index->second, hasHeld ? RuleResult::PASSED : RuleResult::FAILED);
    }
}

void
RunLogger::OnWarning(const Warning& warning)
{
    m_runLog.AddWarning(warning);
}

void
RunLogger::OnEnd(const Location& location)
{
    m_runLog.SetMarks({});
    m_runLog.SetProgress(SharedRunLog::ENDING, location);
    WatchKnownHang(false);
}

void
RunLogger::OnResult(const Result& result)
{
    m_runLog.SetResult(result);
}

void
RunLogger::OnTranscript(const TranscriptEntry& entry)
{
    m_runLog.AddEntry(entry);
}

void
RunLogger::OnSample(const std::string& name, const Sample& sample)
{
    if (m_job.timelineDetail != Job::ALWAYS)
    {
        return;
    }
    Series* found = FindBy(m_series, &Series::name, name);
    Series& series = found ? *found : m_series.emplace_back(Series{name, {}, 0});
    // A source with no value of its own is plotted as its number of firings.
    double value = sample.number.value_or(series.count + 1);
    if (std::isfinite(value))
    {
        AddPoint(series, {sample.time.GetSeconds(), value});
    }
}

const Step*
RunLogger::FindDecidingStep(const Result& result) const
{
    auto decides = [&](const Step* step) {
        return step->location.GetLine() == result.location.GetLine() &&
               step->location.GetFile() == result.location.GetFile();
    };
    SharedRunLog::StepIndex current = m_runLog.GetProgress().current;
    if (result.verdict == Verdict::PASS || current == SharedRunLog::NO_STEP)
    {
        return nullptr;
    }
    if (decides(m_steps.at(current)))
    {
        return m_steps[current];
    }
    const auto* found = FindIf(m_steps, decides);
    return found ? *found : nullptr;
}

std::vector<RuleResult>
RunLogger::JudgeRules(const Result& result) const
{
    std::vector<RuleResult> rules(m_ruleIndices.size());
    for (const auto& [rule, index] : m_ruleIndices)
    {
        rules[index] = {rule, m_runLog.GetRuleStatus(index)};
    }
    const bool isModelAtFault =
        result.verdict != Verdict::ERROR && result.verdict != Verdict::UNEXPECTED_PASS;
    if (const Step* failed = isModelAtFault ? FindDecidingStep(result) : nullptr)
    {
        AddFailedRules(*failed, rules);
    }
    return MergeRules(rules);
}

TimelineEntry
RunLogger::MakeTimelineEntry(const SharedRunLog::LogEntry& logged) const
{
    const TranscriptEntry& entry = logged.entry;
    if (logged.gap > 0)
    {
        const std::string text =
            "... " + std::to_string(logged.gap) + " steps and packets left out ...";
        return {TimelineEntry::GAP, "", "", text};
    }
    if (logged.step != SharedRunLog::NO_STEP)
    {
        const Step& step = *m_steps.at(logged.step);
        bool isIncluded = step.location.GetFile() != m_scenario.location.GetFile();
        std::string place = step.location.ToString();
        return {TimelineEntry::STEP,
                FormatTime(entry.time),
                isIncluded ? place.substr(place.rfind('/') + 1)
                           : "line " + std::to_string(step.location.GetLine()),
                Shorten(DescribeStep(step))};
    }
    if (entry.kind == TranscriptEntry::NOTE)
    {
        return {TimelineEntry::NOTE, FormatTime(entry.time), entry.port, Shorten(entry.note)};
    }
    const auto hasSocket = [&](const ModelSetup& model) { return model.HasSocket(entry.port); };
    return {static_cast<TimelineEntry::Kind>(entry.kind),
            FormatTime(entry.time),
            entry.port,
            Shorten(Dissection(entry.frame).Summarize()),
            AnyOf(m_scenario.models, hasSocket)};
}

/** An input shows the fields of its own step, and the model's packet those of all the checks. */
void
RunLogger::AddBriefs(const std::vector<SharedRunLog::LogEntry>& entries,
                     std::vector<TimelineEntry>& timeline) const
{
    PacketBrief outputs;
    for (const SharedRunLog::LogEntry& logged : entries)
    {
        if (logged.step != SharedRunLog::NO_STEP &&
            GetTraits(*m_steps.at(logged.step)).role != StepTraits::INPUT)
        {
            outputs.AddFieldsOf(*m_steps[logged.step]);
        }
    }
    PacketBrief input;
    for (size_t i = 0; i < entries.size(); ++i)
    {
        const TranscriptEntry& entry = entries[i].entry;
        if (entries[i].step != SharedRunLog::NO_STEP)
        {
            input = {};
            input.AddFieldsOf(*m_steps[entries[i].step]);
        }
        else if (entry.frame.packet)
        {
            const bool isInput = entry.kind == TranscriptEntry::TO_MODEL;
            timeline[i].brief = Shorten((isInput ? input : outputs).Print(entry.frame));
        }
    }
}

std::vector<TimelineEntry>
RunLogger::MakeTimeline(const Result& result) const
{
    ScenarioLayoutScope layoutScope(m_scenario);
    std::vector<TimelineEntry> timeline;
    std::optional<size_t> deciding;
    const Step* step = FindDecidingStep(result);
    const auto entries = m_runLog.GetEntries();
    for (const SharedRunLog::LogEntry& logged : entries)
    {
        if (logged.step != SharedRunLog::NO_STEP && m_steps.at(logged.step) == step)
        {
            deciding = timeline.size();
        }
        timeline.push_back(MakeTimelineEntry(logged));
    }
    if (m_job.timelineDetail == Job::ALWAYS)
    {
        AddBriefs(entries, timeline);
    }
    if (step != nullptr && !deciding)
    {
        // The step is inside a group, or began in the part of a long run that was left out.
        deciding = timeline.size();
        timeline.push_back(MakeTimelineEntry({m_indices.at(step), 0, {}}));
        timeline.back().time.clear();
    }
    if (deciding)
    {
        timeline[*deciding].kind = TimelineEntry::DECIDING_STEP;
    }
    return timeline;
}

void
RunLogger::CompleteJobResult(JobResult& jobResult) const
{
    jobResult.rules = JudgeRules(jobResult.result);
    if (m_job.timelineDetail == Job::NEVER ||
        (m_job.timelineDetail == Job::UNLESS_PASSED && jobResult.result.verdict == Verdict::PASS))
    {
        return;
    }
    if (const Step* step = FindDecidingStep(jobResult.result))
    {
        jobResult.step = Shorten(DescribeStep(*step));
    }
    jobResult.timeline = MakeTimeline(jobResult.result);
    jobResult.series = m_series;
}

} // namespace ns3::nsunit
