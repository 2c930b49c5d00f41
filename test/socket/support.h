// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_SOCKET_SUPPORT_H
#define NSUNIT_TEST_SOCKET_SUPPORT_H

#include "test/harness/support.h"
#include "test/scenario/support.h"

#include <string>

namespace ns3::nsunit
{

/** One line each. Pure acknowledgements are ignored. */
inline const std::string NO_ACKS = "<ignore port='eth0'>tcp(flags=ack, len=0)</ignore>";
inline const std::string ESTABLISHED = "<include file='tcp-established.xml'/>" + NO_ACKS + "\n";

/** A listener on port 80, with those elements inside, that has accepted ports 4000 and 4001. */
inline std::string
MakeServer(const std::string& inside = "")
{
    return "<node><port address='10.0.0.1/24'/><socket type='tcp' bind=':80'>" + inside +
           "</socket></node><ignore port='eth0'>tcp(len=0, flags.fin=0)</ignore>"
           "<call port='s' op='listen'/>"
           "<send>tcp(srcport=4000, dstport=80, flags=syn)</send>"
           "<send>tcp(srcport=4001, dstport=80, flags=syn)</send>"
           "<send>tcp(srcport=4000, flags=ack)</send><send>tcp(srcport=4001, flags=ack)</send>\n";
}

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_SOCKET_SUPPORT_H
