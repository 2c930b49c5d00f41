// SPDX-License-Identifier: GPL-2.0-only

#include "model/kernel/line-pattern.h"

#include "ns3/nsunit-error.h"

#include <algorithm>
#include <cctype>
#include <sstream>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/** The words of the text, with one space between them. */
std::string
JoinWords(std::string_view text)
{
    std::istringstream words{std::string(text)};
    std::string joined;
    for (std::string word; words >> word;)
    {
        joined += (joined.empty() ? "" : " ") + word;
    }
    return joined;
}

/** Whether the place before that index lies inside a word, a number or an address. */
bool
IsInsideWord(std::string_view line, size_t place)
{
    const auto at = [line](size_t i) { return i < line.size() ? line[i] : ' '; };
    const auto isLetter = [&](size_t i) {
        return std::isalnum(static_cast<unsigned char>(at(i))) != 0 || at(i) == '_';
    };
    const auto isJoiner = [&](size_t i) {
        const bool isDoubled = at(i) == ':' && (at(i - 1) == ':' || at(i + 1) == ':');
        return isDoubled || ((at(i) == '.' || at(i) == ':') && isLetter(i - 1) && isLetter(i + 1));
    };
    return (isLetter(place - 1) || isJoiner(place - 1)) && (isLetter(place) || isJoiner(place));
}

} // namespace

std::vector<LinePattern>
LinePattern::ParseLines(std::string_view text)
{
    std::vector<LinePattern> patterns;
    std::istringstream lines{std::string(text)};
    for (std::string line; std::getline(lines, line);)
    {
        if (std::string words = JoinWords(line); !words.empty())
        {
            patterns.push_back(LinePattern(std::move(words)));
        }
    }
    if (patterns.empty())
    {
        throw Error("the text to look for is blank; write * for any line");
    }
    return patterns;
}

bool
LinePattern::Matches(std::string_view line) const
{
    const std::string words = JoinWords(line);
    size_t next = 0;
    for (size_t start = 0; start <= m_text.size();)
    {
        const size_t end = std::min(m_text.find('*', start), m_text.size());
        const std::string piece = m_text.substr(start, end - start);
        const auto cutsAWord = [&](size_t at) {
            return (start == 0 && IsInsideWord(words, at)) ||
                   (end == m_text.size() && IsInsideWord(words, at + piece.size()));
        };
        size_t at = words.find(piece, next);
        while (at != std::string::npos && !piece.empty() && cutsAWord(at))
        {
            at = words.find(piece, at + 1);
        }
        if (at == std::string::npos)
        {
            return false;
        }
        // In "a * b", one space may serve both pieces, so that * can stand for no word.
        next = at + piece.size() - (!piece.empty() && piece.back() == ' ' ? 1 : 0);
        start = end + 1;
    }
    return !words.empty();
}

const std::string&
LinePattern::GetText() const
{
    return m_text;
}

LinePattern::LinePattern(std::string text)
    : m_text(std::move(text))
{
}

} // namespace ns3::nsunit
