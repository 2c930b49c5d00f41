// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MEDIA_LR_WPAN_LR_WPAN_COMPAT_H
#define NSUNIT_HELPER_MEDIA_LR_WPAN_LR_WPAN_COMPAT_H

// All that differs between ns-3's releases in the lr-wpan module.

#include "ns3/lr-wpan-csmaca.h"
#include "ns3/lr-wpan-mac.h"
#include "ns3/lr-wpan-net-device.h"
#include "ns3/lr-wpan-phy.h"
#include "ns3/lr-wpan-spectrum-signal-parameters.h"
#include "ns3/lr-wpan-spectrum-value-helper.h"

#include <cstdint>
#include <initializer_list>

#define NSUNIT_WPAN_HAS_ASSOCIATION (NSUNIT_NS3_MINOR >= 37)
#define NSUNIT_WPAN_HAS_ORPHANS (NSUNIT_NS3_MINOR >= 39)

namespace ns3::nsunit::wpan
{

#if NSUNIT_NS3_MINOR >= 42
using namespace ns3::lrwpan;
using PhyState = PhyEnumeration;
#else
using PhyState = LrWpanPhyEnumeration;
#endif

/** The status codes of IEEE 802.15.4-2006, table 78, that ns-3 gives. */
enum Status : uint8_t
{
    STATUS_SUCCESS = 0,
    STATUS_PAN_FULL = 1,
    STATUS_DENIED = 2,
    STATUS_COUNTER_ERROR = 0xdb,
    STATUS_UNSUPPORTED_LEGACY = 0xde,
    STATUS_UNSUPPORTED_SECURITY = 0xdf,
    STATUS_BEACON_LOSS = 0xe0,
    STATUS_CHANNEL_ACCESS_FAILURE = 0xe1,
    STATUS_FRAME_TOO_LONG = 0xe5,
    STATUS_INVALID_GTS = 0xe6,
    STATUS_INVALID_PARAMETER = 0xe8,
    STATUS_NO_ACK = 0xe9,
    STATUS_NO_BEACON = 0xea,
    STATUS_NO_DATA = 0xeb,
    STATUS_NO_SHORT_ADDRESS = 0xec,
    STATUS_PAN_ID_CONFLICT = 0xee,
    STATUS_REALIGNMENT = 0xef,
    STATUS_TRANSACTION_EXPIRED = 0xf0,
    STATUS_TRANSACTION_OVERFLOW = 0xf1,
    STATUS_UNAVAILABLE_KEY = 0xf3,
    STATUS_INVALID_ADDRESS = 0xf5,
    STATUS_TRACKING_OFF = 0xf8,
    STATUS_LIMIT_REACHED = 0xfa,
    STATUS_SCAN_IN_PROGRESS = 0xfc,
    STATUS_SUPERFRAME_OVERLAP = 0xfd,
};

/**
 * The standard's code for a status. Before 3.41 each primitive has an enum of its own, whose values
 * the list gives in order.
 */
template <class Enum>
uint64_t
ToStatus(Enum status, [[maybe_unused]] std::initializer_list<Status> olderValues)
{
#if NSUNIT_NS3_MINOR >= 41
    return static_cast<uint64_t>(status);
#else
    const auto index = static_cast<size_t>(status);
    return index < olderValues.size() ? size_t{olderValues.begin()[index]} : index;
#endif
}

/** Older releases cannot tell, and have no primitive that changes the channel by itself. */
inline uint8_t
GetChannel([[maybe_unused]] const LrWpanPhy& phy)
{
#if NSUNIT_NS3_MINOR >= 37
    return phy.GetCurrentChannelNum();
#else
    return 11;
#endif
}

/** Newer releases lock on to a frame at the end of its preamble, and need to know when that is. */
template <class Signal>
auto
SetPreamble(Signal& signal, Time duration, int /* isPreferred */)
    -> decltype(signal.preambleDuration, void())
{
    signal.preambleDuration = duration;
}

template <class Signal>
void
SetPreamble(Signal& /* signal */, Time /* duration */, long /* isFallback */)
{
}

#if NSUNIT_NS3_MINOR >= 41
inline uint8_t
ToCapability(uint8_t bits)
{
    return bits;
}

inline uint8_t
GetCapabilityBits(uint8_t capability)
{
    return capability;
}

inline uint16_t
GetSuperframeBits(uint16_t superframe)
{
    return superframe;
}
#elif NSUNIT_WPAN_HAS_ASSOCIATION
inline CapabilityField
ToCapability(uint8_t bits)
{
    CapabilityField capability;
    capability.SetFfdDevice((bits & 0x02) != 0);
    capability.SetPowSrcAvailable((bits & 0x04) != 0);
    capability.SetRxOnWhenIdle((bits & 0x08) != 0);
    capability.SetSecurityCap((bits & 0x40) != 0);
    capability.SetShortAddrAllocOn((bits & 0x80) != 0);
    return capability;
}

inline uint8_t
GetCapabilityBits(const CapabilityField& capability)
{
    return (capability.IsDeviceTypeFfd() ? 0x02 : 0) | (capability.IsPowSrcAvailable() ? 0x04 : 0) |
           (capability.IsReceiverOnWhenIdle() ? 0x08 : 0) |
           (capability.IsSecurityCapability() ? 0x40 : 0) |
           (capability.IsShortAddrAllocOn() ? 0x80 : 0);
}

inline uint16_t
GetSuperframeBits(const SuperframeField& superframe)
{
    return superframe.GetSuperframe();
}
#endif

} // namespace ns3::nsunit::wpan

#endif // NSUNIT_HELPER_MEDIA_LR_WPAN_LR_WPAN_COMPAT_H
