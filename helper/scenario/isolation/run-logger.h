// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_ISOLATION_RUN_LOGGER_H
#define NSUNIT_HELPER_SCENARIO_ISOLATION_RUN_LOGGER_H

#include "helper/scenario/isolation/job-runner.h"
#include "helper/scenario/isolation/shared-run-log.h"

#include <map>
#include <tuple>
#include <unordered_map>

namespace ns3::nsunit
{

/** In a child process, writes a run to the shared log, and reads the log back into a JobResult. */
class RunLogger : public RunObserver
{
  public:
    /** The arguments must outlive the logger. */
    RunLogger(const Scenario& scenario, const Job& job, SharedRunLog& runLog);

    void OnSetUp(const Location& location) override;
    void OnStart(Harness& harness) override;
    void OnStep(const Step& step, const Marks& marks) override;
    void OnRuleJudged(const std::string& rule, bool hasHeld) override;
    void OnWarning(const Warning& warning) override;
    void OnEnd(const Location& location) override;
    void OnResult(const Result& result) override;
    void OnTranscript(const TranscriptEntry& entry) override;
    void OnSample(const std::string& name, const Sample& sample) override;

    /** Adds the rules, and the timeline if the job asks for one. The result must be set already. */
    void CompleteJobResult(JobResult& jobResult) const;

  private:
    using StepKey = std::tuple<uint32_t, Step::Kind, std::string>;

    std::optional<SharedRunLog::StepIndex> FindIndex(const Step& step);

    /** Runs the watchdog in steps where a hang is a known fault, unless the job has a limit. */
    void WatchKnownHang(bool isExpected);

    void IndexSteps(const std::vector<Step>& steps);
    const Step* FindDecidingStep(const Result& result) const;
    std::vector<RuleResult> JudgeRules(const Result& result) const;
    TimelineEntry MakeTimelineEntry(const SharedRunLog::LogEntry& logged) const;
    void AddBriefs(const std::vector<SharedRunLog::LogEntry>& entries,
                   std::vector<TimelineEntry>& timeline) const;
    std::vector<TimelineEntry> MakeTimeline(const Result& result) const;

    const Scenario& m_scenario;
    const Job& m_job;
    SharedRunLog& m_runLog;
    std::vector<const Step*> m_steps; ///< By StepIndex.
    std::unordered_map<const Step*, SharedRunLog::StepIndex> m_indices;
    /** Filled only when a job runs a copy of the steps. */
    std::map<StepKey, SharedRunLog::StepIndex> m_indicesByKey;
    std::unordered_map<std::string, size_t> m_ruleIndices; ///< In order of appearance.
    std::vector<Series> m_series;
    bool m_expectsHang = false;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_RUN_LOGGER_H
