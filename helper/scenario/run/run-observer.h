// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_RUN_OBSERVER_H
#define NSUNIT_HELPER_SCENARIO_RUN_RUN_OBSERVER_H

#include "helper/core/check-warnings.h"
#include "model/scenario/step.h"

#include "ns3/nsunit-statistic.h"
#include "ns3/nsunit-transcript.h"

#include <string>
#include <vector>

namespace ns3::nsunit
{

class Harness;
struct Result;

/** The known faults that apply to a step in this build. */
using Marks = std::vector<const KnownFault*>;

/** Is told of a run's progress, so that a parent process can know where a crash happened. */
class RunObserver
{
  public:
    virtual ~RunObserver() = default;

    /** A set-up element is about to be applied. */
    virtual void OnSetUp(const Location& /* location */)
    {
    }

    /** Set-up is done and checked, and nothing has run. */
    virtual void OnStart(Harness& /* harness */)
    {
    }

    /**
     * A step begins, and the one before it has passed. For a <repeat>, only the steps inside it are
     * reported. The marks say whether a crash or a hang in this step is a known fault.
     */
    virtual void OnStep(const Step& /* step */, const Marks& /* marks */)
    {
    }

    /**
     * A check that has a rule has held, or a packet has broken a <never> that has one. A <never>
     * has held only when the run has reached its end.
     */
    virtual void OnRuleJudged(const std::string& /* rule */, bool /* hasHeld */)
    {
    }

    virtual void OnWarning(const Warning& /* warning */)
    {
    }

    /** All steps have passed, and the closing checks begin. The location is the last step's. */
    virtual void OnEnd(const Location& /* location */)
    {
    }

    /** The simulation is about to be destroyed. The closing checks can still change the result. */
    virtual void OnResult(const Result& /* result */)
    {
    }

    virtual void OnTranscript(const TranscriptEntry& /* entry */)
    {
    }

    /** A statistic that an <expect-stat> names has fired. */
    virtual void OnSample(const std::string& /* name */, const Sample& /* sample */)
    {
    }
};

/** Passes everything on to another observer, which may be null. */
class ForwardingObserver : public RunObserver
{
  public:
    explicit ForwardingObserver(RunObserver* next);

    void OnSetUp(const Location& location) override;
    void OnStart(Harness& harness) override;
    void OnStep(const Step& step, const Marks& marks) override;
    void OnRuleJudged(const std::string& rule, bool hasHeld) override;
    void OnWarning(const Warning& warning) override;
    void OnEnd(const Location& location) override;
    void OnResult(const Result& result) override;
    void OnTranscript(const TranscriptEntry& entry) override;
    void OnSample(const std::string& name, const Sample& sample) override;

  private:
    RunObserver m_noObserver;
    RunObserver& m_next;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_RUN_OBSERVER_H
