// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

#include "ns3/nsunit-layout.h"
#include "ns3/nsunit-layouts-file.h"

#include <fstream>
#include <unistd.h>

namespace ns3::nsunit
{

TEST(LayoutsFile, MeansWhatTheSameInCppDoes)
{
    const LayoutScope scope;
    LoadLayouts("test/packet/beacon.xml");
    LoadLayouts("test/packet/beacon.xml");
    EXPECT_NO_THROW(
        Layout("beacon")
            .On("udp", 4000)
            .Add(Field::Unsigned("version", 4).Constant(1))
            .Add(Field::Unsigned("kind", 4).Values({{"hello", 1}, {"bye", 2}}).Default("hello"))
            .Add(Field::Unsigned("hops", 8).Count())
            .Add(Field::Unsigned("seq", 16).Order(ByteOrder::LITTLE))
            .Add(Field::Ipv4("origin").Default("peer"))
            .Repeat(Layout("hop").Add(Field::Ipv4("address")).Add(Field::Signed("rssi", 8)))
            .Register());
    EXPECT_EQ(ToHex({PacketSpec("beacon(seq=7, hop(address=10.0.0.5, rssi=-70))").BuildData()}),
              "110107000a0000020a000005ba");
    EXPECT_EQ(ToHex({PacketSpec("lock(mode=wait, mode.priority=3, sum=0)").BuildData()}),
              "0132000008006d650000");
    EXPECT_EQ(ToHex({PacketSpec("lock(sum=0, key='aabb', key='cc')").BuildData()}),
              "020000000a0002aabb0001cc");
}

TEST(LayoutsFile, ANextProtocolFieldCanHoldTheNumbersOfIp)
{
    const LayoutScope scope;
    LoadLayouts("test/packet/carrier.xml");
    ExpectVerdicts({{"carrier / udp", "ip(proto=200) / carrier(next=17) / udp", "ok"}});
    Layout carrier("carrier");
    carrier.On("ip", 200).Add(Field::Unsigned("next", 8).NextProtocolOf("ip"));
    EXPECT_NO_THROW(carrier.Register());
}

TEST(LayoutsFile, AMistakeHasItsLineAndCause)
{
    const std::string start = "<layouts>\n<layout name='x'>\n<field name='a' bits='8'/>\n";
    const std::string end = "\n</layout></layouts>";
    const std::pair<std::string, const char*> mistakes[] = {
        {"<layouts version='2'/>",
         ":1: attribute 'version' of <layouts>: this nsunit reads version 1"},
        {"<scenario/>", ":1: a layouts file starts with <layouts>"},
        {"<layouts/>", ":1: the file has no <layout>"},
        {start + "<feild/>" + end, "did you mean 'field'"},
        {start + "<field name='b' type='ip4'/>" + end, "did you mean 'ipv4'"},
        {start + "<field name='b' bits='65'/>" + end, ":4: attribute 'bits'"},
        {start + "<field name='b' bits='4'/>" + end,
         ":2: layout 'x': the fields add up to 12 bits"},
        {start + "<field name='b' bits='8' default='300'/>" + end,
         ":4: layout 'x': field 'b' has a bad default"},
        {start + "<field name='b' bits='8' unit='2'/>" + end,
         ":4: unit and bias are for a computed length"},
        {start + "<field name='b' bits='8' numbers='ip'/>" + end,
         ":4: numbers is for a field with computed=\"next-protocol\""},
        {start + "<field name='b' bits='8' computed='next-protocol' numbers='udp'/>" + end,
         ":4: attribute 'numbers'"},
        {start + "<field name='b' bits='8' computed='next-protocol' numbers='eth'/>" + end,
         ":4: layout 'x': field 'b' holds the numbers of eth, so it needs at least 16 bits"},
        {start + "<field name='a' bits='8'/>" + end, ":4: layout 'x': field 'a' is named twice"},
        {start + "<on layer='upd'/>" + end, ":4: layout 'x': unknown layer 'upd'"},
        {start + "<switch field='a'>\n<case name='c' values='256'/></switch>" + end,
         ":5: layout 'x': case 'c' has a value too wide"},
        {start + "<switch field='a'><case name='c'/></switch>\n<field name='b' bits='8'/>" + end,
         ":5: <field> follows the <switch>"},
    };
    const std::string path =
        testing::TempDir() + "nsunit-layouts-" + std::to_string(getpid()) + ".xml";
    for (const auto& [text, words] : mistakes)
    {
        const LayoutScope scope;
        std::ofstream(path) << text;
        EXPECT_TRUE(IsRefused([&] { LoadLayouts(path); }, words)) << text;
    }
    std::remove(path.c_str());
}

} // namespace ns3::nsunit
