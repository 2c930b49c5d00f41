// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/packet-printer.h"

#include "model/base/containers.h"
#include "model/packet/decode/malformations.h"
#include "model/packet/layout/layer-nesting.h"
#include "model/packet/layout/layout-registry.h"

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace ns3::nsunit::wire
{

namespace
{

using detail::Filling;

constexpr uint32_t BRIEF_BYTES = 32;

/** A payload with this many zeros at its end is written as its size and its first bytes. */
constexpr uint32_t MANY_ZEROS = 16;

Term
MakeTerm(const CompiledField& field, const FieldValue& value)
{
    return {field.name, TermCondition{TermCondition::EQUAL, false, ToTermValue(field, value)}};
}

bool
IsPrintable(std::string_view bytes)
{
    return std::all_of(bytes.begin(), bytes.end(), [](char c) {
        return (c >= 0x20 && c < 0x7f) || c == '\n' || c == '\r' || c == '\t';
    });
}

bool
IsShim(const DecodedPacket& decoded, size_t layer)
{
    return layer + 1 < decoded.GetSize() && decoded[layer].layout->canBeShim &&
           (FollowsShim(*decoded[layer].layout, *decoded[layer + 1].layout) ||
            IsShim(decoded, layer + 1));
}

class PacketPrinter
{
  public:
    PacketPrinter(const DecodedPacket& decoded, Detail detail)
        : m_decoded(decoded),
          m_detail(detail),
          m_size(decoded.GetSize())
    {
        // No field values can build a broken header, so it is printed as a payload.
        m_size -= m_size > 1 && m_decoded[m_size - 1].isBroken && detail != Detail::BRIEF ? 1 : 0;
    }

    Notation Print()
    {
        Notation layers;
        for (m_layer = 0; m_layer < m_size; ++m_layer)
        {
            Term layer = PrintLayer(m_decoded[m_layer]);
            if (m_layer > 0 || !m_decoded.IsEthernet() || !layer.terms.empty())
            {
                layers.push_back(std::move(layer));
            }
        }
        const DecodedHeader payload = m_decoded.GetPayload(m_size - 1);
        const DecodedHeader& last = m_decoded[m_size - 1];
        if (layers.empty() ||
            (!last.isBroken && (payload.offset != payload.end || FindVariantWithCutBody(last))))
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

    /** Whether the field is too long for a summary, which then leaves it out. */
    bool IsTooLong(const DecodedHeader& header, const CompiledField& field) const
    {
        return IsBrief() && field.bits == 0 &&
               header.GetSpan(field).second - header.GetSpan(field).first > BRIEF_BYTES;
    }

    Term PrintLayer(const DecodedHeader& header) const
    {
        Term layer{header.layout->GetName(), {}, PrintFields(header)};
        const CompiledField* partBytes = header.variant->Get(Role::PART_BYTES);
        if (partBytes && !IsBrief() && !HasWellFormedParts(m_decoded, m_layer))
        {
            layer.terms.push_back(PrintField(header, *partBytes));
        }
        else
        {
            Append(layer.terms, PrintParts(header));
        }
        if (header.end != header.limit && !IsTooLong(header, *header.variant->Get(Role::TRAILER)))
        {
            layer.terms.push_back(PrintField(header, *header.variant->Get(Role::TRAILER)));
        }
        return layer;
    }

    Term PrintPayload(const DecodedHeader& header) const
    {
        const CompiledLayout& layout = *header.layout;
        const uint32_t size = header.end - header.offset;
        const uint32_t seen = IsBrief() ? std::min(size, BRIEF_BYTES) : size;
        const uint32_t content =
            header.bytes->FindFinalZeros(header.offset, header.offset + seen) - header.offset;
        const bool isWhole = seen == size && content != 0 && size - content < MANY_ZEROS;
        Term payload{layout.GetName()};
        if (!isWhole)
        {
            payload.terms.push_back(PrintField(header, *layout.Find(Role::PAYLOAD_SIZE)));
        }
        if (content != 0)
        {
            const std::string bytes(
                header.bytes->View(header.offset, header.offset + (isWhole ? size : content)));
            const CompiledField& field = *layout.Find(IsPrintable(bytes) ? "text" : "hex");
            payload.terms.push_back(MakeTerm(field, {field.kind, 0, bytes}));
        }
        return payload;
    }

    Term PrintField(const DecodedHeader& header, const CompiledField& field) const
    {
        return MakeTerm(field, header.GetValue(field));
    }

    /** Whether building might choose a broadcast or multicast address if eth.dst is left out. */
    bool MayBeForGroup() const
    {
        for (size_t i = 1; i < m_size; ++i)
        {
            const auto mayGoToGroup = m_decoded[i].layout->definition.mayGoToGroup;
            if (mayGoToGroup && !m_decoded[i].isBroken && mayGoToGroup(m_decoded[i]))
            {
                return true;
            }
        }
        return false;
    }

    bool IsLinkFieldShown(const DecodedHeader& header, const CompiledField& field) const
    {
        if (field.role != Role::NEXT_PROTOCOL)
        {
            const std::string_view addresses =
                header.bytes->View(header.offset, header.headerEnd - 2);
            return !IsBrief() &&
                   (addresses.find_first_not_of('\0') != std::string_view::npos || MayBeForGroup());
        }
        if (m_decoded.IsBare())
        {
            return !IsBrief() && m_size > 1 && GetCoreLayers().IsIp(m_decoded[1].layout);
        }
        return m_size == 1 || !IsImplied(m_decoded, 0, header, field);
    }

    static bool IsLeftOutOfSummary(const DecodedHeader& header, const CompiledField& field)
    {
        return field.brevity == detail::Brevity::HIDDEN ||
               (field.brevity == detail::Brevity::HIDDEN_AT_DEFAULT &&
                header.GetNumber(field) == field.defaultValue.number);
    }

    bool IsShown(const DecodedHeader& header, const CompiledField& field) const
    {
        if (field.IsView() || field.IsVirtual() || !header.Has(field) || IsTooLong(header, field))
        {
            return false;
        }
        if (m_layer == 0 && m_decoded.IsEthernet())
        {
            return IsLinkFieldShown(header, field);
        }
        if (IsBrief() && (field.role == Role::CHECKSUM || IsLeftOutOfSummary(header, field)))
        {
            return false;
        }
        if (field.IsComputed())
        {
            return !IsImplied(m_decoded, m_layer, header, field) ||
                   (field.role == Role::NEXT_PROTOCOL && m_layer + 1 == m_size);
        }
        const bool isAlwaysShown =
            (!field.isQuiet && field.role != Role::CONSTANT) || m_detail == Detail::ALL;
        return isAlwaysShown || !IsImplied(m_decoded, m_layer, header, field);
    }

    /**
     * Prints a field by its named bits, such as flags.df=1. The result is empty if those bits
     * cannot express the field's value.
     */
    std::vector<Term> PrintViews(const DecodedHeader& header, const CompiledField& whole) const
    {
        std::vector<Term> terms;
        uint64_t unprinted = header.GetNumber(whole) ^ whole.defaultValue.number;
        for (const CompiledField* view : header.variant->fields)
        {
            if (view->IsView() && view->positions[header.variant->index].parent == whole.index)
            {
                const uint64_t mask = GetMask(view->bits) << *view->shift;
                if ((unprinted & mask) != 0 || view->bits == whole.bits || !whole.isQuiet)
                {
                    terms.push_back(PrintField(header, *view));
                    unprinted &= ~mask;
                }
            }
        }
        return unprinted == 0 ? terms : std::vector<Term>{};
    }

    std::vector<Term> PrintFields(const DecodedHeader& header,
                                  const CompiledField* skipped = nullptr) const
    {
        std::vector<Term> terms;
        for (const CompiledField* field : header.variant->fields)
        {
            if (field != skipped && IsShown(header, *field))
            {
                const bool mayUseViews =
                    field->IsNumber() && field->names.empty() && m_detail != Detail::ALL;
                const std::vector<Term> views =
                    mayUseViews ? PrintViews(header, *field) : std::vector<Term>{};
                Append(terms, views.empty() ? std::vector{PrintField(header, *field)} : views);
            }
        }
        return terms;
    }

    /** Whether building adds this part by itself. */
    bool IsAutomatic(const DecodedHeader& owner, const DecodedHeader& part) const
    {
        if (part.variant->filling != Filling::ENDS)
        {
            return false;
        }
        const uint32_t size = part.headerEnd - part.offset;
        const CompiledField* length = owner.variant->Get(Role::HEADER_LENGTH);
        const bool isPadding =
            length && size < length->unit << length->scale &&
            part.bytes->FindFinalZeros(part.offset, part.headerEnd) == part.offset;
        return part.layout->definition.needsEnd ? size == part.variant->size : isPadding;
    }

    /** A summary leaves out padding, and a part whose first field it leaves out. */
    static bool IsInSummary(const Variant& part)
    {
        return part.filling == Filling::NONE &&
               (part.fields.empty() || part.fields[0]->brevity != detail::Brevity::HIDDEN);
    }

    std::vector<Term> PrintParts(const DecodedHeader& header) const
    {
        std::vector<Term> terms;
        VariantSet seen = 0;
        ForEachPart(header, [&](const DecodedHeader& part) {
            if (!IsAutomatic(header, part) && (!IsBrief() || IsInSummary(*part.variant)))
            {
                Append(terms, PrintPart(part, (seen & part.variant->GetBit()) == 0));
            }
            seen |= part.variant->GetBit();
        });
        const CompiledLayout* layout = header.variant->part;
        const Variant* end = layout ? layout->requiredEnd : nullptr;
        if (end && !header.isBroken && (seen & end->GetBit()) == 0)
        {
            terms.push_back({end->name, {}, {}, true});
        }
        if (const VariantSet missing = header.variant->usualParts & ~seen; missing != 0)
        {
            for (const std::string& name : layout->ListVariantNames(missing, ""))
            {
                terms.push_back({name, {}, {}, true});
            }
        }
        return terms;
    }

    /** Prints a part. It leaves out the brackets if parsing the terms gives the same part again. */
    std::vector<Term> PrintPart(const DecodedHeader& part, bool isFirstOfVariant) const
    {
        const CompiledLayout& layout = *part.layout;
        const bool isNamed = part.variant->values.size() == 1;
        std::vector<Term> terms = PrintFields(part, isNamed ? layout.selector : nullptr);
        const bool hasOwnTerms = !terms.empty();
        const bool tellsVariant = std::all_of(terms.begin(), terms.end(), [&](const Term& term) {
            return layout.Find(term.name)->variants == part.variant->GetBit();
        });
        Append(terms, PrintParts(part));
        if (layout.definition.isFlat && !terms.empty() && tellsVariant &&
            (layout.selector ? isNamed && isFirstOfVariant : hasOwnTerms))
        {
            return terms;
        }
        for (Term& term : terms)
        {
            const CompiledField* field = term.condition ? layout.Find(term.name) : nullptr;
            term.name = field && !field->alias.empty() ? field->alias : term.name;
        }
        return {{isNamed ? part.variant->name : layout.GetName(), {}, terms}};
    }

    const DecodedPacket& m_decoded;
    Detail m_detail;
    size_t m_size;
    size_t m_layer = 0;
};

} // namespace

bool
IsImplied(const DecodedPacket& decoded,
          size_t layer,
          const DecodedHeader& header,
          const CompiledField& field)
{
    if (field.role == Role::NEXT_PROTOCOL)
    {
        if (layer + 1 == decoded.GetSize() || IsShim(decoded, layer + 1))
        {
            return false;
        }
        const DecodedHeader& inner = decoded[layer + 1];
        const Encapsulation* encapsulation = inner.layout->FindEncapsulation(*header.layout);
        return encapsulation && encapsulation->GetNumberFor(inner.limit - inner.offset) ==
                                    header.FindNumber(Role::NEXT_PROTOCOL);
    }
    if (field.role == Role::CHECKSUM)
    {
        return !header.isBroken && header.GetNumber(field) == ComputeChecksum(decoded, layer);
    }
    if (field.IsComputed())
    {
        return header.GetDeclaredSize(field) == header.GetActualSize(field) &&
               (field.role != Role::COUNT || HasWellFormedParts(decoded, layer));
    }
    if (field.IsView())
    {
        const CompiledField& whole =
            header.layout->fields[field.positions[header.variant->index].parent];
        return !whole.isContextual &&
               header.GetNumber(field) == Wrap(field, whole.defaultValue.number >> *field.shift);
    }
    const FieldValue value = header.GetValue(field, field.defaultValue.bytes.size() + 1);
    return !field.isContextual && value.number == field.defaultValue.number &&
           value.bytes == field.defaultValue.bytes;
}

Notation
PrintPacket(const DecodedPacket& decoded, Detail detail)
{
    return PacketPrinter(decoded, detail).Print();
}

} // namespace ns3::nsunit::wire
