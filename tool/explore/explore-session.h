// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_EXPLORE_EXPLORE_SESSION_H
#define NSUNIT_TOOL_EXPLORE_EXPLORE_SESSION_H

#include "model/scenario/xml/scenario-finder.h"
#include "tool/cli/command.h"
#include "tool/explore/explorer.h"
#include "tool/reports/terminal.h"

#include <set>

namespace ns3::nsunit
{

/** Explores scenarios one after another. It prints each cause once, and saves its scenario. */
class ExploreSession
{
  public:
    ExploreSession(const Arguments& arguments,
                   const Budget& budget,
                   const JobRunnerOptions& runnerOptions,
                   Terminal& terminal);

    /** Throws BaselineFailed unless the scenario passes. */
    void Explore(const std::string& path);

    /** Names each, and goes on past one that cannot be explored. */
    void ExploreAll(const std::vector<ScenarioFile>& files);

    /** Prints the summary, and gives the exit status. */
    int Finish();

  private:
    void ShowProgress(const std::string& text);
    void Report(Explorer& explorer, Finding& finding);
    std::string Save(Finding finding);

    const Arguments& m_arguments;
    Budget m_budget;
    JobRunnerOptions m_runnerOptions;
    Terminal& m_terminal;
    std::chrono::steady_clock::time_point m_lastLogged = std::chrono::steady_clock::now();

    std::map<std::string, std::string> m_saved; ///< The file of each cause, by its key.
    std::set<std::string> m_names;              ///< Of the findings.
    size_t m_runs = 0;
    size_t m_slow = 0;
    size_t m_knownFaults = 0; ///< Scenarios left out for that reason.
    size_t m_refused = 0;     ///< And for any other.
};

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_EXPLORE_EXPLORE_SESSION_H
