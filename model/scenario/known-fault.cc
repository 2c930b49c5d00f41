// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/known-fault.h"

#include <algorithm>
#include <iterator>

namespace ns3::nsunit
{

namespace
{

/** By KnownFault::Symptom. */
constexpr const char* SYMPTOM_NAMES[] =
    {"", "nothing", "crash", "hang", "ownership-fault", "wrong-time"};

} // namespace

bool
KnownFault::Applies() const
{
#ifdef NS3_ASSERT_ENABLE
    constexpr bool HAS_ASSERTIONS = true;
#else
    constexpr bool HAS_ASSERTIONS = false;
#endif
    if (isAboutLinux || isOnLinux)
    {
        return isAboutLinux && isOnLinux;
    }
    return (!since || NSUNIT_NS3_MINOR >= *since) && (!fixedIn || NSUNIT_NS3_MINOR < *fixedIn) &&
           (!assertions || *assertions == HAS_ASSERTIONS);
}

KnownFault::Symptom
KnownFault::GetSymptom() const
{
    static_assert(std::size(SYMPTOM_NAMES) == PATTERN_OR_VALUE);
    return static_cast<Symptom>(
        std::find(std::begin(SYMPTOM_NAMES), std::end(SYMPTOM_NAMES), instead) - SYMPTOM_NAMES);
}

bool
KnownFault::Accepts(Symptom symptom) const
{
    return GetSymptom() == symptom || GetSymptom() == ANY;
}

std::string
KnownFault::GetName(Symptom symptom)
{
    return SYMPTOM_NAMES[symptom];
}

} // namespace ns3::nsunit
