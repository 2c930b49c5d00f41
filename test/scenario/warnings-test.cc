// SPDX-License-Identifier: GPL-2.0-only

#include "test/scenario/support.h"

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::vector<std::string>
CheckForWarnings(const std::string& body)
{
    WarningList warnings;
    EXPECT_THAT(CheckScenario(Folder().WriteScenario(body), {{}, &warnings}), IsEmpty()) << body;
    return warnings.lines;
}

auto
IsOneWarning(int line, const std::string& part)
{
    return ElementsAre(AllOf(testing::StartsWith(std::to_string(line) + ": "), HasSubstr(part)));
}

/** The check stands on line 2, after a node of one line. Both `check` and `run` warn of it. */
void
ExpectStaticWarning(const std::string& node, const std::string& steps, const std::string& part)
{
    EXPECT_THAT(CheckForWarnings(node + steps), IsOneWarning(2, part)) << steps;
    EXPECT_THAT(RunForWarnings(node + steps), IsOneWarning(2, part)) << steps;
}

std::string
Never(const std::string& pattern)
{
    return "<never>" + pattern + "</never><wait for='1s'/>";
}

std::string
Silence(const std::string& ignored, const std::string& pattern)
{
    return "<ignore>" + ignored + "</ignore><expect-nothing for='1s'>" + pattern +
           "</expect-nothing>";
}

const std::string SILENCE = "\n<expect-nothing for='1s'/>";
const std::string LAN_NODE = "<node><port address='10.0.0.1/24' link='broadcast'/></node>\n";
const std::string RIP_NODE = "<node routing='rip'><port address='10.0.0.1/24'/></node>\n";
const std::string TCP_NODE = "<include file='tcp-established.xml'/>\n";

TEST(Warnings, SilenceAfterAPacketOnALinkThatIsDown)
{
    EXPECT_THAT(RunForWarnings(ECHO_NODE + "<link state='down'/>" + PING + SILENCE),
                IsOneWarning(4, "at line 2 never reached the model, because the link was down"));
}

TEST(Warnings, EachKindOfSilenceAfterALostInput)
{
    const std::string lost = "<link state='down'/><send>udp(dstport=7)</send><link state='up'/>";
    for (const std::string& steps :
         {"<never>udp</never>" + lost + "<wait for='1s'/>",
          lost + "<expect-stat name='echo/Rx' count='0'/>",
          lost + "<expect-no-crash for='1s'/>",
          lost + "<one-of><expect>udp</expect><expect-nothing for='1s'/></one-of>"})
    {
        EXPECT_THAT(RunForWarnings(ECHO_NODE + steps), IsOneWarning(2, "the link was down"))
            << steps;
    }
}

TEST(Warnings, SilenceAfterARefusedCall)
{
    EXPECT_THAT(RunForWarnings(UDP_NODE + "<send port='s'>payload(size=8)</send>" + SILENCE),
                IsOneWarning(3, "refused, with ERROR_NOTCONN"));
    EXPECT_THAT(
        RunForWarnings(UDP_NODE + "<send port='s' to='10.9.0.1:9'>payload</send>" + SILENCE),
        IsOneWarning(3, "ERROR_NOROUTETOHOST"));
    EXPECT_THAT(RunForWarnings(UDP_NODE + "<call port='s' op='listen'/>" + SILENCE),
                IsOneWarning(3, "the 'listen' at line 2 never reached the model"));
}

TEST(Warnings, SilenceAfterAProtocolThatTheNodeLacks)
{
    const std::pair<std::string, const char*> cases[] = {
        {"ipv6(src=2001::2, dst=2001::1) / udp", "the node has no IPv6 on that port"},
        {"eth(type=0x88b6) / payload(size=4)", "EtherType 0x88b6"},
        {"eth(dst=02:00:00:00:00:09) / icmp(type=echo_request)", "another host's link address"},
        {"ip(dst=224.0.0.9) / rip(command=request)", "the node does not run rip"}};
    for (const auto& [packet, part] : cases)
    {
        EXPECT_THAT(RunForWarnings(LAN_NODE + "<send>" + packet + "</send>" + SILENCE),
                    IsOneWarning(3, part));
    }
}

TEST(Warnings, APatternThatContradictsItself)
{
    const std::pair<const char*, const char*> cases[] = {
        {"ip(proto=6) / udp", "ip(proto=6) does not carry udp"},
        {"ip(proto=5..6) / udp", "ip(proto=5..6) does not carry udp"},
        {"ip(dst=10.0.0.0/24, dst=10.1.0.1)", "no value has dst=10.0.0.0/24 and dst=10.1.0.1"},
        {"eth(type=arp) / udp", "does not carry udp"},
        {"ip(proto=1) / rip", "does not carry rip"},
        {"ip(frag_offset=8) / udp", "a later fragment has only a payload"},
        {"ip(ttl=..5, ttl=6..)", "no value has ttl=..5 and ttl=6.."},
        {"ip(ttl=!0..255)", "no value has ttl=!0..255"},
        {"udp(dstport=7, dstport=!7)", "no value has dstport=7 and dstport=!7"},
        {"tcp(len=0) / payload(size=5)", "no payload has len=0 and size=5"},
        {"rip(entry(metric=1), !entry)", "both present and absent"}};
    for (const auto& [pattern, part] : cases)
    {
        ExpectStaticWarning(ECHO_NODE, Never(pattern), part);
    }
}

TEST(Warnings, ALayerThatThePortNeverCarries)
{
    ExpectStaticWarning(ECHO_NODE, Never("icmpv6"), "eth0 never carries icmpv6, as it has no IPv6");
    ExpectStaticWarning(ECHO_NODE, Never("arp"), "its link is point-to-point");
    ExpectStaticWarning(UDP_NODE, Never("ipv6"), "what socket 's' reads has no ipv6 header");
    ExpectStaticWarning(UDP_NODE,
                        "<expect-nothing port='s' for='1s'>ip(ttl=1)</expect-nothing>",
                        "what socket 's' reads has no ip header");
}

TEST(Warnings, SilenceAboutPacketsThatAreIgnored)
{
    const std::pair<const char*, const char*> cases[] = {{"", ""},
                                                         {"udp", "udp"},
                                                         {"udp", "ip(ttl=1) / udp(dstport=9)"},
                                                         {"udp", "rip"},
                                                         {"ip", "tcp"},
                                                         {"ip", ""},
                                                         {"udp(dstport=1..9)", "udp(dstport=7)"},
                                                         {"rip(entry)", "rip(entry(metric=1))"}};
    for (const auto& [ignored, pattern] : cases)
    {
        ExpectStaticWarning(ECHO_NODE,
                            Silence(ignored, pattern),
                            "is ignored; narrow the <ignore>");
    }
}

TEST(Warnings, NoTimePasses)
{
    ExpectStaticWarning(RIP_NODE, "<never>rip</never>", "no time passes after this <never>");
    ExpectStaticWarning(TCP_NODE,
                        "<send port='s'>payload(size=1)</send><expect-nothing for='0s'/>",
                        "give the check some time");
    EXPECT_THAT(CheckForWarnings(ECHO_NODE + PING + "<expect/><never>udp</never>"),
                IsOneWarning(3, "no time passes after this <never>"));
    // TCP sends one time step after the call.
    EXPECT_THAT(
        RunForWarnings(TCP_NODE + "<never>tcp</never><send port='s'>payload(size=1)</send>"),
        IsOneWarning(2, "no time passes after this <never>"));
    EXPECT_THAT(RunForWarnings(UDP_NODE + "<send at='1s'>udp(dstport=9)</send><ignore port='s'/>" +
                               "<expect-nothing until='1s'/>"),
                IsOneWarning(2, "give the check some time"));
}

TEST(Warnings, TheModelIsAboutToAnswer)
{
    const std::string write = "<send port='s' after='1ms'>payload(size=5)</send>";
    for (const std::string& steps : {"<never>tcp(len=1..)</never>" + write,
                                     write + "<expect-stat name='s/BytesInFlight' count='0'/>",
                                     write + "<expect-no-crash for='0s'/>"})
    {
        EXPECT_THAT(RunForWarnings(TCP_NODE + steps),
                    IsOneWarning(2, "no time passes between the last input"))
            << steps;
    }
}

TEST(Warnings, APacketOnOnePortDoesNotExcuseALostInputOnAnother)
{
    const std::string start =
        "<node><port address='10.0.0.1/24'/><port address='10.0.1.1/24'/></node>\n"
        "<link state='down'/><send>icmp(type=8)</send><send port='eth1'>icmp(type=8)</send><expect "
        "port='eth1'/>";
    EXPECT_THAT(RunForWarnings(start + "<expect-nothing port='eth0' for='1s'/>"),
                IsOneWarning(2, "the link was down"));
    EXPECT_THAT(RunForWarnings(start + "<expect-nothing for='1s'/>"), IsEmpty());
}

TEST(Warnings, SilenceOfAQueueDiscThatIsNeverServed)
{
    const std::string start = "<queue-disc type='ns3::FifoQueueDisc'/>\n<link state='down'/>";
    EXPECT_THAT(RunForWarnings(start + "<send>udp</send>" + Never("udp")),
                IsOneWarning(2, "has been down throughout"));
    EXPECT_THAT(RunForWarnings(start + "<call op='dequeue'/>" + SILENCE), IsEmpty());
}

/** The warnings of a scenario that ends in a known fault. */
std::vector<std::string>
RunMarkedForWarnings(const std::string& body)
{
    WarningList warnings;
    EXPECT_EQ(RunScenario(Folder().WriteScenario(body), {{}, &warnings}).verdict,
              Verdict::KNOWN_FAULT)
        << body;
    return warnings.lines;
}

TEST(Warnings, AMarkThatHoldsTooEasily)
{
    const std::string drops = "<expect-stat name='ipv4/Drop' count='1'/>";
    const std::string closed =
        "<send>udp(dstport=99)</send><wait for='1s'/><known-fault instead='0'/>";
    const std::pair<std::string, const char*> cases[] = {
        {ECHO_NODE + closed + drops, "hides another failure"},
        {ECHO_NODE + "<known-fault instead='0..'/>" + drops, "accepts every wrong count"},
        {ECHO_NODE + "<known-fault instead='!1'/>" + drops, "accepts every wrong count"},
        {ECHO_NODE + "<send>udp(dstport=7)</send><known-fault instead='udp'/><expect>ip(proto=6) / "
                     "udp</expect>",
         "can never pass"},
        {ECHO_NODE + "<send>udp(dstport=7)</send><known-fault instead='udp(srcport=?p, "
                     "dstport=?p)'/><expect>tcp</expect>",
         "twice"},
        {TCP_NODE + "<send port='s'>payload(size=5)</send><known-fault instead='nothing'/><expect "
                    "within='0s'/>",
         "no time passes"}};
    for (const auto& [body, part] : cases)
    {
        EXPECT_THAT(RunMarkedForWarnings(body), IsOneWarning(2, part)) << body;
    }
    EXPECT_THAT(RunMarkedForWarnings(ECHO_NODE + closed + drops + "<expect>icmp</expect>"),
                IsEmpty());
}

TEST(Warnings, AVariableThatIsBoundTwice)
{
    ExpectStaticWarning(ECHO_NODE,
                        "<send>udp(dstport=7)</send><expect>udp(srcport=?p, dstport=?p)</expect>",
                        "binds ?p twice, so the two fields are not compared; write $p");
}

TEST(Warnings, ACountThatAlwaysHolds)
{
    ExpectStaticWarning(ECHO_NODE,
                        "<expect-stat name='echo/Rx' count='0..'/>",
                        "every count is in 0..");
}

TEST(Warnings, AMarkThatCannotTellOneFaultFromAnother)
{
    EXPECT_THAT(CheckForWarnings(ECHO_NODE + "<known-fault since='4.0'/>\n<expect/>"),
                IsOneWarning(2, "accepts any failure"));
    EXPECT_THAT(CheckForWarnings(ECHO_NODE + "<ignore>udp</ignore>\n" +
                                 "<known-fault instead='nothing'/><expect>udp</expect>"),
                IsOneWarning(3, "can never pass"));
}

TEST(Warnings, ARepeatGivesEachWarningOnce)
{
    EXPECT_THAT(RunForWarnings(ECHO_NODE + "<link state='down'/><repeat times='9'>" + PING +
                               "<expect-nothing for='1s'/></repeat>"),
                IsOneWarning(3, "the link was down"));
}

TEST(Warnings, ASoundScenarioHasNone)
{
    const std::string sound[] = {
        ECHO_NODE + "<ignore/>" + Never("ip(ttl=0)"),
        ECHO_NODE + "<ignore/>" + PING + "<expect-no-crash for='1s'/>",
        ECHO_NODE + "<never>icmp</never><send>udp(dstport=7)</send><expect>udp</expect>",
        UDP_NODE + "<ignore port='s'/><never>icmp</never><send>udp(dstport=9)</send>",
        ECHO_NODE + "<wait for='1s'/><expect-nothing for='0s'/>",
        ECHO_NODE + "<link state='down'/>" + PING + "<link state='up'/>" + PING + "<expect/>" +
            SILENCE,
        ECHO_NODE + "<interface state='down'/>" + PING + SILENCE,
        UDP_NODE + "<send port='s' errno='ENOTCONN'>payload(size=8)</send>" + SILENCE,
        RIP_NODE + "<ignore>rip(command=request)</ignore><send at='1s'>rip(version=9)</send>" +
            SILENCE,
        ECHO_NODE + Never("ip(proto=253) / udp"),
        ECHO_NODE + Never("ip(ttl=1.., ttl=..1)"),
        ECHO_NODE + Never("ip(src=10.0.0.0/8, src=!10.0.0.1)"),
        LAN_NODE + Never("arp"),
        UDP_NODE + "<never port='s'>rip</never><wait for='1s'/>",
        ECHO_NODE + Silence("udp(dstport=520)", "udp"),
        ECHO_NODE + Silence("udp", "icmp / ip / udp"),
        ECHO_NODE + Silence("udp(dstport=1..9)", "udp(dstport=9..10)"),
        ECHO_NODE + Silence("rip(entry, entry)", "rip(entry)"),
        LAN_NODE + Silence("ip", ""),
        UDP_NODE + "<ignore port='eth0'/>" + SILENCE,
        ECHO_NODE + PING + "<expect>udp(srcport=?a, dstport=?b)</expect>"};
    for (const std::string& body : sound)
    {
        EXPECT_THAT(RunForWarnings(body), IsEmpty()) << body;
    }
}

} // namespace

} // namespace ns3::nsunit
