// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/capture/capture-recorder.h"

#include "helper/scenario/capture/capture-replay.h"
#include "helper/scenario/capture/capture-runner.h"
#include "helper/scenario/capture/packet-generalizer.h"
#include "model/base/containers.h"
#include "model/base/ether-types.h"
#include "model/base/values.h"

#include <filesystem>
#include <utility>

namespace ns3::nsunit
{

namespace
{

using RecordedEntry = CapturedTraffic::Entry;

constexpr size_t MAX_RECORDED_PACKETS = 20000;

/** The first address that the system talks with, if that is of the same IP version. */
std::string
FindPeer(const CapturedTraffic& traffic, const std::string& system)
{
    const IpPrefix own = ParseIpPrefix(system);
    for (const RecordedEntry& entry : traffic.entries)
    {
        const auto flow = entry.frame.packet ? ReadFlow(entry.frame) : std::nullopt;
        if (!flow)
        {
            continue;
        }
        const std::string& text =
            (entry.kind == RecordedEntry::OUTPUT ? flow->destination : flow->source).address;
        const IpPrefix other = ParseIpPrefix(text);
        if (own.v4
                ? other.v4 && other.v4 != own.v4 && !other.v4->IsAny() &&
                      !other.v4->IsMulticast() && (other.v4->Get() & 255) != 255
                : other.v6 && other.v6 != own.v6 && !other.v6->IsAny() && !other.v6->IsMulticast())
        {
            return text;
        }
    }
    return "";
}

ModelSetup
MakeRecordedNode(const CapturedTraffic& traffic,
                 const std::string& system,
                 const Location& location)
{
    ModelSetup node;
    node.location = location;
    PortSetup& port = node.ports.emplace_back();
    port.location = location;
    if (traffic.isByPort[0])
    {
        port.address = "10.0.0.1/24";
        return node;
    }
    const bool isIpv4 = ParseIpPrefix(system).v4.has_value();
    port.address = system + (isIpv4 ? "/24" : "/64");
    port.peer = FindPeer(traffic, system);
    port.broadcast = AnyOf(traffic.entries, [](const RecordedEntry& entry) {
        return entry.frame.packet && (entry.frame.protocol == ETHER_ARP ||
                                      Pattern("icmpv6(type=135..136)").Selects(entry.frame));
    });
    if (!port.peer.empty())
    {
        // The peer may be on another subnet.
        node.routes.push_back({isIpv4 ? "0.0.0.0/0" : "::/0", "", "", location});
    }
    return node;
}

/** A window around the gap in the capture, wide enough for another system that behaves alike. */
void
SetWindow(Step& step, Time gap)
{
    constexpr int64_t SLACK_MS = 50;
    const int64_t milliseconds = gap.GetMilliSeconds();
    step.within = MilliSeconds(milliseconds + milliseconds / 4 + SLACK_MS);
    if (milliseconds > SLACK_MS)
    {
        step.after = MilliSeconds(milliseconds - milliseconds / 4);
    }
}

std::vector<Step>
MakeRecordedSteps(const CapturedTraffic& traffic, const Location& location)
{
    PacketGeneralizer generalizer(traffic.linkAddresses, /* keepsIp = */ !traffic.isByPort[0]);
    std::vector<Step> steps;
    Time last = HasSimulatedTime(traffic) ? Time() : traffic.entries[0].time;
    for (const RecordedEntry& entry : traffic.entries)
    {
        if (entry.kind == RecordedEntry::UNREADABLE)
        {
            throw Error(entry.Describe() + " may be the system's, and cannot be read, because " +
                        entry.reason +
                        "; if it is not the system's, leave it out with --capture-filter");
        }
        const bool isOutput = entry.kind == RecordedEntry::OUTPUT;
        Step& step = steps.emplace_back();
        step.kind = isOutput ? Step::EXPECT : Step::SEND;
        step.location = location;
        step.packet = generalizer.Describe(entry.frame,
                                           isOutput ? Direction::FROM_MODEL : Direction::TO_MODEL);
        const Time gap = entry.time - std::exchange(last, entry.time);
        if (isOutput)
        {
            SetWindow(step, gap);
        }
        else if (!gap.IsZero())
        {
            step.after = gap;
        }
    }
    return steps;
}

} // namespace

Scenario
RecordCapture(const CaptureSettings& settings)
{
    const std::string system = settings.systems.size() == 1 ? settings.systems[0] : "";
    if (system.empty() || system.find('=') != std::string::npos ||
        !ParseColonBytes(system).empty() || system.rfind("0x", 0) == 0)
    {
        throw Error("record --capture needs one --system: an IP address, perhaps with a port");
    }
    CapturedTraffic traffic = SortCapture(settings, {PortSetup()});
    // The scenario ends before these, such as the last frame of a file that is cut off.
    while (!traffic.entries.empty() && traffic.entries.back().kind == RecordedEntry::UNREADABLE)
    {
        traffic.entries.pop_back();
    }
    if (traffic.entries.size() > MAX_RECORDED_PACKETS)
    {
        throw Error("the system has more packets than the limit of 20000; narrow the capture with "
                    "--capture-filter");
    }
    Scenario scenario;
    scenario.location = Location(settings.file);
    scenario.name = std::filesystem::path(settings.file).stem();
    scenario.comment = "Recorded from a capture. To test a model, add it to the node.";
    scenario.models = {MakeRecordedNode(traffic, system, scenario.location)};
    scenario.steps = MakeRecordedSteps(traffic, scenario.location);
    if (!FindBy(scenario.steps, &Step::kind, Step::EXPECT))
    {
        throw Error("nothing was recorded: the capture has no packet from the system");
    }
    CaptureCounts unused;
    if (const Result result = RunAgainstCapture(scenario, {}, settings, unused);
        result.verdict != Verdict::PASS)
    {
        throw Error("nothing was recorded: the scenario would not pass against this capture; leave "
                    "the packet out with --capture-filter\n" +
                    result.message);
    }
    return scenario;
}

} // namespace ns3::nsunit
