// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-dissection.h"

#include "model/base/did-you-mean.h"
#include "model/packet/decode/malformations.h"
#include "model/packet/decode/packet-printer.h"
#include "model/packet/layout/layout-registry.h"

namespace ns3::nsunit
{

namespace
{

using namespace wire;

std::optional<Record>
FindLayer(Chain& chain, const CompiledLayout& layout)
{
    if (&layout == GetCoreLayers().payload)
    {
        const std::optional<size_t> carrier = chain.FindPayloadCarrier();
        return carrier ? std::optional(chain.GetPayload(*carrier)) : std::nullopt;
    }
    const std::optional<size_t> place = chain.Locate(layout, 0, false);
    return place ? std::optional(chain[*place]) : std::nullopt;
}

/** The layer whose name is the longest that starts the field's. */
const CompiledLayout&
GetLayerOf(const std::string& field)
{
    for (size_t dot = field.rfind('.'); dot != std::string::npos && dot != 0;
         dot = field.rfind('.', dot - 1))
    {
        if (const CompiledLayout* layout =
                Registry::Get().Find(std::string_view(field).substr(0, dot)))
        {
            return *layout;
        }
    }
    if (field.find('.') == std::string::npos)
    {
        throw Error("'" + field + "' does not name a layer and a field, as 'tcp.seq' does");
    }
    return Registry::Get().Require(field.substr(0, field.find('.')));
}

const CompiledField*
FindReadable(const CompiledLayout& layout, const std::string& name)
{
    const CompiledField* field = layout.Find(name);
    return field && field->role < Role::SLICE_OFFSET ? field : nullptr;
}

/** The first field of that name in the packet. */
std::pair<const CompiledField*, FieldValue>
ReadField(const Frame& frame, const std::string& path)
{
    const CompiledLayout& layout = GetLayerOf(path);
    const std::string name = path.substr(layout.GetName().size() + 1);
    bool isKnown = FindReadable(layout, name);
    for (const CompiledLayout* part : layout.descendants)
    {
        isKnown = isKnown || FindReadable(*part, name);
    }
    if (!isKnown)
    {
        throw Error(layout.GetName() + " has no field '" + name + "'" +
                    Suggest(name, ListNames(layout)));
    }
    Chain chain(frame);
    if (const std::optional<Record> layer = FindLayer(chain, layout))
    {
        std::vector<Record> records = ListDescendants(chain.GetBytes(), *layer);
        records.insert(records.begin(), *layer);
        for (const Record& record : records)
        {
            if (const CompiledField* field = FindReadable(*record.layout, name);
                field && record.Has(*field))
            {
                return {field, GetValue(chain.GetBytes(), record, *field)};
            }
        }
    }
    throw Failure("the packet has no " + path + ": " + Dissection(frame).Summarize());
}

std::vector<std::string>
DescribeFaults(const Chain& chain)
{
    std::vector<std::string> texts;
    for (const Fault& fault : FindFaults(chain))
    {
        texts.push_back(DescribeFault(chain, fault));
    }
    return texts;
}

} // namespace

Dissection::Dissection(const Frame& frame)
    : m_frame(frame)
{
}

std::optional<Dissection::Extent>
Dissection::Find(const std::string& layer) const
{
    Chain chain(m_frame);
    const std::optional<Record> record = FindLayer(chain, Registry::Get().Require(layer));
    if (!record)
    {
        return std::nullopt;
    }
    const uint32_t offset = std::max(record->offset, ETHERNET_HEADER_SIZE);
    return Extent{offset - ETHERNET_HEADER_SIZE, record->end - offset};
}

uint64_t
Dissection::GetNumber(const std::string& field) const
{
    const auto [found, value] = ReadField(m_frame, field);
    if (!found->IsNumber())
    {
        throw Error(field + " is of type " + GetKindName(found->kind) + ", not a number");
    }
    return value.number;
}

std::string
Dissection::GetText(const std::string& field) const
{
    const auto [found, value] = ReadField(m_frame, field);
    return FormatValue(*found, value);
}

std::vector<std::string>
Dissection::GetFaults() const
{
    return DescribeFaults(Chain(m_frame));
}

std::string
Dissection::ToString() const
{
    return FormatNotation(PrintChain(Chain(m_frame), Detail::COMPLETE));
}

std::string
Dissection::Summarize() const
{
    Chain chain(m_frame);
    chain.ReadQuote();
    std::string text = FormatNotation(PrintChain(chain, Detail::BRIEF));
    for (const std::string& fault : DescribeFaults(chain))
    {
        text += " [" + fault + "]";
    }
    return text;
}

} // namespace ns3::nsunit
