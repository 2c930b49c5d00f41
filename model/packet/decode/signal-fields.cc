// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/signal-fields.h"

#include "model/base/text.h"
#include "model/packet/layout/field-value.h"

namespace ns3::nsunit::wire
{

namespace
{

using detail::Brevity;
using detail::Quantity;

detail::FieldDefinition
DefineSignalField(const Field& field, Brevity brevity, Quantity quantity = Quantity::NUMBER)
{
    detail::FieldDefinition definition = field.GetDefinition();
    definition.role = Role::CONTENT;
    definition.brevity = brevity;
    definition.quantity = quantity;
    return definition;
}

} // namespace

const std::vector<SignalField>&
ListSignalFields()
{
    const auto number = [](const char* name, uint32_t bits, Brevity brevity) {
        return DefineSignalField(Field::Unsigned(name, bits), brevity);
    };
    const auto time = [](const char* name, Brevity brevity) {
        return DefineSignalField(Field::Unsigned(name, 48), brevity, Quantity::NANOSECONDS);
    };
    // Never destroyed, like the layouts.
    static const auto& fields = *new std::vector<SignalField>{
        {DefineSignalField(Field::Unsigned("rate", 48), Brevity::SHOWN, Quantity::BITS_PER_SECOND),
         &PhySignal::rate},
        {DefineSignalField(Field::Signed("power", 10), Brevity::SHOWN, Quantity::DBM),
         &PhySignal::power},
        {time("duration", Brevity::SHOWN), &PhySignal::duration},
        {number("channel", 8, Brevity::HIDDEN), &PhySignal::channel},
        {number("frequency", 16, Brevity::HIDDEN), &PhySignal::frequency},
        {DefineSignalField(Field::Unsigned("format", 8)
                               .Values({{"dsss", PhySignal::DSSS},
                                        {"ofdm", PhySignal::OFDM},
                                        {"ht", PhySignal::HT},
                                        {"vht", PhySignal::VHT},
                                        {"he", PhySignal::HE}}),
                           Brevity::HIDDEN),
         &PhySignal::format},
        {number("mcs", 8, Brevity::SHOWN), &PhySignal::mcs},
        {number("streams", 4, Brevity::HIDDEN), &PhySignal::streams},
        {number("width", 16, Brevity::HIDDEN), &PhySignal::width},
        {time("guard", Brevity::HIDDEN), &PhySignal::guard},
        {number("ampdu", 11, Brevity::HIDDEN_AT_DEFAULT), &PhySignal::ampdu},
        {number("corrupt", 1, Brevity::HIDDEN_AT_DEFAULT), &PhySignal::corrupt},
        {number("bad_fcs", 1, Brevity::HIDDEN_AT_DEFAULT), &PhySignal::badFcs},
    };
    return fields;
}

std::string
FormatSignal(const PhySignal& signal, bool isBrief)
{
    std::string text;
    for (const auto& [field, member] : ListSignalFields())
    {
        const std::optional<int64_t>& value = signal.*member;
        if (value && (!isBrief || field.brevity == Brevity::SHOWN ||
                      (field.brevity == Brevity::HIDDEN_AT_DEFAULT && *value != 0)))
        {
            AddToList(text, field.name + "=" + FormatValue(field, ToValue(*value)));
        }
    }
    return text.empty() ? "" : "phy(" + text + ")";
}

} // namespace ns3::nsunit::wire
