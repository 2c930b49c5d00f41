// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_REPORTS_TERMINAL_H
#define NSUNIT_TOOL_REPORTS_TERMINAL_H

#include "tool/reports/report.h"

#include <chrono>

namespace ns3::nsunit
{

/** The standard output or error. A terminal gets colour and a line of progress. */
class Terminal
{
  public:
    explicit Terminal(bool isStandardError = false);
    ~Terminal();

    bool IsInteractive() const;

    /** Replaces the line of progress, a few times a second at most. Others than terminals get none.
     */
    void ShowProgress(const std::string& text);

    /** Prints text that may be a user's. */
    void Print(const std::string& text);

    /** A scenario's line and what went wrong. A terminal shows no pass unless it is verbose. */
    void PrintScenario(const ScenarioSummary& entry, bool isVerbose);

    /** The rules, the scenarios that went wrong, and the count. */
    void PrintSummary(const Report& report);

  private:
    void ClearProgress();
    std::string Colour(Verdict verdict, const std::string& text) const;

    std::ostream& m_out;
    int m_descriptor;
    bool m_isInteractive;
    bool m_hasColour;
    bool m_showsProgress = false;
    std::chrono::steady_clock::time_point m_lastProgress;
};

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_REPORTS_TERMINAL_H
