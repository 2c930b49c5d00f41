// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/packet-brief.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/decode/malformations.h"
#include "model/packet/layout/layout-registry.h"
#include "model/scenario/step-traits.h"

namespace ns3::nsunit
{

namespace
{

constexpr uint32_t MAX_BRIEF_BYTES = 16;

/** Whether the field tells what kind of packet this is, as ICMP's type does. */
bool
TellsKind(const wire::CompiledLayout& layout, const wire::CompiledField& field)
{
    const wire::CoreLayers& core = wire::GetCoreLayers();
    return &field == layout.selector || field.tellsKind ||
           (&layout == core.tcp && field.name == "flags") ||
           (&layout == core.payload && field.role == wire::Role::PAYLOAD_SIZE);
}

} // namespace

void
PacketBrief::AddFieldsOf(const Step& step)
{
    const bool isInput = GetTraits(step).role == StepTraits::INPUT;
    AddFields(step.packet, isInput ? wire::Purpose::BUILD : wire::Purpose::MATCH);
    for (const KnownFault& mark : step.faults)
    {
        AddFields(mark.instead, wire::Purpose::MATCH);
    }
    for (const Step& member : step.steps)
    {
        AddFieldsOf(member);
    }
}

std::string
PacketBrief::Print(const Frame& frame) const
{
    if (!wire::LayoutRegistry::Get().FindLink(frame.link))
    {
        return "";
    }
    wire::DecodedPacket decoded(frame);
    ReadWellFormedOptional(decoded);
    const size_t innermost = decoded.GetSize() - 1;
    decoded.ReadQuote();
    std::string text;
    const auto addLayer = [&](const wire::DecodedHeader& layer, bool isKind) {
        std::vector<wire::DecodedHeader> headers = {layer};
        Append(headers, ListDescendants(layer));
        std::string fields;
        for (const wire::DecodedHeader& header : headers)
        {
            for (const wire::CompiledField& field : header.layout->fields)
            {
                const bool isWanted =
                    m_fields.count(&field) != 0 ||
                    (isKind && &header == &headers[0] && TellsKind(*layer.layout, field));
                if (isWanted && (field.variants & header.variant->GetBit()) != 0 &&
                    header.Has(field))
                {
                    const auto [start, end] = header.GetSpan(field);
                    const bool isCut =
                        field.bits == 0 && !field.IsNumber() && end - start > MAX_BRIEF_BYTES;
                    AddToList(fields,
                              field.name + "=" +
                                  FormatValue(field, header.GetValue(field, MAX_BRIEF_BYTES)) +
                                  (isCut ? "..." : ""));
                }
            }
        }
        if (isKind || !fields.empty())
        {
            AddToList(text,
                      layer.layout->GetName() + (fields.empty() ? "" : "(" + fields + ")"),
                      " / ");
        }
    };
    for (size_t i = 0; i < decoded.GetSize(); ++i)
    {
        addLayer(decoded[i], i == innermost && (i > 0 || !decoded.IsEthernet()));
    }
    const wire::DecodedHeader payload = decoded.GetPayload(decoded.GetSize() - 1);
    if (text.empty() || (payload.offset != payload.end && !decoded[decoded.GetSize() - 1].isBroken))
    {
        // A named field such as tcp.len gives the payload's size already.
        const bool hasSize =
            m_fields.count(decoded[innermost].variant->Get(wire::Role::PAYLOAD_SIZE)) != 0;
        addLayer(payload, text.empty() || (decoded.GetSize() == innermost + 1 && !hasSize));
    }
    for (const std::string& malformation : DescribeMalformations(decoded))
    {
        text += " [" + malformation + "]";
    }
    return text;
}

void
PacketBrief::AddFields(const std::string& text, wire::Purpose purpose)
{
    try
    {
        for (const wire::HeaderTerm& layer : wire::ResolveNotation(text, purpose).layers)
        {
            AddFields(layer);
        }
    }
    catch (const Error&)
    {
        // A symptom need not be a pattern.
    }
}

void
PacketBrief::AddFields(const wire::HeaderTerm& header)
{
    for (const wire::FieldTerm& term : header.fields)
    {
        m_fields.insert(term.field);
    }
    for (const wire::HeaderTerm& part : header.parts)
    {
        AddFields(part);
    }
}

} // namespace ns3::nsunit
