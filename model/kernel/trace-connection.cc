// SPDX-License-Identifier: GPL-2.0-only

#include "model/kernel/trace-connection.h"

#include "model/base/containers.h"
#include "model/kernel/trace-taps.h"

#include "ns3/nsunit-error.h"

#include <utility>

namespace ns3::nsunit
{

TraceConnection::TraceConnection(const ObjectPaths& paths,
                                 std::string path,
                                 const detail::TraceTap* tap,
                                 detail::SampleSink sink)
    : m_paths(paths),
      m_path(std::move(path)),
      m_givenTap(tap ? std::optional(*tap) : std::nullopt),
      m_sink(std::make_shared<detail::SampleSink>(std::move(sink)))
{
    if (ObjectPaths::HasWildcard(m_path))
    {
        const std::string name = m_path.substr(m_path.rfind('/') + 1);
        m_hook.emplace(name, [this, name](auto object, auto source) {
            AddCandidate({object, name, source});
        });
    }
}

void
TraceConnection::Connect(const std::vector<Member>& members)
{
    for (const auto& [object, name, source] : members)
    {
        if (!source || m_connected.count(object) != 0)
        {
            continue;
        }
        const detail::TraceTap* tap = FindTap(*source);
        if (!tap)
        {
            const std::string type = GetSourceType(*source);
            throw Error("'" + m_path + "' " +
                        (m_givenTap ? "has another type" : "has an uncommon type") +
                        (type.empty()
                             ? ", which its accessor hides"
                             : ": watch it from C++ with Watch<" + type + ">(\"" + m_path + "\")"));
        }
        const auto [callback, isNew] = m_callbacks.try_emplace(tap->source);
        if (isNew)
        {
            callback->second = tap->makeCallback([weak = std::weak_ptr(m_sink)](Sample& sample) {
                if (const auto sink = weak.lock())
                {
                    (*sink)(sample);
                }
            });
        }
        // A copy of a connected object, such as an accepted TCP socket, has the callback already.
        source->DisconnectWithoutContext(PeekPointer(object), callback->second);
        source->ConnectWithoutContext(PeekPointer(object), callback->second);
        m_connected.insert(object);
    }
}

void
TraceConnection::Update()
{
    if (!m_hook)
    {
        return;
    }
    for (const auto& [member, callback] : std::exchange(m_candidates, {}))
    {
        member.source->DisconnectWithoutContext(PeekPointer(member.object), callback);
    }
    Connect(m_paths.FindOthers(m_path, m_connected));
}

const detail::TraceTap*
TraceConnection::FindTap(const TraceSourceAccessor& source) const
{
    if (m_givenTap)
    {
        return Fits(*m_givenTap, source) ? &*m_givenTap : nullptr;
    }
    return FindTraceTap(source);
}

/** A new object is not yet where the path would find it, so that is tested when it fires. */
void
TraceConnection::AddCandidate(const Member& member)
{
    const detail::TraceTap* tap = FindTap(*member.source);
    if (!tap)
    {
        return;
    }
    Object* object = PeekPointer(member.object);
    const auto passIfMatching = [this, object, weak = std::weak_ptr(m_sink)](Sample& sample) {
        const auto sink = weak.lock();
        const auto isIt = [object](const Member& each) {
            return PeekPointer(each.object) == object;
        };
        if (sink && AnyOf(m_paths.FindOthers(m_path, m_connected), isIt))
        {
            (*sink)(sample);
        }
    };
    m_candidates.push_back({member, tap->makeCallback(passIfMatching)});
    member.source->ConnectWithoutContext(object, m_candidates.back().callback);
}

} // namespace ns3::nsunit
