// SPDX-License-Identifier: GPL-2.0-only

#include "tool/run/battery.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "tool/reports/pcap-folder.h"
#include "tool/run/parent-process.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

constexpr size_t NAMED_RUNS = 20;

int
GetSeverity(Verdict verdict)
{
    static constexpr Verdict MILDEST_FIRST[] = {Verdict::SKIPPED,
                                                Verdict::PASS,
                                                Verdict::KNOWN_FAULT,
                                                Verdict::UNEXPECTED_PASS,
                                                Verdict::FAIL,
                                                Verdict::TIMEOUT,
                                                Verdict::CRASH};
    return std::find(std::begin(MILDEST_FIRST), std::end(MILDEST_FIRST), verdict) - MILDEST_FIRST;
}

/** The runs of one scenario that have ended. They may end in any order. */
struct Runs
{
    uint64_t ended = 0;
    uint64_t worst = 0; ///< The first run that got the worst verdict.
    std::vector<uint64_t> failed;
    JobResult merged; ///< The worst run's result, with the rules, warnings and time of all.

    void Add(uint64_t run, JobResult jobResult)
    {
        if (!IsGood(jobResult.result.verdict))
        {
            failed.push_back(run);
        }
        auto rules = std::move(merged.rules);
        Append(rules, jobResult.rules);
        auto warnings = std::move(merged.warnings);
        for (const Warning& warning : jobResult.warnings)
        {
            if (!FindBy(warnings, &Warning::ToString, warning.ToString()))
            {
                warnings.push_back(warning);
            }
        }
        double seconds = merged.seconds + jobResult.seconds;
        int worse = GetSeverity(jobResult.result.verdict) - GetSeverity(merged.result.verdict);
        if (ended++ == 0 || worse > 0 || (worse == 0 && run < worst))
        {
            worst = run;
            merged = std::move(jobResult);
        }
        merged.rules = MergeRules(rules);
        merged.warnings = std::move(warnings);
        merged.seconds = seconds;
    }
};

std::string
DescribeFailedRuns(const std::vector<uint64_t>& failed, uint64_t ended)
{
    std::string text =
        "failed on " + std::to_string(failed.size()) + " of " + Count(ended, "run") + ":";
    for (size_t i = 0; i < std::min(failed.size(), NAMED_RUNS); ++i)
    {
        text += (i > 0 ? ", " : " ") + std::to_string(failed[i]);
    }
    return text + (failed.size() > NAMED_RUNS ? ", ..." : "");
}

class BatteryRunner
{
  public:
    BatteryRunner(const Battery& battery, const Arguments& arguments, Terminal& terminal)
        : m_battery(battery),
          m_arguments(arguments),
          m_terminal(terminal)
    {
        if (arguments.Has("--pcap"))
        {
            m_pcaps.emplace(arguments.Get("--pcap"),
                            battery.files,
                            Inputs(arguments, battery.files));
        }
        m_report.system = battery.system;
        m_report.entries.reserve(battery.files.size());
    }

    Report Run()
    {
        auto start = std::chrono::steady_clock::now();
        ShowProgress();
        RunJobs(
            m_battery.runnerOptions,
            [this] { return MakeJob(); },
            [this](size_t number, JobResult result) { AddResult(number, std::move(result)); });
        // After an interruption, a scenario with a failed run is reported even if it has runs left.
        for (size_t index = m_report.entries.size(); index < m_battery.files.size(); ++index)
        {
            if (Runs& runs = m_pending[index]; runs.ended == m_battery.runs || !runs.failed.empty())
            {
                AddToReport(index, runs);
            }
            else
            {
                m_report.notRun.push_back(m_battery.files[index]);
            }
        }
        m_report.seconds =
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        return std::move(m_report);
    }

  private:
    uint64_t GetRun(size_t number) const
    {
        return m_battery.firstRun.value_or(0) + number % m_battery.runs;
    }

    std::optional<Job> MakeJob()
    {
        size_t index = m_started / m_battery.runs;
        if (index == m_battery.files.size())
        {
            return std::nullopt;
        }
        Job job = m_battery.job;
        job.path = m_battery.files[index].path;
        if (m_battery.firstRun)
        {
            job.run = GetRun(m_started);
        }
        if (m_pcaps)
        {
            m_pcaps->Attach(job, index, m_started);
        }
        ++m_started;
        return job;
    }

    void AddResult(size_t number, JobResult jobResult)
    {
        if (m_battery.isStrict)
        {
            jobResult.RefuseWarnings();
        }
        try
        {
            if (m_pcaps)
            {
                m_pcaps->Finish(number);
            }
        }
        catch (const Error& error)
        {
            // The run goes on, so that the reports of an earlier run do not stay as they are.
            jobResult.SetMistakes(
                {FileError(Location(m_battery.files[number / m_battery.runs].path), error)});
        }
        ++m_ended;
        m_bad += !IsGood(jobResult.result.verdict);
        m_pending[number / m_battery.runs].Add(GetRun(number), std::move(jobResult));
        for (auto first = m_pending.begin();
             first != m_pending.end() && first->first == m_report.entries.size() &&
             first->second.ended == m_battery.runs;
             first = m_pending.erase(first))
        {
            AddToReport(first->first, first->second);
        }
        ShowProgress();
    }

    void AddToReport(size_t index, Runs& runs)
    {
        std::sort(runs.failed.begin(), runs.failed.end());
        ScenarioSummary entry{std::move(runs.merged), m_battery.files[index], runs.failed};
        bool isAlwaysWrong =
            entry.result.verdict == Verdict::ERROR && entry.failedRuns.size() == runs.ended;
        if (!m_battery.firstRun || isAlwaysWrong)
        {
            entry.failedRuns.clear();
        }
        if (!entry.failedRuns.empty() && m_battery.runs > 1)
        {
            entry.result.message +=
                "\n" + DescribeFailedRuns(entry.failedRuns, runs.ended) +
                "\nreplay: " + GetReplayCommand(m_arguments, entry.file.path, runs.worst);
        }
        m_terminal.PrintScenario(entry, m_battery.isVerbose);
        if (entry.result.verdict == Verdict::PASS)
        {
            std::string().swap(entry.output); // A large parent is slow to fork.
        }
        m_report.entries.push_back(std::move(entry));
    }

    void ShowProgress()
    {
        size_t next = m_report.entries.size();
        if (m_terminal.IsInteractive() && next < m_battery.files.size())
        {
            m_terminal.ShowProgress("[" + std::to_string(m_ended) + "/" +
                                    std::to_string(m_battery.files.size() * m_battery.runs) +
                                    (m_bad > 0 ? ", " + std::to_string(m_bad) + " wrong" : "") +
                                    "] " + m_battery.files[next].name);
        }
    }

    const Battery& m_battery;
    const Arguments& m_arguments;
    Terminal& m_terminal;
    std::optional<PcapFolder> m_pcaps;
    size_t m_started = 0;
    size_t m_ended = 0;
    size_t m_bad = 0;
    /** By the index of the file: the scenarios that wait for a run, or for an earlier file. */
    std::map<size_t, Runs> m_pending;
    Report m_report;
};

} // namespace

Report
RunBattery(const Battery& battery, const Arguments& arguments, Terminal& terminal)
{
    return BatteryRunner(battery, arguments, terminal).Run();
}

} // namespace ns3::nsunit
