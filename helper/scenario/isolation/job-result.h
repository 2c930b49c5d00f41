// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_ISOLATION_JOB_RESULT_H
#define NSUNIT_HELPER_SCENARIO_ISOLATION_JOB_RESULT_H

#include "helper/scenario/run/run-types.h"

#include <string>
#include <vector>

namespace ns3::nsunit
{

/** One line of a run's timeline, as text: a step that began, or an entry of the transcript. */
struct TimelineEntry
{
    enum Kind
    {
        TO_MODEL = TranscriptEntry::TO_MODEL,
        FROM_MODEL = TranscriptEntry::FROM_MODEL,
        IGNORED = TranscriptEntry::IGNORED,
        NOTE = TranscriptEntry::NOTE,
        STEP,
        DECIDING_STEP, ///< The step that was running when the run went wrong.
        GAP,           ///< Stands for the middle of a long run.
    };

    Kind kind = NOTE;
    std::string time;
    std::string place; ///< The port, or a step's line.
    std::string text;
    bool isOnSocket = false;
    std::string brief =
        {}; ///< For a packet in a diagram: only the fields that matter to the steps.

    /** The entry as a line of a transcript. It must not be a step. */
    std::string ToString() const;
};

/** A watched statistic over time. A long series is downsampled. */
struct Series
{
    struct Point
    {
        double seconds;
        double value;
    };

    std::string name;
    std::vector<Point> points;
    uint64_t count = 0; ///< The number of samples before downsampling.
};

/**
 * The result of the steps that name a rule. In a merge, a later Status overrides an earlier one.
 */
struct RuleResult
{
    enum Status
    {
        NOT_REACHED,
        PASSED,
        FAILED,
    };

    std::string rule;
    Status status = NOT_REACHED;
};

/** All that is known about a scenario after its child process has ended. */
struct JobResult
{
    static constexpr size_t SHOWN_PACKETS = 10;

    Result result;
    std::vector<Result> mistakes; ///< When there are several, all of them. result is the first.
    std::string step;             ///< The step at result's location, as written.
    std::vector<TimelineEntry> timeline;
    std::vector<Series> series;
    std::vector<RuleResult> rules;
    std::vector<Warning> warnings;
    CaptureCounts capture;
    std::string product;            ///< What a job's own action has made.
    std::string output;             ///< The end of what the child printed.
    std::vector<std::string> stack; ///< For a crash or a hang: functions, innermost first.
    bool isStuck = false;           ///< It was ended because one event ran past its time limit.
    double seconds = 0;             ///< Wall time.

    /** Adds the errors as mistakes. If there is one, the verdict becomes that of ToResults. */
    void SetMistakes(const std::vector<FileError>& errors);

    /** For --strict: a warning or a skip makes the verdict `error`. */
    void RefuseWarnings();

    /** The last packets and notes, a line each. */
    std::vector<std::string> GetTranscript(size_t limit = SIZE_MAX) const;

    /** For people: location, message, step, the last packets and the stack. Ends with a newline. */
    std::string Describe(size_t packets = SHOWN_PACKETS) const;

    /** The warnings, a line each. */
    std::string DescribeWarnings() const;
};

/** Each rule once, in order of appearance, with its highest status. */
std::vector<RuleResult> MergeRules(const std::vector<RuleResult>& rules);

/** The last few lines of a child's output. */
std::string GetLastLines(std::string_view text);

/** The members that a child fills in, as bytes for its parent. */
std::string PackJobResult(JobResult jobResult);
JobResult UnpackJobResult(std::string_view bytes);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_JOB_RESULT_H
