// SPDX-License-Identifier: GPL-2.0-only

#include "link-samples.h"
#include "model/packet/decode/field-listing.h"
#include "model/packet/notation/notation-parser.h"
#include "support.h"

#include "ns3/nsunit-layout.h"

#include <gmock/gmock.h>
#include <random>

namespace ns3::nsunit
{

namespace
{

using testing::ElementsAre;

TEST(LinkFrames, AFrameMatchesTheTextThatBuiltIt)
{
    for (const std::string& text : LINK_SAMPLES)
    {
        EXPECT_EQ(GetCause(text, PacketSpec(text).Build()), "ok") << text;
    }
}

TEST(LinkFrames, AnyBytesPrintAsTextThatBuildsAndMatchesThem)
{
    std::mt19937 random(1);
    const char* asked = std::getenv("NSUNIT_TEST_ROUNDS");
    for (int round = asked ? std::stoi(asked) : 2000; round > 0; --round)
    {
        Frame frame = PacketSpec(LINK_SAMPLES[random() % LINK_SAMPLES.size()]).Build();
        std::vector<uint8_t> bytes = ToBytes(frame);
        bytes.resize(random() % 4 == 0 ? 1 + random() % (bytes.size() + 8) : bytes.size());
        for (size_t left = random() % 4; left > 0; --left)
        {
            bytes[random() % bytes.size()] ^= 1 << random() % 8;
        }
        frame.packet = Create<Packet>(bytes.data(), bytes.size());
        const std::string text = FormatNotation(ToNotation(frame, Detail::COMPLETE));
        SCOPED_TRACE(text + " from " + testing::PrintToString(bytes));
        if (!Pattern(text).Selects(frame))
        {
            // No text builds a frame that ends inside its first header.
            ASSERT_THAT(GetCause({}, frame), testing::StartsWith("malformed"));
            continue;
        }
        const std::string brief = FormatNotation(ToNotation(frame, Detail::BRIEF));
        ASSERT_TRUE(Pattern(brief).Selects(frame)) << brief << "\n" << GetCause(brief, frame);
        if (GetCause({}, frame) == "ok")
        {
            ASSERT_EQ(ToBytes(PacketSpec(text).Build()), bytes);
        }
    }
}

TEST(LinkFrames, TheBytesAreInTheStandardsOrder)
{
    EXPECT_THAT(
        ToBytes(
            PacketSpec("wlan(fc.type_subtype=cts, duration=300, ra=02:00:00:00:00:09)").Build()),
        ElementsAre(0xc4, 0, 0x2c, 1, 2, 0, 0, 0, 0, 9));
    EXPECT_THAT(ToBytes(PacketSpec("wpan(ack_request=1, seq_no=7)").Build()),
                ElementsAre(0x61, 0x88, 7, 5, 0, 1, 0, 2, 0));
}

TEST(LinkFrames, AFrameThatIsSentAgainIsTheSameAsANewOne)
{
    const std::vector<std::string> texts = {"wlan / udp",
                                            "wlan(qos.tid=5) / udp",
                                            "wlan(fc.retry=1) / udp",
                                            "wlan(frag=3) / payload(size=9)",
                                            "wlan(seq=4094) / udp",
                                            "wlan(fc.type_subtype=beacon)",
                                            "wlan / udp"};
    const std::vector<PacketSpec> kept(texts.begin(), texts.end());
    Conversation conversation;
    for (size_t i = 0; i < 20 * texts.size(); ++i)
    {
        const std::string& text = texts[i % texts.size()];
        const Frame frame = kept[i % texts.size()].Build(conversation);
        ASSERT_EQ(ToBytes(frame), ToBytes(PacketSpec(text).Build(conversation))) << i << text;
        conversation.Note(frame, Direction::TO_MODEL);
    }
    EXPECT_EQ(GetCause("wlan(seq=20)", kept[1].Build(conversation)), "ok");
}

TEST(LinkFrames, AMismatchNamesTheField)
{
    ExpectVerdicts({
        {"wlan(fc.type_subtype=rts)",
         "wlan(fc.type_subtype=cts)",
         "wlan.fc.type_subtype is 27 (rts), expected 28 (cts)"},
        {"wlan(seq=5) / udp", "wlan(seq=6)", "wlan.seq is 5, expected 6"},
        {"wlan / udp(dstport=9)", "udp(dstport=8)", "udp.dstport is 9, expected 8"},
        {"wlan(fc.type_subtype=beacon)", "wlan(tim)", "wlan has no tim"},
        {"wlan(fc.type_subtype=beacon, ssid='a')",
         "wlan(ssid='b')",
         "wlan.ssid is 'a', expected 'b'"},
        {"wpan(dst16=3)", "wpan(dst16=4)", "wpan.dst16 is 0x0003, expected 0x0004"},
        {"ppp / ip", "ppp(protocol=0x57)", "ppp.protocol is 0x0021 (ip), expected 0x0057 (ipv6)"},
    });
    EXPECT_NE(GetCause("wlan(qos.tid=0)", PacketSpec("wlan / udp").Build()), "ok");
    EXPECT_NE(GetCause("wlan(seq=0)", PacketSpec("wlan(fc.type_subtype=ack)").Build()), "ok");
    EXPECT_NE(GetCause("wpan(cmd=data_req)", PacketSpec("wpan(cmd=orphan)").Build()), "ok");
}

TEST(LinkFrames, AFieldThatTheFrameTypeLacksIsRefused)
{
    for (const char* text : {"wlan(fc.type_subtype=ack, seq=1)",
                             "wlan(fc.type_subtype=rts, ssid='a')",
                             "wlan(fc.ds=none, ra=00:00:00:00:00:01, da=00:00:00:00:00:09)",
                             "wpan(frame_type=ack, beacon_order=1)",
                             "wpan(dst16=1, dst64=01:00:00:00:00:00:00:01)"})
    {
        EXPECT_THROW(PacketSpec(text).Build(), Error) << text;
    }
}

TEST(LinkFrames, TwoNamesOfAnAddressDifferOnlyInFramesThatKeepThemApart)
{
    const std::string addresses = "ra=00:00:00:00:00:01, da=00:00:00:00:00:09";
    const Frame frame = PacketSpec("wlan(" + addresses + ") / udp").Build();
    EXPECT_EQ(GetCause("wlan(fc.ds=to_ds, " + addresses + ")", frame), "ok");
    EXPECT_EQ(GetCause("wlan(" + addresses + ")", frame), "ok");
    EXPECT_NE(GetCause("wlan(" + addresses + ")", PacketSpec("wlan / udp").Build()), "ok");
    EXPECT_THROW(Pattern("wlan(fc.ds=none, " + addresses + ")"), Error);
}

TEST(LinkFrames, AUsersLayoutOfTheSameNameOrLinkTypeTakesOver)
{
    {
        const LayoutScope scope;
        Layout("wlan").On("udp", 5000).Add(Field::Unsigned("mine", 8)).Register();
        EXPECT_EQ(GetCause("udp / wlan(mine=3)", PacketSpec("wlan(mine=3)").Build()), "ok");
        Layout("line").OnLink(LinkType::PPP).Add(Field::Unsigned("mark", 8)).Register();
        EXPECT_EQ(Dissection(PacketSpec("line(mark=1)").Build()).Summarize(), "line(mark=1)");
    }
    EXPECT_EQ(PacketSpec("wlan").Build().link, LinkType::WLAN);
    EXPECT_EQ(PacketSpec("ppp").Build().link, LinkType::PPP);
}

} // namespace

} // namespace ns3::nsunit
