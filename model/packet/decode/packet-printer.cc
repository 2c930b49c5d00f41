// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/packet-printer.h"

#include "model/packet/decode/group-address.h"
#include "model/packet/decode/malformations.h"
#include "model/packet/layout/layout-registry.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

namespace
{

using detail::Filling;

constexpr uint32_t BRIEF_BYTES = 32;

/** A payload with this many zeros at its end is written as its size and its first bytes. */
constexpr uint32_t MANY_ZEROS = 16;

Term
MakeTerm(const std::string& name, const CompiledField& field, const FieldValue& value)
{
    return {name, TermCondition{TermCondition::EQUAL, false, ToTermValue(field, value)}};
}

void
Append(std::vector<Term>& terms, const std::vector<Term>& more)
{
    terms.insert(terms.end(), more.begin(), more.end());
}

bool
IsPrintable(std::string_view bytes)
{
    return std::all_of(bytes.begin(), bytes.end(), [](char c) {
        return (c >= 0x20 && c < 0x7f) || c == '\n' || c == '\r' || c == '\t';
    });
}

class Printer
{
  public:
    Printer(const Chain& chain, Detail detail)
        : m_chain(chain),
          m_bytes(chain.GetBytes()),
          m_detail(detail),
          m_size(chain.GetSize())
    {
        // No fields build a broken header, so it is written as the bytes that it is.
        m_size -= m_chain[m_size - 1].isBroken && detail != Detail::BRIEF ? 1 : 0;
    }

    Notation Print()
    {
        Notation layers;
        for (m_layer = 0; m_layer < m_size; ++m_layer)
        {
            Term layer = PrintLayer(m_chain[m_layer]);
            if (m_layer > 0 || !layer.terms.empty())
            {
                layers.push_back(std::move(layer));
            }
        }
        const Record payload = m_chain.GetPayload(m_size - 1);
        if (layers.empty() || (payload.offset != payload.end && !m_chain[m_size - 1].isBroken))
        {
            layers.push_back(PrintPayload(payload));
        }
        return layers;
    }

  private:
    bool IsBrief() const
    {
        return m_detail == Detail::BRIEF;
    }

    /** A summary leaves such a field out. */
    bool IsTooLong(const Record& record, const CompiledField& field) const
    {
        return IsBrief() && field.bits == 0 &&
               GetSpan(record, field).second - GetSpan(record, field).first > BRIEF_BYTES;
    }

    Term PrintLayer(const Record& record) const
    {
        Term layer{record.layout->GetName(), {}, PrintFields(record)};
        const CompiledField* partBytes = record.form->Get(Role::PART_BYTES);
        if (partBytes && !IsBrief() && !HasSoundParts(m_chain, m_layer))
        {
            layer.terms.push_back(PrintField(record, *partBytes));
        }
        else
        {
            Append(layer.terms, PrintParts(record));
        }
        if (record.end != record.limit && !IsTooLong(record, *record.form->Get(Role::TRAILER)))
        {
            layer.terms.push_back(PrintField(record, *record.form->Get(Role::TRAILER)));
        }
        return layer;
    }

    Term PrintPayload(const Record& record) const
    {
        const CompiledLayout& layout = *record.layout;
        const uint32_t size = record.end - record.offset;
        const uint32_t seen = IsBrief() ? std::min(size, BRIEF_BYTES) : size;
        const uint32_t content =
            m_bytes.FindFinalZeros(record.offset, record.offset + seen) - record.offset;
        const bool isWhole = seen == size && content != 0 && size - content < MANY_ZEROS;
        Term payload{layout.GetName()};
        if (!isWhole)
        {
            payload.terms.push_back(PrintField(record, *layout.Find(Role::PAYLOAD_SIZE)));
        }
        if (content != 0)
        {
            const std::string bytes(
                m_bytes.View(record.offset, record.offset + (isWhole ? size : content)));
            const CompiledField& field = *layout.Find(IsPrintable(bytes) ? "text" : "hex");
            payload.terms.push_back(MakeTerm(field.name, field, {field.kind, 0, bytes}));
        }
        return payload;
    }

    Term PrintField(const Record& record, const CompiledField& field) const
    {
        return MakeTerm(field.name, field, GetValue(m_bytes, record, field));
    }

    /** Whether building might give the frame a group's link address, when the text names none. */
    bool MayBeForGroup() const
    {
        if (m_size < 2)
        {
            return false;
        }
        const Record& inner = m_chain[1];
        const CoreLayers& core = GetCoreLayers();
        if (!core.IsIp(inner.layout))
        {
            return inner.layout->GetName() == "arp";
        }
        const FieldValue to = GetValue(m_bytes, inner, *inner.layout->Find("dst"));
        return inner.layout == core.ipv6
                   ? ToIpv6(to).IsMulticast()
                   : FindGroupMac(Ipv4Address(static_cast<uint32_t>(to.number)), {}).has_value();
    }

    bool IsLinkFieldShown(const Record& record, const CompiledField& field) const
    {
        if (field.role != Role::NEXT_PROTOCOL)
        {
            const std::string_view addresses = m_bytes.View(record.offset, record.headerEnd - 2);
            return !IsBrief() &&
                   (addresses.find_first_not_of('\0') != std::string_view::npos || MayBeForGroup());
        }
        if (m_chain.IsBare())
        {
            return !IsBrief() && m_size > 1 && GetCoreLayers().IsIp(m_chain[1].layout);
        }
        return m_size == 1 || !IsImplied(m_chain, 0, record, field);
    }

    bool IsShown(const Record& record, const CompiledField& field) const
    {
        if (field.IsView() || field.IsVirtual() || !record.Has(field) || IsTooLong(record, field))
        {
            return false;
        }
        if (m_layer == 0)
        {
            return IsLinkFieldShown(record, field);
        }
        if (field.role == Role::CHECKSUM && IsBrief())
        {
            return false;
        }
        if (field.IsComputed())
        {
            return !IsImplied(m_chain, m_layer, record, field) ||
                   (field.role == Role::NEXT_PROTOCOL && m_layer + 1 == m_size);
        }
        const bool isAlwaysShown =
            (!field.isQuiet && field.role != Role::CONSTANT) || m_detail == Detail::ALL;
        return isAlwaysShown || !IsImplied(m_chain, m_layer, record, field);
    }

    /** The named bits that say all that the whole field would, or nothing. */
    std::vector<Term> PrintViews(const Record& record, const CompiledField& whole) const
    {
        std::vector<Term> terms;
        uint64_t unsaid = GetNumber(m_bytes, record, whole) ^ whole.defaultValue.number;
        for (const CompiledField* view : record.form->fields)
        {
            if (view->IsView() && view->places[record.form->index].parent == whole.index)
            {
                const uint64_t mask = GetMask(view->bits) << *view->shift;
                if ((unsaid & mask) != 0 || view->bits == whole.bits || !whole.isQuiet)
                {
                    terms.push_back(PrintField(record, *view));
                    unsaid &= ~mask;
                }
            }
        }
        return unsaid == 0 ? terms : std::vector<Term>{};
    }

    std::vector<Term> PrintFields(const Record& record,
                                  const CompiledField* skipped = nullptr) const
    {
        std::vector<Term> terms;
        for (const CompiledField* field : record.form->fields)
        {
            if (field != skipped && IsShown(record, *field))
            {
                const bool mayUseViews =
                    field->IsNumber() && field->names.empty() && m_detail != Detail::ALL;
                const std::vector<Term> views =
                    mayUseViews ? PrintViews(record, *field) : std::vector<Term>{};
                Append(terms, views.empty() ? std::vector{PrintField(record, *field)} : views);
            }
        }
        return terms;
    }

    /** Whether building adds this part by itself. */
    bool IsAutomatic(const Record& owner, const Record& part) const
    {
        if (part.form->filling != Filling::ENDS)
        {
            return false;
        }
        const uint32_t size = part.headerEnd - part.offset;
        const CompiledField* length = owner.form->Get(Role::HEADER_LENGTH);
        const bool isPadding = length && size < length->unit << length->scale &&
                               m_bytes.FindFinalZeros(part.offset, part.headerEnd) == part.offset;
        return part.layout->plan.needsEnd ? size == part.form->size : isPadding;
    }

    std::vector<Term> PrintParts(const Record& record) const
    {
        std::vector<Term> terms;
        FormSet seen = 0;
        ForEachPart(m_bytes, record, [&](const Record& part) {
            if (!IsAutomatic(record, part) && (!IsBrief() || part.form->filling == Filling::NONE))
            {
                Append(terms, PrintPart(part, (seen & part.form->GetBit()) == 0));
            }
            seen |= part.form->GetBit();
        });
        const CompiledLayout* layout = record.form->part;
        for (size_t i = 0;
             layout && layout->plan.needsEnd && !record.isBroken && i < layout->forms.size();
             ++i)
        {
            if (const Form& form = layout->forms[i];
                form.filling == Filling::ENDS && (seen & form.GetBit()) == 0)
            {
                terms.push_back({form.name, {}, {}, true});
            }
        }
        return terms;
    }

    /** With no brackets where the terms would come together again as this very part. */
    std::vector<Term> PrintPart(const Record& part, bool isFirstOfForm) const
    {
        const CompiledLayout& layout = *part.layout;
        const bool isNamed = part.form->values.size() == 1;
        std::vector<Term> terms = PrintFields(part, isNamed ? layout.selector : nullptr);
        const bool hasOwnTerms = !terms.empty();
        const bool tellsForm = std::all_of(terms.begin(), terms.end(), [&](const Term& term) {
            return layout.Find(term.name)->forms == part.form->GetBit();
        });
        Append(terms, PrintParts(part));
        if (layout.plan.isFlat && !terms.empty() && tellsForm &&
            (layout.selector ? isNamed && isFirstOfForm : hasOwnTerms))
        {
            return terms;
        }
        for (Term& term : terms)
        {
            const CompiledField* field = term.condition ? layout.Find(term.name) : nullptr;
            term.name = field && !field->alias.empty() ? field->alias : term.name;
        }
        return {{isNamed ? part.form->name : layout.GetName(), {}, terms}};
    }

    const Chain& m_chain;
    const FrameBytes& m_bytes;
    Detail m_detail;
    size_t m_size;
    size_t m_layer = 0;
};

} // namespace

bool
IsImplied(const Chain& chain, size_t layer, const Record& record, const CompiledField& field)
{
    const FrameBytes& bytes = chain.GetBytes();
    if (field.role == Role::NEXT_PROTOCOL)
    {
        const Binding* binding = layer + 1 < chain.GetSize()
                                     ? chain[layer + 1].layout->FindBinding(*record.layout)
                                     : nullptr;
        return binding && binding->number == chain.GetNextProtocol(layer);
    }
    if (field.role == Role::CHECKSUM)
    {
        return !record.isBroken && GetNumber(bytes, record, field) == ComputeChecksum(chain, layer);
    }
    if (field.IsComputed())
    {
        return GetClaimed(bytes, record, field) == GetMeasured(bytes, record, field) &&
               (field.role != Role::COUNT || HasSoundParts(chain, layer));
    }
    if (field.IsView())
    {
        const CompiledField& whole = record.layout->fields[field.places[record.form->index].parent];
        return !whole.isContextual && GetNumber(bytes, record, field) ==
                                          Wrap(field, whole.defaultValue.number >> *field.shift);
    }
    const FieldValue value = GetValue(bytes, record, field, field.defaultValue.bytes.size() + 1);
    return !field.isContextual && value.number == field.defaultValue.number &&
           value.bytes == field.defaultValue.bytes;
}

Notation
PrintChain(const Chain& chain, Detail detail)
{
    return Printer(chain, detail).Print();
}

} // namespace ns3::nsunit::wire
