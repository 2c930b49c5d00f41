// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/layout-compiler.h"

#include "model/base/containers.h"
#include "model/packet/layout/field-value-parser.h"
#include "model/packet/layout/field-value.h"
#include "model/packet/layout/layout-validator.h"
#include "model/packet/notation/notation-parser.h"

#include "ns3/nsunit-error.h"

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace ns3::nsunit::wire
{

namespace
{

using detail::CaseDefinition;
using detail::FieldDefinition;
using detail::LayoutDefinition;

[[noreturn]] void
Refuse(const FieldDefinition& field, const std::string& cause)
{
    throw LayoutError("field '" + field.name + "' " + cause, "field " + field.name);
}

/** Fills in one CompiledLayout. */
class LayoutCompiler
{
  public:
    explicit LayoutCompiler(CompiledLayout& layout)
        : m_layout(layout),
          m_definition(layout.definition)
    {
    }

    void Run(bool isPart)
    {
        std::vector<CaseDefinition> cases = m_definition.cases;
        if (cases.empty() || !cases.back().values.empty())
        {
            cases.push_back({"", {}, {}, m_definition.part});
        }
        m_layout.variants.resize(cases.size());
        m_members.resize(cases.size());
        for (size_t i = 0; i < cases.size(); ++i)
        {
            m_layout.variants[i].index = i;
            PlaceFields(m_layout.variants[i], cases[i]);
        }
        for (Variant& variant : m_layout.variants)
        {
            AddVirtualFields(variant, isPart);
        }
        if (auto* selector = FindBy(m_layout.fields, &CompiledField::name, m_definition.selector))
        {
            AddCaseNames(*selector);
            m_layout.selector = selector;
        }
        for (CompiledField& field : m_layout.fields)
        {
            if (!field.numbers.empty())
            {
                CopyNumbering(field);
            }
            SetDefault(field);
        }
        for (Variant& variant : m_layout.variants)
        {
            IndexFields(variant, isPart);
            AddRequirements(variant, cases[variant.index]);
        }
        if (m_definition.needsEnd)
        {
            m_layout.requiredEnd =
                FindBy(m_layout.variants, &Variant::filling, detail::Filling::ENDS);
        }
    }

  private:
    /** Adds a field to a variant. Variants share a field if they define it identically. */
    CompiledField& AddField(const Variant& variant, const FieldDefinition& definition)
    {
        auto& fields = m_layout.fields;
        CompiledField* field = FindBy(fields, &CompiledField::name, definition.name);
        if (!field)
        {
            field = &fields.emplace_back(CompiledField{definition, fields.size()});
            field->positions.resize(m_layout.variants.size());
        }
        else if (field->variants & variant.GetBit())
        {
            Refuse(definition, "is named twice");
        }
        else if (!m_definition.isBuiltin && field->index >= m_definition.fields.size() &&
                 GetSignature(*field) != GetSignature(definition))
        {
            Refuse(definition, "differs from the field of that name in another case");
        }
        field->variants |= variant.GetBit();
        m_members[variant.index].push_back(field->index);
        return *field;
    }

    FieldPosition GetPosition(const FieldDefinition& field, uint32_t bit) const
    {
        const uint32_t end = bit % 8 + field.bits;
        FieldPosition position{bit / 8, (end + 7) / 8, static_cast<uint8_t>((8 - end % 8) % 8)};
        const bool isInteger = field.kind <= FieldKind::SIGNED;
        if (m_definition.isLowBitFirst && isInteger)
        {
            return {position.offset, position.size, static_cast<uint8_t>(bit % 8), true};
        }
        position.isLittle = isInteger && position.size > 1 &&
                            field.order.value_or(m_definition.order) == ByteOrder::LITTLE;
        position.isPlain = (field.kind == FieldKind::UNSIGNED || field.kind == FieldKind::IPV4) &&
                           !position.isLittle && field.scale == 0 && bit % 8 == 0 &&
                           (field.bits == 8 || field.bits == 16 || field.bits == 32);
        if (position.isLittle && (bit % 8 != 0 || field.bits % 8 != 0))
        {
            Refuse(field, "is little-endian, so it must be whole bytes; name its bits after it");
        }
        if ((!isInteger || position.size > 8) && bit % 8 != 0)
        {
            Refuse(field, "must start on a byte boundary");
        }
        if (field.role == Role::CHECKSUM && bit % 16 != 0)
        {
            Refuse(field, "is a checksum, so it must start at an even byte");
        }
        return position;
    }

    FieldPosition GetViewPosition(const Variant& variant,
                                  const FieldDefinition& view,
                                  std::optional<size_t> parentIndex) const
    {
        const CompiledField* parent = parentIndex ? &m_layout.fields[*parentIndex] : nullptr;
        if (!parent || parent->kind != view.kind || parent->role != Role::PLAIN ||
            uint64_t{*view.shift} + view.bits > parent->bits)
        {
            Refuse(view, "must lie within a plain unsigned field before it");
        }
        FieldPosition position = parent->positions[variant.index];
        position.shift += (*view.shift + parent->rotation) % parent->bits;
        position.isPlain = false;
        position.parent = parent->index;
        return position;
    }

    void PlaceFields(Variant& variant, const CaseDefinition& one)
    {
        variant.name = one.name;
        variant.values = one.values;
        variant.filling = one.filling;
        variant.quotes = one.quotes;
        m_layout.quotingVariants |= one.quotes ? variant.GetBit() : 0;
        uint32_t bit = 0;
        std::optional<size_t> last;
        for (const auto* definitions : {&m_definition.fields, &one.fields})
        {
            for (const FieldDefinition& definition : *definitions)
            {
                CompiledField& field = AddField(variant, definition);
                if (field.IsView())
                {
                    field.positions[variant.index] = GetViewPosition(variant, definition, last);
                }
                else if (!field.IsVirtual())
                {
                    ValidateNotOpenEnded(last);
                    field.positions[variant.index] = GetPosition(definition, bit);
                    bit += definition.bits;
                    last = field.index;
                }
            }
        }
        if (bit % 8 != 0)
        {
            throw Error(
                (one.name.empty() ? "the fields" : "the fields of case '" + one.name + "'") +
                " add up to " + std::to_string(bit) + " bits, which is not whole bytes");
        }
        variant.size = bit / 8;
        if (one.part)
        {
            ValidateNotOpenEnded(last);
            AddPart(variant, *one.part);
        }
    }

    void ValidateNotOpenEnded(std::optional<size_t> index) const
    {
        if (index && m_layout.fields[*index].bits == 0)
        {
            Refuse(m_layout.fields[*index], "has no size, so it must come last");
        }
    }

    void AddPart(Variant& variant, const LayoutDefinition& definition)
    {
        variant.part = &CompileLayout(definition, true, {}, nullptr);
        auto parts = variant.part->descendants;
        parts.insert(parts.begin(), variant.part);
        auto& known = m_layout.descendants;
        for (const CompiledLayout* part : parts)
        {
            const auto* sameName = FindBy(known, &CompiledLayout::GetName, part->GetName());
            if (!sameName)
            {
                known.push_back(part);
            }
            else if (*sameName != part)
            {
                throw Error("two different parts are named '" + part->GetName() + "'");
            }
        }
    }

    void AddVirtualFields(const Variant& variant, bool isPart)
    {
        if (AnyOf(m_members[variant.index],
                  [&](size_t i) { return m_layout.fields[i].CountsPayload(); }))
        {
            AddField(variant, {"trailer", FieldKind::BYTES, 0, "", Role::TRAILER});
        }
        if (variant.part && !isPart)
        {
            const std::string name = m_definition.partBytesName.empty()
                                         ? variant.part->GetName() + ".bytes"
                                         : m_definition.partBytesName;
            AddField(variant, {name, FieldKind::BYTES, 0, "", Role::PART_BYTES});
        }
        for (const CompiledLayout* part : m_layout.descendants)
        {
            const std::string name = part->GetName() + ".count";
            const std::string& alias = part->definition.countAlias;
            AddField(variant, {name, FieldKind::UNSIGNED, 32, alias, Role::PART_COUNT}).counted =
                part;
        }
    }

    /** Names the value of each case that has only one: case "options.mss" names its value "mss". */
    void AddCaseNames(CompiledField& selector) const
    {
        for (const Variant& variant : m_layout.variants)
        {
            const std::string word = variant.name.substr(variant.name.rfind('.') + 1);
            if (variant.values.size() == 1 && IsNotationName(word) &&
                !FindNamedValue(selector, word))
            {
                selector.names.emplace_back(word, variant.values[0]);
            }
        }
    }

    /** Gives the field the names and the default of ip.proto or eth.type, unless it has its own. */
    void CopyNumbering(CompiledField& field) const
    {
        const CompiledField& original = *m_layout.numberings[0]->Find(Role::NEXT_PROTOCOL);
        if (field.bits < original.bits)
        {
            Refuse(field,
                   "holds the numbers of " + field.numbers + ", so it needs at least " +
                       std::to_string(original.bits) + " bits");
        }
        field.names = field.names.empty() ? original.names : field.names;
        field.defaultText = field.defaultText.empty() ? original.defaultText : field.defaultText;
        field.isHex = original.isHex;
    }

    void SetDefault(CompiledField& field) const
    {
        const std::string& text = field.defaultText;
        const bool isLinkAddress = m_layout.IsLink() && field.kind == FieldKind::UNSIGNED &&
                                   field.role == Role::PLAIN && !FindNamedValue(field, text);
        const bool isAddress =
            isLinkAddress || (field.kind >= FieldKind::IPV4 && field.kind <= FieldKind::IPV6);
        field.defaultValue = {field.kind,
                              0,
                              std::string(field.IsNumber() ? 0 : field.bits / 8, '\0')};
        if (isAddress && (text == "peer" || text == "model"))
        {
            field.defaultAddress = text == "peer" ? DefaultAddress::PEER : DefaultAddress::MODEL;
            field.isContextual = true;
        }
        else if (!text.empty())
        {
            try
            {
                field.defaultValue = ParseDefault(field, text);
            }
            catch (const Error& error)
            {
                Refuse(field, std::string("has a bad default: ") + error.what());
            }
        }
    }

    /** Fills in the variant's pointers to fields. No field may be added after this. */
    void IndexFields(Variant& variant, bool isPart) const
    {
        for (size_t index : m_members[variant.index])
        {
            const CompiledField& field = m_layout.fields[index];
            auto& slot = variant.roles[static_cast<size_t>(field.role)];
            if (slot && field.IsComputed())
            {
                Refuse(field, "is computed in the same way as '" + slot->name + "'");
            }
            if (field.role == Role::COUNT && m_layout.descendants.empty())
            {
                Refuse(field, "is a count, but no part is repeated");
            }
            slot = &field;
            variant.fields.push_back(&field);
            if (field.role == Role::CONSTANT)
            {
                variant.constants.push_back(&field);
            }
            if (field.bits == 0 && !field.IsVirtual())
            {
                variant.rest = &field;
            }
        }
        if (variant.Get(Role::TOTAL_LENGTH) && variant.Get(Role::PAYLOAD_LENGTH))
        {
            throw Error("a header has a total length or a payload length, not both");
        }
        if (variant.Get(Role::PAYLOAD_LENGTH) && !variant.Get(Role::HEADER_LENGTH) &&
            (variant.rest || (variant.part && !variant.Get(Role::COUNT))))
        {
            throw Error("a header that varies in size needs a header length or a count to go with "
                        "its payload length");
        }
        if (isPart && variant.size == 0)
        {
            throw Error("part '" + m_definition.name + "' needs a field of fixed size");
        }
    }

    void AddRequirements(Variant& variant, const CaseDefinition& one) const
    {
        for (const auto& [field, values] : one.requirements)
        {
            variant.requirements.push_back({m_layout.Find(field), values});
        }
        for (const std::string& name : one.usualParts)
        {
            variant.usualParts |= FindBy(variant.part->variants, &Variant::name, name)->GetBit();
        }
        variant.hasBody = one.hasBody;
    }

    CompiledLayout& m_layout;
    const LayoutDefinition& m_definition;
    std::vector<std::vector<size_t>> m_members; ///< For each variant, the indices of its fields.
};

} // namespace

const CompiledLayout&
CompileLayout(const LayoutDefinition& definition,
              bool isPart,
              const std::vector<const CompiledLayout*>& outerLayers,
              const CompiledLayout* family,
              const std::vector<const CompiledLayout*>& numberings,
              const CompiledLayout* impliedInner)
{
    // Never freed, because a pattern may be used after the LayoutScope of its layouts has ended,
    // or even while static objects are destroyed.
    static auto& compiled = *new std::map<std::string, std::unique_ptr<CompiledLayout>>;

    std::string key = definition.isBuiltin ? "=" + definition.name
                                           : (isPart ? "+" : "") + GetSignature(definition);
    for (const CompiledLayout* outer : outerLayers)
    {
        key += "@" + std::to_string(reinterpret_cast<uintptr_t>(outer));
    }
    if (auto found = compiled.find(key); found != compiled.end())
    {
        return *found->second;
    }
    ValidateLayout(definition, isPart);
    auto layout = std::make_unique<CompiledLayout>();
    layout->definition = definition;
    layout->family = family;
    layout->numberings = numberings;
    layout->impliedInner = impliedInner;
    for (size_t i = 0; i < outerLayers.size(); ++i)
    {
        layout->outerLayers.push_back(
            {layout.get(), outerLayers[i], definition.outerLayers[i].second});
    }
    LayoutCompiler(*layout).Run(isPart);
    layout->canBeShim =
        !definition.isBuiltin && !layout->IsLink() && !layout->Find(Role::NEXT_PROTOCOL);
    layout->mayHideLayers = layout->canBeShim || layout->Find(Role::NEXT_PROTOCOL);
    return *(compiled[key] = std::move(layout));
}

} // namespace ns3::nsunit::wire
