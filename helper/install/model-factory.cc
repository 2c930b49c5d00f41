// SPDX-License-Identifier: GPL-2.0-only

#include "helper/install/model-factory.h"

#include "model/base/attribute-text.h"
#include "model/base/containers.h"

#include "ns3/nsunit-error.h"
#include "ns3/nsunit-installer.h"
#include "ns3/object-factory.h"

#include <map>

namespace ns3::nsunit
{

namespace
{

std::map<std::string, Installer>&
GetInstallers()
{
    static std::map<std::string, Installer> installers;
    return installers;
}

auto&
GetAttachers()
{
    static std::vector<std::pair<TypeId (*)(), Attacher>> attachers;
    return attachers;
}

} // namespace

Attributes
SetFactoryAttributes(ObjectFactory& factory, const Attributes& attributes)
{
    Attributes afterwards;
    for (const auto& [name, value] : attributes)
    {
        const auto attribute = FindAttribute(factory.GetTypeId(), name);
        if (attribute.flags & TypeId::ATTR_CONSTRUCT && attribute.accessor->HasSetter())
        {
            factory.Set(attribute.name, *MakeAttributeValue(name, *attribute.checker, value.Get()));
        }
        else
        {
            afterwards.emplace_back(name, value);
        }
    }
    return afterwards;
}

Ptr<Object>
MakeModel(const std::string& type, TypeId base, const Attributes& attributes)
{
    ObjectFactory factory;
    factory.SetTypeId(FindType(type, base));
    const Attributes afterwards = SetFactoryAttributes(factory, attributes);
    Ptr<Object> model;
    try
    {
        model = factory.Create();
    }
    catch (const std::exception& cause)
    {
        throw Error("the constructor of " + type + " threw: " + cause.what());
    }
    for (const auto& [name, value] : afterwards)
    {
        SetModelAttribute(*model, name, value);
    }
    return model;
}

bool
HasObjectAsParent(const std::string& type)
{
    TypeId found;
    return TypeId::LookupByNameFailSafe(type, &found) && found.HasConstructor() &&
           found.GetParent() == Object::GetTypeId();
}

Ptr<AttributeValue>
MakeSettableValue(TypeId type, const std::string& name, const Setting& value)
{
    const auto attribute = FindAttribute(type, name);
    if (!(attribute.flags & TypeId::ATTR_SET) || !attribute.accessor->HasSetter())
    {
        throw Error("attribute '" + name + "' of " + type.GetName() + " cannot be changed");
    }
    return MakeAttributeValue(name, *attribute.checker, value.Get());
}

void
SetModelAttribute(Object& model, const std::string& name, const Setting& value)
{
    const TypeId type = model.GetInstanceTypeId();
    if (!FindAttribute(type, name).accessor->Set(&model, *MakeSettableValue(type, name, value)))
    {
        throw Error(type.GetName() + " refused that value for '" + name + "'");
    }
}

bool
RegisterInstaller(const std::string& type, Installer installer)
{
    GetInstallers()[type] = std::move(installer);
    return true;
}

bool
RegisterAttacher(TypeId (*getType)(), Attacher attacher)
{
    GetAttachers().emplace_back(getType, attacher);
    return true;
}

const Attacher*
FindAttacher(TypeId type)
{
    const auto* found = FindIf(GetAttachers(), [lineage = GetLineage(type)](const auto& each) {
        return Contains(lineage, each.first());
    });
    return found ? &found->second : nullptr;
}

bool
RunInstaller(Ptr<Object> model, const std::vector<Ptr<NetDevice>>& ports)
{
    for (TypeId type = model->GetInstanceTypeId(); type.HasParent(); type = type.GetParent())
    {
        if (const auto found = GetInstallers().find(type.GetName()); found != GetInstallers().end())
        {
            if (ports.empty())
            {
                throw Error(type.GetName() + " needs a port: add one first");
            }
            found->second(model, ports);
            return true;
        }
    }
    return false;
}

} // namespace ns3::nsunit
