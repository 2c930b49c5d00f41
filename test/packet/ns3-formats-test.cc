// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

#include "ns3/dsdv-packet.h"
#include "ns3/dsr-fs-header.h"
#include "ns3/dsr-option-header.h"
#include "ns3/ipv6-extension-header.h"
#include "ns3/llc-snap-header.h"

// Compares the layouts with the bytes that ns-3's own Header classes write.

namespace ns3::nsunit
{

namespace
{

void
ExpectSameBytes(const char* text, const Header& header)
{
    const Ptr<Packet> packet = Create<Packet>();
    packet->AddHeader(header);
    EXPECT_EQ(ToHex({PacketSpec(text).BuildData()}), ToHex({packet})) << text;
}

void
ExpectSameOption(const std::string& text, const dsr::DsrOptionHeader& option)
{
    dsr::DsrRoutingHeader header;
    header.SetNextHeader(17);
    header.SetMessageType(1);
    header.SetSourceId(258);
    header.SetDestId(3);
    header.SetPayloadLength(option.GetLength() + 2);
    header.AddDsrOption(option);
    ExpectSameBytes(("dsr(source_id=258, dest_id=3, " + text + ")").c_str(), header);
}

} // namespace

TEST(Ns3Formats, DsdvLlcAndTheRoutingHeader)
{
    ExpectSameBytes("dsdv(route(dst=10.0.0.9, hops=2, seq=4))", dsdv::DsdvHeader("10.0.0.9", 2, 4));

    LlcSnapHeader llc;
    llc.SetType(0x0806);
    ExpectSameBytes("llc(type=arp)", llc);

    Ipv6ExtensionLooseRoutingHeader routing;
    routing.SetNextHeader(59);
    routing.SetTypeRouting(0);
    routing.SetSegmentsLeft(2);
    routing.SetRoutersAddress({"2001:8::8", "2001:9::9"});
    ExpectSameBytes("ipv6.routing(src.addr=2001:8::8, src.addr=2001:9::9)", routing);
}

TEST(Ns3Formats, EachOptionOfDsr)
{
    dsr::DsrOptionRreqHeader request;
    request.SetId(513);
    request.SetTarget("10.0.0.9");
    request.AddNodeAddress("10.0.0.2");
    ExpectSameOption("rreq.id=513, rreq.targetaddress=10.0.0.9, rreq.address=10.0.0.2", request);

    dsr::DsrOptionRrepHeader reply;
    reply.SetNodesAddress({"10.0.0.1", "10.0.0.2"});
    ExpectSameOption("rrep.address=10.0.0.1, rrep.address=10.0.0.2", reply);

    dsr::DsrOptionSRHeader route;
    route.SetNodesAddress({"10.0.0.2", "10.0.0.1", "10.0.0.9"});
    route.SetSalvage(5);
    route.SetSegmentsLeft(1);
    ExpectSameOption("srcrt.salvage=5, srcrt.address=10.0.0.2, srcrt.address=10.0.0.1, "
                     "srcrt.address=10.0.0.9",
                     route);

    dsr::DsrOptionRerrUnreachHeader error;
    error.SetSalvage(5);
    error.SetErrorSrc("10.0.0.3");
    error.SetErrorDst("10.0.0.4");
    error.SetUnreachNode("10.0.0.5");
    error.SetOriginalDst("10.0.0.6");
    ExpectSameOption("err.salvage=5, err.src=10.0.0.3, err.dest=10.0.0.4, "
                     "err.unreachablenode=10.0.0.5, err.originaldest=10.0.0.6",
                     error);

    dsr::DsrOptionAckReqHeader ackRequest;
    ackRequest.SetAckId(513);
    ExpectSameOption("ackreq.id=513", ackRequest);

    dsr::DsrOptionAckHeader ack;
    ack.SetAckId(513);
    ack.SetRealSrc("10.0.0.3");
    ack.SetRealDst("10.0.0.4");
    ExpectSameOption("ack.id=513, ack.source=10.0.0.3, ack.dest=10.0.0.4", ack);

    ExpectSameOption("padn(option.padding='0000')", dsr::DsrOptionPadnHeader(4));
}

} // namespace ns3::nsunit
