// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_VALUE_CONDITION_H
#define NSUNIT_MODEL_KERNEL_VALUE_CONDITION_H

#include "ns3/nsunit-statistic.h"

#include <optional>
#include <string>

namespace ns3::nsunit
{

/** The shortest text that reads back as the same number. */
std::string FormatNumber(double number);

/** A decimal or 0x number, true or false; nothing for other text. */
std::optional<double> TryParseNumber(const std::string& text);

/**
 * What a statistic must be: a number, a time, an inclusive range of either with optional ends, or
 * a name or other text; any of them after "!" for the opposite.
 */
class ValueCondition
{
  public:
    /** Throws Error for text that nothing could fit, such as "5..1". */
    explicit ValueCondition(const std::string& text);

    /** The text to compare with, when the condition is not a number, a time or a range. */
    const std::optional<std::string>& GetLiteral() const;
    void SetLiteral(const std::string& literal);

    /** Throws Error when the sample is of another kind, so that "!" never holds by mistake. */
    bool Holds(const Sample& sample) const;

    /** Throws Error unless the condition is about a whole number that is not negative. */
    void RequireCount() const;

  private:
    std::optional<double> ParseEnd(const std::string& text);
    bool FitsLiteral(const Sample& sample) const;

    std::string m_text;
    bool m_negated = false;
    bool m_hasUnit = false;
    bool m_lacksUnit = false; ///< An end other than 0 has no unit.
    std::optional<double> m_low;
    std::optional<double> m_high;
    std::optional<std::string> m_literal;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_VALUE_CONDITION_H
