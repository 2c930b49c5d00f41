// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/record/scenario-recorder.h"
#include "model/scenario/xml/scenario-reader.h"
#include "model/scenario/xml/scenario-writer.h"
#include "test/scenario/support.h"

#include "ns3/nsunit-actor.h"
#include "ns3/random-variable-stream.h"

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

/** Answers a packet with four random bytes on each of its ports, each after up to 10 ms. */
class Dice : public Actor
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId type = TypeId("ns3::nsunit::Dice").SetParent<Actor>().AddConstructor<Dice>();
        return type;
    }

  private:
    void OnInterrupt(const Interrupt& interrupt) override
    {
        if (interrupt.kind == Interrupt::TIMER)
        {
            const uint32_t bytes = m_random->GetInteger(1, 1 << 30);
            return Send(interrupt.code,
                        Create<Packet>(reinterpret_cast<const uint8_t*>(&bytes), 4));
        }
        for (uint32_t port = 0; port < GetNPorts(); ++port)
        {
            SetTimer(MicroSeconds(m_random->GetInteger(1, 10000)), port);
        }
    }

    Ptr<UniformRandomVariable> m_random = CreateObject<UniformRandomVariable>();
};

NS_OBJECT_ENSURE_REGISTERED(Dice);

/** The recording, which must pass from another folder, also on runs that it was not made from. */
std::string
Record(const std::string& body)
{
    const std::string printed =
        WriteScenario(RecordScenario(ReadScenario(Folder().WriteScenario(body))));
    const Folder elsewhere;
    const std::string path = elsewhere.Write("recorded.xml", printed);
    for (const uint64_t run : {1, 2, 101, 102, 103, 104, 105})
    {
        EXPECT_THAT(Summarize(RunScenario(path, {run})), StartsWith("pass")) << printed;
    }
    return printed;
}

TEST(Record, KeepsFieldsAndTimesAndSoCatchesAChange)
{
    std::string printed = Record(ECHO_NODE + PING + PING);
    EXPECT_THAT(printed,
                AllOf(HasSubstr("<expect at=\"2s\">"),
                      HasSubstr("ttl=64"),
                      HasSubstr("<expect-nothing for=\"1s\"/>")));
    const Folder folder;
    EXPECT_EQ(WriteScenario(RecordScenario(ReadScenario(folder.Write("s.xml", printed)))), printed);
    printed.insert(printed.find("<node"),
                   "<default name='ns3::Ipv4L3Protocol::DefaultTtl' value='9'/>");
    EXPECT_THAT(Summarize(RunScenario(folder.Write("s.xml", printed))),
                AllOf(StartsWith("fail"), HasSubstr("ttl")));
}

TEST(Record, KeepsTheTimesOfInputsBetweenOutputs)
{
    EXPECT_THAT(Record("<include file='tcp-node.xml'/><include file='tcp-connect.xml'/>"
                       "<send port='s'>payload(size=10)</send><send "
                       "after='1.5s'>tcp(flags=rst)</send><wait for='9s'/>"),
                AllOf(HasSubstr("<expect at=\"1.010000001s\">"), HasSubstr("<send at=\"1.51s\">")));
}

TEST(Record, LeavesOutWhatIsRandom)
{
    const std::string twice = "<repeat times='2'><send after='1s'>payload(size=1)</send></repeat>";
    EXPECT_THAT(Record("<actor type='ns3::nsunit::Dice'/>" + twice),
                AllOf(HasSubstr("payload(size=4)"),
                      HasSubstr("<send at=\"2s\">"),
                      Not(HasSubstr("<expect at"))));
    EXPECT_THAT(Record("<actor type='ns3::nsunit::Dice'><port/><port/></actor>" + twice),
                HasSubstr("<any-order>"));
}

TEST(Record, IgnoresAKindOfPacketWhoseNumberVaries)
{
    EXPECT_THAT(Record("<node routing='olsr'>" + ECHO_NODE.substr(6) +
                       "<send at='2.25s'>udp(dstport=7) / payload(size=1)</send><wait for='3s'/>"),
                AllOf(HasSubstr("<ignore port=\"eth0\">"), HasSubstr("olsr")));
}

TEST(Record, PinsTheFirstOfThePacketsWhoseNumberVaries)
{
    const std::string node =
        "<node routing='rip'><port address='10.0.0.1/24'/><port address='10.0.1.1/24'/></node>";
    std::string printed =
        Record(node + "<send at='10s'>rip(entry(ip=10.9.0.0, netmask=255.255.0.0, metric=4))</send>"
                      "<wait for='100s'/>");
    EXPECT_THAT(printed, testing::ContainsRegex("<expect [^\n]*ip=10.9.0.0[^\n]*metric=5"));
    printed.replace(printed.find("metric=4"), 8, "metric=3");
    EXPECT_THAT(Summarize(RunScenario(Folder().Write("s.xml", printed))), StartsWith("fail"));
}

TEST(Record, RefusesToPrintATestThatExpectsNothing)
{
    const std::string hidden = ECHO_NODE + "<ignore/>" + PING;
    EXPECT_THAT(
        [&] { Record(hidden); },
        testing::ThrowsMessage<Failure>(HasSubstr("would ignore every packet and expect none")));
    // The first HELLO comes within half a second.
    const std::string olsr =
        "<node routing='olsr'><port address='10.0.0.1/24'/></node><wait for='250ms'/>";
    EXPECT_THAT(
        [&] { Record(olsr); },
        testing::ThrowsMessage<Failure>(HasSubstr("changes from run to run:\n  ip / udp / olsr")));
}

TEST(Record, AddsNoSilenceWhereEveryPacketIsIgnored)
{
    EXPECT_THAT(Record(ECHO_NODE + "<ignore/>" + PING + "<expect-stat name='echo/Rx' count='1'/>"),
                testing::Not(HasSubstr("expect-nothing")));
}

TEST(Record, RefusesMistakesAndFailures)
{
    EXPECT_THROW(Record(ECHO_NODE + "<send>udq</send>"), FileError);
    EXPECT_THROW(Record(ECHO_NODE + "<never/>" + PING), Failure);
}

} // namespace

} // namespace ns3::nsunit
