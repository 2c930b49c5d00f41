// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_STATISTIC_REGISTRY_H
#define NSUNIT_HELPER_CORE_STATISTIC_REGISTRY_H

#include "model/kernel/object-paths.h"

#include "ns3/nsunit-actor-node.h"
#include "ns3/nsunit-trace-tap.h"

#include <list>
#include <map>
#include <memory>

namespace ns3::nsunit
{

/** The statistics hook: trace sources, actors' statistics and attributes under one kind of name. */
class StatisticRegistry
{
  public:
    using Observer = std::function<void(const std::string& name, const Sample&)>;

    explicit StatisticRegistry(const ObjectPaths& paths);

    std::vector<Observer> observers;

    /** Records all that the node's actors write. */
    void AddActorNode(Ptr<ActorNode> node);

    /** tap is for a source of an uncommon type, and may be null. */
    Statistic& Watch(const std::string& path, const detail::TraceTap* tap);

    /** A name has moved to another object: its watched sources are heard there too. */
    void Follow(const std::string& name);

    /** The statistic's oldest sample that was not taken before. */
    static std::optional<Sample> TakeSample(Statistic& statistic);

    /** Nothing when the latest value, or the count, fits; otherwise why not. */
    std::optional<std::string> JudgeValue(const std::string& path, const std::string& condition);
    std::optional<std::string> JudgeCount(const std::string& path, const std::string& condition);

    /** Learns what the present actors have declared. */
    void NoteDeclarations();

    /** Throws Error when a watched name was never an actor's statistic after all. */
    void RequireAllKnown();

    /** Lets go of the models. What was recorded stays readable. */
    void Release();

  private:
    struct WatchedStatistic
    {
        std::shared_ptr<Statistic> statistic;
        std::optional<detail::TraceTap> tap; ///< Set for a trace source.
        std::vector<Ptr<Object>> connected;
        Ptr<const AttributeChecker> checker; ///< Set for an attribute.
        bool declared = false;               ///< By an actor.
    };

    struct Writer
    {
        Ptr<ActorNode> node;
        std::string name;
        std::map<std::string, WatchedStatistic> statistics;
    };

    WatchedStatistic& Find(const std::string& path, const detail::TraceTap* tap);
    WatchedStatistic& FindWatched(const std::string& path);
    WatchedStatistic* FindActorStatistic(const std::string& path);
    Writer* FindPossibleWriter(const std::string& path);
    WatchedStatistic& GetActorStatistic(Writer& writer, const std::string& name);
    WatchedStatistic& AwaitActorStatistic(Writer& writer,
                                          const std::string& path,
                                          const std::string& otherwise);
    WatchedStatistic Open(const std::string& path,
                          const std::vector<Member>& members,
                          const detail::TraceTap* tap);
    static WatchedStatistic OpenAttribute(const std::string& path,
                                          const std::vector<Member>& members);
    void Connect(WatchedStatistic& watched, const Member& member);

    void Publish(Statistic& statistic, Sample& sample);

    const ObjectPaths& m_paths;
    std::map<std::string, WatchedStatistic> m_statistics;
    std::list<Writer> m_writers; ///< A list, because callbacks refer to its elements.

    std::shared_ptr<bool> m_alive = std::make_shared<bool>(true); ///< Models can outlive the book.
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_STATISTIC_REGISTRY_H
