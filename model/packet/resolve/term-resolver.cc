// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/resolve/term-resolver.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

// Sorts the terms in a layer's brackets into its own fields and its repeated parts. A part's field
// may be written flat, which means without the part's brackets, as in rip(metric=2). It then joins
// the latest part that can still take it, or starts a new part.

namespace ns3::nsunit::wire
{

namespace
{

/** The variants that a term names: all of them for the part's name, and one for a case's name. */
VariantSet
GetNamedVariants(const CompiledLayout& part, const Term& term)
{
    if (term.condition)
    {
        return 0;
    }
    if (const Variant* variant = FindBy(part.variants, &Variant::name, term.name))
    {
        return variant->GetBit();
    }
    return part.GetName() == term.name ? part.GetAllVariants() : 0;
}

VariantSet GetHoldingVariants(const CompiledLayout& layout, const Term& term);

/** The variants whose repeated part is, or contains, what the term names. */
VariantSet
GetNestingVariants(const CompiledLayout& layout, const Term& term)
{
    VariantSet set = 0;
    const CompiledLayout* lastPart = nullptr;
    bool holds = false;
    for (const Variant& variant : layout.variants)
    {
        if (variant.part && variant.part != lastPart)
        {
            lastPart = variant.part;
            holds =
                GetNamedVariants(*lastPart, term) != 0 || GetHoldingVariants(*lastPart, term) != 0;
        }
        set |= variant.part && holds ? variant.GetBit() : 0;
    }
    return set;
}

/** The variants in whose brackets the term can be written. */
VariantSet
GetHoldingVariants(const CompiledLayout& layout, const Term& term)
{
    const CompiledField* field = layout.Find(term.name);
    return (field ? field->variants : 0) | GetNestingVariants(layout, term);
}

std::string
JoinCaseNames(const CompiledLayout& layout, VariantSet set)
{
    return Join(layout.ListVariantNames(set, "an unknown case"), " or ");
}

std::string
DescribeUnknown(const CompiledLayout& layout, const Term& term)
{
    for (const CompiledLayout* part : layout.descendants)
    {
        std::string fields;
        for (const CompiledField& field : part->fields)
        {
            if ((field.variants & GetNamedVariants(*part, {term.name})) != 0 && !field.IsVirtual())
            {
                AddToList(fields, field.name);
            }
        }
        if (!fields.empty())
        {
            return term.name + " is a repeated part and takes no value; its fields: " + fields;
        }
    }
    const std::string prefix = layout.GetName() + ".";
    const std::string name = term.name.substr(StartsWith(term.name, prefix) ? prefix.size() : 0);
    return layout.GetName() + " has no field '" + term.name + "'" +
           DidYouMean(name, ListNames(layout));
}

/** The terms of one layer or part, before they are resolved. */
struct TermGroup
{
    const CompiledLayout* layout;
    VariantSet variants;
    std::vector<Term> terms;
    Term head = {};        ///< The term that started the group.
    bool isFlat = false;   ///< It has no name or brackets of its own.
    bool isClosed = false; ///< No flat term can join it.
};

class TermResolver
{
  public:
    TermResolver(std::string_view text, Purpose purpose)
        : m_text(text),
          m_purpose(purpose)
    {
    }

    HeaderTerm Resolve(const TermGroup& group, bool isLayer) const
    {
        const CompiledLayout& layout = *group.layout;
        HeaderTerm header;
        header.layout = &layout;
        header.variants = NarrowVariants(group);
        std::vector<TermGroup> groups;
        std::vector<const Term*> nested;
        for (const Term& term : group.terms)
        {
            const CompiledField* field = layout.Find(term.name);
            const bool namesPart =
                !term.condition && (GetNestingVariants(layout, term) & header.variants) != 0;
            if (field && (field->variants & header.variants) != 0 && !namesPart)
            {
                header.variants &= field->variants;
                AddField(header, *field, term, isLayer);
            }
            else
            {
                nested.push_back(&term);
            }
        }
        for (const Term* term : nested)
        {
            AddToGroup(ChoosePart(header, *term), *term, groups);
        }
        for (const TermGroup& part : groups)
        {
            AddPart(header, part);
        }
        return header;
    }

  private:
    /**
     * The variants that a term allows: those that can hold it, or the one that its value selects.
     */
    VariantSet GetAllowedVariants(const CompiledLayout& layout, const Term& term) const
    {
        if (layout.selector && term.condition && layout.Find(term.name) == layout.selector)
        {
            const FieldTerm value = ResolveCondition(*layout.selector, term);
            if (value.IsExact() && value.low->variables.empty())
            {
                return layout.GetVariantOf(value.low->constant.number).GetBit();
            }
        }
        const CompiledField* field = layout.HasRequirements() ? layout.Find(term.name) : nullptr;
        if (field && field->IsNumber() && term.condition)
        {
            const FieldTerm value = ResolveCondition(*field, term);
            if (value.IsExact() && value.low->variables.empty())
            {
                return field->variants &
                       layout.GetVariantsAllowing(*field, value.low->constant.number);
            }
        }
        return GetHoldingVariants(layout, term);
    }

    FieldTerm ResolveCondition(const CompiledField& field, const Term& term) const
    {
        return WithPosition(m_text, term.condition->position, [&] {
            return ResolveField(field, *term.condition, m_purpose);
        });
    }

    VariantSet NarrowVariants(const TermGroup& group) const
    {
        const CompiledLayout& layout = *group.layout;
        VariantSet variants = group.variants;
        for (const Term& term : group.terms)
        {
            const VariantSet allowed = GetAllowedVariants(layout, term);
            if (allowed == 0)
            {
                ThrowAt(m_text, term.position, DescribeUnknown(layout, term));
            }
            if ((variants & allowed) == 0 && layout.HasRequirements())
            {
                ThrowAt(m_text,
                        term.position,
                        "no " + layout.GetName() + " frame has '" + FormatTerm(term) +
                            "' together with the fields before it; 'nsunit describe " +
                            layout.GetName() + "' lists the frames that have each field");
            }
            if ((variants & allowed) == 0)
            {
                ThrowAt(m_text,
                        term.position,
                        "'" + FormatTerm(term) + "' goes with " + JoinCaseNames(layout, allowed) +
                            ", but this " + layout.GetName() + " is " +
                            JoinCaseNames(layout, variants));
            }
            variants &= allowed;
        }
        return variants;
    }

    void AddField(HeaderTerm& header,
                  const CompiledField& field,
                  const Term& term,
                  bool isLayer) const
    {
        if (term.isAbsent || term.index || !term.terms.empty() || (!term.condition && isLayer))
        {
            ThrowAt(m_text,
                    term.position,
                    term.name + " is a field, not a repeated part: write " + term.name + "=value");
        }
        if (!term.condition)
        {
            return;
        }
        FieldTerm resolved = ResolveCondition(field, term);
        for (const FieldTerm& earlier : header.fields)
        {
            if (earlier.IsExact() && resolved.IsExact())
            {
                ValidateAgreement(header, earlier, resolved, term.position);
            }
        }
        header.fields.push_back(std::move(resolved));
    }

    /** Refuses a field that is set twice, and a pattern with two values for the same bits. */
    void ValidateAgreement(const HeaderTerm& header,
                           const FieldTerm& a,
                           const FieldTerm& b,
                           size_t position) const
    {
        if (a.field == b.field)
        {
            ThrowAt(m_text, position, a.field->name + " is set twice");
        }
        const FieldTerm& view = a.field->IsView() ? a : b;
        const FieldTerm& whole = a.field->IsView() ? b : a;
        const auto keepsThemApart = [&](const Variant& variant) {
            return (header.variants & variant.GetBit()) != 0 &&
                   view.field->positions[variant.index].parent != whole.field->index;
        };
        if (view.field->IsView() && view.low->variables.empty() && whole.low->variables.empty() &&
            !AnyOf(header.layout->variants, keepsThemApart) &&
            Wrap(*view.field, whole.low->constant.number >> *view.field->shift) !=
                view.low->constant.number &&
            m_purpose == Purpose::MATCH)
        {
            ThrowAt(m_text, position, view.field->name + " contradicts " + whole.field->name);
        }
    }

    /** The layout that defines the term's name: that part, or a part inside it. */
    static const CompiledLayout* FindOwner(const CompiledLayout& part, const Term& term)
    {
        if (GetNamedVariants(part, term) != 0 || part.Find(term.name))
        {
            return &part;
        }
        return FindOwner(*part.GetFirstVariant(GetNestingVariants(part, term)).part, term);
    }

    const CompiledLayout& ChoosePart(HeaderTerm& header, const Term& term) const
    {
        const CompiledLayout& layout = *header.layout;
        header.variants &= GetNestingVariants(layout, term);
        if (header.variants == 0)
        {
            ThrowAt(m_text,
                    term.position,
                    "no " + layout.GetName() + " has '" + term.name + "' with those other fields");
        }
        const CompiledLayout& part = *layout.GetFirstVariant(header.variants).part;
        for (const Variant& variant : layout.variants)
        {
            if ((header.variants & variant.GetBit()) != 0 &&
                FindOwner(*variant.part, term) != FindOwner(part, term))
            {
                ThrowAt(m_text,
                        term.position,
                        "'" + term.name + "' can be of " + JoinCaseNames(layout, header.variants) +
                            "; set " + layout.selector->name);
            }
        }
        return part;
    }

    void AddToGroup(const CompiledLayout& part,
                    const Term& term,
                    std::vector<TermGroup>& groups) const
    {
        if (const VariantSet named = GetNamedVariants(part, term))
        {
            groups.push_back(
                {&part, named, term.terms, term, false, term.isAbsent || !term.terms.empty()});
            return;
        }
        const CompiledField* field = part.Find(term.name);
        const VariantSet allowed = GetAllowedVariants(part, term);
        Term inner = term;
        inner.isAbsent = false;
        inner.index = field ? std::nullopt : term.index;
        const std::optional<size_t> index = field ? term.index : std::nullopt;

        auto group = std::find_if(groups.rbegin(), groups.rend(), [&](const TermGroup& open) {
            return !open.isClosed && (open.variants & allowed) != 0 && open.head.index == index;
        });
        if (term.isAbsent || group == groups.rend() ||
            (field && !index && SetsField(*group, *field)))
        {
            groups.push_back({&part, allowed, {}, term, true, term.isAbsent});
            group = groups.rbegin();
            group->head.index = index;
        }
        group->variants &= allowed;
        group->terms.push_back(std::move(inner));
    }

    static bool SetsField(const TermGroup& group, const CompiledField& field)
    {
        return AnyOf(group.terms,
                     [&](const Term& term) { return group.layout->Find(term.name) == &field; });
    }

    void AddPart(HeaderTerm& header, const TermGroup& group) const
    {
        HeaderTerm part = Resolve(group, false);
        part.isAbsent = group.head.isAbsent;
        part.index = group.head.index;
        if (m_purpose == Purpose::BUILD && part.index)
        {
            ThrowAt(
                m_text,
                group.head.position,
                "an index is for patterns; a packet to send has its parts in the order written");
        }
        // If the pattern names only a part inside this part, as tcp(sack(le=1)) does, then that
        // inner part may be anywhere in the header.
        const bool isImplied = group.isFlat && !AnyOf(group.terms, [&](const Term& term) {
                                   return group.layout->Find(term.name);
                               });
        if (m_purpose == Purpose::MATCH && isImplied)
        {
            for (HeaderTerm& inner : part.parts)
            {
                inner.isAbsent = part.isAbsent;
                header.parts.push_back(std::move(inner));
            }
            return;
        }
        Term shown = group.head;
        shown.isAbsent = false;
        if (group.terms.size() > 1 || (!group.isFlat && !group.terms.empty()))
        {
            shown = {group.isFlat ? group.layout->GetName() : shown.name,
                     {},
                     group.terms,
                     false,
                     shown.index};
        }
        part.text = FormatTerm(shown);
        header.parts.push_back(std::move(part));
    }

    std::string_view m_text;
    Purpose m_purpose;
};

} // namespace

HeaderTerm
ResolveLayer(const CompiledLayout& layout, const Term& term, std::string_view text, Purpose purpose)
{
    const TermResolver resolver(text, purpose);
    HeaderTerm header = resolver.Resolve({&layout, layout.GetAllVariants(), term.terms}, true);
    // AODV has dest_seqno in a request itself, and in the parts of an error.
    const VariantSet others = layout.GetAllVariants() & ~header.variants;
    const auto isAlsoInPart = [&](const Term& field) {
        return layout.Find(field.name) && (GetNestingVariants(layout, field) & others) != 0;
    };
    if (purpose == Purpose::MATCH && AnyOf(term.terms, isAlsoInPart))
    {
        try
        {
            header.otherwise.push_back(resolver.Resolve({&layout, others, term.terms}, true));
        }
        catch (const Error&)
        {
            // The other terms rule those variants out.
        }
    }
    return header;
}

} // namespace ns3::nsunit::wire
