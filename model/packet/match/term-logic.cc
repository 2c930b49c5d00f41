// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/match/term-logic.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/layout/layer-nesting.h"
#include "model/packet/layout/layout-registry.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

namespace
{

using FieldTerms = std::vector<const FieldTerm*>;

/** Whether the term compares its field with constants. */
bool
IsConstant(const FieldTerm& term)
{
    return term.condition.kind != TermCondition::BIND && !term.isPrefix &&
           (!term.low || term.low->variables.empty()) &&
           (!term.high || term.high->variables.empty());
}

/** The header's constant conditions on one field. */
FieldTerms
ListConditions(const HeaderTerm& header, const CompiledField* field)
{
    FieldTerms terms;
    for (const FieldTerm& term : header.fields)
    {
        if (term.field == field && IsConstant(term))
        {
            terms.push_back(&term);
        }
    }
    return terms;
}

bool
Accepts(const FieldTerm& term, const FieldValue& value)
{
    const CompiledField& field = *term.field;
    const auto& high = term.condition.kind == TermCondition::EQUAL ? term.low : term.high;
    const bool isOutside = (term.low && IsLess(field, value, term.low->constant)) ||
                           (high && IsLess(field, high->constant, value));
    return isOutside == term.condition.isNegated;
}

bool
AllAccept(const FieldTerms& terms, const FieldValue& value)
{
    return !AnyOf(terms, [&](const FieldTerm* term) { return !Accepts(*term, value); });
}

/** Values of the field, among which is one from each stretch between the ends of the conditions. */
std::vector<FieldValue>
ListTestValues(const CompiledField& field, const FieldTerms& terms)
{
    const uint32_t bits = field.bits == 0 ? 64 : field.bits + field.scale;
    std::vector<FieldValue> values;
    const auto addWithNeighbours = [&](const FieldValue& value) {
        values.push_back(value);
        if (field.IsNumber())
        {
            for (const uint64_t number : {value.number - 1, value.number + 1})
            {
                values.push_back(ToValue(bits == 64 ? number : Wrap(field, number)));
            }
            return;
        }
        values.push_back(value);
        values.back().bytes += '\0'; // The next in order.
    };
    addWithNeighbours({});
    for (const FieldTerm* term : terms)
    {
        for (const auto* end : {&term->low, &term->high})
        {
            if (*end)
            {
                addWithNeighbours((*end)->constant);
            }
        }
    }
    return values;
}

/** Whether a value of the field meets all the conditions, and fails the other one if given. */
bool
HasValue(const CompiledField& field, const FieldTerms& terms, const FieldTerm* failed = nullptr)
{
    FieldTerms all = terms;
    all.insert(all.end(), failed ? 1 : 0, failed);
    return AnyOf(ListTestValues(field, all), [&](const FieldValue& value) {
        return AllAccept(terms, value) && !(failed && Accepts(*failed, value));
    });
}

std::string
FormatFieldTerm(const FieldTerm* term)
{
    TermCondition written = term->condition;
    const bool isAddressPrefix = term->high && written.high.operands.empty();
    written.kind = isAddressPrefix ? TermCondition::EQUAL : written.kind;
    return term->field->name + "=" + FormatCondition(written);
}

bool
Implies(const HeaderTerm& narrow, const FieldTerm& wanted)
{
    if (wanted.condition.kind == TermCondition::BIND)
    {
        return true;
    }
    if (IsConstant(wanted) &&
        !HasValue(*wanted.field, ListConditions(narrow, wanted.field), &wanted))
    {
        return true;
    }
    return AnyOf(narrow.fields, [&](const FieldTerm& term) {
        return FormatFieldTerm(&term) == FormatFieldTerm(&wanted) &&
               term.isPrefix == wanted.isPrefix;
    });
}

bool
CoversHeader(const HeaderTerm& wide, const HeaderTerm& narrow)
{
    if (wide.layout != narrow.layout || (narrow.variants & ~wide.variants) != 0 ||
        (wide.index && wide.index != narrow.index) ||
        AnyOf(wide.fields, [&](const FieldTerm& term) { return !Implies(narrow, term); }))
    {
        return false;
    }
    // Each of the wide parts needs a narrow part of its own, in order.
    auto next = narrow.parts.begin();
    for (const HeaderTerm& part : wide.parts)
    {
        next = std::find_if(next, narrow.parts.end(), [&](const HeaderTerm& other) {
            return part.isAbsent == other.isAbsent &&
                   (part.isAbsent ? CoversHeader(other, part) : CoversHeader(part, other));
        });
        if (next == narrow.parts.end())
        {
            return false;
        }
        ++next;
    }
    return true;
}

std::optional<std::string>
FindOwnContradiction(const HeaderTerm& header)
{
    for (const FieldTerm& term : header.fields)
    {
        if (const FieldTerms terms = ListConditions(header, term.field);
            !HasValue(*term.field, terms))
        {
            return "no value has " + Join(Transform(terms, FormatFieldTerm), " and ");
        }
    }
    for (const HeaderTerm& part : header.parts)
    {
        if (part.isAbsent)
        {
            continue;
        }
        const auto forbids = [&](const HeaderTerm& other) {
            return other.isAbsent && CoversHeader(other, part);
        };
        if (AnyOf(header.parts, forbids))
        {
            return part.text + " must be both present and absent";
        }
        if (auto cause = FindOwnContradiction(part))
        {
            return cause;
        }
    }
    return std::nullopt;
}

/** All that a layer's next-protocol field can identify. */
std::vector<Encapsulation>
ListNumberedLayers(const CompiledLayout& outer)
{
    Layouts numberings = outer.numberings;
    numberings.push_back(&outer.AsOuterLayer());
    std::vector<Encapsulation> all;
    for (const CompiledLayout* numbering : numberings)
    {
        Append(all, numbering->innerLayers);
        Append(all, numbering->optionalLayers);
    }
    return all;
}

/** Why the outer layer's protocol number rules out the inner layer, if it does. */
std::optional<std::string>
FindWrongProtocol(const HeaderTerm& outer, const HeaderTerm& inner)
{
    const FieldTerms terms = ListConditions(outer, outer.layout->Find(Role::NEXT_PROTOCOL));
    const Encapsulation* own = inner.layout->FindEncapsulation(*outer.layout);
    if (terms.empty() || inner.layout->outerLayers.empty() || inner.isShim ||
        (own && (!own->number || own->IsByLength())))
    {
        return std::nullopt;
    }
    bool isOfAnotherLayer = false;
    for (const Encapsulation& next : ListNumberedLayers(*outer.layout))
    {
        if (AllAccept(terms, ToValue(*next.number)))
        {
            if (next.inner == inner.layout || next.inner->definition.extendsFamily ||
                (next.inner->quotingVariants == 0 &&
                 FindLayersBetween(*next.inner, *inner.layout, nullptr)))
            {
                return std::nullopt;
            }
            isOfAnotherLayer |= !next.inner->definition.isOptional &&
                                !GetCoreLayers().IsTunnel(*next.outer, *next.inner);
        }
    }
    // On a number that no layer has, a pattern may force any layer.
    if (inner.isForced && !isOfAnotherLayer)
    {
        return std::nullopt;
    }
    return outer.layout->GetName() + "(" + Join(Transform(terms, FormatFieldTerm)) +
           ") does not carry " + inner.layout->GetName();
}

std::optional<std::string>
FindContradictionBetween(const HeaderTerm& outer, const HeaderTerm& inner)
{
    const CompiledLayout& payload = *GetCoreLayers().payload;
    if (inner.layout != &payload)
    {
        const FieldTerms offsets = ListConditions(outer, outer.layout->Find(Role::FRAGMENT_OFFSET));
        return AllAccept(offsets, {}) ? FindWrongProtocol(outer, inner)
                                      : "a later fragment has only a payload, and no " +
                                            inner.layout->GetName() + " header";
    }
    const CompiledField& size = *payload.Find(Role::PAYLOAD_SIZE);
    FieldTerms sizes = ListConditions(outer, outer.layout->Find(Role::PAYLOAD_SIZE));
    Append(sizes, ListConditions(inner, &size));
    if (HasValue(size, sizes))
    {
        return std::nullopt;
    }
    return "no payload has " + Join(Transform(sizes, FormatFieldTerm), " and ");
}

/** Whether a packet can have the layer without any of the barred ones. It bars each that it tries.
 */
bool
CanAvoid(const CompiledLayout& layer, Layouts& barred)
{
    if (Contains(barred, &layer))
    {
        return false;
    }
    barred.push_back(&layer);
    const auto isWayAround = [&](const CompiledLayout* other) {
        // A built-in layer with IP's numbers, such as dsr, carries only what its IP version does.
        const bool followsIp =
            other->definition.isBuiltin && other->HasNumbersOf(*GetCoreLayers().ip);
        return !other->numberings.empty() && !followsIp && layer.FindEncapsulation(*other) &&
               CanAvoid(*other, barred);
    };
    return layer.outerLayers.empty() ||
           AnyOf(layer.outerLayers,
                 [&](const Encapsulation& around) { return CanAvoid(*around.outer, barred); }) ||
           AnyOf(LayoutRegistry::Get().GetLayers(), isWayAround);
}

} // namespace

std::optional<std::string>
FindContradiction(const std::vector<HeaderTerm>& layers)
{
    std::optional<std::string> cause;
    for (size_t i = 0; i < layers.size() && !cause; ++i)
    {
        cause = FindOwnContradiction(layers[i]);
        if (!cause && i > 0)
        {
            cause = FindContradictionBetween(layers[i - 1], layers[i]);
        }
    }
    return cause;
}

bool
NeedsOneOf(const CompiledLayout& layer, const Layouts& layouts)
{
    if (layouts.empty())
    {
        return false;
    }
    Layouts barred = layouts;
    return !CanAvoid(layer, barred);
}

size_t
CountPlainLayers(const std::vector<HeaderTerm>& layers)
{
    for (size_t i = 1; i < layers.size(); ++i)
    {
        const HeaderTerm& layer = layers[i];
        const CompiledLayout& outer = *layers[i - 1].layout;
        const bool isRepeated = FindBy(layers, &HeaderTerm::layout, layer.layout) != &layer;
        if (layer.isForced || layer.numberedBy || isRepeated || outer.quotingVariants != 0 ||
            GetCoreLayers().IsTunnel(outer, *layer.layout))
        {
            return i;
        }
    }
    return layers.size();
}

bool
Covers(const std::vector<HeaderTerm>& wide, const std::vector<HeaderTerm>& narrow)
{
    if (wide.empty())
    {
        return true;
    }
    for (size_t first = 0; first < CountPlainLayers(narrow); ++first)
    {
        if (first + wide.size() <= narrow.size() &&
            std::equal(wide.begin(), wide.end(), narrow.begin() + first, CoversHeader))
        {
            return true;
        }
    }
    return false;
}

} // namespace ns3::nsunit::wire
