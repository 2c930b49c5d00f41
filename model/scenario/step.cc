// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/step.h"

namespace ns3::nsunit
{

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
