// SPDX-License-Identifier: GPL-2.0-only

// Scenarios pass on the kernel when they should, and fail or are skipped when they should.

#include "helper/scenario/linux/linux-settings.h"
#include "support.h"

namespace ns3::nsunit
{

namespace
{

using testing::HasSubstr;

TEST_F(OnLinux, AQuickPartOfTheBatteryPasses)
{
    const std::string battery = std::filesystem::absolute("scenarios");
    EXPECT_EQ(CallLinux("--jobs 8 --tolerance 300ms " + battery + "/udp " + battery + "/icmp " +
                        battery + "/tcp/application-* " + battery + "/tcp/sack-* " + battery +
                        "/tcp/two-clients* " + battery + "/tcp/path-mtu* " + battery +
                        "/ndp/solicitation-is-* " + battery + "/arp/datagram-waits* " + battery +
                        "/ipv4/static-route* " + battery + "/ipv6/router-reports*"),
              0)
        << out;
    EXPECT_THAT(out, testing::ContainsRegex(": 3[0-9] pass"));
}

TEST_F(OnLinux, EachKindOfCheckCanFail)
{
    const std::string ping = HOST + "<send>icmp(type=echo_request)</send>";
    ExpectVerdict(ping + "<expect>icmp(type=echo_reply)</expect>", "pass");
    ExpectVerdict(ping + "<expect>ip(ttl=63)</expect>", "fail", "ttl is 64, expected 63");
    ExpectVerdict(ping + "<expect after='300ms'/>", "fail", "too early");
    ExpectVerdict(ping + "<expect-nothing for='10ms'/>", "fail", "unexpected packet");
    ExpectVerdict(ping + "<expect-stat name='ipv4/Rx' count='1'/>", "fail", "unexpected packet");
    ExpectVerdict(ping + "<expect-stat name='ipv4/Rx' count='2'/>", "fail", "has the count 1");
    ExpectVerdict(HOST + "<expect within='1ms'/>", "fail", "nothing came");
    ExpectVerdict(HOST + "<never>icmp</never>" + ECHO, "fail", "forbidden packet");
    ExpectVerdict(HOST + "<send>udp</send><expect port='s' from=':1'/>", "fail", "wrong sender");
    ExpectVerdict(HOST + "<call port='s' op='listen' returns='0'/>", "fail", "ERROR_OPNOTSUPP");
    ExpectVerdict(CONNECTED + "<expect-stat name='s/State' value='CLOSED'/>",
                  "fail",
                  "ESTABLISHED");
    ExpectVerdict(CONNECTED + "<expect-event is='closed' within='1ms'/>", "fail", "did not come");
}

TEST_F(OnLinux, RealTimeExcusesNoMoreThanItMust)
{
    const std::string ping = "<send>icmp(type=echo_request)</send>";
    ExpectVerdict(HOST + ping + ping + "<expect/>", "fail", "unexpected packet");
    ExpectVerdict(CONNECTED + "<send port='s'>payload(size=1000)</send><expect/>", "pass");
    ExpectVerdict(CONNECTED + "<send port='s'>payload(size=1000)</send>" +
                      "<expect-segments seq='$iss+1' size='500'/>",
                  "fail",
                  "unexpected packet");
    ExpectVerdict(HOST + "<wait until='2s'/>" + ping + "<expect at='1.8s'/>", "fail", "too late");
    ExpectVerdict(HOST + "<call port='s' op='join-group' value='239.1.1.1'/>" +
                      "<expect-nothing for='1s'>ip(dst=224.0.0.22)</expect-nothing>",
                  "fail",
                  "unexpected packet");
}

TEST_F(OnLinux, TheApplicationSeesWhatTheKernelTells)
{
    ExpectVerdict(CONNECTED + "<call port='s' op='pause-reading'/><send>tcp(flags=rst)</send>" +
                      "<expect-event is='error'/><call port='s' op='read' errno='ENOTCONN'/>" +
                      "<call port='s' op='read' returns='0'/>" +
                      "<expect-no-event is='end-of-stream' for='10ms'/>",
                  "pass");
    ExpectVerdict(
        "<include file='tcp-node.xml'/><ignore/><call port='s' op='connect' to='10.0.0.2:80'/>"
        "<send>tcp(flags=syn)</send><expect-stat name='s/State' value='SYN_RCVD'/>"
        "<expect-no-event is='connected' for='10ms'/>",
        "pass");
}

TEST_F(OnLinux, TheLastRouteToAPrefixWinsAsInNs3)
{
    ExpectVerdict("<node><port address='10.0.0.1/24'/><port address='10.0.1.1/24'/>"
                  "<route to='10.9.0.0/16' via='10.0.0.2'/>"
                  "<route to='10.9.0.0/16' via='10.0.1.2' port='eth1'/>"
                  "<attribute name='DefaultTtl' value='9'/><socket type='udp'/></node>"
                  "<send port='s' to='10.9.0.5:9'>payload(size=1)</send>"
                  "<expect port='eth1'>ip(ttl=9)</expect>",
                  "pass");
    EXPECT_EQ(Call("run s.xml"), 0) << out;
}

TEST_F(OnLinux, SettingsAndLinksCarryOver)
{
    const std::string send = "<send port='s' to='10.0.0.2:7'>payload(size=1)</send>";
    ExpectVerdict("<default name='ns3::Ipv4L3Protocol::DefaultTtl' value='9'/>" + HOST + send +
                      "<expect>ip(ttl=9)</expect><set name='s/IpTtl' value='3'/>" + send +
                      "<expect>ip(ttl=3)</expect>",
                  "pass");
    ExpectVerdict(
        "<default name='ns3::TcpSocketBase::Sack' value='false'/><include file='tcp-node.xml'/>"
        "<call port='s' op='connect' to='10.0.0.2:80'/>"
        "<expect>tcp(options.mss_val=536, !options.sack_perm)</expect>",
        "pass");
    ExpectVerdict(HOST + "<link state='down'/>" + send +
                      "<expect-nothing for='50ms'/><link state='up'/>" + ECHO,
                  "pass");
    ExpectVerdict(HOST +
                      "<interface state='down'/><send port='s' to='10.0.0.2:7' "
                      "errno='ERROR_NOROUTETOHOST'>payload(size=1)</send><interface state='up'/>" +
                      ECHO,
                  "pass");
}

TEST_F(OnLinux, OnlyTheMarksAboutLinuxApply)
{
    const std::string ping = HOST + "<send>icmp(type=echo_request)</send>";
    const std::string wrong = "<expect>ip(ttl=63)</expect>";
    const std::string mark = "<linux-differs instead='ip(ttl=64)' ref='ip(7)'/>";
    ExpectVerdict(ping + "<known-fault instead='ip(ttl=64)'/>" + wrong, "fail");
    ExpectVerdict(ping + "<linux-differs instead='nothing' ref='ip(7)'/>" + wrong, "fail");
    ExpectVerdict(ping + mark + "<expect/>", "unexpected-pass", "remove the <linux-differs>");
    ExpectVerdict(ping + "<linux-differs instead='nothing'/>" + wrong, "error", "'ref'");
    ExpectVerdict(ping + mark + wrong, "known-fault");
    CallLinux("s.xml --json r.json");
    EXPECT_THAT(Read("r.json"), HasSubstr("known difference of Linux (ip(7))"));
    EXPECT_EQ(Call("run s.xml"), 1) << "the mark does not apply to ns-3";
}

TEST_F(OnLinux, WhatHasNoCounterpartIsSkippedWhole)
{
    const std::string port = "<port address='10.0.0.1/24'/>";
    const std::vector<std::pair<std::string, std::string>> cases = {
        {"<node routing='rip'>" + port + "</node>" + ECHO, "the routing protocol rip"},
        {"<node>" + port + "<application type='ns3::UdpEchoServer'/></node>" + ECHO,
         "UdpEchoServer"},
        {"<queue-disc type='ns3::FifoQueueDisc'/><expect/>", "<queue-disc>"},
        {"<default name='ns3::TcpSocket::PersistTimeout' value='1s'/>" + HOST + ECHO,
         "PersistTimeout"},
        {"<default name='ns3::TcpSocket::ConnTimeout' value='2s'/>" + HOST + ECHO, "always 1s"},
        {"<default name='ns3::TcpSocket::ConnCount' value='200'/>" + HOST + ECHO, "value 200"},
        {"<default name='ns3::UdpSocket::RcvBufSize' value='4000000000'/>" + HOST + ECHO,
         "RcvBufSize"},
        {"<global name='ChecksumEnabled' value='false'/>" + HOST + ECHO, "ChecksumEnabled"},
        {CONNECTED + "<expect-stat name='s/CongestionWindow' value='1'/>", "s/CongestionWindow"},
        {HOST + ECHO + "<set name='ipv4/DefaultTtl' value='1'/>", "ipv4/DefaultTtl"},
        {HOST + ECHO + "<expect-route>10.0.0.0</expect-route>", "<expect-route>"},
        {HOST + ECHO + "<repeat times='60'><wait for='1s'/></repeat>", "--long"},
    };
    for (const auto& [body, reason] : cases)
    {
        ExpectVerdict(body, "skipped", reason);
    }
    EXPECT_EQ(CallLinux("s.xml"), 2) << "a run in which all was skipped is not green";
    ExpectVerdict(CONNECTED + "<expect-stat name='s/Stat' value='1'/>", "error", "did you mean");
}

TEST_F(OnLinux, AStalledMachineGivesNoVerdict)
{
    // The kernel's retransmission comes while the test is stopped, and before its acknowledgement.
    Save(CONNECTED + "<send port='s'>payload(size=1)</send><expect/>"
                     "<send after='800ms'>tcp(flags=ack)</send><expect-nothing for='1s'/>");
    EXPECT_EQ(CallLinux("s.xml"), 0) << out;
    // It is stopped again and again, because the time that it takes to start is not known.
    Wait(Start("\"$N\" run --linux s.xml --tolerance 3s & for i in $(seq 40); do sleep 0.4; "
               "c=$(cat /proc/$!/task/$!/children) || break; [ -z \"$c\" ] || "
               "{ kill -STOP $c; sleep 1.5; kill -CONT $c; }; done; wait"));
    EXPECT_THAT(out, testing::AllOf(testing::StartsWith("error"), HasSubstr("no verdict")));
}

TEST_F(OnLinux, EachReportNamesTheKernel)
{
    Save(HOST + ECHO);
    ASSERT_EQ(CallLinux("s.xml --json r.json --junit r.junit --html r.html --pcap captures"), 0)
        << err;
    for (const std::string& text : {out, Read("r.json"), Read("r.junit"), Read("r.html")})
    {
        EXPECT_THAT(text, HasSubstr(DescribeKernel()));
    }
    EXPECT_GT(Read("captures/s.pcap").size(), 100U);
}

TEST(LinuxManual, HasEachAttributeThatCarriesOver)
{
    std::ostringstream page;
    page << std::ifstream("doc/reference/linux.md").rdbuf();
    for (const std::string& attribute : ListTranslatedAttributes())
    {
        EXPECT_THAT(page.str(), HasSubstr("`" + attribute + "`"));
    }
}

} // namespace

} // namespace ns3::nsunit
