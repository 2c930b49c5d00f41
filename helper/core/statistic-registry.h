// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_STATISTIC_REGISTRY_H
#define NSUNIT_HELPER_CORE_STATISTIC_REGISTRY_H

#include "model/statistics/trace-connection.h"
#include "model/statistics/value-condition.h"

#include "ns3/nsunit-actor-node.h"
#include "ns3/nsunit-trace-tap.h"

#include <list>
#include <map>
#include <memory>

namespace ns3::nsunit
{

/** Records trace sources, actors' statistics and attributes, and finds each of them by path. */
class StatisticRegistry
{
  public:
    explicit StatisticRegistry(const ObjectPaths& paths);

    std::vector<std::function<void(const std::string& name, const Sample&)>> observers;

    /** Starts to record every statistic that the node's actors write. */
    void AddActorNode(Ptr<ActorNode> node);

    /** Starts to record a path. tap may be null, unless the source is of an uncommon type. */
    Statistic& Watch(const std::string& path, const detail::TraceTap* tap);

    /** Call when the name refers to a new object. Paths that start with it then watch that too. */
    void Reconnect(const std::string& name);

    /** Call it after each event, so that paths cover new objects. */
    void Update();

    /** The statistic's oldest sample that was not taken before. */
    static std::optional<Sample> TakeSample(Statistic& statistic);

    /** These return why the latest value, or the count, fails the condition; else nothing. */
    std::optional<std::string> JudgeValue(const std::string& path, const std::string& condition);
    std::optional<std::string> JudgeCount(const std::string& path, const std::string& condition);

    /** Throws Error if the path names a source whose firings are only counted. */
    void RequireValues(const std::string& path);

    /** Whether the path names something that can fire, and it has not. */
    bool HasNotFired(const std::string& path);

    /** Adds the statistics that the present actors have declared. */
    void NoteDeclarations();

    /** Throws Error if the test watched a name that no actor or object ever had. */
    void RequireAllKnown();

    /** Releases the models. What was recorded stays readable. */
    void Release();

  private:
    struct WatchedStatistic
    {
        std::shared_ptr<Statistic> statistic;
        std::unique_ptr<TraceConnection> connection; ///< Set for a trace source, until Release.
        Ptr<const AttributeChecker> checker;         ///< Set for an attribute.
        bool declared = false;                       ///< An actor has declared it.
    };

    /** An actor's node, and the statistics that its actors have declared or written. */
    struct WatchedActor
    {
        Ptr<ActorNode> node;
        std::string name;
        std::map<std::string, WatchedStatistic> statistics;
    };

    /** The statistic of that path. Recording starts now if it has not started before. */
    WatchedStatistic& Find(const std::string& path, const detail::TraceTap* tap);

    /** As Find, but throws Error for an unwatched trace source, whose earlier firings are lost. */
    WatchedStatistic& FindWatched(const std::string& path);

    WatchedStatistic* FindActorStatistic(const std::string& path);

    WatchedStatistic& GetActorStatistic(WatchedActor& actor, const std::string& name);

    /**
     * Adds a statistic that the actor has not declared or written yet. Reading it before that
     * throws an Error, whose message includes the argument "otherwise". Returns null if the path
     * names no actor: a bare name does so only when there is exactly one actor.
     */
    WatchedStatistic* AwaitActorStatistic(const std::string& path, const std::string& otherwise);

    /** Makes the statistic read the one attribute among the members. Returns its checker. */
    static Ptr<const AttributeChecker> OpenAttribute(Statistic& statistic,
                                                     const std::vector<Member>& members);

    /** Makes the statistic read the attribute of whichever object the path then matches. */
    Ptr<const AttributeChecker> OpenLaterAttribute(Statistic& statistic,
                                                   const LaterMember& later) const;

    /** Why the attribute fails the condition on an object that matches a wildcard now, if so. */
    std::optional<std::string> JudgeEachAttribute(const std::string& path,
                                                  const ValueCondition& wanted) const;

    void Publish(Statistic& statistic, Sample& sample);

    const ObjectPaths& m_paths;
    std::map<std::string, WatchedStatistic> m_statistics;
    std::list<WatchedActor> m_actors; ///< A list, because callbacks refer to its elements.

    /** Callbacks hold a weak pointer to this, because an actor can outlive the registry. */
    std::shared_ptr<bool> m_alive = std::make_shared<bool>(true);
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_STATISTIC_REGISTRY_H
