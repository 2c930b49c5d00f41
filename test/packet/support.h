// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_PACKET_SUPPORT_H
#define NSUNIT_TEST_PACKET_SUPPORT_H

#include "model/packet/pcap/pcap-writer.h"

#include "ns3/boolean.h"
#include "ns3/global-value.h"
#include "ns3/nsunit-dissection.h"
#include "ns3/nsunit-error.h"
#include "ns3/nsunit-packet-spec.h"
#include "ns3/nsunit-pattern.h"

#include <gtest/gtest.h>

namespace ns3::nsunit
{

/** The packet's bytes as hex digits. */
inline std::string
ToHex(const Frame& frame)
{
    const std::vector<uint8_t> bytes = ToBytes(frame);
    std::string text;
    for (size_t i = 14; i < bytes.size(); ++i)
    {
        text += {"0123456789abcdef"[bytes[i] >> 4], "0123456789abcdef"[bytes[i] & 15]};
    }
    return text;
}

/** The first line of the judgement, or "ok". */
inline std::string
GetCause(const Pattern& pattern, const Frame& frame, Variables variables = {})
{
    const std::string message = pattern.Judge(frame, variables).value_or("ok");
    return message.substr(0, message.find('\n'));
}

/** Whether the function throws an Error with that in its message. */
template <class Function>
testing::AssertionResult
IsRefused(const Function& function, const std::string& words)
{
    try
    {
        function();
    }
    catch (const Error& error)
    {
        return testing::AssertionResult(std::string(error.what()).find(words) != std::string::npos)
               << error.what() << "\nwanted: " << words;
    }
    return testing::AssertionFailure() << "no Error; wanted: " << words;
}

/** Turns ns-3's checksums on for its life. */
struct ChecksumsOn
{
    ChecksumsOn()
    {
        GlobalValue::Bind("ChecksumEnabled", BooleanValue(true));
    }

    ~ChecksumsOn()
    {
        GlobalValue::Bind("ChecksumEnabled", BooleanValue(false));
    }
};

/** A packet, a pattern, and the cause of their mismatch or "ok". */
struct Verdict
{
    const char* packet;
    const char* pattern;
    const char* cause;
};

inline void
ExpectVerdicts(const std::vector<Verdict>& verdicts)
{
    for (const Verdict& one : verdicts)
    {
        EXPECT_EQ(GetCause(one.pattern, PacketSpec(one.packet).Build()), one.cause)
            << one.packet << "\nagainst " << one.pattern;
    }
}

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_PACKET_SUPPORT_H
