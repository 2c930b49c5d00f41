// SPDX-License-Identifier: GPL-2.0-only

// The media from C++.

#include "support.h"

#include "ns3/adhoc-wifi-mac.h"
#include "ns3/nsunit-medium.h"
#include "ns3/wifi-mac-header.h"
#include "ns3/wifi-net-device.h"

namespace ns3::nsunit
{

namespace
{

using Media = HarnessTest;

class OwnMac : public AdhocWifiMac
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid =
            TypeId("ns3::nsunit::test::OwnMac").SetParent<AdhocWifiMac>().AddConstructor<OwnMac>();
        return tid;
    }
};

TEST_F(Media, AStepEndsAtTheLastBitOfItsFrame)
{
    MediumPort& air = harness.AddMedium("802.11a", "ns3::AdhocWifiMac");
    harness.RunFor(MilliSeconds(1));
    air.Send("wlan(fc.type_subtype=rts, duration=300)");
    EXPECT_EQ(harness.GetNow(), MicroSeconds(1052));
    const Observation cts = air.Expect("wlan(fc.type_subtype=cts)");
    EXPECT_EQ(cts.GetTime(), MicroSeconds(1068));
    EXPECT_EQ(harness.GetNow(), MicroSeconds(1112));
    EXPECT_EQ(cts.GetFrame().signal->rate, 6'000'000);
    EXPECT_EQ(cts.Get<WifiMacHeader>().GetDuration(), MicroSeconds(240));
}

TEST_F(Media, AUsersMacIsTheDevicesMac)
{
    MediumPort& air = harness.AddMedium(MediumConfig("802.11g").SetName("air").SetAutoAck(false),
                                        OwnMac::GetTypeId().GetName(),
                                        {{"QosSupported", "true"}});
    EXPECT_TRUE(DynamicCast<OwnMac>(DynamicCast<WifiNetDevice>(air.GetDevice())->GetMac()));
    air.GetUpperPort().Send("udp(dstport=9)");
    air.Expect("wlan(qos.tid=0, fc.retry=0) / udp(dstport=9)");
    EXPECT_FAILURE(air.Expect("wlan(fc.retry=0)"), "wlan.fc.retry is 1, expected 0");
    harness.Abandon();
}

TEST_F(Media, AFrameShorterThanItsHeaderIsRefused)
{
    MediumPort& air = harness.AddMedium("802.11a", "ns3::AdhocWifiMac");
    EXPECT_ERROR(air.Send(std::vector<uint8_t>{0x08, 0, 0}), "3 bytes, and its header needs 24");
}

TEST_F(Media, RepliesAreInTheLogAndNeedNoStep)
{
    MediumPort& air = harness.AddMedium("802.11a", "ns3::AdhocWifiMac");
    air.GetUpperPort().Send("udp");
    air.Expect("udp");
    air.ExpectNothing(MilliSeconds(10));
    EXPECT_FAILURE(air.Expect({}, Within(MilliSeconds(1))), "[auto-ack]");
    harness.Abandon();
}

TEST_F(Media, TwoDevicesDoNotHearEachOther)
{
    MediumPort& one = harness.AddMedium("802.11a", "ns3::AdhocWifiMac");
    MediumPort& two =
        harness.AddMedium("802.11a", "ns3::AdhocWifiMac", {}, PortConfig().SetName("upper"));
    two.Send("wlan(fc.type_subtype=rts, duration=300)");
    two.Expect("wlan(fc.type_subtype=cts)");
    one.ExpectNothing(MilliSeconds(10));
}

TEST_F(Media, RequestsAreCallsAndConfirmsAreEvents)
{
    MediumPort& air = harness.AddMedium("802.15.4", "ns3::LrWpanNetDevice");
    Port& upper = air.GetUpperPort();
    upper.Call("mcps-data", "size=3, handle=9");
    air.Expect("wpan(frame_type=data) / payload(size=3)");
    EXPECT_EQ(upper.ExpectEvent("mcps-data-confirm", "status=success").parameters.at("handle"), 9U);
    EXPECT_FAILURE(upper.ExpectEvent("mcps-data-confirm"), "did not come");
    EXPECT_ERROR(upper.Call("mcps-data", "sise=3"), "did you mean 'size'");
    harness.Abandon();
}

} // namespace

} // namespace ns3::nsunit
