// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-device-parts.h"

#include "helper/install/model-factory.h"
#include "model/base/attribute-text.h"
#include "model/base/containers.h"
#include "model/base/location.h"
#include "model/base/text.h"
#include "model/statistics/object-paths.h"

namespace ns3::nsunit
{

namespace
{

/** Does the work, and makes its Error tell which setting is wrong. */
template <class Work>
void
ApplySetting(const DevicePart& part, const std::string& attribute, const Work& work)
{
    try
    {
        work();
    }
    catch (const MissingPart&)
    {
        throw;
    }
    catch (const Error& error)
    {
        throw PartError(error.what(), part.name, attribute);
    }
}

} // namespace

MediumConfig::MediumConfig(std::string linkName)
    : link(std::move(linkName))
{
}

MediumConfig::MediumConfig(const char* linkName)
    : link(linkName)
{
}

MediumConfig&
MediumConfig::SetName(std::string value)
{
    name = std::move(value);
    return *this;
}

MediumConfig&
MediumConfig::SetAutoAck(bool value)
{
    autoAck = value;
    return *this;
}

MediumConfig&
MediumConfig::SetPart(DevicePart part)
{
    parts.push_back(std::move(part));
    return *this;
}

DeviceParts::DeviceParts(ObjectPaths& paths,
                         std::string scope,
                         DevicePart device,
                         const MediumConfig& config)
    : m_paths(paths),
      m_scope(std::move(scope)),
      m_unused{std::move(device)}
{
    for (const DevicePart& part : config.parts)
    {
        DevicePart* earlier = FindBy(m_unused, &DevicePart::name, part.name);
        if (!earlier)
        {
            m_unused.push_back(part);
            continue;
        }
        earlier->type = part.type.empty() ? earlier->type : part.type;
        Append(earlier->attributes, part.attributes);
    }
}

DevicePart
DeviceParts::Get(const std::string& name) const
{
    const DevicePart* found = FindBy(m_unused, &DevicePart::name, name);
    return found ? *found : DevicePart{name};
}

DevicePart
DeviceParts::Take(const std::string& name)
{
    DevicePart part = Get(name);
    EraseIf(m_unused, [&](const DevicePart& each) { return each.name == name; });
    if (!name.empty() && !Contains(m_known, name))
    {
        m_known.push_back(name);
    }
    return part;
}

void
DeviceParts::RenameDeviceType(const std::vector<std::string>& from, const std::string& to)
{
    m_unused[0].type = Contains(from, m_unused[0].type) ? to : m_unused[0].type;
}

void
DeviceParts::Configure(const std::string& name, ObjectFactory& factory, TypeId base)
{
    const DevicePart part = Take(name);
    if (!part.type.empty())
    {
        ApplySetting(part, "", [&] { factory.SetTypeId(FindType(part.type, base)); });
    }
    DevicePart& rest = m_unused.emplace_back(DevicePart{name});
    for (const auto& attribute : part.attributes)
    {
        ApplySetting(part, attribute.first, [&] {
            Append(rest.attributes, SetFactoryAttributes(factory, {attribute}));
        });
    }
}

Ptr<Object>
DeviceParts::MakeObject(const std::string& name, const std::string& usualType, TypeId base)
{
    ObjectFactory factory;
    if (Get(name).type.empty())
    {
        factory.SetTypeId(FindType(usualType, base));
    }
    Configure(name, factory, base);
    const Ptr<Object> made = factory.Create();
    Use(name, made);
    return made;
}

void
DeviceParts::Use(const std::string& name, Ptr<Object> part)
{
    const DevicePart settings = Take(name);
    const std::string type = part->GetInstanceTypeId().GetName();
    if (!settings.type.empty() && settings.type != type)
    {
        throw PartError("the device makes its '" + name + "' itself, so that is always a " + type,
                        name,
                        "");
    }
    for (const auto& attribute : settings.attributes)
    {
        ApplySetting(settings, attribute.first, [&] {
            SetModelAttribute(*part, attribute.first, attribute.second);
        });
    }
    if (!name.empty())
    {
        m_paths.AddDefault(name, part, m_scope);
    }
}

void
DeviceParts::RequireAllUsed() const
{
    if (const DevicePart* left =
            FindIf(m_unused, [](const DevicePart& part) { return !part.name.empty(); }))
    {
        throw PartError("this device has no part " + Excerpt(left->name) + "; its parts are " +
                            Join(m_known),
                        left->name,
                        "");
    }
}

} // namespace ns3::nsunit
