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

/** How far to search. */
struct Budget
{
    uint64_t seed = 1;
    uint64_t variations = 5000;
    uint64_t orders = 100;         ///< Of the events that share an instant.
    std::optional<double> seconds; ///< Ends the search sooner.
};

/** A scenario cannot be explored. */
class BaselineFailed : public Error
{
  public:
    explicit BaselineFailed(const std::string& cause, bool hasKnownFault = false)
        : Error(cause),
          hasKnownFault(hasKnownFault)
    {
    }

    bool hasKnownFault;
};

/** Searches around one scenario for inputs that break its model. */
class Explorer
{
  public:
    /** Hears a line of progress, often. */
    using Progress = std::function<void(const std::string&)>;

    /**
     * Runs the scenario once, and throws BaselineFailed unless it passes. From then on this process
     * has the scenario's plugins.
     */
    Explorer(const std::string& path, const JobRunnerOptions& runnerOptions, Progress progress);

    /** A finding for each cause, in the order found. The number of children makes no difference. */
    std::vector<Finding> Search(const Budget& budget);

    /**
     * Shrinks the finding's scenario, unless it shows only as it was found. False when it does not
     * show in an ordinary run: a hang that was only slow, or an effect of what happened to be in
     * memory.
     */
    bool Reduce(Finding& finding);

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
    Progress m_progress;
    Scenario m_scenario;
    Scenario m_script;

    Budget m_budget;
    std::chrono::steady_clock::time_point m_start;
    std::map<std::string, Finding> m_findings;
    size_t m_runs = 0;
    size_t m_slow = 0;
};

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_EXPLORE_EXPLORER_H
