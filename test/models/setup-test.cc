// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/job-runner.h"
#include "test/harness/support.h"
#include "test/scenario/support.h"

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

namespace ns3::nsunit
{

namespace
{

const std::string PORT = "<port address='10.0.0.1/24'/>";
const std::string ECHOES = "<send>udp(dstport=7)</send><expect>udp(srcport=7)</expect>";

std::string
Attribute(const std::string& name, const std::string& value)
{
    return "<attribute name='" + name + "' value='" + value + "'/>";
}

std::string
InNode(const std::string& parts)
{
    return "<node>" + parts + "</node>\n";
}

std::string
Stat(const std::string& path, const std::string& rest)
{
    return "<expect-stat name='" + path + "' " + rest + "/>";
}

const std::string PLACE = "<object name='place' type='ns3::ConstantPositionMobilityModel'>" +
                          Attribute("Position", "2:0:0") + "</object>";

TEST(Setup, AnObjectIsOnTheNodeAndStartsPaths)
{
    const std::string move =
        InNode(PLACE + PORT) + "<set at='1s' name='place/Position' value='10:0:0'/>";
    ExpectVerdicts({
        {move + Stat("place/CourseChange", "count='1'")},
        {move + Stat("place/CourseChange", "count='0'"), "fail:2", "has fired 1 time"},
        {move + Stat("node/$ns3::MobilityModel/Position", "value='10:0:0'")},
        {InNode(PLACE + "\n<object type='ns3::ConstantPositionMobilityModel'/>") + "<expect/>",
         "error:2",
         "already has an object"},
        {InNode("<object type='ns3::UdpEchoServer'/>") + "<expect/>",
         "error:1",
         "is an application"},
        {InNode("<object type='ns3::ConstantPositionMobilityModel'>\n" + Attribute("Positon", "1") +
                "</object>") +
             "<expect/>",
         "error:2",
         "did you mean 'Position'"},
        {PLACE + "<expect/>", "error:1", "belongs inside a model, such as <node>"},
    });
}

TEST(Setup, ARegisteredFunctionRunsInItsPlace)
{
    const std::string locator = "<setup name='locator'>" + Attribute("Port", "7") + "</setup>";
    ExpectVerdicts({
        {InNode(PLACE + PORT + locator) + "<wait for='2s'/>" + ECHOES},
        {InNode(PLACE + PORT + locator) + ECHOES, "fail:2", "icmp"},
        {InNode(PORT + "\n" + locator + PLACE) + ECHOES,
         "error:2",
         "the locator needs a mobility model"},
        {"<setup name='all'/><send>icmp(type=8)</send><expect>icmp(type=0)</expect>"},
        {"<setup name='al'/><expect/>", "error:1", "did you mean 'all'"},
        {"<setup/><expect/>", "error:1", "'name'"},
        {"<setup name='twice'/><expect/>", "error:1", "two functions"},
        {"<setup name='all'>" + Attribute("A", "1") + "</setup><expect/>",
         "error:1",
         "takes no attributes"},
    });
}

TEST(Setup, AFunctionBeforeThePortsFindsTheirDevices)
{
    ExpectVerdicts(
        {{InNode("<setup name='after-devices'/>" + PORT + "<port address='10.0.1.1/24'/>") +
          "<ignore>ipv6</ignore><send>ip(dst=10.0.1.2) / udp</send><expect "
          "port='eth1'>udp</expect>"}});
}

TEST(Setup, AModelWhoseTypeIdNamesObjectAsItsParentIsUsedAsItsClassAllows)
{
    ExpectVerdicts({
        {"<queue-disc type='own::MisdeclaredFifo'/><send>udp</send><expect>udp</expect>"},
        {InNode(PORT + "<application type='own::MisdeclaredFifo'/>") + "<expect/>",
         "error:1",
         "is not a kind of ns3::Application"},
    });
}

TEST(Setup, APacketThatLeavesAQueueDiscChangesNoDefault)
{
    ExpectVerdicts({{"<queue-disc type='ns3::FifoQueueDisc'/><repeat times='3'><send>udp</send>"
                     "<expect>udp(srcport=49152, dstport=9)</expect></repeat>"}});
}

TEST(Setup, WhatAHelperInstallsHasTheUsualNames)
{
    const std::string stack = "<setup name='olsr-stack'/>" + PORT;
    ExpectVerdicts({
        {InNode(stack + Attribute("routing/Willingness", "high")) +
         "<expect>olsr(hello(willingness=6))</expect>" + Stat("app/Port", "value='7'") +
         Stat("ipv4/Tx", "count='1'")},
        {"<node routing='aodv'>" + stack + "</node><expect/>", "error:1", "would not run"},
    });
}

TEST(Setup, SeveralNodesAreJoinedPortToPort)
{
    const auto line = [](const std::string& routing) {
        const std::string node = "<node routing='" + routing + "' name=";
        return node + "'a'><port name='a0' address='10.0.0.1/24'/><socket type='udp'/></node>" +
               node +
               "'b'><port name='b0' address='10.0.0.2/24'/><port name='b1' "
               "address='10.0.1.1/24'/>" +
               Attribute("DefaultTtl", "9") + "</node>" + node +
               "'c'><port name='c0' address='10.0.1.2/24'/><application name='echo' "
               "type='ns3::UdpEchoServer'/></node>"
               "<join port='a0' to='b0' delay='1ms'/><join port='b1' to='c0' delay='1ms'/>"
               "<ignore port='a0'/><ignore port='b0'/><ignore port='b1'/><ignore port='c0'/>\n"
               "<send at='20s' port='s' to='10.0.1.2:9'>payload(text='hi')</send>";
    };
    const std::string answered =
        "<expect port='s' after='4ms' within='4ms'>payload(text='hi')</expect>";
    ExpectVerdicts({
        {line("global") + answered + Stat("b/ipv4/UnicastForward", "count='2'") +
         Stat("c/echo/Rx", "count='1'") + Stat("b/DefaultTtl", "value='9'") +
         Stat("a/DefaultTtl", "value='64'")},
        {line("aodv") + "<expect port='s' within='2s'/>" +
         "<expect-route node='c'>10.0.0.1 10.0.1.1</expect-route>"},
        {line("static") + answered, "fail:2", "no packet"},
        {line("static") + Stat("ipv4/Drop", "count='0'"), "error:2", "a/ipv4"},
        {line("static") + "<expect-route node='d'>x</expect-route>",
         "error:2",
         "there is no node 'd'"},
        {"<node name='a'/>\n<node name='a'/><expect/>", "error:2", "is taken"},
    });
}

TEST(Setup, AQueueDiscHasChildrenFiltersAndQueues)
{
    const std::string children =
        "<queue-disc type='ns3::FifoQueueDisc'/><queue-disc name='low' type='ns3::FifoQueueDisc'>" +
        Attribute("MaxSize", "1p") + "</queue-disc>";
    const auto prio = [](const std::string& parts) {
        return "<queue-disc type='ns3::PrioQueueDisc'>" + parts +
               "</queue-disc>\n<link state='down'/>"
               "<send>ip(id=1) / udp</send><send>ip(id=1) / udp</send><send>ip(id=0) / "
               "udp</send><link state='up'/>"
               "<expect>ip(id=0)</expect><expect>ip(id=1)</expect>" +
               Stat("low/Drop", "count='1'");
    };
    const std::string fifo =
        "<queue-disc type='ns3::FifoQueueDisc'><queue name='inner' type='ns3::DropTailQueue'>" +
        Attribute("MaxSize", "1p") + "</queue></queue-disc>";
    ExpectVerdicts({
        {prio("<filter type='own::IdFilter'/>" + children)},
        {prio(children), "fail:2", "ip.id is 1, expected 0"},
        {fifo + "<link state='down'/><send>udp</send><send>udp</send>" +
         Stat("q/Drop", "count='1'") + Stat("inner/PacketsInQueue", "value='1'")},
        {prio("<filter type='ns3::FifoQueueDisc'/>"), "error:1", "PacketFilter"},
        {prio("<queue-disc type='ns3::FifoQueueDisc' rate='1Mbps'/>"),
         "error:1",
         "only the outermost"},
        {prio("<queue-disc type='ns3::FifoQueueDisc' class='own::IdFilter'/>"),
         "error:1",
         "QueueDiscClass"},
        {"<queue-disc type='ns3::FifoQueueDisc' class='ns3::QueueDiscClass'/><expect/>",
         "error:1",
         "inside another"},
        {"<queue-disc type='ns3::MqQueueDisc'/><expect/>", "error:1", "test a child alone"},
    });
}

TEST(Setup, StockModelsThatNeedMoreThanAttributes)
{
#ifdef __SANITIZE_ADDRESS__
    // DsrRouting keeps its node's IPv4 after it is disposed of, so neither is ever freed.
    const __lsan::ScopedDisabler allowLeaks;
#endif
    const std::string radvd = "<application type='ns3::Radvd'/>";
    ExpectVerdicts({
        {"<node routing='dsr'>" + PORT +
         "<socket type='udp'/></node><send port='s' "
         "to='10.0.0.9:9'>payload</send><expect>ip(proto=48)</expect>"},
        {"<node forwarding='true'><port address='2001:1::1/64' link='broadcast'/>" + radvd +
         "</node><ignore>icmpv6(type=135)</ignore><expect within='20s'>icmpv6(type=134, "
         "opt.prefix=2001:1::)</expect>"},
    });
}

TEST(Setup, ASocketIsBoundBeforeAnyEventRuns)
{
    const std::string client = "<application type='ns3::UdpEchoClient'>" +
                               Attribute("RemoteAddress", "10.0.0.2") +
                               Attribute("RemotePort", "9") + "</application>";
    ExpectVerdicts({
        {"<node name='a'><port address='10.0.0.1/24'/>" + client +
         "<socket name='t' type='udp' bind=':5'/></node>"
         "<node name='b'><port address='10.0.0.2/24'/><socket type='udp' bind=':9'/></node><join "
         "port='eth0' to='eth1'/>"
         "<ignore port='eth0'/><expect port='s' at='0s'/>" +
         Stat("a/app/Tx", "count='1'")},
    });
}

TEST(Setup, APathNamesAnObjectThatAppearsLater)
{
    const std::string sender =
        InNode(PORT + "<application type='ns3::BulkSendApplication' start='1s'>" +
               Attribute("Remote", "10.0.0.2:80") + "</application>") +
        "<ignore/>";
    const std::string socket = "tcp/SocketList/0/";
    ExpectVerdicts({
        {sender + Stat(socket + "State", "at='1s' value='SYN_SENT'")},
        {sender + Stat(socket + "Tx", "at='1s' count='0'"), "fail:2", "has fired 1 time"},
        {sender + Stat(socket + "SegmentSize", "at='1s' value='536'")},
        {sender + Stat(socket + "SegmentSize", "value='536'"), "fail:2", "no object matches"},
        {sender + Stat(socket + "Tx", "count='0'"), "error:2", "no object ever matched"},
        {sender + Stat(socket + "Stat", "count='0'"), "error:2", "did you mean 'State'"},
    });
}

TEST(Setup, ASourceOfAnyTypeIsCounted)
{
    const std::string clock = InNode("<application type='own::Clock'/>");
    ExpectVerdicts({
        {clock + Stat("app/History", "at='2s' count='3'") + Stat("app/Ticks", "value='3'")},
        {clock + Stat("app/History", "at='2s' count='2'"), "fail:2", "has fired 3 time"},
        {clock + Stat("app/History", "value='2'"), "error:2", "can only be counted"},
    });
}

TEST(Setup, ModelsThatEndCleanlyInAPlainScriptDoSoHere)
{
    const std::string http =
        InNode(PORT + "<application type='ns3::ThreeGppHttpClient' start='5s'/>") +
        "<expect-nothing for='1s'/>";
    ExpectVerdicts({
        {"<node routing='own::TimedRouting'>" + PORT + "</node><send>icmp(type=8)</send><expect/>"},
        {"<node routing='global'>" + Attribute("routing/RespondToInterfaceEvents", "true") + PORT +
         "<port address='10.0.1.1/24'/></node><interface at='1s' port='eth1' "
         "state='down'/><expect-nothing for='1s'/>"},
        {http},
    });
    EXPECT_THAT(CheckScenario(Folder().WriteScenario(http)), testing::IsEmpty());
}

TEST(Setup, AMistakeIsReportedThoughTheModelCannotBeDisposedOfUnstarted)
{
    const Folder folder;
    const std::string path =
        folder.WriteScenario(InNode("<application type='own::Fragile'/>") + "<expect>udq</expect>");
    EXPECT_THAT(Summarize(RunJob({path}).result), testing::StartsWith("error:2: unknown layer"));
    folder.WriteScenario(InNode(PORT + "<application type='ns3::Radvd'/>") + "<expect/>");
    EXPECT_THAT(RunJob({path}).result.message, testing::HasSubstr("give a port an address"));
}

} // namespace

} // namespace ns3::nsunit
