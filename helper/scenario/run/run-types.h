// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_RUN_TYPES_H
#define NSUNIT_HELPER_SCENARIO_RUN_RUN_TYPES_H

#include "helper/scenario/run/run-observer.h"
#include "model/scenario/scenario.h"

#include "ns3/nsunit-actor.h"

#include <functional>

namespace ns3::nsunit
{

enum class Verdict
{
    PASS,
    FAIL,
    CRASH,   ///< Only a parent process can give this.
    TIMEOUT, ///< Only a parent process can give this.
    ERROR,
    KNOWN_FAULT,
    UNEXPECTED_PASS,
    SKIPPED, ///< The scenario needs a part that this build lacks.
};

/** As users see it, such as "known-fault". */
std::string GetVerdictName(Verdict verdict);

/** Whether the verdict lets a run succeed. */
bool IsGood(Verdict verdict);

struct Result
{
    Verdict verdict = Verdict::PASS;
    /** The step that decided the verdict, which may be in an included file. No line for a pass. */
    Location location;
    /** The cause, perhaps on several lines, without the location and without the transcript. */
    std::string message;
    /** The "instead" of a <known-fault> that would hold for this result. Empty if none can. */
    std::string symptom = {};
};

/** The result for a scenario's errors: `skipped` if each is a missing part, and otherwise `error`.
 */
std::vector<Result> ToResults(const std::vector<FileError>& errors);

/** What became of the frames of a capture. The others add up to `frames`. */
struct CaptureCounts
{
    uint64_t frames = 0; ///< Those that pass the filter. It is 0 in a run with no capture.
    uint64_t judged = 0;
    uint64_t ofOthers = 0;
    uint64_t ofLink = 0; ///< They carry no packet, or repeat one.
    uint64_t unreadable = 0;
    uint64_t notReached = 0; ///< The system's, after the scenario had ended.

    /** One line. */
    std::string Describe() const;
};

/** A system outside the simulation, for a scenario whose one model is an <actor>. */
struct RealSystem
{
    Ptr<Actor> actor = {}; ///< Represents the system, in the model's place.
    Time tolerance = {};   ///< Widens each window.

    /** Called once the scenario has been found free of mistakes. */
    std::function<void(Harness&)> open = {};

    /** If set, it is called for each <send> instead of sending, at the step's time. */
    std::function<void(Harness&, Port&, const Step&)> send = {};

    /** If set, it may give the work of a step. An empty function leaves the step to the harness. */
    std::function<std::function<void()>(Harness&, const Step&)> prepare = {};

    /** The system's timers may be late by up to this part of their length. */
    double timerSlack = 0;

    /** The window with the tolerance and the slack. An absolute time counts from the last input. */
    Window Widen(Window window, Time lastInput) const;
};

struct RunOptions
{
    std::optional<uint64_t> run; ///< ns-3's RngRun. It overrides a <global> in the file.
    RunObserver* observer = nullptr;
    bool needsCheck = true; ///< Whether a scenario that checks nothing is an error.
    RealSystem system = {};
    bool isLastInProcess =
        false; ///< No harness follows, so a model that never ran need not be destroyed.
};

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
