// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/compiled-layout.h"
#include "model/packet/layout/field-value.h"
#include "model/packet/layout/layout-validator.h"

#include "ns3/nsunit-error.h"

#include <algorithm>
#include <map>

namespace ns3::nsunit::wire
{

namespace
{

using detail::CasePlan;
using detail::FieldPlan;
using detail::LayoutPlan;

const CompiledLayout& Compile(const LayoutPlan& plan,
                              bool isPart,
                              const std::vector<const CompiledLayout*>& carriers,
                              const CompiledLayout* family);

[[noreturn]] void
Refuse(const FieldPlan& field, const std::string& cause)
{
    throw PlanError("field '" + field.name + "' " + cause, "field " + field.name);
}

FieldPlan
MakeVirtual(const std::string& name, FieldKind kind, uint32_t bits, Role role)
{
    FieldPlan field{name, kind, bits};
    field.role = role;
    return field;
}

/** Fills in one CompiledLayout. */
class Compiler
{
  public:
    explicit Compiler(CompiledLayout& layout)
        : m_layout(layout),
          m_plan(layout.plan)
    {
    }

    void Run(bool isPart)
    {
        std::vector<CasePlan> cases = m_plan.cases;
        if (cases.empty() || !cases.back().values.empty())
        {
            cases.push_back({"", {}, {}, m_plan.part});
        }
        m_layout.forms.resize(cases.size());
        m_members.resize(cases.size());
        for (size_t i = 0; i < cases.size(); ++i)
        {
            m_layout.forms[i].index = i;
            Measure(m_layout.forms[i], cases[i]);
        }
        for (Form& form : m_layout.forms)
        {
            AddVirtuals(form, isPart);
        }
        NameCases();
        for (CompiledField& field : m_layout.fields)
        {
            SetDefault(field);
        }
        for (Form& form : m_layout.forms)
        {
            Link(form, isPart);
        }
        m_layout.selector = m_plan.selector.empty() ? nullptr : m_layout.Find(m_plan.selector);
    }

  private:
    /** The field of that name, which cases share when they define it alike. */
    CompiledField& Enrol(const Form& form, const FieldPlan& plan)
    {
        auto& fields = m_layout.fields;
        auto field = std::find_if(fields.begin(), fields.end(), [&](const CompiledField& known) {
            return known.name == plan.name;
        });
        if (field == fields.end())
        {
            field = fields.insert(field, CompiledField{plan, fields.size()});
            field->places.resize(m_layout.forms.size());
        }
        else if (field->forms & form.GetBit())
        {
            Refuse(plan, "is named twice");
        }
        else if (field->index >= m_plan.fields.size() && GetSignature(*field) != GetSignature(plan))
        {
            Refuse(plan, "differs from the field of that name in another case");
        }
        field->forms |= form.GetBit();
        m_members[form.index].push_back(field->index);
        return *field;
    }

    Place PlaceAt(const FieldPlan& field, uint32_t bit) const
    {
        const uint32_t end = bit % 8 + field.bits;
        Place place{bit / 8, (end + 7) / 8, static_cast<uint8_t>((8 - end % 8) % 8)};
        const bool isInteger = field.kind <= FieldKind::SIGNED;
        place.isLittle =
            isInteger && place.size > 1 && field.order.value_or(m_plan.order) == ByteOrder::LITTLE;
        if (place.isLittle && (bit % 8 != 0 || field.bits % 8 != 0))
        {
            Refuse(field, "is little-endian, so it must be whole bytes; name its bits after it");
        }
        if ((!isInteger || place.size > 8) && bit % 8 != 0)
        {
            Refuse(field, "must start on a byte boundary");
        }
        if (field.role == Role::CHECKSUM && bit % 16 != 0)
        {
            Refuse(field, "is a checksum, so it must start at an even byte");
        }
        return place;
    }

    Place PlaceView(const Form& form,
                    const FieldPlan& view,
                    std::optional<size_t> parentIndex) const
    {
        const CompiledField* parent = parentIndex ? &m_layout.fields[*parentIndex] : nullptr;
        if (!parent || parent->kind != view.kind || parent->role != Role::PLAIN ||
            uint64_t{*view.shift} + view.bits > parent->bits)
        {
            Refuse(view, "must lie within a plain unsigned field before it");
        }
        Place place = parent->places[form.index];
        place.shift += *view.shift;
        place.parent = parent->index;
        return place;
    }

    void Measure(Form& form, const CasePlan& one)
    {
        form.name = one.name;
        form.values = one.values;
        form.filling = one.filling;
        form.quotes = one.quotes;
        uint32_t bit = 0;
        std::optional<size_t> last;
        for (const auto* plans : {&m_plan.fields, &one.fields})
        {
            for (const FieldPlan& plan : *plans)
            {
                CompiledField& field = Enrol(form, plan);
                if (field.IsView())
                {
                    field.places[form.index] = PlaceView(form, plan, last);
                }
                else if (!field.IsVirtual())
                {
                    CheckNotOpenEnded(last);
                    field.places[form.index] = PlaceAt(plan, bit);
                    bit += plan.bits;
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
        form.size = bit / 8;
        if (one.part)
        {
            CheckNotOpenEnded(last);
            AddPart(form, *one.part);
        }
    }

    void CheckNotOpenEnded(std::optional<size_t> index) const
    {
        if (index && m_layout.fields[*index].bits == 0)
        {
            Refuse(m_layout.fields[*index], "has no size, so it must come last");
        }
    }

    void AddPart(Form& form, const LayoutPlan& plan)
    {
        form.part = &Compile(plan, true, {}, nullptr);
        auto parts = form.part->descendants;
        parts.insert(parts.begin(), form.part);
        auto& known = m_layout.descendants;
        for (const CompiledLayout* part : parts)
        {
            auto namesake = std::find_if(known.begin(), known.end(), [&](const auto* other) {
                return other->GetName() == part->GetName();
            });
            if (namesake == known.end())
            {
                known.push_back(part);
            }
            else if (*namesake != part)
            {
                throw Error("two different parts are named '" + part->GetName() + "'");
            }
        }
    }

    void AddVirtuals(const Form& form, bool isPart)
    {
        auto has = [&](Role role) {
            return std::any_of(m_members[form.index].begin(),
                               m_members[form.index].end(),
                               [&](size_t i) { return m_layout.fields[i].role == role; });
        };
        if (has(Role::TOTAL_LENGTH) || has(Role::PAYLOAD_LENGTH))
        {
            Enrol(form, MakeVirtual("trailer", FieldKind::BYTES, 0, Role::TRAILER));
        }
        if (form.part && !isPart)
        {
            const std::string name = m_plan.partBytesName.empty() ? form.part->GetName() + ".bytes"
                                                                  : m_plan.partBytesName;
            Enrol(form, MakeVirtual(name, FieldKind::BYTES, 0, Role::PART_BYTES));
        }
        for (const CompiledLayout* part : m_layout.descendants)
        {
            FieldPlan count =
                MakeVirtual(part->GetName() + ".count", FieldKind::UNSIGNED, 32, Role::PART_COUNT);
            count.alias = part->plan.countAlias;
            Enrol(form, count).counted = part;
        }
    }

    /** A case with one value lends it the last word of its name. */
    void NameCases()
    {
        for (CompiledField& field : m_layout.fields)
        {
            for (const Form& form : m_layout.forms)
            {
                const std::string word = form.name.substr(form.name.rfind('.') + 1);
                if (field.name == m_plan.selector && form.values.size() == 1 &&
                    IsNotationName(word) && !FindNamedValue(field, word))
                {
                    field.names.emplace_back(word, form.values[0]);
                }
            }
        }
    }

    static void SetDefault(CompiledField& field)
    {
        const std::string& text = field.defaultText;
        const bool isAddress = field.kind >= FieldKind::IPV4 && field.kind <= FieldKind::IPV6;
        field.defaultValue = {field.kind,
                              0,
                              std::string(field.IsNumber() ? 0 : field.bits / 8, '\0')};
        if (isAddress && (text == "peer" || text == "model"))
        {
            field.owner = text == "peer" ? Owner::PEER : Owner::MODEL;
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

    void Link(Form& form, bool isPart) const
    {
        for (size_t index : m_members[form.index])
        {
            const CompiledField& field = m_layout.fields[index];
            auto& slot = form.roles[static_cast<size_t>(field.role)];
            if (slot && field.IsComputed())
            {
                Refuse(field, "is computed in the same way as '" + slot->name + "'");
            }
            if (field.role == Role::COUNT && m_layout.descendants.empty())
            {
                Refuse(field, "is a count, but no part is repeated");
            }
            slot = &field;
            form.fields.push_back(&field);
            if (field.role == Role::CONSTANT)
            {
                form.constants.push_back(&field);
            }
            if (field.bits == 0 && !field.IsVirtual())
            {
                form.rest = &field;
            }
        }
        if (form.Get(Role::TOTAL_LENGTH) && form.Get(Role::PAYLOAD_LENGTH))
        {
            throw Error("a header has a total length or a payload length, not both");
        }
        if (form.Get(Role::PAYLOAD_LENGTH) && !form.Get(Role::HEADER_LENGTH) &&
            (form.rest || (form.part && !form.Get(Role::COUNT))))
        {
            throw Error("a header that varies in size needs a header length or a count to go with "
                        "its payload length");
        }
        if (isPart && form.size == 0)
        {
            throw Error("part '" + m_plan.name + "' needs a field of fixed size");
        }
    }

    CompiledLayout& m_layout;
    const LayoutPlan& m_plan;
    std::vector<std::vector<size_t>> m_members; ///< Each form's fields.
};

const CompiledLayout&
Compile(const LayoutPlan& plan,
        bool isPart,
        const std::vector<const CompiledLayout*>& carriers,
        const CompiledLayout* family)
{
    // Never freed: a pattern may outlive the scope of its layouts, and static destructors too.
    static auto& compiled = *new std::map<std::string, std::unique_ptr<CompiledLayout>>;

    std::string key = (isPart ? "+" : "") + GetSignature(plan);
    for (const CompiledLayout* carrier : carriers)
    {
        key += "@" + std::to_string(reinterpret_cast<uintptr_t>(carrier));
    }
    if (auto found = compiled.find(key); found != compiled.end())
    {
        return *found->second;
    }
    CheckPlan(plan, isPart);
    auto layout = std::make_unique<CompiledLayout>();
    layout->plan = plan;
    layout->family = family;
    for (size_t i = 0; i < carriers.size(); ++i)
    {
        layout->carriers.push_back({layout.get(), carriers[i], plan.carriers[i].second});
    }
    Compiler(*layout).Run(isPart);
    return *(compiled[key] = std::move(layout));
}

} // namespace

const CompiledLayout&
CompileLayer(const LayoutPlan& plan,
             const std::vector<const CompiledLayout*>& carriers,
             const CompiledLayout* family)
{
    return Compile(plan, false, carriers, family);
}

} // namespace ns3::nsunit::wire
