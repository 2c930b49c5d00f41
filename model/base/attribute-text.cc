// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/attribute-text.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/optional-modules.h"
#include "model/base/text.h"

#include "ns3/global-value.h"
#include "ns3/nsunit-error.h"
#include "ns3/object-factory.h"
#include "ns3/scheduler.h"
#include "ns3/simulator-impl.h"
#include "ns3/string.h"
#include "ns3/tcp-congestion-ops.h"
#include "ns3/tcp-recovery-ops.h"
#include "ns3/uinteger.h"

#include <optional>

namespace ns3::nsunit
{

namespace
{

bool
IsKindOf(TypeId type, TypeId base)
{
    return Contains(GetLineage(type), base);
}

/** The type of that name. A base limits only the names that the Error suggests. */
TypeId
LookUpType(const std::string& name, std::optional<TypeId> base)
{
    if (TypeId type; TypeId::LookupByNameFailSafe(std::string(Trim(name)), &type))
    {
        return type;
    }
    RequireModuleOf(std::string(Trim(name)));
    std::vector<std::string> known;
    for (uint16_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        TypeId type = TypeId::GetRegistered(i);
        if (!base || (type.HasConstructor() && IsKindOf(type, *base)))
        {
            known.push_back(type.GetName());
        }
    }
    throw Error("unknown type '" + name + "'" + DidYouMean(name, known));
}

/** When the TypeId says no, an instance is checked: TcpCubic's TypeId names the wrong parent. */
template <class Base>
void
RequireKind(const std::string& name, TypeId type)
{
    if (!IsKindOf(type, Base::GetTypeId()) &&
        !(type.HasConstructor() && IsKindOf(type, Object::GetTypeId()) &&
          DynamicCast<Base>(ObjectFactory(type.GetName()).Create())))
    {
        throw Error("bad value for " + name + ": " + type.GetName() + " is not a kind of " +
                    Base::GetTypeId().GetName());
    }
}

/** ns-3 accepts any TypeId for these attributes, and crashes later if it is of the wrong kind. */
void
CheckKind(const std::string& name, const AttributeValue& value)
{
    const auto* chosen = dynamic_cast<const TypeIdValue*>(&value);
    if (!chosen)
    {
        return;
    }
    if (name == "ns3::TcpL4Protocol::SocketType")
    {
        RequireKind<TcpCongestionOps>(name, chosen->Get());
    }
    else if (name == "ns3::TcpL4Protocol::RecoveryType")
    {
        RequireKind<TcpRecoveryOps>(name, chosen->Get());
    }
    else if (name == "SchedulerType")
    {
        RequireKind<Scheduler>(name, chosen->Get());
    }
}

/** A valid value for the attribute. Throws Error if the attribute is read-only. */
Ptr<AttributeValue>
MakeWritableValue(const DeclaredAttribute& attribute, const AttributeValue& value)
{
    const std::string fullName = attribute.owner.GetAttributeFullName(attribute.index);
    if (!(attribute.flags & (TypeId::ATTR_SET | TypeId::ATTR_CONSTRUCT)) ||
        !attribute.accessor->HasSetter())
    {
        throw Error("attribute " + fullName + " is read-only");
    }
    auto result = MakeAttributeValue(attribute.name, *attribute.checker, value);
    CheckKind(fullName, *result);
    return result;
}

/** Checks the limits of ns-3's global values that their own checkers miss. */
void
CheckGlobal(const std::string& name, const AttributeValue& value)
{
    constexpr uint64_t MAX_SEED = 4294944442; // One less than the generator's smaller modulus.
    const auto* number = dynamic_cast<const UintegerValue*>(&value);
    if (name == "RngSeed" && number && (number->Get() == 0 || number->Get() > MAX_SEED))
    {
        throw Error("bad value for RngSeed: it must be from 1 to " + std::to_string(MAX_SEED));
    }
    const auto* text = dynamic_cast<const StringValue*>(&value);
    if (name == "SimulatorImplementationType" && text)
    {
        FindType(text->Get(), SimulatorImpl::GetTypeId());
    }
}

} // namespace

std::vector<TypeId>
GetLineage(TypeId type)
{
    std::vector<TypeId> lineage{type};
    // A type that never called SetParent has the null TypeId for a parent.
    while (type.HasParent() && type.GetParent().GetUid() != 0)
    {
        type = type.GetParent();
        lineage.push_back(type);
    }
    return lineage;
}

TypeId
FindType(const std::string& name)
{
    return LookUpType(name, std::nullopt);
}

TypeId
FindType(const std::string& name, TypeId base)
{
    const TypeId type = LookUpType(name, base);
    if (!IsKindOf(type, base))
    {
        throw Error(type.GetName() + " is not a kind of " + base.GetName());
    }
    if (!type.HasConstructor())
    {
        throw Error(type.GetName() +
                    " cannot be created: it is abstract, or its TypeId has no AddConstructor");
    }
    return type;
}

std::vector<DeclaredAttribute>
ListDeclaredAttributes(TypeId type)
{
    std::vector<DeclaredAttribute> attributes;
    for (TypeId owner : GetLineage(type))
    {
        for (size_t i = 0; i < owner.GetAttributeN(); ++i)
        {
            attributes.push_back({owner.GetAttribute(i), owner, i});
        }
    }
    return attributes;
}

std::string
GetCurrentAttributeName(TypeId type, const std::string& name)
{
    if (name != "MinCw" && name != "MaxCw" && name != "Aifsn" && name != "TxopLimit")
    {
        return name;
    }
    const auto attributes = ListDeclaredAttributes(type);
    const auto* single = FindBy(attributes, &DeclaredAttribute::name, name);
    const auto* list = FindBy(attributes, &DeclaredAttribute::name, name + "s");
    const bool isGone = !single || single->supportLevel == TypeId::SupportLevel::OBSOLETE;
    return isGone && list && list->owner.GetName() == "ns3::Txop" ? list->name : name;
}

DeclaredAttribute
FindAttribute(TypeId type, const std::string& name)
{
    const auto isObsolete = [](const DeclaredAttribute& attribute) {
        return attribute.supportLevel == TypeId::SupportLevel::OBSOLETE;
    };
    auto attributes = ListDeclaredAttributes(type);
    const auto* found =
        FindBy(attributes, &DeclaredAttribute::name, GetCurrentAttributeName(type, name));
    if (!found)
    {
        EraseIf(attributes, isObsolete);
        throw Error(type.GetName() + " has no attribute '" + name + "'" +
                    DidYouMean(name, Transform(attributes, &DeclaredAttribute::name)));
    }
    if (isObsolete(*found))
    {
        throw Error("attribute " + found->owner.GetAttributeFullName(found->index) +
                    " is obsolete: " + found->supportMsg);
    }
    return *found;
}

Ptr<AttributeValue>
MakeAttributeValue(TypeId type, const std::string& name, const AttributeValue& value)
{
    return MakeWritableValue(FindAttribute(type, name), value);
}

void
SetAttributeDefault(const std::string& name, const AttributeValue& value)
{
    size_t split = name.rfind("::");
    if (split == std::string::npos)
    {
        throw Error("'" + name +
                    "' does not name a default: write a type and an attribute, such as "
                    "ns3::TcpSocket::SegmentSize");
    }
    auto attribute = FindAttribute(FindType(name.substr(0, split)), name.substr(split + 2));
    attribute.owner.SetAttributeInitialValue(attribute.index, MakeWritableValue(attribute, value));
}

void
SetGlobalValue(const std::string& name, const AttributeValue& value)
{
    std::vector<std::string> known;
    for (auto i = GlobalValue::Begin(); i != GlobalValue::End(); ++i)
    {
        GlobalValue& global = **i;
        if (global.GetName() == name)
        {
            auto result = MakeAttributeValue(name, *global.GetChecker(), value);
            CheckKind(name, *result);
            CheckGlobal(name, *result);
            global.SetValue(*result);
            return;
        }
        known.push_back(global.GetName());
    }
    throw Error("unknown global value '" + name + "'" + DidYouMean(name, known));
}

} // namespace ns3::nsunit
