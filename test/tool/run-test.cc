// SPDX-License-Identifier: GPL-2.0-only

#include "test/tool/results.h"

#include <csignal>
#include <set>
#include <thread>

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class Program : public ResultsTest
{
  protected:
    /** Neither of the processes of a hanging model is left, but as a zombie. */
    void ExpectNoSurvivors()
    {
        std::istringstream pids(Read("pids"));
        size_t count = 0;
        for (std::string pid; pids >> pid; ++count)
        {
            EXPECT_TRUE(Await([&] { return Read("/proc/" + pid + "/cmdline").empty(); })) << pid;
        }
        EXPECT_EQ(count, 2U);
    }

    static bool Await(const std::function<bool()>& condition)
    {
        for (int i = 0; i < 6000 && !condition(); ++i)
        {
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        }
        return condition();
    }
};

} // namespace

TEST_F(Program, ADeathIsOneScenariosVerdict)
{
    WriteOrders({"chatter", "exit", "fatal", "mute", "segfault", "well"});
    Json results = RunFor(1, "s");
    ASSERT_THAT(Column(results, "verdict"),
                ElementsAre("pass", "crash", "crash", "fail", "crash", "pass"));
    EXPECT_THAT(Column(results, "message"),
                ElementsAre("",
                            HasSubstr("exit(0)"),
                            HasSubstr("the moody model gives up"),
                            HasSubstr("mute"),
                            HasSubstr("Segmentation fault"),
                            ""));
    for (int crashed : {1, 2, 4})
    {
        EXPECT_EQ(results[crashed]["line"], 6);
        // The layer is one that only the scenario's plugin knows.
        EXPECT_THAT(results[crashed]["transcript"].get<std::vector<std::string>>(),
                    ElementsAre(HasSubstr("greeting(number=7)"),
                                HasSubstr("greeting(number=7)"),
                                HasSubstr("payload(")));
    }
    EXPECT_EQ(results[3]["line"], 7);
    EXPECT_THAT(out,
                AllOf(HasSubstr("s/segfault.xml:6: "),
                      HasSubstr("Moody::OnInterrupt"),
                      HasSubstr("6 scenarios: 2 pass, 1 fail, 3 crash"),
                      Not(HasSubstr("\033")),
                      Not(HasSubstr("fills the pipe"))));
}

TEST_F(Program, AHangIsATimeoutAndLeavesNoProcess)
{
    WriteOrders({"hang"});
    Json result = RunFor(1, "s --timeout 3").at(0);
    EXPECT_EQ(result["verdict"], "timeout");
    EXPECT_EQ(result["line"], 6);
    EXPECT_EQ(result["transcript"].size(), 3U);
    ExpectNoSurvivors();
}

TEST_F(Program, AnInterruptionReportsWhatHadEnded)
{
    WriteOrders({"fine", "hang", "well"});
    pid_t pid = Start("exec \"$N\" run s --jobs 1 --json r.json --junit r.xml --pcap p");
    EXPECT_TRUE(Await([&] { return !Read("pids").empty(); }));
    kill(pid, SIGINT);
    EXPECT_EQ(Wait(pid), 130);
    EXPECT_THAT(out, HasSubstr("1 pass; interrupted with 2 not run"));
    EXPECT_THAT(Column(Json::parse(Read("r.json"))["results"], "name"), ElementsAre("fine"));
    EXPECT_THAT(Json::parse(Read("r.json"))["not_run_files"],
                ElementsAre("s/hang.xml", "s/well.xml"));
    EXPECT_THAT(Read("r.xml"),
                AllOf(HasSubstr(R"(tests="3" failures="0" errors="2")"),
                      HasSubstr(R"(<testcase name="well")"),
                      HasSubstr(R"(<error type="not-run")")));
    EXPECT_THAT(List("p"), ElementsAre("fine.pcap"));
    ExpectNoSurvivors();
}

TEST_F(Program, AKnownFaultCoversOnlyItsOwnStep)
{
    Write("here.xml", MakeOrder("segfault", "<known-fault ref='bug 1'/>"));
    Write("elsewhere.xml", MakeOrder("segfault", "<known-fault/><wait for='1s'/>"));
    Write("mended.xml", MakeOrder("well", "<known-fault/>"));
    Json known = RunFor(0, "here.xml").at(0);
    EXPECT_EQ(known["verdict"], "known-fault");
    EXPECT_THAT(known["message"], HasSubstr("bug 1"));
    Write("spin.xml", MakeOrder("spin", "<known-fault/>"));
    EXPECT_THAT(RunFor(0, "spin.xml").at(0)["message"], HasSubstr("an event does not end"));
    EXPECT_THAT(Column(RunFor(1, "elsewhere.xml mended.xml"), "verdict"),
                ElementsAre("crash", "unexpected-pass"));
}

TEST_F(Program, ResultsDoNotDependOnJobsOrOrder)
{
    WriteOrders({"fatal", "flip", "mute", "segfault", "well"});
    Json serial = RunFor(1, "s --jobs 1");
    std::string lines = out.substr(0, out.rfind('('));
    EXPECT_EQ(RunFor(1, "s --jobs 5"), serial);
    EXPECT_EQ(out.substr(0, out.rfind('(')), lines);
    EXPECT_EQ(RunFor(1, "s/segfault.xml s/flip.xml").at(1), serial.at(1));
}

TEST_F(Program, ShardsAndFiltersChoose)
{
    WriteOrders({"a1", "a2", "b1", "b2", "b3"});
    EXPECT_THAT(Column(RunFor(0, "s --shard 1/2"), "name"), ElementsAre("a1", "b1", "b3"));
    EXPECT_THAT(Column(RunFor(0, "s --shard 2/2"), "name"), ElementsAre("a2", "b2"));
    EXPECT_THAT(Column(RunFor(0, "s --shard 0/2"), "name"), ElementsAre("a2", "b2"));
    EXPECT_THAT(Column(RunFor(0, "--filter 'b*' s --shard 2/2"), "name"), ElementsAre("b2"));
    EXPECT_EQ(RunFor(0, "s ./s/a1.xml").size(), 5U);
    EXPECT_EQ(RunFor(0, "s --shard 6/6").size(), 0U);
}

TEST_F(Program, RunsNameThoseThatFailAndReplayThem)
{
    Write("a coin.xml", MakeOrder("flip"));
    Json result = RunFor(1, "'a coin.xml' --runs 12").at(0);
    std::set<int> failed = result.at("failed_runs");
    std::string message = result["message"];
    EXPECT_LT(failed.size(), 12U);
    for (int run = 1; run <= 12; ++run)
    {
        EXPECT_EQ(Call("run 'a coin.xml' --run " + std::to_string(run)),
                  static_cast<int>(failed.count(run)));
    }
    EXPECT_EQ(Wait(Start(message.substr(message.find("replay: ") + 8))), 1) << message;
}

TEST_F(Program, RulesPassFailOrAreNeverReached)
{
    Write("r.xml", MakeMoodyScenario("name='r'", R"(
        <send rule="echo">payload(text='a')</send> <expect rule="echo">payload</expect>
        <send rule="cut-short">payload(text='mute')</send> <expect rule="speak">payload</expect>
        <expect-nothing rule="cut-short" for="1s"/>)"));
    EXPECT_THAT(Column(RunFor(1, "r.xml").at(0)["rules"], "status"),
                ElementsAre("passed", "not-reached", "failed"));
    EXPECT_THAT(out,
                AllOf(HasSubstr("passed: echo\n"),
                      HasSubstr("failed: speak\n"),
                      HasSubstr("never reached: cut-short\n")));
}

TEST_F(Program, ALongTranscriptKeepsItsStartAndItsEnd)
{
    Write("long.xml",
          MakeOrder("segfault",
                    "<ignore/><repeat times='5000'><send>payload(size=9)</send></repeat>"));
    std::vector<std::string> transcript = RunFor(1, "long.xml").at(0)["transcript"];
    ASSERT_LT(transcript.size(), 400U);
    EXPECT_THAT(transcript.front(), HasSubstr("greeting"));
    EXPECT_THAT(transcript, testing::Contains(HasSubstr("left out")));
    EXPECT_THAT(transcript.back(), HasSubstr("segfault"));
}

TEST_F(Program, ATranscriptShowsAWrongChecksum)
{
    Write("sum.xml", R"(<scenario name="sum"><global name="ChecksumEnabled" value="true"/>
        <node><port address="10.0.0.1/24" peer="10.0.0.2"/></node>
        <send>icmp(type=0, checksum=1)</send><expect/></scenario>)");
    EXPECT_THAT(RunFor(1, "sum.xml").at(0)["transcript"].at(0),
                testing::ContainsRegex("\\[.*checksum"));
}

TEST_F(Program, AMistakeIsAnErrorAndOutranksAFailure)
{
    WriteOrders({"mute"});
    Write("s/torn.xml", "<scenario name='torn'>\n<node>");
    Write("s/typos.xml",
          MakeMoodyScenario("name='t'", "<sned/>\n<expect>udp(srcprot=1)</expect>\n"));
    EXPECT_THAT(Column(RunFor(2, "s"), "verdict"), ElementsAre("fail", "error", "error"));
    EXPECT_EQ(Call("check s"), 2);
    EXPECT_THAT(out,
                AllOf(HasSubstr("s/typos.xml:4: "),
                      HasSubstr("'send'"),
                      HasSubstr("s/typos.xml:5: "),
                      HasSubstr("'srcport'"),
                      HasSubstr("3 mistakes in 2 files")));
    Write("crash.xml", MakeOrder("segfault"));
    EXPECT_EQ(Call("check crash.xml"), 0) << out;
}

TEST_F(Program, AWrongCallSaysWhy)
{
    WriteOrders({"well"});
    Write("empty/notes.txt", "");
    const std::pair<const char*, const char*> calls[] = {
        {"", "Usage"},
        {"rnu s", "did you mean 'run'"},
        {"run", "PATH"},
        {"run s --job 2", "did you mean '--jobs'"},
        {"run s --jobs 0", "--jobs"},
        {"run s --runs -1", "--runs"},
        {"run s --timeout 0", "--timeout"},
        {"run s --timeout nan", "--timeout"},
        {"run s --memory lots", "not a size such as 500M"},
        {"run s --memory 0", "at least 1M"},
        {"run s --shard 3/2", "--shard"},
        {"run s --shard 1", "I/N"},
        {"run absent", "absent"},
        {"run empty", "no scenario"},
        {"run s --filter x", "matches none"},
        {"run s --plugin absent.so", "absent.so"},
        {"run s --json absent/r.json", "cannot write"},
        {"run s --html s", "cannot write"},
        {"run s --junit /dev/full", "cannot write"},
        {"run s --pcap s/well.xml", "s/well.xml"},
        {"run s --junit s/well.xml", "would replace"},
        {"run s --json r --html r", "two reports"},
        {"run s --json r --html ./r", "two reports"},
        {"run s --json - --junit /dev/stdout", "two reports"},
        {"describe ns3::UdpEchoSrver", "did you mean 'ns3::UdpEchoServer'"},
        {"record absent.xml", "absent.xml"}};
    for (const auto& [arguments, cause] : calls)
    {
        EXPECT_EQ(Call(arguments), 2) << arguments;
        EXPECT_THAT(err, HasSubstr(cause)) << arguments;
    }
}

TEST_F(Program, JsonTakesTheStandardOutputAlone)
{
    Write("\xff.xml", MakeOrder("well"));
    EXPECT_EQ(Call("run . --json -"), 0);
    EXPECT_EQ(Json::parse(out)["results"][0]["file"], "./\xef\xbf\xbd.xml");
    EXPECT_THAT(err, HasSubstr("1 pass"));
}

TEST_F(Program, WhatRecordPrintsPasses)
{
    Write("inputs.xml", MakeMoodyScenario("name='r'", "<send>greeting(number=9)</send>"));
    ASSERT_EQ(Call("record inputs.xml"), 0) << err;
    EXPECT_THAT(out, testing::ContainsRegex("<expect.*greeting.number=9"));
    Write("recorded.xml", out);
    EXPECT_EQ(Call("run recorded.xml"), 0) << out;

    Write("inputs.xml", MakeMoodyScenario("name='r'", "<send>payload(text='fatal')</send>"));
    EXPECT_EQ(Call("record inputs.xml"), 1);
    EXPECT_EQ(out, "");
    EXPECT_THAT(err, AllOf(HasSubstr("inputs.xml:4"), HasSubstr("gives up")));
}

TEST_F(Program, DescribesLayersAndTypes)
{
    const std::pair<std::string, const char*> calls[] = {
        {"tcp", "window_size_value"},
        {"ns3::TcpSocketBase", "SegmentSize = 536"},
        {"TcpSocketBase", "  CongestionWindow\n"},
        {"ns3::UdpEchoServer", "StartTime = 0s"},
        {"ns3::TcpCongestionOps", "ns3::TcpVegas"},
        {"", "ns3::RedQueueDisc"},
        {"greeting --plugin '" MOODY_PLUGIN "'", "number"}};
    for (const auto& [name, part] : calls)
    {
        EXPECT_EQ(Call("describe " + name), 0) << err;
        EXPECT_THAT(out, HasSubstr(part));
    }
}

} // namespace ns3::nsunit
