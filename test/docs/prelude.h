// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_DOCS_PRELUDE_H
#define NSUNIT_TEST_DOCS_PRELUDE_H

// What the manual's C++ fragments, and their context markers, may use without an #include.

#include "ns3/bulk-send-helper.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-address-helper.h"
#include "ns3/ipv4-static-routing.h"
#include "ns3/nsunit-gtest.h"
#include "ns3/nsunit-plugin.h"
#include "ns3/nsunit-test-case.h"
#include "ns3/olsr-helper.h"
#include "ns3/packet-sink-helper.h"
#include "ns3/point-to-point-helper.h"
#include "ns3/uinteger.h"

#include <climits>

namespace ns3::nsunit
{

/** Two nodes on a link. The first sends 5,000 bytes to the second over TCP, then closes. */
inline NetDeviceContainer
BuildTcpTransfer()
{
    NodeContainer nodes;
    nodes.Create(2);
    PointToPointHelper link;
    link.SetDeviceAttribute("DataRate", DataRateValue(DataRate("10Mbps")));
    const NetDeviceContainer devices = link.Install(nodes);
    InternetStackHelper stack;
    stack.SetIpv6StackInstall(false);
    stack.Install(nodes);
    Ipv4AddressHelper("10.0.0.0", "255.255.255.0").Assign(devices);

    const InetSocketAddress server("10.0.0.2", 80);
    PacketSinkHelper("ns3::TcpSocketFactory", server).Install(nodes.Get(1));
    BulkSendHelper sender("ns3::TcpSocketFactory", server);
    sender.SetAttribute("MaxBytes", UintegerValue(5000));
    sender.Install(nodes.Get(0));
    return devices;
}

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_DOCS_PRELUDE_H
