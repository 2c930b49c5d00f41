// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/scenario.h"

#include "model/base/containers.h"

namespace ns3::nsunit
{

std::string
ModelSetup::GetName() const
{
    constexpr const char* DEFAULTS[] =
        {"", "actor", "q", "device", "", "s", "", "", "", "", "", ""};
    return name.empty() ? DEFAULTS[kind] : name;
}

bool
ModelSetup::HasSocket(const std::string& port) const
{
    return AnyOf(parts, [&](const ModelSetup& part) {
        return ((part.kind == SOCKET || part.kind == CONNECTION) && part.GetName() == port) ||
               part.HasSocket(port);
    });
}

bool
ModelSetup::KeepsPosition() const
{
    return kind == OBJECT || kind == SETUP;
}

std::string
GetElementName(ModelSetup::Kind kind)
{
    constexpr const char* NAMES[] = {"node",
                                     "actor",
                                     "queue-disc",
                                     "device",
                                     "application",
                                     "socket",
                                     "object",
                                     "setup",
                                     "filter",
                                     "queue",
                                     "part",
                                     "connection"};
    return NAMES[kind];
}

} // namespace ns3::nsunit
