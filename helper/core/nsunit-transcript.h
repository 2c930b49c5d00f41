// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_NSUNIT_TRANSCRIPT_H
#define NSUNIT_HELPER_CORE_NSUNIT_TRANSCRIPT_H

/**
 * @file
 * The entries of a test's transcript. See ns3::nsunit::Harness::OnTranscript.
 */

#include "ns3/nstime.h"
#include "ns3/nsunit-frame.h"

#include <string>

namespace ns3::nsunit
{

/** One line of the transcript, which is the log of a test's packets and calls. */
struct TranscriptEntry
{
    /** What the entry records. */
    enum Kind
    {
        TO_MODEL,   ///< The test injected a packet.
        FROM_MODEL, ///< The model sent a packet.
        IGNORED,    ///< The model sent a packet that the test ignores.
        NOTE,       ///< Something else happened, such as a socket call.
    };

    Kind kind = NOTE; ///< What the entry records.
    Time time;        ///< When it happened.
    std::string port; ///< The port's name. A NOTE may have an actor's name here, or none.
    Frame frame;      ///< The packet. For a NOTE, its member packet is null.
    std::string note; ///< The text of a NOTE, such as "link down".

    /** @return The entry as one line: the time, the port, the kind, and the packet or note. */
    std::string ToString() const;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_NSUNIT_TRANSCRIPT_H
