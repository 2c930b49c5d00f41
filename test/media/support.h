// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_MEDIA_SUPPORT_H
#define NSUNIT_TEST_MEDIA_SUPPORT_H

#include "test/harness/support.h"
#include "test/scenario/support.h"

#include <string>

namespace ns3::nsunit
{

/** A set-up of one line, with the medium "air". */
inline std::string
MakeDeviceXml(const std::string& type,
              const std::string& link,
              const std::string& inside = "",
              const std::string& portAttributes = "")
{
    return "<device type='ns3::" + type + "'><port name='air' link='" + link + "' " +
           portAttributes + "/>" + inside + "</device>\n";
}

inline const std::string AD_HOC = MakeDeviceXml("AdhocWifiMac", "802.11a");
inline const std::string WPAN = MakeDeviceXml("LrWpanNetDevice", "802.15.4");
inline const std::string RTS = "<send at='1ms'>wlan(fc.type_subtype=rts, duration=300)</send>\n";
inline const std::string QUIET = "<expect-nothing for='20ms'/>";

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_MEDIA_SUPPORT_H
