// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/text.h"

#include <algorithm>
#include <cstdlib>
#include <cxxabi.h>
#include <memory>

namespace ns3::nsunit
{

std::string_view
Trim(std::string_view text)
{
    constexpr std::string_view SPACE = " \t\r\n";
    size_t first = text.find_first_not_of(SPACE);
    return first == std::string_view::npos
               ? text.substr(0, 0)
               : text.substr(first, text.find_last_not_of(SPACE) - first + 1);
}

bool
StartsWith(std::string_view text, std::string_view start)
{
    return text.substr(0, start.size()) == start;
}

std::string
Pad(std::string text, size_t width)
{
    text.resize(std::max(text.size() + 1, width), ' ');
    return text;
}

std::string
Count(uint64_t number, const std::string& noun)
{
    return std::to_string(number) + " " + noun + (number == 1 ? "" : "s");
}

std::string
Excerpt(std::string_view text)
{
    constexpr size_t longest = 60;
    size_t size = std::min({text.size(), text.find('\n'), longest});
    while (size > 0 && size < text.size() && (text[size] & 0xc0) == 0x80)
    {
        --size; // Not inside a character.
    }
    return "'" + std::string(text.substr(0, size)) + (size < text.size() ? "...'" : "'");
}

void
AddToList(std::string& list, std::string_view item, std::string_view separator)
{
    list.append(list.empty() || item.empty() ? "" : separator).append(item);
}

std::string
Join(const std::vector<std::string>& items, std::string_view separator)
{
    std::string list;
    for (const std::string& item : items)
    {
        AddToList(list, item, separator);
    }
    return list;
}

std::string
Demangle(const std::string& symbol)
{
    const std::unique_ptr<char, void (*)(void*)> name(
        abi::__cxa_demangle(symbol.c_str(), nullptr, nullptr, nullptr),
        std::free);
    return name ? name.get() : symbol;
}

} // namespace ns3::nsunit
