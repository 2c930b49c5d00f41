// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_ATTRIBUTE_TEXT_H
#define NSUNIT_MODEL_BASE_ATTRIBUTE_TEXT_H

#include "model/base/attribute-values.h"

#include "ns3/attribute.h"
#include "ns3/type-id.h"

#include <string>
#include <vector>

// ns-3's types and attributes by name and from text. Each function throws an Error with the cause
// and the near names, where ns-3's own would abort.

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

/** An attribute of the type or of a parent. It may be read-only, but is not obsolete. */
DeclaredAttribute FindDeclaredAttribute(TypeId type, const std::string& name);

/** FindDeclaredAttribute, without the place of the declaration. */
TypeId::AttributeInformation FindAttribute(TypeId type, const std::string& name);

/** FindAttribute, then MakeAttributeValue, for an attribute that must not be read-only. */
Ptr<AttributeValue> MakeAttributeValue(TypeId type,
                                       const std::string& name,
                                       const AttributeValue& value);

/** Config::SetDefault, for a name such as "ns3::TcpSocket::SegmentSize". An inherited attribute is
 * set on the parent that declares it. */
void SetAttributeDefault(const std::string& name, const AttributeValue& value);

/** Config::SetGlobal. */
void SetGlobalValue(const std::string& name, const AttributeValue& value);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_ATTRIBUTE_TEXT_H
