// SPDX-License-Identifier: GPL-2.0-only

// Each check on a Wi-Fi port fails when it should, and each mistake is refused.

#include "support.h"

namespace ns3::nsunit
{

namespace
{

const std::string DOWN = "<send port='device' at='1ms'>udp(dstport=9)</send>\n";

TEST(WifiChecks, AWindowIsJudgedOnTheFirstBit)
{
    ExpectVerdicts({
        {AD_HOC + RTS + "<expect after='16us' within='16us'/>"},
        {AD_HOC + RTS + "<expect at='1068us'/>"},
        {AD_HOC + RTS + "<expect after='17us'/>", "fail:3", "1us too early"},
        {AD_HOC + RTS + "<expect within='15us'/>", "fail:3", "no packet"},
        {AD_HOC + RTS + QUIET, "fail:3", "unexpected packet on air at 1.068ms"},
        {AD_HOC + RTS + "<expect-nothing for='16us'/>", "fail:3", "cts"},
        {AD_HOC + "<never>wlan(fc.type_subtype=cts)</never><ignore/>" + RTS + "<wait for='1ms'/>",
         "fail",
         "cts"},
    });
}

TEST(WifiChecks, TheSignalIsJudged)
{
    const auto expect = [](const std::string& signal) {
        return AD_HOC + RTS + "<expect>phy(" + signal + ")</expect>";
    };
    ExpectVerdicts({
        {expect("rate=6Mbps, power=16dBm, duration=44us, format=ofdm, channel=36, ampdu=0")},
        {expect("rate=1Mbps..12Mbps, power=-10..20, duration=..1ms")},
        {expect("rate=54Mbps"), "fail:3", "phy.rate is 6Mbps, expected 54Mbps"},
        {expect("power=-16dBm"), "fail:3", "phy.power is 16dBm, expected -16dBm"},
        {expect("duration=45us"), "fail:3", "phy.duration is 44us, expected 45us"},
        {expect("ampdu=2"), "fail:3", "phy.ampdu is 0, expected 2"},
        {expect("mcs=0"), "fail:3", "mcs"},
        {expect("bad_fcs=0"), "fail:3", "bad_fcs"},
        {ECHO_NODE + "<expect-nothing for='1s'>phy(rate=6Mbps)</expect-nothing>", "error:2", "phy"},
        {ECHO_NODE + "<send>udp / phy(rate=6Mbps)</send>" + QUIET, "error:2", "phy"},
    });
}

TEST(WifiChecks, ThePeerAnswersUnlessItIsToldNotTo)
{
    const std::string rts =
        "<part name='manager'><attribute name='RtsCtsThreshold' value='0'/></part>";
    const std::string silent = MakeDeviceXml("AdhocWifiMac", "802.11a", "", "auto-ack='false'");
    ExpectVerdicts({
        {AD_HOC + DOWN + "<expect>udp</expect>" + QUIET},
        {silent + DOWN + "<expect>udp</expect>" + QUIET, "fail:3", "fc.retry=1"},
        {MakeDeviceXml("AdhocWifiMac", "802.11a", rts) + DOWN +
         "<expect>wlan(fc.type_subtype=rts)</expect><expect after='76us' "
         "within='76us'>udp</expect>" +
         QUIET},
        {AD_HOC + "<send port='device'>eth(dst=00:00:00:00:00:09) / udp</send>\n<expect/>" + QUIET,
         "fail:3",
         "fc.retry=1"},
        {AD_HOC + DOWN + "<expect/><send>udp</send>" + QUIET,
         "error:3",
         "it is answering the model"},
    });
}

TEST(WifiChecks, EveryStandardAndBothKindsOfPhyExchangeFrames)
{
    const std::string steps = "<send at='1ms'>udp(dstport=1)</send><expect port='device'/>"
                              "<expect>wlan(fc.type_subtype=ack)</expect>"
                              "<call op='busy' value='5ms' at='5ms'/>"
                              "<send port='device' at='6ms'>udp(dstport=2)</send>"
                              "<ignore>wlan(fc.retry=1)</ignore><expect after='4ms' within='5ms'/>";
    for (const char* link : {"802.11a", "802.11b", "802.11g", "802.11n", "802.11ac", "802.11ax"})
    {
        ExpectVerdicts({{MakeDeviceXml("AdhocWifiMac", link) + steps}});
    }
    // ns-3's SpectrumWifiPhy does not work with 802.11b.
    for (const char* link : {"802.11a", "802.11g", "802.11n", "802.11ac", "802.11ax"})
    {
        const std::string phy = "<part name='phy' type='ns3::SpectrumWifiPhy'/>";
        ExpectVerdicts({{MakeDeviceXml("AdhocWifiMac", link, phy) + steps}});
    }
}

TEST(WifiChecks, PartsCanBeChosenAndSet)
{
    const auto with = [](const std::string& parts) {
        return MakeDeviceXml("AdhocWifiMac", "802.11a", parts) + DOWN;
    };
    ExpectVerdicts({
        {with("<part name='manager'><attribute name='DataMode' value='OfdmRate54Mbps'/></part>"
              "<part name='phy'><attribute name='TxGain' value='3'/></part>") +
         "<expect>phy(rate=54Mbps, power=19dBm)</expect>"
         "<expect-stat name='phy/PhyTxBegin' count='1'/>"},
        {with("<part name='manager' type='ns3::ArfWifiManager'/>") +
         "<expect/><expect-stat name='manager/SuccessThreshold' value='10'/>"},
        {with("<part name='txop'><attribute name='Aifsn' value='9'/></part>") +
         "<expect at='1097us'/>"},
        {with("<part name='radio'/>") + QUIET, "error:1", "no part 'radio'; its parts are"},
        {with("<part name='phy'><attribute name='TxGian' value='3'/></part>") + QUIET,
         "error:1",
         "did you mean 'TxGain'"},
        {with("<part name='manager' type='ns3::Node'/>") + QUIET, "error:1", "ns3::Node"},
        {with("<part name='txop' type='ns3::QosTxop'/>") + QUIET, "error:1", "always a ns3::Txop"},
        {MakeDeviceXml("CsmaNetDevice", "802.11a") + QUIET, "error:1", "WifiMac"},
        {MakeDeviceXml("AdhocWifiMac", "802.11z") + QUIET, "error:1", "802.11a"},
    });
}

TEST(WifiChecks, AFrameThatCannotBeCarriedIsRefused)
{
    const auto send = [](const std::string& frame, const std::string& link = "802.11a") {
        return MakeDeviceXml("AdhocWifiMac", link) + "<send>" + frame + "</send>\n" + QUIET;
    };
    ExpectVerdicts({
        {send("wlan(fc.version=1)"), "error:2", "it would lose fc.version"},
        {send("wlan(qos.amsdupresent=1) / payload(size=5)"), "error:2", "whole subframes"},
        {send("payload(size=5000)"), "error:2", "it can have 4095"},
        {send("udp / phy(rate=11Mbps)"), "error:2", "its rates are 6Mbps"},
        {send("udp / phy(mcs=1)"), "error:2", "needs 802.11n"},
        {send("udp / phy(mcs=40)", "802.11n"), "error:2", "the highest MCS"},
        {send("udp / phy(channel=40)"), "error:2", "only on the model's channel"},
        {send("udp / phy(duration=1ms)"), "error:2", "duration"},
        {send("wlan(qos.tid=0) / udp / phy(ampdu=2)", "802.11n"),
         "error",
         "only 1 of its 2 frames"},
        {send("wpan"), "error:2", "wpan"},
        {AD_HOC + "<call op='busy' value='0s'/>" + QUIET, "error:2", "above zero"},
        {AD_HOC + "<call op='busy' value='long'/>" + QUIET, "error:2", "long"},
    });
    if (NSUNIT_NS3_MINOR <= 37)
    {
        ExpectVerdicts({{send("wlan(fc.pwrmgt=1)"), "error:2", "would lose fc.pwrmgt"}});
    }
}

TEST(WifiChecks, AnAccessPointHoldsFramesForASleepingStation)
{
    if (NSUNIT_NS3_MINOR < 48)
    {
        GTEST_SKIP() << "this release's access point has no power management";
    }
    ExpectVerdicts(
        {{MakeDeviceXml("ApWifiMac", "802.11a", "<attribute name='QosSupported' value='true'/>") +
          "<include file='wifi-peer-joins.xml'/>"
          "<send>wlan(fc.type_subtype=null, fc.pwrmgt=1)</send>"
          "<expect>wlan(fc.type_subtype=ack)</expect>"
          "<send port='device' after='1ms'>udp(dstport=9)</send>" +
          QUIET +
          "<ignore>wlan(fc.type_subtype=ack)</ignore>"
          "<send>wlan(fc.type_subtype=ps_poll, fc.pwrmgt=1)</send>"
          "<expect>udp(dstport=9)</expect>"}});
}

} // namespace

} // namespace ns3::nsunit
