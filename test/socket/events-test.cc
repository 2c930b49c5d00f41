// SPDX-License-Identifier: GPL-2.0-only

// A socket's events come when they should, and only then.

#include "support.h"

namespace ns3::nsunit
{

namespace
{

std::string
Event(const std::string& name, const std::string& attributes = "")
{
    return "<expect-event is='" + name + "' " + attributes + "/>";
}

std::string
NoEvent(const std::string& name)
{
    return "<expect-no-event is='" + name + "' for='100ms'/>";
}

const std::string PEER_FIN = "<send>tcp(flags=fin|ack)</send>";

TEST(SocketEvents, OpeningAndFailingToOpen)
{
    const std::string connecting = "<include file='tcp-node.xml'/><ignore/>"
                                   "<call port='s' op='connect' to='10.0.0.2:80'/>\n";
    ExpectVerdicts({
        {ESTABLISHED + Event("connected")},
        {ESTABLISHED + Event("connected") + Event("connected"), "fail:2", "did not come"},
        {ESTABLISHED + NoEvent("connected"), "fail:2", "unexpected connected on s"},
        {connecting + Event("connected"), "fail:2", "connected did not come on s"},
        {connecting + Event("connect-failed", "within='400s'") + NoEvent("closed")},
        {ESTABLISHED + Event("connect-failed"), "fail:2", "did not come"},
        {ESTABLISHED + Event("conected"), "error:2", "did you mean 'connected'"},
        {MakeServer() + "<expect-event is='accepted'>port=4000</expect-event>"},
        {MakeServer() + "<expect-event is='accepted'>port=4001</expect-event>",
         "fail:2",
         "port is 4000"},
    });
}

TEST(SocketEvents, TheEndOfTheStreamComesAfterItsData)
{
    const std::string paused = ESTABLISHED + "<call port='s' op='pause-reading'/>";
    const std::string halfClosed = ESTABLISHED + "<ignore/><call port='s' op='shutdown-send'/>";
    ExpectVerdicts({
        {ESTABLISHED + PEER_FIN + Event("end-of-stream") + NoEvent("closed")},
        {ESTABLISHED + Event("end-of-stream"), "fail:2", "did not come"},
        {ESTABLISHED + "<send>tcp(flags=fin|ack, seq=9)</send>" + NoEvent("end-of-stream")},
        {ESTABLISHED + "<send>tcp(flags=rst)</send>" + NoEvent("end-of-stream")},
        {paused + "<send>tcp(flags=fin|ack, len=3)</send>" + Event("end-of-stream"), "fail:2"},
        {paused + "<ignore port='s'/><send>tcp(flags=fin|ack, len=3)</send>" +
         "<call port='s' op='resume-reading' after='1s'/>" + Event("end-of-stream", "at='1.01s'")},
        {halfClosed + PEER_FIN + Event("end-of-stream")},
    });
}

TEST(SocketEvents, AConnectionEndsOnceWithOrWithoutAnError)
{
    const std::string closing =
        ESTABLISHED + "<ignore/>" + PEER_FIN + "<call port='s' op='close'/>";
    const std::string unanswered = ESTABLISHED + "<ignore/><send port='s'>payload(size=1)</send>";
    ExpectVerdicts({
        {closing + Event("closed"), "fail:2", "did not come"},
        {closing + "<send>tcp(flags=ack)</send>" + Event("closed") + NoEvent("closed") +
         NoEvent("error")},
        {unanswered + Event("error", "within='1000s'") + NoEvent("closed")},
        {unanswered + Event("error"), "fail:2", "did not come"},
    });
}

TEST(SocketEvents, WritableComesWhenThereIsRoomAgain)
{
    const std::string full = "<default name='ns3::TcpSocket::SndBufSize' value='500'/>" +
                             ESTABLISHED + "<send port='s'>payload(size=500)</send><expect/>";
    ExpectVerdicts({
        {full + NoEvent("writable") + "<call port='s' op='writable' returns='0'/>"},
        {full + Event("writable", "within='100ms'"), "fail:2", "did not come"},
        {full + "<send>tcp(flags=ack)</send>" + Event("writable") +
         "<call port='s' op='writable' returns='500'/>"},
    });
}

} // namespace

} // namespace ns3::nsunit
