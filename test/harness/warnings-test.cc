// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

namespace ns3::nsunit
{

namespace
{

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Warnings : public HarnessTest
{
  protected:
    Warnings()
    {
        harness.AddApplication("ns3::UdpEchoServer", "Port", "7");
    }

    LinkPort& link = harness.AddPort("10.0.0.1/24");
};

TEST_F(Warnings, SilenceAfterALostPacket)
{
    link.SetCarrier(false);
    link.Send("udp(dstport=7)");
    EXPECT_THAT(link.Next(), IsNothing());
    EXPECT_THAT(harness.GetWarnings(), ElementsAre(HasSubstr("the link was down")));
}

TEST_F(Warnings, SilenceAfterARefusedSend)
{
    harness.AddSocket("udp").Send("payload(size=8)");
    harness.ExpectNothing(Seconds(1));
    EXPECT_THAT(harness.GetWarnings(), ElementsAre(HasSubstr("ERROR_NOTCONN")));
}

TEST_F(Warnings, SilenceAboutIgnoredPackets)
{
    link.Ignore();
    link.Send("udp(dstport=7)");
    EXPECT_THAT(link.Next(), IsNothing());
    EXPECT_THAT(harness.GetWarnings(), ElementsAre(HasSubstr("is ignored")));
}

TEST_F(Warnings, SilenceOfNoDuration)
{
    link.ExpectNothing(Time());
    EXPECT_THAT(harness.GetWarnings(), ElementsAre(HasSubstr("no time passes")));
}

TEST_F(Warnings, ANeverThatCannotFailShowsAtTheEnd)
{
    link.Never("ip(proto=6) / udp");
    harness.RunFor(Seconds(1));
    link.Never("udp");
    harness.Finish();
    EXPECT_THAT(harness.GetWarnings(),
                ElementsAre(HasSubstr("contradicts itself"), HasSubstr("no time passes")));
}

TEST_F(Warnings, GoogleTestPrintsOneWithTheTestsPlace)
{
    link.Send("udp(dstport=7) / payload(size=1)");
    testing::internal::CaptureStdout();
    EXPECT_THAT(link.Next(), IsPacket("udp(srcport=?p, dstport=?p)"));
    EXPECT_THAT(
        testing::internal::GetCapturedStdout(),
        testing::ContainsRegex("warnings-test.cc:[0-9]+: warning: the pattern binds .p twice"));
}

TEST_F(Warnings, ASoundTestHasNone)
{
    link.Never("icmp");
    link.Send("udp(dstport=7) / payload(size=1)");
    link.Expect("udp");
    EXPECT_THAT(link.Next(), IsNothing());
    harness.Finish();
    EXPECT_THAT(harness.GetWarnings(), IsEmpty());
}

} // namespace

} // namespace ns3::nsunit
