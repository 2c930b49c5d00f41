// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-attributes.h"

#include "ns3/string.h"

namespace ns3::nsunit
{

Setting::Setting(const AttributeValue& value)
    : m_value(value.Copy())
{
}

Setting::Setting(const std::string& text)
    : m_value(Create<StringValue>(text))
{
}

Setting::Setting(const char* text)
    : Setting(std::string(text))
{
}

const AttributeValue&
Setting::Get() const
{
    return *m_value;
}

} // namespace ns3::nsunit
