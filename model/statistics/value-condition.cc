// SPDX-License-Identifier: GPL-2.0-only

#include "model/statistics/value-condition.h"

#include "model/base/attribute-values.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/base/values.h"

#include "ns3/nsunit-error.h"
#include "ns3/string.h"

#include <cmath>

namespace ns3::nsunit
{

ValueCondition::ValueCondition(const std::string& text)
    : m_text(Trim(text)),
      m_negated(StartsWith(m_text, "!"))
{
    const std::string body(Trim(m_text.substr(m_negated ? 1 : 0)));
    const size_t dots = body.find("..");
    if (dots == std::string::npos)
    {
        m_low = m_high = ParseBound(body);
        if (!m_low)
        {
            m_literal = body;
        }
        return;
    }
    const std::string low(Trim(body.substr(0, dots)));
    const std::string high(Trim(body.substr(dots + 2)));
    m_low = ParseBound(low);
    m_high = ParseBound(high);
    if ((!m_low && !low.empty()) || (!m_high && !high.empty()) || (!m_low && !m_high))
    {
        throw Error("'" + m_text +
                    "' is not a range: its ends are numbers or times, as in 1..5, 10ms.. or ..0.5");
    }
    if (m_hasUnit && m_lacksUnit)
    {
        throw Error("one end of '" + m_text + "' is a time, so the other needs a unit too");
    }
    if (m_low && m_high && *m_low > *m_high)
    {
        throw Error("the range '" + m_text + "' is empty: its low end is above its high end");
    }
}

void
ValueCondition::NormalizeLiteral(const std::string& name, Ptr<const AttributeChecker> checker)
{
    if (m_literal)
    {
        const auto value = MakeAttributeValue(name, *checker, StringValue(*m_literal));
        m_literal = FormatAttributeValue(*value, checker);
    }
}

bool
ValueCondition::Holds(const Sample& sample) const
{
    if (m_literal)
    {
        return MatchesLiteral(sample) != m_negated;
    }
    if (!sample.number)
    {
        throw Error("'" + m_text + "' cannot be compared with '" + sample.ToString() +
                    "', which is not a number");
    }
    if (sample.isTime ? m_lacksUnit : m_hasUnit)
    {
        throw Error(
            "'" + m_text + "' cannot be compared with " + sample.ToString() +
            (sample.isTime ? ": a time needs a unit, such as s or ms" : ", which is not a time"));
    }
    const double value = *sample.number;
    if (std::isnan(value))
    {
        return false;
    }
    return ((!m_low || value >= *m_low) && (!m_high || value <= *m_high)) != m_negated;
}

void
ValueCondition::RequireCount() const
{
    const auto isCount = [](std::optional<double> end) {
        return !end || (*end >= 0 && *end == std::floor(*end));
    };
    if (m_literal || m_hasUnit || !isCount(m_low) || !isCount(m_high))
    {
        throw Error("'" + m_text +
                    "' is not a count: write a whole number or a range, as in 3 or 1..5");
    }
}

bool
ValueCondition::HoldsForAnyCount() const
{
    return !m_negated && m_low == 0 && !m_high;
}

const std::string&
ValueCondition::GetText() const
{
    return m_text;
}

std::optional<double>
ValueCondition::ParseBound(const std::string& text)
{
    if (const auto number = TryParseNumber(text))
    {
        m_lacksUnit = m_lacksUnit || *number != 0;
        return number;
    }
    try
    {
        const Time time = ParseTime(text);
        m_hasUnit = true;
        return time.GetSeconds();
    }
    catch (const Error&)
    {
        return std::nullopt;
    }
}

bool
ValueCondition::MatchesLiteral(const Sample& sample) const
{
    if (sample.names && !Contains(*sample.names, *m_literal))
    {
        throw Error("'" + *m_literal + "' is not one of its values" +
                    DidYouMean(*m_literal, *sample.names));
    }
    if (!sample.names && sample.number)
    {
        throw Error("'" + *m_literal + "' cannot be compared with " + sample.ToString() +
                    ": write " +
                    (sample.isTime ? "a time, such as 1.5s" : "a number, such as 1.5"));
    }
    return sample.text == *m_literal;
}

} // namespace ns3::nsunit
