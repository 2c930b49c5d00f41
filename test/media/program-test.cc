// SPDX-License-Identifier: GPL-2.0-only

// The program's commands and reports on media.

#include "support.h"
#include "test/tool/program.h"

#include <filesystem>

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class MediaProgram : public ProgramTest
{
  protected:
    MediaProgram()
    {
        const std::string down = "<send port='device' at='5ms'>udp(dstport=9)</send>";
        const std::string tail = "<expect>udp(dstport=9)</expect>" + QUIET;
        Save("wifi", AD_HOC + RTS + "<expect>wlan(fc.type_subtype=cts)</expect>" + down + tail);
        Save("wpan", WPAN + "<call op='mcps-data' value='size=3'/><expect>wpan</expect>" + QUIET);
        Save("csma", MakeDeviceXml("CsmaNetDevice", "csma") + down + tail);
        Save("ppp", MakeDeviceXml("PointToPointNetDevice", "ppp") + down + tail);
    }

    void Save(const std::string& name, const std::string& body) const
    {
        Write(name + ".xml", "<scenario>" + body + "</scenario>");
    }
};

#ifdef TSHARK
TEST_F(MediaProgram, TsharkReadsEachCapture)
{
    Save("ampdu",
         MakeDeviceXml("AdhocWifiMac", "802.11ac") +
             "<repeat times='2'><send>wlan(qos.tid=0, qos.ack=no_ack) / udp / phy(mcs=5, "
             "ampdu=2)</send>"
             "</repeat><expect port='device' early='true'/><expect port='device'/>");
    ASSERT_EQ(Call("run --pcap captures ."), 0) << out << err;
    const auto ask = [this](const std::string& name, const std::string& fields) {
        EXPECT_EQ(Wait(Start(TSHARK " -n -T fields -E separator=' ' -r captures/" + name +
                             ".pcap " + fields)),
                  0)
            << err;
        return out;
    };
    EXPECT_EQ(ask("wifi",
                  "-e wlan.fc.type_subtype -e radiotap.datarate -e radiotap.channel.freq "
                  "-e udp.dstport"),
              "0x001b 6 5180 \n0x001c 6 5180 \n0x0020 6 5180 9\n0x001d 6 5180 \n");
    EXPECT_THAT(ask("ampdu",
                    "-e radiotap.vht.mcs.0 -e radiotap.dbm_antsignal -e radiotap.ampdu.flags.last"),
                testing::MatchesRegex("5 -40 (0|False)\n5 -40 (1|True)\n.*"));
    EXPECT_EQ(ask("wpan", "-e wpan.frame_type -e wpan.dst16"), "0x0001 0x0002\n0x0002 \n");
    EXPECT_EQ(ask("csma", "-e frame.protocols"), "eth:ethertype:ip:udp\neth:ethertype:ip:udp\n")
        << "the device's upper side has the same link type";
    EXPECT_EQ(ask("ppp", "-e frame.protocols"), "ppp:ip:udp\n");
}
#endif

TEST_F(MediaProgram, TheDiagramShowsFramesAndReplies)
{
    Save("wrong", AD_HOC + "<send port='device'>udp</send><expect/><expect/>");
    EXPECT_EQ(Call("run --html report.html wrong.xml"), 1);
    EXPECT_THAT(Read("report.html"), AllOf(HasSubstr("<svg"), HasSubstr("fc.type_subtype=ack")));
}

TEST_F(MediaProgram, WhatIsRecordedPassesOnOtherRuns)
{
    const std::string down = "<send port='device' at='5ms'>udp</send><wait for='10ms'/>";
    Save("wifi", AD_HOC + RTS + down);
    Save("wpan", WPAN + "<call op='mcps-data' value='size=3'/><wait for='10ms'/>");
    Save("csma", MakeDeviceXml("CsmaNetDevice", "csma") + down);
    Save("ppp", MakeDeviceXml("PointToPointNetDevice", "ppp") + down);
    Save("join",
         MakeDeviceXml("StaWifiMac", "802.11n") +
             "<send at='100ms'>wlan(fc.type_subtype=beacon)</send><wait until='130ms'/>"
             "<send>wlan(fc.type_subtype=assoc_resp)</send><wait for='10ms'/>");
    for (const std::string name : {"wifi", "wpan", "csma", "ppp", "join"})
    {
        ASSERT_EQ(Call("record " + name + ".xml"), 0) << err;
        const std::string recorded = out;
        EXPECT_THAT(recorded,
                    AllOf(HasSubstr("<expect "), Not(HasSubstr("<send>wlan(fc.type_subtype=ack"))));
        Write("recorded/" + name + ".xml", recorded);
        EXPECT_EQ(Call("run --runs 10 recorded/" + name + ".xml"), 0) << recorded << out;
    }
}

TEST_F(MediaProgram, ExploreFindsAFrameThatAbortsTheMac)
{
    Save("action",
         MakeDeviceXml("AdhocWifiMac", "802.11n") +
             "<ignore/><send at='1ms'>wlan(action_code=addba_req)</send><expect-no-crash "
             "for='5ms'/>");
    EXPECT_EQ(Call("explore --budget 300 --orders 0 --out found action.xml"), 1) << out << err;
    ASSERT_FALSE(List("found").empty());
    EXPECT_EQ(Call("run found/" + List("found")[0]), 1);
    EXPECT_THAT(out, HasSubstr("crash"));
}

TEST_F(MediaProgram, CommandsThatNeedEthernetRefuseAMedium)
{
    for (const char* command : {"mirror wifi.xml", "generate --gtest --out tests wifi.xml"})
    {
        EXPECT_EQ(Call(command), 2) << command << out;
        EXPECT_THAT(err, HasSubstr("wifi.xml"));
    }
}

TEST_F(MediaProgram, APluginAddsAMedium)
{
    const std::string example = std::filesystem::absolute("examples/aloha/aloha.xml");
    EXPECT_EQ(Call("run " + example), 0) << out << err;
    Save("noise",
         "<plugin name='aloha'/>" + MakeDeviceXml("AlohaNoackNetDevice", "aloha") +
             "<call op='busy' value='for=1ms, power=-20dBm'/><send>udp</send><expect "
             "port='device'/>");
    EXPECT_EQ(Call("run noise.xml"), 1);
    EXPECT_THAT(out, HasSubstr("nothing came on device"));
}

} // namespace

} // namespace ns3::nsunit
