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

/** In a child process: writes a run to the trail, and reads the trail back as an Outcome. */
class RunLogger : public RunObserver
{
  public:
    /** All three outlive the witness. */
    RunLogger(const Scenario& scenario, const Job& job, SharedRunLog& runLog);

    void OnSetUp(const Location& location) override;
    void OnStart(Harness& harness) override;
    void OnStep(const Step& step, const KnownFault* fault) override;
    void OnEnd(const Location& location) override;
    void OnTranscript(const TranscriptEntry& entry) override;
    void OnSample(const std::string& name, const Sample& sample) override;

    /** Adds to an outcome that has its result as much as the job asks for. */
    void CompleteJobResult(JobResult& jobResult) const;

  private:
    using StepKey = std::tuple<uint32_t, Step::Kind, std::string>;

    std::optional<SharedRunLog::StepIndex> FindIndex(const Step& step);
    void WatchKnownFault(bool isExpected);
    void IndexSteps(const std::vector<Step>& steps);
    const Step* FindDecidingStep(const Result& result) const;
    std::vector<RuleResult> JudgeRules(const Result& result) const;
    TimelineEntry MakeTimelineEntry(const SharedRunLog::LogEntry& logged) const;
    std::vector<TimelineEntry> MakeTimeline(const Result& result) const;

    const Scenario& m_scenario;
    const Job& m_job;
    SharedRunLog& m_runLog;
    std::vector<const Step*> m_steps;
    std::unordered_map<const Step*, SharedRunLog::StepIndex> m_indices;
    /** Filled only when a job runs a copy of the steps. */
    std::map<StepKey, SharedRunLog::StepIndex> m_indicesByKey;
    std::vector<Series> m_series;
    bool m_expectsFault = false;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_RUN_LOGGER_H
