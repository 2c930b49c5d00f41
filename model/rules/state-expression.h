// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_RULES_STATE_EXPRESSION_H
#define NSUNIT_MODEL_RULES_STATE_EXPRESSION_H

#include "model/xml/xml-element.h"

#include <cstdint>
#include <string>
#include <vector>

// The state variables of a rule set, and the conditions and actions over them.

namespace ns3::nsunit
{

/**
 * A value for each variable. For a boolean or an enumeration, it is the index of the value's name.
 */
using State = std::vector<int64_t>;

/** In a State, a variable that has no value yet. */
constexpr int64_t UNSET = INT64_MIN;

/** A <variable>. */
struct StateVariable
{
    enum Type
    {
        INTEGER,
        BOOLEAN,
        ENUM,
    };

    std::string name;
    Type type = INTEGER;
    std::vector<std::string> values; ///< The names of its values, unless it is an integer.
    int64_t min = 0;
    int64_t max = 0;
    int64_t initial = UNSET;
    Location location;
};

using StateVariables = std::vector<StateVariable>;

/** A constant, and variables that are added to it or subtracted. */
struct StateExpression
{
    struct Addend
    {
        size_t variable;
        int64_t sign;
    };

    int64_t constant = 0;
    std::vector<Addend> addends;

    /** The expression's value, or UNSET if it reads a variable that has no value. */
    int64_t Evaluate(const State& state) const;
};

/** An <if>. */
struct Guard
{
    enum Relation
    {
        IS,
        IS_NOT,
        BELOW,
        ABOVE,
        AT_LEAST,
        AT_MOST,
    };

    size_t variable = 0;
    Relation relation = IS;
    StateExpression value;
    std::string text; ///< For messages, such as "credit at-least 75".

    /** Whether the comparison is true. It is false if it reads a variable that has no value. */
    bool Holds(const State& state) const;

    /** The indices of the variables that the guard reads. */
    std::vector<size_t> ListVariables() const;
};

/** A <set>. */
struct Assignment
{
    size_t variable = 0;
    StateExpression value;
};

/** The index of the variable with that name, if there is one. */
std::optional<size_t> FindVariable(const StateVariables& variables, std::string_view name);

// Each of these throws FileError.

StateVariable ReadVariable(const XmlElement& element);
Guard ReadGuard(const XmlElement& element, const StateVariables& variables);
Assignment ReadAssignment(const XmlElement& element, const StateVariables& variables);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_RULES_STATE_EXPRESSION_H
