// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

#include "ns3/socket.h"
#include "ns3/tcp-socket-factory.h"
#include "ns3/uinteger.h"

namespace ns3::nsunit
{

namespace
{

const std::string SOCKETS = "/NodeList/*/$ns3::TcpL4Protocol/SocketList/";

class Wildcard : public HarnessTest
{
  protected:
    LinkPort& link = harness.AddPort("10.0.0.1/24");
    SocketPort& socket = harness.AddSocket("tcp");
};

TEST_F(Wildcard, CountsASocketThatFiresInTheEventThatMakesIt)
{
    harness.AddApplication("ns3::BulkSendApplication", "Remote", "10.0.0.2:80");
    const Statistic& sent = harness.Watch(SOCKETS + "*/Tx");
    const Statistic& others = harness.Watch(SOCKETS + "0|5/Tx");
    link.Expect("tcp(flags=syn)");
    EXPECT_FAILURE(harness.ExpectCount(SOCKETS + "*/Tx", "0"), "has fired 1 time(s)");
    link.Expect("tcp(flags=syn)", Within(Seconds(4)));
    EXPECT_EQ(sent.GetCount(), 2U);
    EXPECT_EQ(others.GetCount(), 0U);
}

TEST_F(Wildcard, CountsEachFiringOfAnAcceptedSocketOnce)
{
    const Statistic& all = harness.Watch(SOCKETS + "*/Tx");
    const Statistic& named = harness.Watch("s/Tx");
    const Statistic& states = harness.Watch(SOCKETS + "*/State");
    socket.Bind(":80");
    socket.Listen();
    link.Send("tcp(dstport=80, flags=syn)");
    link.Expect("tcp(flags=syn|ack)");
    link.Send("tcp(flags=ack)");
    socket.Send("payload(size=1)");
    link.Expect("tcp(len=1)");
    EXPECT_EQ(all.GetCount(), 2U);
    EXPECT_EQ(named.GetCount(), 2U);
    EXPECT_EQ(states.GetLast().text, "ESTABLISHED");
}

TEST_F(Wildcard, JudgesTheAttributeOfALaterObjectToo)
{
    const std::string path = SOCKETS + "*/SegmentSize";
    harness.ExpectValue(path, "536");
    Socket::CreateSocket(harness.GetNode(), TcpSocketFactory::GetTypeId())
        ->SetAttribute("SegmentSize", UintegerValue(100));
    EXPECT_FAILURE(harness.ExpectValue(path, "536"), "is 100 on an object that has appeared");
}

} // namespace

} // namespace ns3::nsunit
