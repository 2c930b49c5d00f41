// SPDX-License-Identifier: GPL-2.0-only

// The Harness's checks on text: what the model prints, and its routing table.

#include "helper/harness-setup.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/kernel/line-pattern.h"

#include <sstream>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_SHOWN_LINES = 30;

using Lines = std::vector<std::string>;

Lines
SplitLines(const std::string& text)
{
    Lines lines;
    std::istringstream stream(text);
    for (std::string line; std::getline(stream, line);)
    {
        if (!Trim(line).empty())
        {
            lines.push_back(line);
        }
    }
    return lines;
}

template <class Range>
const std::string*
FindLine(const Range& lines, const LinePattern& pattern)
{
    return FindIf(lines, [&](const std::string& line) { return pattern.Matches(line); });
}

/** The last of the lines, indented. */
std::string
ShowLines(const Lines& lines)
{
    const size_t first = lines.size() - std::min(lines.size(), MAX_SHOWN_LINES);
    std::string text = first == 0 ? "" : "\n    ... " + Count(first, "earlier line");
    for (size_t i = first; i < lines.size(); ++i)
    {
        text += "\n    " + std::string(Trim(lines[i]));
    }
    return text;
}

/** For a known fault, whose symptom is text that one of these lines has. */
Outcome
ToOutcome(Outcome::Kind kind, const Lines& lines)
{
    Outcome outcome{kind};
    outcome.meets = [lines](const std::string& text) {
        return FindLine(lines, LinePattern::ParseLines(text)[0]) != nullptr;
    };
    return outcome;
}

/** The lines that were printed and not yet passed over. */
std::deque<std::string>&
GetPrintedLines(const HarnessCore& core)
{
    if (!core.printed)
    {
        throw Error(
            "what the model prints was not being recorded: call WatchOutput() before it runs");
    }
    core.printed->Collect();
    return core.printed->lines;
}

} // namespace

void
Harness::WatchOutput()
{
    m_core->RequireOpen();
    if (m_core->stepper.IsRunning())
    {
        throw Error("WatchOutput cannot be called from inside an event or an observer");
    }
    if (!m_core->printed)
    {
        m_core->printed = std::make_unique<PrintedText>([core = m_core.get()](const auto& line) {
            core->transcript.AddNote("", "printed: " + line);
        });
    }
}

void
Harness::ExpectOutput(const std::string& text, Time timeout)
{
    const auto patterns = LinePattern::ParseLines(text);
    auto& lines = GetPrintedLines(*m_core);
    auto next = patterns.begin();
    Lines passed;
    const auto hasAll = [&] {
        // The last line stays, since the model may still add to it.
        while (next != patterns.end() && !lines.empty())
        {
            const bool matches = next->Matches(lines.front());
            if (!matches && lines.size() == 1)
            {
                break;
            }
            next += matches ? 1 : 0;
            matches ? passed.clear() : passed.push_back(lines.front());
            lines.pop_front();
        }
        return next == patterns.end();
    };
    if (!TryRunUntil(hasAll, timeout))
    {
        Append(passed, lines);
        m_core->warnings.NoteSilence();
        m_core->Fail(
            "the model printed no line with '" + next->GetText() + "' by " + FormatTime(GetNow()) +
                (passed.empty() ? ", and nothing else" : "\n  it printed:" + ShowLines(passed)),
            ToOutcome(passed.empty() ? Outcome::NOTHING : Outcome::OTHER, passed));
    }
}

void
Harness::ExpectNoOutput(const std::string& text, Time duration)
{
    const auto patterns = LinePattern::ParseLines(text);
    const auto& lines = GetPrintedLines(*m_core);
    RunFor(duration);
    Settle();
    for (const LinePattern& pattern : patterns)
    {
        if (const std::string* line = FindLine(lines, pattern))
        {
            m_core->Fail("the model printed a line with '" + pattern.GetText() +
                             "':" + ShowLines({*line}),
                         ToOutcome(Outcome::OTHER, {*line}));
        }
    }
    m_core->warnings.NoteSilence();
}

std::string
Harness::GetRoutingTable(const std::string& node)
{
    const Ptr<Node> found = GetSetup().GetNode(node).node;
    std::string table = found ? PrintRoutingTables(found) : "";
    if (Trim(table).empty())
    {
        throw Error("the node prints no routing table: it has no IP stack, or its routing "
                    "protocol's PrintRoutingTable prints nothing");
    }
    return table;
}

void
Harness::ExpectRoute(const std::string& text, const std::string& node)
{
    Settle();
    const Lines table = SplitLines(GetRoutingTable(node));
    for (const LinePattern& pattern : LinePattern::ParseLines(text))
    {
        if (!FindLine(table, pattern))
        {
            m_core->Fail("no line of the routing table has '" + pattern.GetText() +
                             "':" + ShowLines(table),
                         ToOutcome(Outcome::NOTHING, table));
        }
    }
}

void
Harness::ExpectNoRoute(const std::string& text, const std::string& node)
{
    Settle();
    const Lines table = SplitLines(GetRoutingTable(node));
    for (const LinePattern& pattern : LinePattern::ParseLines(text))
    {
        if (const std::string* line = FindLine(table, pattern))
        {
            m_core->Fail("a line of the routing table has '" + pattern.GetText() +
                             "':" + ShowLines({*line}),
                         ToOutcome(Outcome::OTHER, {*line}));
        }
    }
    m_core->warnings.NoteSilence();
}

} // namespace ns3::nsunit
