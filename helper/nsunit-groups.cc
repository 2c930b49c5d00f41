// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-groups.h"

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

    Indices GetAll() const
    {
        Indices all(m_members.size());
        std::iota(all.begin(), all.end(), 0);
        return all;
    }

    /** The last time in any window on the ports of these members. */
    Time GetEnd(const Indices& open) const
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
        return end;
    }

    /** Takes the oldest packet on the ports of these members, running until the end for one. */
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
        const auto cause = packet.Judge(member.pattern);
        m_harness.GetVariables() = before;
        return cause ? cause : packet.JudgeTime(member.window, m_start);
    }

    void Bind(size_t index, const Observation& packet) const
    {
        if (const auto cause = packet.Judge(m_members[index].pattern))
        {
            throw Error("one pattern of a group binds a variable that another reads: " + *cause);
        }
    }

    [[noreturn]] void FailSilence(const std::string& wanted, const Indices& open) const
    {
        throw Failure("nothing came by " + FormatTime(m_harness.GetNow()) +
                          List(wanted, open, nullptr),
                      m_harness.GetTranscript());
    }

    [[noreturn]] void FailPacket(const std::string& wanted,
                                 const Indices& open,
                                 const Observation& packet) const
    {
        std::ostringstream cause;
        cause << "a packet fits no expectation that is open" << List(wanted, open, &packet)
              << "\n  actual: " << packet;
        throw Failure(cause.str(), m_harness.GetTranscript());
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

    std::string List(const std::string& wanted,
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

/** Pairs packets with expectations, moving earlier packets to make room (Kuhn's algorithm). */
class Pairing
{
  public:
    explicit Pairing(size_t expectations)
        : m_packetOf(expectations)
    {
    }

    /** Adds a packet that fits these expectations. False when it cannot have one of its own. */
    bool Add(Indices fits)
    {
        m_fits.push_back(std::move(fits));
        std::vector<bool> tried(m_packetOf.size());
        return Place(m_fits.size() - 1, tried);
    }

    Indices GetOpen() const
    {
        Indices open;
        for (size_t i = 0; i < m_packetOf.size(); ++i)
        {
            if (!m_packetOf[i])
            {
                open.push_back(i);
            }
        }
        return open;
    }

    size_t GetPacket(size_t expectation) const
    {
        return *m_packetOf[expectation];
    }

  private:
    bool Place(size_t packet, std::vector<bool>& tried)
    {
        const Indices& fits = m_fits[packet];
        auto place =
            std::find_if(fits.begin(), fits.end(), [this](size_t i) { return !m_packetOf[i]; });
        if (place == fits.end())
        {
            place = std::find_if(fits.begin(), fits.end(), [&](size_t i) {
                const bool fresh = !tried[i];
                tried[i] = true;
                return fresh && Place(*m_packetOf[i], tried);
            });
        }
        if (place != fits.end())
        {
            m_packetOf[*place] = packet;
        }
        return place != fits.end();
    }

    std::vector<Indices> m_fits;
    std::vector<std::optional<size_t>> m_packetOf;
};

size_t
Choose(const Group& group, const Observation& packet)
{
    for (const size_t index : group.GetAll())
    {
        if (!group.Judge(index, packet))
        {
            group.Bind(index, packet);
            return index;
        }
    }
    group.FailPacket("one of", group.GetAll(), packet);
}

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
        const auto packet = group.TakePacket(open, group.GetEnd(open));
        if (!packet)
        {
            group.FailSilence("in any order", open);
        }
        Indices fits = group.GetAll();
        const auto misses = [&](size_t index) { return group.Judge(index, *packet).has_value(); };
        EraseIf(fits, misses);
        if (!pairing.Add(fits))
        {
            group.FailPacket("in any order", open, *packet);
        }
        packets.push_back(*packet);
    }
    std::vector<Observation> paired;
    for (const size_t index : group.GetAll())
    {
        paired.push_back(packets[pairing.GetPacket(index)]);
        group.Bind(index, paired.back());
    }
    return paired;
}

size_t
ExpectOneOf(Harness& harness, const std::vector<Expectation>& choices)
{
    const Group group(harness, choices);
    const Indices all = group.GetAll();
    const auto packet = group.TakePacket(all, group.GetEnd(all));
    if (!packet)
    {
        group.FailSilence("one of", all);
    }
    return Choose(group, *packet);
}

std::optional<size_t>
ExpectOneOfOrNothing(Harness& harness, const std::vector<Expectation>& choices, Time duration)
{
    const Group group(harness, choices);
    const auto packet = group.TakePacket(group.GetAll(), Within(duration).GetEnd(harness.GetNow()));
    return packet ? std::optional<size_t>(Choose(group, *packet)) : std::nullopt;
}

} // namespace ns3::nsunit
