// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/statistic-registry.h"

#include "model/base/attribute-text.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/base/values.h"

#include "ns3/nsunit-error.h"
#include "ns3/simulator.h"

namespace ns3::nsunit
{

namespace
{

/** The path without its first name: "count" for "actor/count", and for "count" itself. */
std::string
GetLeaf(const std::string& path)
{
    return path.substr(path.find('/') + 1);
}

Sample
ReadAttribute(const Object& object, const TypeId::AttributeInformation& attribute)
{
    const Ptr<AttributeValue> value = attribute.checker->Create();
    attribute.accessor->Get(&object, *value);
    Sample sample;
    sample.time = Simulator::Now();
    if (const auto time = DynamicCast<TimeValue>(value))
    {
        detail::AddTime(sample, time->Get());
        return sample;
    }
    sample.text = FormatAttributeValue(*value, attribute.checker);
    sample.number = TryParseNumber(sample.text);
    return sample;
}

/** Lets an ns-3 Callback call a lambda, for the trace source "Statistic" of an ActorNode. */
struct WriteListener : SimpleRefCount<WriteListener>
{
    void Notify(const std::string& name, double value)
    {
        write(name, value);
    }

    std::function<void(const std::string&, double)> write;
};

} // namespace

StatisticRegistry::StatisticRegistry(const ObjectPaths& paths)
    : m_paths(paths)
{
}

void
StatisticRegistry::AddActorNode(Ptr<ActorNode> node)
{
    WatchedActor& actor = m_actors.emplace_back(WatchedActor{node, node->GetName(), {}});
    auto listener = Create<WriteListener>();
    const std::weak_ptr<bool> alive = m_alive;
    listener->write = [this, alive, &actor](const std::string& name, double value) {
        if (!alive.expired())
        {
            Sample sample;
            sample.number = value;
            Publish(*GetActorStatistic(actor, name).statistic, sample);
        }
    };
    node->TraceConnectWithoutContext("Statistic", MakeCallback(&WriteListener::Notify, listener));
}

Statistic&
StatisticRegistry::Watch(const std::string& path, const detail::TraceTap* tap)
{
    Statistic& statistic = *Find(path, tap).statistic;
    statistic.m_watched = true;
    return statistic;
}

void
StatisticRegistry::Reconnect(const std::string& name)
{
    for (auto& [path, watched] : m_statistics)
    {
        if (!StartsWith(path, name + "/"))
        {
            continue;
        }
        const auto members = m_paths.FindOthers(path, {});
        if (watched.connection)
        {
            watched.connection->Connect(members);
        }
        else if (!members.empty())
        {
            OpenAttribute(*watched.statistic, members);
        }
    }
}

void
StatisticRegistry::Update()
{
    for (auto& [path, watched] : m_statistics)
    {
        if (watched.connection)
        {
            watched.connection->Update();
        }
    }
}

std::optional<Sample>
StatisticRegistry::TakeSample(Statistic& statistic)
{
    if (!statistic.m_read && statistic.m_taken == statistic.m_count)
    {
        return std::nullopt;
    }
    return statistic.GetSeries()[statistic.m_taken++];
}

std::optional<std::string>
StatisticRegistry::JudgeValue(const std::string& path, const std::string& condition)
{
    const WatchedStatistic& watched = FindWatched(path);
    ValueCondition wanted(condition);
    RequireValues(path);
    if (watched.checker)
    {
        wanted.NormalizeLiteral(path, watched.checker);
    }
    try
    {
        const Sample sample = watched.statistic->GetLast();
        if (wanted.Holds(sample))
        {
            return watched.checker ? JudgeEachAttribute(path, wanted) : std::nullopt;
        }
        return "wrong value: '" + path + "' is " + sample.ToString() +
               (watched.checker ? "" : " since " + FormatTime(sample.time)) + ", expected " +
               condition;
    }
    catch (const Failure& failure)
    {
        return failure.GetCause() + "; expected " + condition;
    }
}

std::optional<std::string>
StatisticRegistry::JudgeCount(const std::string& path, const std::string& condition)
{
    const ValueCondition wanted(condition);
    wanted.RequireCount();
    Sample count;
    count.number = static_cast<double>(FindWatched(path).statistic->GetCount());
    if (wanted.Holds(count))
    {
        return std::nullopt;
    }
    return "wrong count: '" + path + "' has fired " + count.ToString() + " time(s), expected " +
           condition;
}

void
StatisticRegistry::RequireValues(const std::string& path)
{
    const auto& connection = FindWatched(path).connection;
    if (connection && !connection->GetUncommonType().empty())
    {
        throw Error("'" + path +
                    "' has an uncommon type, so it can only be counted; for its values, "
                    "call Watch<" +
                    connection->GetUncommonType() + ">(\"" + path + "\") in C++");
    }
}

bool
StatisticRegistry::HasNotFired(const std::string& path)
{
    const WatchedStatistic& watched = FindWatched(path);
    return !watched.checker && watched.statistic->m_count == 0;
}

void
StatisticRegistry::RequireAllKnown()
{
    NoteDeclarations();
    for (const auto& [path, watched] : m_statistics)
    {
        if (watched.connection && !watched.connection->HasObject())
        {
            throw Error("no object ever matched '" + path + "', so a check on it shows nothing");
        }
    }
    for (WatchedActor& actor : m_actors)
    {
        for (const auto& [name, watched] : actor.statistics)
        {
            watched.statistic->RequireKnown();
        }
    }
}

void
StatisticRegistry::Release()
{
    m_alive = nullptr;
    for (auto& [path, watched] : m_statistics)
    {
        watched.connection = nullptr;
        if (watched.checker)
        {
            auto& read = watched.statistic->m_read;
            try
            {
                read = [last = read()] { return last; };
            }
            catch (const Failure& failure)
            {
                read = [cause = failure.GetCause()]() -> Sample { throw Failure(cause); };
            }
        }
    }
    for (WatchedActor& actor : m_actors)
    {
        actor.node = nullptr;
    }
}

StatisticRegistry::WatchedStatistic&
StatisticRegistry::Find(const std::string& path, const detail::TraceTap* tap)
{
    if (const auto known = m_statistics.find(path); known != m_statistics.end())
    {
        if (const auto& connection = known->second.connection;
            tap && connection && !connection->GetUncommonType().empty())
        {
            throw Error(
                "'" + path +
                "' is already watched without its type; give the type in the first call of Watch");
        }
        return known->second;
    }
    if (WatchedStatistic* watched = FindActorStatistic(path))
    {
        return *watched;
    }
    std::vector<Member> members;
    std::optional<LaterMember> later;
    try
    {
        members = m_paths.Resolve(path, ObjectPaths::MemberKind::ANY);
    }
    catch (const Error& error)
    {
        if (WatchedStatistic* awaited = AwaitActorStatistic(path, error.what()))
        {
            return *awaited;
        }
        if (!(later = m_paths.FindLater(path, ObjectPaths::MemberKind::ANY)))
        {
            throw;
        }
    }
    WatchedStatistic watched;
    watched.statistic.reset(new Statistic(path));
    if (later ? later->isSource : bool(members[0].source))
    {
        watched.connection = std::make_unique<TraceConnection>(
            m_paths,
            path,
            later || ObjectPaths::HasWildcard(path),
            tap,
            [this, statistic = watched.statistic](Sample& sample) { Publish(*statistic, sample); });
        watched.connection->Connect(members);
    }
    else
    {
        watched.checker = later ? OpenLaterAttribute(*watched.statistic, *later)
                                : OpenAttribute(*watched.statistic, members);
    }
    return m_statistics.emplace(path, std::move(watched)).first->second;
}

StatisticRegistry::WatchedStatistic&
StatisticRegistry::FindWatched(const std::string& path)
{
    const bool wasWatched = m_statistics.count(path) != 0;
    WatchedStatistic& watched = Find(path, nullptr);
    if (watched.connection && !wasWatched)
    {
        m_statistics.erase(path);
        throw Error("'" + path + "' was not being recorded: call Watch(\"" + path +
                    "\") before the model runs");
    }
    return watched;
}

StatisticRegistry::WatchedStatistic*
StatisticRegistry::FindActorStatistic(const std::string& path)
{
    NoteDeclarations();
    const std::string leaf = GetLeaf(path);
    WatchedStatistic* found = nullptr;
    for (WatchedActor& actor : m_actors)
    {
        const auto watched = actor.statistics.find(leaf);
        if (watched == actor.statistics.end() || (path != leaf && path != actor.name + "/" + leaf))
        {
            continue;
        }
        if (found)
        {
            throw Error("several actors have '" + path + "': write it as '" + actor.name + "/" +
                        leaf + "'");
        }
        found = &watched->second;
    }
    return found;
}

StatisticRegistry::WatchedStatistic&
StatisticRegistry::GetActorStatistic(WatchedActor& actor, const std::string& name)
{
    WatchedStatistic& watched = actor.statistics[name];
    if (!watched.statistic)
    {
        watched.statistic.reset(new Statistic(actor.name + "/" + name));
    }
    return watched;
}

StatisticRegistry::WatchedStatistic*
StatisticRegistry::AwaitActorStatistic(const std::string& path, const std::string& otherwise)
{
    const std::string leaf = GetLeaf(path);
    WatchedActor* actor = FindIf(m_actors, [&](const WatchedActor& each) {
        return path == leaf ? m_actors.size() == 1 : path == each.name + "/" + leaf;
    });
    if (!actor)
    {
        return nullptr;
    }
    WatchedStatistic& watched = GetActorStatistic(*actor, leaf);
    watched.statistic->m_check = [this, actor, leaf, otherwise] {
        NoteDeclarations();
        std::vector<std::string> known;
        for (const auto& [name, other] : actor->statistics)
        {
            if (other.declared || other.statistic->m_count != 0)
            {
                known.push_back(name);
            }
        }
        if (!actor->statistics.at(leaf).declared)
        {
            throw Error("actor '" + actor->name +
                        "' has neither declared nor written a statistic '" + leaf + "'" +
                        DidYouMean(leaf, known) + " (and " + otherwise + ")");
        }
    };
    return &watched;
}

Ptr<const AttributeChecker>
StatisticRegistry::OpenAttribute(Statistic& statistic, const std::vector<Member>& members)
{
    const std::string& path = statistic.GetName();
    if (members.size() != 1)
    {
        throw Error("'" + path + "' is an attribute of " + std::to_string(members.size()) +
                    " objects: name one");
    }
    const Ptr<Object> object = members[0].object;
    const auto attribute = FindAttribute(object->GetInstanceTypeId(), members[0].name);
    if (!attribute.accessor->HasGetter())
    {
        throw Error("attribute '" + path + "' cannot be read");
    }
    statistic.m_read = [object, attribute] { return ReadAttribute(*object, attribute); };
    return attribute.checker;
}

Ptr<const AttributeChecker>
StatisticRegistry::OpenLaterAttribute(Statistic& statistic, const LaterMember& later) const
{
    statistic.m_read = [this, path = statistic.GetName()] {
        const std::vector<Member> members = m_paths.FindOthers(path, {});
        if (members.empty())
        {
            throw Failure("'" + path + "' has no value: no object matches that path");
        }
        Statistic first(path);
        OpenAttribute(first, {members[0]});
        return first.GetLast();
    };
    return FindAttribute(later.type, later.name).checker;
}

std::optional<std::string>
StatisticRegistry::JudgeEachAttribute(const std::string& path, const ValueCondition& wanted) const
{
    if (!m_alive || !ObjectPaths::HasWildcard(path))
    {
        return std::nullopt;
    }
    for (const Member& member : m_paths.FindOthers(path, {}))
    {
        Statistic other(path);
        OpenAttribute(other, {member});
        if (const Sample sample = other.GetLast(); !wanted.Holds(sample))
        {
            return "wrong value: '" + path + "' is " + sample.ToString() +
                   " on an object that has appeared since the path was first used, expected " +
                   wanted.GetText();
        }
    }
    return std::nullopt;
}

void
StatisticRegistry::Publish(Statistic& statistic, Sample& sample)
{
    sample.time = Simulator::Now();
    statistic.Add(sample);
    for (const auto& observer : observers)
    {
        observer(statistic.GetName(), sample);
    }
}

void
StatisticRegistry::NoteDeclarations()
{
    for (WatchedActor& actor : m_actors)
    {
        if (actor.node)
        {
            for (const auto& name : actor.node->GetDeclaredStatistics())
            {
                GetActorStatistic(actor, name).declared = true;
            }
        }
    }
}

} // namespace ns3::nsunit
