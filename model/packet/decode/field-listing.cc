// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/field-listing.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/decode/malformations.h"
#include "model/packet/decode/packet-printer.h"
#include "model/packet/layout/layout-registry.h"

namespace ns3::nsunit
{

namespace
{

using namespace wire;

std::string
DescribeDefault(const CompiledField& field)
{
    if (field.IsView() || field.IsVirtual())
    {
        return "";
    }
    if (field.IsComputed())
    {
        return "computed";
    }
    if (field.defaultAddress != DefaultAddress::NONE)
    {
        return field.defaultAddress == DefaultAddress::PEER ? "the peer's" : "the model's";
    }
    const bool isBlank =
        field.kind == FieldKind::BYTES && field.bits != 0 && field.defaultText.empty();
    const std::string value = isBlank ? "zeros" : FormatValue(field, field.defaultValue);
    return !field.isContextual         ? value
           : field.defaultText.empty() ? "by context"
                                       : value + ", or by context";
}

FieldInfo
GetFieldInfo(const CompiledLayout& layout, const CompiledField& field, bool isPart)
{
    FieldInfo info;
    info.name = field.name;
    info.part = isPart ? layout.GetName() : "";
    info.type = GetKindName(field.kind);
    info.bits = field.bits + field.scale;
    info.step = 1U << field.scale;
    info.defaultText = DescribeDefault(field);
    info.names = field.names;
    info.isComputed = field.IsComputed();
    info.isChecksum = field.role == Role::CHECKSUM;
    info.isDerived = field.IsView() || field.IsVirtual();
    if (field.variants != layout.GetAllVariants())
    {
        info.cases = layout.ListVariantNames(field.variants, "others");
    }
    return info;
}

/** The cases that have the field, or the others if the list is long and they are fewer. */
std::string
DescribeCases(const CompiledLayout& layout, const std::vector<std::string>& cases)
{
    constexpr size_t LONG_LIST = 10;
    std::vector<std::string> others = layout.ListVariantNames(layout.GetAllVariants(), "others");
    EraseIf(others, [&cases](const std::string& name) { return Contains(cases, name); });
    if (cases.size() >= LONG_LIST && !others.empty() && others.size() < cases.size())
    {
        return "not in " + Join(others);
    }
    return cases.empty() ? "" : "in " + Join(cases);
}

std::string
DescribeField(const CompiledLayout& layout, const CompiledField& field)
{
    const FieldInfo info = GetFieldInfo(layout, field, false);
    std::string type = info.type;
    if (field.kind <= FieldKind::SIGNED)
    {
        type = (field.kind == FieldKind::SIGNED ? "signed " : "") + Count(field.bits, "bit");
    }
    else if (field.kind >= FieldKind::BYTES && field.bits != 0)
    {
        type += " (" + std::to_string(field.bits / 8) + ")";
    }
    std::string text =
        "  " + Pad(field.alias.empty() ? field.name : field.name + " (" + field.alias + ")", 36) +
        Pad(type, 12) + Pad(info.defaultText, 14);
    text += DescribeCases(layout, info.cases);
    text.erase(text.find_last_not_of(' ') + 1);
    std::string names;
    for (const auto& [name, value] : field.names)
    {
        AddToList(names, name + "=" + std::to_string(value));
    }
    const char* label = field.areFlags ? "      flags: " : "      values: ";
    return text + "\n" + (names.empty() ? "" : label + names + "\n");
}

std::string
DescribeFields(const CompiledLayout& layout)
{
    auto describe = [&](const CompiledField& field) { return DescribeField(layout, field); };
    return Join(Transform(layout.fields, describe), "");
}

void
AddFields(const DecodedPacket& decoded,
          size_t index,
          const DecodedHeader& layer,
          const DecodedHeader& header,
          std::vector<DecodedField>& fields)
{
    for (const CompiledField* field : header.variant->fields)
    {
        if (header.Has(*field) &&
            (!field->IsVirtual() || field->role == Role::PAYLOAD_SIZE || field->counted))
        {
            FieldValue value = header.GetValue(*field);
            fields.push_back({layer.layout->GetName(),
                              GetFieldInfo(*header.layout, *field, header.layout != layer.layout),
                              FormatValue(*field, value),
                              value.number,
                              value.bytes,
                              !field->IsVirtual() && IsImplied(decoded, index, header, *field)});
        }
    }
    ForEachPart(header,
                [&](const DecodedHeader& part) { AddFields(decoded, index, layer, part, fields); });
}

/** Decodes all that can be, as a pattern that starts with that layer would, if one is given. */
void
ReadFrom(const std::string& layer, DecodedPacket& decoded)
{
    if (!layer.empty())
    {
        decoded.ReadAs(LayoutRegistry::Get().Require(layer));
    }
    if (layer != "payload")
    {
        ReadWellFormedOptional(decoded);
    }
}

} // namespace

std::vector<std::string>
ListLayers()
{
    return LayoutRegistry::Get().GetNames();
}

LayerInfo
GetLayerInfo(const std::string& layer)
{
    const CompiledLayout& layout = LayoutRegistry::Get().Require(layer);
    LayerInfo info{layout.GetName(), layout.definition.title, {}, {}};
    for (const Encapsulation& encapsulation : layout.outerLayers)
    {
        const CompiledField* next = encapsulation.outer->Find(Role::NEXT_PROTOCOL);
        const std::string number = !encapsulation.number ? ""
                                   : next ? FormatValue(*next, ToValue(*encapsulation.number))
                                          : std::to_string(*encapsulation.number);
        info.outerLayers.push_back(encapsulation.outer->GetName() +
                                   (number.empty() ? "" : " " + number));
    }
    std::vector<const CompiledLayout*> layouts = layout.descendants;
    layouts.insert(layouts.begin(), &layout);
    for (const CompiledLayout* one : layouts)
    {
        for (const CompiledField& field : one->fields)
        {
            info.fields.push_back(GetFieldInfo(*one, field, one != &layout));
        }
    }
    return info;
}

std::string
DescribeLayer(const std::string& layer)
{
    const CompiledLayout& layout = LayoutRegistry::Get().Require(layer);
    const LayerInfo info = GetLayerInfo(layer);
    std::string text = info.name + (info.title.empty() ? "" : ": " + info.title) + "\n";
    text += info.outerLayers.empty() ? "" : "carried by " + Join(info.outerLayers) + "\n";
    text += "\n" + Pad("fields", 38) + Pad("type", 12) + "default\n" + DescribeFields(layout);
    for (const CompiledLayout* part : layout.descendants)
    {
        const std::string cases = Join(part->ListVariantNames(part->GetAllVariants(), ""));
        text += "\nrepeated part " + part->GetName() + "(...)" +
                (cases.empty() ? "" : ", or by its case: " + cases) + "\n" + DescribeFields(*part);
    }
    return text;
}

std::vector<DecodedField>
ListFields(const Frame& frame, const std::string& layer)
{
    DecodedPacket decoded(frame);
    ReadFrom(layer, decoded);
    std::vector<DecodedField> fields;
    for (size_t i = 0; i < decoded.GetSize(); ++i)
    {
        AddFields(decoded, i, decoded[i], decoded[i], fields);
    }
    const DecodedHeader payload = decoded.GetPayload(decoded.GetSize() - 1);
    AddFields(decoded, decoded.GetSize(), payload, payload, fields);
    return fields;
}

Notation
ToNotation(const Frame& frame, Detail detail, const std::string& layer)
{
    DecodedPacket decoded(frame);
    ReadFrom(layer, decoded);
    if (detail == Detail::BRIEF && layer != "payload")
    {
        decoded.ReadQuote();
    }
    return PrintPacket(decoded, detail);
}

} // namespace ns3::nsunit
