// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_CAPTURE_SYSTEM_IDENTITY_H
#define NSUNIT_HELPER_SCENARIO_CAPTURE_SYSTEM_IDENTITY_H

#include "model/packet/capture/ip-packets.h"
#include "model/scenario/scenario.h"

#include <optional>
#include <set>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** Tells the system's packets on one link from those of others. Addresses are kept as bytes. */
class SystemIdentity
{
  public:
    enum Relation
    {
        OTHERS,
        TO_ALL, ///< Another host sent it to a group, so it is an input only if a step sends it.
        TO_SYSTEM,
        FROM_SYSTEM,
    };

    /** For the scenario's port of that number. The text is that of --system, or empty. */
    SystemIdentity(const PortSetup& port, size_t number, const std::string& text);

    /** From now on it goes by the MAC addresses that a harness assigns, unless --system says more.
     */
    void UseHarnessAddresses();

    /** Whether a harness could have written that packet for this link. */
    bool IsFromHarness(const LinkPacket& packet, const std::optional<IpSummary>& ip) const;

    /** Learns the system's link addresses from the capture, and then its other IP addresses. */
    void Learn(const std::vector<LinkPacket>& packets);

    Relation Relate(const LinkPacket& packet, const std::optional<IpSummary>& ip) const;

    /** For a packet that is unreadable. */
    bool MayOwn(const LinkPacket& packet) const;

    /** Whether the link does not tell who sent a packet from a link-local address, or from none. */
    bool CannotTell(const LinkPacket& packet, const std::optional<IpSummary>& ip) const;

    /** The UDP or TCP port that picks the system, if one does. */
    std::optional<uint16_t> GetPort() const;

    const std::set<std::string>& GetLinkAddresses() const;

  private:
    void ParseSystem(const std::string& text);
    void LearnLinkAddress(const LinkPacket& packet, const IpSummary& ip);
    void ForgetSharedLinkAddresses(const std::vector<LinkPacket>& packets);
    bool IsOwn(const std::string& address, std::optional<uint16_t> port) const;
    Relation RelateGroupPacket(const std::optional<IpSummary>& ip) const;

    std::set<std::string> m_addresses; ///< If it is empty and there is a port, any address fits.
    std::set<std::string> m_peers;
    std::set<std::string> m_linkAddresses;
    std::optional<uint16_t> m_port;
    std::string m_harnessModel;
    std::string m_harnessPeer;
    bool m_isGiven = false;
    bool m_isByLinkAddress = false; ///< Only that counts, and nothing is learnt.
    bool m_isByHarness = false;
};

/** The bytes of an IP or MAC address, or of an 802.15.4 one such as 0x0001. Throws Error. */
std::string ParseAddressBytes(const std::string& text);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_CAPTURE_SYSTEM_IDENTITY_H
