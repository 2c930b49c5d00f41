// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_ATTRIBUTE_TEXT_H
#define NSUNIT_MODEL_BASE_ATTRIBUTE_TEXT_H

#include "model/base/attribute-values.h"

#include "ns3/attribute.h"
#include "ns3/type-id.h"

#include <string>
#include <vector>

// Finds ns-3's types and attributes by name, and sets attributes from text. Where ns-3 would abort,
// these functions throw an Error that gives the cause and suggests similar names.

namespace ns3::nsunit
{

/** The type of that name, of any kind. */
TypeId FindType(const std::string& name);

/** The type of that name, which must be a kind of base and have a constructor. */
TypeId FindType(const std::string& name, TypeId base);

/** The type, then its parents, nearest first. */
std::vector<TypeId> GetLineage(TypeId type);

/** An attribute, and where it is declared. */
struct DeclaredAttribute : TypeId::AttributeInformation
{
    TypeId owner; ///< The type that declares the attribute.
    size_t index; ///< The attribute's index in that type.
};

/** All attributes of the type and of its parents, nearest first. Obsolete ones are included. */
std::vector<DeclaredAttribute> ListDeclaredAttributes(TypeId type);

/**
 * The name that an attribute has in this release. Wi-Fi's MinCw, MaxCw, Aifsn and TxopLimit became
 * lists, with names in the plural, and no one spelling works in all releases.
 */
std::string GetCurrentAttributeName(TypeId type, const std::string& name);

/** An attribute of the type or of a parent. It may be read-only, but is not obsolete. */
DeclaredAttribute FindAttribute(TypeId type, const std::string& name);

/** A valid value for the type's attribute of that name. A read-only attribute is an Error. */
Ptr<AttributeValue> MakeAttributeValue(TypeId type,
                                       const std::string& name,
                                       const AttributeValue& value);

/**
 * Works like Config::SetDefault, for a name such as "ns3::TcpSocket::SegmentSize". An inherited
 * attribute is set on the parent that declares it.
 */
void SetAttributeDefault(const std::string& name, const AttributeValue& value);

/** Works like Config::SetGlobal. */
void SetGlobalValue(const std::string& name, const AttributeValue& value);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_ATTRIBUTE_TEXT_H
