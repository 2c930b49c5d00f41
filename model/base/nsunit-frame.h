// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_NSUNIT_FRAME_H
#define NSUNIT_MODEL_BASE_NSUNIT_FRAME_H

/**
 * @file
 * A packet on a link, the type of that link, and the direction in which the packet goes.
 */

#include "ns3/mac48-address.h"
#include "ns3/packet.h"

#include <cstdint>
#include <memory>
#include <optional>

namespace ns3::nsunit
{

/**
 * The kind of link that a frame is on, which decides the frame's first layer. A value is the number
 * that pcap files use for the link. The link type is Ethernet unless the port says otherwise.
 * Layout::OnLink gives a link type that is not listed here its first layer.
 */
enum class LinkType : uint16_t
{
    ETHERNET = 1, ///< Its first layer is eth. Also for a link whose header the model does not see.
    PPP = 9,      ///< Its first layer is ppp.
    WLAN = 105,   ///< IEEE 802.11 with no FCS. Its first layer is wlan.
    WPAN = 230,   ///< IEEE 802.15.4 with no FCS. Its first layer is wpan.
};

/**
 * How a frame travels on a medium. The notation writes it after the layers, as in
 * `wlan / phy(rate=54Mbps)`. A member is empty if it was not given, or the medium does not know it.
 */
struct PhySignal
{
    /** The values of #format. */
    enum Format
    {
        DSSS, ///< 802.11b.
        OFDM, ///< 802.11a and 802.11g.
        HT,   ///< 802.11n.
        VHT,  ///< 802.11ac.
        HE,   ///< 802.11ax.
    };

    std::optional<int64_t> rate;      ///< In bits a second.
    std::optional<int64_t> power;     ///< In dBm: as the model receives it, or as it sends it.
    std::optional<int64_t> duration;  ///< In nanoseconds, from the first bit to the last.
    std::optional<int64_t> channel;   ///< The channel's number.
    std::optional<int64_t> frequency; ///< The channel's centre, in MHz.
    std::optional<int64_t> format;    ///< A Format.
    std::optional<int64_t> mcs;       ///< The modulation and coding scheme.
    std::optional<int64_t> streams;   ///< The number of spatial streams.
    std::optional<int64_t> width;     ///< In MHz.
    std::optional<int64_t> guard;     ///< The guard interval, in nanoseconds.
    std::optional<int64_t> ampdu;     ///< The number of frames in its A-MPDU, or 0 for none.
    std::optional<int64_t> corrupt;   ///< 1 if the model's receiver finds bit errors in it.
    std::optional<int64_t> badFcs;    ///< 1 if its frame check sequence is wrong.

    bool hasMore = false; ///< Another frame of the same transmission follows it.
    bool isReply = false; ///< The medium sent it by itself, as an acknowledgement.
};

/**
 * A packet together with its link type. On Ethernet it also has an EtherType and two MAC addresses,
 * which are kept beside the packet, as a NetDevice sends and receives them.
 */
struct Frame
{
    /** The EtherType of data that has no protocol: IEEE 802's first one for local experiments. */
    static constexpr uint16_t BARE = 0x88b5;

    /** The bytes. On Ethernet they start after the link header, and on other links with it. */
    Ptr<const Packet> packet;

    uint16_t protocol = BARE;      ///< The EtherType. It is BARE for data on a socket.
    Mac48Address source = {};      ///< The sender's MAC address.
    Mac48Address destination = {}; ///< The receiver's MAC address.

    /**
     * The link type, which decides the first layer. If it is not Ethernet, the packet starts with
     * that layer, and protocol, source and destination are not used. A port refuses a frame whose
     * link type is not its own.
     */
    LinkType link = LinkType::ETHERNET;

    /** Its rate, power and duration. It is null unless the frame is on a MediumPort. */
    std::shared_ptr<const PhySignal> signal = {};
};

/** Which way a packet went. */
enum class Direction
{
    TO_MODEL,   ///< The test sent it to the model.
    FROM_MODEL, ///< The model sent it.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_NSUNIT_FRAME_H
