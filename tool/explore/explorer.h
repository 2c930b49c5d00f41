// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_EXPLORE_EXPLORER_H
#define NSUNIT_TOOL_EXPLORE_EXPLORER_H

#include "tool/explore/finding.h"

#include "ns3/nsunit-error.h"

#include <chrono>
#include <functional>
#include <map>

namespace ns3::nsunit
{

/** The limits of a search. */
struct SearchLimits
{
    uint64_t seed = 1;
    uint64_t variations = 5000;
    uint64_t orders = 100;         ///< How many random orders of ties to try.
    std::optional<double> seconds; ///< Ends the search sooner.
};

/** A scenario cannot be explored. */
class BaselineFailed : public Error
{
  public:
    explicit BaselineFailed(const std::string& cause, Verdict result = Verdict::ERROR)
        : Error(cause),
          verdict(result)
    {
    }

    Verdict verdict;
};

/** Varies one scenario, to find inputs that break its model. */
class Explorer
{
  public:
    /** Called after each run, with a line that describes the progress. */
    using ProgressHandler = std::function<void(const std::string&)>;

    /**
     * Runs the scenario once, and throws BaselineFailed unless it passes. Search later loads the
     * scenario's plugins into this process, where they stay.
     */
    Explorer(const std::string& path,
             const JobRunnerOptions& runnerOptions,
             ProgressHandler progress);

    /** A finding for each cause, in the order found, whatever the number of child processes. */
    std::vector<Finding> Search(const SearchLimits& limits);

    /**
     * Shrinks the finding's scenario. It keeps the original if only that shows the fault in an
     * ordinary run. Returns false if neither does: the hang was only a slow event, or the fault
     * depended on the content of memory.
     */
    bool Reduce(Finding& finding);

    /**
     * Finds a <known-fault> under which the finding's scenario is a known fault. It becomes the
     * finding's mark, and a comment above the step that fails.
     */
    void SuggestMark(Finding& finding) const;

    /** How many variations and orders were run, and how many of them were too slow to judge. */
    size_t GetRunCount() const;
    size_t GetSlowCount() const;

  private:
    using Diagnosis = std::optional<Symptom> (*)(const JobResult&);

    Job MakeTrial(const Scenario& scenario) const;
    JobResult Try(const Scenario& scenario) const;
    bool IsStopped() const;
    void AddQuietTime();
    void RunTrials(uint64_t runs,
                   const std::function<std::optional<Scenario>()>& next,
                   Diagnosis diagnose);
    std::optional<uint64_t> FindTieSeed(Scenario scenario, const Symptom& symptom) const;
    bool Confirm(const Finding& finding) const;

    JobRunnerOptions m_runnerOptions;
    ProgressHandler m_progress;
    Scenario m_scenario;
    Scenario m_script; ///< The scenario's inputs, from MakeScript.

    SearchLimits m_limits;
    std::chrono::steady_clock::time_point m_start;
    std::map<std::string, Finding> m_findings;
    size_t m_runs = 0;
    size_t m_slow = 0;
};

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_EXPLORE_EXPLORER_H
