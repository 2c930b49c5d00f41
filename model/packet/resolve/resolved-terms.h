// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_RESOLVE_RESOLVED_TERMS_H
#define NSUNIT_MODEL_PACKET_RESOLVE_RESOLVED_TERMS_H

#include "model/packet/layout/field-value.h"

#include "ns3/nsunit-error.h"

// The notation with its names looked up and its values read.

namespace ns3::nsunit::detail
{
struct ResolvedNotation;
}

namespace ns3::nsunit::wire
{

struct FieldTerm
{
    const CompiledField* field;
    TermCondition condition;
    std::optional<FieldExpression> low = {}; ///< The value, or a range's first.
    std::optional<FieldExpression> high = {};
    bool isPrefix = false; ///< Gives the first bytes of a payload whose size is given too.

    /** Whether it asks for one value. */
    bool IsExact() const
    {
        return condition.kind == TermCondition::EQUAL && !condition.isNegated;
    }
};

/** A layer, or a repeated part. */
struct HeaderTerm
{
    const CompiledLayout* layout = nullptr;
    VariantSet variants = 0; ///< Those that have all that it names.
    std::vector<FieldTerm> fields;
    std::vector<HeaderTerm> parts; ///< In a pattern, they may lie at any depth.
    bool isAbsent = false;
    std::optional<size_t> index;
    std::string text; ///< A part as it was written, for messages.

    /** The layer before it gives its own port or protocol number, and this one follows anyway. */
    bool isForced = false;

    /** The term that gives the field one value, or null. */
    const FieldTerm* FindExact(const CompiledField* field) const;
};

enum class Purpose
{
    BUILD,
    MATCH,
};

constexpr size_t MAX_WRITTEN_LAYERS = 16;

/** Calls the function, and gives the position in the text to any Error from it. */
template <class Function>
auto
WithPosition(std::string_view text, size_t position, const Function& function)
{
    try
    {
        return function();
    }
    catch (const Error& error)
    {
        ThrowAt(text, position, error.what());
    }
}

using detail::ResolvedNotation;

/** Throws Error, with the position, for every mistake that can be found without a packet. */
ResolvedNotation ResolveNotation(const std::string& text, Purpose purpose);

/** `field=condition`. Throws Error with no position. */
FieldTerm ResolveField(const CompiledField& field, const TermCondition& condition, Purpose purpose);

} // namespace ns3::nsunit::wire

/** The text of a packet or a pattern, parsed and resolved. */
struct ns3::nsunit::detail::ResolvedNotation
{
    std::string text;
    std::vector<wire::HeaderTerm> layers;
    VariableNames variables;
};

#endif // NSUNIT_MODEL_PACKET_RESOLVE_RESOLVED_TERMS_H
