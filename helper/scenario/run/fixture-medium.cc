// SPDX-License-Identifier: GPL-2.0-only

// The part of ScenarioFixture that builds a device on a medium.

#include "helper/media/medium-registry.h"
#include "helper/scenario/run/scenario-fixture.h"
#include "model/base/containers.h"

namespace ns3::nsunit
{

namespace
{

/** The settings of the parts as they are written. A port's attributes are its channel's. */
std::vector<ModelSetup>
ListDeviceParts(const ModelSetup& device)
{
    std::vector<ModelSetup> parts = device.parts;
    if (const PortSetup& port = device.ports[0]; !port.attributes.empty())
    {
        ModelSetup& channel = parts.emplace_back();
        channel.name = "channel";
        channel.attributes = port.attributes;
        channel.location = port.attributes[0].location;
    }
    return parts;
}

Location
LocateSetting(const PartError& error, const ModelSetup& device)
{
    std::vector<ModelSetup> parts =
        error.part.empty() ? std::vector{device} : ListDeviceParts(device);
    EraseIf(parts,
            [&](const ModelSetup& part) { return !error.part.empty() && part.name != error.part; });
    for (const ModelSetup& part : parts)
    {
        if (const auto* attribute = FindBy(part.attributes, &NamedValue::name, error.attribute))
        {
            return attribute->location;
        }
    }
    return parts.empty() ? device.location : parts[0].location;
}

} // namespace

void
ScenarioFixture::AddMedium(const ModelSetup& device)
{
    const PortSetup& port = device.ports[0];
    const auto checkPort = [&] {
        if (device.ports.size() > 1)
        {
            throw Error("a device on a medium has one <port>");
        }
        FindMediumFactory(port.medium);
    };
    if (!ApplyRequired(device.ports.back().location, checkPort) || device.type.empty())
    {
        m_isSetUp = false;
        return;
    }
    MediumConfig medium(port.medium);
    medium.SetName(port.name).SetAutoAck(port.autoAck.value_or(true));
    medium.assignsAddress = port.address.empty();
    for (const ModelSetup& part : ListDeviceParts(device))
    {
        medium.SetPart({part.name, part.type, ToAttributes(part.attributes)});
    }
    ApplyRequired(device.location, [&] {
        try
        {
            m_harness->AddMedium(
                medium,
                device.type,
                ToAttributes(device.attributes),
                PortConfig(device.address).SetPeer(device.peer).SetName(device.name));
        }
        catch (const PartError& error)
        {
            throw FileError(LocateSetting(error, device), error.what());
        }
    });
}

} // namespace ns3::nsunit
