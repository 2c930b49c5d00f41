// SPDX-License-Identifier: GPL-2.0-only

// All of the system's packets are judged, and as they were on the wire.

#include "support.h"

namespace ns3::nsunit
{

namespace
{

using CaptureJudging = CaptureTest;

const std::string CHECKSUMS = "<global name='ChecksumEnabled' value='true'/>";

TEST_F(CaptureJudging, TheSystemsOtherAddressesAreLearnt)
{
    const std::string other = "eth(src=02:aa:00:00:00:09, dst=ff:ff:ff:ff:ff:ff) / ";
    for (const std::string packet :
         {"arp(opcode=request, src.proto_ipv4=0.0.0.0, dst.proto_ipv4=10.0.0.8)",
          "ipv6(src=fe80::5, dst=ff02::2) / icmpv6(type=133)",
          "ip(src=0.0.0.0, dst=255.255.255.255) / dhcp",
          "ip(src=10.7.0.7, dst=10.8.0.8, ttl=63) / udp",
          "payload(size=50)"})
    {
        Capture(
            {Bytes(TO_SYSTEM + QUESTION), Bytes(FROM_SYSTEM + REPLY), Bytes(FROM_SYSTEM + packet)});
        Expect("fail", ECHO_STEPS, "unexpected packet");
        Capture({Bytes(TO_SYSTEM + QUESTION), Bytes(FROM_SYSTEM + REPLY), Bytes(other + packet)});
        Expect("pass",
               ECHO_STEPS,
               "3 frames in the capture: 2 judged, 1 between others, 0 could not be read");
    }
}

TEST_F(CaptureJudging, ARoutersAddressIsNotTakenForTheSystems)
{
    Capture({Bytes(TO_SYSTEM + QUESTION),
             Bytes(FROM_SYSTEM +
                   "ip(src=10.0.0.1, dst=10.0.0.2, ttl=63) / udp(srcport=7) / payload(text='hi')"),
             Bytes(FROM_SYSTEM + "ip(src=10.0.0.9, dst=10.0.0.2, ttl=63) / udp")});
    Expect("pass", ECHO_STEPS, "1 between others");
}

TEST_F(CaptureJudging, BroadcastsAreInputsOnEveryLink)
{
    const std::string discover =
        "ip(src=0.0.0.0, dst=255.255.255.255) / dhcp(option.dhcp=discover)";
    const std::string offer = "ip(src=10.0.0.1, dst=255.255.255.255) / dhcp(option.dhcp=offer)";
    const std::string steps =
        "<send>dhcp(option.dhcp=discover)</send><expect>dhcp(option.dhcp=offer)</expect>";
    Capture({Bytes("eth(src=02:aa:00:00:00:02) / " + discover), Bytes(FROM_SYSTEM + offer)});
    Expect("pass", steps, "2 judged");
    Capture({Bare(discover), Bare(offer)}, 101);
    Expect("pass", steps, "nothing tells whether that is the system");
    Capture({Bare(QUESTION), Bare(REPLY), Bare("ip(src=10.0.0.2, dst=224.0.0.9) / rip")}, 101);
    Expect("fail", ECHO_STEPS, "when the scenario sends nothing");
}

TEST_F(CaptureJudging, AScenarioThatOnlyForbidsSeesTheCaptureFromItsStart)
{
    Capture({Bytes(FROM_SYSTEM + REPLY),
             Bytes(FROM_SYSTEM + OUTWARD + "aodv(type=rerr, unreach(dest_seqno=5))")});
    Expect("fail",
           "<ignore/><never>aodv(dest_seqno=5)</never><wait for='1s'/>",
           "forbidden packet");
    Expect("pass", "<ignore/><never>aodv(dest_seqno=6)</never><wait for='1s'/>", "2 judged");
    Expect("pass", "<ignore/><never>aodv(type=rreq, dest_seqno=5)</never><wait for='1s'/>");
}

TEST_F(CaptureJudging, FragmentsArePutTogetherForAPort)
{
    const std::string steps = "<expect>udp(srcport=7) / payload(size=..1500)</expect>";
    for (const std::string header :
         {"ip(src=10.0.0.1, id=7, ", "ipv6(src=2001:1::1) / ipv6.fraghdr(ident=7, "})
    {
        const auto cut = [&](const std::string& slice) {
            return Bytes(FROM_SYSTEM + header + slice + ") / udp(srcport=7) / payload(size=2000)");
        };
        Capture({cut("slice.offset=1200"), cut("slice.size=1200")});
        Expect("fail", "<send>udp(dstport=7)</send>" + steps, "no more packets", "--system 7");
        Capture({Bytes(TO_SYSTEM + QUESTION), cut("slice.offset=1200"), cut("slice.size=1200")});
        Expect("fail", "<send>udp(dstport=7)</send>" + steps, "payload.size is 2000", "--system 7");
        Capture({Bytes(TO_SYSTEM + QUESTION), cut("slice.size=1200")});
        Expect("error", "<send>udp(dstport=7)</send>" + steps, "lacks another part", "--system 7");
    }
}

TEST_F(CaptureJudging, ChecksumsAreJudgedIfTheyAreEnabledAndNotOffloaded)
{
    const auto reply = [](const std::string& checksum) {
        return Bytes(FROM_SYSTEM + OUTWARD + "udp(srcport=7, dstport=4000, checksum=" + checksum +
                     ") / payload(text='hi')");
    };
    Harness harness;
    harness.SetGlobal("ChecksumEnabled", "true");
    Capture({Bytes(TO_SYSTEM + QUESTION), reply("0x1234")});
    Expect("pass", ECHO_STEPS);
    Expect("fail", CHECKSUMS + ECHO_STEPS, "udp.checksum is 0x1234");
    Expect("fail", CHECKSUMS + ECHO_STEPS, "udp.checksum is 0x1234", "--system 7");
    Capture({Bytes(TO_SYSTEM + QUESTION), reply("0x141e")}); // The sum of the pseudo-header.
    Expect("pass", CHECKSUMS + ECHO_STEPS);
}

TEST_F(CaptureJudging, OffloadedAndJumboSegmentsAreWellFormed)
{
    const std::string start = "ip(src=10.0.0.1, len=0) / tcp";
    Capture({Bytes(FROM_SYSTEM + start + "(len=3000)"),
             Bytes(FROM_SYSTEM + start) + std::string(80000, 'x'),
             Bytes(FROM_SYSTEM + "ipv6(src=2001:1::1, plen=0) / tcp") + std::string(80000, 'x')});
    Expect("pass",
           "<expect>tcp(len=3000)</expect><expect>ip / tcp(len=80000)</expect><expect>ipv6 / "
           "tcp(len=80000)</expect>");
    Expect("fail", "<expect>tcp(len=1460)</expect>", "tcp.len is 3000");
}

TEST_F(CaptureJudging, RipsDigestIsNoRoute)
{
    const std::string entries = Bare("rip(auth(auth.type=3), entry(ip=10.9.0.0))").substr(28);
    for (const size_t size : {16, 20, 64})
    {
        const std::string rip = entries + Hex("ffff0001") + std::string(size, '\2');
        Capture({Bytes(FROM_SYSTEM + OUTWARD + "udp(srcport=520, dstport=520) / payload(size=" +
                       std::to_string(rip.size()) + ")")
                     .substr(0, 42) +
                 rip});
        Expect("pass", "<expect>rip(entry(ip=10.9.0.0), !entry(ip=2.2.2.2))</expect>");
    }
}

TEST_F(CaptureJudging, APortMeansTcpToo)
{
    const std::string local = "ip(src=127.0.0.1, dst=127.0.0.1) / ";
    Capture({Bare(local + "tcp(srcport=4000, dstport=80, flags=syn)"),
             Bare(local + "tcp(srcport=80, dstport=4000, flags=rst)")},
            101);
    Expect("pass",
           "<send>tcp(flags=syn)</send><expect>tcp(flags=rst)</expect>",
           "",
           "--system 127.0.0.1:80");
    Expect("fail",
           "<send>tcp(flags=syn)</send><expect>tcp(flags=syn|ack)</expect>",
           "tcp.flags",
           "--system 80");
}

TEST_F(CaptureJudging, AShortSnapshotIsAnErrorOnlyForAStepThatNeedsMore)
{
    Capture({Bytes(FROM_SYSTEM + OUTWARD + "udp(srcport=7) / payload(text='abcdefgh')")}, 1, 46);
    const std::string needsMore = "the capture kept only the first 46 bytes";
    Expect("pass", CHECKSUMS + "<expect>udp(srcport=7) / payload(size=8, text='abcd')</expect>");
    Expect("fail", "<expect>udp(srcport=8) / payload(text='abcdefgh')</expect>", "srcport is 7");
    Expect("fail", "<expect>payload(text='abXdefgh')</expect>");
    Expect("error", "<expect>payload(text='abcdefgh')</expect>", needsMore);
    Expect("error",
           "<ignore/><never>payload(hex='6162636400000000')</never><wait for='1s'/>",
           needsMore);
    Capture({Bytes(FROM_SYSTEM + OUTWARD + "tcp(flags=syn, options.sack_perm)")}, 1, 54);
    Expect("pass", "<expect>tcp(flags=syn)</expect>");
    Expect("error", "<expect>tcp(!options.sack_perm)</expect>", "this step needs tcp's option");
}

TEST_F(CaptureJudging, AnUnreadableFrameThatMayBeTheSystemsIsAnErrorInsideTheScenario)
{
    const std::string runt = Bytes(FROM_SYSTEM + REPLY).substr(0, 20);
    Capture({Bytes(TO_SYSTEM + QUESTION), Bytes(FROM_SYSTEM + REPLY), runt});
    Expect("error", ECHO_STEPS, "packet 3 of the capture may be the system's, and cannot be read");
    Expect("pass",
           "<send>udp</send><expect/>",
           "warning: packet 3 of the capture cannot be read",
           "--json r.json");
    EXPECT_THAT(Read("r.json"), testing::HasSubstr("\"unreadable\":1"));
    Capture({Bytes(TO_SYSTEM + QUESTION),
             Bytes(FROM_SYSTEM + REPLY),
             std::string(12, '\4') + runt.substr(12)});
    Expect("pass", ECHO_STEPS, "1 could not be read");
}

} // namespace

} // namespace ns3::nsunit
