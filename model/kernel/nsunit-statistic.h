// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_NSUNIT_STATISTIC_H
#define NSUNIT_MODEL_KERNEL_NSUNIT_STATISTIC_H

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
    Time time;
    /** The number or enumerator; a time in seconds; a rate in bit/s; a packet's size in bytes. */
    std::optional<double> number;
    bool isTime = false;
    std::string text;         ///< Empty when the number says all.
    Ptr<const Packet> packet; ///< A copy of the packet, when the source passed one.
    const std::vector<std::string>* names = nullptr; ///< The enumerators, where they are known.

    /** The value, as a person would write it. */
    std::string ToString() const;
};

/** What a trace source, an actor's statistic or an attribute has shown. See Harness::Watch. */
class Statistic
{
  public:
    const std::string& GetName() const;

    /** How many times it has fired. */
    uint64_t GetCount() const;

    /** The latest sample. Throws Failure when there is none. */
    Sample GetLast() const;

    /** The latest sample's number. Throws Failure when there is none. */
    double GetValue() const;

    /** Every sample, oldest first. */
    const std::vector<Sample>& GetSeries() const;

    /** The number of every sample, oldest first. */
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

#endif // NSUNIT_MODEL_KERNEL_NSUNIT_STATISTIC_H
