// SPDX-License-Identifier: GPL-2.0-only

#include "model/rules/dependencies.h"
#include "model/rules/pairs.h"
#include "model/rules/rule-scenarios.h"
#include "model/rules/rule-warnings.h"
#include "model/scenario/xml/scenario-writer.h"
#include "model/xml/xml-reader.h"
#include "tool/generate/gtest-writer.h"

#include <gmock/gmock.h>

namespace ns3::nsunit
{

namespace
{

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::ThrowsMessage;

/** The body is on line 2, after n from 0 to 3, a switch that is off, and a mode with no value. */
RuleSet
MakeRules(const std::string& body)
{
    return ReadRuleSet(ReadXml("<rules><variable name='n' type='integer' max='3' initial='0'/>"
                               "<variable name='on' type='boolean' initial='false'/>"
                               "<variable name='mode' type='enum' values='slow fast'/>\n" +
                                   body + "</rules>",
                               "r.xml"));
}

std::string
MakeRule(const std::string& name, const std::string& body)
{
    return "<rule name='" + name + "'>" + body + "</rule>";
}

constexpr const char* TICK = "<input>payload(size=1)</input>";
constexpr const char* COUNT =
    "<rule name='count'><input>payload(size=2)</input><set variable='n' to='n + 1'/></rule>";

std::vector<std::string>
DescribeSteps(const Scenario& scenario)
{
    std::vector<std::string> lines(scenario.steps.size());
    std::transform(scenario.steps.begin(), scenario.steps.end(), lines.begin(), DescribeStep);
    return lines;
}

std::vector<Scenario>
MakePairs(const std::string& body)
{
    return GenerateFromPairs(ReadXml("<pairs initial='a'>\n" + body + "</pairs>", "p.xml"));
}

TEST(Rules, NameTheMistakeAndItsLine)
{
    const std::pair<std::string, std::string> cases[] = {
        {"", "holds no <rule>"},
        {"<variable name='n' type='boolean'/>", "r.xml:2: there is already a variable named 'n'"},
        {"<variable name='a-b' type='boolean'/>", "letters, digits and _"},
        {"<variable name='k' type='integer'/>", "'max'"},
        {"<variable name='k' type='integer' max='3' initial='4'/>", "'initial'"},
        {"<variable name='k' type='enum' values='a a'/>", "is there twice"},
        {MakeRule("a b", ""), "has a space or a comma"},
        {MakeRule("a", "") + MakeRule("a", ""), "already a rule named 'a'"},
        {MakeRule("a", "<if variable='mod' is='fast'/>"),
         "r.xml:2: there is no variable 'mod'; did you mean 'mode'?"},
        {MakeRule("a", "<if variable='mode' is='fest'/>"), "did you mean 'fast'?"},
        {MakeRule("a", "<if variable='mode' below='fast'/>"), "use is or is-not"},
        {MakeRule("a", "<if variable='n' is='1' above='0'/>"), "exactly one of"},
        {MakeRule("a", "<if variable='n' is='on'/>"), "'on' is not an integer"},
        {MakeRule("a", "<if variable='n' is='1 +'/>"), "with + or - between"},
        {MakeRule("a", "<set variable='n' to='4'/>"), "goes from 0 to 3"},
        {MakeRule("a", "<set variable='n' to='1'/><set variable='n' to='2'/>"), "already sets 'n'"},
        {MakeRule("a", std::string(TICK) + TICK), "takes one <input>"},
        {MakeRule("a", "<output/>"), "needs a packet"},
        {MakeRule("a", "<output>udp(</output>"), "r.xml:2: "},
        {MakeRule("a", "<output>udp(srcport=?n)</output>"), "cannot bind a state variable"},
        {MakeRule("a", "<output>udp</output><silence for='1s'/>"),
         "then one <output> or <silence>"},
    };
    for (const auto& each : cases)
    {
        EXPECT_THAT([&] { MakeRules(each.first); },
                    ThrowsMessage<FileError>(HasSubstr(each.second)))
            << each.first;
    }
    EXPECT_THAT([] { ReadRuleSet(ReadXml("<rules version='2' new='1'/>", "r.xml")); },
                ThrowsMessage<FileError>(HasSubstr("reads version 1")));
}

TEST(Rules, CompareAsTheirWordsSay)
{
    const std::pair<std::string, std::string> cases[] = {{"is", "0100"},
                                                         {"is-not", "1011"},
                                                         {"below", "1000"},
                                                         {"above", "0011"},
                                                         {"at-least", "0111"},
                                                         {"at-most", "1100"}};
    for (const auto& [relation, expected] : cases)
    {
        const RuleSet set =
            MakeRules(MakeRule("a", "<if variable='n' " + relation + "='-2 + 4 - 1'/>"));
        std::string holds;
        for (int64_t n = 0; n <= 3; ++n)
        {
            holds += set.Apply(set.rules[0], {n, 0, UNSET}) ? '1' : '0';
        }
        EXPECT_EQ(holds, expected) << relation;
    }
}

TEST(Rules, GiveEachWarningWithItsCause)
{
    const std::string tick = TICK;
    const std::pair<std::string, std::vector<std::string>> cases[] = {
        {COUNT, {}},
        {MakeRule("a", "<if variable='mode' is='fast'/>"),
         {"variable 'mode' is read by rule 'a' but never set", "'mode is fast' never holds"}},
        {MakeRule("a", "<input>udp(dstport=$mode)</input>"), {"never set"}},
        {COUNT + MakeRule("a", "<if variable='n' is='1'/><if variable='n' is='2'/>"),
         {"never hold together"}},
        {MakeRule("a", tick + "<set variable='n' to='n - 1'/>"), {"outside its range"}},
        {MakeRule("a", "<set variable='on' to='true'/>") +
             MakeRule("b", "<if variable='on' is='false'/>" + tick),
         {"needs no input comes first"}},
        {MakeRule("a", tick + "<set variable='n' to='1'/>") +
             MakeRule("b", "<input>payload( size = 1 )</input><set variable='n' to='2'/>"),
         {"rule 'b' conflicts with 'a': both apply to the same input when n=0, on=false, "
          "mode=unset, and they set 'n' differently"}},
        {MakeRule("a", tick) + MakeRule("b", tick + "<output>udp</output>"),
         {"differ in what they send"}},
        {COUNT + MakeRule("a", "<if variable='n' is='1'/>" + tick) +
             MakeRule("b", "<if variable='n' is='2'/>" + tick + "<output>udp</output>"),
         {}},
        {MakeRule("a", "<output>udp</output>"), {"sends for ever"}},
        {"<variable name='big' type='integer' max='4000000000' initial='0'/>" +
             MakeRule("a", tick + "<set variable='big' to='big + 1'/>") +
             MakeRule("b", "<if variable='big' is='3000000000'/>"),
         {"stopped at its limit", "not reached before the search stopped"}},
    };
    for (const auto& [body, expected] : cases)
    {
        const RuleSet set = MakeRules(body);
        const auto warnings = FindWarnings(set, StateSpace(set));
        ASSERT_EQ(warnings.size(), expected.size()) << body;
        for (size_t i = 0; i < warnings.size(); ++i)
        {
            EXPECT_THAT(warnings[i].message, HasSubstr(expected[i]));
        }
    }
}

TEST(Rules, HaveLevelsDependenciesAndPathsThroughACycle)
{
    const RuleSet set = MakeRules(COUNT + MakeRule("reset",
                                                   "<if variable='n' is='2'/>" + std::string(TICK) +
                                                       "<set variable='n' to='1'/>"));
    const StateSpace space(set);
    EXPECT_EQ(space.GetLevel(0), 0U);
    EXPECT_EQ(space.GetLevel(1), 2U);

    const auto dependencies = FindDependencies(set, space);
    ASSERT_EQ(dependencies.size(), 1U);
    EXPECT_EQ(std::pair(dependencies[0].from, dependencies[0].to), std::pair(size_t{0}, size_t{1}));
    EXPECT_THAT(dependencies[0].variables, ElementsAre(0));

    const PathList list = ListPaths(space, 10);
    ASSERT_EQ(list.paths.size(), 2U);
    EXPECT_TRUE(list.isComplete);
    EXPECT_THAT(list.paths[0].rules, ElementsAre(0, 0, 0));
    EXPECT_FALSE(list.paths[0].loopsTo);
    EXPECT_THAT(list.paths[1].rules, ElementsAre(0, 0, 1));
    EXPECT_EQ(list.paths[1].loopsTo, 1U);
    EXPECT_FALSE(ListPaths(space, 1).isComplete);
}

TEST(Rules, DoNotDependOnARuleThatMeetsOneConditionAndBreaksAnother)
{
    const RuleSet set =
        MakeRules(MakeRule("jump", TICK + std::string("<set variable='n' to='3'/>")) +
                  MakeRule("middle", "<if variable='n' above='0'/><if variable='n' below='3'/>"));
    EXPECT_THAT(FindDependencies(set, StateSpace(set)), IsEmpty());
}

TEST(Generation, FillsInTheStateAndFollowsUrgentRules)
{
    const RuleSet set =
        MakeRules(COUNT + MakeRule("tell",
                                   "<if variable='n' is='2'/><set variable='n' to='0'/><output "
                                   "within='5ms'>udp(dstport=$n+$other)</output>"));
    EXPECT_THAT(DescribeSteps(GenerateFromPath(set, ParsePath(set, "count, count"), "x")),
                ElementsAre(R"(<send rule="count">payload(size=2)</send>)",
                            R"(<expect-nothing for="1s" rule="count"/>)",
                            R"(<send rule="count">payload(size=2)</send>)",
                            R"(<expect within="5ms" rule="tell">udp(dstport=2+$other)</expect>)",
                            R"(<expect-nothing for="1s" rule="tell"/>)"));
    EXPECT_THAT([&] { GenerateFromPath(set, {1}, "x"); },
                ThrowsMessage<Error>(HasSubstr("what applies there: count")));
    EXPECT_THAT([&] { ParsePath(set, "cont"); },
                ThrowsMessage<Error>(HasSubstr("did you mean 'count'")));
}

TEST(Generation, KeepsSilenceShorterThanATimerAndRefusesAnEndlessRule)
{
    const RuleSet timed = MakeRules(COUNT + MakeRule("beat", "<output after='200ms'>udp</output>"));
    EXPECT_THAT(DescribeSteps(GenerateFromPath(timed, {0}, "x")).back(),
                HasSubstr(R"(for="100ms")"));
    const RuleSet endless = MakeRules(MakeRule("a", "<output>udp</output>"));
    EXPECT_THAT([&] { GenerateCover(endless, StateSpace(endless)); },
                ThrowsMessage<Error>(HasSubstr("applies for ever")));
}

TEST(Generation, KeepsAUsersTextOutOfTheCode)
{
    const RuleSet set = MakeRules(MakeRule("9\"*/",
                                           "<text>ends in \\</text><input>payload(text='\");?"
                                           "?/\n')</input>"));
    const std::string source = WriteGoogleTest("r", GenerateCover(set, StateSpace(set)));
    EXPECT_THAT(source, HasSubstr("TEST_F(RConformance, Case9)"));
    EXPECT_THAT(source,
                HasSubstr(R"("ends in \\")"
                          "\n"));
    EXPECT_THAT(source, HasSubstr(R"x(.Send("payload(text='\");?\?/\\n')");)x"));
}

TEST(Generation, WritesARouteWithItsPortAndRefusesAPortWithAType)
{
    const auto write = [](const std::string& node) {
        const RuleSet set =
            MakeRules("<setup><node>" + node + "</node></setup>" + MakeRule("a", TICK));
        return WriteGoogleTest("r", GenerateCover(set, StateSpace(set)));
    };
    const std::string source =
        write("<port address='10.0.0.1/24'/><port address='10.1.0.1/24'/><route to='10.2.0.0/16' "
              "port='eth1'/>");
    EXPECT_THAT(source, HasSubstr("  harness.AddPort(PortConfig(\"10.0.0.1/24\"));"));
    EXPECT_THAT(source, HasSubstr("auto& link1 = harness.AddPort(PortConfig(\"10.1.0.1/24\"));"));
    EXPECT_THAT(source, HasSubstr("harness.AddRoute(\"10.2.0.0/16\", \"\", &link1);"));
    EXPECT_THAT([&] { write("<port type='own'/>"); },
                ThrowsMessage<Error>(HasSubstr("a <port> with a type cannot be written")));
}

TEST(Pairs, ComposeIntoLongerSequences)
{
    const auto scenarios =
        MakePairs("<sequence name='long'><use sequence='ping' times='2'/><pair from='a' to='b' "
                  "rule='quiet'><silence for='2s'/></pair></sequence>"
                  "<sequence name='ping' test='false'><pair "
                  "from='a'><input>udp</input><output>icmp</output></pair></sequence>");
    ASSERT_EQ(scenarios.size(), 1U);
    EXPECT_EQ(scenarios[0].name, "p-long");
    const std::string send = R"(<send rule="ping">udp</send>)";
    const std::string expect = R"(<expect rule="ping">icmp</expect>)";
    EXPECT_THAT(
        DescribeSteps(scenarios[0]),
        ElementsAre(send, expect, send, expect, R"(<expect-nothing for="2s" rule="quiet"/>)"));
}

TEST(Pairs, NameTheMistake)
{
    const std::string pair = "<pair from='a' to='b'><silence for='1s'/></pair>";
    const std::pair<std::string, std::string> cases[] = {
        {pair + pair,
         "p.xml:2: this starts in state 'a', but what comes before it leaves the system in 'b'"},
        {"<pair from='b'><silence for='1s'/></pair>", "a test starts in the initial state"},
        {"<pair from='a'><input>udp</input></pair>", "ends with one <output> or <silence>"},
        {"<pair from='a'><output>udp</output><input>udp</input></pair>", "inputs first"},
        {"<use sequence='one'/>", "cannot use itself: one uses one"},
        {"<use sequence='on'/>", "did you mean 'one'"},
        {"<use sequence='two' times='60000'/></sequence><sequence name='two'><pair "
         "from='a'><input>udp</input><output>udp</output></pair>",
         "limit of 100000"},
        {"", "holds no <pair>"},
    };
    for (const auto& each : cases)
    {
        EXPECT_THAT([&] { MakePairs("<sequence name='one'>" + each.first + "</sequence>"); },
                    ThrowsMessage<FileError>(HasSubstr(each.second)));
    }
}

} // namespace

} // namespace ns3::nsunit
