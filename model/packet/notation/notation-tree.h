// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_NOTATION_NOTATION_TREE_H
#define NSUNIT_MODEL_PACKET_NOTATION_NOTATION_TREE_H

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The notation's syntax tree. Its names are not looked up in the layouts. Tools edit the tree and
// print it again.

namespace ns3::nsunit
{

/** A value: a sum of literals and variables, such as `$iss+1`. */
struct TermValue
{
    struct Operand
    {
        std::string text; ///< "7", "syn|ack", "10.0.0.1", a variable's name, or unescaped text.
        bool isVariable = false;
        bool isQuoted = false;
        bool isSubtracted = false;
    };

    std::vector<Operand> operands; ///< Empty for the open end of a range.
};

/** What follows `field=`. */
struct TermCondition
{
    enum Kind
    {
        EQUAL, ///< low
        RANGE, ///< low..high
        BIND,  ///< ?variable
    };

    Kind kind = EQUAL;
    bool isNegated = false;
    TermValue low = {};
    TermValue high = {};
    std::string variable = {};
    size_t position = 0; ///< Where it starts in the text.
};

/** A layer or a repeated part, `name(terms)`, or a field, `name=condition`. */
struct Term
{
    std::string name;
    std::optional<TermCondition> condition = {};
    std::vector<Term> terms = {};
    bool isAbsent = false;            ///< `!name`
    std::optional<size_t> index = {}; ///< `name[0]`
    size_t position = 0;              ///< Where the name starts in the text.
};

/** Layers, outermost first. */
using Notation = std::vector<Term>;

std::string FormatNotation(const Notation& notation);
std::string FormatTerm(const Term& term);
std::string FormatCondition(const TermCondition& condition);

/** Two hex digits for each byte, such as "0a1f". */
std::string FormatBytes(std::string_view bytes);

/** The bytes in single quotes, with escapes for all that is not printable ASCII. */
std::string QuoteBytes(std::string_view bytes);

/** Throws an Error that gives the cause, then the line of text with a mark under the position. */
[[noreturn]] void ThrowAt(std::string_view text, size_t position, const std::string& cause);

/** The variables that a packet or a pattern mentions. */
struct VariableNames
{
    std::vector<std::string> bound; ///< Those written as `?name`.
    std::vector<std::string> used;  ///< Those read as `$name` before the text itself binds them.
    std::string boundTwice;         ///< One that is written as `?name` more than once, if any.
};

VariableNames ListVariables(const Notation& notation);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_NOTATION_NOTATION_TREE_H
