// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/notation/notation-parser.h"

#include "ns3/nsunit-error.h"

#include <algorithm>
#include <cctype>
#include <string>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_NESTING = 32;
constexpr size_t MAX_INDEX_DIGITS = 6;

bool
IsWordCharacter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

bool
IsNameCharacter(char c)
{
    return IsWordCharacter(c) || c == '.';
}

bool
IsLiteralCharacter(char c)
{
    return IsNameCharacter(c) || c == ':' || c == '/';
}

bool
IsBlank(char c)
{
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

bool
IsDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool
IsHexDigit(char c)
{
    return std::isxdigit(static_cast<unsigned char>(c)) != 0;
}

class NotationParser
{
  public:
    explicit NotationParser(std::string_view text)
        : m_text(text)
    {
    }

    Notation ParseLayers()
    {
        Notation layers;
        if (AtEnd())
        {
            return layers;
        }
        do
        {
            const bool isAbsent = Consume("!");
            Term& layer = layers.emplace_back(ParseName("a layer's name"));
            layer.isAbsent = isAbsent;
            ParseBrackets(layer, 0);
        } while (Consume("/"));
        if (!AtEnd())
        {
            Expected(Peek() == '=' ? "fields inside their layer, as in ip(ttl=1)"
                                   : "'/' before the next layer");
        }
        return layers;
    }

    TermCondition ParseWholeCondition()
    {
        TermCondition condition = ParseCondition();
        if (!AtEnd())
        {
            Expected("the end of the value");
        }
        return condition;
    }

  private:
    /** Skips white space, and tells whether the text ends there. */
    bool AtEnd()
    {
        while (m_at < m_text.size() && IsBlank(m_text[m_at]))
        {
            ++m_at;
        }
        return m_at == m_text.size();
    }

    char Peek()
    {
        return AtEnd() ? '\0' : m_text[m_at];
    }

    bool Consume(std::string_view token)
    {
        const bool isThere = !AtEnd() && m_text.substr(m_at, token.size()) == token;
        m_at += isThere ? token.size() : 0;
        return isThere;
    }

    /** Takes the characters that belong, up to that many. It stops before "..", as in "1..5". */
    std::string ConsumeWhile(bool (*belongs)(char), size_t most = SIZE_MAX)
    {
        const size_t start = m_at;
        while (m_at < m_text.size() && m_at - start < most && belongs(m_text[m_at]) &&
               m_text.substr(m_at, 2) != "..")
        {
            ++m_at;
        }
        return std::string(m_text.substr(start, m_at - start));
    }

    [[noreturn]] void Expected(const std::string& what)
    {
        const bool isNonAscii = static_cast<unsigned char>(Peek()) >= 0x80;
        const std::string found = AtEnd()      ? "the end"
                                  : isNonAscii ? "a character that is not ASCII"
                                               : QuoteBytes(m_text.substr(m_at, 1));
        ThrowAt(m_text, m_at, "expected " + what + ", found " + found);
    }

    Term ParseName(const char* what)
    {
        if (!IsWordCharacter(Peek()) || IsDigit(Peek()))
        {
            Expected(what);
        }
        Term term;
        term.position = m_at;
        term.name = ConsumeWhile(IsNameCharacter);
        return term;
    }

    void ParseBrackets(Term& owner, size_t depth)
    {
        if (!Consume("("))
        {
            return;
        }
        if (depth > MAX_NESTING)
        {
            ThrowAt(m_text, m_at - 1, "brackets nest more than 32 deep");
        }
        while (!Consume(")"))
        {
            owner.terms.push_back(ParseTerm(depth));
            if (!Consume(",") && Peek() != ')')
            {
                Expected("',' or ')'");
            }
        }
    }

    Term ParseTerm(size_t depth)
    {
        const bool isAbsent = Consume("!");
        Term term = ParseName("a field's name or ')'");
        term.isAbsent = isAbsent;
        if (Consume("["))
        {
            if (!IsDigit(Peek()))
            {
                Expected("a number");
            }
            term.index = std::stoul(ConsumeWhile(IsDigit, MAX_INDEX_DIGITS));
            if (!Consume("]"))
            {
                Expected("']'");
            }
        }
        if (Peek() == '!' || (isAbsent && Peek() == '='))
        {
            ThrowAt(m_text, m_at, "to exclude a value, write " + term.name + "=!value");
        }
        if (Consume("="))
        {
            term.condition = ParseCondition();
            return term;
        }
        ParseBrackets(term, depth + 1);
        return term;
    }

    TermCondition ParseCondition()
    {
        TermCondition condition;
        AtEnd();
        condition.position = m_at;
        if (Consume("?"))
        {
            condition.kind = TermCondition::BIND;
            condition.variable = ParseVariable();
            return condition;
        }
        condition.isNegated = Consume("!");
        if (!Consume(".."))
        {
            condition.low = ParseValue();
            if (!Consume(".."))
            {
                return condition;
            }
        }
        condition.kind = TermCondition::RANGE;
        if (!AtEnd() && Peek() != ',' && Peek() != ')')
        {
            condition.high = ParseValue();
        }
        return condition;
    }

    TermValue ParseValue()
    {
        TermValue value;
        bool isSubtracted = Consume("-");
        do
        {
            value.operands.push_back(ParseOperand());
            value.operands.back().isSubtracted = isSubtracted;
            isSubtracted = Consume("-");
        } while (isSubtracted || Consume("+"));
        return value;
    }

    TermValue::Operand ParseOperand()
    {
        if (Consume("$"))
        {
            return {ParseVariable(), true};
        }
        if (Peek() == '\'' || Peek() == '"')
        {
            return {ParseQuoted(), false, true};
        }
        std::string text = ParseWord();
        while (Consume("|"))
        {
            text += "|" + ParseWord();
        }
        return {text};
    }

    std::string ParseWord()
    {
        AtEnd();
        std::string word = ConsumeWhile(IsLiteralCharacter);
        if (word.empty())
        {
            Expected("a value");
        }
        return word;
    }

    std::string ParseVariable()
    {
        if (!IsWordCharacter(Peek()) || IsDigit(Peek()))
        {
            Expected("a variable's name");
        }
        return ConsumeWhile(IsWordCharacter);
    }

    std::string ParseQuoted()
    {
        const size_t start = m_at++;
        std::string text;
        while (m_at < m_text.size())
        {
            const char c = m_text[m_at++];
            if (c == m_text[start])
            {
                return text;
            }
            text += c == '\\' && m_at < m_text.size() ? ParseEscape() : c;
        }
        ThrowAt(m_text, start, "this quote is never closed");
    }

    char ParseEscape()
    {
        const size_t start = m_at - 1;
        const char letter = m_text[m_at++];
        if (const size_t known = std::string_view("\\'\"nrt").find(letter);
            known != std::string_view::npos)
        {
            return "\\'\"\n\r\t"[known];
        }
        const std::string digits = letter == 'x' ? ConsumeWhile(IsHexDigit, 2) : "";
        if (digits.size() != 2)
        {
            ThrowAt(m_text, start, R"(unknown escape; there are \\ \' \" \n \r \t and \xNN)");
        }
        return static_cast<char>(std::stoi(digits, nullptr, 16));
    }

    std::string_view m_text;
    size_t m_at = 0;
};

} // namespace

bool
IsNotationName(std::string_view text)
{
    return !text.empty() && IsWordCharacter(text[0]) && !IsDigit(text[0]) && text.back() != '.' &&
           text.find("..") == std::string_view::npos &&
           std::all_of(text.begin(), text.end(), IsNameCharacter);
}

Notation
ParseNotation(std::string_view text)
{
    return NotationParser(text).ParseLayers();
}

TermCondition
ParseCondition(std::string_view text)
{
    return NotationParser(text).ParseWholeCondition();
}

} // namespace ns3::nsunit
