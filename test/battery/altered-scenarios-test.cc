// SPDX-License-Identifier: GPL-2.0-only

// No shipped scenario passes with a wrong expectation.

#include "alterations.h"
#include "helper/scenario/run/scenario-runner.h"
#include "model/scenario/xml/scenario-finder.h"
#include "model/scenario/xml/scenario-reader.h"

#include <gtest/gtest.h>
#include <map>

namespace ns3::nsunit
{

namespace
{

/** In this process, for speed: the run ends before any known fault, which might crash. */
void
ExpectItFails(const Alteration& alteration)
{
    SCOPED_TRACE(alteration.scenario.name + ", altered at " + alteration.description);
    RunOptions options;
    options.needsCheck = false; // Its only check may be the one that was removed.
    const Result result = RunScenario(alteration.scenario, options);
    ASSERT_EQ(GetVerdictName(result.verdict), "fail") << result.message;
    if (alteration.failsAt)
    {
        EXPECT_EQ(result.location.ToString(), alteration.failsAt->ToString()) << result.message;
    }
}

TEST(AlteredScenarios, AllFail)
{
    std::map<Alteration::Kind, int> counts;
    int total = 0;
    for (const ScenarioFile& file : FindScenarios("scenarios"))
    {
        for (const Alteration& alteration : ListAlterations(ReadScenario(file.path)))
        {
            ExpectItFails(alteration);
            ++counts[alteration.kind];
            ++total;
        }
    }
    for (int kind = Alteration::FIELD; kind <= Alteration::REMOVED; ++kind)
    {
        EXPECT_GE(counts[static_cast<Alteration::Kind>(kind)], 10) << "of kind " << kind;
    }
    RecordProperty("alterations", total);
}

} // namespace

} // namespace ns3::nsunit
