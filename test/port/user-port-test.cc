// SPDX-License-Identifier: GPL-2.0-only

#include "test/harness/support.h"
#include "test/scenario/support.h"
#include "test/tool/program.h"

#include "ns3/llc-snap-header.h"
#include "ns3/nsunit-plugin.h"
#include "ns3/udp-header.h"

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

/** A port that is linked into the test program, on the default link type. */
template <int VARIANT>
class LoopbackPort : public Port
{
  public:
    explicit LoopbackPort(const PortContext& context)
        : Port(context, VARIANT == 0 ? LinkType::ETHERNET : LinkType{999})
    {
        AddOperation("fail-release", [this] {
            m_failsRelease = true;
            return CallResult();
        });
        AddOperation("emit-null", [this] {
            Emit({});
            return CallResult();
        });
    }

    static inline int releases = 0;

  private:
    void Deliver(const Frame& frame) override
    {
        Emit(frame);
    }

    void Release() override
    {
        ++releases;
        if (m_failsRelease)
        {
            throw std::runtime_error("stuck");
        }
    }

    bool m_failsRelease = false;
};

using Loopback = LoopbackPort<0>;
using WithoutLayout = LoopbackPort<1>;
NSUNIT_REGISTER_PORT(Loopback, "loopback");
NSUNIT_REGISTER_PORT(WithoutLayout, "without-layout");
NSUNIT_REGISTER_PORT(Loopback, "twice");
NSUNIT_REGISTER_PORT(WithoutLayout, "twice");

class UserPort : public HarnessTest
{
  protected:
    Port& AddRadio(const PortConfig& config = {}, Ptr<Node> node = nullptr)
    {
        Plugin::Find("toy-radio");
        return harness.AddPortOfType("toy-radio", config, node);
    }
};

TEST_F(UserPort, CarriesFramesOfItsOwnLinkType)
{
    Port& radio = AddRadio();
    radio.Send("payload(text='hi')");
    const Observation echo =
        radio.Expect("radio(dst16=2, src16=1) / payload(text='hi')", At(MicroSeconds(192)));
    EXPECT_EQ(echo.GetFrame().link, LinkType{230});
    EXPECT_EQ(echo.GetPort(), "toy-radio");
    EXPECT_EQ(echo.Get<LlcSnapHeader>().GetType(), 0x0001) << "it is read from the first byte";

    radio.Send(std::vector<uint8_t>{0x41, 0x88, 7, 5, 0, 1, 0, 9, 0});
    EXPECT_FAILURE(radio.Expect("radio(dst16=2)"),
                   "radio.dst16 is 9, expected 2",
                   "injected radio(seq_no=7, dst_pan=5, dst16=1, src16=9)");
}

TEST_F(UserPort, APacketThatNoCheckTakesFailsTheTest)
{
    AddRadio().Send("radio");
    harness.RunFor(Seconds(1));
    EXPECT_FAILURE(harness.Finish(), "unexpected packet on toy-radio at 192us: radio(");
}

TEST_F(UserPort, RefusesFramesOfAnotherLinkType)
{
    Port& radio = AddRadio();
    Port& link = harness.AddPort();
    const char* const notEthernet =
        "port 'toy-radio' carries radio frames, and this packet needs eth";
    EXPECT_ERROR(radio.Send("udp"), notEthernet);
    EXPECT_ERROR(radio.Send(UdpHeader()), notEthernet);
    EXPECT_ERROR(radio.Send(Create<Packet>(20), 0x0800), notEthernet);
    EXPECT_ERROR(radio.Send(link.Make("payload(size=9)")), notEthernet);
    EXPECT_ERROR(link.Send("radio"), "port 'eth0' carries eth frames, and this packet needs radio");
    EXPECT_ERROR(harness.Join(radio, link), "their link types differ");
}

TEST_F(UserPort, JoinsAPortOfItsLinkTypeAndIgnoresAnEtherType)
{
    Port& a = AddRadio(PortConfig().SetName("a"));
    Port& b = AddRadio(PortConfig().SetName("b"));
    harness.Join(a, b);
    Frame frame = a.Make("radio(src16=7)");
    frame.protocol = 0x0800;
    b.Call("set-address", "7");
    a.Send(frame);
    a.Expect("radio(dst16=7)");
    b.Expect("radio(dst16=1)", At(MicroSeconds(384)));
    harness.Abandon(); // The two would answer each other for ever.
}

TEST_F(UserPort, AnOperationRunsAfterTheEventsThatAreDueAndInItsNode)
{
    harness.GetNode();
    const auto node = CreateObject<Node>();
    Port& radio = AddRadio({}, node);
    EXPECT_EQ(radio.Call("context").returns, static_cast<int>(node->GetId()));

    radio.Ignore();
    radio.SendAfter(Time(), "radio");
    EXPECT_EQ(radio.Call("count").returns, 1);
    EXPECT_EQ(radio.Call("set-address", "0").error, Socket::ERROR_INVAL);
    EXPECT_THAT(harness.GetTranscript(), HasSubstr("set-address 0"));
}

TEST_F(UserPort, CallRunsBuiltInOperationsToo)
{
    harness.AddPort("10.0.0.1/24");
    Port& socket = harness.AddSocket("udp");
    EXPECT_EQ(socket.Call("bind").returns, 0);
    EXPECT_ERROR(socket.Call("connect"), "'connect' needs an argument");
    EXPECT_ERROR(socket.Call("close", "now"), "'close' takes no argument");
    EXPECT_ERROR(socket.Call("clos"), "port 's' has no operation 'clos'; did you mean 'close'?");
}

TEST_F(UserPort, ALinkedInPortGetsAddressesAndIsReleasedOnce)
{
    Port& port = harness.AddPortOfType("loopback", PortConfig("10.1.0.1/24").SetName("lo"));
    port.Send("udp(dstport=7)");
    harness.GetPort("lo").Expect("ip(src=10.1.0.2, dst=10.1.0.1) / udp(dstport=7)");
    const int before = Loopback::releases;
    harness.Finish();
    EXPECT_EQ(Loopback::releases, before + 1);
}

TEST_F(UserPort, MistakesAreErrors)
{
    EXPECT_ERROR(harness.AddPortOfType("lopback"), "no port type 'lopback'", "mean 'loopback'");
    EXPECT_ERROR(harness.AddPortOfType("twice"), "two classes are registered");
    EXPECT_ERROR(harness.AddPortOfType("without-layout"), "link type 999 has no first layer");
    Port& port = harness.AddPortOfType("loopback");
    EXPECT_ERROR(harness.AddPortOfType("loopback"), "already a port named 'loopback'");
    EXPECT_ERROR(port.Call("emit-null"), "emitted a null packet");
}

const std::string RADIO = "<plugin name='toy-radio'/><node><port name='air' type='toy-radio'>"
                          "<attribute name='Address' value='3'/></port></node>\n";
const std::string ECHO = "<send>radio(dst16=3)</send><expect at='192us'>radio(src16=3)</expect>\n";

TEST(UserPortInAScenario, PassesAndFailsAsItShould)
{
    ExpectVerdicts({
        {RADIO + ECHO + "<call op='count' returns='1'/><expect-stat name='air/Echoes' value='1'/>"},
        {RADIO + "<call op='set-address' value='1'/><send>radio</send><expect>radio</expect>"},
        {RADIO + "<call op='set-address' value='0' errno='EINVAL'/>"},
        {RADIO + "<send>radio</send><expect>radio</expect>", "fail:2", "nothing came on air"},
        {RADIO + ECHO + "<call op='count' returns='2'/>", "fail:3", "actual:   returns 1"},
        {RADIO + "<never>radio(dst16=2)</never>\n" + ECHO, "fail:3", "forbidden packet on air"},
        {"<node><port type='loopback'/></node><call op='fail-release' returns='0'/>",
         "fail:1",
         "port 'loopback' threw an exception in Release: stuck"},
        {"<node><port type='loopback'/></node><call op='fail-release' returns='1'/>",
         "fail:1",
         "gave another result"},
    });
}

TEST(UserPortInAScenario, AMistakeHasItsLineAndCause)
{
    const std::string silence = "<expect-nothing for='1s'/>";
    ExpectVerdicts({
        {RADIO + "<call op='cuont' returns='0'/>",
         "error:2",
         "port 'air' has no op 'cuont'; did you mean 'count'?"},
        {RADIO + "<call op='close' returns='0'/>",
         "error:2",
         "has no op 'close'; known: abort, context"},
        {RADIO + "<call op='set-address' returns='0'/>", "error:2", "needs the attribute 'value'"},
        {RADIO + "<call op='count' value='1' returns='0'/>",
         "error:2",
         "takes no attribute 'value'"},
        {RADIO + "<call op='count' to=':9' returns='0'/>", "error:2", "takes no attribute 'to'"},
        {RADIO + "<link state='down'/>" + silence,
         "error:2",
         "port 'air' is of the type 'toy-radio', which has no <link>"},
        {RADIO + "<never>udp</never>" + ECHO,
         "error:2",
         "cannot fail: the link type of no port carries udp"},
        {RADIO + "<expect-nothing port='air' for='1s'>eth</expect-nothing>",
         "error:2",
         "port 'air' does not carry eth"},
        {"<plugin name='toy-radio'/>" + UDP_NODE + "<never>radio</never>",
         "error:2",
         "no port carries radio"},
        {"<actor type='ns3::nsunit::StandIn'>\n<port type='loopback'/></actor>" + silence,
         "error:2",
         "a <port> with a type belongs in <node>"},
        {RADIO + "<send>udp</send>" + silence, "error:2", "carries radio frames"},
        {UDP_NODE + "<call port='s' op='close' value='1' returns='0'/>",
         "error:2",
         "takes no attribute 'value'"},
        {"<node>\n<port type='nope'/></node>" + silence, "error:2", "no port type 'nope'"},
        {"<node>\n<port type='loopback' mtu='99'/></node>" + silence,
         "error:2",
         "takes no 'link' or 'mtu'"},
        {"<node><port type='loopback'/><port address='10.0.0.1/24'/>\n<route to='10.1.0.0/16' "
         "port='loopback'/></node>" +
             silence,
         "error:2",
         "'loopback' is not a <port> of the node"},
    });
}

using UserPortInTheProgram = ProgramTest;

TEST_F(UserPortInTheProgram, FramesAreShownAfterACrash)
{
    Write("s.xml", "<scenario>" + RADIO + ECHO + "<call op='abort'/></scenario>");
    EXPECT_EQ(Call("run s.xml"), 1);
    EXPECT_THAT(
        out,
        AllOf(HasSubstr("crash"), HasSubstr("radio(seq_no=0, dst_pan=5, dst16=2, src16=3)")));
}

TEST_F(UserPortInTheProgram, IsRecordedAndExploredButNotMirrored)
{
    Write("in.xml", "<scenario>" + RADIO + "<send>radio(dst16=3)</send></scenario>");
    ASSERT_EQ(Call("record in.xml >s.xml"), 0) << err;
    EXPECT_THAT(Read("s.xml"),
                AllOf(HasSubstr("type=\"toy-radio\""), HasSubstr("dst16=2, src16=3")));
    EXPECT_EQ(Call("run s.xml"), 0) << out;
    EXPECT_EQ(Call("explore --budget 30 --orders 2 s.xml"), 0) << out << err;
    EXPECT_EQ(Call("mirror s.xml"), 2);
    EXPECT_THAT(err, HasSubstr("s.xml:4: a <port> with a type reaches the model from inside"));
}

TEST_F(UserPortInTheProgram, EachLinkTypeGetsACaptureFile)
{
    Write("s.xml",
          "<scenario><plugin name='toy-radio'/><node><port type='toy-radio'/>"
          "<port address='10.0.0.1/24'/></node><send>radio(seq_no=7)</send><expect/>"
          "<send port='eth0'>icmp</send><expect port='eth0'/></scenario>");
    ASSERT_EQ(Call("run --pcap out s.xml"), 0) << out;
    ASSERT_THAT(List("out"), ElementsAre("s.pcap", "s~link1.pcap"));
    constexpr size_t LINK_TYPE_OFFSET = 20;
    EXPECT_EQ(Read("out/s.pcap").at(LINK_TYPE_OFFSET), static_cast<char>(230));
    EXPECT_EQ(Read("out/s~link1.pcap").at(LINK_TYPE_OFFSET), 1);
#ifdef TSHARK
    Wait(Start(
        TSHARK
        " -n -r out/s.pcap -T fields -e wpan.seq_no -e wpan.dst_pan -e wpan.dst16 -e wpan.src16"));
    EXPECT_EQ(out, "7\t0x0005\t0x0001\t0x0002\n7\t0x0005\t0x0002\t0x0001\n");
#endif
}

} // namespace

} // namespace ns3::nsunit
