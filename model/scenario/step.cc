// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/step.h"

#include "model/scenario/xml/step-xml.h"

namespace ns3::nsunit
{

bool
KnownFault::Applies() const
{
#ifdef NS3_ASSERT_ENABLE
    constexpr bool HAS_ASSERTIONS = true;
#else
    constexpr bool HAS_ASSERTIONS = false;
#endif
    return (!since || NSUNIT_NS3_MINOR >= *since) && (!fixedIn || NSUNIT_NS3_MINOR < *fixedIn) &&
           (!assertions || *assertions == HAS_ASSERTIONS);
}

std::string
GetElementName(Step::Kind kind)
{
    return std::string(GetStepSyntax()[kind].name);
}

bool
IsCheck(const Step& step)
{
    switch (step.kind)
    {
    case Step::SEND:
    case Step::CALL:
        return !step.returns.empty() || !step.error.empty();
    case Step::EXPECT:
    case Step::EXPECT_NOTHING:
    case Step::EXPECT_STAT:
    case Step::EXPECT_INTERRUPT:
    case Step::NEVER:
    case Step::ANY_ORDER:
    case Step::ONE_OF:
        return true;
    default:
        return false;
    }
}

} // namespace ns3::nsunit
