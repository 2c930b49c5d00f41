// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/dhcp-client.h"
#include "ns3/nsunit-installer.h"

namespace ns3::nsunit
{

namespace
{

void
InstallDhcpClient(Ptr<Object> model, const std::vector<Ptr<NetDevice>>& ports)
{
    DynamicCast<DhcpClient>(model)->SetDhcpClientNetDevice(ports[0]);
}

[[maybe_unused]] const bool g_registered = RegisterInstaller("ns3::DhcpClient", InstallDhcpClient);

} // namespace

} // namespace ns3::nsunit
