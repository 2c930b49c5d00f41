// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_INSTALL_INTERNET_STACK_H
#define NSUNIT_HELPER_INSTALL_INTERNET_STACK_H

#include "model/base/values.h"
#include "model/statistics/object-paths.h"

#include "ns3/net-device.h"
#include "ns3/node.h"
#include "ns3/nsunit-attributes.h"

#include <functional>

namespace ns3
{
class Ipv4RoutingHelper;
class Ipv6RoutingHelper;
} // namespace ns3

namespace ns3::nsunit
{

/**
 * Installs IPv4 or IPv6 on a node when a port first needs it. InternetStackHelper is not used,
 * because in older releases it cannot add the second IP version later.
 */
class InternetStack
{
  public:
    /** The stack's objects get default names in paths, such as "ipv4", within the scope. */
    explicit InternetStack(ObjectPaths& paths, std::string scope = "");

    void SetRouting(const std::string& type, const Attributes& attributes);
    void SetRouting(Ptr<Object> protocol);
    void SetRouting(const Ipv4RoutingHelper& helper);
    void SetRouting(const Ipv6RoutingHelper& helper);
    void SetForwarding(bool on);

    void AddInterface(Ptr<NetDevice> device, const std::vector<IpPrefix>& addresses);
    void AddRoute(const std::string& to, const std::string& via, Ptr<NetDevice> device) const;

    bool IsInstalled() const;

    /** Takes over what a helper has installed on the node. */
    void Adopt(Ptr<Node> node);

    /** Once IPv4 is installed: a protocol such as DSR, which must then be added as an object. */
    Ptr<Object> TakeRoutingOverlay();

    /** Throws Error if a routing protocol was chosen for an IP version that was never installed. */
    void RequireRoutingUsed() const;

  private:
    /** The objects of IPv4 or of IPv6. ip is null until that version is installed. */
    struct Version
    {
        Ptr<Object> ip;
        std::function<Ptr<Object>(Ptr<Node>)> makeRouting;
        Ptr<Object> routing;
    };

    Version& GetVersion(TypeId routing);
    void ChooseRouting(Version& version, std::function<Ptr<Object>(Ptr<Node>)> make);

    /** Creates an object of that type, aggregates it to the node and gives it a default name. */
    Ptr<Object> Aggregate(Ptr<Node> node, const std::string& type, const std::string& name);

    void InstallIpv4(Ptr<Node> node);
    void InstallIpv6(Ptr<Node> node);
    void InstallTransport(Ptr<Node> node);
    void ApplyForwarding() const;

    ObjectPaths& m_paths;
    std::string m_scope;
    std::function<Ptr<Object>()> m_makeOverlay;
    Version m_v4;
    Version m_v6;
    std::optional<bool> m_forwarding;
};

/** The index of the device's interface for that IP version, or -1. */
template <class Ip>
int32_t
FindInterface(Ptr<NetDevice> device)
{
    const auto ip = device->GetNode()->GetObject<Ip>();
    return ip ? ip->GetInterfaceForDevice(device) : -1;
}

bool HasIpInterface(Ptr<NetDevice> device);

/** Brings the device's IP interfaces up or down. False when it has none. */
bool SetIpInterface(Ptr<NetDevice> device, bool up);

/** InternetStackHelper also installs packet sockets, and models may rely on that. */
void AddPacketSockets(Ptr<Node> node);

/** The node's routing tables, as its protocols print them. */
std::string PrintRoutingTables(Ptr<Node> node);

/** The device's addresses, with IPv6's global ones before its link-local. */
std::vector<IpPrefix> GetIpAddresses(Ptr<NetDevice> device);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_INSTALL_INTERNET_STACK_H
