// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/record/scenario-recorder.h"

#include "helper/scenario/record/run-merger.h"
#include "model/base/containers.h"

#include <algorithm>
#include <optional>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_RUNS = 32;
constexpr size_t MIN_RUNS = 4;
constexpr uint64_t WORK_BUDGET = 2000000; ///< In events, for all runs together.
constexpr uint64_t WORK_PER_PACKET = 50;  ///< Describing a packet costs as much as 50 events.

/** Why the model does not pass the recorded scenario on one of the runs, if it does not. */
std::optional<std::string>
Verify(const Scenario& recorded, const std::vector<RecordedRun>& runs)
{
    for (const RecordedRun& run : runs)
    {
        const Result result = RunScenario(recorded, {run.number});
        if (result.verdict != Verdict::PASS)
        {
            return "nothing was recorded: the model does not pass what its own runs have in "
                   "common" +
                   (run.number ? " (random run " + std::to_string(*run.number) + ")" : "") +
                   "; <ignore> the packets that vary\n" + result.message;
        }
    }
    return std::nullopt;
}

/** Whether a step checks more than silence. */
bool
ExpectsSomething(const Step& step)
{
    return (IsCheck(step) && step.kind != Step::EXPECT_NOTHING && step.kind != Step::NEVER &&
            step.kind != Step::EXPECT_NO_CRASH) ||
           AnyOf(step.steps, ExpectsSomething);
}

/** Throws Failure if the model sent packets, and the recorded scenario expects none of them. */
void
RequireExpectation(const Scenario& recorded,
                   const RecordedRun& run,
                   const std::vector<Step>& varying)
{
    if (AnyOf(recorded.steps, ExpectsSomething) || (varying.empty() && !run.hasIgnored))
    {
        return;
    }
    std::string cause = "nothing was recorded: the test would ignore every packet and expect none";
    if (varying.empty())
    {
        throw Failure(cause + "; narrow the scenario's <ignore>, or remove it");
    }
    cause += ". The number of these packets changes from run to run:";
    for (const Step& ignore : varying)
    {
        cause += "\n  " + ignore.packet + " on " + ignore.port;
    }
    throw Failure(cause +
                  "\nend the scenario before their numbers differ, or write an <expect> for "
                  "the first of them");
}

} // namespace

Scenario
RecordScenario(const Scenario& inputs, RunObserver* observer)
{
    Step tail;
    tail.after = Seconds(1);
    // The first run has the random numbers that the file or the process chooses.
    std::vector<RecordedRun> runs = {RecordRun(inputs, tail, std::nullopt, observer)};
    // A costly scenario gets fewer runs.
    const uint64_t work = 1 + runs[0].events + WORK_PER_PACKET * runs[0].outputs.size();
    const size_t count = std::clamp<size_t>(WORK_BUDGET / work, MIN_RUNS, MAX_RUNS);
    for (uint64_t number = 1; number < count; ++number)
    {
        runs.push_back(RecordRun(inputs, tail, number, nullptr));
    }
    Scenario recorded = inputs;
    MergedRuns merged = MergeRuns(runs, IgnoreFrom::FIRST_DIFFERENCE);
    recorded.steps = merged.steps;
    RequireExpectation(recorded, runs[0], merged.ignored);
    auto mismatch = Verify(recorded, runs);
    if (mismatch && !merged.ignored.empty())
    {
        // An <ignore> does not cover a packet that came before it and still waits.
        merged = MergeRuns(runs, IgnoreFrom::START);
        recorded.steps = merged.steps;
        RequireExpectation(recorded, runs[0], merged.ignored);
        mismatch = Verify(recorded, runs);
    }
    if (mismatch)
    {
        throw Failure(*mismatch);
    }
    for (size_t i = 0; observer != nullptr && i < merged.ignored.size(); ++i)
    {
        observer->OnWarning(
            {inputs.location.WithLine(0),
             "record cannot pin how many packets like this come on " + merged.ignored[i].port +
                 ", so the test has an <ignore> for them: " + merged.ignored[i].packet});
    }
    return recorded;
}

} // namespace ns3::nsunit
