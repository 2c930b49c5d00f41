// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_STEP_TRAITS_H
#define NSUNIT_MODEL_SCENARIO_STEP_TRAITS_H

#include "model/scenario/step.h"

#include <string_view>

namespace ns3::nsunit
{

/** What all steps of one kind have in common. Ask the traits instead of listing kinds in code. */
struct StepTraits
{
    /** What the step does to the model. */
    enum Role
    {
        INPUT,        ///< It acts on the model.
        PACKET_CHECK, ///< It takes packets from a port, and judges them.
        OTHER_CHECK,  ///< It judges the model, and takes no packet.
        PASSIVE,      ///< It does neither.
    };

    /** What the step's times mean. */
    enum Timing
    {
        DELAY,    ///< "after" or "at": time passes first, and then the step acts.
        WINDOW,   ///< "after", "within" or "at": when something must come.
        DURATION, ///< "for" or "until": how long the step lasts.
        UNTIMED,
    };

    /** What stands between the element's tags. */
    enum Content
    {
        EMPTY,
        PACKET, ///< A packet or a pattern.
        TEXT,   ///< Lines of text to look for.
        PARAMETERS,
        STEPS,
    };

    Step::Kind kind;
    std::string name; ///< Of the element, such as "expect-nothing".
    Role role;
    Timing timing;
    Content content;
    std::vector<std::string_view> attributes; ///< Besides its times and "rule".
    std::string_view required;                ///< The one attribute that it must have, if any.
    std::string_view nameAttribute;           ///< The one that Step::name holds, if any.

    /** Why the step cannot run against a black box, which has only links. Null if it can. */
    const char* whyNotBlackBox;
};

/** The traits of every kind. */
const std::vector<StepTraits>& ListStepTraits();

const StepTraits& GetTraits(const Step& step);

/** Whether the step itself, not counting those inside it, judges the model. */
bool IsCheck(const Step& step);

/** Whether the step's time is a delay, which passes before the step does anything else. */
bool IsDelayed(const Step& step);

/** Why the step cannot run against a black box, which has only links. Empty if it can. */
std::optional<std::string> WhyNotBlackBox(const Step& step);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_STEP_TRAITS_H
