// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/did-you-mean.h"
#include "model/packet/resolve/resolved-terms.h"

#include <algorithm>

// Sorts the terms in a layer's brackets into its own fields and its repeated parts. A part's field
// may be written flat, without the part's brackets: it then joins the latest part that has room for
// it, or starts a new one.

namespace ns3::nsunit::wire
{

namespace
{

/** The forms of a part that a bare name stands for: all for the part's own name, one for a case. */
FormSet
GetNamedForms(const CompiledLayout& part, const Term& term)
{
    if (term.condition)
    {
        return 0;
    }
    for (const Form& form : part.forms)
    {
        if (form.name == term.name)
        {
            return form.GetBit();
        }
    }
    return part.GetName() == term.name ? part.GetAllForms() : 0;
}

FormSet GetHoldingForms(const CompiledLayout& layout, const Term& term);

/** The forms whose repeated part is, or holds, what the term names. */
FormSet
GetNestingForms(const CompiledLayout& layout, const Term& term)
{
    FormSet set = 0;
    const CompiledLayout* asked = nullptr;
    bool holds = false;
    for (const Form& form : layout.forms)
    {
        if (form.part && form.part != asked)
        {
            asked = form.part;
            holds = GetNamedForms(*asked, term) != 0 || GetHoldingForms(*asked, term) != 0;
        }
        set |= form.part && holds ? form.GetBit() : 0;
    }
    return set;
}

/** The forms in whose brackets the term can stand. */
FormSet
GetHoldingForms(const CompiledLayout& layout, const Term& term)
{
    const CompiledField* field = layout.Find(term.name);
    return (field ? field->forms : 0) | GetNestingForms(layout, term);
}

std::string
JoinCaseNames(const CompiledLayout& layout, FormSet set)
{
    std::string text;
    for (const Form& form : layout.forms)
    {
        if (set & form.GetBit())
        {
            text +=
                (text.empty() ? "" : " or ") + (form.name.empty() ? "an unknown case" : form.name);
        }
    }
    return text;
}

std::string
DescribeUnknown(const CompiledLayout& layout, const Term& term)
{
    for (const CompiledLayout* part : layout.descendants)
    {
        std::string fields;
        for (const CompiledField& field : part->fields)
        {
            if ((field.forms & GetNamedForms(*part, {term.name})) != 0 && !field.IsVirtual())
            {
                fields += (fields.empty() ? "" : ", ") + field.name;
            }
        }
        if (!fields.empty())
        {
            return term.name + " is a repeated part and takes no value; its fields: " + fields;
        }
    }
    const std::string prefix = layout.GetName() + ".";
    const std::string name = term.name.substr(term.name.rfind(prefix, 0) == 0 ? prefix.size() : 0);
    return layout.GetName() + " has no field '" + term.name + "'" +
           Suggest(name, ListNames(layout));
}

/** The terms of one layer or part, before they are resolved. */
struct Group
{
    const CompiledLayout* layout;
    FormSet forms;
    std::vector<Term> terms;
    Term head = {};        ///< What opened it.
    bool isFlat = false;   ///< It has no name or brackets of its own.
    bool isClosed = false; ///< No flat term can join it.
};

class Resolver
{
  public:
    Resolver(std::string_view text, Purpose purpose)
        : m_text(text),
          m_purpose(purpose)
    {
    }

    RecordTerm Resolve(const Group& group, bool isLayer) const
    {
        const CompiledLayout& layout = *group.layout;
        RecordTerm record;
        record.layout = &layout;
        record.forms = Narrow(group);
        std::vector<Group> groups;
        std::vector<const Term*> nested;
        for (const Term& term : group.terms)
        {
            const CompiledField* field = layout.Find(term.name);
            const bool namesPart =
                !term.condition && (GetNestingForms(layout, term) & record.forms) != 0;
            if (field && (field->forms & record.forms) != 0 && !namesPart)
            {
                record.forms &= field->forms;
                AddField(record, *field, term, isLayer);
            }
            else
            {
                nested.push_back(&term);
            }
        }
        for (const Term* term : nested)
        {
            Assign(ChoosePart(record, *term), *term, groups);
        }
        for (const Group& part : groups)
        {
            AddPart(record, part);
        }
        return record;
    }

  private:
    /** The forms that a term allows: those that hold it, or the one that its value selects. */
    FormSet GetAllowedForms(const CompiledLayout& layout, const Term& term) const
    {
        if (layout.selector && term.condition && layout.Find(term.name) == layout.selector)
        {
            const FieldTerm value = ResolveCondition(*layout.selector, term);
            if (value.IsExact() && value.low->variables.empty())
            {
                return layout.GetFormOf(value.low->constant.number).GetBit();
            }
        }
        return GetHoldingForms(layout, term);
    }

    FieldTerm ResolveCondition(const CompiledField& field, const Term& term) const
    {
        return At(m_text, term.condition->position, [&] {
            return ResolveField(field, *term.condition, m_purpose);
        });
    }

    FormSet Narrow(const Group& group) const
    {
        const CompiledLayout& layout = *group.layout;
        FormSet forms = group.forms;
        for (const Term& term : group.terms)
        {
            const FormSet allowed = GetAllowedForms(layout, term);
            if (allowed == 0)
            {
                ThrowAt(m_text, term.position, DescribeUnknown(layout, term));
            }
            if ((forms & allowed) == 0)
            {
                ThrowAt(m_text,
                        term.position,
                        "'" + FormatTerm(term) + "' goes with " + JoinCaseNames(layout, allowed) +
                            ", but this " + layout.GetName() + " is " +
                            JoinCaseNames(layout, forms));
            }
            forms &= allowed;
        }
        return forms;
    }

    void AddField(RecordTerm& record,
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
        for (const FieldTerm& earlier : record.fields)
        {
            if (earlier.IsExact() && resolved.IsExact())
            {
                CheckAgreement(record, earlier, resolved, term.position);
            }
        }
        record.fields.push_back(std::move(resolved));
    }

    /** Two values for the same bits would match nothing. */
    void CheckAgreement(const RecordTerm& record,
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
        if (view.field->IsView() && view.low->variables.empty() && whole.low->variables.empty() &&
            view.field->places[record.layout->GetFirstForm(record.forms).index].parent ==
                whole.field->index &&
            Wrap(*view.field, whole.low->constant.number >> *view.field->shift) !=
                view.low->constant.number &&
            m_purpose == Purpose::MATCH)
        {
            ThrowAt(m_text, position, view.field->name + " contradicts " + whole.field->name);
        }
    }

    /** The layout that has the term's name as its own, from that part inwards. */
    static const CompiledLayout* FindOwner(const CompiledLayout& part, const Term& term)
    {
        if (GetNamedForms(part, term) != 0 || part.Find(term.name))
        {
            return &part;
        }
        return FindOwner(*part.GetFirstForm(GetNestingForms(part, term)).part, term);
    }

    const CompiledLayout& ChoosePart(RecordTerm& record, const Term& term) const
    {
        const CompiledLayout& layout = *record.layout;
        record.forms &= GetNestingForms(layout, term);
        if (record.forms == 0)
        {
            ThrowAt(m_text,
                    term.position,
                    "no " + layout.GetName() + " has '" + term.name + "' with those other fields");
        }
        const CompiledLayout& part = *layout.GetFirstForm(record.forms).part;
        for (const Form& form : layout.forms)
        {
            if ((record.forms & form.GetBit()) != 0 &&
                FindOwner(*form.part, term) != FindOwner(part, term))
            {
                ThrowAt(m_text,
                        term.position,
                        "'" + term.name + "' can be of " + JoinCaseNames(layout, record.forms) +
                            "; set " + layout.selector->name);
            }
        }
        return part;
    }

    void Assign(const CompiledLayout& part, const Term& term, std::vector<Group>& groups) const
    {
        if (const FormSet named = GetNamedForms(part, term))
        {
            groups.push_back(
                {&part, named, term.terms, term, false, term.isAbsent || !term.terms.empty()});
            return;
        }
        const CompiledField* field = part.Find(term.name);
        const FormSet allowed = GetAllowedForms(part, term);
        Term inner = term;
        inner.isAbsent = false;
        inner.index = field ? std::nullopt : term.index;
        const std::optional<size_t> index = field ? term.index : std::nullopt;

        auto group = std::find_if(groups.rbegin(), groups.rend(), [&](const Group& open) {
            return !open.isClosed && (open.forms & allowed) != 0 && open.head.index == index;
        });
        if (term.isAbsent || group == groups.rend() || (field && !index && Sets(*group, *field)))
        {
            groups.push_back({&part, allowed, {}, term, true, term.isAbsent});
            group = groups.rbegin();
            group->head.index = index;
        }
        group->forms &= allowed;
        group->terms.push_back(std::move(inner));
    }

    static bool Sets(const Group& group, const CompiledField& field)
    {
        return std::any_of(group.terms.begin(), group.terms.end(), [&](const Term& term) {
            return group.layout->Find(term.name) == &field;
        });
    }

    void AddPart(RecordTerm& record, const Group& group) const
    {
        RecordTerm part = Resolve(group, false);
        part.isAbsent = group.head.isAbsent;
        part.index = group.head.index;
        if (m_purpose == Purpose::BUILD && part.index)
        {
            ThrowAt(
                m_text,
                group.head.position,
                "an index is for patterns; a packet to send has its parts in the order written");
        }
        // A part that was only implied by what it holds says nothing of where that lies.
        const bool isImplied =
            group.isFlat &&
            std::none_of(group.terms.begin(), group.terms.end(), [&](const Term& term) {
                return group.layout->Find(term.name);
            });
        if (m_purpose == Purpose::MATCH && isImplied)
        {
            for (RecordTerm& inner : part.parts)
            {
                inner.isAbsent = part.isAbsent;
                record.parts.push_back(std::move(inner));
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
        record.parts.push_back(std::move(part));
    }

    std::string_view m_text;
    Purpose m_purpose;
};

} // namespace

std::vector<std::string>
ListNames(const CompiledLayout& layout)
{
    std::vector<std::string> names;
    std::vector<const CompiledLayout*> layouts = layout.descendants;
    layouts.push_back(&layout);
    for (const CompiledLayout* one : layouts)
    {
        for (const CompiledField& field : one->fields)
        {
            names.push_back(field.name);
            names.push_back(field.alias);
        }
        for (const Form& form : one->forms)
        {
            names.push_back(one == &layout ? "" : form.name);
        }
        names.push_back(one == &layout ? "" : one->GetName());
    }
    names.erase(std::remove(names.begin(), names.end(), ""), names.end());
    return names;
}

RecordTerm
ResolveLayer(const CompiledLayout& layout, const Term& term, std::string_view text, Purpose purpose)
{
    return Resolver(text, purpose).Resolve({&layout, layout.GetAllForms(), term.terms}, true);
}

} // namespace ns3::nsunit::wire
