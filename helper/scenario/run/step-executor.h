// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_STEP_EXECUTOR_H
#define NSUNIT_HELPER_SCENARIO_RUN_STEP_EXECUTOR_H

#include "helper/scenario/run/step-compiler.h"

#include <deque>
#include <map>

namespace ns3::nsunit
{

/** Runs compiled steps, finishes the harness, and gives the verdict. */
class StepExecutor
{
  public:
    /** It must outlive the harness. A failure before the first step is reported at start. */
    StepExecutor(const Location& start, RunObserver& observer);

    Result Execute(const std::vector<CompiledStep>& steps, Harness& harness);

  private:
    /** A packet that may still wait on its port, and the step during which it came. */
    struct Arrival
    {
        Time time;
        uint64_t uid;
        const Location* step;
    };

    /** Calls Perform, with the step's known fault in effect if it has one. */
    void ExecuteStep(const CompiledStep& compiled);
    void Perform(const CompiledStep& compiled);
    void Finish();
    void NoteArrival(const TranscriptEntry& entry);
    void ForgetTakenPackets();
    Result MakeFailure(const std::string& cause) const;

    RunObserver& m_observer;
    Harness* m_harness = nullptr;
    const Location* m_location;
    const KnownFault* m_fault = nullptr; ///< Of the running step, or of a <repeat> around it.
    std::optional<Result> m_unexpectedPass;
    std::map<std::string, std::deque<Arrival>> m_arrivals;
};

/** Describes the exception that is being handled, which a model threw. Call it in a catch block. */
std::string DescribeException();

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_STEP_EXECUTOR_H
