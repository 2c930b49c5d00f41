// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/malformations.h"

#include "model/packet/layout/checksum.h"
#include "model/packet/layout/layout-registry.h"

#include "ns3/node.h"

namespace ns3::nsunit::wire
{

namespace
{

/** Ethernet pads a shorter frame to this. */
constexpr uint32_t SMALLEST_FRAME = 60;

const Record*
FindIp(const Chain& chain, size_t layer)
{
    while (layer-- > 0)
    {
        if (GetCoreLayers().IsIp(chain[layer].layout))
        {
            return &chain[layer];
        }
    }
    return nullptr;
}

void
FindRecordFaults(const FrameBytes& bytes,
                 const Record& record,
                 size_t layer,
                 std::vector<Fault>& faults)
{
    if (record.IsTruncated())
    {
        faults.push_back({layer, record, nullptr});
        return;
    }
    for (const CompiledField* field : record.form->constants)
    {
        if (GetNumber(bytes, record, *field) != field->defaultValue.number)
        {
            faults.push_back({layer, record, field});
        }
    }
    const bool hasTrailer =
        record.end != record.limit && (layer != 1 || record.limit > SMALLEST_FRAME);
    for (Role role : {Role::HEADER_LENGTH, Role::TOTAL_LENGTH, Role::PAYLOAD_LENGTH, Role::COUNT})
    {
        const CompiledField* field = record.form->Get(role);
        if (field && (GetClaimed(bytes, record, *field) != GetMeasured(bytes, record, *field) ||
                      (hasTrailer && role > Role::HEADER_LENGTH)))
        {
            faults.push_back({layer, record, field});
        }
    }
    if (!record.isBroken)
    {
        ForEachPart(bytes, record, [&](const Record& part) {
            FindRecordFaults(bytes, part, layer, faults);
        });
    }
}

bool
HasWrongChecksum(const Chain& chain, size_t layer)
{
    const Record& record = chain[layer];
    const CompiledField* field = record.form->Get(Role::CHECKSUM);
    if (!field || record.isBroken || (record.isShort && field->scope != ChecksumScope::HEADER))
    {
        return false;
    }
    const uint64_t actual = GetNumber(chain.GetBytes(), record, *field);
    if (actual == 0 && field->scope == ChecksumScope::PSEUDO_OPTIONAL)
    {
        const Record* ip = FindIp(chain, layer);
        return ip && ip->layout == GetCoreLayers().ipv6;
    }
    // In ones' complement, 0x0000 and 0xffff are the same number.
    return actual % 0xffff != ComputeChecksum(chain, layer) % 0xffffU;
}

std::string
Count(uint64_t count, const std::string& thing)
{
    return std::to_string(count) + " " + thing + (count == 1 ? "" : "s");
}

std::string
DescribeLength(const FrameBytes& bytes, const Record& record, const CompiledField& field)
{
    const uint64_t claimed = GetClaimed(bytes, record, field);
    const uint64_t measured = GetMeasured(bytes, record, field);
    const std::string meaning =
        field.unit == 1 && field.bias == 0 ? "" : ", which means " + Count(claimed, "byte");
    if (field.role == Role::HEADER_LENGTH && !record.form->part && !record.form->rest)
    {
        return meaning + ", but it must be " + Count(record.form->size, "byte") + " long";
    }
    if (claimed < measured)
    {
        return meaning + ", less than its header's " +
               Count(record.headerEnd - record.offset, "byte");
    }
    return meaning + ", but there " + (measured + record.limit - record.end == 1 ? "is " : "are ") +
           Count(measured + (field.role == Role::HEADER_LENGTH ? 0 : record.limit - record.end),
                 "byte");
}

} // namespace

uint16_t
ComputeChecksum(const Chain& chain, size_t layer)
{
    const FrameBytes& bytes = chain.GetBytes();
    const Record& record = chain[layer];
    const CompiledField& field = *record.form->Get(Role::CHECKSUM);
    const uint32_t size =
        (field.scope == ChecksumScope::HEADER ? record.headerEnd : record.end) - record.offset;
    uint64_t sum = SumWords(bytes.Get(record.offset, record.offset + size), size);
    sum -= GetNumber(bytes, record, field);
    if (const Record* ip = field.scope >= ChecksumScope::PSEUDO ? FindIp(chain, layer) : nullptr)
    {
        const Place& source = ip->form->Get(Role::SOURCE_ADDRESS)->places[0];
        sum +=
            SumWords(bytes.Get(ip->offset + source.offset, ip->headerEnd), size_t{2} * source.size);
    }
    return FinishChecksum(*record.layout, field, sum, size);
}

std::vector<Fault>
FindFaults(const Chain& chain)
{
    std::vector<Fault> faults;
    size_t whole = 1;
    for (; whole < chain.GetSize() && !chain[whole].isPartial; ++whole)
    {
        FindRecordFaults(chain.GetBytes(), chain[whole], whole, faults);
    }
    const bool checksSums = whole > 1 && Node::ChecksumEnabled();
    for (size_t i = 1; checksSums && i < whole; ++i)
    {
        if (HasWrongChecksum(chain, i))
        {
            faults.push_back({i, chain[i], chain[i].form->Get(Role::CHECKSUM)});
        }
    }
    return faults;
}

bool
HasSoundParts(const Chain& chain, size_t layer)
{
    std::vector<Fault> faults;
    ForEachPart(chain.GetBytes(), chain[layer], [&](const Record& part) {
        FindRecordFaults(chain.GetBytes(), part, layer, faults);
    });
    return faults.empty();
}

std::string
DescribeFault(const Chain& chain, const Fault& fault)
{
    const FrameBytes& bytes = chain.GetBytes();
    const Record& record = fault.record;
    const std::string& layer = chain[fault.layer].layout->GetName();
    const bool isPart = record.layout != chain[fault.layer].layout;
    const std::string& part =
        record.form->name.empty() ? record.layout->GetName() : record.form->name;
    if (!fault.field)
    {
        return layer + (isPart ? "'s " + part : " header") + " is truncated: it has " +
               std::to_string(record.limit - record.offset) + " of " +
               Count(record.form->size, "byte");
    }
    const CompiledField& field = *fault.field;
    const std::string start = layer + "." + field.name + (isPart ? " of " + part : "") + " is " +
                              ExplainValue(field, GetValue(bytes, record, field));
    switch (field.role)
    {
    case Role::CONSTANT:
        return start + ", but must be " + ExplainValue(field, field.defaultValue);
    case Role::CHECKSUM:
        return start + ", but should be " +
               ExplainValue(field, ToValue(ComputeChecksum(chain, fault.layer)));
    case Role::COUNT:
        return start + ", but the packet has " + std::to_string(GetMeasured(bytes, record, field));
    default:
        return start + DescribeLength(bytes, record, field);
    }
}

} // namespace ns3::nsunit::wire
