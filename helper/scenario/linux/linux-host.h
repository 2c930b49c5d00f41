// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_LINUX_HOST_H
#define NSUNIT_HELPER_SCENARIO_LINUX_LINUX_HOST_H

#include "helper/scenario/linux/kernel/wall-clock.h"
#include "helper/scenario/linux/linux-interface.h"
#include "helper/scenario/linux/linux-socket.h"

#include "ns3/nsunit-actor.h"
#include "ns3/nsunit-harness.h"

#include <deque>
#include <set>
#include <vector>

namespace ns3::nsunit
{

/** The type of a <socket> that is to be the kernel's. */
constexpr const char* LINUX_SOCKET_TYPE = "ns3::nsunit::LinuxSocketFactory";

/**
 * The kernel in the place of a node: it passes frames between the ports and the interfaces, and
 * makes the sockets. What the kernel does during an input's system call gets the time of that
 * input.
 */
class LinuxHost : public Actor
{
  public:
    static TypeId GetTypeId();

    /** Moves the process into a new namespace, and sets that up. Throws Error if it cannot. */
    LinuxHost(const ModelSetup& node, LinuxSettings settings, Time tolerance);

    /** From now on, the harness's time follows the wall clock. */
    void Start(Harness& harness);

    const WallClock& GetClock() const;

    /** The interface of a port, for an input that is about to be made on it. */
    LinuxInterface& BeginInput(const Port& port);

    /** Whether the kernel sent that frame right behind another, on the same port. */
    bool ContinuesBurst(const Frame& frame) const;

    // The rest is for the sockets.

    /** Makes the next of the node's sockets. */
    Ptr<Socket> MakeSocket(Ptr<Node> node);

    Ptr<Node> GetNode() const;
    bool HasIpVersion(bool isIpv6) const;

    /** The kernel's index for a port's device, or for a null one that of the first port. */
    unsigned GetInterfaceIndex(Ptr<NetDevice> device) const;

    /** The index for that device, or for a null one those of all ports with that IP version. */
    std::vector<unsigned> ListInterfaces(Ptr<NetDevice> device, bool isIpv6) const;

    void Watch(const Descriptor& descriptor, Ptr<LinuxSocket> socket);

    /** Call it just before a system call that acts on the kernel. Throws Error if it is too late.
     */
    void BeginInput();

    /** Looks for the kernel's answers later in this instant. */
    void CollectSoon();

  private:
    void OnInterrupt(const Interrupt& interrupt) override;
    void OnFinish() override;
    void Collect();

    NetworkNamespace m_namespace; // First, so that all else is made in it.
    RouteNetlink m_netlink;
    LinuxSettings m_settings;
    Descriptor m_news; ///< An epoll set of the interfaces and the sockets.
    WallClock m_clock;
    std::deque<LinuxInterface> m_interfaces;
    std::vector<Ptr<LinuxSocket>> m_sockets;
    std::set<uint64_t> m_inBursts; ///< The ids of the packets that continue a burst.
    size_t m_madeSockets = 0;
    Ptr<Node> m_node;
    bool m_hasStarted = false;
    bool m_collectsSoon = false;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_LINUX_HOST_H
