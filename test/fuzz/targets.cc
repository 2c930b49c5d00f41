// SPDX-License-Identifier: GPL-2.0-only

#include "targets.h"

#include "model/packet/capture/link-decoder.h"
#include "model/packet/decode/field-listing.h"
#include "model/packet/pcap/pcap-writer.h"
#include "model/rules/pairs.h"
#include "model/rules/rule-set.h"
#include "model/scenario/xml/scenario-reader.h"
#include "model/scenario/xml/scenario-writer.h"
#include "model/xml/xml-reader.h"

#include "ns3/nsunit-dissection.h"
#include "ns3/nsunit-error.h"
#include "ns3/nsunit-layout.h"
#include "ns3/nsunit-layouts-file.h"
#include "ns3/nsunit-packet-spec.h"
#include "ns3/nsunit-pattern.h"

#include <algorithm>
#include <sys/mman.h>
#include <unistd.h>

namespace ns3::nsunit
{

namespace
{

constexpr uint32_t MAX_ROUND_TRIP = 4096;

/** False when the call refuses its input. */
template <class Call>
bool
Accepts(const Call& call)
{
    try
    {
        call();
        return true;
    }
    catch (const Error&)
    {
        return false;
    }
}

void
Require(bool holds, const std::string& what)
{
    if (!holds)
    {
        throw std::logic_error(what);
    }
}

/** What is printed builds the same bytes, and matches them. */
void
CheckRoundTrip(const Frame& frame)
{
    if (frame.packet->GetSize() > MAX_ROUND_TRIP)
    {
        return;
    }
    const Dissection dissection(frame);
    dissection.Summarize();
    const std::string text = dissection.ToString();
    Require(ToBytes(PacketSpec(text).Build()) == ToBytes(frame), "builds other bytes: " + text);
    Require(Pattern(text).Selects(frame), "does not match its packet: " + text);
}

void
FuzzDecoder(const std::string& bytes)
{
    if (const auto frame =
            FromEthernet(reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size()))
    {
        ListFields(*frame);
        Conversation().Note(*frame, Direction::FROM_MODEL);
        CheckRoundTrip(*frame);
    }
}

void
FuzzNotation(const std::string& text)
{
    Variables variables;
    variables.Set("a", 7);
    Frame frame;
    if (Accepts([&] { frame = PacketSpec(text).Build({}, variables); }))
    {
        CheckRoundTrip(frame);
    }
    if (!frame.packet || frame.packet->GetSize() > MAX_ROUND_TRIP)
    {
        frame = PacketSpec("tcp(options.mss_val=5, sack(le=1, re=2)) / payload(size=3)").Build();
    }
    Accepts([&] { Pattern(text).Judge(frame, variables); });
}

void
FuzzLayouts(const std::string& bytes)
{
    static const int file = memfd_create("layouts", 0);
    static const size_t shipped = ListLayers().size();
    Require(ftruncate(file, 0) == 0 && pwrite(file, bytes.data(), bytes.size(), 0) >= 0,
            "cannot write the input");
    const auto before = ListLayers();
    const LayoutScope scope;
    if (!Accepts([] { LoadLayouts("/proc/self/fd/" + std::to_string(file)); }))
    {
        return;
    }
    Require(before.size() == shipped, "an earlier input's layout stayed");
    for (const std::string& layer : ListLayers())
    {
        Frame frame;
        if (std::count(before.begin(), before.end(), layer) == 0 && !DescribeLayer(layer).empty() &&
            Accepts([&] { frame = PacketSpec(layer + " / payload(text='abcdefgh')").Build(); }))
        {
            CheckRoundTrip(frame);
        }
    }
}

void
FuzzScenario(const std::string& bytes)
{
    std::vector<FileError> errors;
    const auto rewrite = [&](const std::string& text) {
        const Scenario scenario = ReadScenario(ReadXml(text, "input.xml"), errors);
        return errors.empty() ? WriteScenario(scenario) : "";
    };
    std::string written;
    if (Accepts([&] { written = rewrite(bytes); }) && errors.empty())
    {
        Require(rewrite(written) == written, "reads back as another scenario:\n" + written);
    }
}

#ifdef NSUNIT_HAVE_PCAP
void
FuzzCapture(const std::string& bytes)
{
    size_t offset = 0;
    size_t frames = 0;
    LinkDecoder decoder;
    Accepts([&] {
        const auto read = [&](char* into, size_t size) {
            const size_t count = bytes.copy(into, size, offset);
            offset += count;
            return count;
        };
        ReadCaptureRecords(read, [&](const CaptureRecord& record) {
            ++frames;
            decoder.Add(record);
        });
    });
    std::vector<LinkPacket> packets = decoder.Finish();
    for (LinkPacket& packet : packets)
    {
        if (packet.kind == LinkPacket::NETWORK && !Accepts([&] { UndoCaptureEffects(packet); }))
        {
            packet.kind = LinkPacket::UNREADABLE;
        }
    }
    ReassembleIp(packets);
    for (const LinkPacket& packet : packets)
    {
        frames -= packet.frames;
    }
    Require(frames == 0, "a frame was lost, or counted twice");
}
#endif

void
FuzzRules(const std::string& bytes)
{
    Accepts([&] {
        const XmlElement root = ReadXml(bytes, "input.xml");
        if (root.name == "pairs")
        {
            GenerateFromPairs(root);
            return;
        }
        const RuleSet set = ReadRuleSet(root);
        for (const Rule& rule : set.rules)
        {
            set.Describe(set.Apply(rule, set.GetInitialState()).value_or(set.GetInitialState()));
        }
    });
}

} // namespace

const std::map<std::string, FuzzTarget>&
GetFuzzTargets()
{
    static const std::map<std::string, FuzzTarget> targets = {
#ifdef NSUNIT_HAVE_PCAP
        {"capture", FuzzCapture},
#endif
        {"decoder", FuzzDecoder},
        {"layouts", FuzzLayouts},
        {"notation", FuzzNotation},
        {"rules", FuzzRules},
        {"scenario", FuzzScenario},
    };
    return targets;
}

} // namespace ns3::nsunit
