// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_STATISTICS_VALUE_CONDITION_H
#define NSUNIT_MODEL_STATISTICS_VALUE_CONDITION_H

#include "ns3/attribute.h"
#include "ns3/nsunit-statistic.h"

#include <optional>
#include <string>

namespace ns3::nsunit
{

/**
 * A condition on a statistic's value: a number ("5"), a time ("10ms"), an inclusive range ("1..5"
 * or "10ms.."), or a name or other text ("ESTABLISHED"). A leading "!" negates the condition.
 */
class ValueCondition
{
  public:
    /** Throws Error for a condition that no value could meet, such as "5..1". */
    explicit ValueCondition(const std::string& text);

    /**
     * Rewrites a condition that is plain text as the attribute would print it, so that two ways to
     * write one value compare equal. Throws Error when the attribute cannot have that value.
     */
    void NormalizeLiteral(const std::string& name, Ptr<const AttributeChecker> checker);

    /** Throws Error when the sample is of another kind, so that "!" never holds by mistake. */
    bool Holds(const Sample& sample) const;

    /** Throws Error unless the condition is about a whole number that is not negative. */
    void RequireCount() const;

    /** Whether every count meets the condition, as with "0..". */
    bool HoldsForAnyCount() const;

    const std::string& GetText() const;

  private:
    /** A number, or a time in seconds, or else nothing. It updates m_hasUnit and m_lacksUnit. */
    std::optional<double> ParseBound(const std::string& text);

    bool MatchesLiteral(const Sample& sample) const;

    std::string m_text;
    bool m_negated = false;
    bool m_hasUnit = false;
    bool m_lacksUnit = false; ///< A bound other than 0 has no unit.
    std::optional<double> m_low;
    std::optional<double> m_high;
    std::optional<std::string> m_literal; ///< Set if the condition is plain text.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_STATISTICS_VALUE_CONDITION_H
