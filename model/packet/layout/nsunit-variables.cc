// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/did-you-mean.h"
#include "model/packet/layout/field-value.h"

#include "ns3/nsunit-error.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

template <class Values>
auto
FindVariable(Values& values, const std::string& name)
{
    return std::find_if(values.begin(), values.end(), [&](const auto& entry) {
        return entry.first == name;
    });
}

} // namespace

void
Variables::Set(const std::string& name, uint64_t number)
{
    SetValue(name, wire::ToValue(number));
}

uint64_t
Variables::GetNumber(const std::string& name) const
{
    const detail::FieldValue& value = GetValue(name);
    if (value.kind > detail::FieldKind::MAC)
    {
        throw Error("$" + name + " is of type " + wire::GetKindName(value.kind) + ", not a number");
    }
    return value.number;
}

std::string
Variables::GetText(const std::string& name) const
{
    const detail::FieldValue& value = GetValue(name);
    return wire::FormatValue({name, value.kind}, value);
}

bool
Variables::Has(const std::string& name) const
{
    return FindVariable(m_values, name) != m_values.end();
}

void
Variables::SetValue(const std::string& name, detail::FieldValue value)
{
    if (auto found = FindVariable(m_values, name); found != m_values.end())
    {
        found->second = std::move(value);
        return;
    }
    m_values.emplace_back(name, std::move(value));
}

const detail::FieldValue&
Variables::GetValue(const std::string& name) const
{
    if (auto found = FindVariable(m_values, name); found != m_values.end())
    {
        return found->second;
    }
    std::vector<std::string> known;
    for (const auto& entry : m_values)
    {
        known.push_back(entry.first);
    }
    throw Error("$" + name + " is not bound: no ?" + name + " has matched yet" +
                DidYouMean(name, known));
}

} // namespace ns3::nsunit
