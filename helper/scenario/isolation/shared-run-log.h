// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_ISOLATION_SHARED_RUN_LOG_H
#define NSUNIT_HELPER_SCENARIO_ISOLATION_SHARED_RUN_LOG_H

#include "helper/scenario/run/run-types.h"

namespace ns3::nsunit
{

/**
 * How far a run has got, in memory that a child shares with its parent, so that it outlasts a
 * crash. Packets are kept as bytes, and only the first and the last of a long run.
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
    };

    /** A step's place among all of a scenario's steps, as they are written. */
    using StepIndex = int32_t;
    static constexpr StepIndex NO_STEP = -1;

    /** A step that began, an entry of the transcript, or a gap of so many of them. */
    struct LogEntry
    {
        StepIndex step = NO_STEP;
        uint64_t gap = 0;
        TranscriptEntry entry; ///< Has the time of a step too.
    };

    /** How far the run has got. */
    struct Progress
    {
        Phase phase = READING;
        bool isStuck = false;        ///< An event has passed its time limit.
        StepIndex current = NO_STEP; ///< The step that began last.
        StepIndex furthest =
            NO_STEP; ///< The highest step that has begun. In a <repeat> it can differ.
    };

    /** Throws Error when the system gives no memory. */
    SharedRunLog();
    ~SharedRunLog();

    SharedRunLog(const SharedRunLog&) = delete;
    SharedRunLog& operator=(const SharedRunLog&) = delete;

    void Clear();
    void SetProgress(Phase phase, const Location& location, const std::string& knownFault = "");
    void AddStep(StepIndex step, Time time);
    void AddEntry(const TranscriptEntry& entry);

    /** An event does not end. Safe in a signal handler. */
    void SetStuck();

    const Progress& GetProgress() const;
    Location GetLocation() const;

    /** The description of the known fault that the current step has, if any. */
    std::string GetKnownFault() const;

    std::vector<LogEntry> GetEntries() const;

  private:
    struct LogEntryHeader;
    struct Shared;

    char* Reserve(const LogEntryHeader& header);
    void Commit(const LogEntryHeader& header);
    void ReadLog(size_t log, std::vector<LogEntry>& entries) const;

    Shared* m_shared;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_SHARED_RUN_LOG_H
