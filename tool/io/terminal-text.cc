// SPDX-License-Identifier: GPL-2.0-only

#include "tool/io/terminal-text.h"

#include <algorithm>
#include <cctype>
#include <cstdio>

namespace ns3::nsunit
{

std::string
MakePrintable(std::string_view text)
{
    std::string printable;
    for (size_t i = 0; i < text.size(); ++i)
    {
        unsigned char c = text[i];
        // U+0080 to U+009F are controls too.
        bool isWide = c == 0xc2 && i + 1 < text.size() && (text[i + 1] & 0xe0) == 0x80;
        if (isWide || c == 0x7f || (c < 0x20 && c != '\n' && c != '\t'))
        {
            char escape[5];
            std::snprintf(escape, sizeof(escape), "\\x%02x", isWide ? text[++i] & 0xff : c);
            printable += escape;
        }
        else
        {
            printable += c;
        }
    }
    return printable;
}

std::string
Indent(std::string_view text, const std::string& prefix)
{
    std::string indented;
    while (!text.empty())
    {
        size_t end = std::min(text.find('\n'), text.size());
        indented.append(prefix).append(text.substr(0, end)).append("\n");
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return indented;
}

std::string
QuoteForShell(const std::string& word)
{
    auto isPlain = [](unsigned char c) {
        return std::isalnum(c) || std::string_view("_-+./:=,@").find(c) != std::string_view::npos;
    };
    if (!word.empty() && std::all_of(word.begin(), word.end(), isPlain))
    {
        return word;
    }
    std::string quoted = "'";
    for (char c : word)
    {
        quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
    }
    return quoted + "'";
}

std::string
FormatFixed(double number, int decimals)
{
    char text[400];
    std::snprintf(text, sizeof(text), "%.*f", decimals, number);
    return text;
}

std::string
GetNs3Version()
{
    constexpr int DEVELOPMENT = 999;
    return NSUNIT_NS3_MINOR == DEVELOPMENT ? "3-dev" : "3." + std::to_string(NSUNIT_NS3_MINOR);
}

std::string
DescribeVersion()
{
    return "nsunit " NSUNIT_VERSION " on ns-" + GetNs3Version();
}

} // namespace ns3::nsunit
