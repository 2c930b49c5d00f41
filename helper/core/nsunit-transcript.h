// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_NSUNIT_TRANSCRIPT_H
#define NSUNIT_HELPER_CORE_NSUNIT_TRANSCRIPT_H

#include "ns3/nstime.h"
#include "ns3/nsunit-frame.h"

#include <string>

namespace ns3::nsunit
{

/** One line of the exchange between the test and the model. */
struct TranscriptEntry
{
    enum Kind
    {
        TO_MODEL,   ///< The test injected a packet.
        FROM_MODEL, ///< The model sent a packet.
        IGNORED,    ///< The model sent a packet that is not judged.
        NOTE,       ///< Something else happened, such as a socket call.
    };

    Kind kind = NOTE;
    Time time;
    std::string port; ///< May be empty for a NOTE.
    Frame frame;      ///< Has no packet for a NOTE.
    std::string note;

    std::string ToString() const;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_NSUNIT_TRANSCRIPT_H
