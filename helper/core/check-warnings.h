// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_CHECK_WARNINGS_H
#define NSUNIT_HELPER_CORE_CHECK_WARNINGS_H

#include "helper/core/pattern-warnings.h"
#include "model/base/location.h"

#include "ns3/nstime.h"

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

class Port;
class Stepper;
struct CallResult;

/** The arguments of Ignore, Never or ExpectNothing. */
struct PortPattern
{
    const Port* port; ///< Null stands for all ports.
    Pattern pattern;

    bool AppliesTo(const Port& other) const
    {
        return !port || port == &other;
    }
};

/** A sign that a test checks less than it seems to. It does not change the verdict. */
struct Warning
{
    Location location;   ///< Empty in a C++ test.
    std::string message; ///< The cause, then the remedy.

    /** "file:line: warning: message". */
    std::string ToString() const;
};

/** The warning for a condition that every count meets, if it is one. */
std::optional<std::string> WarnOfAnyCount(const std::string& condition);

/** The cause and remedy for CheckWarnings::NoteLostInput, when a port has refused an input. */
std::string ExplainRefusal(const CallResult& result);

/** Follows a test's inputs and checks, and warns of the checks that cannot fail. */
class CheckWarnings
{
  public:
    /** What a kind of port knows about its packets. Any function may be empty. */
    struct PortKnowledge
    {
        std::function<PortTraffic()> getTraffic = {};

        /** If nothing in the model listens to a packet that was delivered: the cause and remedy. */
        std::function<std::optional<std::string>(const Frame&)> explainUnheard = {};

        /** If the port has never let the model send: the cause and remedy. */
        std::function<std::optional<std::string>()> explainMute = {};
    };

    /** The stepper must outlive it. */
    explicit CheckWarnings(const Stepper& stepper);

    static const char* const NO_TIME_IN_SILENCE;
    static const char* const NO_TIME_AFTER_NEVER;

    /** Gets each new warning. */
    std::function<void(const Warning&)> observer;

    /** The step that is running, if this is a scenario. It must outlive the harness. */
    const Location* step = nullptr;

    /** An event that is due within this time of an input may be the model's answer to it. */
    Time reactionTime = Time::FromInteger(1, Time::US);

    /** Adds a warning, unless there is the same one already or there are too many. */
    void Add(const Location& location, const std::optional<std::string>& message);

    /** Adds a warning at the running step. */
    void Add(const std::optional<std::string>& message);

    const std::vector<Warning>& GetAll() const;

    void AddPort(const Port& port);
    void DescribePort(const Port& port, PortKnowledge knowledge);

    /** The cause and remedy, if no packet but an ignored one can match the check. */
    std::optional<std::string> ExplainUnmatchable(const PortPattern& check,
                                                  const std::vector<PortPattern>& ignored) const;

    /** Warns of a check of silence for which ExplainUnmatchable gives a cause. */
    void AddIfUnmatchable(const Location& location,
                          const PortPattern& check,
                          const std::vector<PortPattern>& ignored);

    /** The test acts on the model, in any way. */
    void NoteInput();
    Time GetLastInputTime() const;

    void NotePacketToModel(const Port& port, const Frame& frame);

    /** An input did not reach the model. `input` is its name, and `why` the cause and remedy. */
    void NoteLostInput(const Port& port, const std::string& input, const std::string& why);

    void NotePacketFromModel();

    /** The test has taken a packet, so a later silence is not about the earlier inputs, unless it
     * names another port that lost one. */
    void NotePacketTaken(const Port& port);

    /** The model has called Simulator::Stop. An input or a packet after that gets a warning. */
    void NoteStop();

    /** A <never> begins. */
    void NoteNever(const PortPattern& never);

    /** The test has seen nothing come. Warns if an input before that was lost, or the model is
     * about to act on one. */
    void NoteSilence();

    /** A check that nothing comes has passed. */
    void NoteSilenceChecked(const PortPattern& check, const std::vector<PortPattern>& ignored);

    /** The test ends. Warns of each <never> that could not fail. */
    void NoteEnd();

  private:
    struct Never
    {
        PortPattern check;
        Location location;
        Time time;
        uint64_t inputs; ///< The number of inputs before it.
    };

    struct LostInput
    {
        const Port* port;
        std::string warning;    ///< For a silence that follows.
        bool isEarlier = false; ///< The test has since taken a packet from another port.
    };

    void WarnIfStopped();

    /** Whether no time has passed since the last input, and an event is due a moment later. */
    bool IsAboutToAct() const;

    /** The warning for a check of silence whose ports have never let the model send. */
    std::optional<std::string> WarnIfMute(const PortPattern& check) const;

    Location GetLocation() const;

    /** The warning for a silence on that port, or for null, on no port in particular. */
    std::optional<std::string> TakeLostInput(const Port* silent);

    const Stepper& m_stepper;
    std::vector<Warning> m_warnings;
    std::vector<const Port*> m_ports;
    std::map<const Port*, PortKnowledge> m_knowledge;
    std::vector<Never> m_nevers;

    uint64_t m_inputs = 0;
    Time m_lastInputTime;
    std::optional<Time> m_stopTime;
    bool m_hasAnswered = false; ///< The model has sent a packet since the last input.

    std::vector<LostInput> m_lostInputs; ///< At most one for each port.

    /** The last packet to the model, unless the test has taken a packet since. */
    const Port* m_lastPort = nullptr;
    Frame m_lastFrame;
    const Location* m_lastStep = nullptr;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_CHECK_WARNINGS_H
