// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_TRACE_CONNECTION_H
#define NSUNIT_MODEL_KERNEL_TRACE_CONNECTION_H

#include "model/kernel/construction-hook.h"
#include "model/kernel/object-paths.h"

#include "ns3/nsunit-trace-tap.h"

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/**
 * Passes the firings of the trace sources at one path to a sink. If the path has a wildcard, that
 * includes the objects which match it only later.
 */
class TraceConnection
{
  public:
    /** The tap is needed only for a source of an uncommon type. */
    TraceConnection(const ObjectPaths& paths,
                    std::string path,
                    const detail::TraceTap* tap,
                    detail::SampleSink sink);

    TraceConnection(const TraceConnection&) = delete;
    TraceConnection& operator=(const TraceConnection&) = delete;

    /** Connects those that are not connected yet. Throws Error for a source of an unknown type. */
    void Connect(const std::vector<Member>& members);

    /** Call it after each event. It connects the objects that now match a wildcard. */
    void Update();

  private:
    /** An object that was constructed in this event, and may come to match the path in it. */
    struct Candidate
    {
        Member member;
        CallbackBase callback;
    };

    /** Null if the source has another type than the given tap, or an uncommon one. */
    const detail::TraceTap* FindTap(const TraceSourceAccessor& source) const;

    void AddCandidate(const Member& member);

    const ObjectPaths& m_paths;
    std::string m_path;
    std::optional<detail::TraceTap> m_givenTap;

    /** Callbacks hold a weak pointer to it, because a model can outlive the connection. */
    std::shared_ptr<detail::SampleSink> m_sink;

    std::map<const std::type_info*, CallbackBase> m_callbacks; ///< One for each type of source.
    std::set<Ptr<Object>> m_connected;
    std::vector<Candidate> m_candidates;
    std::optional<ConstructionHook> m_hook; ///< Set if the path has a wildcard.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_TRACE_CONNECTION_H
