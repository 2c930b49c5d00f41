// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_SYMPTOMS_H
#define NSUNIT_HELPER_SCENARIO_RUN_SYMPTOMS_H

#include "helper/core/outcome.h"
#include "helper/scenario/run/scenario-fixture.h"

#include <optional>
#include <string>

// Compares what a <known-fault> says that the model does with what it did.

namespace ns3::nsunit
{

/** "known fault (ref; fixed in ns-3.44)", to start a message with. */
std::string DescribeKnownFault(const KnownFault& fault);

/** The result of a step that went wrong as marked. `fault` is from DescribeKnownFault. */
Result ToKnownFault(Result result, const std::string& fault);

/** The lines that end the message of a step which went wrong in another way than marked. */
std::string DescribeOtherSymptoms(const Marks& marks);

/** The mark's "instead" as a pattern, if it is one. Throws Error if the step cannot have it. */
std::optional<Pattern> ParseSymptom(const KnownFault& mark, const Step& step);

/** The "instead" that a mark for this outcome would have. Empty if there is none. */
std::string SuggestSymptom(const Outcome& outcome);

/** A marked step that has failed. */
class FailedStep
{
  public:
    /** The step began at `start`. The arguments must outlive the object. */
    FailedStep(const Step& step, Time start, Outcome outcome, ScenarioFixture& fixture);

    /**
     * Whether what happened is the mark's symptom. If nothing came and the mark has a later time,
     * the simulation runs on until then. Throws FileError for a value that cannot be compared.
     */
    bool Shows(const KnownFault& mark);

    const Outcome& GetOutcome() const;

    /** What happened after the step had failed, as lines to add to its message. */
    const std::string& GetSequel() const;

  private:
    /** If no packet has come, takes one from any port, waiting until that time at most. */
    void AwaitPacket(Time end);

    bool ShowsPatternOrValue(const KnownFault& mark) const;

    /** Whether the packet is one that the step, or one inside it, expects at some time. */
    bool IsExpectedBy(const Step& step) const;

    const Step& m_step;
    Time m_start;
    Outcome m_outcome;
    ScenarioFixture& m_fixture;
    std::string m_sequel;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_SYMPTOMS_H
