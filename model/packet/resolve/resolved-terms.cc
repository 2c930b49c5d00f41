// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/resolve/resolved-terms.h"

#include "model/base/containers.h"
#include "model/packet/layout/field-value-parser.h"
#include "model/packet/layout/layer-nesting.h"
#include "model/packet/layout/layout-registry.h"
#include "model/packet/notation/notation-parser.h"
#include "model/packet/resolve/spelling.h"
#include "model/packet/resolve/tag-resolver.h"
#include "model/packet/resolve/term-resolver.h"

#include "ns3/nsunit-error.h"

#include <cstdint>
#include <utility>

namespace ns3::nsunit::wire
{

namespace
{

void
ResolveRange(FieldTerm& term)
{
    const CompiledField& field = *term.field;
    const TermCondition& condition = term.condition;
    if (field.kind >= FieldKind::BYTES)
    {
        throw Error(field.name + " is not a number or an address, so it takes no range");
    }
    if (!condition.low.operands.empty())
    {
        term.low = ParseExpression(field, condition.low);
    }
    if (!condition.high.operands.empty())
    {
        term.high = ParseExpression(field, condition.high);
    }
    if (!term.low && !term.high && condition.isNegated)
    {
        throw Error("nothing lies outside a range with no ends");
    }
    if (term.low && term.high && term.low->variables.empty() && term.high->variables.empty() &&
        IsLess(field, term.high->constant, term.low->constant))
    {
        throw Error("the range is empty: its first value is above its last");
    }
}

void
ValidatePurpose(const FieldTerm& term, Purpose purpose)
{
    const CompiledField& field = *term.field;
    if (purpose == Purpose::BUILD && !term.IsExact())
    {
        throw Error("a packet to send needs one value for " + field.name +
                    "; ranges, '!' and '?' are for patterns");
    }
    if (purpose == Purpose::BUILD && field.role == Role::PART_COUNT)
    {
        throw Error(field.name + " is for patterns; in a packet to send, write each " +
                    field.counted->GetName());
    }
    if (purpose == Purpose::MATCH && field.role >= Role::SLICE_OFFSET)
    {
        throw Error(field.name + " is for packets to send; in a pattern, give the fragment's "
                                 "offset and its payload's size");
    }
}

/** Whether the layer gives one value to a port or to its next-protocol field. */
bool
SetsNextProtocol(const HeaderTerm& layer)
{
    return AnyOf(layer.fields, [](const FieldTerm& term) {
        const Role role = term.field->role;
        return term.IsExact() && (role == Role::NEXT_PROTOCOL || role == Role::SOURCE_PORT ||
                                  role == Role::DESTINATION_PORT);
    });
}

/** Reads the last of the layers as shims before the inner layer, if they can be. */
bool
ResolveShims(std::vector<HeaderTerm>& layers, HeaderTerm& inner)
{
    size_t first = layers.size();
    for (; first > 0 && layers[first - 1].layout->canBeShim; --first)
    {
        if (!inner.numberedBy)
        {
            inner.numberedBy = FindNumberingAround(*layers[first - 1].layout, *inner.layout);
        }
    }
    if (!inner.numberedBy && first > 0 && first < layers.size() &&
        layers[first].layout->outerLayers.empty() &&
        CanNumber(*layers[first - 1].layout, *inner.layout))
    {
        inner.numberedBy = layers[first - 1].layout;
    }
    for (; inner.numberedBy && first < layers.size(); ++first)
    {
        layers[first].isShim = true;
    }
    return inner.numberedBy != nullptr;
}

void
ValidateNesting(std::vector<HeaderTerm>& layers, HeaderTerm& inner)
{
    HeaderTerm& outer = layers.back();
    const CoreLayers& core = GetCoreLayers();
    const std::string& name = inner.layout->GetName();
    if (outer.layout == core.payload || inner.layout->IsLink())
    {
        throw Error(inner.layout->IsLink() ? name + " must be the first layer"
                                           : "payload must be the last layer");
    }
    const auto between = FindLayersBetween(*outer.layout, *inner.layout, nullptr);
    inner.isForced = SetsNextProtocol(outer) && (!between || between->empty());
    if (!between && !inner.isForced && !ResolveShims(layers, inner))
    {
        const bool lacksNumbers = !outer.layout->definition.isBuiltin && !outer.layout->canBeShim &&
                                  outer.layout->numberings.empty() && !outer.layout->IsLink() &&
                                  inner.layout->definition.isBuiltin;
        throw Error(outer.layout->GetName() + " does not carry " + name +
                    (lacksNumbers ? "; say whose numbers its next-protocol field holds, with "
                                    "numbers=\"ip\" or numbers=\"eth\""
                                  : "; layers go outermost first"));
    }
    if (outer.layout->definition.selectsInner && inner.layout->definition.isOptional && between &&
        between->empty() && (outer.variants &= outer.layout->variants.back().GetBit()) == 0)
    {
        throw Error("this " + outer.layout->GetName() + " message does not carry " + name);
    }
    const CompiledLayout* next = !between || between->empty() ? inner.layout : between->front();
    if (next == outer.layout->family && !inner.isForced && outer.layout->quotingVariants != 0 &&
        (outer.variants &= outer.layout->quotingVariants) == 0)
    {
        throw Error("this " + outer.layout->GetName() + " message quotes no packet, so " + name +
                    " cannot follow it");
    }
}

void
ValidatePayload(HeaderTerm& payload)
{
    const CompiledLayout& layout = *payload.layout;
    const CompiledField* sizeField = layout.Find(Role::PAYLOAD_SIZE);
    const FieldTerm* size = payload.FindExact(sizeField);
    const bool limitsSize = AnyOf(payload.fields, [&](const FieldTerm& term) {
        return term.field == sizeField && term.condition.kind != TermCondition::BIND;
    });
    if (payload.FindExact(layout.Find("text")) && payload.FindExact(layout.Find("hex")))
    {
        throw Error("a payload has text or hex, not both");
    }
    for (FieldTerm& term : payload.fields)
    {
        term.isPrefix = limitsSize && term.field != sizeField && term.low;
        if (term.isPrefix && size && size->low->variables.empty() &&
            term.low->constant.bytes.size() > size->low->constant.number)
        {
            throw Error("the payload's " + term.field->name + " is longer than its size");
        }
    }
}

/** Checks that a pattern uses `$name` only where its own `?name` has already been matched. */
class BindingValidator
{
  public:
    BindingValidator(std::string_view text, const std::vector<HeaderTerm>& layers)
        : m_text(text)
    {
        for (const HeaderTerm& layer : layers)
        {
            Collect(layer, false, m_all);
        }
        Bindings visible;
        for (const HeaderTerm& layer : layers)
        {
            Validate(layer, visible);
            Collect(layer, false, visible);
        }
    }

  private:
    using Bindings = std::vector<const TermCondition*>;

    void Collect(const HeaderTerm& header, bool isAbsent, Bindings& bindings) const
    {
        for (const FieldTerm& term : header.fields)
        {
            if (term.condition.kind == TermCondition::BIND)
            {
                if (isAbsent)
                {
                    ThrowAt(m_text, term.condition.position, "a part that is absent binds nothing");
                }
                bindings.push_back(&term.condition);
            }
        }
        for (const HeaderTerm& part : header.parts)
        {
            Collect(part, isAbsent || part.isAbsent, bindings);
        }
    }

    void Validate(const HeaderTerm& header, Bindings visible) const
    {
        for (const FieldTerm& term : header.fields)
        {
            for (const auto* expression : {&term.low, &term.high})
            {
                for (size_t i = 0; *expression && i < (*expression)->variables.size(); ++i)
                {
                    ValidateUse((*expression)->variables[i].name, term.condition.position, visible);
                }
            }
            visible.push_back(&term.condition);
        }
        for (const HeaderTerm& part : header.parts)
        {
            Validate(part, visible);
        }
    }

    void ValidateUse(const std::string& name, size_t position, const Bindings& visible) const
    {
        for (const TermCondition* binding : m_all)
        {
            if (binding->variable == name && binding->position < position &&
                !Contains(visible, binding))
            {
                ThrowAt(m_text,
                        position,
                        "$" + name +
                            " is bound in a repeated part, so only that part and later layers can "
                            "use it");
            }
        }
    }

    std::string_view m_text;
    Bindings m_all;
};

void
AddLayer(std::vector<HeaderTerm>& layers, HeaderTerm layer)
{
    if (layers.size() == MAX_WRITTEN_LAYERS)
    {
        throw Error("a packet has at most 16 layers");
    }
    if (layer.isAbsent)
    {
        throw Error("'!' goes before a tag or a repeated part, and not before a layer");
    }
    if (!layers.empty())
    {
        ValidateNesting(layers, layer);
    }
    if (layer.layout == GetCoreLayers().payload)
    {
        ValidatePayload(layer);
    }
    layers.push_back(std::move(layer));
}

ResolvedNotation
ResolveTree(const Notation& notation, const std::string& text, Purpose purpose)
{
    std::vector<HeaderTerm> layers;
    std::vector<TagTerm> tags;
    layers.reserve(notation.size());
    for (const Term& term : notation)
    {
        const CompiledLayout& layout = *WithPosition(text, term.position, [&] {
            return &LayoutRegistry::Get().Require(term.name);
        });
        HeaderTerm layer = ResolveLayer(layout, term, text, purpose);
        layer.isAbsent = term.isAbsent;
        WithPosition(text, term.position, [&] {
            if (layout.definition.isTag)
            {
                tags.push_back(ResolveTag(layer, tags, purpose));
                return;
            }
            if (!tags.empty())
            {
                throw Error("phy and tags go after all the layers, so " + term.name +
                            " cannot follow one");
            }
            AddLayer(layers, std::move(layer));
        });
    }
    if (text.find('?') != std::string::npos)
    {
        BindingValidator(text, layers);
    }
    return {text, std::move(layers), ListVariables(notation), std::move(tags)};
}

} // namespace

const FieldTerm*
HeaderTerm::FindExact(const CompiledField* field) const
{
    return FindIf(fields,
                  [field](const FieldTerm& term) { return term.field == field && term.IsExact(); });
}

const FieldTerm*
TagTerm::Find(std::string_view field) const
{
    return FindIf(fields, [field](const FieldTerm& term) { return term.field->name == field; });
}

FieldTerm
ResolveField(const CompiledField& field, const TermCondition& condition, Purpose purpose)
{
    FieldTerm term{&field, condition};
    if (condition.kind == TermCondition::RANGE)
    {
        ResolveRange(term);
    }
    else if (const auto prefix = ParsePrefix(field, condition.low))
    {
        term.condition.kind = TermCondition::RANGE;
        term.low = FieldExpression{prefix->first};
        term.high = FieldExpression{prefix->second};
    }
    else if (condition.kind == TermCondition::EQUAL)
    {
        term.low = ParseExpression(field, condition.low);
        if (term.low->variables.empty() && (term.low->constant.number & GetMask(field.scale)) != 0)
        {
            throw Error(field.name + " is in bytes, and a multiple of " +
                        std::to_string(1 << field.scale));
        }
    }
    ValidatePurpose(term, purpose);
    return term;
}

ResolvedNotation
ResolveNotation(const std::string& text, Purpose purpose)
{
    Notation notation = ParseNotation(text);
    try
    {
        return ResolveTree(notation, text, purpose);
    }
    catch (const Error&)
    {
        // Most text uses the layouts' own spelling, and should not pay for a search for others.
        return ResolveTree(NormalizeSpelling(std::move(notation)), text, purpose);
    }
}

} // namespace ns3::nsunit::wire

const ns3::nsunit::wire::TagTerm*
ns3::nsunit::detail::ResolvedNotation::FindSignal() const
{
    return FindIf(tags, &wire::TagTerm::isSignal);
}
