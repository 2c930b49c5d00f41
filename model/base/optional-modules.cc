// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/optional-modules.h"

#include "model/base/containers.h"
#include "model/base/location.h"

#include "ns3/type-id.h"

#include <vector>

namespace ns3::nsunit
{

namespace
{

struct OptionalModule
{
    std::string name;
    std::vector<std::string> types; ///< Those that a test can name, in any supported release.
};

std::vector<OptionalModule>
ListOptionalModules()
{
    // clang-format off
    return {
        {"aodv", {"aodv::RoutingProtocol"}},
        {"applications",
            {"BulkSendApplication", "OnOffApplication", "PacketSink", "RtaTigMobileGaming",
             "SinkApplication", "SourceApplication", "TgaxVideoTraffic", "TgaxVirtualDesktop",
             "TgaxVoipTraffic", "ThreeGppHttpClient", "ThreeGppHttpServer", "ThreeGppHttpVariables",
             "UdpClient", "UdpEchoClient", "UdpEchoServer", "UdpServer", "UdpTraceClient"}},
        {"bridge", {"BridgeNetDevice"}},
        {"csma", {"CsmaChannel", "CsmaNetDevice"}},
        {"dsdv", {"dsdv::RoutingProtocol"}},
        {"dsr", {"dsr::DsrRouting"}},
        {"energy",
            {"BasicEnergySource", "LiIonEnergySource", "RvBatteryModel", "energy::BasicEnergySource",
             "energy::GenericBatteryModel", "energy::RvBatteryModel"}},
        {"internet-apps",
            {"Dhcp6Client", "Dhcp6Server", "DhcpClient", "DhcpServer", "Ping", "Ping6", "Radvd",
             "V4Ping", "V4TraceRoute"}},
        {"lr-wpan", {"LrWpanNetDevice", "lrwpan::LrWpanNetDevice"}},
        {"mobility",
            {"ConstantAccelerationMobilityModel", "ConstantPositionMobilityModel",
             "ConstantVelocityMobilityModel", "GaussMarkovMobilityModel",
             "RandomDirection2dMobilityModel", "RandomWalk2dMobilityModel",
             "RandomWaypointMobilityModel", "SteadyStateRandomWaypointMobilityModel",
             "WaypointMobilityModel"}},
        {"nix-vector-routing", {"Ipv4NixVectorRouting", "Ipv6NixVectorRouting"}},
        {"olsr", {"olsr::RoutingProtocol"}},
        {"point-to-point", {"PointToPointChannel", "PointToPointNetDevice"}},
        {"sixlowpan", {"SixLowPanNdProtocol", "SixLowPanNetDevice"}},
        {"wifi",
            {"AdhocWifiMac", "ApWifiMac", "StaWifiMac", "Txop", "WifiMac", "WifiMacQueue",
             "WifiNetDevice", "WifiPhy", "WifiRemoteStationManager"}},
    };
    // clang-format on
}

} // namespace

void
RequireModuleOf(const std::string& type)
{
    const auto isIt = [&type](const std::string& name) { return "ns3::" + name == type; };
    const auto isRegistered = [](const std::string& name) {
        TypeId found;
        return TypeId::LookupByNameFailSafe("ns3::" + name, &found);
    };
    for (const auto& [name, types] : ListOptionalModules())
    {
        if (AnyOf(types, isIt) && !AnyOf(types, isRegistered))
        {
            throw MissingPart(type + " needs ns-3's " + name +
                              " module, which this build lacks: enable it, and keep it linked "
                              "with --no-as-needed");
        }
    }
}

} // namespace ns3::nsunit
