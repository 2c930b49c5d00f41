// SPDX-License-Identifier: GPL-2.0-only

#include "tool/reports/terminal.h"

#include "helper/scenario/run/step-warnings.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "tool/io/streams.h"
#include "tool/io/terminal-text.h"

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <sys/ioctl.h>
#include <unistd.h>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr size_t VERDICT_WIDTH = 13;
constexpr auto PROGRESS_PERIOD = std::chrono::milliseconds(100);

std::string
GetEnvironment(const char* name)
{
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

std::string
OnOneLine(std::string text)
{
    std::replace(text.begin(), text.end(), '\n', ' ');
    return text;
}

} // namespace

Terminal::Terminal(bool isStandardError)
    : m_descriptor(isStandardError ? STDERR_FILENO : STDOUT_FILENO),
      m_out(WasClosed(m_descriptor) ? m_nowhere
            : isStandardError       ? std::cerr
                                    : std::cout),
      m_isInteractive(isatty(m_descriptor) && GetEnvironment("TERM") != "dumb"),
      m_hasColour(m_isInteractive && GetEnvironment("NO_COLOR").empty())
{
}

Terminal::~Terminal()
{
    ClearProgress();
}

bool
Terminal::IsInteractive() const
{
    return m_isInteractive;
}

void
Terminal::ShowProgress(const std::string& text)
{
    auto now = std::chrono::steady_clock::now();
    if (!m_isInteractive || (m_showsProgress && now - m_lastProgress < PROGRESS_PERIOD))
    {
        return;
    }
    winsize size{};
    ioctl(m_descriptor, TIOCGWINSZ, &size);
    size_t width = (size.ws_col > 0 ? size.ws_col : 80) - 1;
    std::string line = MakePrintable(OnOneLine(text));
    // Spaces erase the old line. An escape sequence would surprise users who set NO_COLOR.
    line.resize(width, ' ');
    m_out << '\r' << line << '\r' << std::flush;
    m_showsProgress = true;
    m_lastProgress = now;
}

void
Terminal::ClearProgress()
{
    if (std::exchange(m_showsProgress, false))
    {
        ShowProgress("");
        m_showsProgress = false;
    }
}

std::string
Terminal::Colour(Verdict verdict, const std::string& text) const
{
    const char* colour = verdict == Verdict::PASS ? "\033[32m"
                         : IsGood(verdict)        ? "\033[33m"
                                                  : "\033[1;31m";
    return m_hasColour ? colour + text + "\033[0m" : text;
}

void
Terminal::Print(const std::string& text)
{
    ClearProgress();
    m_out << MakePrintable(text);
}

void
Terminal::PrintScenario(const ScenarioSummary& entry, bool isVerbose)
{
    Verdict verdict = entry.result.verdict;
    if (verdict != Verdict::PASS || isVerbose || !m_isInteractive || !entry.warnings.empty() ||
        entry.capture.frames != 0)
    {
        ClearProgress();
        const std::string name = GetVerdictName(verdict);
        m_out << Colour(verdict, name) << Pad(name, VERDICT_WIDTH).substr(name.size());
        Print(OnOneLine(entry.file.name) + "\n");
    }
    if (verdict != Verdict::PASS && (isVerbose || verdict != Verdict::KNOWN_FAULT))
    {
        Print(Indent(entry.Describe(isVerbose ? SIZE_MAX : JobResult::SHOWN_PACKETS), "  "));
    }
    else if (isVerbose)
    {
        for (const std::string& line : entry.GetTranscript())
        {
            Print(Indent(line, "    "));
        }
    }
    if (entry.capture.frames != 0)
    {
        Print("  " + entry.capture.Describe() + "\n");
    }
    // With --strict, the message has the first warning already.
    if (const auto& warnings = entry.warnings;
        warnings.size() > 1 ||
        (warnings.size() == 1 &&
         entry.result.message.find(warnings[0].message) == std::string::npos))
    {
        Print(Indent(entry.DescribeWarnings(), "  "));
    }
    const auto isUnnamedMark = [](const Warning& each) { return each.message == UNNAMED_SYMPTOM; };
    if (!entry.result.symptom.empty() && AnyOf(entry.warnings, isUnnamedMark))
    {
        Print("  this run's symptom is: " + entry.result.symptom + "\n");
    }
    // A crash's message has the end of the output already.
    if (!entry.output.empty() &&
        (isVerbose || verdict == Verdict::FAIL || verdict == Verdict::TIMEOUT))
    {
        Print("  output:\n" +
              Indent(isVerbose ? entry.output : GetLastLines(entry.output), "    "));
    }
}

void
Terminal::PrintSummary(const Report& report)
{
    std::map<RuleResult::Status, std::vector<std::string>> names;
    for (const RuleResult& rule : report.GetRules())
    {
        names[rule.status].push_back(rule.rule);
    }
    for (auto status : {RuleResult::PASSED, RuleResult::FAILED, RuleResult::NOT_REACHED})
    {
        if (const auto& rules = names[status]; !rules.empty())
        {
            std::string word =
                status == RuleResult::NOT_REACHED ? "never reached" : GetStatusName(status);
            Print(Count(rules.size(), "rule") + " " + word + ": " + OnOneLine(Join(rules)) + "\n");
        }
    }
    // In a long log, the failures have scrolled away.
    constexpr size_t SCREENFUL = 20;
    bool isBad = HasBadVerdict(report.GetTally());
    if (isBad && report.entries.size() > SCREENFUL)
    {
        Print("\n");
        for (const ScenarioSummary& entry : report.entries)
        {
            if (const Result& result = entry.result; !IsGood(result.verdict))
            {
                Print("  " + result.location.ToString() + ": " + GetVerdictName(result.verdict) +
                      "\n");
            }
        }
    }
    ClearProgress();
    m_out << Colour(report.GetExitStatus() != 0 ? Verdict::FAIL : Verdict::PASS, report.Summarize())
          << std::endl;
}

} // namespace ns3::nsunit
