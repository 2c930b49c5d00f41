// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-variables.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/packet/layout/field-value.h"

#include "ns3/nsunit-error.h"

namespace ns3::nsunit
{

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
    return FindBy(m_values, &NameAndValue::first, name) != nullptr;
}

void
Variables::SetValue(const std::string& name, detail::FieldValue value)
{
    if (auto* found = FindBy(m_values, &NameAndValue::first, name))
    {
        found->second = std::move(value);
        return;
    }
    m_values.emplace_back(name, std::move(value));
}

const detail::FieldValue&
Variables::GetValue(const std::string& name) const
{
    if (auto* found = FindBy(m_values, &NameAndValue::first, name))
    {
        return found->second;
    }

    throw Error("$" + name + " is not bound: no ?" + name + " has matched yet" +
                DidYouMean(name, ListKeys(m_values)));
}

} // namespace ns3::nsunit
