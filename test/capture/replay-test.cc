// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/pcap/pcap-writer.h"
#include "test/tool/program.h"

#include "ns3/nsunit-packet-spec.h"

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::HasSubstr;

/** Milliseconds, and the packet. */
using Packets = std::vector<std::pair<int, std::string>>;

constexpr const char* ASK =
    "ip(src=10.0.0.2, dst=10.0.0.1) / udp(srcport=4000, dstport=7) / payload(text='hi')";
constexpr const char* ANSWER =
    "ip(src=10.0.0.1, dst=10.0.0.2) / udp(srcport=7, dstport=4000) / payload(text='hi')";
constexpr const char* SEND =
    "<send at='1s'>udp(srcport=4000, dstport=7) / payload(text='hi')</send>\n";
constexpr const char* EXPECT =
    "<expect within='10ms'>ip(dst=10.0.0.2) / udp(srcport=7) / payload(text='hi')</expect>\n";

class Capture : public ProgramTest
{
  protected:
    Capture()
    {
        WriteSteps(std::string(SEND) + EXPECT + "<expect-nothing for='5s'/>");
    }

    /** They start on line 2. */
    void WriteSteps(const std::string& steps)
    {
        Write("s.xml",
              "<scenario><node><port address='10.0.0.1/24'/><application type='ns3::UdpEchoServer'>"
              "<attribute name='Port' value='7'/></application></node>\n" +
                  steps + "</scenario>");
    }

    /** As a real machine would: stamped by the calendar, with padding, behind that link header. */
    void Record(const Packets& packets,
                uint32_t linkType = 1,
                const std::string& header = std::string("\2\0\0\0\0\1\2\0\0\0\0\2\x08\0", 14))
    {
        std::string file;
        const auto put = [&file](std::initializer_list<uint32_t> words) {
            file.append(reinterpret_cast<const char*>(words.begin()), 4 * words.size());
        };
        const uint16_t version[] = {2, 4};
        put({0xa1b2c3d4});
        file.append(reinterpret_cast<const char*>(version), sizeof(version));
        put({0, 0, 65535, linkType});
        for (const auto& [time, text] : packets)
        {
            const auto ethernet = ToBytes(PacketSpec(text).Build());
            const std::string bytes =
                header + std::string(ethernet.begin() + 14, ethernet.end()) + std::string(4, 0);
            put({1'700'000'000U + time / 1000,
                 time % 1000 * 1000U,
                 uint32_t(bytes.size()),
                 uint32_t(bytes.size())});
            file += bytes;
        }
        Write("c.pcap", file);
    }

    int Judge(const std::string& options = "")
    {
        return Call("run s.xml --capture c.pcap " + options);
    }
};

TEST_F(Capture, PassesOnItsOwnRunAsPcapAndPcapng)
{
    ASSERT_EQ(Call("run s.xml --pcap ."), 0) << out;
    EXPECT_EQ(Call("run s.xml --capture s.pcap --tolerance 0"), 0) << out;
    ASSERT_EQ(Wait(Start("editcap -F pcapng s.pcap s.pcapng")), 0) << err;
    EXPECT_EQ(Call("run s.xml --capture s.pcapng --tolerance 0"), 0) << out;
}

TEST_F(Capture, ReadsEachKindOfLink)
{
    const std::string ip("\x08\0", 2);
    const std::pair<uint32_t, std::string> links[] = {
        {1, std::string(12, 2) + std::string("\x81\0\0\5", 4) + ip},
        {101, ""},
        {0, std::string("\2\0\0\0", 4)},
        {9, std::string("\0\x21", 2)},
        {113, std::string(14, 0) + ip},
        {276, ip + std::string(18, 0)},
    };
    for (const auto& [type, header] : links)
    {
        Record({{0, ASK}, {1, "ip(src=10.7.0.1, dst=10.7.0.2) / icmp"}, {5, ANSWER}}, type, header);
        EXPECT_EQ(Judge(), 0) << type << out;
    }
}

TEST_F(Capture, FailsAtTheStepThatTheConversationBreaks)
{
    const std::tuple<Packets, std::string, std::string> cases[] = {
        {{{0, ASK}}, "s.xml:3", "between 1s and 1.11s"},
        {{{0, ASK}, {111, ANSWER}}, "s.xml:3", "between 1s and 1.11s"},
        {{{0, ASK}, {5, "ip(src=10.0.0.1, dst=10.0.0.2) / udp(srcport=8)"}},
         "s.xml:3",
         "udp.srcport is 8"},
        {{{0, ASK}, {5, ANSWER}, {4000, ANSWER}}, "s.xml:4", "expected: nothing"},
        {{{0, ASK}, {5, ANSWER}, {2000, ASK}},
         "s.xml:4",
         "packet 3 of the capture went to the system at 3s, when the scenario sends nothing"},
        {{{0, "udp(srcport=4000, dstport=9)"}},
         "s.xml:2",
         "packet 1 of the capture went to the system, but is not what this step sends"},
        {{{0, ANSWER}}, "s.xml:2", "no more packets to the system"},
        {{{0, ANSWER}, {1, ASK}}, "s.xml:3", "too early"},
    };
    for (const auto& [packets, line, expected] : cases)
    {
        Record(packets);
        EXPECT_EQ(Judge(), 1) << expected;
        EXPECT_THAT(out, AllOf(HasSubstr(line), HasSubstr(expected)));
    }
}

TEST_F(Capture, AllowsTheToleranceALateTesterAndAnswersWithinABurst)
{
    Record({{0, ASK}, {110, ANSWER}});
    EXPECT_EQ(Judge(), 0) << out;
    EXPECT_EQ(Judge("--tolerance 99ms"), 1);

    const std::string again = "<send>udp(dstport=7)</send>";
    WriteSteps(std::string(SEND) + EXPECT + again + again + EXPECT + EXPECT);
    Record({{0, ASK}, {1, ANSWER}, {9000, ASK}, {9001, ANSWER}, {9002, ASK}, {9003, ANSWER}});
    EXPECT_EQ(Judge(), 0) << out;
}

TEST_F(Capture, FindsASystemAtOtherAddresses)
{
    const std::string here = "ip(src=127.0.0.1, dst=127.0.0.1) / ";
    Record({{0, here + "udp(srcport=5555, dstport=9000) / payload(text='hi')"},
            {1, here + "udp(srcport=6666, dstport=9000) / payload(text='noise')"},
            {2, here + "udp(srcport=9000, dstport=5555) / payload(text='hi')"}});
    EXPECT_EQ(Judge(), 2);
    EXPECT_THAT(out, HasSubstr("give its address there with --system"));
    EXPECT_EQ(Judge("--system 127.0.0.1:9000"), 1);
    EXPECT_EQ(Judge("--system 9000 --capture-filter 'port 5555'"), 0) << out;
}

TEST_F(Capture, SaysWhatIsWrongWithTheFile)
{
    const auto expectError = [this](const std::string& expected, const std::string& options = "") {
        EXPECT_EQ(Judge(options), 2) << expected;
        EXPECT_THAT(out, HasSubstr(expected));
    };
    expectError("cannot read the capture 'c.pcap': No such file");
    Record({});
    expectError("has no packets");
    Record({{0, ASK}}, 107);
    expectError("its link type is 107 (Frame Relay); nsunit reads Ethernet");
    Record({{0, ASK}}, 1187373554);
    expectError("a response vector of ns-3's TCP tests");
    Write("c.pcap", "<scenario/>");
    expectError("it is not a pcap or pcapng file");
    Record({{0, ASK}});
    expectError("the filter 'prot 7' is wrong", "--capture-filter 'prot 7'");
}

} // namespace

} // namespace ns3::nsunit
