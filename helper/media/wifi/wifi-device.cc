// SPDX-License-Identifier: GPL-2.0-only

#include "helper/media/wifi/wifi-device.h"

#include "helper/media/wifi/wifi-air.h"
#include "helper/media/wifi/wifi-signal.h"
#include "model/base/attribute-text.h"
#include "model/base/containers.h"

#include "ns3/constant-rate-wifi-manager.h"
#include "ns3/he-capabilities.h"
#include "ns3/he-configuration.h"
#include "ns3/ht-capabilities.h"
#include "ns3/ht-configuration.h"
#include "ns3/qos-txop.h"
#include "ns3/spectrum-wifi-phy.h"
#include "ns3/ssid.h"
#include "ns3/vht-capabilities.h"
#include "ns3/wifi-mac-helper.h"
#include "ns3/wifi-mac-queue.h"
#include "ns3/yans-wifi-phy.h"

#if NSUNIT_NS3_MINOR >= 37
#include "ns3/wifi-mac-queue-scheduler.h"
#endif

#include <algorithm>
#include <map>
#include <utility>

namespace ns3::nsunit::wifi
{

namespace
{

struct Standard
{
    WifiStandard standard;
    PhySignal::Format newest;
};

Standard
FindStandard(const std::string& link)
{
    const std::map<std::string, Standard> standards = {
        {"802.11a", {WIFI_STANDARD_80211a, PhySignal::OFDM}},
        {"802.11b", {WIFI_STANDARD_80211b, PhySignal::DSSS}},
        {"802.11g", {WIFI_STANDARD_80211g, PhySignal::OFDM}},
        {"802.11n", {STANDARD_N, PhySignal::HT}},
        {"802.11ac", {WIFI_STANDARD_80211ac, PhySignal::VHT}},
        {"802.11ax", {STANDARD_AX, PhySignal::HE}}};
    return standards.at(link);
}

struct OpenWifiHelper : WifiHelper
{
    ObjectFactory& GetManagerFactory()
    {
        return GetFirst(m_stationManager);
    }
};

struct OpenMacHelper : WifiMacHelper
{
    void Configure(DeviceParts& parts)
    {
        parts.Configure("", m_mac, Mac::GetTypeId());
        parts.Configure("mac", m_mac, Mac::GetTypeId());
#if NSUNIT_NS3_MINOR >= 37
        parts.Configure("scheduler", m_queueScheduler, WifiMacQueueScheduler::GetTypeId());
#endif
    }
};

/** ns-3's constant rate is by default that of 802.11a, which other standards lack or outdo. */
void
SetUsualRates(WifiNetDevice& device, const DevicePart& settings, PhySignal::Format newest)
{
    const auto manager = DynamicCast<ConstantRateWifiManager>(device.GetRemoteStationManager());
    const WifiMode basic = GetBasicMode(*device.GetPhy());
    for (const auto& [name, mode] :
         {std::pair{"ControlMode", basic},
          {"DataMode", newest >= PhySignal::HT ? GetMcs(newest, 0) : basic}})
    {
        WifiModeValue current;
        if (manager && !FindBy(settings.attributes, &Attributes::value_type::first, name) &&
            manager->GetAttributeFailSafe(name, current) &&
            current.Get().GetUniqueName() == "OfdmRate6Mbps")
        {
            manager->SetAttribute(name, WifiModeValue(mode));
        }
    }
}

void
NameQueues(Mac& mac, DeviceParts& parts)
{
    if (!mac.GetQosSupported())
    {
        parts.Use("txop", mac.GetTxop());
        parts.Use("queue", mac.GetTxop()->GetWifiMacQueue());
        return;
    }
    for (const auto& [name, category] :
         {std::pair{"be", AC_BE}, {"bk", AC_BK}, {"vi", AC_VI}, {"vo", AC_VO}})
    {
        parts.Use(name, mac.GetQosTxop(category));
        parts.Use(name + std::string("-queue"), mac.GetQosTxop(category)->GetWifiMacQueue());
    }
}

std::string
MakeElement(uint8_t number, const std::string& content)
{
    return std::string{static_cast<char>(number), static_cast<char>(content.size())} + content;
}

std::string
SerializeElement(const WifiInformationElement& element)
{
    Buffer buffer;
    buffer.AddAtStart(element.GetSerializedSize());
    element.Serialize(buffer.Begin());
    std::string bytes(buffer.GetSize(), '\0');
    buffer.CopyData(reinterpret_cast<uint8_t*>(bytes.data()), bytes.size());
    return bytes;
}

std::string
ListRates(const WifiPhy& phy)
{
    constexpr int BASIC = 0x80;
    std::string rates;
    for (const WifiMode& mode : phy.GetModeList())
    {
        const auto rate =
            static_cast<char>(mode.GetDataRate(20) / 500'000 | (mode.IsMandatory() ? BASIC : 0));
        if (!Contains(rates, rate)) // The PHY lists each DSSS rate twice.
        {
            rates += rate;
        }
    }
    for (const uint8_t selector : phy.GetBssMembershipSelectorList())
    {
        rates += static_cast<char>(selector | BASIC);
    }
    return rates;
}

/** The standard's default EDCA parameters for an OFDM PHY. */
std::string
MakeEdcaElement()
{
    using namespace std::string_literals;
    return MakeElement(12,
                       "\x00\x00"
                       "\x03\xa4\x00\x00"
                       "\x27\xa4\x00\x00"
                       "\x42\x43\x5e\x00"
                       "\x62\x32\x2f\x00"s);
}

} // namespace

PhySignal::Format
GetNewestFormat(const std::string& link)
{
    return FindStandard(link).newest;
}

bool
NeedsSpectrum(const DeviceParts& parts)
{
    TypeId type;
    return TypeId::LookupByNameFailSafe(parts.Get("phy").type, &type) &&
           Contains(GetLineage(type), SpectrumWifiPhy::GetTypeId());
}

Ptr<WifiNetDevice>
InstallDevice(const MediumContext& context, Air& air)
{
    DeviceParts& parts = context.parts;
    const auto [standard, newest] = FindStandard(context.config.link);
    OpenWifiHelper helper;
    helper.SetStandard(standard);
    helper.SetRemoteStationManager("ns3::ConstantRateWifiManager");
    const DevicePart manager = parts.Get("manager");
    parts.Configure("manager", helper.GetManagerFactory(), WifiRemoteStationManager::GetTypeId());
    OpenMacHelper macHelper;
    macHelper.Configure(parts);
    const auto device = air.UseHelper([&](WifiPhyHelper& phyHelper, ObjectFactory& factory) {
        parts.Configure("phy", factory, factory.GetTypeId());
        return DynamicCast<WifiNetDevice>(
            helper.Install(phyHelper, macHelper, context.port.node).Get(0));
    });
    const auto mac = DynamicCast<Mac>(device->GetMac());
    if (const Mac48Address address = context.port.conversation.GetModel().mac;
        context.config.assignsAddress && mac->GetAddress() != address)
    {
        mac->SetAddress(address);
        mac->GetFrameExchangeManager()->SetAddress(address);
    }
    SetUsualRates(*device, manager, newest);
    parts.Use("", mac);
    parts.Use("mac", mac);
    parts.Use("phy", device->GetPhy());
    parts.Use("manager", device->GetRemoteStationManager());
#if NSUNIT_NS3_MINOR >= 37
    parts.Use("scheduler", mac->GetMacQueueScheduler());
#endif
    NameQueues(*mac, parts);
    if (newest >= PhySignal::HT)
    {
        parts.Use("ht", device->GetHtConfiguration());
    }
    if (newest >= PhySignal::HE)
    {
        parts.Use("he", device->GetHeConfiguration());
    }
    return device;
}

std::vector<std::string>
ListPeerElements(const WifiNetDevice& device, PhySignal::Format newest)
{
    constexpr size_t MAX_RATES = 8;
    const auto mac = DynamicCast<Mac>(device.GetMac());
    const WifiPhyBand band = device.GetPhy()->GetPhyBand();
    const std::string rates = ListRates(*device.GetPhy());
    std::vector<std::string> elements = {SerializeElement(mac->GetSsid()),
                                         MakeElement(1, rates.substr(0, MAX_RATES))};
    if (rates.size() > MAX_RATES)
    {
        elements.push_back(MakeElement(50, rates.substr(MAX_RATES)));
    }
    if (mac->GetQosSupported())
    {
        elements.push_back(MakeEdcaElement());
    }
    if (newest >= PhySignal::HT && band != WIFI_PHY_BAND_6GHZ)
    {
        elements.push_back(SerializeElement(mac->GetHtCapabilities(NSUNIT_WIFI_LINK)));
    }
    if (newest >= PhySignal::VHT && band == WIFI_PHY_BAND_5GHZ)
    {
        elements.push_back(SerializeElement(mac->GetVhtCapabilities(NSUNIT_WIFI_LINK)));
    }
    if (newest >= PhySignal::HE)
    {
        elements.push_back(SerializeElement(mac->GetHeCapabilities(NSUNIT_WIFI_LINK)));
    }
    return elements;
}

} // namespace ns3::nsunit::wifi
