// SPDX-License-Identifier: GPL-2.0-only

#include "test/tool/results.h"

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

using Verdicts = ResultsTest;

const std::string HOLLOW =
    MakeMoodyScenario("name='hollow'", "<ignore/>\n<expect-nothing for='1s'/>");
const std::string SKIPPED =
    "<scenario><node routing='ns3::Ipv4NixVectorRouting'/><expect/></scenario>";

std::string
Mark(const std::string& instead)
{
    return "<known-fault instead='" + instead + "' ref='bug 1'/>";
}

TEST_F(Verdicts, AMarkCoversACrashOrAHangOnlyIfItSaysSo)
{
    Write("s/a.xml", MakeOrder("segfault", Mark("crash")));
    Write("s/b.xml", MakeOrder("spin", Mark("hang")));
    Write("s/c.xml", MakeOrder("segfault", Mark("nothing")));
    Write("s/d.xml", MakeOrder("segfault", Mark("hang")));
    EXPECT_THAT(Column(RunFor(1, "s --strict"), "verdict"),
                ElementsAre("known-fault", "known-fault", "crash", "crash"));
    EXPECT_THAT(
        out,
        HasSubstr("Segmentation fault (signal 11)\n    this is not the known fault (bug 1), "
                  "whose symptom is: nothing"));
    Write("e.xml", MakeOrder("spin", Mark("crash")));
    EXPECT_EQ(RunFor(1, "e.xml --timeout 2").at(0)["verdict"], "timeout");
}

TEST_F(Verdicts, ACrashAtTheEndIsNotBlamedOnAStepAndHidesNoFailure)
{
    const std::string order = "<send>payload(text='crash-at-end')</send><expect/>\n";
    Write("s/a.xml", MakeMoodyScenario("", order));
    Write("s/b.xml", MakeMoodyScenario("", order + Mark("crash") + "<expect/>"));
    const Json results = RunFor(1, "s");
    EXPECT_THAT(Column(results, "verdict"), ElementsAre("crash", "crash"));
    EXPECT_THAT(
        Column(results, "message"),
        ElementsAre(HasSubstr("simulation was destroyed; all steps had passed"),
                    AllOf(HasSubstr("the result until then was fail at"), HasSubstr("no packet"))));
}

TEST_F(Verdicts, AMarkDoesNotCoverALimitThatEarlierStepsUsedUp)
{
    const auto flood = [](const std::string& instead) {
        return "<scenario><node><port address='10.0.0.1/24'/></node>" + Mark(instead) +
               "<repeat times='40000000'><send>icmp(type=8) / payload(text='" +
               std::string(999, 'x') + "')</send>" + (instead == "hang" ? "<expect/>" : "") +
               "</repeat><expect/></scenario>";
    };
    Write("slow.xml", flood("hang"));
    EXPECT_EQ(RunFor(1, "slow.xml --timeout 2").at(0)["verdict"], "timeout");
    Write("large.xml", flood("crash"));
    EXPECT_EQ(RunFor(1, "large.xml --memory 400M").at(0)["verdict"], "crash");
    EXPECT_THAT(out, HasSubstr("earlier steps used most of the limit"));
    EXPECT_EQ(Call("run large.xml --memory 1M"), 2);
    EXPECT_THAT(err, HasSubstr("--memory must be more than"));
}

TEST_F(Verdicts, StrictPassesNoRuleOnACheckThatCannotFail)
{
    Write("a.xml", MakeMoodyScenario("", "<ignore/><expect-nothing rule='r' for='1s'/>"));
    RunFor(2, "a.xml --strict");
    EXPECT_THAT(out, AllOf(HasSubstr("never reached"), testing::Not(HasSubstr("rule passed"))));
}

TEST_F(Verdicts, AMarkWithNoSymptomGetsAWarningAndTheSymptomToWrite)
{
    Write("a.xml", MakeOrder("segfault", "<known-fault/>"));
    const Json result = RunFor(0, "a.xml").at(0);
    EXPECT_EQ(result["verdict"], "known-fault");
    EXPECT_EQ(result["symptom"], "crash");
    EXPECT_THAT(out,
                AllOf(HasSubstr("a.xml:6: warning: "), HasSubstr("this run's symptom is: crash")));
}

TEST_F(Verdicts, EachReportShowsAWarning)
{
    WriteOrders({"well"});
    Write("s/hollow.xml", HOLLOW);
    const Json results = RunFor(0, "s --runs 2 --junit r.xml --html r.html");
    EXPECT_THAT(Column(results, "verdict"), ElementsAre("pass", "pass"));
    ASSERT_EQ(results[0]["warnings"].size(), 1U);
    EXPECT_EQ(results[0]["warnings"][0]["file"], "s/hollow.xml");
    EXPECT_EQ(results[0]["warnings"][0]["line"], 5);
    EXPECT_EQ(results[1]["warnings"], Json::array());
    EXPECT_THAT(out, HasSubstr("2 pass; 1 warning"));
    for (const std::string& report : {out, Read("r.xml"), Read("r.html")})
    {
        EXPECT_THAT(report, HasSubstr("s/hollow.xml:5: warning: this check cannot fail"));
    }
    EXPECT_EQ(RunFor(0, "s/hollow.xml --no-fork").at(0)["warnings"].size(), 1U);
}

TEST_F(Verdicts, StrictMakesAWarningAnError)
{
    Write("hollow.xml", HOLLOW);
    const Json result = RunFor(2, "hollow.xml --strict").at(0);
    EXPECT_EQ(result["verdict"], "error");
    EXPECT_EQ(result["line"], 5);
    EXPECT_THAT(result["message"], HasSubstr("--strict allows no warning: this check cannot fail"));
    EXPECT_EQ(Call("check hollow.xml"), 0);
    EXPECT_THAT(out,
                AllOf(HasSubstr("hollow.xml:5: warning: "), HasSubstr("no mistakes; 1 warning")));
    EXPECT_EQ(Call("check --strict hollow.xml"), 2);
}

TEST_F(Verdicts, ASkipIsCountedAndIsNoSuccessAlone)
{
    WriteOrders({"well"});
    Write("s/nix.xml", SKIPPED);
    EXPECT_THAT(Column(RunFor(0, "s --junit r.xml"), "verdict"), ElementsAre("skipped", "pass"));
    EXPECT_THAT(out, AllOf(HasSubstr("nix-vector-routing module"), HasSubstr("1 pass, 1 skipped")));
    EXPECT_THAT(Read("r.xml"), HasSubstr("<skipped type=\"skipped\""));
    EXPECT_THAT(Column(RunFor(2, "s --strict"), "verdict"), ElementsAre("error", "pass"));
    EXPECT_THAT(Column(RunFor(2, "s/nix.xml"), "verdict"), ElementsAre("skipped"));
    EXPECT_EQ(Call("check s"), 0);
    EXPECT_THAT(out, HasSubstr("no mistakes; 1 skipped"));
    EXPECT_EQ(Call("check s/nix.xml"), 2);
}

class Rules : public ResultsTest
{
  protected:
    /** Each rule of these steps, as "name status". */
    std::vector<std::string> Judge(const std::string& steps)
    {
        Write("r.xml", MakeMoodyScenario("name='r'", steps));
        Call("run r.xml --json r.json");
        const Json report = Json::parse(Read("r.json"));
        std::vector<std::string> rules;
        for (const Json& rule : report.at("rules"))
        {
            rules.push_back(rule.at("name").get<std::string>() + " " +
                            rule.at("status").get<std::string>());
        }
        return rules;
    }
};

const std::string SEND = "<send>payload(size=1)</send>\n";

TEST_F(Rules, ANeverFailsItsRuleWhenAPacketBreaksIt)
{
    EXPECT_THAT(Judge("<never rule='a'>payload(size=1)</never><never rule='b'>udp</never>" + SEND),
                ElementsAre("a failed", "b not-reached"));
}

TEST_F(Rules, ANeverPassesOnlyAtTheEnd)
{
    const std::string never = "<never rule='a'>udp</never>";
    EXPECT_THAT(Judge(never + SEND + "<expect/>"), ElementsAre("a passed"));
    EXPECT_THAT(Judge(never + "<expect/>"), ElementsAre("a not-reached"));
    EXPECT_THAT(Judge(never + "<send>payload(text='segfault')</send>"),
                ElementsAre("a not-reached"));
}

TEST_F(Rules, AnInputJudgesNothing)
{
    EXPECT_THAT(Judge("<send rule='a'>payload(size=1)</send><repeat rule='b' times='1'>" + SEND +
                      "</repeat><expect rule='c'/><expect/>"),
                ElementsAre("a not-reached", "b not-reached", "c passed"));
}

TEST_F(Rules, OnlyTheChoiceThatCameHasHeld)
{
    EXPECT_THAT(Judge(SEND + "<one-of><expect rule='a'>udp</expect><expect rule='b'/></one-of>"),
                ElementsAre("a not-reached", "b passed"));
}

TEST_F(Rules, AGroupThatFailsFailsTheRulesOfItsMembers)
{
    EXPECT_THAT(Judge(SEND + "<expect rule='a'/>\n<any-order><expect rule='a'/></any-order>"),
                ElementsAre("a failed"));
}

} // namespace

} // namespace ns3::nsunit
