// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MEDIA_WIFI_WIFI_COMPAT_H
#define NSUNIT_HELPER_MEDIA_WIFI_WIFI_COMPAT_H

// All that differs between ns-3's releases in the wifi module.

#include "ns3/frame-exchange-manager.h"
#include "ns3/spectrum-wifi-helper.h"
#include "ns3/string.h"
#include "ns3/wifi-net-device.h"
#include "ns3/wifi-phy.h"
#include "ns3/wifi-ppdu.h"
#include "ns3/wifi-psdu.h"
#include "ns3/yans-wifi-helper.h"

#if __has_include("ns3/regular-wifi-mac.h")
#include "ns3/regular-wifi-mac.h"
#else
#include "ns3/wifi-mac.h"
#endif

#include <cstdint>
#include <string>
#include <vector>

namespace ns3::nsunit::wifi
{

#if NSUNIT_NS3_MINOR >= 37
using Mpdu = WifiMpdu;
#else
using Mpdu = WifiMacQueueItem;
#endif

#if __has_include("ns3/regular-wifi-mac.h")
using Mac = RegularWifiMac;
constexpr WifiStandard STANDARD_N = WIFI_STANDARD_80211n_2_4GHZ;
constexpr WifiStandard STANDARD_AX = WIFI_STANDARD_80211ax_5GHZ;
#else
using Mac = WifiMac;
constexpr WifiStandard STANDARD_N = WIFI_STANDARD_80211n;
constexpr WifiStandard STANDARD_AX = WIFI_STANDARD_80211ax;
#endif

constexpr uint8_t FIRST_POWER_LEVEL = NSUNIT_NS3_MINOR >= 47 ? 1 : 0;

/** Newer releases have a list, with one for each link of a device, where older ones have one. */
template <class T>
T&
GetFirst(T& one)
{
    return one;
}

template <class T>
T&
GetFirst(std::vector<T>& list)
{
    return list.front();
}

/** One of ns-3's PHY helpers, with its factory laid open. */
template <class Helper>
struct OpenPhyHelper : Helper
{
    ObjectFactory& GetFactory()
    {
#if NSUNIT_NS3_MINOR >= 40
        return GetFirst(this->m_phys);
#else
        return GetFirst(this->m_phy);
#endif
    }
};

/** Makes a PHY that has the standard and the channel of another, and no MAC. */
inline Ptr<WifiPhy>
CreatePhyLike(WifiPhyHelper& helper, const WifiPhy& other, Ptr<WifiNetDevice> device)
{
#if NSUNIT_NS3_MINOR >= 36
    const char* bands[] = {"BAND_2_4GHZ", "BAND_5GHZ", "BAND_6GHZ"};
    helper.Set("ChannelSettings",
               StringValue("{" + std::to_string(other.GetChannelNumber()) + ", " +
                           std::to_string(static_cast<int>(other.GetChannelWidth())) + ", " +
                           bands[other.GetPhyBand()] + ", " +
                           std::to_string(other.GetOperatingChannel().GetPrimaryChannelIndex(20)) +
                           "}"));
    auto made = helper.Create(device->GetNode(), device);
    const Ptr<WifiPhy> phy = GetFirst(made);
    phy->ConfigureStandard(other.GetStandard());
#else
    const Ptr<WifiPhy> phy = helper.Create(device->GetNode(), device);
    phy->ConfigureStandardAndBand(other.GetPhyStandard(), other.GetPhyBand());
    phy->SetOperatingChannel(other.GetChannelNumber(),
                             other.GetFrequency(),
                             other.GetChannelWidth());
#endif
    return phy;
}

/** Newer releases keep a PPDU's TXVECTOR, and drop it so that the receiver reads the PHY header. */
template <class Ppdu>
auto
ForgetTxVector(Ppdu* ppdu) -> decltype(ppdu->ResetTxVector())
{
    ppdu->ResetTxVector();
}

inline void
ForgetTxVector(const void* /* ppdu */)
{
}

/** Puts a PPDU on the channel, past the PHY's state machine. */
inline void
StartTx(WifiPhy& phy, Ptr<WifiPpdu> ppdu)
{
#if NSUNIT_NS3_MINOR == 37
    phy.StartTx(ppdu, ppdu->GetTxVector());
#else
    phy.StartTx(ppdu);
#endif
    ForgetTxVector(PeekPointer(ppdu));
}

inline int64_t
GetGuardNanoseconds(const WifiTxVector& vector)
{
#if NSUNIT_NS3_MINOR >= 43
    return vector.GetGuardInterval().GetNanoSeconds();
#else
    return vector.GetGuardInterval();
#endif
}

inline void
SetGuardNanoseconds(WifiTxVector& vector, int64_t guard)
{
#if NSUNIT_NS3_MINOR >= 43
    vector.SetGuardInterval(NanoSeconds(guard));
#else
    vector.SetGuardInterval(guard);
#endif
}

// The argument that names the one link of a device, in the releases that know of several.
#if NSUNIT_NS3_MINOR >= 37
#define NSUNIT_WIFI_LINK 0
#else
#define NSUNIT_WIFI_LINK
#endif

} // namespace ns3::nsunit::wifi

#endif // NSUNIT_HELPER_MEDIA_WIFI_WIFI_COMPAT_H
