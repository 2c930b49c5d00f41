// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_EXPLORE_VARIATIONS_H
#define NSUNIT_TOOL_EXPLORE_VARIATIONS_H

#include "model/scenario/scenario.h"

#include <functional>
#include <random>

namespace ns3::nsunit
{

/** Removes steps. Their delays go to the next step that can have one, so that it keeps its time. */
void RemoveKeepingTime(std::vector<Step>& steps, size_t first, size_t count);

/**
 * An endless series of variations on a script's steps, determined by the seed. Each single change
 * comes once, in random order. Combinations of a few changes are mixed in.
 */
class Variations
{
  public:
    Variations(std::vector<Step> steps, uint64_t seed);

    /** The next variation, or nothing if the script has no input to vary. */
    std::optional<std::vector<Step>> Next();

  private:
    using Steps = std::vector<Step>;

    /** A change to one step. apply throws Error if the change cannot be made. */
    struct Change
    {
        size_t step;
        std::function<void(Steps&, size_t)> apply;
    };

    /** Changes in a random order, and how many have been tried alone. */
    struct ChangeQueue
    {
        std::vector<Change> changes;
        size_t used = 0;
    };

    void AddPacketChanges(size_t step);
    void AddOrderChanges(size_t step);
    void AddTimeChanges(size_t step);
    void Shuffle(ChangeQueue& queue);
    size_t Draw(size_t count);
    std::vector<const Change*> Choose();

    Steps m_steps;
    std::mt19937_64 m_random;
    ChangeQueue m_packets; ///< What a packet holds.
    ChangeQueue m_flow;    ///< Which packets come, and when.
    ChangeQueue m_floods;  ///< So many packets that a run is slow.
    uint64_t m_choices = 0;
};

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_EXPLORE_VARIATIONS_H
