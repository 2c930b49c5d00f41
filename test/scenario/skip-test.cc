// SPDX-License-Identifier: GPL-2.0-only

#include "test/scenario/support.h"

namespace ns3::nsunit
{

namespace
{

/** The tests are not linked with this module. */
const std::string NIX_NODE =
    "<node routing='ns3::Ipv4NixVectorRouting'><port address='10.0.0.1/24'/></node>\n";

TEST(Skip, AModuleThatThisBuildLacks)
{
    ExpectVerdicts({
        {NIX_NODE + PING + "<expect/>", "skipped:1", "needs ns-3's nix-vector-routing module"},
        {"<default name='ns3::Ipv4NixVectorRouting::Any' value='1'/>" + ECHO_NODE + "<expect/>",
         "skipped:1"},
    });
}

TEST(Skip, AMistakeIsStillAnError)
{
    ExpectVerdicts({
        {"<node routing='ns3::Ipv4NixVectorRuoting'/><expect/>", "error:1", "unknown type"},
        {"<node routing='aodw'/><expect/>", "error:1", "did you mean 'aodv'"},
        {NIX_NODE + "<expect>udq</expect>", "error:2", "did you mean 'udp'"},
        {"<plugin name='cshrap'/>" + ECHO_NODE + "<expect/>", "error:1", "no plugin 'cshrap'"},
    });
}

} // namespace

} // namespace ns3::nsunit
