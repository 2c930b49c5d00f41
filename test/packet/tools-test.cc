// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/record/pattern-inference.h"
#include "model/packet/notation/notation-parser.h"
#include "model/scenario/mirror/packet-mirror.h"
#include "support.h"
#include "tool/explore/packet-edits.h"

#include <set>

// The tools that edit the notation, on other spellings, tags and optional layers.

namespace ns3::nsunit
{

namespace
{

std::set<std::string>
ListEdited(const std::string& packet)
{
    std::set<std::string> texts;
    for (const PacketEdit& edit : ListPacketEdits(packet))
    {
        Notation notation = ParseNotation(packet);
        edit(notation);
        texts.insert(FormatNotation(notation));
    }
    return texts;
}

} // namespace

TEST(PacketTools, TheMirrorMakesAPacketThatMatches)
{
    for (const char* pattern : {"IP(ip.src=?a, Flags.DF=!TRUE) / ICMP(Type=!Echo_Request)",
                                "RIP(rip.Entry.Count=2)",
                                "tag(type='FlowIdTag', value=3..5) / !tag(type='SocketIpTosTag')",
                                "udp / payload / byte_tag(type='FlowIdTag', value=?v)"})
    {
        const std::string packet = PacketMirror().MakePacket(pattern);
        EXPECT_EQ(GetCause(pattern, PacketSpec(packet).Build()), "ok") << packet;
    }
    EXPECT_TRUE(IsRefused([] { PacketMirror().MakePacket("tag(type='FlowIdTag', text='x')"); },
                          "no tag can be made from its text"));
}

TEST(PacketTools, ExploreVariesAnySpellingAndKeepsTheTags)
{
    EXPECT_EQ(ListEdited("TCP(tcp.seq=1) / Payload(Size=2)"),
              ListEdited("tcp(seq=1) / payload(size=2)"));
    const std::set<std::string> texts = ListEdited("ip / ip / udp / tag(type='FlowIdTag')");
    EXPECT_EQ(texts.count("ip / ip(ttl=0) / udp / tag(type='FlowIdTag')"), 1U);
    EXPECT_EQ(texts.count("ip / ip / udp / payload(size=1) / tag(type='FlowIdTag')"), 1U);
}

TEST(PacketTools, ARecordedPatternMatchesItsPacketsAndTheirPayloadsSize)
{
    for (const std::string outer : {"vlan", "llc", "dsr(srcrt.address=10.0.0.9)", "ip / ipv6"})
    {
        const Frame a = PacketSpec(outer + " / udp / payload(text='ab')").Build();
        const Frame b = PacketSpec(outer + " / udp / payload(text='cd')").Build();
        const std::string pattern = DescribeCommon({&a, &b});
        EXPECT_EQ(GetCause(pattern, a), "ok") << pattern;
        EXPECT_EQ(GetCause(pattern, PacketSpec(outer + " / udp / payload(size=3)").Build()),
                  "payload.size is 3, expected 2");
    }
}

} // namespace ns3::nsunit
