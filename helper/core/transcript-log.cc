// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/transcript-log.h"

#include "model/base/text.h"
#include "model/base/values.h"

#include "ns3/nsunit-dissection.h"
#include "ns3/simulator.h"

namespace ns3::nsunit
{

std::string
FormatTranscriptLine(TranscriptEntry::Kind kind,
                     const std::string& time,
                     const std::string& port,
                     const std::string& text)
{
    constexpr const char* verbs[] = {"injected ", "came     ", "ignored  ", "note     "};
    return Pad(time, 13) + Pad(port, 7) + verbs[kind] + text;
}

std::string
TranscriptEntry::ToString() const
{
    return FormatTranscriptLine(kind,
                                FormatTime(time),
                                port,
                                kind == NOTE ? note : Dissection(frame).Summarize());
}

void
TranscriptLog::AddNote(const std::string& port, const std::string& note)
{
    Add(TranscriptEntry::NOTE, port, {}, note);
}

std::string
TranscriptLog::ToString() const
{
    if (m_count == 0)
    {
        return "transcript: nothing was injected and nothing came";
    }
    const uint64_t first = m_count > m_ring.size() ? m_count - m_ring.size() : 0;
    std::string text = first == 0
                           ? "transcript:"
                           : "transcript, after " + std::to_string(first) + " earlier lines:";
    for (uint64_t i = first; i < m_count; ++i)
    {
        text += "\n  " + m_ring[i % m_ring.size()].ToString();
    }
    return text;
}

void
TranscriptLog::Add(TranscriptEntry::Kind kind,
                   const std::string& port,
                   const Frame& frame,
                   const std::string& note)
{
    TranscriptEntry& entry = m_ring[m_count++ % m_ring.size()];
    entry.kind = kind;
    entry.time = Simulator::Now();
    entry.port = port;
    entry.frame = frame;
    entry.note = note;
    for (const auto& observer : observers)
    {
        observer(entry);
    }
}

} // namespace ns3::nsunit
