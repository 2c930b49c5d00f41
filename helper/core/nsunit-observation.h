// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_NSUNIT_OBSERVATION_H
#define NSUNIT_HELPER_CORE_NSUNIT_OBSERVATION_H

#include "ns3/header.h"
#include "ns3/nstime.h"
#include "ns3/nsunit-frame.h"
#include "ns3/nsunit-pattern.h"
#include "ns3/nsunit-window.h"

#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <tuple>

namespace ns3::nsunit
{

class HarnessCore;

/**
 * A packet that the model sent, or the fact that none came. Reading a part that is not there
 * throws Failure.
 */
class Observation
{
  public:
    /** Whether a packet came. */
    explicit operator bool() const;

    /** When the packet came, or when the wait for it ended. */
    Time GetTime() const;

    /** The port's name. Empty when nothing came on any port. */
    const std::string& GetPort() const;

    /** The bytes, the EtherType and the link addresses. */
    const Frame& GetFrame() const;

    /** A field by its name in the notation, such as "tcp.seq". */
    uint64_t GetNumber(const std::string& field) const;

    /**
     * One of ns-3's headers, from where the packet has it. A header of another type is read from
     * the start of the payload.
     */
    template <class H>
    H Get() const
    {
        H header; // Made in the caller's place: some of ns-3's headers cannot be copied safely.
        Read({&header});
        return header;
    }

    /** Headers that follow one another: the first is found as by Get. */
    template <class First, class... Rest>
    std::tuple<First, Rest...> GetAll() const
    {
        std::tuple<First, Rest...> headers;
        std::apply([this](auto&... header) { Read({&header...}); }, headers);
        return headers;
    }

    // Each Judge gives nothing when all is well, and otherwise why not, without the transcript.

    /** It is a well-formed packet that matches. Binds the pattern's variables in the harness. */
    [[nodiscard]] std::optional<std::string> Judge(const Pattern& pattern) const;

    /** It is a packet that came in the window, which counts from start. */
    [[nodiscard]] std::optional<std::string> JudgeTime(const Window& window, Time start = {}) const;

    /** No packet came. */
    [[nodiscard]] std::optional<std::string> JudgeNothing() const;

    /** The harness's transcript as it is now. Empty once the harness is gone. */
    std::string GetTranscript() const;

  private:
    friend class HarnessCore;

    Observation() = default;
    void Read(std::initializer_list<Header*> headers) const;
    std::string DescribeSilence() const;
    friend std::ostream& operator<<(std::ostream& os, const Observation& observation);

    std::weak_ptr<HarnessCore> m_core;
    std::string m_port;
    Time m_time;
    Frame m_frame;
    uint64_t m_order = 0; ///< Its place among the packets of all ports.
};

std::ostream& operator<<(std::ostream& os, const Observation& observation);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_NSUNIT_OBSERVATION_H
