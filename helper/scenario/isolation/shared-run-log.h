// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_ISOLATION_SHARED_RUN_LOG_H
#define NSUNIT_HELPER_SCENARIO_ISOLATION_SHARED_RUN_LOG_H

#include "helper/scenario/isolation/job-result.h"

namespace ns3::nsunit
{

/**
 * The progress and the transcript of a run. They are in memory that a child process shares with its
 * parent, so they outlast a crash. Packets are kept as bytes. Of a long run, only the first and the
 * last entries are kept.
 */
class SharedRunLog
{
  public:
    enum Phase
    {
        READING,
        SETTING_UP,
        RUNNING,
        ENDING,
        DESTROYING,
        REPLYING, ///< The scenario is over, and the child writes its result.
    };

    /** A step's index among all steps of a scenario, in the order in which they are written. */
    using StepIndex = int32_t;
    static constexpr StepIndex NO_STEP = -1;

    /**
     * A step that began, an entry of the transcript, or the number of entries that were dropped.
     */
    struct LogEntry
    {
        StepIndex step = NO_STEP;
        uint64_t gap = 0;
        TranscriptEntry entry; ///< For a step, only its time is used.
    };

    /** How far the run has got. */
    struct Progress
    {
        Phase phase = READING;
        bool isStuck = false;        ///< An event has passed its time limit.
        StepIndex current = NO_STEP; ///< The step that began last.
    };

    /** Throws Error if the shared memory cannot be allocated. */
    SharedRunLog();
    ~SharedRunLog();

    SharedRunLog(const SharedRunLog&) = delete;
    SharedRunLog& operator=(const SharedRunLog&) = delete;

    void Clear();
    void SetPhase(Phase phase);
    void SetProgress(Phase phase, const Location& location);

    /** Sets the marks of the current step. */
    void SetMarks(const Marks& marks);

    /** Keeps the result of the steps, in case the model crashes while it is destroyed. */
    void SetResult(const Result& result);

    void AddWarning(const Warning& warning);

    /** Raises the status of the rule with that index. */
    void RaiseRuleStatus(size_t rule, RuleResult::Status status);

    void AddStep(StepIndex step, Time time);
    void AddEntry(const TranscriptEntry& entry);

    /** Notes that an event has passed its time limit. Safe in a signal handler. */
    void SetStuck();

    const Progress& GetProgress() const;
    Location GetLocation() const;

    /** What SetResult was given, as text. Empty for a pass. */
    std::string DescribeResult() const;

    /** The wall time since the current step began, and the process's memory then. Only for a marked
     * step. */
    double GetSecondsInStep() const;
    uint64_t GetMemoryBeforeStep() const;

    /**
     * Applies the marks of the current step to a crash or a timeout. If the step is not its cause,
     * only a mark without a symptom holds.
     */
    Result ApplyMarks(Result result, bool isStepsDoing) const;

    std::vector<Warning> GetWarnings() const;
    RuleResult::Status GetRuleStatus(size_t rule) const;
    std::vector<LogEntry> GetEntries() const;

  private:
    struct LogEntryHeader;
    struct Shared;

    /** Writes the header, and returns where the data goes. The entry counts only after Commit. */
    char* Reserve(const LogEntryHeader& header);
    void Commit(const LogEntryHeader& header);
    void ReadLog(size_t log, std::vector<LogEntry>& entries) const;

    Shared* m_shared;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_SHARED_RUN_LOG_H
