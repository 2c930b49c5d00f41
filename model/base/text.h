// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_TEXT_H
#define NSUNIT_MODEL_BASE_TEXT_H

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::nsunit
{

/** The text without the white space at its ends. */
std::string_view Trim(std::string_view text);

/** Whether the text begins with those characters. */
bool StartsWith(std::string_view text, std::string_view start);

/** The text, followed by spaces up to that width. At least one space is added. */
std::string Pad(std::string text, size_t width);

/** The number and the noun, such as "1 scenario" or "2 scenarios". */
std::string Count(uint64_t number, const std::string& noun);

/** A user's text in quotes for a message. Only the start of its first line is shown. */
std::string Excerpt(std::string_view text);

/** Appends an item, after the separator unless it is the first. An empty item is left out. */
void AddToList(std::string& list, std::string_view item, std::string_view separator = ", ");

/** The items with the separator between them. Empty items are left out. */
std::string Join(const std::vector<std::string>& items, std::string_view separator = ", ");

/** The C++ name of a symbol or of a type_info's name. Other text is returned unchanged. */
std::string Demangle(const std::string& symbol);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_TEXT_H
