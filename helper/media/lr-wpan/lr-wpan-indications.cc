// SPDX-License-Identifier: GPL-2.0-only

#include "helper/media/lr-wpan/lr-wpan-service.h"
#include "model/packet/protocols/wpan.h"

#include "ns3/packet.h"

#include <algorithm>
#include <type_traits>

namespace ns3::nsunit::wpan
{

namespace
{

/** Older releases of ns-3's Callback cannot take a lambda, so an object holds it. */
template <class Function, class Parameters>
struct HeldFunction : SimpleRefCount<HeldFunction<Function, Parameters>>
{
    explicit HeldFunction(const Function& held)
        : function(held)
    {
    }

    template <class... Data>
    void Call(Parameters parameters, Data... data)
    {
        function(parameters, data...);
    }

    Function function;
};

/** Gives the MAC a function that takes the parameters of a primitive, and perhaps a packet. */
template <class Owner, class Parameters, class... Rest, class Function>
void
Connect(LrWpanMac& mac,
        void (Owner::*set)(Callback<void, Parameters, Rest...>),
        const Function& function)
{
    using Held = HeldFunction<Function, Parameters>;
    if constexpr ((std::is_same_v<Rest, Ptr<Packet>> || ...))
    {
        void (Held::*const call)(Parameters, Ptr<Packet>) = &Held::Call;
        (mac.*set)(MakeCallback(call, Create<Held>(function)));
    }
    else
    {
        void (Held::*const call)(Parameters) = &Held::Call;
        (mac.*set)(MakeCallback(call, Create<Held>(function)));
    }
}

void
WriteAddress(PortParameters& values,
             const std::string& name,
             uint64_t mode,
             Mac16Address small,
             Mac64Address large)
{
    if (mode == wire::WPAN_SHORT)
    {
        values[name + "16"] = ToNumber(small);
    }
    else if (mode == wire::WPAN_EXTENDED)
    {
        values[name + "64"] = ToNumber(large);
    }
}

void
AddDataEvents(LrWpanNetDevice& device, const AddIndicationFunction& add)
{
    LrWpanMac& mac = *device.GetMac();
    const Handler confirm = add("mcps-data-confirm", {StatusField(), Field::Unsigned("handle", 8)});
    Connect(mac, &LrWpanMac::SetMcpsDataConfirmCallback, [confirm](const auto& given) {
        confirm({{"status",
                  ToStatus(given.m_status,
                           {STATUS_SUCCESS,
                            STATUS_TRANSACTION_OVERFLOW,
                            STATUS_TRANSACTION_EXPIRED,
                            STATUS_CHANNEL_ACCESS_FAILURE,
                            STATUS_INVALID_ADDRESS,
                            STATUS_INVALID_GTS,
                            STATUS_NO_ACK,
                            STATUS_COUNTER_ERROR,
                            STATUS_FRAME_TOO_LONG,
                            STATUS_UNAVAILABLE_KEY,
                            STATUS_UNSUPPORTED_SECURITY,
                            STATUS_INVALID_PARAMETER})},
                 {"handle", given.m_msduHandle}});
    });
    const Handler indicate = add("mcps-data-indication",
                                 {Field::Unsigned("size", 8),
                                  Field::Unsigned("dsn", 8),
                                  Field::Unsigned("link_quality", 8),
                                  ShortField("src_pan"),
                                  ShortField("src16"),
                                  ExtendedField("src64"),
                                  ShortField("dst_pan"),
                                  ShortField("dst16"),
                                  ExtendedField("dst64")});
    Connect(
        mac,
        &LrWpanMac::SetMcpsDataIndicationCallback,
        [indicate, &device](const auto& given, Ptr<Packet> data) {
            PortParameters values = {{"size", data->GetSize()},
                                     {"dsn", given.m_dsn},
                                     {"link_quality", given.m_mpduLinkQuality}};
            if (given.m_srcAddrMode >= wire::WPAN_SHORT)
            {
                values["src_pan"] = given.m_srcPanId;
            }
            if (given.m_dstAddrMode >= wire::WPAN_SHORT)
            {
                values["dst_pan"] = given.m_dstPanId;
            }
            WriteAddress(values, "src", given.m_srcAddrMode, given.m_srcAddr, given.m_srcExtAddr);
            WriteAddress(values, "dst", given.m_dstAddrMode, given.m_dstAddr, given.m_dstExtAddr);
            indicate(values);
            device.McpsDataIndication(given,
                                      data); // The device's own callback, which this replaces.
        });
}

#if NSUNIT_WPAN_HAS_ASSOCIATION
std::vector<Field>
WithPanFields(std::vector<Field> fields)
{
    fields.insert(fields.end(),
                  {ShortField("pan"),
                   ShortField("coordinator16"),
                   ExtendedField("coordinator64"),
                   Field::Unsigned("channel", 5),
                   Field::Unsigned("beacon_order", 4),
                   Field::Unsigned("superframe_order", 4),
                   Field::Unsigned("assoc_permit", 1)});
    return fields;
}

void
WritePan(PortParameters& values, const PanDescriptor& pan)
{
    const uint16_t superframe = GetSuperframeBits(pan.m_superframeSpec);
    values["pan"] = pan.m_coorPanId;
    values["channel"] = pan.m_logCh;
    values["beacon_order"] = superframe & 0xf;
    values["superframe_order"] = superframe >> 4 & 0xf;
    values["assoc_permit"] = superframe >> 15;
    WriteAddress(values, "coordinator", pan.m_coorAddrMode, pan.m_coorShortAddr, pan.m_coorExtAddr);
}

void
AddScanEvents(LrWpanMac& mac, const AddIndicationFunction& add)
{
    const Handler confirm = add("mlme-scan-confirm",
                                WithPanFields({StatusField(),
                                               ScanTypeField(),
                                               Field::Unsigned("pans", 8),
                                               Field::Unsigned("energy", 8)}));
    Connect(mac, &LrWpanMac::SetMlmeScanConfirmCallback, [confirm](const auto& given) {
        PortParameters values = {{"status",
                                  ToStatus(given.m_status,
                                           {STATUS_SUCCESS,
                                            STATUS_LIMIT_REACHED,
                                            STATUS_NO_BEACON,
                                            STATUS_SCAN_IN_PROGRESS,
                                            STATUS_COUNTER_ERROR,
                                            STATUS_FRAME_TOO_LONG,
                                            STATUS_UNAVAILABLE_KEY,
                                            STATUS_UNSUPPORTED_SECURITY,
                                            STATUS_INVALID_PARAMETER})},
                                 {"type", given.m_scanType},
                                 {"pans", given.m_panDescList.size()}};
        if (!given.m_panDescList.empty())
        {
            WritePan(values, given.m_panDescList[0]);
        }
        if (const auto& levels = given.m_energyDetList; !levels.empty())
        {
            values["energy"] = *std::max_element(levels.begin(), levels.end());
        }
        confirm(values);
    });
}

void
AddAssociationEvents(LrWpanMac& mac, const AddIndicationFunction& add)
{
    const Handler confirm =
        add("mlme-associate-confirm", {StatusField(), ShortField("short_address")});
    Connect(mac, &LrWpanMac::SetMlmeAssociateConfirmCallback, [confirm](const auto& given) {
        confirm({{"status",
                  ToStatus(given.m_status,
                           {STATUS_SUCCESS,
                            STATUS_PAN_FULL,
                            STATUS_DENIED,
                            STATUS_CHANNEL_ACCESS_FAILURE,
                            STATUS_NO_ACK,
                            STATUS_NO_DATA,
                            STATUS_COUNTER_ERROR,
                            STATUS_FRAME_TOO_LONG,
                            STATUS_UNSUPPORTED_LEGACY,
                            STATUS_INVALID_PARAMETER})},
                 {"short_address", ToNumber(given.m_assocShortAddr)}});
    });
    const Handler indicate = add("mlme-associate-indication",
                                 {ExtendedField("device64"), Field::Unsigned("capability", 8)});
    Connect(mac, &LrWpanMac::SetMlmeAssociateIndicationCallback, [indicate](const auto& given) {
        indicate({{"device64", ToNumber(given.m_extDevAddr)},
                  {"capability", GetCapabilityBits(given.capabilityInfo)}});
    });
    const Handler report = add("mlme-comm-status-indication",
                               {StatusField(), ShortField("dst16"), ExtendedField("dst64")});
    Connect(mac, &LrWpanMac::SetMlmeCommStatusIndicationCallback, [report](const auto& given) {
        PortParameters values = {{"status",
                                  ToStatus(given.m_status,
                                           {STATUS_SUCCESS,
                                            STATUS_TRANSACTION_OVERFLOW,
                                            STATUS_TRANSACTION_EXPIRED,
                                            STATUS_CHANNEL_ACCESS_FAILURE,
                                            STATUS_NO_ACK,
                                            STATUS_COUNTER_ERROR,
                                            STATUS_FRAME_TOO_LONG,
                                            STATUS_INVALID_PARAMETER})}};
        WriteAddress(values, "dst", given.m_dstAddrMode, given.m_dstShortAddr, given.m_dstExtAddr);
        report(values);
    });
#if NSUNIT_WPAN_HAS_ORPHANS
    const Handler orphan = add("mlme-orphan-indication", {ExtendedField("device64")});
    Connect(mac, &LrWpanMac::SetMlmeOrphanIndicationCallback, [orphan](const auto& given) {
        orphan({{"device64", ToNumber(given.m_orphanAddr)}});
    });
#endif
}
#endif

void
AddBeaconEvent(LrWpanMac& mac, const AddIndicationFunction& add)
{
    std::vector<Field> fields = {Field::Unsigned("bsn", 8)};
#if NSUNIT_WPAN_HAS_ASSOCIATION
    fields.push_back(Field::Unsigned("size", 8));
    fields = WithPanFields(fields);
#endif
    const Handler notify = add("mlme-beacon-notify-indication", fields);
    // Older releases also pass the frame.
    Connect(mac,
            &LrWpanMac::SetMlmeBeaconNotifyIndicationCallback,
            [notify](const auto& given, const auto&...) {
                PortParameters values = {{"bsn", given.m_bsn}};
#if NSUNIT_WPAN_HAS_ASSOCIATION
                values["size"] = given.m_sduLength;
                WritePan(values, given.m_panDescriptor);
#endif
                notify(values);
            });
}

void
AddSuperframeEvents(LrWpanMac& mac, const AddIndicationFunction& add)
{
    const Handler start = add("mlme-start-confirm", {StatusField()});
    Connect(mac, &LrWpanMac::SetMlmeStartConfirmCallback, [start](const auto& given) {
        start({{"status",
                ToStatus(given.m_status,
                         {STATUS_SUCCESS,
                          STATUS_NO_SHORT_ADDRESS,
                          STATUS_SUPERFRAME_OVERLAP,
                          STATUS_TRACKING_OFF,
                          STATUS_INVALID_PARAMETER,
                          STATUS_COUNTER_ERROR,
                          STATUS_FRAME_TOO_LONG,
                          STATUS_UNAVAILABLE_KEY,
                          STATUS_UNSUPPORTED_SECURITY,
                          STATUS_CHANNEL_ACCESS_FAILURE})}});
    });
    const Handler loss =
        add("mlme-sync-loss-indication", {StatusField("reason"), ShortField("pan")});
    Connect(mac, &LrWpanMac::SetMlmeSyncLossIndicationCallback, [loss](const auto& given) {
        loss({{"reason",
               ToStatus(given.m_lossReason,
                        {STATUS_PAN_ID_CONFLICT,
                         STATUS_REALIGNMENT,
                         STATUS_BEACON_LOSS,
                         STATUS_SUPERFRAME_OVERLAP})},
              {"pan", given.m_panId}});
    });
    const Handler poll = add("mlme-poll-confirm", {StatusField()});
    Connect(mac, &LrWpanMac::SetMlmePollConfirmCallback, [poll](const auto& given) {
        // The older enum has no value 1.
        poll({{"status",
               ToStatus(given.m_status,
                        {STATUS_SUCCESS,
                         STATUS_INVALID_PARAMETER,
                         STATUS_CHANNEL_ACCESS_FAILURE,
                         STATUS_NO_ACK,
                         STATUS_NO_DATA,
                         STATUS_COUNTER_ERROR,
                         STATUS_FRAME_TOO_LONG,
                         STATUS_UNAVAILABLE_KEY,
                         STATUS_UNSUPPORTED_SECURITY,
                         STATUS_INVALID_PARAMETER})}});
    });
}

} // namespace

void
AddIndications(LrWpanNetDevice& device, const AddIndicationFunction& add)
{
    LrWpanMac& mac = *device.GetMac();
    AddDataEvents(device, add);
    AddSuperframeEvents(mac, add);
    AddBeaconEvent(mac, add);
#if NSUNIT_WPAN_HAS_ASSOCIATION
    AddScanEvents(mac, add);
    AddAssociationEvents(mac, add);
#endif
}

} // namespace ns3::nsunit::wpan
