// SPDX-License-Identifier: GPL-2.0-only

#include "model/statistics/trace-connection.h"

#include "model/base/containers.h"
#include "model/statistics/trace-taps.h"
#include "model/statistics/untyped-trace.h"

#include "ns3/nsunit-error.h"

#include <utility>

namespace ns3::nsunit
{

namespace
{

/** Fits a source of any type, and gives samples with no value. */
const detail::TraceTap COUNTING_TAP = {nullptr, &detail::Listener<>::MakeCallback};

/** Removes the callback from the source, and with isWanted adds it once. */
void
SetConnected(const Member& member,
             const detail::TraceTap* tap,
             const CallbackBase& callback,
             bool isWanted)
{
    if (tap == &COUNTING_TAP)
    {
        auto& list = FindCallbackList(*member.object, *member.source);
        list.remove_if(
            [&](const CallbackBase& each) { return each.GetImpl() == callback.GetImpl(); });
        list.insert(list.end(), isWanted ? 1 : 0, callback);
        return;
    }
    member.source->DisconnectWithoutContext(PeekPointer(member.object), callback);
    if (isWanted)
    {
        member.source->ConnectWithoutContext(PeekPointer(member.object), callback);
    }
}

} // namespace

TraceConnection::TraceConnection(const ObjectPaths& paths,
                                 std::string path,
                                 bool isOpen,
                                 const detail::TraceTap* tap,
                                 detail::SampleSink sink)
    : m_paths(paths),
      m_path(std::move(path)),
      m_givenTap(tap ? std::optional(*tap) : std::nullopt),
      m_sink(std::make_shared<detail::SampleSink>(std::move(sink)))
{
    if (isOpen)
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
            throw Error("'" + m_path + "' has " +
                        (type.empty() ? "a type that its accessor hides"
                                      : "another type: watch it with Watch<" + type + ">(\"" +
                                            m_path + "\")"));
        }
        m_uncommonType = tap == &COUNTING_TAP ? GetSourceType(*source) : m_uncommonType;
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
        SetConnected({object, name, source}, tap, callback->second, true);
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
    for (const auto& [member, tap, callback] : std::exchange(m_candidates, {}))
    {
        SetConnected(member, tap, callback, false);
    }
    Connect(m_paths.FindOthers(m_path, m_connected));
}

bool
TraceConnection::HasObject() const
{
    return !m_connected.empty() || m_hasMatched;
}

const std::string&
TraceConnection::GetUncommonType() const
{
    return m_uncommonType;
}

const detail::TraceTap*
TraceConnection::FindTap(const TraceSourceAccessor& source) const
{
    if (m_givenTap)
    {
        return Fits(*m_givenTap, source) ? &*m_givenTap : nullptr;
    }
    const detail::TraceTap* known = FindTraceTap(source);
    return known || GetSourceType(source).empty() ? known : &COUNTING_TAP;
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
            m_hasMatched = true;
            (*sink)(sample);
        }
    };
    m_candidates.push_back({member, tap, tap->makeCallback(passIfMatching)});
    SetConnected(member, tap, m_candidates.back().callback, true);
}

} // namespace ns3::nsunit
