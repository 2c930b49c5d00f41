// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-groups.h"

#include "helper/core/harness-core.h"
#include "helper/segment-run.h"
#include "model/base/containers.h"
#include "model/base/values.h"

#include <algorithm>
#include <numeric>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_LISTED = 12;

using Indices = std::vector<size_t>;

/** The numbers from 0 to count - 1. */
Indices
ListIndices(size_t count)
{
    Indices all(count);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

/** Expectations that started together. */
class Group
{
  public:
    Group(Harness& harness, const std::vector<Expectation>& members)
        : m_harness(harness),
          m_members(members),
          m_start(harness.GetNow())
    {
        if (members.empty())
        {
            throw Error("a group needs at least one expectation");
        }
    }

    /** Takes the next packet for these members. Throws Failure when none comes in any window. */
    Observation RequirePacket(const std::string& wanted, const Indices& open) const
    {
        const std::vector<Port*> ports = GetPorts(open);
        Time end = m_start;
        for (const auto& member : m_members)
        {
            if (Contains(ports, &member.port))
            {
                end = std::max(end, member.window.GetEnd(m_start));
            }
        }
        if (auto packet = TakePacket(open, end))
        {
            return *packet;
        }
        throw OutcomeFailure("nothing came by " + FormatTime(m_harness.GetNow()) +
                                 Describe(wanted, open, nullptr),
                             m_harness.GetTranscript(),
                             {Outcome::NOTHING});
    }

    /** Takes the oldest packet on these members' ports. If none waits, runs until `end` at most. */
    std::optional<Observation> TakePacket(const Indices& open, Time end) const
    {
        const std::vector<Port*> ports = GetPorts(open);
        Port* oldest = nullptr;
        const auto look = [&] {
            for (Port* port : ports)
            {
                const Observation waiting = port->Peek();
                if (waiting && (!oldest || waiting.GetTime() < oldest->Peek().GetTime()))
                {
                    oldest = port;
                }
            }
            return oldest != nullptr;
        };
        if (!m_harness.TryRunUntil(look, std::max(end - m_harness.GetNow(), Time())))
        {
            m_harness.GetCore().warnings.NoteSilence();
            return std::nullopt;
        }
        return oldest->Next(Time());
    }

    /** Why the packet does not fit that member, if it does not. Binds nothing. */
    std::optional<std::string> Judge(size_t index, const Observation& packet) const
    {
        const Expectation& member = m_members[index];
        if (member.port.GetName() != packet.GetPort())
        {
            return "it came on " + packet.GetPort();
        }
        const Variables before = m_harness.GetVariables();
        auto cause = packet.Judge(member.pattern);
        m_harness.GetVariables() = before;
        cause = cause || member.from.empty() ? cause : packet.JudgeSender(member.from);
        return cause ? cause : packet.JudgeTime(member.window, m_start);
    }

    void Bind(size_t index, const Observation& packet) const
    {
        if (const auto cause = packet.Judge(m_members[index].pattern))
        {
            throw Error("one pattern of a group binds a variable that another reads: " + *cause);
        }
    }

    /** Binds the first member that the packet fits, and returns its index. */
    size_t Choose(const Observation& packet) const
    {
        for (size_t index = 0; index < m_members.size(); ++index)
        {
            if (!Judge(index, packet))
            {
                Bind(index, packet);
                return index;
            }
        }
        FailPacket("one of", ListIndices(m_members.size()), packet);
    }

    [[noreturn]] void FailPacket(const std::string& wanted,
                                 const Indices& open,
                                 const Observation& packet) const
    {
        std::ostringstream cause;
        cause << "a packet fits no expectation that is open" << Describe(wanted, open, &packet)
              << "\n  actual: " << packet;
        throw OutcomeFailure(cause.str(), m_harness.GetTranscript(), ToOutcome(packet));
    }

  private:
    std::vector<Port*> GetPorts(const Indices& open) const
    {
        std::vector<Port*> ports;
        for (const size_t index : open)
        {
            if (!Contains(ports, &m_members[index].port))
            {
                ports.push_back(&m_members[index].port);
            }
        }
        return ports;
    }

    std::string Describe(const std::string& wanted,
                         const Indices& open,
                         const Observation* packet) const
    {
        std::string text = "\n  expected, " + wanted + ":";
        for (size_t i = 0; i < std::min(open.size(), MAX_LISTED); ++i)
        {
            const Expectation& member = m_members[open[i]];
            const std::string& pattern = member.pattern.GetText();
            text += "\n    " + (pattern.empty() ? "any packet" : pattern) + " on " +
                    member.port.GetName() + " " + member.window.Describe(m_start);
            if (const auto cause = packet ? Judge(open[i], *packet) : std::nullopt)
            {
                text += "\n      but " + cause->substr(0, cause->find('\n'));
            }
        }
        return open.size() > MAX_LISTED
                   ? text + "\n    and " + std::to_string(open.size() - MAX_LISTED) + " more"
                   : text;
    }

    Harness& m_harness;
    const std::vector<Expectation>& m_members;
    Time m_start;
};

/**
 * Pairs packets with expectations by bipartite matching (Kuhn's algorithm). To make room for a
 * packet, it may move an earlier packet to another expectation that it fits.
 */
class Pairing
{
  public:
    explicit Pairing(size_t expectations)
        : packetOf(expectations)
    {
    }

    /** Adds a packet that fits these expectations. Returns false if none can be freed for it. */
    bool Add(Indices fits)
    {
        m_fits.push_back(std::move(fits));
        std::vector<bool> tried(packetOf.size());
        return Assign(m_fits.size() - 1, tried);
    }

    Indices GetOpen() const
    {
        Indices open = ListIndices(packetOf.size());
        EraseIf(open, [this](size_t i) { return packetOf[i].has_value(); });
        return open;
    }

    /** For each expectation, the index of its packet, if it has one yet. */
    std::vector<std::optional<size_t>> packetOf;

  private:
    bool Assign(size_t packet, std::vector<bool>& tried)
    {
        const size_t* chosen = FindIf(m_fits[packet], [this](size_t i) { return !packetOf[i]; });
        if (!chosen)
        {
            chosen = FindIf(m_fits[packet], [&](size_t i) {
                const bool fresh = !tried[i];
                tried[i] = true;
                return fresh && Assign(*packetOf[i], tried);
            });
        }
        if (chosen)
        {
            packetOf[*chosen] = packet;
        }
        return chosen != nullptr;
    }

    std::vector<Indices> m_fits; ///< For each packet, the expectations that it fits.
};

} // namespace

std::vector<Observation>
ExpectAnyOrder(Harness& harness, const std::vector<Expectation>& all)
{
    const Group group(harness, all);
    Pairing pairing(all.size());
    std::vector<Observation> packets;
    while (packets.size() < all.size())
    {
        const Indices open = pairing.GetOpen();
        const Observation packet = group.RequirePacket("in any order", open);
        Indices fits = ListIndices(all.size());
        EraseIf(fits, [&](size_t index) { return group.Judge(index, packet).has_value(); });
        if (!pairing.Add(fits))
        {
            group.FailPacket("in any order", open, packet);
        }
        packets.push_back(packet);
    }
    std::vector<Observation> paired;
    for (size_t index = 0; index < all.size(); ++index)
    {
        paired.push_back(packets[*pairing.packetOf[index]]);
        group.Bind(index, paired.back());
    }
    return paired;
}

size_t
ExpectOneOf(Harness& harness, const std::vector<Expectation>& choices)
{
    const Group group(harness, choices);
    return group.Choose(group.RequirePacket("one of", ListIndices(choices.size())));
}

std::optional<size_t>
ExpectOneOfOrNothing(Harness& harness, const std::vector<Expectation>& choices, Time duration)
{
    const Group group(harness, choices);
    const auto packet =
        group.TakePacket(ListIndices(choices.size()), Within(duration).GetEnd(harness.GetNow()));
    return packet ? std::optional<size_t>(group.Choose(*packet)) : std::nullopt;
}

std::vector<Observation>
ExpectSegments(Harness& harness,
               const Expectation& each,
               const std::string& sequence,
               uint64_t size)
{
    return TakeSegments(harness, each, sequence, size, /* mayBeEarly = */ false);
}

} // namespace ns3::nsunit
