// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_IO_TERMINAL_TEXT_H
#define NSUNIT_TOOL_IO_TERMINAL_TEXT_H

#include <string>
#include <string_view>

namespace ns3::nsunit
{

/**
 * Writes control characters other than newline and tab as \xNN, so that a user's text cannot send
 * commands to a terminal.
 */
std::string MakePrintable(std::string_view text);

/** Each line with the prefix before it and a newline after it. */
std::string Indent(std::string_view text, const std::string& prefix);

/** The word, in quotes if a POSIX shell needs them. */
std::string QuoteForShell(const std::string& word);

/** The number with that many decimals. */
std::string FormatFixed(double number, int decimals);

/** The version of ns-3, such as "3.37" or "3-dev". */
std::string GetNs3Version();

/** Both versions, such as "nsunit 0.1.0 on ns-3.37". */
std::string DescribeVersion();

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_IO_TERMINAL_TEXT_H
