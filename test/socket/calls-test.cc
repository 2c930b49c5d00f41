// SPDX-License-Identifier: GPL-2.0-only

// Reading, options, and runs of segments.

#include "support.h"

namespace ns3::nsunit
{

namespace
{

std::string
Call(const std::string& op, const std::string& attributes = "")
{
    return "<call port='s' op='" + op + "' " + attributes + "/>";
}

const std::string PAUSE = "<call port='s' op='pause-reading'/>";

TEST(SocketReading, AReadTakesAndAPeekDoesNot)
{
    const std::string stream = ESTABLISHED + PAUSE + "<ignore port='s'/><send>tcp(len=300)</send>";
    const std::string datagram =
        UDP_NODE + PAUSE + "<ignore port='s'/><send>udp / payload(size=8)</send>";
    const std::string nothingLeft = Call("read", "errno='EAGAIN'");
    ExpectVerdicts({
        {stream + Call("read", "size='100' returns='100'") + Call("readable", "returns='200'")},
        {stream + Call("read", "size='400' returns='400'"), "fail:2", "returns 300"},
        {stream + Call("peek", "returns='300'") + Call("read", "returns='300'") + nothingLeft},
        {stream + Call("peek") + Call("readable", "returns='0'"), "fail:2", "returns 300"},
        {datagram + Call("peek", "returns='8'") + Call("readable", "returns='8'") +
         Call("read", "returns='8'") + nothingLeft},
        {datagram + Call("read", "size='4' errno='EMSGSIZE'")},
        {ESTABLISHED + Call("read", "returns='0'"), "error:2", "pause-reading"},
        {stream + Call("read", "size='0' returns='0'"), "error:2", "above zero"},
        {stream + Call("close", "size='1' returns='0'"), "error:2", "takes no attribute 'size'"},
    });
}

TEST(SocketReading, APeekDoesNotOpenTheWindow)
{
    const std::string start = "<default name='ns3::TcpSocket::RcvBufSize' value='1000'/>"
                              "<include file='tcp-established.xml'/>" +
                              PAUSE + "<ignore port='s'/><send>tcp(len=500)</send><expect/>\n";
    const std::string shut = "<send>tcp(len=500)</send><expect>tcp(window_size_value=0)</expect>";
    ExpectVerdicts({{start + Call("peek") + shut}, {start + Call("read") + shut, "fail:2"}});
}

TEST(SocketReading, TheSenderIsJudged)
{
    const std::string two = UDP_NODE + "<send>udp(srcport=1)</send><send>udp(srcport=2)</send>";
    const auto from = [](const std::string& sender) {
        return "<expect port='s' from='" + sender + "'/>";
    };
    ExpectVerdicts({
        {two + from("10.0.0.2:1") + from("10.0.0.2")},
        {two + from(":2"), "fail:2", "it is 10.0.0.2:1, expected :2"},
        {two + from("10.0.0.3:1"), "fail:2", "wrong sender"},
        {two + "<any-order>" + from(":2") + from(":1") + "</any-order>"},
        {two + "<any-order>" + from(":2") + from(":2") + "</any-order>", "fail:2", "wrong sender"},
        {two + from("nobody"), "error:2", "nobody"},
        {two + "<expect from=':1'/>", "error:2", "'from' is for a socket"},
    });
}

TEST(SocketOptions, ReachThePackets)
{
    const std::string options = Call("set-ttl", "value='5'") + Call("set-tos", "value='0x20'");
    const std::string node6 = "<node><port address='2001:1::1/64'/><socket type='udp'/></node>"
                              "<include file='ipv6-start-up.xml'/>";
    ExpectVerdicts({
        {"<include file='tcp-node.xml'/>" + options + Call("connect", "to='10.0.0.2:80'") +
         "<expect>ip(ttl=5, dsfield=0x20) / tcp</expect>"},
        {node6 + options + "<send port='s' to='[2001:1::2]:9'>payload(size=1)</send>" +
         "<expect>ipv6(hlim=5, tclass=0x20) / udp</expect>"},
        {UDP_NODE + Call("set-ttl", "value='256' returns='0'"), "error:2", "255"},
        {UDP_NODE + Call("set-broadcast", "value='no' returns='0'"), "error:2", "true nor false"},
        {UDP_NODE + Call("join-group", "value='10.0.0.1' returns='0'"),
         "error:2",
         "not a multicast"},
        {UDP_NODE + Call("bind-to-device", "value='s' returns='0'"), "error:2", "not a <port>"},
        {ESTABLISHED + Call("join-group", "value='239.1.1.1' returns='0'"),
         "error:2",
         "UDP socket"},
    });
}

TEST(SegmentRuns, AnyCutPassesAndNothingElseDoes)
{
    const std::string written = ESTABLISHED + "<send port='s'>payload(size=1200)</send>";
    const auto run = [](const std::string& attributes, const std::string& pattern = "") {
        return "<expect-segments " + attributes + ">" + pattern + "</expect-segments>";
    };
    const std::string whole = "seq='$iss+1' size='1200'";
    ExpectVerdicts({
        {written + run(whole, "tcp(dstport=80)")},
        {written + run("seq='$iss+1' size='500'") + run("seq='$iss+501' size='700'")},
        {written + run("seq='$iss+2' size='1199'"), "fail:2", "after 0 of 1199 bytes"},
        {written + run("seq='$iss+1' size='1100'"), "fail:2", "100 bytes past the end"},
        {written + run("seq='$iss+1' size='1300' within='100ms'"), "fail:2", "after 1200 of 1300"},
        {written + run("seq='$iss+1' size='1300' within='5s'"),
         "fail:2",
         "seq is 1, expected 1201"},
        {written + run(whole, "tcp(len=500)"), "fail:2", "after 1000 of 1200"},
        {written + "<wait for='1ms'/>" + run(whole), "fail:2", "too early"},
        {written + "<wait for='1ms'/>" + run(whole + " early='true'")},
        {"<include file='tcp-established.xml'/>\n<ignore port='s'/><send>tcp(len=1)</send>" +
             run(whole),
         "fail:2",
         "a segment with no data"},
        {written + run("seq='$nothing' size='1'"), "error:2", "unbound"},
        {written + run("seq='1' size='0'"), "error:2", "size"},
        {written + run(whole + " port='s'"), "error:2", "a socket reads no segments"},
    });
}

} // namespace

} // namespace ns3::nsunit
