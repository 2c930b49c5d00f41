// SPDX-License-Identifier: GPL-2.0-only

// Each file format and link type is read, and what is in it is still judged.

#include "support.h"

namespace ns3::nsunit
{

namespace
{

class CaptureFormats : public CaptureTest
{
  protected:
    /** The echo passes between those two headers, and a second reply fails it. */
    void ExpectEcho(uint32_t linkType,
                    const std::string& inward,
                    const std::string& outward,
                    const std::string& tail = "")
    {
        SCOPED_TRACE(linkType);
        const std::string second = OUTWARD + "udp(srcport=8)";
        Capture({inward + Bare(QUESTION) + tail, outward + Bare(REPLY) + tail}, linkType);
        Expect("pass", ECHO_STEPS, "2 judged");
        Capture({inward + Bare(QUESTION) + tail,
                 outward + Bare(REPLY) + tail,
                 outward + Bare(second) + tail},
                linkType);
        Expect("fail", ECHO_STEPS, "srcport=8");
    }
};

const std::string SYSTEM_MAC = Hex("02aa00000001");
const std::string PEER_MAC = Hex("02aa00000002");
const std::string ACCESS_POINT = Hex("02aa00000003");
const std::string SNAP = Hex("aaaa030000000800");

/** A data frame's header, with those flags and three addresses. */
std::string
Wlan(const std::string& flags, const std::string& addresses, const std::string& sequence = "0000")
{
    return Hex("08" + flags + "0000") + addresses + Hex(sequence);
}

std::string
Block(uint32_t type, std::string body)
{
    body.resize((body.size() + 3) / 4 * 4);
    const auto size = static_cast<uint32_t>(body.size() + 12);
    return Words({type, size}) + body + Words({size});
}

TEST_F(CaptureFormats, ShimsAndWiredLinks)
{
    for (const char* shims : {"88a8000981000005810000060800",
                              "910000050800",
                              "88641100000100200021",
                              "884700001140",
                              "8870aaaa030000000800"})
    {
        const std::string bytes = Hex(shims);
        ExpectEcho(1,
                   SYSTEM_MAC + PEER_MAC + bytes,
                   PEER_MAC + SYSTEM_MAC + bytes,
                   std::string(20, 0));
    }
    const std::pair<uint32_t, const char*> links[] = {
        {9, "ff030021"},
        {9, "21"},
        {50, "ff030021"},
        {51, "1100000100200021"},
        {104, "0f000800"},
        {108, "00000002"},
        {228, ""},
        {113, "0000030400000000000000000000810000050800"}};
    for (const auto& [type, header] : links)
    {
        ExpectEcho(type, Hex(header), Hex(header));
    }
    ExpectEcho(204, Hex("00ff030021"), Hex("01ff030021"));
}

TEST_F(CaptureFormats, Ns3sCsmaWithLlcPaddingAndFcs)
{
    const std::string arp = "llc / arp(opcode=reply, src.proto_ipv4=10.0.0.1)";
    Capture({Bytes("eth(src=00:00:00:00:00:01) / " + arp) + std::string(14, 0),
             Bytes("eth(src=00:00:00:00:00:01) / " + REPLY) + std::string(20, 0)});
    Expect("pass", "<expect>llc / arp(opcode=reply)</expect><expect>payload(text='hi')</expect>");
}

TEST_F(CaptureFormats, IpIn80211)
{
    const std::string down = Wlan("02", SYSTEM_MAC + ACCESS_POINT + PEER_MAC) + SNAP;
    const std::string up = Wlan("01", ACCESS_POINT + SYSTEM_MAC + PEER_MAC) + SNAP;
    const std::string radiotap = Hex("000009000200000010"); // It says that there is an FCS.
    ExpectEcho(105, down, up);
    ExpectEcho(127, radiotap + down, radiotap + up, "fcs!");

    const std::string retry = Wlan("09", ACCESS_POINT + SYSTEM_MAC + PEER_MAC) + SNAP;
    const std::string relayed = Wlan("02", PEER_MAC + ACCESS_POINT + SYSTEM_MAC) + SNAP;
    Capture({down + Bare(QUESTION),
             up + Bare(REPLY),
             retry + Bare(REPLY),
             Hex("d4000000") + SYSTEM_MAC,
             relayed + Bare(REPLY)},
            105);
    Expect("pass",
           ECHO_STEPS,
           "2 judged, 1 between others, 0 could not be read, 2 of the link itself");

    const std::string body = SNAP + Bare(REPLY);
    const std::string addresses = ACCESS_POINT + SYSTEM_MAC + PEER_MAC;
    Capture({down + Bare(QUESTION),
             Wlan("05", addresses) + body.substr(0, 10),
             Wlan("01", addresses, "0100") + body.substr(10)},
            105);
    Expect("pass", ECHO_STEPS, "3 judged");
    const std::string subframe = PEER_MAC + SYSTEM_MAC + Hex("0026") + body;
    Capture({down + Bare(QUESTION),
             Hex("88010000") + addresses + Hex("00008000") + subframe + subframe},
            105);
    Expect("fail", ECHO_STEPS, "unexpected packet");
    Capture({down + Bare(QUESTION), up + Bare(REPLY), Wlan("41", addresses, "1000") + body}, 105);
    Expect("error", ECHO_STEPS, "it is encrypted");
}

TEST_F(CaptureFormats, IpIn802154)
{
    const std::string system = "--system fe80::ff:fe00:1";
    const std::string header = Hex("418800050002000100");
    // IPHC with both addresses, the hop limit, the ports and the checksum elided.
    const std::string compressed = Hex("7e33f712");
    const std::string steps =
        "<global name='ChecksumEnabled' value='true'/><expect>ipv6(dst=fe80::ff:fe00:2, hlim=64) / "
        "udp(srcport=0xf0b1, dstport=0xf0b2) / payload(text='abcdefghij')</expect>";
    Capture({header + compressed + "abcdefghij" + "cs", Hex("020000") + "cs"}, 195);
    Expect("pass", steps, "1 judged, 0 between others, 0 could not be read, 1 of the link", system);
    Capture({header + Hex("c03a0009") + compressed + "abcdefgh", header + Hex("e03a000907") + "ij"},
            230);
    Expect("pass", steps, "2 judged", system);
    Capture({header + compressed + "abcdefghiX"}, 230);
    Expect("fail", steps, "abcdefghiX", system);
    Capture({header + Hex("7e73f712") + "abcdefghij"}, 230);
    Expect("error", steps, "need a context", system);
}

TEST_F(CaptureFormats, ARadiosOwnFramesAreJudgedByAScenarioWithADevice)
{
    model = "<device type='ns3::AdhocWifiMac'><port name='air' link='802.11a'/></device>";
    const std::string rts = "<send>wlan(fc.type_subtype=rts) / phy(rate=6Mbps)</send>";
    Capture({Hex("b4002c01") + SYSTEM_MAC + PEER_MAC, Hex("c400f000") + PEER_MAC}, 105);
    const std::string system = "--system 02:aa:00:00:00:01";
    Expect("pass",
           rts + "<expect>wlan(fc.type_subtype=cts, duration=240)</expect>",
           "2 judged",
           system);
    Expect("fail", rts + "<expect>wlan(duration=241)</expect>", "duration is 240", system);
    Expect("error",
           rts + "<expect>phy(rate=6Mbps)</expect>",
           "cannot be judged in a capture",
           system);
    Expect("error", rts + "<expect port='device'/>", "only the frames on the air", system);

    model = "<device type='ns3::LrWpanNetDevice'><port name='air' link='802.15.4'/></device>";
    Capture({Bytes("wpan(ack_request=1, seq_no=9)"), Hex("020009")}, 230);
    Expect("pass", "<send>wpan</send><expect>wpan(frame_type=ack, seq_no=9)</expect>");
}

TEST_F(CaptureFormats, PcapngWhoseInterfacesDiffer)
{
    const auto packet = [](uint32_t interface, uint32_t ticks, const std::string& bytes) {
        return Block(6,
                     Words({interface, 0, ticks, uint32_t(bytes.size()), uint32_t(bytes.size())}) +
                         bytes);
    };
    const std::string start = Block(0x0a0d0d0a, Words({0x1a2b3c4d, 1, 0xffffffff, 0xffffffff})) +
                              Block(1, Words({1, 96})) + Block(1, Words({101, 0, 0x10009, 3})) +
                              Block(1, Words({107, 0})) + Block(99, "other");
    const std::string echo =
        packet(1, 300, Bare(REPLY)) + packet(0, 1000, Bytes(TO_SYSTEM + QUESTION));
    Write("c.pcap", start + echo);
    Expect("pass",
           "<send at='1ms'>udp</send><expect at='300ms'>udp</expect>",
           "",
           "--tolerance 0 --capture-filter udp");
    Write("c.pcap", start + echo + packet(2, 500'000, "frame"));
    Expect("error", ECHO_STEPS, "its interface has the link type 107");
}

TEST_F(CaptureFormats, GzipAndAFileThatIsCutOff)
{
    Capture({Bytes(TO_SYSTEM + QUESTION), Bytes(FROM_SYSTEM + REPLY), Bytes(FROM_SYSTEM + REPLY)});
    const std::string whole = Read("c.pcap");
    ASSERT_EQ(Wait(Start("gzip <c.pcap >c.gz && mv c.gz c.pcap")), 0);
    Expect("fail", ECHO_STEPS, "unexpected packet");
    Write("c.pcap", whole.substr(0, whole.size() - 50));
    Expect("pass", "<send>udp</send><expect/>", "warning: the end of the capture cannot be read");
    Expect("error", ECHO_STEPS, "the capture is cut off");
}

TEST_F(CaptureFormats, LimitsHoldAfterDecompression)
{
    Capture({});
    ASSERT_EQ(
        Wait(Start("(cat c.pcap; head -c 17000000 /dev/zero) | gzip -1 >c.gz && mv c.gz c.pcap")),
        0);
    Expect("error", ECHO_STEPS, "past the limit of 256 MiB or a million packets");
    Capture({});
    Write("c.pcap", Read("c.pcap") + Words({0, 0, 0xffffffff, 0xffffffff}));
    Expect("error", ECHO_STEPS, "packet 1 is damaged, or past the limit");
}

} // namespace

} // namespace ns3::nsunit
