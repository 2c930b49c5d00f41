// SPDX-License-Identifier: GPL-2.0-only

#include "test/harness/support.h"
#include "test/scenario/support.h"

namespace ns3::nsunit
{

namespace
{

const std::string CLOCK = "<node><application type='own::Clock'/></node>\n";
const std::string ROUTER = "<node routing='rip'><port address='10.0.0.1/24'/></node><ignore/>"
                           "<send at='1s'>rip(command=response, entry(ip=10.5.0.0, "
                           "netmask=255.255.0.0, metric=2))</send>\n";

TEST(Output, IsFoundInOrderOnEachStream)
{
    ExpectVerdicts({
        {CLOCK +
         "<expect-output>tick 1</expect-output><expect-output>half of * 1.0</expect-output>"},
        {CLOCK + "<expect-output within='2s'>logged 1\nlogged 3</expect-output>"},
        {CLOCK + "<expect-output within='2s'>tick 3\ntick 1</expect-output>",
         "fail:2",
         "no line with 'tick 1'"},
        {CLOCK + "<expect-output>tick 1</expect-output><expect-output>tick 1</expect-output>",
         "fail:2"},
        {CLOCK + "<expect-output>tick 3</expect-output>", "fail:2", "it printed:\n    "},
        {CLOCK + "<expect-output>half of it is 0</expect-output>", "fail:2"},
        {CLOCK + "<expect-output>ick</expect-output>", "fail:2"},
        {CLOCK + "<expect-output/>", "error:2", "needs the text"},
    });
}

TEST(Output, CanBeForbidden)
{
    ExpectVerdicts({
        {CLOCK + "<expect-no-output for='1.5s'>tick 3</expect-no-output>"},
        {CLOCK + "<expect-no-output for='2s'>tick 3</expect-no-output>",
         "fail:2",
         "printed a line with 'tick 3'"},
        {CLOCK + "<wait for='5s'/><expect-no-output for='1s'>tick 3</expect-no-output>", "fail:2"},
    });
}

TEST(Output, IsASymptom)
{
    const std::string step = "<expect-output>tock</expect-output>";
    ExpectVerdicts({
        {CLOCK + "<known-fault instead='tick 2'/>" + step, "known-fault:2"},
        {CLOCK + "<known-fault instead='tick 7'/>" + step, "fail:2", "whose symptom is: tick 7"},
        {CLOCK + "<known-fault instead='nothing'/>" + step, "fail:2"},
    });
}

TEST_F(HarnessTest, OutputMustBeWatchedFirst)
{
    harness.AddApplication("own::Clock");
    EXPECT_ERROR(harness.ExpectOutput("tick"), "call WatchOutput()");
    harness.WatchOutput();
    harness.ExpectOutput("tick 1");
    EXPECT_FAILURE(harness.ExpectNoOutput("tick 2", Seconds(1)), "tick 2");
}

TEST(Routes, AreLookedForInThePrintedTable)
{
    ExpectVerdicts({
        {ROUTER + "<expect-route>10.5.0.0 10.0.0.2 255.255.0.0 * 3</expect-route>"},
        {ROUTER + "<expect-route>10.5.0.0 10.0.0.3</expect-route>",
         "fail:2",
         "10.5.0.0        10.0.0.2"},
        {ROUTER + "<expect-route>0.5.0.0</expect-route>", "fail:2"},
        {ROUTER + "<expect-no-route>10.5.0.0</expect-no-route>",
         "fail:2",
         "a line of the routing table has"},
        {ROUTER + "<expect-no-route after='400s'>10.5.0.0</expect-no-route>"},
        {CLOCK + "<expect-no-route>10.5.0.0</expect-no-route>",
         "error:2",
         "prints no routing table"},
    });
}

} // namespace

} // namespace ns3::nsunit
