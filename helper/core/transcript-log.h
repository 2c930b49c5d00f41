// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_TRANSCRIPT_LOG_H
#define NSUNIT_HELPER_CORE_TRANSCRIPT_LOG_H

#include "ns3/nsunit-transcript.h"

#include <array>
#include <functional>
#include <vector>

namespace ns3::nsunit
{

/** One line of a transcript, with its columns aligned. */
std::string FormatTranscriptLine(TranscriptEntry::Kind kind,
                                 const std::string& time,
                                 const std::string& port,
                                 const std::string& text);

/** Keeps the last 16 entries of the transcript. An observer sees every entry. */
class TranscriptLog
{
  public:
    /** A packet's entry needs no note. */
    void Add(TranscriptEntry::Kind kind,
             const std::string& port,
             const Frame& frame,
             const std::string& note = {});

    void AddNote(const std::string& port, const std::string& note);

    std::string ToString() const;

    std::vector<std::function<void(const TranscriptEntry&)>> observers;

  private:
    std::array<TranscriptEntry, 16> m_ring;
    uint64_t m_count = 0;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_TRANSCRIPT_LOG_H
