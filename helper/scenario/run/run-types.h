// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_RUN_TYPES_H
#define NSUNIT_HELPER_SCENARIO_RUN_RUN_TYPES_H

#include "model/scenario/scenario.h"

#include "ns3/nsunit-actor.h"
#include "ns3/nsunit-statistic.h"
#include "ns3/nsunit-transcript.h"

#include <functional>

namespace ns3::nsunit
{

class Harness;
class Port;

enum class Verdict
{
    PASS,
    FAIL,
    CRASH,   ///< Only a parent process can give this.
    TIMEOUT, ///< Only a parent process can give this.
    ERROR,
    KNOWN_FAULT,
    UNEXPECTED_PASS,
};

/** As users see it, such as "known-fault". */
std::string GetVerdictName(Verdict verdict);

struct Result
{
    Verdict verdict = Verdict::PASS;
    /** The step that decided the verdict, which may be in an included file. No line for a pass. */
    Location location;
    /** The cause, perhaps on several lines, without the location and without the transcript. */
    std::string message;
};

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
     * reported. If fault is not null, a crash or a hang in this step counts as that known fault.
     */
    virtual void OnStep(const Step& /* step */, const KnownFault* /* fault */)
    {
    }

    /** All steps have passed, and the closing checks begin. The location is the last step's. */
    virtual void OnEnd(const Location& /* location */)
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

/** A system outside the simulation, for a scenario whose one model is an <actor>. */
struct RealSystem
{
    Ptr<Actor> actor = {}; ///< Represents the system, in the model's place.
    Time tolerance = {};   ///< Widens each window.

    /** Called once the scenario has been found free of mistakes. */
    std::function<void()> open = {};

    /** If set, it is called for each <send> instead of sending, at the step's time. */
    std::function<void(Harness&, Port&, const Step&)> send = {};
};

struct RunOptions
{
    std::optional<uint64_t> run; ///< ns-3's RngRun. It overrides a <global> in the file.
    RunObserver* observer = nullptr;
    bool needsCheck = true; ///< Whether a scenario that checks nothing is an error.
    RealSystem system = {};
};

/** "known fault (ref; fixed in ns-3.44)", to start a message with. */
std::string DescribeKnownFault(const KnownFault& fault);

/** An actor that needs to know the scenario in which it is a model. */
class ScenarioAware
{
  public:
    virtual ~ScenarioAware() = default;

    /** Called during set-up, once the actor has its ports. May throw FileError. */
    virtual void OnScenario(const Scenario& scenario, const ModelSetup& model) = 0;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_RUN_TYPES_H
