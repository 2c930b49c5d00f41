// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_STATISTICS_NSUNIT_STATISTIC_H
#define NSUNIT_MODEL_STATISTICS_NSUNIT_STATISTIC_H

/**
 * @file
 * The values that a test records from a model. See ns3::nsunit::Harness::Watch.
 */

#include "ns3/nstime.h"
#include "ns3/packet.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** One firing of a trace source, one write of an actor's statistic, or an attribute's value. */
struct Sample
{
    Time time; ///< The simulated time at which it was recorded or read.

    /**
     * The value as a number, if it has one. A time is in seconds, a rate is in bit/s, and a packet
     * gives its size in bytes.
     */
    std::optional<double> number;

    bool isTime = false;      ///< Whether the number is a time.
    std::string text;         ///< The value as text. It may be empty for a plain number.
    Ptr<const Packet> packet; ///< A copy of the packet, when the source passed one.

    /** For an enum that nsunit knows, such as TCP's state, the names of all its values. */
    const std::vector<std::string>* names = nullptr;

    /** @return The value as a person would write it, such as "3", "10ms" or "ESTABLISHED". */
    std::string ToString() const;
};

/**
 * The recorded values of a trace source or of an actor's statistic, or the present value of an
 * attribute. Harness::Watch returns one.
 *
 * A path may name a statistic that an actor has yet to declare or write. Until the actor does,
 * every function but GetName throws Error.
 */
class Statistic
{
  public:
    /** @return The path that was watched. For an actor's statistic it is "actor-name/statistic". */
    const std::string& GetName() const;

    /**
     * @return How many times the trace source has fired, or the actor has written the statistic.
     * @throws Error For an attribute, which never fires.
     */
    uint64_t GetCount() const;

    /**
     * @return The latest sample. An attribute is read now.
     * @throws Failure If there is no sample yet.
     */
    Sample GetLast() const;

    /**
     * @return The number of the latest sample.
     * @throws Failure If there is no sample yet.
     * @throws Error If the value is not a number.
     */
    double GetValue() const;

    /**
     * @return Every sample, oldest first.
     * @throws Error For an attribute, and for an actor's statistic that was written more than 10000
     *     times before it was watched.
     */
    const std::vector<Sample>& GetSeries() const;

    /**
     * @return The number of every sample, oldest first.
     * @throws Error If a value is not a number, or if GetSeries throws.
     */
    std::vector<double> GetValues() const;

  private:
    friend class StatisticRegistry;

    explicit Statistic(std::string name);
    void Add(const Sample& sample);
    void RequireKnown() const;
    void RequireFirings() const;

    std::string m_name;
    uint64_t m_count = 0;
    uint64_t m_taken = 0; ///< Samples that Harness::NextSample has returned.
    Sample m_last;
    std::vector<Sample> m_series;
    bool m_watched = false;
    std::function<void()> m_check;  ///< Throws while no actor has declared or written this name.
    std::function<Sample()> m_read; ///< Set for an attribute, which is read and never fires.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_STATISTICS_NSUNIT_STATISTIC_H
