// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_NSUNIT_OBSERVATION_H
#define NSUNIT_HELPER_CORE_NSUNIT_OBSERVATION_H

/**
 * @file
 * A packet that a test has received from the model.
 */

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
 * A packet that the model sent, with its time and port, or the fact that no packet came. Port::Next
 * and Port::Expect return one. It stays readable after the harness is destroyed.
 *
 * The Judge functions return the cause of a mismatch, without the transcript, and do not throw
 * Failure.
 */
class Observation
{
  public:
    /** @return Whether a packet came. */
    explicit operator bool() const;

    /** @return The time at which the packet came, or at which the wait for it ended. */
    Time GetTime() const;

    /** @return The port's name. It is empty if Harness::NextPacket found no packet. */
    const std::string& GetPort() const;

    /**
     * @return The packet's bytes, its EtherType and its link addresses.
     * @throws Failure If no packet came.
     */
    const Frame& GetFrame() const;

    /**
     * Reads a numeric field.
     * @param field The layer and the field as in the notation, such as "tcp.seq".
     * @return The field's value.
     * @throws Failure If no packet came, or the packet lacks that field.
     * @throws Error If no layout has that field, or the field is not a number.
     */
    uint64_t GetNumber(const std::string& field) const;

    /**
     * Reads an ns-3 header from its place in the packet, as in `Get<TcpHeader>()`. A header type
     * that nsunit does not know is read from the start of the payload. On a link type other than
     * Ethernet, it is taken for the link header, and is read from the start of the packet.
     * @tparam H A class derived from ns3::Header.
     * @return The header.
     * @throws Failure If no packet came, or the packet does not have the whole header.
     */
    template <class H>
    H Get() const
    {
        H header; // The copy on return is elided: some ns-3 headers cannot be copied safely.
        Read({&header});
        return header;
    }

    /**
     * Reads consecutive ns-3 headers, as in `GetAll<UdpHeader, MyHeader>()`.
     * @tparam First The type of the first header, which is found as by Get.
     * @tparam Rest The types of the headers that follow it.
     * @return The headers, in that order.
     * @throws Failure If no packet came, or the packet does not have all the headers.
     */
    template <class First, class... Rest>
    std::tuple<First, Rest...> GetAll() const
    {
        std::tuple<First, Rest...> headers;
        std::apply([this](auto&... header) { Read({&header...}); }, headers);
        return headers;
    }

    /**
     * Checks that a packet came, is well-formed and matches a pattern. If so, the pattern's
     * variables are bound in the harness.
     * @param pattern What the packet must be.
     * @return Nothing if the check passes, and otherwise the cause.
     * @throws Error If the pattern reads a variable that is not bound.
     */
    [[nodiscard]] std::optional<std::string> Judge(const Pattern& pattern) const;

    /**
     * Checks that a packet came in a window.
     * @param window When the packet must have come.
     * @param start The time from which the window's `after` and `within` count.
     * @return Nothing if the check passes, and otherwise the cause.
     * @throws Error If the window is not valid; see Window::GetEnd.
     */
    [[nodiscard]] std::optional<std::string> JudgeTime(const Window& window, Time start = {}) const;

    /**
     * Checks who sent the data that a socket has read.
     * @param from The sender, such as "10.0.0.2:9", "10.0.0.2" for any port, or ":9" for any host.
     * @return Nothing if the check passes, and otherwise the cause.
     * @throws Error If the address is malformed.
     */
    [[nodiscard]] std::optional<std::string> JudgeSender(const std::string& from) const;

    /**
     * Checks that no packet came.
     * @return Nothing if the check passes, and otherwise a message that shows the packet.
     */
    [[nodiscard]] std::optional<std::string> JudgeNothing() const;

    /** @return The harness's present transcript. It is empty once the harness is destroyed. */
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
    Address m_sender;
    uint64_t m_order = 0; ///< Its position among the packets of all ports, from 0.
};

/**
 * Prints a one-line summary of the packet, or says that none came.
 * @param os The stream.
 * @param observation What to print.
 * @return The stream.
 */
std::ostream& operator<<(std::ostream& os, const Observation& observation);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_NSUNIT_OBSERVATION_H
