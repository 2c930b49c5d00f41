// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_REPORTS_TERMINAL_H
#define NSUNIT_TOOL_REPORTS_TERMINAL_H

#include "tool/reports/report.h"

#include <chrono>
#include <ostream>

namespace ns3::nsunit
{

/** The standard output or error. A terminal gets colour and a line of progress. */
class Terminal
{
  public:
    explicit Terminal(bool isStandardError = false);
    ~Terminal();

    bool IsInteractive() const;

    /** Replaces the progress line, at most ten times a second. Only a terminal shows it. */
    void ShowProgress(const std::string& text);

    /**
     * Prints the text with its control characters escaped, since it may come from a user's file.
     */
    void Print(const std::string& text);

    /** Prints the verdict and what went wrong. A terminal shows a pass only if isVerbose is set. */
    void PrintScenario(const ScenarioSummary& entry, bool isVerbose);

    /** Prints the rules' statuses, the scenarios that went wrong, and the totals. */
    void PrintSummary(const Report& report);

  private:
    void ClearProgress();
    std::string Colour(Verdict verdict, const std::string& text) const;

    int m_descriptor;
    std::ostream m_nowhere{nullptr}; ///< For a stream that the user has closed.
    std::ostream& m_out;
    bool m_isInteractive;
    bool m_hasColour;
    bool m_showsProgress = false;
    std::chrono::steady_clock::time_point m_lastProgress;
};

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_REPORTS_TERMINAL_H
