// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_STEP_H
#define NSUNIT_MODEL_SCENARIO_STEP_H

#include "model/base/location.h"
#include "model/scenario/known-fault.h"

#include "ns3/nstime.h"
#include "ns3/nsunit-window.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/**
 * One step of a scenario, as plain data. A member holds the attribute of the same name, and is
 * empty if that was left out. An <include> is not a step: the included steps replace it.
 */
struct Step
{
    enum Kind
    {
        SEND,             ///< port, to, packet, returns, error
        CALL,             ///< port, name (the op), to, value, size, returns, error
        SET,              ///< name, value
        LINK,             ///< port, up
        INTERFACE,        ///< port, up
        INTERRUPT,        ///< to, code, packet
        WAIT,             ///< after (written "for") or at (written "until")
        EXPECT,           ///< port, packet, from, early
        EXPECT_SEGMENTS,  ///< port, packet, name (written "seq"), size, early
        EXPECT_NOTHING,   ///< port, packet, within (written "for") or at ("until")
        EXPECT_NO_CRASH,  ///< after (written "for") or at (written "until")
        EXPECT_STAT,      ///< name, value, count
        EXPECT_INTERRUPT, ///< name (written "from"), to, code, packet
        EXPECT_EVENT,     ///< port, name (written "is"), text, early
        EXPECT_NO_EVENT, ///< port, name (written "is"), text, after (written "for") or at ("until")
        EXPECT_OUTPUT,   ///< text, within
        EXPECT_NO_OUTPUT, ///< text, after (written "for") or at (written "until")
        EXPECT_ROUTE,     ///< name (written "node"), text
        EXPECT_NO_ROUTE,  ///< name (written "node"), text
        IGNORE,           ///< port, packet
        NEVER,            ///< port, packet
        ANY_ORDER,        ///< steps: EXPECT, or a REPEAT of them
        ONE_OF,           ///< steps: EXPECT, and at most one EXPECT_NOTHING
        REPEAT,           ///< times, steps; for a marked <include>, name is its file
    };

    /** REPEAT stays the last kind. The table in step-traits.cc must have this many rows. */
    static constexpr size_t KIND_COUNT = REPEAT + 1;

    Kind kind = WAIT;
    bool up = false;
    bool early = false;
    Location location;
    std::optional<Time> after;
    std::optional<Time> within;
    std::optional<Time> at;
    std::string port;
    std::string packet; ///< The packet or the pattern, in the notation.
    std::string text;   ///< Lines of the model's output or routing table, or an event's parameters.
    std::string to;
    std::string from;
    std::string size;
    std::string name;
    std::string value;
    std::string count;
    std::string returns;
    std::string error; ///< Written "errno".
    std::optional<int64_t> code;
    uint64_t times = 1;
    std::vector<Step> steps;
    std::vector<KnownFault> faults; ///< The <known-fault> elements just before it.
    std::string rule;               ///< The rule of a specification that the step tests.
    std::string comment;            ///< Written above the step. The reader leaves it empty.

    /**
     * The least time that the step takes when it begins at start: the delay before an input, the
     * length of a wait or a silence, or the time until a window opens. It is negative when the
     * step's absolute time is before start.
     */
    Time GetDelay(Time start) const;

    /**
     * When the packet or interrupt that the step expects must come.
     * @param waitingSince when the oldest packet came, if one was waiting as the step began
     */
    Window GetWindow(std::optional<Time> waitingSince = {}) const;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_STEP_H
