// SPDX-License-Identifier: GPL-2.0-only

// A capture becomes a scenario.

#include "support.h"

namespace ns3::nsunit
{

namespace
{

using CaptureRecording = CaptureTest;
using testing::HasSubstr;

TEST_F(CaptureRecording, ARealTraceAsksWhetherTheModelBehavesAlike)
{
    const std::string in = TO_SYSTEM + INWARD + "tcp(srcport=4000, dstport=80, ";
    const std::string out80 =
        FROM_SYSTEM +
        "ip(src=10.0.0.1, dst=10.0.0.2, ttl=128, id=99) / tcp(srcport=80, dstport=4000, ";
    const auto trace = [&](const std::string& lastAck) {
        Capture({Bytes(in + "flags=syn, seq=100)"),
                 Bytes(out80 + "flags=syn|ack, seq=4294967295, ack=101, options.mss_val=1460)"),
                 Bytes(in + "flags=ack, seq=101, ack=0)"),
                 Bytes(in + "flags=ack, seq=101, ack=0) / payload(text='hello')"),
                 Bytes(out80 + "flags=ack, seq=0, ack=" + lastAck + ")")});
    };
    trace("106");
    ASSERT_EQ(Call("record --capture c.pcap --system 10.0.0.1"), 0) << err;
    std::string recorded = out;
    EXPECT_THAT(recorded, testing::AllOf(HasSubstr("seq=?iss"), HasSubstr("ack=$iss+1")));
    Write("r.xml", recorded);
    EXPECT_EQ(Call("run r.xml --capture c.pcap --strict"), 0) << out;
    trace("107");
    EXPECT_EQ(Call("run r.xml --capture c.pcap"), 1) << out;

    recorded.insert(recorded.find("</node>"),
                    "<application type='ns3::PacketSink'><attribute name='Local' value=':80'/>"
                    "<attribute name='Protocol' value='ns3::TcpSocketFactory'/></application>");
    Write("r.xml", recorded);
    EXPECT_EQ(Call("run r.xml"), 0) << out;
}

TEST_F(CaptureRecording, WhatTheSystemChoosesBecomesAVariable)
{
    Capture({Bytes(FROM_SYSTEM + OUTWARD + "icmp(type=8, ident=77)"),
             Bytes(TO_SYSTEM + INWARD + "icmp(type=0, ident=77)"),
             Bytes(FROM_SYSTEM + OUTWARD + "udp(srcport=50000, dstport=7) / payload(text='<&>')"),
             Bytes(TO_SYSTEM + INWARD + "udp(srcport=7, dstport=50000)")});
    ASSERT_EQ(Call("record --capture c.pcap --system 10.0.0.1"), 0) << err;
    for (const char* part :
         {"ident=?id", "ident=$id", "srcport=?port", "dstport=$port", "&lt;&amp;"})
    {
        EXPECT_THAT(out, HasSubstr(part));
    }
    ASSERT_EQ(Call("record --capture c.pcap --system 7"), 0) << err;
    Write("r.xml", out);
    EXPECT_EQ(Call("run r.xml --capture c.pcap --system 7"), 0) << out;
}

TEST_F(CaptureRecording, AFileThatIsCutOffGivesItsWholePackets)
{
    Capture({Bytes(TO_SYSTEM + QUESTION), Bytes(FROM_SYSTEM + REPLY), Bytes(FROM_SYSTEM + REPLY)});
    const std::string whole = Read("c.pcap");
    Write("c.pcap", whole.substr(0, whole.size() - 25));
    ASSERT_EQ(Call("record --capture c.pcap --system 10.0.0.1"), 0) << err;
    EXPECT_THAT(out, HasSubstr("<expect"));
    EXPECT_EQ(out.find("<expect"), out.rfind("<expect"));
}

TEST_F(CaptureRecording, MistakesAreRefused)
{
    Capture({Bytes(TO_SYSTEM + QUESTION)});
    const std::pair<const char*, const char*> cases[] = {
        {"", "either a FILE"},
        {"--capture c.pcap", "needs one --system"},
        {"--capture c.pcap --system 10.0.0.1", "no packet from the system"},
        {"--capture c.pcap --system 10.0.0.9", "give its address there"}};
    for (const auto& [options, cause] : cases)
    {
        EXPECT_EQ(Call(std::string("record ") + options), 2) << options;
        EXPECT_THAT(err, HasSubstr(cause));
    }
}

} // namespace

} // namespace ns3::nsunit
