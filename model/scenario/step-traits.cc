// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/step-traits.h"

#include "model/base/containers.h"

#include <iterator>

namespace ns3::nsunit
{

const std::vector<StepTraits>&
ListStepTraits()
{
    using T = StepTraits;
    constexpr const char* CALLS = "works a socket inside the model";
    constexpr const char* CHANGES = "changes the model from inside";
    constexpr const char* LOOKS = "looks inside the model";
    constexpr const char* NO_LINK = "passes no link";

    // clang-format off
    static const StepTraits rows[] = {
        {Step::SEND, "send", T::INPUT, T::DELAY, T::PACKET,
            {"port", "to", "returns", "errno"}, "", "", nullptr},
        {Step::CALL, "call", T::INPUT, T::DELAY, T::EMPTY,
            {"port", "op", "to", "value", "size", "returns", "errno"}, "op", "op", CALLS},
        {Step::SET, "set", T::INPUT, T::DELAY, T::EMPTY,
            {"name", "value"}, "name", "name", CHANGES},
        {Step::LINK, "link", T::INPUT, T::DELAY, T::EMPTY,
            {"port", "state"}, "state", "", CHANGES},
        {Step::INTERFACE, "interface", T::INPUT, T::DELAY, T::EMPTY,
            {"port", "state"}, "state", "", CHANGES},
        {Step::INTERRUPT, "interrupt", T::INPUT, T::DELAY, T::PACKET,
            {"to", "code"}, "", "", NO_LINK},
        {Step::WAIT, "wait", T::PASSIVE, T::DURATION, T::EMPTY,
            {}, "", "", nullptr},
        {Step::EXPECT, "expect", T::PACKET_CHECK, T::WINDOW, T::PACKET,
            {"port", "from", "early"}, "", "", nullptr},
        {Step::EXPECT_SEGMENTS, "expect-segments", T::PACKET_CHECK, T::WINDOW, T::PACKET,
            {"port", "seq", "size", "early"}, "seq", "seq", nullptr},
        {Step::EXPECT_NOTHING, "expect-nothing", T::OTHER_CHECK, T::DURATION, T::PACKET,
            {"port"}, "", "", nullptr},
        {Step::EXPECT_NO_CRASH, "expect-no-crash", T::OTHER_CHECK, T::DURATION, T::EMPTY,
            {}, "", "", "watches the model's process"},
        {Step::EXPECT_STAT, "expect-stat", T::OTHER_CHECK, T::DELAY, T::EMPTY,
            {"name", "value", "count"}, "name", "name", LOOKS},
        {Step::EXPECT_INTERRUPT, "expect-interrupt", T::OTHER_CHECK, T::WINDOW, T::PACKET,
            {"from", "to", "code"}, "", "from", NO_LINK},
        {Step::EXPECT_EVENT, "expect-event", T::OTHER_CHECK, T::WINDOW, T::PARAMETERS,
            {"port", "is", "early"}, "is", "is", NO_LINK},
        {Step::EXPECT_NO_EVENT, "expect-no-event", T::OTHER_CHECK, T::DURATION, T::PARAMETERS,
            {"port", "is"}, "is", "is", NO_LINK},
        {Step::EXPECT_OUTPUT, "expect-output", T::OTHER_CHECK, T::UNTIMED, T::TEXT,
            {"within"}, "", "", NO_LINK},
        {Step::EXPECT_NO_OUTPUT, "expect-no-output", T::OTHER_CHECK, T::DURATION, T::TEXT,
            {}, "", "", NO_LINK},
        {Step::EXPECT_ROUTE, "expect-route", T::OTHER_CHECK, T::DELAY, T::TEXT,
            {"node"}, "", "node", LOOKS},
        {Step::EXPECT_NO_ROUTE, "expect-no-route", T::OTHER_CHECK, T::DELAY, T::TEXT,
            {"node"}, "", "node", LOOKS},
        {Step::IGNORE, "ignore", T::PASSIVE, T::UNTIMED, T::PACKET,
            {"port"}, "", "", nullptr},
        {Step::NEVER, "never", T::OTHER_CHECK, T::UNTIMED, T::PACKET,
            {"port"}, "", "", nullptr},
        {Step::ANY_ORDER, "any-order", T::PACKET_CHECK, T::WINDOW, T::STEPS,
            {"port"}, "", "", nullptr},
        {Step::ONE_OF, "one-of", T::PACKET_CHECK, T::WINDOW, T::STEPS,
            {"port"}, "", "", nullptr},
        {Step::REPEAT, "repeat", T::PASSIVE, T::UNTIMED, T::STEPS,
            {"times"}, "times", "", nullptr},
    };
    // clang-format on
    static_assert(std::size(rows) == Step::KIND_COUNT, "each kind of step needs one row");
    static const std::vector<StepTraits> traits(std::begin(rows), std::end(rows));
    return traits;
}

const StepTraits&
GetTraits(const Step& step)
{
    return *FindBy(ListStepTraits(), &StepTraits::kind, step.kind);
}

bool
IsCheck(const Step& step)
{
    const StepTraits::Role role = GetTraits(step).role;
    return role == StepTraits::PACKET_CHECK || role == StepTraits::OTHER_CHECK ||
           !step.returns.empty() || !step.error.empty();
}

bool
IsDelayed(const Step& step)
{
    return GetTraits(step).timing != StepTraits::WINDOW && step.kind != Step::EXPECT_NOTHING;
}

std::optional<std::string>
WhyNotBlackBox(const Step& step)
{
    const StepTraits& traits = GetTraits(step);
    return traits.whyNotBlackBox ? std::optional("<" + traits.name + "> " + traits.whyNotBlackBox)
                                 : std::nullopt;
}

} // namespace ns3::nsunit
