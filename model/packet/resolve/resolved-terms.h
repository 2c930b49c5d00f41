// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_RESOLVE_RESOLVED_TERMS_H
#define NSUNIT_MODEL_PACKET_RESOLVE_RESOLVED_TERMS_H

#include "model/packet/layout/field-value.h"

#include "ns3/nsunit-error.h"
#include "ns3/type-id.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The notation after its names are looked up in the layouts and its values are parsed.

namespace ns3::nsunit::detail
{
struct ResolvedNotation;
}

namespace ns3::nsunit::wire
{

/** One `field=condition`. */
struct FieldTerm
{
    const CompiledField* field;
    TermCondition condition;
    std::optional<FieldExpression> low = {}; ///< The value, or the start of a range.
    std::optional<FieldExpression> high = {};
    bool isPrefix = false; ///< It gives only the first bytes, as in payload(size=9, text='a').

    /** Whether it asks for one value. */
    bool IsExact() const
    {
        return condition.kind == TermCondition::EQUAL && !condition.isNegated;
    }
};

/** A layer or a repeated part, with all that is written in its brackets. */
struct HeaderTerm
{
    const CompiledLayout* layout = nullptr;
    VariantSet variants = 0; ///< The variants that have all the fields and parts that it names.
    std::vector<FieldTerm> fields;
    std::vector<HeaderTerm> parts; ///< In a pattern, they may lie at any depth.
    bool isAbsent = false;
    std::optional<size_t> index;
    std::string text; ///< A part as it was written, for messages.

    /**
     * The outer layer sets its own port or protocol number, so this layer follows it whatever that
     * number is, as in `udp(dstport=5654) / aodv`.
     */
    bool isForced = false;

    /** It stands between two layers, and the number in its outer layer is not its own. */
    bool isShim = false;

    /** After a shim: the layer around the shim whose numbers identify this one. */
    const CompiledLayout* numberedBy = nullptr;

    /** In a pattern: the same terms, for the variants in which a part has a field that they name.
     */
    std::vector<HeaderTerm> otherwise;

    /** The term that gives the field one value, or null. */
    const FieldTerm* FindExact(const CompiledField* field) const;
};

enum class Purpose
{
    BUILD,
    MATCH,
};

/** One `tag(...)`, `byte_tag(...)` or `phy(...)`. */
struct TagTerm
{
    TypeId type;
    bool isByteTag;
    bool isAbsent;
    std::vector<FieldTerm> fields; ///< All but `type`.
    bool isSignal = false;         ///< It is phy(...), which has no type.

    /** The first term of the field with that name, or null. */
    const FieldTerm* Find(std::string_view field) const;
};

constexpr size_t MAX_WRITTEN_LAYERS = 16;

/** Calls the function. If it throws an Error, adds the position in the text to the message. */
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

/** Resolves `field=condition`. Throws Error without a position. */
FieldTerm ResolveField(const CompiledField& field, const TermCondition& condition, Purpose purpose);

} // namespace ns3::nsunit::wire

/** The text of a packet or a pattern, parsed and resolved. */
struct ns3::nsunit::detail::ResolvedNotation
{
    std::string text;
    std::vector<wire::HeaderTerm> layers;
    VariableNames variables;
    std::vector<wire::TagTerm> tags = {};

    /** Its phy(...), or null. */
    const wire::TagTerm* FindSignal() const;
};

#endif // NSUNIT_MODEL_PACKET_RESOLVE_RESOLVED_TERMS_H
