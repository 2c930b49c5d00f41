// SPDX-License-Identifier: GPL-2.0-only

#include "helper/media/lr-wpan/lr-wpan-service.h"
#include "model/packet/layout/layout-definition.h"
#include "model/packet/protocols/wpan.h"

#include "ns3/packet.h"

#include <utility>

namespace ns3::nsunit::wpan
{

namespace
{

using namespace wire;

Field
Option(const std::string& name, uint32_t bits, uint64_t usual)
{
    return Field::Unsigned(name, bits).Default(usual);
}

Field
ChannelField()
{
    return Option("channel", 5, 11);
}

uint8_t
ReadChannel(const PortParameters& values)
{
    const uint64_t channel = values.at("channel");
    if (channel < 11 || channel > 26)
    {
        throw Error("ns-3's 802.15.4 has the channels 11 to 26");
    }
    return channel;
}

/** Sets a member of one of ns-3's structures, whose integer or enum type differs by release. */
template <class Member>
void
Assign(Member& member, uint64_t value)
{
    member = static_cast<Member>(value);
}

/** Sets an address from the parameter that starts with that name, and returns its mode. */
uint64_t
ReadAddress(const PortParameters& values,
            const std::string& name,
            Mac16Address& small,
            Mac64Address& large)
{
    const auto extended = values.find(name + "64");
    const auto written = values.find(name + "16");
    if (extended != values.end() && written != values.end())
    {
        throw Error("give " + name + "16 or " + name + "64, not both");
    }
    small = ToShort(written == values.end() ? WPAN_PEER_SHORT : written->second);
    large = extended == values.end() ? large : ToExtended(extended->second);
    return extended == values.end() ? WPAN_SHORT : WPAN_EXTENDED;
}

void
AddDataRequest(LrWpanMac& mac, const AddRequestFunction& add)
{
    add("mcps-data",
        {Option("size", 8, 0),
         Option("handle", 8, 0),
         Option("ack", 1, 1),
         Option("gts", 1, 0),
         Option("indirect", 1, 0),
         ShortField("dst_pan"),
         ShortField("dst16"),
         ExtendedField("dst64"),
         Option("src_addr_mode", 2, WPAN_SHORT)
             .Values({{"none", 0}, {"short", WPAN_SHORT}, {"extended", WPAN_EXTENDED}})},
        [&mac](const PortParameters& values) {
            McpsDataRequestParams request;
            Assign(request.m_srcAddrMode, values.at("src_addr_mode"));
            Assign(request.m_dstAddrMode,
                   ReadAddress(values, "dst", request.m_dstAddr, request.m_dstExtAddr));
            request.m_dstPanId =
                values.count("dst_pan") != 0 ? values.at("dst_pan") : mac.GetPanId();
            request.m_msduHandle = values.at("handle");
            request.m_txOptions =
                values.at("ack") | values.at("gts") << 1 | values.at("indirect") << 2;
            mac.McpsDataRequest(request, Create<Packet>(values.at("size")));
        });
}

/** ns-3's MLME-SET takes few attributes, and older releases lack it, so this uses the MAC's
 * setters. */
void
AddSetRequest(LrWpanMac& mac, LrWpanCsmaCa& csma, const AddRequestFunction& add)
{
    const auto number = Field::Unsigned;
    const std::vector<std::pair<Field, std::function<void(uint64_t)>>> attributes = {
        {ShortField("short_address"),
         [&mac](uint64_t value) { mac.SetShortAddress(ToShort(value)); }},
        {ExtendedField("extended_address"),
         [&mac](uint64_t value) { mac.SetExtendedAddress(ToExtended(value)); }},
        {ShortField("pan"), [&mac](uint64_t value) { mac.SetPanId(value); }},
        {ShortField("coordinator16"),
         [&mac](uint64_t value) { mac.SetAssociatedCoor(ToShort(value)); }},
        {ExtendedField("coordinator64"),
         [&mac](uint64_t value) { mac.SetAssociatedCoor(ToExtended(value)); }},
        {number("rx_on_when_idle", 1), [&mac](uint64_t value) { mac.SetRxOnWhenIdle(value != 0); }},
        {number("promiscuous", 1),
         [&mac](uint64_t value) { mac.m_macPromiscuousMode = value != 0; }},
        {number("auto_request", 1), [&mac](uint64_t value) { mac.m_macAutoRequest = value != 0; }},
        {number("dsn", 8), [&mac](uint64_t value) { mac.m_macDsn = SequenceNumber8(value); }},
        {number("max_frame_retries", 3),
         [&mac](uint64_t value) { mac.SetMacMaxFrameRetries(value); }},
        {number("max_be", 4), [&csma](uint64_t value) { csma.SetMacMaxBE(value); }},
        {number("min_be", 4), [&csma](uint64_t value) { csma.SetMacMinBE(value); }},
        {number("max_csma_backoffs", 3),
         [&csma](uint64_t value) { csma.SetMacMaxCSMABackoffs(value); }},
#if NSUNIT_WPAN_HAS_ASSOCIATION
        {number("association_permit", 1),
         [&mac](uint64_t value) { mac.m_macAssociationPermit = value != 0; }},
        {number("transaction_persistence", 16),
         [&mac](uint64_t value) { mac.m_macTransactionPersistenceTime = value; }},
#endif
    };
    std::vector<Field> fields;
    fields.reserve(attributes.size());
    for (const auto& [field, set] : attributes)
    {
        fields.push_back(field);
    }
    add("mlme-set", fields, [attributes](const PortParameters& values) {
        for (const auto& [field, set] : attributes)
        {
            if (const auto value = values.find(field.GetDefinition().name); value != values.end())
            {
                set(value->second);
            }
        }
    });
}

void
AddSuperframeRequests(LrWpanMac& mac, const AddRequestFunction& add)
{
    add("mlme-start",
        {ShortField("pan").Default(WPAN_PAN),
         ChannelField(),
         Option("beacon_order", 4, 15),
         Option("superframe_order", 4, 15),
         Option("pan_coordinator", 1, 1),
         Option("battery_ext", 1, 0)},
        [&mac](const PortParameters& values) {
            MlmeStartRequestParams request;
            request.m_PanId = values.at("pan");
            request.m_logCh = ReadChannel(values);
            request.m_bcnOrd = values.at("beacon_order");
            request.m_sfrmOrd = values.at("superframe_order");
            request.m_panCoor = values.at("pan_coordinator") != 0;
            request.m_battLifeExt = values.at("battery_ext") != 0;
            mac.MlmeStartRequest(request);
        });
    add("mlme-sync", {ChannelField(), Option("track", 1, 1)}, [&mac](const PortParameters& values) {
        MlmeSyncRequestParams request;
        request.m_logCh = ReadChannel(values);
        request.m_trackBcn = values.at("track") != 0;
        mac.MlmeSyncRequest(request);
    });
    add("mlme-poll",
        {ShortField("pan").Default(WPAN_PAN),
         ShortField("coordinator16"),
         ExtendedField("coordinator64")},
        [&mac](const PortParameters& values) {
            MlmePollRequestParams request;
            request.m_coorPanId = values.at("pan");
            Assign(
                request.m_coorAddrMode,
                ReadAddress(values, "coordinator", request.m_coorShortAddr, request.m_coorExtAddr));
            mac.MlmePollRequest(request);
        });
}

#if NSUNIT_WPAN_HAS_ASSOCIATION
void
AddAssociationRequests(LrWpanMac& mac, const AddRequestFunction& add)
{
    add("mlme-scan",
        {ScanTypeField().Default("passive"),
         Option("channels", 27, 1U << 11),
         Option("duration", 8, 3)},
        [&mac](const PortParameters& values) {
            MlmeScanRequestParams request;
            Assign(request.m_scanType, values.at("type"));
            request.m_scanChannels = values.at("channels");
            request.m_scanDuration = values.at("duration");
            mac.MlmeScanRequest(request);
        });
    add("mlme-associate",
        {ShortField("pan").Default(WPAN_PAN),
         ChannelField(),
         ShortField("coordinator16"),
         ExtendedField("coordinator64"),
         Option("capability", 8, 0x80)},
        [&mac](const PortParameters& values) {
            MlmeAssociateRequestParams request;
            request.m_coordPanId = values.at("pan");
            request.m_chNum = ReadChannel(values);
            Assign(request.m_coordAddrMode,
                   ReadAddress(values,
                               "coordinator",
                               request.m_coordShortAddr,
                               request.m_coordExtAddr));
            request.m_capabilityInfo = ToCapability(values.at("capability"));
            mac.MlmeAssociateRequest(request);
        });
    add("mlme-associate-response",
        {StatusField().Default("success"),
         ShortField("short_address").Default(WPAN_PEER_SHORT),
         ExtendedField("device64").Default(WPAN_PEER_EXTENDED)},
        [&mac](const PortParameters& values) {
            if (values.at("status") > STATUS_DENIED)
            {
                throw Error("the status of an association is success, pan_full or denied");
            }
            MlmeAssociateResponseParams response;
            Assign(response.m_status, values.at("status"));
            response.m_assocShortAddr = ToShort(values.at("short_address"));
            response.m_extDevAddr = ToExtended(values.at("device64"));
            mac.MlmeAssociateResponse(response);
        });
#if NSUNIT_WPAN_HAS_ORPHANS
    add("mlme-orphan-response",
        {ShortField("short_address").Default(WPAN_PEER_SHORT),
         ExtendedField("device64").Default(WPAN_PEER_EXTENDED),
         Option("member", 1, 1)},
        [&mac](const PortParameters& values) {
            MlmeOrphanResponseParams response;
            response.m_shortAddr = ToShort(values.at("short_address"));
            response.m_orphanAddr = ToExtended(values.at("device64"));
            response.m_assocMember = values.at("member") != 0;
            mac.MlmeOrphanResponse(response);
        });
#endif
}
#endif

} // namespace

void
AddRequests(LrWpanNetDevice& device, const AddRequestFunction& add)
{
    LrWpanMac& mac = *device.GetMac();
    AddDataRequest(mac, add);
    AddSetRequest(mac, *device.GetCsmaCa(), add);
    AddSuperframeRequests(mac, add);
#if NSUNIT_WPAN_HAS_ASSOCIATION
    AddAssociationRequests(mac, add);
#endif
}

} // namespace ns3::nsunit::wpan
