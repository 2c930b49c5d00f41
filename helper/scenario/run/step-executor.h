// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_STEP_EXECUTOR_H
#define NSUNIT_HELPER_SCENARIO_RUN_STEP_EXECUTOR_H

#include "helper/core/outcome.h"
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
    explicit StepExecutor(const Location& start);

    Result Execute(const std::vector<CompiledStep>& steps, ScenarioFixture& fixture);

  private:
    /** A packet that may still wait on its port, and the step during which it came. */
    struct Arrival
    {
        Time time;
        uint64_t uid;
        const Location* step;
    };

    /** Gives the verdict. Throws Error for a mistake in the scenario. */
    Result ExecuteAll(const std::vector<CompiledStep>& steps);

    /** Calls Perform, with the step's known faults in effect if it has any. */
    void ExecuteStep(const CompiledStep& compiled);
    void Perform(const CompiledStep& compiled);
    void Finish();
    void NoteArrival(const TranscriptEntry& entry);
    void ForgetTakenPackets();

    /** Tells the observer of the rules of a step that has passed. */
    void ReportHeld(const Step& step);

    /** Tells the observer of the rules of the <never> steps, once the run is over. */
    void ReportNevers();

    /** A known fault ends the run. Warns of an earlier packet that no later step could have taken.
     */
    void WarnOfHiddenPacket();

    Result MakeFailure(const std::string& cause, const Outcome& outcome);

    ScenarioFixture* m_fixture = nullptr;
    Harness* m_harness = nullptr;
    const std::vector<CompiledStep>* m_steps = nullptr;
    size_t m_index = 0; ///< Of the outermost step that is running.
    const Location* m_location;
    const Step* m_step = nullptr;      ///< The step that began last.
    Time m_start;                      ///< When it began.
    Marks m_marks;                     ///< Of that step, or of a <repeat> around it.
    std::vector<const Step*> m_nevers; ///< Those that have begun, in order.
    bool m_hasReachedEnd = false;
    std::optional<Result> m_unexpectedPass;
    std::map<std::string, std::deque<Arrival>> m_arrivals;
};

/** Describes the exception that is being handled, which a model threw. Call it in a catch block. */
std::string DescribeException();

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_STEP_EXECUTOR_H
