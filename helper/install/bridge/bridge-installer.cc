// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/bridge-net-device.h"
#include "ns3/nsunit-installer.h"

namespace ns3::nsunit
{

namespace
{

void
InstallBridge(Ptr<Object> model, const std::vector<Ptr<NetDevice>>& ports)
{
    for (const auto& port : ports)
    {
        DynamicCast<BridgeNetDevice>(model)->AddBridgePort(port);
    }
}

[[maybe_unused]] const bool g_registered = RegisterInstaller("ns3::BridgeNetDevice", InstallBridge);

} // namespace

} // namespace ns3::nsunit
