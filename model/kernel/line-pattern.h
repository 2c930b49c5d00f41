// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_LINE_PATTERN_H
#define NSUNIT_MODEL_KERNEL_LINE_PATTERN_H

#include <string>
#include <string_view>
#include <vector>

namespace ns3::nsunit
{

/**
 * Text to look for in a line. Any run of spaces and tabs matches any other, and `*` stands for any
 * characters. A match does not start or end inside a word, a number or an address, so "10.0.0.1" is
 * not found in "10.0.0.10".
 */
class LinePattern
{
  public:
    /** A pattern for each line of the text that is not blank. Throws Error if there is none. */
    static std::vector<LinePattern> ParseLines(std::string_view text);

    bool Matches(std::string_view line) const;

    const std::string& GetText() const;

  private:
    explicit LinePattern(std::string text);

    std::string m_text;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_LINE_PATTERN_H
