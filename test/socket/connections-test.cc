// SPDX-License-Identifier: GPL-2.0-only

// The connections of one listener are told apart.

#include "support.h"

#include "ns3/nsunit-groups.h"

namespace ns3::nsunit
{

namespace
{

TEST(Connections, ToPicksOne)
{
    const auto reply = [](const std::string& to) {
        return "<send port='s' to='" + to + "'>payload(size=5)</send>";
    };
    const std::string toFirst = "<expect>tcp(dstport=4000, len=5)</expect>";
    ExpectVerdicts({
        {MakeServer() + reply("10.0.0.2:4000") + toFirst},
        {MakeServer() + reply(":4001") + toFirst, "fail:2", "dstport is 4001"},
        {MakeServer() + reply(":4000") + toFirst +
         "<send port='s'>payload(size=5)</send><expect>tcp(dstport=4001)</expect>"},
        {MakeServer() + reply(":4002") + toFirst, "error:2", "it has 10.0.0.2:4000, 10.0.0.2:4001"},
        {MakeServer() + reply("10.0.0.2") + toFirst, "error:2", "fits several connections"},
        {ESTABLISHED + reply("10.0.0.3:80") + toFirst, "error:2", "no connection to 10.0.0.3:80"},
        {MakeServer() + "<call port='s' op='close' to=':4000'/>" +
         "<expect>tcp(dstport=4000, flags.fin=1)</expect>"},
        {UDP_NODE + "<call port='s' op='close' to=':4000' returns='0'/>", "error:2", "takes no"},
    });
}

TEST(Connections, ANamedOneHasItsOwnDataEventsAndStatistics)
{
    const std::string server = MakeServer("<connection name='a'/><connection name='b'/>");
    const std::string swapped = MakeServer("<connection name='a' from=':4001'/>");
    const std::string data = "<send>tcp(srcport=4000, flags=fin|ack, len=3)</send>";
    const std::string ended = data + "<expect port='a'>payload(size=3)</expect>";
    ExpectVerdicts({
        {server + ended + "<expect-event port='a' is='end-of-stream'/>" +
         "<expect-stat name='a/State' value='CLOSE_WAIT'/>" +
         "<expect-stat name='b/State' value='ESTABLISHED'/>" +
         "<expect-stat name='s/State' value='LISTEN'/>"},
        {server + ended + "<expect-event port='b' is='end-of-stream'/>", "fail:2", "did not come"},
        {server + ended + "<expect-stat name='b/State' value='CLOSE_WAIT'/>", "fail:2"},
        {swapped + ended, "fail:2", "a packet waits on another port, s"},
        {swapped +
         "<send port='s' to=':4001'>payload(size=5)</send><expect>tcp(dstport=4001)</expect>"},
    });
}

TEST(Connections, ANamedOneThatNeverComesFailsTheTest)
{
    const std::string server = MakeServer("<connection name='c' from=':5000'/>");
    const std::string cause = "no connection has been accepted for 'c'";
    ExpectVerdicts({
        {server + "<expect-nothing port='c' for='1s'/>", "fail:2", cause},
        {server + "<send port='c'>payload(size=1)</send><expect/>", "fail:2", cause},
        {"<node><port address='10.0.0.1/24'/><socket type='udp'>\n<connection name='c'/></socket>"
         "</node><expect/>",
         "error:2",
         "accepts no connections"},
    });
}

TEST(Connections, WorkFromCpp)
{
    Harness harness;
    auto& link = harness.AddPort("10.0.0.1/24");
    auto& listener = harness.AddSocket("tcp");
    auto& client = listener.AddConnection("client", ":4000");
    listener.Bind(":80");
    listener.Listen();
    link.Ignore("tcp(len=0)");
    link.Send("tcp(srcport=4000, dstport=80, flags=syn)");
    link.Send("tcp(flags=ack)");
    EXPECT_EQ(listener.ExpectEvent("accepted").parameters.at("port"), 4000U);

    client.SetReading(false);
    link.Send("tcp / payload(text='abcdef')");
    EXPECT_EQ(client.Read(4).returns, 4);
    const Observation data = client.Expect("payload(text='abcd')");
    EXPECT_EQ(data.JudgeSender("10.0.0.2:4000"), std::nullopt);
    EXPECT_NE(data.JudgeSender(":4001"), std::nullopt);

    client.Write("payload(size=1200)");
    EXPECT_EQ(ExpectSegments(harness, {link, "tcp(dstport=4000)"}, "1", 1200).size(), 3U);
    EXPECT_THROW(ExpectSegments(harness, {link, {}}, "1201", 1), Failure);
    harness.Abandon();
}

} // namespace

} // namespace ns3::nsunit
