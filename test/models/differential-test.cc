// SPDX-License-Identifier: GPL-2.0-only

// Each test runs one model twice, in a plain script and under the harness, with the same inputs and
// random streams.

#include "model/base/compat.h"
#include "test/models/plain-script.h"

#include "ns3/aodv-helper.h"
#include "ns3/aodv-routing-protocol.h"
#include "ns3/arp-l3-protocol.h"
#include "ns3/basic-energy-source-helper.h"
#include "ns3/bulk-send-helper.h"
#include "ns3/channel.h"
#include "ns3/config.h"
#include "ns3/dsdv-helper.h"
#include "ns3/dsdv-routing-protocol.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-queue-disc-item.h"
#include "ns3/mobility-helper.h"
#include "ns3/mobility-model.h"
#include "ns3/olsr-helper.h"
#include "ns3/on-off-helper.h"
#include "ns3/onoff-application.h"
#include "ns3/red-queue-disc.h"
#include "ns3/rip-helper.h"
#include "ns3/ripng-helper.h"
#include "ns3/simple-device-energy-model.h"
#include "ns3/sixlowpan-helper.h"
#include "ns3/sixlowpan-net-device.h"
#include "ns3/string.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

const Time END = Seconds(40.5);

/** One model, set up in both ways. */
struct Comparison
{
    std::function<void(Harness&)> underHarness; ///< It adds the port too.
    std::function<void(PlainScript&)> inPlainScript;
    std::vector<std::string> inputs = {}; ///< One for each second, from 3.0001 s.

    /** Called on both sides once they are set up: assigns streams and connects traces. */
    std::function<void(Ptr<Node>, RunLog&)> prepare = [](Ptr<Node>, RunLog&) {};
    Link link = Link::POINT_TO_POINT;
};

void
ExpectSameRun(const Comparison& comparison, size_t leastLines)
{
    RunLog harnessLog;
    std::vector<TranscriptEntry> inputs;
    {
        Harness harness;
        comparison.underHarness(harness);
        InternetStackHelper().AssignStreams(NodeContainer(harness.GetNode()), 1);
        comparison.prepare(harness.GetNode(), harnessLog);
        harness.Ignore();
        harness.OnTranscript([&](const TranscriptEntry& entry) {
            if (entry.kind == TranscriptEntry::TO_MODEL)
            {
                inputs.push_back(entry);
            }
            else if (entry.kind == TranscriptEntry::IGNORED && entry.port == "eth0")
            {
                AddLine(harnessLog, DescribeBytes(entry.frame.protocol, entry.frame.packet));
            }
        });
        for (size_t i = 0; i < comparison.inputs.size(); ++i)
        {
            harness.RunUntil(Seconds(3.0001 + static_cast<double>(i)));
            harness.GetPort().Send(comparison.inputs[i]);
        }
        harness.RunUntil(END);
    }
    RunLog plainLog;
    {
        PlainScript script(comparison.link, plainLog);
        comparison.inPlainScript(script);
        InternetStackHelper().AssignStreams(NodeContainer(script.node), 1);
        comparison.prepare(script.node, plainLog);
        script.Run(inputs, END);
    }
    // The plain script's link takes two events, so a packet's place among the lines of one instant
    // differs.
    const auto isTrace = [](const std::string& line) {
        return line.find(':') != std::string::npos;
    };
    std::stable_partition(harnessLog.begin(), harnessLog.end(), isTrace);
    std::stable_partition(plainLog.begin(), plainLog.end(), isTrace);
    EXPECT_GE(plainLog.size(), leastLines);
    EXPECT_THAT(harnessLog, testing::ContainerEq(plainLog));
}

void
InstallStack(PlainScript& script, InternetStackHelper stack = {}, bool isIpv6 = false)
{
    stack.SetIpv4StackInstall(!isIpv6);
    stack.SetIpv6StackInstall(isIpv6);
    stack.Install(script.node);
    script.AssignAddress(isIpv6);
}

template <class T>
void
LogValue(RunLog* log, T /* before */, T now)
{
    AddLine(*log, "value: " + testing::PrintToString(now));
}

template <class Helper>
Comparison
CompareRouting(const std::string& name, const std::vector<std::string>& inputs)
{
    constexpr bool IS_IPV6 = std::is_base_of_v<Ipv6RoutingHelper, Helper>;
    return {[name](Harness& harness) {
                harness.SetRouting(name);
                harness.AddPort(
                    PortConfig(IS_IPV6 ? "2001:1::1/64" : "10.0.0.1/24").SetLink(Link::BROADCAST));
            },
            [](PlainScript& script) {
                InternetStackHelper stack;
                stack.SetRoutingHelper(Helper());
                InstallStack(script, stack, IS_IPV6);
            },
            inputs,
            [](Ptr<Node> node, RunLog&) {
                if constexpr (std::is_same_v<Helper, DsdvHelper>)
                {
                    node->GetObject<dsdv::RoutingProtocol>()->AssignStreams(100);
                }
                else
                {
                    Helper().AssignStreams(NodeContainer(node), 100);
                }
            },
            Link::BROADCAST};
}

TEST(Differential, RoutingProtocols)
{
    ExpectSameRun(
        CompareRouting<AodvHelper>(
            "aodv",
            {"ip(dst=10.0.0.255) / aodv(type=1, dest_ip=10.0.0.9, orig_ip=10.0.0.2, rreq_id=1)"}),
        30);
    ExpectSameRun(CompareRouting<OlsrHelper>("olsr", {"ip(dst=10.0.0.255) / olsr(hello)"}), 15);
    ExpectSameRun(CompareRouting<DsdvHelper>("dsdv", {}), 3);
    ExpectSameRun(CompareRouting<RipHelper>(
                      "rip",
                      {"rip(command=response, entry(ip=10.5.0.0, netmask=255.255.0.0, metric=2))"}),
                  2);
    ExpectSameRun(CompareRouting<RipNgHelper>("ripng", {"icmpv6(type=128)"}), 5);
}

TEST(Differential, AnApplicationWithRandomTimesBehindArp)
{
    const std::string random = "ns3::ExponentialRandomVariable[Mean=0.2]";
    ExpectSameRun({[&](Harness& harness) {
                       harness.AddPort(PortConfig("10.0.0.1/24").SetLink(Link::BROADCAST));
                       harness.AddApplication("ns3::OnOffApplication",
                                              "Remote",
                                              "10.0.0.2:9",
                                              "OnTime",
                                              random,
                                              "DataRate",
                                              "100kbps");
                   },
                   [&](PlainScript& script) {
                       InstallStack(script);
                       OnOffHelper helper("ns3::UdpSocketFactory",
                                          InetSocketAddress("10.0.0.2", 9));
                       helper.SetAttribute("OnTime", StringValue(random));
                       helper.SetAttribute("DataRate", StringValue("100kbps"));
                       helper.Install(script.node);
                   },
                   {"arp(opcode=2)"},
                   [](Ptr<Node> node, RunLog&) {
                       DynamicCast<OnOffApplication>(node->GetApplication(0))->AssignStreams(100);
                       node->GetObject<ArpL3Protocol>()->AssignStreams(200);
                   },
                   Link::BROADCAST},
                  50);
}

TEST(Differential, TcpAndTheWindowOfASocketThatAppearsLater)
{
    const std::string path = "/NodeList/0/$ns3::TcpL4Protocol/SocketList/*/CongestionWindow";
    RunLog* log = nullptr;
    bool isPlain = false;
    ExpectSameRun({[&](Harness& harness) {
                       harness.AddPort("10.0.0.1/24");
                       harness.AddApplication("ns3::BulkSendApplication", "Remote", "10.0.0.2:80")
                           ->SetStartTime(Seconds(2.9));
                       harness.Watch(path);
                       harness.OnSample([&](const std::string&, const Sample& sample) {
                           AddLine(*log, "value: " + sample.ToString());
                       });
                   },
                   [&](PlainScript& script) {
                       isPlain = true;
                       InstallStack(script);
                       BulkSendHelper("ns3::TcpSocketFactory", InetSocketAddress("10.0.0.2", 80))
                           .Install(script.node)
                           .Start(Seconds(2.9));
                   },
                   {"tcp(flags=syn|ack)", "tcp(flags=ack)", "tcp(flags=ack)", "tcp(flags=ack)"},
                   [&](Ptr<Node>, RunLog& given) {
                       log = &given;
                       if (isPlain)
                       {
                           Simulator::Schedule(Seconds(2.95),
                                               &Config::ConnectWithoutContext,
                                               path,
                                               MakeBoundCallback(&LogValue<uint32_t>, log));
                       }
                   }},
                  30);
}

TEST(Differential, ADeviceThatIsLayeredOnAPort)
{
    const auto addIpv6 = [](Ptr<Node> node, RunLog&) {
        InternetStackHelper stack;
        stack.SetIpv4StackInstall(false);
        stack.Install(node);
        stack.AssignStreams(NodeContainer(node), 1);
        const auto ip = node->GetObject<Ipv6>();
        ip->SetUp(ip->AddInterface(node->GetDevice(1)));
    };
    ExpectSameRun(
        {[](Harness& harness) {
             harness.AddPort(PortConfig().SetLink(Link::BROADCAST));
             harness.AddDevice("ns3::SixLowPanNetDevice");
         },
         [](PlainScript& script) { SixLowPanHelper().Install(NetDeviceContainer(script.device)); },
         {},
         addIpv6,
         Link::BROADCAST},
        2);
}

void
LogCourse(RunLog* log, Ptr<const MobilityModel> mobility)
{
    AddLine(*log, "position: " + testing::PrintToString(mobility->GetPosition()));
}

TEST(Differential, MobilityAndEnergy)
{
    using NSUNIT_ENERGY::EnergySourceContainer;
    using NSUNIT_ENERGY::SimpleDeviceEnergyModel;
    const std::string walk = "ns3::RandomDirection2dMobilityModel";
    ExpectSameRun(
        {[&](Harness& harness) {
             harness.AddPort();
             harness.AddObject("place",
                               walk,
                               {{"Speed", "ns3::UniformRandomVariable[Min=50|Max=90]"}});
             harness.AddObject("battery", "ns3::BasicEnergySource");
         },
         [&](PlainScript& script) {
             MobilityHelper mobility;
             mobility.SetMobilityModel(walk,
                                       "Speed",
                                       StringValue("ns3::UniformRandomVariable[Min=50|Max=90]"));
             mobility.Install(script.node);
             BasicEnergySourceHelper().Install(script.node);
         },
         {},
         [](Ptr<Node> node, RunLog& log) {
             const auto mobility = node->GetObject<MobilityModel>();
             mobility->AssignStreams(100);
             mobility->TraceConnectWithoutContext("CourseChange",
                                                  MakeBoundCallback(&LogCourse, &log));
             const auto source = node->GetObject<EnergySourceContainer>()->Get(0);
             const auto load = CreateObject<SimpleDeviceEnergyModel>();
             load->SetNode(node);
             load->SetEnergySource(source);
             source->AppendDeviceEnergyModel(load);
             load->SetCurrentA(0.01);
             source->TraceConnectWithoutContext("RemainingEnergy",
                                                MakeBoundCallback(&LogValue<double>, &log));
         }},
        45);
}

/** Logs what it sees of the simulator, its node, its device and its channel. */
class Witness : public Application
{
  public:
    Witness(RunLog& log, std::string name)
        : m_log(log),
          m_name(std::move(name))
    {
    }

  private:
    void Note(const std::string& what)
    {
        AddLine(m_log, m_name + ": " + what);
    }

    void Look(const std::string& when)
    {
        const Ptr<NetDevice> device = GetNode()->GetDevice(0);
        const Ptr<Channel> channel = device->GetChannel();
        Note(when +
             testing::PrintToString(std::tuple(Simulator::GetContext(),
                                               Simulator::IsFinished(),
                                               m_far.IsExpired(),
                                               Simulator::GetDelayLeft(m_far),
                                               GetNode()->GetId(),
                                               GetNode()->IsInitialized(),
                                               device->IsInitialized(),
                                               device->IsLinkUp(),
                                               device->GetIfIndex(),
                                               device->GetMtu(),
                                               device->IsPointToPoint(),
                                               channel->GetNDevices(),
                                               channel->GetDevice(0) == device,
                                               channel->GetDevice(1)->GetAddress(),
                                               channel->GetDevice(1)->GetNode() == GetNode())));
    }

    void Receive(Ptr<NetDevice>,
                 Ptr<const Packet>,
                 uint16_t,
                 const Address&,
                 const Address&,
                 NetDevice::PacketType)
    {
        Look("receive");
        Simulator::ScheduleNow(&Witness::Look, this, "after receive");
    }

    void DoInitialize() override
    {
        Look("initialize");
        Application::DoInitialize();
    }

    void StartApplication() override
    {
        Look("start");
        GetNode()->RegisterProtocolHandler(MakeCallback(&Witness::Receive, this), 0, nullptr);
        m_far = Simulator::Schedule(Seconds(100), &Witness::Look, this, "too late");
        Simulator::Schedule(Seconds(1), &Witness::Look, this, "first of a tie");
        Simulator::Schedule(Seconds(1), &Witness::Look, this, "cancelled").Cancel();
        Simulator::Remove(Simulator::Schedule(Seconds(1), &Witness::Look, this, "removed"));
        Simulator::ScheduleWithContext(7, Seconds(1), &Witness::Look, this, "second of a tie");
        Simulator::ScheduleDestroy(&Witness::NoteEnd, Ptr<Witness>(this), "destroy");
    }

    /** The plain script stops a nanosecond later, so the time is left out. */
    void NoteEnd(const std::string& what)
    {
        m_log.push_back(m_name + ": " + what + (Simulator::IsFinished() ? ", finished" : ""));
    }

    void DoDispose() override
    {
        NoteEnd("dispose");
        Application::DoDispose();
    }

    RunLog& m_log;
    std::string m_name;
    EventId m_far;
};

TEST(Differential, WhatAModelSeesOfTheSimulatorItsNodeAndItsLink)
{
    ExpectSameRun({[](Harness& harness) { harness.AddPort(); },
                   [](PlainScript&) {},
                   {"payload(size=4)"},
                   [](Ptr<Node> node, RunLog& log) {
                       node->AddApplication(CreateObject<Witness>(log, "first"));
                       node->AddApplication(CreateObject<Witness>(log, "second"));
                   }},
                  16);
}

void
Enqueue(Ptr<QueueDisc> queueDisc, const Frame& frame)
{
    const Ptr<Packet> packet = frame.packet->Copy();
    Ipv4Header header;
    packet->RemoveHeader(header);
    header.EnableChecksum();
    queueDisc->Enqueue(
        Create<Ipv4QueueDiscItem>(packet, frame.destination, frame.protocol, header));
}

void
Dequeue(Ptr<QueueDisc> queueDisc, RunLog* log)
{
    if (const Ptr<QueueDiscItem> item = queueDisc->Dequeue())
    {
        item->AddHeader();
        AddLine(*log, DescribeBytes(item->GetProtocol(), item->GetPacket()));
    }
}

TEST(Differential, AQueueDiscThatDropsAtRandom)
{
    constexpr int PACKETS = 400;
    const auto make = [] {
        const auto red = CreateObjectWithAttributes<RedQueueDisc>("QW", StringValue("0.2"));
        red->AssignStreams(100);
        return red;
    };
    RunLog harnessLog;
    std::vector<Frame> frames;
    {
        Harness harness;
        QueueDiscPort& port = harness.AddQueueDisc(make());
        port.SetCarrier(false);
        for (int i = 0; i < PACKETS; ++i)
        {
            harness.RunUntil(MilliSeconds(i + 1));
            port.Send(frames.emplace_back(port.Make("ip(id=" + std::to_string(i) + ") / udp")));
            if (i % 2 == 1 && port.Dequeue())
            {
                const Frame frame = port.Next().GetFrame();
                AddLine(harnessLog, DescribeBytes(frame.protocol, frame.packet));
            }
        }
    }
    RunLog plainLog;
    const Ptr<QueueDisc> red = make();
    red->Initialize();
    for (int i = 0; i < PACKETS; ++i)
    {
        Simulator::Schedule(MilliSeconds(i + 1), &Enqueue, red, frames[i]);
        if (i % 2 == 1)
        {
            Simulator::Schedule(MilliSeconds(i + 1), &Dequeue, red, &plainLog);
        }
    }
    Simulator::Run();
    Simulator::Destroy();
    EXPECT_GT(red->GetStats().GetNDroppedPackets(RedQueueDisc::UNFORCED_DROP), 10U);
    EXPECT_THAT(harnessLog, testing::ContainerEq(plainLog));
}

TEST_F(HarnessTest, AStopByTheModelGetsAWarningIfTheTestGoesOn)
{
    harness.AddApplication("own::Clock", "StopAfter", "2");
    auto& link = harness.AddPort();
    harness.Watch("app/Ticks");
    harness.RunFor(Seconds(5));
    harness.ExpectValue("app/Ticks", "2");
    EXPECT_THAT(harness.GetWarnings(), testing::IsEmpty());
    link.Send("payload");
    EXPECT_THAT(harness.GetWarnings(),
                testing::ElementsAre(testing::HasSubstr("called Simulator::Stop at 1s")));
}

} // namespace

} // namespace ns3::nsunit
