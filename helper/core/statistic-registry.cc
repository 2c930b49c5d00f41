// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/statistic-registry.h"

#include "model/base/attribute-text.h"
#include "model/base/did-you-mean.h"
#include "model/base/values.h"
#include "model/kernel/trace-taps.h"
#include "model/kernel/value-condition.h"

#include "ns3/nsunit-error.h"
#include "ns3/simulator.h"
#include "ns3/string.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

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

const detail::TraceTap&
ChooseTap(const std::string& path, const TraceSourceAccessor& source, const detail::TraceTap* given)
{
    const detail::TraceTap* tap = given ? given : FindTraceTap(source);
    if (!tap || (given && !Fits(*given, source)))
    {
        const std::string type = GetSourceType(source);
        throw Error("'" + path + "' " + (given ? "has another type" : "has an uncommon type") +
                    (type.empty()
                         ? ", which its accessor hides"
                         : ": watch it from C++ with Watch<" + type + ">(\"" + path + "\")"));
    }
    return *tap;
}

/** Gives an actor node's trace a plain function to call. */
struct WriteListener : SimpleRefCount<WriteListener>
{
    void Hear(const std::string& name, double value)
    {
        write(name, value);
    }

    std::function<void(const std::string&, double)> write;
};

} // namespace

StatisticBook::StatisticBook(const ObjectPaths& paths)
    : m_paths(paths)
{
}

void
StatisticBook::AddActorNode(Ptr<ActorNode> node)
{
    m_writers.push_back(std::make_unique<Writer>(Writer{node, node->GetName(), {}}));
    auto listener = Create<WriteListener>();
    listener->write = [this,
                       open = std::weak_ptr(m_open),
                       writer = m_writers.back().get()](const std::string& name, double value) {
        if (!open.expired())
        {
            Sample sample;
            sample.number = value;
            Publish(*GetActorRecord(*writer, name).statistic, sample);
        }
    };
    node->TraceConnectWithoutContext("Statistic", MakeCallback(&WriteListener::Hear, listener));
}

Statistic&
StatisticBook::Watch(const std::string& path, const detail::TraceTap* tap)
{
    Statistic& statistic = *Find(path, tap).statistic;
    statistic.m_watched = true;
    return statistic;
}

void
StatisticBook::Follow(const std::string& name)
{
    for (auto& [path, record] : m_records)
    {
        if (path.rfind(name + "/", 0) != 0)
        {
            continue;
        }
        const auto members = m_paths.Resolve(path, ObjectPaths::Want::ANY);
        if (record.tap)
        {
            for (const Member& member : members)
            {
                Connect(record, member);
            }
        }
        else
        {
            record.statistic->m_read = OpenAttribute(path, members).statistic->m_read;
        }
    }
}

std::optional<Sample>
StatisticBook::Take(Statistic& statistic)
{
    if (!statistic.m_read && statistic.m_taken == statistic.m_count)
    {
        return std::nullopt;
    }
    return statistic.GetSeries()[statistic.m_taken++];
}

std::optional<std::string>
StatisticBook::JudgeValue(const std::string& path, const std::string& condition)
{
    const Record& record = FindWatched(path);
    ValueCondition wanted(condition);
    if (record.checker && wanted.GetLiteral())
    {
        const auto value =
            MakeAttributeValue(path, *record.checker, StringValue(*wanted.GetLiteral()));
        wanted.SetLiteral(FormatAttributeValue(*value, record.checker));
    }
    try
    {
        const Sample sample = record.statistic->GetLast();
        if (wanted.Holds(sample))
        {
            return std::nullopt;
        }
        return "wrong value: '" + path + "' is " + sample.ToString() +
               (record.checker ? "" : " since " + FormatTime(sample.time)) + ", expected " +
               condition;
    }
    catch (const Failure& failure)
    {
        return failure.GetCause() + "; expected " + condition;
    }
}

std::optional<std::string>
StatisticBook::JudgeCount(const std::string& path, const std::string& condition)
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
StatisticBook::RequireAllKnown()
{
    NoteDeclarations();
    for (const auto& writer : m_writers)
    {
        for (const auto& [name, record] : writer->records)
        {
            record.statistic->RequireKnown();
        }
    }
}

void
StatisticBook::Release()
{
    m_open = nullptr;
    for (auto& [path, record] : m_records)
    {
        record.heard.clear();
        if (record.checker)
        {
            record.statistic->m_read = [last = record.statistic->m_read()] { return last; };
        }
    }
    for (const auto& writer : m_writers)
    {
        writer->node = nullptr;
    }
}

StatisticBook::Record&
StatisticBook::Find(const std::string& path, const detail::TraceTap* tap)
{
    if (const auto known = m_records.find(path); known != m_records.end())
    {
        return known->second;
    }
    if (Record* record = FindActorRecord(path))
    {
        return *record;
    }
    std::vector<Member> members;
    try
    {
        members = m_paths.Resolve(path, ObjectPaths::Want::ANY);
    }
    catch (const Error& error)
    {
        Writer* writer = FindWriter(path);
        if (!writer)
        {
            throw;
        }
        return AwaitActorRecord(*writer, path, error.what());
    }
    return m_records.emplace(path, Open(path, members, tap)).first->second;
}

/** A trace source that is first named when it is judged has a past that nobody heard. */
StatisticBook::Record&
StatisticBook::FindWatched(const std::string& path)
{
    const bool watched = m_records.count(path) != 0;
    Record& record = Find(path, nullptr);
    if (record.tap && !watched)
    {
        m_records.erase(path);
        throw Error("'" + path + "' was not being recorded: call Watch(\"" + path +
                    "\") before the model runs");
    }
    return record;
}

StatisticBook::Record*
StatisticBook::FindActorRecord(const std::string& path)
{
    NoteDeclarations();
    const std::string leaf = GetLeaf(path);
    Record* found = nullptr;
    for (const auto& writer : m_writers)
    {
        const auto record = writer->records.find(leaf);
        if (record == writer->records.end() || (path != leaf && path != writer->name + "/" + leaf))
        {
            continue;
        }
        if (found)
        {
            throw Error("several actors have '" + path + "': write it as '" + writer->name + "/" +
                        leaf + "'");
        }
        found = &record->second;
    }
    return found;
}

/** The actor that might yet write a statistic of that path. */
StatisticBook::Writer*
StatisticBook::FindWriter(const std::string& path)
{
    const std::string leaf = GetLeaf(path);
    for (const auto& writer : m_writers)
    {
        if (path == leaf ? m_writers.size() == 1 : path == writer->name + "/" + leaf)
        {
            return writer.get();
        }
    }
    return nullptr;
}

StatisticBook::Record&
StatisticBook::GetActorRecord(Writer& writer, const std::string& name)
{
    Record& record = writer.records[name];
    if (!record.statistic)
    {
        record.statistic.reset(new Statistic(writer.name + "/" + name));
    }
    return record;
}

StatisticBook::Record&
StatisticBook::AwaitActorRecord(Writer& writer,
                                const std::string& path,
                                const std::string& otherwise)
{
    const std::string leaf = GetLeaf(path);
    Record& record = GetActorRecord(writer, leaf);
    record.statistic->m_check = [this, &writer, leaf, otherwise] {
        NoteDeclarations();
        std::vector<std::string> known;
        for (const auto& [name, other] : writer.records)
        {
            if (other.declared || other.statistic->m_count != 0)
            {
                known.push_back(name);
            }
        }
        if (!writer.records.at(leaf).declared)
        {
            throw Error("actor '" + writer.name +
                        "' has neither declared nor written a statistic '" + leaf + "'" +
                        Suggest(leaf, known) + " (and " + otherwise + ")");
        }
    };
    return record;
}

StatisticBook::Record
StatisticBook::Open(const std::string& path,
                    const std::vector<Member>& members,
                    const detail::TraceTap* tap)
{
    if (!members[0].source)
    {
        return OpenAttribute(path, members);
    }
    Record record;
    record.statistic.reset(new Statistic(path));
    for (const Member& member : members)
    {
        if (member.source)
        {
            record.tap = ChooseTap(path, *member.source, tap);
            Connect(record, member);
        }
    }
    return record;
}

StatisticBook::Record
StatisticBook::OpenAttribute(const std::string& path, const std::vector<Member>& members)
{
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
    Record record;
    record.statistic.reset(new Statistic(path));
    record.statistic->m_read = [object, attribute] { return ReadAttribute(*object, attribute); };
    record.checker = attribute.checker;
    return record;
}

void
StatisticBook::Connect(Record& record, const Member& member)
{
    if (std::count(record.heard.begin(), record.heard.end(), member.object) != 0)
    {
        return;
    }
    record.heard.push_back(member.object);
    const auto sink = [this, open = std::weak_ptr(m_open), weak = std::weak_ptr(record.statistic)](
                          Sample& sample) {
        if (const auto statistic = weak.lock(); statistic && !open.expired())
        {
            Publish(*statistic, sample);
        }
    };
    member.source->ConnectWithoutContext(PeekPointer(member.object),
                                         record.tap->makeCallback(sink));
}

void
StatisticBook::Publish(Statistic& statistic, Sample& sample)
{
    sample.time = Simulator::Now();
    statistic.Add(sample);
    for (const auto& observer : observers)
    {
        observer(statistic.GetName(), sample);
    }
}

void
StatisticBook::NoteDeclarations()
{
    for (const auto& writer : m_writers)
    {
        if (writer->node)
        {
            for (const auto& name : writer->node->GetDeclaredStatistics())
            {
                GetActorRecord(*writer, name).declared = true;
            }
        }
    }
}

} // namespace ns3::nsunit
