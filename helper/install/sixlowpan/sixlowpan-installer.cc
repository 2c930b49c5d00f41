// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-error.h"
#include "ns3/nsunit-installer.h"
#include "ns3/sixlowpan-net-device.h"

namespace ns3::nsunit
{

namespace
{

void
InstallSixLowPan(Ptr<Object> model, const std::vector<Ptr<NetDevice>>& ports)
{
    if (ports.size() != 1)
    {
        throw Error("ns3::SixLowPanNetDevice lies on exactly one port");
    }
    DynamicCast<SixLowPanNetDevice>(model)->SetNetDevice(ports[0]);
}

[[maybe_unused]] const bool g_registered =
    RegisterInstaller("ns3::SixLowPanNetDevice", InstallSixLowPan);

} // namespace

} // namespace ns3::nsunit
