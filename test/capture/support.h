// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_CAPTURE_SUPPORT_H
#define NSUNIT_TEST_CAPTURE_SUPPORT_H

#include "model/packet/pcap/pcap-writer.h"
#include "test/tool/program.h"

#include "ns3/nsunit-harness.h"

#include <cstdint>
#include <string>
#include <vector>

namespace ns3::nsunit
{

inline const std::string TO_SYSTEM = "eth(src=02:aa:00:00:00:02, dst=02:aa:00:00:00:01) / ";
inline const std::string FROM_SYSTEM = "eth(src=02:aa:00:00:00:01, dst=02:aa:00:00:00:02) / ";
inline const std::string INWARD = "ip(src=10.0.0.2, dst=10.0.0.1) / ";
inline const std::string OUTWARD = "ip(src=10.0.0.1, dst=10.0.0.2) / ";
inline const std::string QUESTION = INWARD + "udp(srcport=4000, dstport=7) / payload(text='hi')";
inline const std::string REPLY = OUTWARD + "udp(srcport=7, dstport=4000) / payload(text='hi')";

/** Steps that QUESTION and REPLY pass, and that nothing more may follow. */
inline const std::string ECHO_STEPS = "<send>udp(dstport=7)</send>"
                                      "<expect>udp(srcport=7) / payload(text='hi')</expect>"
                                      "<expect-nothing for='1s'/>";

/** The frame in the notation, with its link header. */
inline std::string
Bytes(const std::string& text)
{
    const std::vector<uint8_t> bytes = ToBytes(PacketSpec(text).Build());
    return {bytes.begin(), bytes.end()};
}

/** The same without its Ethernet header. */
inline std::string
Bare(const std::string& text)
{
    return Bytes(text).substr(14);
}

inline std::string
Hex(const std::string& digits)
{
    std::string bytes;
    for (size_t i = 0; i < digits.size(); i += 2)
    {
        bytes += static_cast<char>(std::stoi(digits.substr(i, 2), nullptr, 16));
    }
    return bytes;
}

/** Numbers of 32 bits, with the low byte first. */
inline std::string
Words(const std::vector<uint32_t>& words)
{
    std::string bytes;
    for (const uint32_t word : words)
    {
        bytes += {char(word), char(word >> 8), char(word >> 16), char(word >> 24)};
    }
    return bytes;
}

class CaptureTest : public ProgramTest
{
  protected:
    /** Writes c.pcap, with the calendar's time and a millisecond between the frames. */
    void Capture(const std::vector<std::string>& frames,
                 uint32_t linkType = 1,
                 size_t snapLength = 1 << 20)
    {
        std::string file = Words({0xa1b2c3d4, 0x40002, 0, 0, uint32_t(snapLength), linkType});
        for (uint32_t i = 0; i < frames.size(); ++i)
        {
            const std::string kept = frames[i].substr(0, snapLength);
            file += Words({1'700'000'000 + i / 1000,
                           i % 1000 * 1000,
                           uint32_t(kept.size()),
                           uint32_t(frames[i].size())}) +
                    kept;
        }
        Write("c.pcap", file);
    }

    /** Judges c.pcap by those steps, which may start with more set-up. */
    void Expect(const std::string& verdict,
                const std::string& steps,
                const std::string& says = "",
                const std::string& options = "")
    {
        Write("s.xml", "<scenario>" + model + steps + "</scenario>");
        Call("run s.xml --capture c.pcap " + options);
        EXPECT_THAT(out,
                    testing::AllOf(testing::StartsWith(verdict + " "), testing::HasSubstr(says)))
            << steps << err;
    }

    std::string model = "<node><port address='10.0.0.1/24 2001:1::1/64'/></node>";
};

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_CAPTURE_SUPPORT_H
