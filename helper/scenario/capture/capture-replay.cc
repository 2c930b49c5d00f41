// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/capture/capture-replay.h"

#include "helper/scenario/mirror/black-box.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/base/values.h"
#include "model/packet/match/cut-tag.h"
#include "model/packet/notation/notation-parser.h"

#include "ns3/nsunit-dissection.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <set>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/** When the first packet of the steps is due, at the earliest. Nothing if they name none. */
std::optional<Time>
FindFirstPacketTime(const std::vector<Step>& steps)
{
    Time time;
    for (const Step& step : steps)
    {
        if (const std::optional<Time> inside = FindFirstPacketTime(step.steps))
        {
            return step.steps[0].at.value_or(time + *inside);
        }
        time += step.GetDelay(time);
        if (step.kind == Step::SEND || GetTraits(step).role == StepTraits::PACKET_CHECK)
        {
            return time;
        }
    }
    return std::nullopt;
}

void
EraseTermsWithVariables(std::vector<Term>& terms)
{
    EraseIf(terms,
            [](const Term& term) { return term.condition && !ListVariables({term}).used.empty(); });
    for (Term& term : terms)
    {
        EraseTermsWithVariables(term.terms);
    }
}

/** What each <send> asks of a packet, whatever the variables are. */
void
CollectSends(const std::vector<Step>& steps, std::set<std::string>& patterns)
{
    for (const Step& step : steps)
    {
        if (step.kind == Step::SEND)
        {
            Notation layers = ParseNotation(step.packet);
            EraseTermsWithVariables(layers);
            patterns.insert(FormatNotation(layers));
        }
        CollectSends(step.steps, patterns);
    }
}

bool
MaySelect(const Pattern& pattern, const Frame& frame)
{
    try
    {
        return pattern.Selects(frame);
    }
    catch (const Error&)
    {
        return true; // The capture has cut what would tell.
    }
}

bool
IsUdp(const Frame& frame)
{
    const auto flow = ReadFlow(frame);
    return flow && flow->source.port;
}

} // namespace

bool
HasSimulatedTime(const CapturedTraffic& traffic)
{
    return traffic.entries.empty() || traffic.entries[0].time < Days(365);
}

CaptureReplay::CaptureReplay(const Scenario& scenario, CapturedTraffic traffic, Time tolerance)
    : m_scenario(scenario),
      m_links(scenario.models[0].ports),
      m_traffic(std::move(traffic)),
      m_tolerance(tolerance)
{
}

void
CaptureReplay::Open(Harness& harness)
{
    m_translators.resize(m_links.size());
    for (size_t link = 0; link < m_links.size(); ++link)
    {
        m_ports.push_back(&dynamic_cast<CapturePort&>(harness.GetPort(m_links[link].name)));
        m_ports.back()->onInput = [this] {
            m_shift = Simulator::Now() - m_traffic.entries.at(m_next++).time;
            Advance();
        };
        AddTranslator(link);
    }
    ChooseInputs();
    // A simulator's timestamps count from its start, as the scenario's times do. Those of a real
    // clock are shifted, and what could not be read before the first packet is outside the
    // scenario.
    if (!HasSimulatedTime(m_traffic))
    {
        const auto isRead = [](const Entry& each) { return each.kind != Entry::UNREADABLE; };
        const Entry* first = FindIf(m_traffic.entries, isRead);
        m_shift = FindFirstPacketTime(m_scenario.steps).value_or(Time()) -
                  (first ? *first : m_traffic.entries[0]).time;
    }
}

void
CaptureReplay::MatchSend(Harness& harness, Port& port, const Step& step)
{
    const auto& entries = m_traffic.entries;
    const auto input =
        std::find_if(entries.begin() + m_next, entries.end(), [this](const Entry& each) {
            return each.kind == Entry::INPUT ||
                   (each.kind == Entry::UNREADABLE && !GetDue(each).IsStrictlyNegative());
        });
    if (input == entries.end())
    {
        throw Failure("the capture has no more packets to the system\n  expected: " + step.packet);
    }
    if (input->kind == Entry::UNREADABLE)
    {
        RefuseUnreadable(*input);
    }
    // Packets sent in one instant are apart on a real link, so answers may come between them.
    if (m_lastSend == harness.GetNow() && GetDue(*input) <= harness.GetNow() + m_tolerance)
    {
        m_shift = harness.GetNow() - input->time;
        SetTimer(Time());
    }
    harness.RunUntil(std::max(harness.GetNow(), GetDue(*input)));
    const std::string& link = m_links[input->link].name;
    if (auto& translator = m_translators[input->link]; translator && link == port.GetName())
    {
        translator->Note(port.Make(PacketSpec(step.packet)), Direction::TO_MODEL);
    }
    const Frame frame = GetFrame(*input);
    const auto cause = link == port.GetName()
                           ? Pattern(step.packet).Judge(frame, harness.GetVariables())
                           : "it is on port '" + link + "'";
    if (cause)
    {
        throw Failure(input->Describe() +
                      " went to the system, but is not what this step sends: " + *cause);
    }
    m_lastSend = harness.GetNow();
    port.Send(frame);
}

void
CaptureReplay::NoteEnd()
{
    m_hasEnded = true;
}

CaptureCounts
CaptureReplay::GetCounts() const
{
    CaptureCounts counts = m_traffic.counts;
    for (size_t i = 0; i < m_traffic.entries.size(); ++i)
    {
        if (const Entry& entry = m_traffic.entries[i]; entry.kind != Entry::UNREADABLE)
        {
            (i < m_next ? counts.judged : counts.notReached) += entry.frames;
        }
    }
    return counts;
}

std::vector<std::string>
CaptureReplay::ListWarnings() const
{
    std::vector<std::string> warnings = m_traffic.warnings;
    if (const Entry* first = FindBy(m_traffic.entries, &Entry::kind, Entry::UNREADABLE);
        first && !m_hasRefused)
    {
        warnings.push_back(first->Describe() + " cannot be read, because " + first->reason +
                           "; it lies outside the scenario's time, so the verdict stands");
    }
    return warnings;
}

void
CaptureReplay::OnInitialize()
{
    Advance();
}

void
CaptureReplay::OnInterrupt(const Interrupt& /* interrupt */)
{
    Advance();
}

/** A port picks UDP and TCP. Of UDP only the data is judged, unless the scenario is about TCP. */
void
CaptureReplay::AddTranslator(size_t link)
{
    if (!m_traffic.isByPort[link])
    {
        return;
    }
    try
    {
        m_translators[link].emplace(m_scenario, link);
    }
    catch (const Error&)
    {
        const auto isTcp = [link](const Entry& each) {
            return each.link == link && each.frame.packet && !IsUdp(each.frame);
        };
        if (!AnyOf(m_traffic.entries, isTcp))
        {
            throw;
        }
    }
}

void
CaptureReplay::ChooseInputs()
{
    std::set<std::string> texts;
    if (FindBy(m_traffic.entries, &Entry::kind, Entry::OPTIONAL_INPUT))
    {
        CollectSends(m_scenario.steps, texts);
    }
    const std::vector<Pattern> sends(texts.begin(), texts.end());
    for (Entry& entry : m_traffic.entries)
    {
        if (entry.kind != Entry::OPTIONAL_INPUT)
        {
            continue;
        }
        const Frame frame = GetFrame(entry);
        const bool isInput =
            AnyOf(sends, [&](const Pattern& send) { return MaySelect(send, frame); });
        entry.kind = isInput ? Entry::INPUT : entry.kind;
        m_traffic.counts.ofOthers += isInput ? 0 : entry.frames;
    }
    EraseIf(m_traffic.entries,
            [](const Entry& each) { return each.kind == Entry::OPTIONAL_INPUT; });
}

void
CaptureReplay::Advance()
{
    for (; m_next < m_traffic.entries.size(); ++m_next)
    {
        const Entry& entry = m_traffic.entries[m_next];
        const bool isInput = entry.kind == Entry::INPUT;
        const Time due = GetDue(entry) + (isInput ? m_tolerance + TimeStep(1) : Time());
        if (due > Simulator::Now())
        {
            return SetTimer(due - Simulator::Now());
        }
        if (isInput)
        {
            throw Failure(
                entry.Describe() + " went to the system at " + FormatTime(GetDue(entry)) +
                ", when the scenario sends nothing: " + Dissection(GetFrame(entry)).Summarize());
        }
        if (entry.kind == Entry::OUTPUT)
        {
            m_ports[entry.link]->Replay(GetFrame(entry));
        }
        else if (!m_hasEnded && !due.IsStrictlyNegative())
        {
            RefuseUnreadable(entry);
        }
    }
}

void
CaptureReplay::RefuseUnreadable(const Entry& entry) const
{
    m_hasRefused = true;
    throw Error(entry.number == 0
                    ? "the capture is cut off at " + FormatTime(GetDue(entry)) +
                          ", before this step has ended"
                    : entry.Describe() + " may be the system's, and cannot be read, because " +
                          entry.reason +
                          "; if it is not the system's, leave it out with --capture-filter");
}

Time
CaptureReplay::GetDue(const Entry& entry) const
{
    return entry.time + m_shift;
}

Frame
CaptureReplay::GetFrame(const Entry& entry) const
{
    const auto& translator = m_translators[entry.link];
    if (!translator || !IsUdp(entry.frame))
    {
        return entry.frame;
    }
    // New headers would hide what is wrong with these.
    const auto isOfHeaders = [](const std::string& fault) {
        return StartsWith(fault, "ip") || StartsWith(fault, "udp");
    };
    const uint32_t missing = CountCutBytes(*entry.frame.packet);
    if (missing == 0 && AnyOf(Dissection(entry.frame).GetFaults(), isOfHeaders))
    {
        return entry.frame;
    }
    Frame frame =
        translator->Wrap(AddressTranslator::Unwrap(entry.frame),
                         entry.kind == Entry::OUTPUT ? Direction::FROM_MODEL : Direction::TO_MODEL);
    if (missing != 0)
    {
        const Ptr<Packet> packet = frame.packet->Copy();
        MarkAsCut(*packet, missing);
        frame.packet = packet;
    }
    return frame;
}

} // namespace ns3::nsunit
