// SPDX-License-Identifier: GPL-2.0-only

// Each check on LR-WPAN, CSMA and point-to-point fails when it should.

#include "support.h"

namespace ns3::nsunit
{

namespace
{

const std::string REQUEST = WPAN + "<ignore/><call op='mcps-data' value='handle=3'/>\n";

TEST(LrWpanChecks, AnEventIsJudgedByItsParametersAndItsTime)
{
    const auto expect = [](const std::string& attributes, const std::string& parameters = "") {
        return "<expect-event is='mcps-data-confirm' " + attributes + ">" + parameters +
               "</expect-event>";
    };
    const std::string none = "<expect-no-event is='mcps-data-confirm' for='20ms'";
    ExpectVerdicts({
        {REQUEST + expect("", "status=success, handle=1..3")},
        {REQUEST + expect("", "status=no_ack"), "fail:3", "status is"},
        {REQUEST + expect("within='1us'"), "fail:3", "did not come"},
        {REQUEST + expect("after='20ms'"), "fail:3", "too early"},
        {REQUEST + "<wait for='20ms'/>" + expect(""), "fail:3", "too early"},
        {REQUEST + "<wait for='20ms'/>" + expect("early='true'")},
        {REQUEST + expect("") + expect(""), "fail:3", "did not come"},
        {REQUEST + expect("", "handle=?h") + "<call op='mcps-data' value='handle=4'/>" +
             expect("", "handle=$h"),
         "fail:3",
         "handle is 4"},
        {REQUEST + none + "/>", "fail:3", "mcps-data-confirm"},
        {REQUEST + none + ">status=no_ack</expect-no-event>"},
        {REQUEST + QUIET}, // An event needs no step.
    });
}

TEST(LrWpanChecks, SilenceAfterAFrameThatCameBeforeTheReceiverWasOnGetsAWarning)
{
    const auto send = [](const std::string& time) {
        return WPAN + "<ignore port='device'/><send at='" + time +
               "'>wpan(ack_request=1) / payload(size=1)</send>";
    };
    EXPECT_THAT(RunForWarnings(send("191us") + QUIET),
                testing::ElementsAre(testing::HasSubstr("receiver was not on yet")));
    EXPECT_THAT(RunForWarnings(send("192us") + "<expect>wpan(frame_type=ack)</expect>" + QUIET),
                testing::IsEmpty());
}

TEST(MediumWarnings, SilenceAfterAFrameThatCouldNotArrive)
{
    const std::string data = "<send at='1ms'>wpan(ack_request=1) / payload(size=1)</send>";
    const std::string far = "<part name='channel'><attribute name='Delay' value='100ms'/></part>";
    const std::vector<std::pair<std::string, std::string>> cases = {
        {WPAN + "<ignore port='device'/>" + data + "<expect/><send>wpan</send>", "not on yet"},
        {WPAN + "<send port='device'>payload(size=300)</send>", "the device refused it"},
        {AD_HOC + "<ignore/>" + RTS + "<send>udp</send>", "began to send during"},
        {AD_HOC + "<ignore/>" + RTS + "<send after='20us'>udp</send>", "the device was sending"},
        {MakeDeviceXml("PointToPointNetDevice", "ppp", far) + "<send>udp</send>", "on its way"},
        {MakeDeviceXml("CsmaNetDevice", "csma", far) + "<send>udp</send>", "on its way"},
    };
    for (const auto& [body, cause] : cases)
    {
        EXPECT_THAT(RunForWarnings(body + QUIET), testing::Contains(testing::HasSubstr(cause)))
            << body;
    }
}

TEST(LrWpanChecks, ThePeerFollowsTheModelsPanAndAddress)
{
    const std::string request = WPAN + "<ignore/><call op='mcps-data' value='dst_pan=9'/>";
    ExpectVerdicts({
        {WPAN + "<call op='mlme-set' value='pan=7, short_address=9'/><send at='1ms'>udp</send>"
                "<expect port='device'/>"},
        {request + "<expect-event is='mcps-data-confirm'>status=no_ack</expect-event>"},
        {WPAN + "<call op='mlme-start' value='channel=5'/>" + QUIET, "error:2", "11 to 26"},
        {WPAN + "<call op='mcps-data' value='dst16=2, dst64=9'/>" + QUIET, "error:2", "not both"},
    });
}

TEST(MediumChecks, WhatWifiCannotDoIsRefused)
{
    ExpectVerdicts({
        {"<shuffle-ties seed='4'/>" + AD_HOC + RTS + "<expect/>", "error", "cannot be shuffled"},
        {MakeDeviceXml("AdhocWifiMac", "802.11ac") + "<send>udp / phy(mcs=0, streams=2)</send>" +
             QUIET,
         "error:2",
         "cannot receive 2 streams"},
    });
    EXPECT_THAT(CheckScenario(Folder().WriteScenario(AD_HOC + "<never port='air'>wpan</never>")),
                testing::SizeIs(1));
}

TEST(LrWpanChecks, MistakesAreRefused)
{
    ExpectVerdicts({
        {WPAN + "<expect-event is='mcps-data-confrim'/>", "error:2", "mcps-data-confirm"},
        {WPAN + "<expect-no-event is='mcps-data-confirm' for='1s'>staus=0</expect-no-event>",
         "error:2",
         "did you mean 'status'"},
        {WPAN + "<call op='mcps-data' value='size=300'/>" + QUIET, "error:2", "size"},
        {WPAN + "<call op='mlme-strat'/>" + QUIET, "error:2", "mlme-start"},
        {WPAN + "<send>payload(size=117)</send>" + QUIET, "error:2", "at most 125 bytes"},
        {WPAN + "<send>wpan / phy(channel=27)</send>" + QUIET, "error:2", "channels 11 to 26"},
        {WPAN + "<send>wpan / phy(mcs=1)</send>" + QUIET, "error:2", "mcs"},
        {ECHO_NODE + "<expect-event is='mcps-data-confirm'/>", "error:2", "event"},
    });
}

TEST(LrWpanChecks, ThePeerAcknowledgesOnlyItsOwnFrames)
{
    const auto send = [](const std::string& to, const std::string& status) {
        return Case{WPAN + "<ignore/><call op='mcps-data' value='" + to +
                    "'/><expect-event is='mcps-data-confirm'>status=" + status + "</expect-event>"};
    };
    ExpectVerdicts({send("dst16=2", "success"),
                    send("dst16=3", "no_ack"),
                    send("dst64=02:00:00:00:00:00:00:02", "success"),
                    send("dst64=03:00:00:00:00:00:00:03", "no_ack")});
}

TEST(WiredChecks, FramesAreJudgedWithTheirSignal)
{
    const std::string csma = MakeDeviceXml("CsmaNetDevice",
                                           "csma",
                                           "<part name='channel'>"
                                           "<attribute name='DataRate' value='1Mbps'/></part>");
    const std::string ppp = MakeDeviceXml("PointToPointNetDevice", "ppp");
    const std::string down = "<send port='device'>udp(dstport=9)</send>\n";
    ExpectVerdicts({
        {csma + down + "<expect>udp(dstport=9) / phy(rate=1Mbps, duration=512us)</expect>"},
        {csma + down + "<expect>udp(dstport=8)</expect>", "fail:3", "udp.dstport is 9"},
        {csma + down + "<expect>phy(duration=1ms)</expect>", "fail:3", "phy.duration is 512us"},
        {csma + down + "<send after='1us'>udp</send>" + QUIET, "error:3", "no collisions"},
        {csma + "<send>udp / phy(corrupt=1)</send>\n<expect port='device'/>",
         "fail:3",
         "no packet"},
        {csma + "<send>udp / phy(power=3dBm)</send>" + QUIET, "error:2", "power"},
        {ppp + down + "<expect>ppp / ipv6</expect>", "fail:3", "ipv6"},
        {ppp + "<call op='busy' value='1ms'/>" + QUIET, "error:2", "busy"},
    });
}

} // namespace

} // namespace ns3::nsunit
