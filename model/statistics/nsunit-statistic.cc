// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-statistic.h"

#include "model/base/containers.h"
#include "model/base/values.h"

#include "ns3/nsunit-error.h"

namespace ns3::nsunit
{

namespace
{

/** How many samples of an actor's statistic are kept before the test watches it. */
constexpr size_t MAX_UNWATCHED = 10'000;

double
GetNumber(const std::string& name, const Sample& sample)
{
    if (!sample.number)
    {
        throw Error("'" + name + "' is not a number: it is '" + sample.ToString() + "'");
    }
    return *sample.number;
}

} // namespace

std::string
Sample::ToString() const
{
    return text.empty() && number ? FormatNumber(*number) : text;
}

Statistic::Statistic(std::string name)
    : m_name(std::move(name))
{
}

const std::string&
Statistic::GetName() const
{
    return m_name;
}

uint64_t
Statistic::GetCount() const
{
    RequireFirings();
    return m_count;
}

Sample
Statistic::GetLast() const
{
    if (m_read)
    {
        return m_read();
    }
    RequireKnown();
    if (m_count == 0)
    {
        throw Failure("'" + m_name +
                      "' has no value: it has not fired since it was first watched, and a traced "
                      "value fires only when it changes");
    }
    return m_last;
}

double
Statistic::GetValue() const
{
    return GetNumber(m_name, GetLast());
}

const std::vector<Sample>&
Statistic::GetSeries() const
{
    RequireFirings();
    if (m_series.size() != m_count)
    {
        throw Error("'" + m_name + "' was written more than " + std::to_string(MAX_UNWATCHED) +
                    " times before it was watched: watch it first to keep its series");
    }
    return m_series;
}

std::vector<double>
Statistic::GetValues() const
{
    return Transform(GetSeries(), [&](const Sample& sample) { return GetNumber(m_name, sample); });
}

void
Statistic::Add(const Sample& sample)
{
    if (m_series.size() == m_count && (m_watched || m_count < MAX_UNWATCHED))
    {
        m_series.push_back(sample);
    }
    m_last = sample;
    ++m_count;
}

void
Statistic::RequireKnown() const
{
    if (m_check && m_count == 0)
    {
        m_check();
    }
}

void
Statistic::RequireFirings() const
{
    if (m_read)
    {
        throw Error("'" + m_name + "' is an attribute: it has a value, but it never fires");
    }
    RequireKnown();
}

} // namespace ns3::nsunit
