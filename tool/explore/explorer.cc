// SPDX-License-Identifier: GPL-2.0-only

#include "tool/explore/explorer.h"

#include "helper/scenario/run/scenario-layout-scope.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/scenario/xml/scenario-reader.h"
#include "model/scenario/xml/scenario-writer.h"
#include "model/scenario/xml/step-xml.h"
#include "model/xml/xml-reader.h"
#include "model/xml/xml-writer.h"
#include "tool/explore/script.h"
#include "tool/explore/shrink.h"
#include "tool/explore/variations.h"

#include <algorithm>
#include <memory>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/** An event that needs more processor time counts as a hang. Confirm checks that later. */
constexpr double EVENT_SECONDS = 0.25;

/** Removing a step changes the order that a seed gives, so a smaller scenario tries more seeds. */
constexpr uint64_t SPARE_TIE_SEEDS = 8;

bool
HasSymptom(const std::optional<Symptom>& symptom, const Symptom& wanted)
{
    return symptom && symptom->key == wanted.key;
}

/** Reads text from WriteScenario, as if it were in the file at that path. */
Scenario
ReadBack(const std::string& text, const std::string& path)
{
    std::vector<FileError> errors;
    Scenario scenario = ReadScenario(ReadXml(text, path), errors);
    if (!errors.empty())
    {
        throw BaselineFailed("cannot vary this scenario: " + errors[0].GetCause());
    }
    return scenario;
}

/**
 * Of the steps, the one whose copy in `read` holds that line. It is never one inside a <repeat>,
 * which may pass many times before it fails.
 */
Step*
FindStepAt(uint32_t line, std::vector<Step>& steps, const std::vector<Step>& read)
{
    for (size_t i = 0; i < std::min(steps.size(), read.size()); ++i)
    {
        if (i + 1 == read.size() || read[i + 1].location.GetLine() > line)
        {
            return &steps[i];
        }
    }
    return nullptr;
}

} // namespace

Explorer::Explorer(const std::string& path,
                   const JobRunnerOptions& runnerOptions,
                   ProgressHandler progress)
    : m_runnerOptions(runnerOptions),
      m_progress(std::move(progress))
{
    Job job{path};
    job.action = [](const Scenario& scenario, const RunOptions& options, JobResult& jobResult) {
        jobResult.product = WriteScenario(MakeScript(scenario, options, jobResult.result));
    };
    JobResult jobResult = RunJob(job, runnerOptions);
    if (jobResult.result.verdict != Verdict::PASS)
    {
        throw BaselineFailed(
            "explore starts from a scenario that passes, and this one's verdict is " +
                GetVerdictName(jobResult.result.verdict) + "\n" +
                std::string(Trim(jobResult.Describe())),
            jobResult.result.verdict);
    }
    m_scenario = ReadScenario(path);
    m_script = ReadBack(jobResult.product, path);

    AddQuietTime();
}

Job
Explorer::MakeTrial(const Scenario& scenario) const
{
    Job job{scenario.location.GetFile(), std::make_shared<Scenario>(scenario)};
    job.timelineDetail = Job::NEVER;
    job.eventLimit = {EVENT_SECONDS, m_runnerOptions.limits.seconds / 2};
    return job;
}

JobResult
Explorer::Try(const Scenario& scenario) const
{
    return RunJob(MakeTrial(scenario), m_runnerOptions);
}

bool
Explorer::IsStopped() const
{
    return m_runnerOptions.stop != nullptr && *m_runnerOptions.stop != 0;
}

/**
 * Makes the script end 10 s later, so that timers which an input has set can fire. The script stays
 * as it is if the longer one times out or breaks a <never>.
 */
void
Explorer::AddQuietTime()
{
    Scenario longer = m_script;
    *longer.steps.back().after += Seconds(10);
    JobResult jobResult = Try(longer);
    auto symptom = Diagnose(jobResult);
    if (jobResult.result.verdict != Verdict::TIMEOUT && (!symptom || symptom->kind != "never"))
    {
        m_script = longer;
    }
}

void
Explorer::RunTrials(uint64_t runs,
                    const std::function<std::optional<Scenario>()>& next,
                    Diagnosis diagnose)
{
    size_t first = m_runs;
    size_t started = 0;
    std::map<size_t, std::shared_ptr<const Scenario>> running;
    auto makeJob = [&]() -> std::optional<Job> {
        const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - m_start;
        bool isLate = m_limits.seconds && spent.count() > *m_limits.seconds;
        auto scenario = started < runs && !isLate ? next() : std::nullopt;
        if (!scenario)
        {
            return std::nullopt;
        }
        Job job = MakeTrial(*scenario);
        running[started++] = job.scenario;
        return job;
    };
    RunJobs(m_runnerOptions, makeJob, [&](size_t number, const JobResult& jobResult) {
        if (auto symptom = diagnose(jobResult))
        {
            Finding& finding = m_findings[symptom->key];
            if (finding.count++ == 0 || first + number < finding.firstRun)
            {
                finding = {*symptom, *running[number], first + number, finding.count};
            }
        }
        running.erase(number);
        m_slow += jobResult.result.verdict == Verdict::TIMEOUT && !jobResult.isStuck;
        m_progress("[" + std::to_string(++m_runs) + "/" +
                   std::to_string(m_limits.orders + m_limits.variations) + "] " +
                   Count(m_findings.size(), "finding"));
    });
}

std::vector<Finding>
Explorer::Search(const SearchLimits& limits)
{
    m_start = std::chrono::steady_clock::now();
    m_limits = limits;
    const auto isOnRadio = [](const ModelSetup& model) {
        return AnyOf(model.ports,
                     [](const PortSetup& port) { return StartsWith(port.medium, "802."); });
    };
    m_limits.orders = AnyOf(m_scenario.models, isOnRadio) ? 0 : limits.orders; // It refuses them.
    ScenarioLayoutScope layoutScope(m_scenario);

    uint64_t tieSeed = (limits.seed - 1) * limits.orders;
    RunTrials(
        m_limits.orders,
        [&] {
            Scenario shuffled = m_scenario;
            shuffled.tieSeed = ++tieSeed % INT32_MAX;
            return shuffled;
        },
        DiagnoseTies);

    Variations variations(m_script.steps, limits.seed);
    RunTrials(
        IsStopped() ? 0 : limits.variations,
        [&]() -> std::optional<Scenario> {
            Scenario varied = m_script;
            varied.steps = variations.Next().value_or(std::vector<Step>());
            return varied.steps.empty() ? std::nullopt : std::make_optional(std::move(varied));
        },
        Diagnose);

    auto findings = Transform(m_findings, [](const auto& each) { return each.second; });
    std::sort(findings.begin(), findings.end(), [](const Finding& a, const Finding& b) {
        return a.firstRun < b.firstRun;
    });
    return findings;
}

/** A seed that gives the symptom, provided that the scenario passes in its usual order. */
std::optional<uint64_t>
Explorer::FindTieSeed(Scenario scenario, const Symptom& symptom) const
{
    uint64_t first = *std::exchange(scenario.tieSeed, m_scenario.tieSeed);
    if (Try(scenario).result.verdict != Verdict::PASS)
    {
        return std::nullopt;
    }
    for (uint64_t spare = 0; spare <= SPARE_TIE_SEEDS; ++spare)
    {
        scenario.tieSeed = spare == 0 ? first : spare;
        if (HasSymptom(DiagnoseTies(Try(scenario)), symptom))
        {
            return scenario.tieSeed;
        }
    }
    return std::nullopt;
}

/** Runs the finding's scenario as `nsunit run` would: from its text, with no watchdog. */
bool
Explorer::Confirm(const Finding& finding) const
{
    Job job = MakeTrial(ReadBack(WriteScenario(finding.scenario), m_scenario.location.GetFile()));
    job.eventLimit.reset();
    Verdict verdict = RunJob(job, m_runnerOptions).result.verdict;
    return verdict == Verdict::FAIL || verdict == Verdict::CRASH || verdict == Verdict::TIMEOUT;
}

bool
Explorer::Reduce(Finding& finding)
{
    const std::string& kind = finding.symptom.kind;
    bool isTie = kind == "tie-order";
    size_t trials = 0;
    auto showsFault = [&](const Scenario& scenario) {
        m_progress("shrinking a " + kind + " finding: " + Count(++trials, "run"));
        return !IsStopped() && (isTie ? FindTieSeed(scenario, finding.symptom).has_value()
                                      : HasSymptom(Diagnose(Try(scenario)), finding.symptom));
    };
    const Finding found = finding;
    // With another set-up, even a correct model could fail a <never> or an <expect>.
    finding.scenario = Shrink(finding.scenario, !isTie && kind != "never", showsFault);
    if (IsStopped())
    {
        return true;
    }
    if (isTie)
    {
        finding.scenario.tieSeed =
            FindTieSeed(finding.scenario, finding.symptom).value_or(*finding.scenario.tieSeed);
    }
    else if (auto symptom = Diagnose(Try(finding.scenario)); HasSymptom(symptom, finding.symptom))
    {
        finding.symptom.cause = symptom->cause;
    }
    if (Confirm(finding) || IsStopped())
    {
        return true;
    }
    // A fault that depends on the content of memory may show only by chance in the shrunk
    // scenario, so try the original one.
    const bool hasShrunk = WriteScenario(finding.scenario) != WriteScenario(found.scenario);
    finding = found;
    return hasShrunk && Confirm(finding);
}

void
Explorer::SuggestMark(Finding& finding) const
{
    const Scenario read = ReadBack(WriteScenario(finding.scenario), m_scenario.location.GetFile());
    const Result result = Try(read).result;
    Scenario marked = finding.scenario;
    Step* step = FindStepAt(result.location.GetLine(), marked.steps, read.steps);
    if (result.symptom.empty() || step == nullptr)
    {
        return;
    }
    KnownFault mark;
    mark.instead = result.symptom;
    step->faults = {mark};
    if (Try(marked).result.verdict == Verdict::KNOWN_FAULT)
    {
        finding.mark = Trim(WriteXml(WriteKnownFault(mark)));
        finding.scenario.steps[step - marked.steps.data()].comment =
            "Until the model is fixed, mark this step with " + finding.mark;
    }
}

size_t
Explorer::GetRunCount() const
{
    return m_runs;
}

size_t
Explorer::GetSlowCount() const
{
    return m_slow;
}

} // namespace ns3::nsunit
