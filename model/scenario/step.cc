// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/step.h"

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

Time
Step::GetDelay(Time start) const
{
    return at ? *at - start : (kind == EXPECT_NOTHING ? within : after).value_or(Time());
}

Window
Step::GetWindow(std::optional<Time> waitingSince) const
{
    return early && waitingSince ? At(*waitingSince) : Window{after.value_or(Time()), within, at};
}

} // namespace ns3::nsunit
