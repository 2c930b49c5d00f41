// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_STATISTICS_TRACE_CONNECTION_H
#define NSUNIT_MODEL_STATISTICS_TRACE_CONNECTION_H

#include "model/statistics/construction-hook.h"
#include "model/statistics/object-paths.h"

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
 * Passes the firings of the trace sources at one path to a sink. For an open path, that
 * includes the objects which match it only later.
 */
class TraceConnection
{
  public:
    /** The tap is needed only for the values of a source of an uncommon type. */
    TraceConnection(const ObjectPaths& paths,
                    std::string path,
                    bool isOpen,
                    const detail::TraceTap* tap,
                    detail::SampleSink sink);

    TraceConnection(const TraceConnection&) = delete;
    TraceConnection& operator=(const TraceConnection&) = delete;

    /** Connects those that are not connected yet. Throws Error for a source that the tap does not
     * fit. */
    void Connect(const std::vector<Member>& members);

    /** Call it after each event. It connects the objects that now match an open path. */
    void Update();

    /** Whether an object has ever matched the path. */
    bool HasObject() const;

    /** The type of a connected source whose firings are only counted, if there is one. */
    const std::string& GetUncommonType() const;

  private:
    /** An object that was constructed in this event, and may come to match the path in it. */
    struct Candidate
    {
        Member member;
        const detail::TraceTap* tap;
        CallbackBase callback;
    };

    /** Null if the source has another type than the given tap, or its accessor hides its type. */
    const detail::TraceTap* FindTap(const TraceSourceAccessor& source) const;

    void AddCandidate(const Member& member);

    const ObjectPaths& m_paths;
    std::string m_path;
    std::optional<detail::TraceTap> m_givenTap;

    /** Callbacks hold a weak pointer to it, because a model can outlive the connection. */
    std::shared_ptr<detail::SampleSink> m_sink;

    std::map<const std::type_info*, CallbackBase> m_callbacks; ///< One for each type of source.
    std::set<Ptr<Object>> m_connected;
    std::string m_uncommonType;
    bool m_hasMatched = false; ///< A candidate has fired while it matched.
    std::vector<Candidate> m_candidates;
    std::optional<ConstructionHook> m_hook; ///< Set if the path is open.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_STATISTICS_TRACE_CONNECTION_H
