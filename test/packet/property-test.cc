// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/field-listing.h"
#include "model/packet/notation/notation-parser.h"
#include "samples.h"
#include "support.h"

#include "ns3/nsunit-layout.h"

#include <random>

namespace ns3::nsunit
{

namespace
{

/** Seeded changes to the samples, as bytes and as text. */
class Properties : public testing::Test
{
  protected:
    Properties()
    {
        Layout item = Layout("item")
                          .Add(Field::Unsigned("size", 8).HeaderLength(2))
                          .Add(Field::Signed("low", 8))
                          .Add(Field::Text("name"));
        Layout("mine", ByteOrder::LITTLE)
            .On("ip", 200)
            .Add(Field::Unsigned("kind", 3))
            .Add(Field::Unsigned("items", 5).Count())
            .Add(Field::Unsigned("rest", 8).PayloadLength(1, 1))
            .Add(Field::Unsigned("sum", 16).Checksum())
            .Add(Field::Signed("depth", 24))
            .Switch("kind")
            .Case("list", {1})
            .Repeat(item)
            .Case("bare", {2, 3})
            .Register();
        Layout("carrier")
            .On("ip", 201)
            .Add(Field::Unsigned("next", 8).NextProtocolOf("ip"))
            .Register();
        Layout("shim").On("ip", 17).Add(Field::Unsigned("mark", 16).Constant(0xfefe)).Register();
        m_texts.push_back("shim / udp / payload(text='xyz')");
        m_texts.push_back("carrier / tcp / payload(text='xyz')");
        m_texts.insert(m_texts.end(), NS3_SAMPLES.begin(), NS3_SAMPLES.end());
        m_texts.push_back("mine(depth=-5, item(low=-1, name='ab'), item) / payload(text='xyz')");
        for (const std::string& text : m_texts)
        {
            m_packets.push_back(ToBytes(PacketSpec(text).Build()));
        }
    }

    /** NSUNIT_TEST_ROUNDS asks for a longer run. */
    static int GetRounds()
    {
        const char* rounds = std::getenv("NSUNIT_TEST_ROUNDS");
        return rounds ? std::stoi(rounds) : 1000;
    }

    size_t Pick(size_t count)
    {
        return m_random() % count;
    }

    /** Overwrites, cuts or repeats some of it, leaving the first elements in place. */
    template <class Sequence>
    Sequence Mutate(Sequence sequence, size_t kept, std::string_view likely)
    {
        for (size_t left = Pick(4); left > 0 && sequence.size() > kept; --left)
        {
            const size_t at = kept + Pick(sequence.size() - kept);
            const Sequence expanded(sequence.begin() + at,
                                    sequence.begin() + std::min(sequence.size(), at + Pick(24)));
            switch (Pick(8))
            {
            case 0:
                sequence.resize(at);
                break;
            case 1:
                sequence.insert(sequence.begin() + at, expanded.begin(), expanded.end());
                break;
            case 2:
                sequence.erase(sequence.begin() + at);
                break;
            default:
                sequence[at] =
                    Pick(2) == 0 ? likely[Pick(likely.size())] : static_cast<char>(Pick(256));
            }
        }
        return sequence;
    }

    Frame MakeFrame()
    {
        using namespace std::string_view_literals;
        const auto bytes =
            Mutate(m_packets[Pick(m_packets.size())], 14, "\0\0\1\2\3\4\5\6\10\21\54\72\74\377"sv);
        Frame frame = *FromEthernet(bytes.data(), bytes.size());
        frame.protocol = Pick(10) == 0 ? Frame::BARE : frame.protocol;
        return frame;
    }

    LayoutScope m_scope;
    ChecksumsOn m_checksums;
    std::mt19937 m_random{1};
    std::vector<std::string> m_texts = SAMPLES;
    std::vector<std::vector<uint8_t>> m_packets;
};

} // namespace

TEST_F(Properties, APacketMatchesTheTextThatBuiltIt)
{
    for (const std::string& text : m_texts)
    {
        EXPECT_EQ(GetCause(text, PacketSpec(text).Build()), "ok") << text;
    }
}

TEST_F(Properties, AnyBytesPrintAsTextThatBuildsAndMatchesThem)
{
    // Printed text must not lean on the defaults of the conversation that it is pasted into.
    Conversation other(
        {Mac48Address("02:00:00:00:00:09"), Ipv4Address("10.7.0.9"), Ipv6Address("2001:7::9")},
        {});
    other.Note(PacketSpec("tcp(seq=5, options.timestamp(tsval=6))").Build(), Direction::FROM_MODEL);
    for (int round = 0; round < GetRounds(); ++round)
    {
        const Frame frame = MakeFrame();
        const std::string text =
            FormatNotation(ToNotation(frame, round % 4 == 0 ? Detail::ALL : Detail::COMPLETE));
        SCOPED_TRACE(text);
        const Frame rebuilt =
            PacketSpec(text).Build(frame.protocol == Frame::BARE ? Conversation() : other);
        ASSERT_EQ(ToHex(rebuilt), ToHex(frame));
        ASSERT_EQ(rebuilt.protocol, frame.protocol);
        ASSERT_TRUE(Pattern(text).Selects(frame)) << GetCause(text, frame);
        const std::string brief = FormatNotation(ToNotation(frame, Detail::BRIEF));
        ASSERT_TRUE(Pattern(brief).Selects(frame)) << brief << "\n" << GetCause(brief, frame);
    }
}

TEST_F(Properties, JudgingAnyBytesAgreesWithChoosingAndWithTheFaults)
{
    const std::vector<Pattern> patterns(m_texts.begin(), m_texts.end());
    Conversation conversation;
    for (int round = 0; round < GetRounds(); ++round)
    {
        const Frame frame = MakeFrame();
        const Dissection dissection(frame);
        SCOPED_TRACE(dissection.Summarize());
        conversation.Note(frame, round % 2 == 0 ? Direction::TO_MODEL : Direction::FROM_MODEL);
        ASSERT_FALSE(ListFields(frame).empty());
        ASSERT_EQ(GetCause({}, frame) == "ok",
                  frame.protocol == Frame::BARE || dissection.GetFaults().empty());
        const Pattern& pattern = patterns[Pick(patterns.size())];
        const std::string cause = GetCause(pattern, frame);
        ASSERT_TRUE(pattern.Selects(frame) ? cause == "ok" || cause.rfind("malformed", 0) == 0
                                           : cause != "ok" && cause.rfind("  ", 0) != 0)
            << pattern.GetText() << "\n"
            << cause;
    }
}

TEST_F(Properties, AnyTextIsAPacketOrAnError)
{
    int built = 0;
    for (int round = 0; round < GetRounds(); ++round)
    {
        const std::string text = Mutate(m_texts[Pick(m_texts.size())], 0, "()/,=!?$.|'[]-+019 ");
        try
        {
            const Pattern pattern(text);
            const Frame frame = PacketSpec(text).Build();
            GetCause(pattern, frame);
            ASSERT_EQ(ToHex(PacketSpec(FormatNotation(ParseNotation(text))).Build()), ToHex(frame))
                << text;
            ++built;
        }
        catch (const Error& error)
        {
            ASSERT_STRNE(error.what(), "");
        }
    }
    EXPECT_GT(built, GetRounds() / 10);
}

} // namespace ns3::nsunit
