// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

#include "ns3/flow-id-tag.h"
#include "ns3/nsunit-harness.h"
#include "ns3/socket.h"

namespace ns3::nsunit
{

namespace
{

/** A tag of three bytes whose type has no constructor. */
class BareTag : public Tag
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("test::BareTag").SetParent<Tag>();
        return tid;
    }

    TypeId GetInstanceTypeId() const override
    {
        return GetTypeId();
    }

    uint32_t GetSerializedSize() const override
    {
        return sizeof bytes;
    }

    void Serialize(TagBuffer buffer) const override
    {
        buffer.Write(bytes, sizeof bytes);
    }

    void Deserialize(TagBuffer buffer) override
    {
        buffer.Read(bytes, sizeof bytes);
    }

    void Print(std::ostream& os) const override
    {
        os << "bare";
    }

    uint8_t bytes[3] = {};
};

NS_OBJECT_ENSURE_REGISTERED(BareTag);

} // namespace

TEST(Tags, Ns3ReadsWhatTheNotationWrites)
{
    const Frame frame = PacketSpec("udp / tag(type='ns3::SocketPriorityTag', value=3) / "
                                   "tag(type='test::BareTag', hex='010200') / "
                                   "byte_tag(type='FlowIdTag', value=70000, start=20)")
                            .Build();
    SocketPriorityTag priority;
    BareTag bare;
    FlowIdTag flow;
    ASSERT_TRUE(frame.packet->PeekPacketTag(priority) && frame.packet->PeekPacketTag(bare) &&
                frame.packet->FindFirstMatchingByteTag(flow));
    EXPECT_EQ(priority.GetPriority(), 3);
    EXPECT_EQ(bare.bytes[1], 2);
    EXPECT_EQ(flow.GetFlowId(), 70000U);
    EXPECT_EQ(GetCause("byte_tag(type='FlowIdTag', start=20, end=28)", frame), "ok");
    EXPECT_EQ(ToHex(frame), ToHex(PacketSpec("udp").Build()));
}

TEST(Tags, APatternJudgesWhatNs3Wrote)
{
    const Frame frame = PacketSpec("udp").Build();
    BareTag bare;
    bare.bytes[0] = 9;
    frame.packet->AddPacketTag(bare);
    frame.packet->AddPacketTag(FlowIdTag(7));
    frame.packet->AddByteTag(FlowIdTag(1));
    frame.packet->AddByteTag(FlowIdTag(2));
    const std::pair<const char*, const char*> verdicts[] = {
        {"udp / tag(type='FlowIdTag', value=5..9, text='FlowId=7', size=4)", "ok"},
        {"tag(type='test::BareTag', hex='090000') / !tag(type='SocketIpTosTag')", "ok"},
        {"byte_tag(type='FlowIdTag', value=2) / !byte_tag(type='FlowIdTag', value=7)", "ok"},
        {"tcp / tag(type='FlowIdTag')", "expected tcp, but the packet is ip / udp"},
        {"tag(type='FlowIdTag', value=8)", "the value of tag ns3::FlowIdTag is 7, expected 8"},
        {"tag(type='FlowIdTag', text='x')",
         "the text of tag ns3::FlowIdTag is 'FlowId=7', expected 'x'"},
        {"tag(type='test::BareTag', hex='09')",
         "the hex of tag test::BareTag is '090000', expected '09'"},
        {"tag(type='test::BareTag', value=9)",
         "tag test::BareTag has 3 bytes, so it is not one integer; judge its hex"},
        {"tag(type='SocketIpTosTag')", "the packet has no tag ns3::SocketIpTosTag"},
        {"byte_tag(type='test::BareTag')",
         "the packet has no byte tag test::BareTag; it has a "
         "packet tag of that type, which is tag(...)"},
        {"!tag(type='FlowIdTag')",
         "the packet has tag(type='ns3::FlowIdTag', value=7), expected none"},
    };
    for (const auto& [pattern, cause] : verdicts)
    {
        EXPECT_EQ(GetCause(pattern, frame), cause);
        EXPECT_EQ(Pattern(pattern).Selects(frame), cause == std::string("ok")) << pattern;
    }
    Variables variables;
    EXPECT_NE(
        Pattern("tag(type='SocketIpTosTag')")
            .Judge(frame, variables)
            .value_or("")
            .find("its tags: tag(type='ns3::FlowIdTag', value=7) / tag(type='test::BareTag', "
                  "hex='090000') / byte_tag(type='ns3::FlowIdTag', value=1, start=0, end=28)"),
        std::string::npos);
    EXPECT_FALSE(Pattern("tag(type='FlowIdTag', value=?id)").Judge(frame, variables));
    EXPECT_EQ(GetCause("tag(type='FlowIdTag', value=8)",
                       PacketSpec("udp / tag(type='FlowIdTag', value=$id+1)").Build({}, variables)),
              "ok");
}

TEST(Tags, BadInputIsAnError)
{
    const std::pair<const char*, const char*> packets[] = {
        {"udp / tag(type='ns3::SocketPriorityTg')", "did you mean 'ns3::SocketPriorityTag'"},
        {"udp / tag(type='ns3::Node')", "is not a tag"},
        {"udp / tag(value=1)", "needs one type"},
        {"udp / tag(type='SocketIpTosTag', value=256)", "holds 0 to 255"},
        {"udp / tag(type='FlowIdTag', hex='01')", "has 4 bytes, not 1"},
        {"udp / tag(type='FlowIdTag', hex='0102030405')", "has 4 bytes, not 5"},
        {"udp / tag(type='FlowIdTag', size=2, value=1)", "has 4 bytes, not 2"},
        {"udp / tag(type='FlowIdTag', size=2, hex='01020304')", "its hex has 4 bytes"},
        {"udp / tag(type='FlowIdTag', value=1, hex='01020304')", "not both"},
        {"udp / tag(type='Ipv6PacketInfoTag', value=1)", "not one integer"},
        {"udp / tag(type='test::BareTag', value=1)", "its size is unknown"},
        {"udp / tag(type='FlowIdTag') / tag(type='ns3::FlowIdTag')", "written twice"},
        {"udp / tag(type='FlowIdTag', text='x')", "for patterns"},
        {"udp / !tag(type='FlowIdTag')", "for patterns"},
        {"udp / byte_tag(type='FlowIdTag', end=29)", "the packet's 28 bytes"},
        {"payload(size=0) / byte_tag(type='FlowIdTag')", "at least one"},
        {"ip / tag(type='FlowIdTag') / udp", "tags go after all the layers"},
        {"tag(type='FlowIdTag')", "needs a packet"},
    };
    for (const auto& one : packets)
    {
        EXPECT_TRUE(IsRefused([&] { PacketSpec(one.first).Build(); }, one.second)) << one.first;
    }
    const std::pair<const char*, const char*> patterns[] = {
        {"!tag(type='Nothing')", "unknown tag type"},
        {"!tag(type='SocketIpTosTag', value=256)", "holds 0 to 255"},
        {"!tag(type='FlowIdTag', value=?x)", "binds nothing"},
        {"tag(type=?x)", "needs one type"},
        {"tag(type='test::BareTag', text='bare')", "no AddConstructor"},
    };
    for (const auto& one : patterns)
    {
        EXPECT_TRUE(IsRefused([&] { Pattern{one.first}; }, one.second)) << one.first;
    }
    EXPECT_TRUE(IsRefused([] { Dissection(PacketSpec("udp").Build()).GetNumber("tag.value"); },
                          "read a tag with a pattern"));
}

TEST(Tags, PassBetweenALinkAndASocket)
{
    Harness harness;
    auto& link = harness.AddPort("10.0.0.1/24");
    auto& socket = harness.AddSocket("udp");
    socket.Bind("0.0.0.0:9");
    link.Send("udp / payload(size=4) / tag(type='FlowIdTag', value=5)");
    socket.Expect("payload(size=4) / tag(type='FlowIdTag', value=5)");
    socket.Write("payload(size=4) / tag(type='SocketIpTosTag', value=0x10) / "
                 "byte_tag(type='FlowIdTag', value=6)",
                 "10.0.0.2:9");
    link.Expect("ip(dsfield=0x10) / byte_tag(type='FlowIdTag', value=6, start=28) / "
                "!tag(type='SocketIpTosTag')");
    link.Never("tag(type='FlowIdTag')");
    EXPECT_THROW(
        {
            socket.Write("payload(size=4) / tag(type='FlowIdTag')", "10.0.0.2:9");
            harness.RunFor(Seconds(1));
        },
        Failure);
    harness.Abandon();
}

TEST(Tags, APriorityFromTheTestChoosesTheBandOfAQueueDisc)
{
    Harness harness;
    auto& queue = harness.AddQueueDisc("ns3::PfifoFastQueueDisc");
    queue.SetCarrier(false);
    queue.Send("udp(dstport=1) / tag(type='FlowIdTag', value=5)");
    queue.Send("udp(dstport=2) / tag(type='ns3::SocketPriorityTag', value=6)");
    queue.SetCarrier(true);
    EXPECT_NO_THROW(queue.Expect("udp(dstport=2)"));
    EXPECT_NO_THROW(queue.Expect("udp(dstport=1) / tag(type='FlowIdTag', value=5)"));
}

#ifdef NSUNIT_HAVE_SIXLOWPAN
TEST(Tags, PassThroughADevice)
{
    Harness harness;
    auto& link = harness.AddPort(PortConfig().SetLink(Link::BROADCAST));
    auto& upper =
        harness.AddDevice("ns3::SixLowPanNetDevice", {{"ForceEtherType", "true"}}, "2001:1::1/64");
    upper.Send("ipv6 / udp / tag(type='FlowIdTag', value=5)");
    const Frame frame = link.Expect("tag(type='FlowIdTag', value=5)").GetFrame();
    link.Send(frame.packet, frame.protocol);
    EXPECT_NO_THROW(upper.Expect("udp / tag(type='FlowIdTag', value=5)"));
}
#endif

} // namespace ns3::nsunit
