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
        return WPAN + "<ignore port='device'/><send at='" + time + "'>wpan(ack_request=1)</send>";
    };
    EXPECT_THAT(RunForWarnings(send("191us") + QUIET),
                testing::ElementsAre(testing::HasSubstr("still turning on; send at 192us")));
    EXPECT_THAT(RunForWarnings(send("192us") + "<expect>wpan(frame_type=ack)</expect>" + QUIET),
                testing::IsEmpty());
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
