// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MEDIA_LR_WPAN_LR_WPAN_SERVICE_H
#define NSUNIT_HELPER_MEDIA_LR_WPAN_LR_WPAN_SERVICE_H

#include "helper/media/lr-wpan/lr-wpan-compat.h"

#include "ns3/nsunit-port.h"

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

// The MCPS and MLME primitives of an LR-WPAN MAC, as the calls and the events of a port.

namespace ns3::nsunit::wpan
{

using Handler = std::function<void(const PortParameters&)>;
using AddRequestFunction =
    std::function<void(const std::string&, const std::vector<Field>&, Handler)>;
using AddIndicationFunction = std::function<Handler(const std::string&, const std::vector<Field>&)>;

/** The device must outlive each call of a request. */
void AddRequests(LrWpanNetDevice& device, const AddRequestFunction& add);

void AddIndications(LrWpanNetDevice& device, const AddIndicationFunction& add);

// The parameters that requests and events share.
Field ShortField(const std::string& name);
Field ExtendedField(const std::string& name);
Field StatusField(const std::string& name = "status");
Field ScanTypeField();

Mac16Address ToShort(uint64_t number);
Mac64Address ToExtended(uint64_t number);
uint64_t ToNumber(const Address& address);

} // namespace ns3::nsunit::wpan

#endif // NSUNIT_HELPER_MEDIA_LR_WPAN_LR_WPAN_SERVICE_H
