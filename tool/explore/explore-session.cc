// SPDX-License-Identifier: GPL-2.0-only

#include "tool/explore/explore-session.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/scenario/xml/scenario-reader.h"
#include "model/scenario/xml/scenario-writer.h"
#include "tool/cli/inputs.h"
#include "tool/io/files.h"
#include "tool/io/terminal-text.h"
#include "tool/reports/terminal.h"
#include "tool/run/parent-process.h"

#include "ns3/hash.h"

#include <filesystem>
#include <fstream>
#include <iomanip>
#include <set>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

constexpr auto LOG_PERIOD = std::chrono::seconds(5);
constexpr const char* FOUND_BY = "Found by nsunit explore";

/** The same cause gets the same name, so exploring again replaces its file and no other. */
std::string
MakeName(const Finding& finding)
{
    std::ostringstream name;
    name << MakeFileStem(finding.scenario.name) << "-" << finding.symptom.kind << "-" << std::hex
         << std::setw(6) << std::setfill('0') << (Hash32(finding.symptom.key) >> 8);
    return name.str();
}

/** What the explorations of several scenarios share: the causes already saved, and the totals. */
class ExploreSession
{
  public:
    ExploreSession(const std::vector<ScenarioFile>& files,
                   const Arguments& arguments,
                   const SearchLimits& limits,
                   const JobRunnerOptions& runnerOptions)
        : m_arguments(arguments),
          m_inputs(arguments, files),
          m_limits(limits),
          m_runnerOptions(runnerOptions)
    {
    }

    /** Throws BaselineFailed unless the scenario passes. */
    void Explore(const std::string& path)
    {
        Explorer explorer(path, m_runnerOptions, [this](const auto& text) { ShowProgress(text); });
        for (Finding& finding : explorer.Search(m_limits))
        {
            PrintFinding(explorer, finding);
        }
        m_runs += explorer.GetRunCount();
        m_slow += explorer.GetSlowCount();
    }

    /** Prints each path before it explores it, and skips a scenario that cannot be explored. */
    void ExploreAll(const std::vector<ScenarioFile>& files)
    {
        for (size_t i = 0; i < files.size() && GetStopSignal() == 0; ++i)
        {
            m_terminal.Print("exploring " + files[i].path + "\n");
            try
            {
                Explore(files[i].path);
            }
            catch (const BaselineFailed& error)
            {
                if (GetStopSignal() != 0)
                {
                    return;
                }
                const bool isKnown = error.verdict == Verdict::KNOWN_FAULT;
                ++(isKnown                             ? m_knownFaults
                   : error.verdict == Verdict::SKIPPED ? m_skipped
                                                       : m_unfit);
                m_terminal.Print(
                    "left out: " + std::string(isKnown ? "it has a known fault" : error.what()) +
                    "\n");
            }
        }
    }

    /** Prints the summary, and returns the exit status. */
    int Finish()
    {
        std::string summary = Count(m_runs, "run") + " with seed " + std::to_string(m_limits.seed) +
                              ": " + Count(m_names.size(), "finding");
        const auto add = [&](size_t count, const char* noun, const char* rest) {
            summary += count > 0 ? "; " + Count(count, noun) + rest : "";
        };
        add(m_slow, "run", " reached --timeout while still making progress");
        add(m_knownFaults, "scenario", " left out for a known fault");
        add(m_skipped, "scenario", " skipped");
        add(m_unfit, "scenario", " could not be explored");
        m_terminal.Print(summary + (GetStopSignal() != 0 ? "; interrupted\n" : "\n"));
        if (GetStopSignal() != 0)
        {
            return GetStoppedStatus();
        }
        if (m_unfit > 0 || (m_knownFaults + m_skipped > 0 && m_runs == 0))
        {
            return EXIT_MISTAKE;
        }
        return m_names.empty() ? EXIT_PASSED : EXIT_FAILED;
    }

  private:
    /** Updates a terminal's progress line. A log file gets a line once every LOG_PERIOD. */
    void ShowProgress(const std::string& text)
    {
        m_terminal.ShowProgress(text);
        if (auto now = std::chrono::steady_clock::now();
            !m_terminal.IsInteractive() && now - m_lastLogged > LOG_PERIOD)
        {
            m_lastLogged = now;
            m_terminal.Print(text + "\n");
        }
    }

    /** An earlier finding may be replaced, unless the user has marked it or is exploring it. */
    bool MayReplace(const std::string& path) const
    {
        if (std::error_code error; !std::filesystem::exists(path, error))
        {
            return true;
        }
        std::ostringstream text;
        text << std::ifstream(path).rdbuf();
        std::vector<FileError> errors;
        const auto isMarked = [](const Step& step) {
            return AnyOf(step.faults, [](const KnownFault& mark) { return !mark.isAboutLinux; });
        };
        return text.str().find(FOUND_BY) != std::string::npos && !m_inputs.Has(path) &&
               !AnyOf(ReadScenario(path, errors).steps, isMarked);
    }

    /** Writes the finding's scenario to a file, and returns the path. */
    std::string Save(Finding finding)
    {
        const std::string folder = m_arguments.Get("--out", "nsunit-findings");
        const std::string name = MakeName(finding);
        Scenario& scenario = finding.scenario;
        scenario.name = name;
        const auto getPath = [&] { return folder + "/" + scenario.name + ".xml"; };
        // Two scenarios may have one name.
        for (size_t n = 2; !MayReplace(getPath()) || !m_names.insert(scenario.name).second; ++n)
        {
            scenario.name = name + "-" + std::to_string(n);
        }
        scenario.spec.clear();
        scenario.comment =
            std::string(FOUND_BY) + ", on ns-" + GetNs3Version() + ": " + finding.symptom.cause;
        std::string path = getPath();
        MakeFolder(folder);
        WriteFile(path, [&](std::ostream& out) { out << WriteScenario(scenario, folder); });
        return path;
    }

    void PrintFinding(Explorer& explorer, Finding& finding)
    {
        const Symptom& symptom = finding.symptom;
        std::string remark;
        if (const auto saved = m_saved.find(symptom.key); saved != m_saved.end())
        {
            remark = "the same cause as " + saved->second;
        }
        else if (explorer.Reduce(finding))
        {
            explorer.SuggestMark(finding);
            const std::string path = Save(finding);
            // Only a function's name identifies a cause across scenarios. Other symptoms read the
            // same for different models.
            if (!symptom.function.empty())
            {
                m_saved[symptom.key] = path;
            }
            remark = "replay: " + GetReplayCommand(m_arguments, path, std::nullopt) +
                     (finding.mark.empty() ? "" : "\n  mark: " + finding.mark);
        }
        else
        {
            remark = "it did not happen again in an ordinary run, and is not counted";
        }
        m_terminal.Print(symptom.kind + ", in " + Count(finding.count, "run") + ": " +
                         symptom.cause + "\n  " + remark + "\n");
    }

    const Arguments& m_arguments;
    Inputs m_inputs;
    SearchLimits m_limits;
    JobRunnerOptions m_runnerOptions;
    Terminal m_terminal;
    std::chrono::steady_clock::time_point m_lastLogged = std::chrono::steady_clock::now();

    std::map<std::string, std::string> m_saved; ///< The file of each cause, by the symptom's key.
    std::set<std::string> m_names;              ///< The names of the saved scenarios.
    size_t m_runs = 0;
    size_t m_slow = 0;
    size_t m_knownFaults = 0; ///< Scenarios left out because they have a known fault.
    size_t m_skipped = 0;     ///< Scenarios that need a part which this build lacks.
    size_t m_unfit = 0;       ///< Scenarios left out for any other reason.
};

} // namespace

int
ExploreScenarios(const std::vector<ScenarioFile>& files,
                 const SearchLimits& limits,
                 const Arguments& arguments,
                 const JobRunnerOptions& runnerOptions)
{
    ExploreSession session(files, arguments, limits, runnerOptions);
    if (files.size() == 1 && !arguments.Has("--shard"))
    {
        session.Explore(files[0].path);
    }
    else
    {
        session.ExploreAll(files);
    }
    return session.Finish();
}

} // namespace ns3::nsunit
