// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/mirror/black-box.h"
#include "helper/scenario/mirror/scenario-mirror.h"
#include "helper/scenario/run/scenario-runner.h"
#include "model/scenario/xml/scenario-reader.h"
#include "model/scenario/xml/scenario-writer.h"
#include "model/xml/xml-reader.h"
#include "test/tool/program.h"

#include <random>

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using testing::ThrowsMessage;

constexpr const char* NODE = "<node><port address='10.0.0.1/24 2001:1::1/64'/><port name='far' "
                             "address='10.1.0.1/24' peer='10.1.0.9'/><socket type='udp'/></node>\n";

Scenario
Parse(const std::string& text)
{
    std::vector<FileError> errors;
    Scenario scenario = ReadScenario(ReadXml(text, "s.xml"), errors);
    if (!errors.empty())
    {
        throw FileError(errors.front());
    }
    return scenario;
}

/** The steps start on line 2. It throws unless they pass against the mirror. */
Scenario
Mirror(const std::string& steps, const std::string& model = NODE)
{
    return Parse(WriteScenario(
        MirrorScenario(Parse("<scenario>" + model + steps + "</scenario>"), MilliSeconds(100))));
}

std::string
Show(const std::vector<Step>& steps)
{
    std::string text;
    for (const Step& step : steps)
    {
        text += DescribeStep(step) + Show(step.steps);
    }
    return text;
}

TEST(Mirror, SwapsTheSidesAndLeavesRoomForDelay)
{
    const Scenario mirror = Mirror(
        "<send at='1s' rule='r'>udp(dstport=7)</send><expect after='5ms' port='far'>udp</expect>"
        "<expect-nothing for='2s'/><send after='1s'>icmp</send><expect-nothing for='5s'/>");
    EXPECT_EQ(
        Show(mirror.steps),
        R"(<expect after="900ms" within="1.1s" rule="r">udp(dstport=7)</expect>)"
        R"(<send after="5ms" port="far">udp</send><expect after="2.9s" within="3.1s">icmp</expect><expect-nothing for="5s"/>)");
    const auto& ports = mirror.models.at(0).ports;
    EXPECT_EQ(ports.at(0).address, "10.0.0.2/24 2001:1::2/64");
    EXPECT_EQ(ports.at(0).peer, "10.0.0.1 2001:1::1");
    EXPECT_EQ(ports.at(1).address, "10.1.0.9/24");
    EXPECT_EQ(RunScenario(mirror).verdict, Verdict::PASS);
}

TEST(Mirror, FindsAPacketForEachKindOfPattern)
{
    const std::pair<std::string, std::string> cases[] = {
        {"<expect>tcp(flags=syn, seq=?iss)</expect><send>tcp(ack=$iss+1)</send>", "tcp(ack=1+1)"},
        {"<expect>ip(src=?who)</expect><send>ip(dst=$who)</send>", "ip(dst=192.0.2.1)"},
        {"<expect>tcp(len=500..600, window_size_value=..9)</expect>",
         "tcp(len=500, window_size_value=9)"},
        {"<expect>udp(srcport=!1, dstport=!0..5)</expect>", "udp(srcport=0, dstport=5+1)"},
        {"<expect>ip(dst=10.9.0.0/16) / udp(length=?n)</expect>", "ip(dst=10.9.0.0) / udp<"},
        {"<expect>tcp(!options.mss, options.sack_perm)</expect>", "tcp(options.sack_perm)"},
        {"<expect>rip(entry(metric=2..15))</expect>", "rip(entry(metric=2))"},
        {"<expect>rip(entry(metric=2), entry.count=2)</expect>", "rip(entry(metric=2), entry)"},
        {"<expect>eth(src=?own) / arp(src.hw_mac=$own)</expect>", "src.hw_mac=00:00:00:00:00:01"},
        {"<expect/>", "payload(size=1)"},
        {"<expect-nothing for='1s'/><expect>udp</expect>", R"(<send after="1.001s">)"},
        {"<any-order><expect after='2s'>udp</expect><expect>icmp</expect></any-order>",
         R"(<send>icmp</send><send after="2s">udp</send>)"},
        {"<one-of><expect-nothing for='1s'/><expect>icmp</expect></one-of>", "<send>icmp</send>"},
        {"<repeat times='1000'><send>udp</send><expect>udp</expect></repeat>",
         R"(<repeat times="1000"/>)"},
        {"<repeat times='3'><send>udp</send><wait for='1s'/></repeat><expect>udp</expect>",
         R"(<repeat times="2"/><expect after="900ms")"},
        {"<ignore port='s'/><never>icmp</never><known-fault/><expect>udp</expect>",
         "<send>udp</send>"},
    };
    for (const auto& [steps, expected] : cases)
    {
        EXPECT_THAT(Show(Mirror(steps).steps), HasSubstr(expected));
    }
}

TEST(Mirror, SaysWhyItCannot)
{
    const std::pair<std::string, std::string> cases[] = {
        {"<call port='s' op='close'/>", "<call> works a socket inside the model"},
        {"<expect port='s'/>", "'s' is a socket inside the model"},
        {"<expect-stat name='ipv4/Tx' count='0'/>", "<expect-stat> looks inside the model"},
        {"<link state='down'/>", "changes the model from inside"},
        {"<expect>udp(length=?n)</expect><send>udp(dstport=$n)</send>",
         "$n is a length or a checksum"},
        {"<never>udp(dstport=1)</never><expect>udp(dstport=1..)</expect>",
         "simplest packets that fit the patterns do not pass"},
        {"<expect>udp(dstprt=1)</expect>", "did you mean 'dstport'"},
    };
    for (const auto& each : cases)
    {
        EXPECT_THAT(
            [&] { Mirror(each.first); },
            ThrowsMessage<FileError>(AllOf(HasSubstr("s.xml:2: "), HasSubstr(each.second))));
    }
    EXPECT_THAT([] { Mirror("<expect/>", "<queue-disc type='ns3::FifoQueueDisc'/>"); },
                ThrowsMessage<FileError>(HasSubstr("by calls, not over a link")));
}

std::string
MakeRandomSteps(std::mt19937& random, int depth)
{
    const char* const times[] = {"0s", "1ms", "150ms", "3s"};
    std::string steps;
    for (auto count = 1 + random() % 4; count > 0; --count)
    {
        const std::string time = times[random() % 4];
        const std::string port = random() % 2 == 0 ? "port='eth0'" : "port='far'";
        const std::string packet = ">udp(dstport=" + std::to_string(1 + random() % 9) + ")";
        const std::string kinds[] = {"<send " + port + " after='" + time + "'" + packet + "</send>",
                                     "<expect " + port + " after='" + time + "'" + packet +
                                         "</expect>",
                                     "<wait for='" + time + "'/>",
                                     "<expect-nothing for='" + time + "'/>"};
        const auto kind = random() % (depth > 0 ? 5 : 4);
        steps += kind < 4 ? kinds[kind]
                          : "<repeat times='3'>" + MakeRandomSteps(random, depth - 1) + "</repeat>";
    }
    return steps;
}

TEST(Mirror, PassesWithAnyConversationAndSoDoesItsOwnMirror)
{
    std::mt19937 random(8);
    for (int i = 0; i < 100; ++i)
    {
        const std::string steps = MakeRandomSteps(random, 2) + "<expect-nothing for='1s'/>";
        SCOPED_TRACE(steps);
        const Result result = RunScenario(Mirror(steps));
        ASSERT_EQ(result.verdict, Verdict::PASS) << result.message;
    }
}

class Examples : public ProgramTest
{
  protected:
    const std::string vending = std::filesystem::absolute("examples/rules/vending-machine.xml");
    const std::string airTrack = std::filesystem::absolute("examples/air-track/air-track.xml");
};

TEST_F(Examples, AStandInJudgesWhatItHears)
{
    const auto write = [this](const std::string& steps) {
        Write("s.xml",
              "<scenario><actor type='ns3::nsunit::StandIn'><attribute name='Scenario' "
              "value='m.xml'/></actor>" +
                  steps + "<expect-nothing for='9s'/></scenario>");
    };
    const std::string ask =
        "<send at='1s'>payload(text='a')</send><expect>payload(text='b')</expect>";
    write(ask);
    ASSERT_EQ(Call("mirror s.xml --out m.xml"), 0) << err;
    EXPECT_EQ(Call("run s.xml"), 0) << out;
    const std::pair<std::string, std::string> cases[] = {
        {"<send at='1s'>payload(text='x')</send>", "expected: payload(text='a')"},
        {"<send at='0.8s'>payload(text='a')</send>", "100ms too early"},
        {"", "nothing came between 900ms and 1.1s"},
        {ask + "<send>payload(text='a')</send>", "a packet that it does not expect"},
        {ask + "<send after='20s'>payload(text='a')</send>", "has played its last step"},
    };
    for (const auto& [steps, expected] : cases)
    {
        write(steps);
        EXPECT_EQ(Call("run s.xml"), 1);
        EXPECT_THAT(out, AllOf(HasSubstr("the stand-in"), HasSubstr(expected)));
    }
}

TEST_F(Examples, AStepMeansTheSameToTheRunnerAndToAStandIn)
{
    // The other side sends one packet at 1s. Each list of steps judges it once as the test, and
    // once from inside a stand-in.
    const std::string sends = "<send at='1s'>payload(size=1)</send>";
    const auto play = [this](const std::string& standIn, const std::string& test) {
        Write("m.xml", "<scenario><actor type='none'/>" + standIn + "</scenario>");
        Write("s.xml",
              "<scenario><actor type='ns3::nsunit::StandIn'><attribute name='Scenario' "
              "value='m.xml'/></actor>" +
                  test + "<expect-nothing until='9s'/></scenario>");
        return Call("run s.xml");
    };
    const std::pair<std::string, int> cases[] = {
        {"<expect/>", 0},
        {"<expect at='1s'/>", 0},
        {"<expect at='1.000000001s'/>", 1},
        {"<expect within='0.999999999s'/>", 1},
        {"<expect after='1s' within='1s'/>", 0},
        {"<expect after='1.1s'/>", 1},
        {"<expect>payload(size=2)</expect>", 1},
        {"<wait for='0.5s'/><expect within='0.5s'/>", 0},
        {"<wait until='0.4s'/><expect within='0.5s'/>", 1},
        {"<wait for='2s'/><expect/>", 1},
        {"<wait for='2s'/><expect early='true'/>", 0},
        {"<expect early='true' within='0.5s'/>", 1},
        {"<expect-nothing for='0.9s'/><expect within='0.1s'/>", 0},
        {"<expect-nothing until='1.1s'/><expect early='true'/>", 1},
        {"<expect-nothing for='2s'>udp</expect-nothing><expect early='true'/>", 0},
        {"<repeat times='3'><wait for='0.3s'/></repeat><expect within='0.1s'/>", 0},
        {"<repeat times='2'><expect/></repeat>", 1},
        {"<wait for='2s'/>", 1},
    };
    for (const auto& [steps, status] : cases)
    {
        EXPECT_EQ(play(sends, steps), status) << "as the test: " << steps << "\n" << out;
        EXPECT_EQ(play(steps, sends), status) << "in a stand-in: " << steps << "\n" << out;
    }
}

TEST_F(Examples, VendingMachineRulesAreShownThreeWays)
{
    ASSERT_EQ(Call("rules " + vending + " --strict --json r.json --dot r.dot"), 0) << out << err;
    EXPECT_THAT(out,
                AllOf(HasSubstr("Level 3\n  dispense"),
                      HasSubstr("enables dispense through credit"),
                      HasSubstr("1. idle (back to the start)")));
    EXPECT_THAT(Read("r.json"), HasSubstr(R"("to": "dispense")"));
    EXPECT_THAT(Read("r.dot"), HasSubstr("r1 -> r3"));

    Write("bad.xml", "<rules><rule name='a\"b'><output>udp</output></rule></rules>");
    EXPECT_EQ(Call("rules bad.xml --strict --dot -"), 1);
    EXPECT_THAT(out, HasSubstr(R"(label="a\"b")"));
}

TEST_F(Examples, VendingMachineTestsTellAnHonestMachineFromAGenerousOne)
{
    ASSERT_EQ(Call("generate " + vending + " --out v"), 0) << err;
    const std::string run = "run v --plugin " +
                            std::filesystem::path(PROGRAM).parent_path().string() +
                            "/../lib/nsunit/libvending-machine.so --actor ";
    EXPECT_EQ(Call(run + "VendingMachine"), 0) << out << err;
    EXPECT_THAT(out, HasSubstr("5 rules passed"));
    EXPECT_EQ(Call(run + "GenerousVendingMachine"), 1);
    EXPECT_THAT(out, HasSubstr("1 rule failed: too-little-money"));
}

TEST_F(Examples, GenerationOverwritesNothingUnasked)
{
    Write("v/vending-machine-refund.xml", "mine");
    EXPECT_EQ(Call("generate " + vending + " --out v"), 2);
    EXPECT_THAT(err, HasSubstr("--force"));
    EXPECT_THAT(List("v"), ElementsAre("vending-machine-refund.xml"));
    EXPECT_EQ(Read("v/vending-machine-refund.xml"), "mine");
    EXPECT_EQ(Call("generate " + vending + " --out v --force"), 0);
    EXPECT_THAT(Read("v/vending-machine-refund.xml"), HasSubstr("<scenario"));
}

TEST_F(Examples, GenerationTakesOnePathAndChecksPackets)
{
    EXPECT_EQ(Call("generate " + vending + " --out v --path 1"), 0);
    EXPECT_EQ(Call("generate " + vending + " --out v --path take-coin,refund"), 0);
    EXPECT_THAT(List("v"),
                ElementsAre("vending-machine-path-1.xml", "vending-machine-path-to-refund.xml"));
    EXPECT_EQ(Call("generate " + vending + " --out v --path 99"), 2);

    Write("bad.xml", "<rules><rule name='a'>\n<input>udp(dstprt=1)</input></rule></rules>");
    EXPECT_EQ(Call("generate bad.xml --out b"), 2);
    EXPECT_THAT(err, AllOf(HasSubstr("bad.xml:2"), HasSubstr("dstport")));
    EXPECT_THAT(List("b"), ElementsAre());
}

TEST_F(Examples, AirTrackPassesAgainstItsUnitAndItsMirrors)
{
    ASSERT_EQ(Call("generate " + airTrack + " --out a"), 0) << err;
    ASSERT_EQ(List("a").size(), 4U);
    EXPECT_EQ(Call("run a"), 0) << out;
    EXPECT_THAT(out, HasSubstr("5 rules passed"));
    EXPECT_EQ(Call("run a --mirror"), 0) << out;
    for (const std::string& file : List("a"))
    {
        ASSERT_EQ(Call("mirror a/" + file), 0) << err;
        Write("mirror.xml", out);
        EXPECT_EQ(Call("run --stand-in mirror.xml a/" + file), 0) << out;
    }
}

TEST_F(Examples, AirTrackCatchesAUnitThatCorrelatesAfterOneReport)
{
    ASSERT_EQ(Call("generate " + airTrack + " --out a"), 0) << err;
    EXPECT_EQ(Call("run a/air-track-correlation.xml --actor HastyAirTrackUnit"), 1);
    EXPECT_THAT(out,
                AllOf(HasSubstr(R"(<expect-nothing for="500ms" rule="correlation"/>)"),
                      HasSubstr("correlation_request(keep='00500', drop='03000')"),
                      HasSubstr("1 rule failed: correlation")));
    EXPECT_EQ(Call("run a --actor HastyAirTrackUnit"), 1);
    EXPECT_THAT(out, HasSubstr("2 rules never reached: decorrelation, reporting-responsibility"));
}

TEST_F(Examples, FitTheirSchemas)
{
    const std::string check =
        "xmllint --noout --schema " + std::filesystem::absolute("doc/schema").string();
    EXPECT_EQ(Wait(Start(check + "/rules.xsd " + vending)), 0) << err;
    EXPECT_EQ(Wait(Start(check + "/pairs.xsd " + airTrack)), 0) << err;
    Write("bad.xml", "<rules><rule name='a'><if is='1'/></rule></rules>");
    EXPECT_NE(Wait(Start(check + "/rules.xsd bad.xml")), 0);
}

} // namespace

} // namespace ns3::nsunit
