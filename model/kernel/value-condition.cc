// SPDX-License-Identifier: GPL-2.0-only

#include "model/kernel/value-condition.h"

#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/base/values.h"

#include "ns3/nsunit-error.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace ns3::nsunit
{

namespace
{

std::optional<double>
ParseSeconds(const std::string& text)
{
    try
    {
        return ParseTime(text).GetSeconds();
    }
    catch (const Error&)
    {
        return std::nullopt;
    }
}

} // namespace

std::string
FormatNumber(double number)
{
    std::array<char, 64> text{};
    const bool plain = number == 0 || (std::abs(number) >= 1e-6 && std::abs(number) < 1e20);
    char* end = std::to_chars(text.data(),
                              text.data() + text.size(),
                              number,
                              plain ? std::chars_format::fixed : std::chars_format::general)
                    .ptr;
    return {text.data(), end};
}

std::optional<double>
TryParseNumber(const std::string& text)
{
    if (text == "true" || text == "false")
    {
        return text == "true" ? 1 : 0;
    }
    const bool hex = StartsWith(text, "0x");
    const char* end = text.data() + text.size();
    double number = 0;
    const auto result = std::from_chars(text.data() + (hex ? 2 : 0),
                                        end,
                                        number,
                                        hex ? std::chars_format::hex : std::chars_format::general);
    if (result.ec != std::errc() || result.ptr != end || !std::isfinite(number))
    {
        return std::nullopt;
    }
    return number;
}

ValueCondition::ValueCondition(const std::string& text)
    : m_text(Trim(text)),
      m_negated(StartsWith(m_text, "!"))
{
    const std::string body(Trim(m_text.substr(m_negated ? 1 : 0)));
    const size_t dots = body.find("..");
    if (dots == std::string::npos)
    {
        m_low = m_high = ParseEnd(body);
        if (!m_low)
        {
            m_literal = body;
        }
        return;
    }
    const std::string low(Trim(body.substr(0, dots)));
    const std::string high(Trim(body.substr(dots + 2)));
    m_low = ParseEnd(low);
    m_high = ParseEnd(high);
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

const std::optional<std::string>&
ValueCondition::GetLiteral() const
{
    return m_literal;
}

void
ValueCondition::SetLiteral(const std::string& literal)
{
    m_literal = literal;
}

bool
ValueCondition::Holds(const Sample& sample) const
{
    if (m_literal)
    {
        return FitsLiteral(sample) != m_negated;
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

std::optional<double>
ValueCondition::ParseEnd(const std::string& text)
{
    if (const auto number = TryParseNumber(text))
    {
        m_lacksUnit = m_lacksUnit || *number != 0;
        return number;
    }
    const auto seconds = ParseSeconds(text);
    m_hasUnit = m_hasUnit || seconds;
    return seconds;
}

bool
ValueCondition::FitsLiteral(const Sample& sample) const
{
    if (sample.names)
    {
        if (std::count(sample.names->begin(), sample.names->end(), *m_literal) == 0)
        {
            throw Error("'" + *m_literal + "' is not one of its values" +
                        DidYouMean(*m_literal, *sample.names));
        }
    }
    else if (sample.number)
    {
        throw Error("'" + *m_literal + "' cannot be compared with " + sample.ToString() +
                    ": write " +
                    (sample.isTime ? "a time, such as 1.5s" : "a number, such as 1.5"));
    }
    return sample.text == *m_literal;
}

} // namespace ns3::nsunit
