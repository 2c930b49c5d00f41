// SPDX-License-Identifier: GPL-2.0-only

// A run leaves the host as it was, however it ends.

#include "support.h"

namespace ns3::nsunit
{

namespace
{

using testing::HasSubstr;

const std::string ROUTER = "<default name='ns3::Ipv4L3Protocol::DefaultTtl' value='9'/>"
                           "<node forwarding='true'><port address='10.0.0.1/24' link='broadcast'/>"
                           "<route to='0.0.0.0/0' via='10.0.0.2'/></node>";

/** Prints the interfaces, the routes, and settings that a scenario changes. */
const std::string SHOW_HOST = "cut -d: -f1 /proc/net/dev; cat /proc/net/route /proc/net/if_inet6; "
                              "cd /proc/sys/net/ipv4; cat ip_default_ttl ip_forward tcp_wmem; "
                              "cd \"$OLDPWD\"; ";

TEST_F(OnLinux, TheHostIsUntouchedAndNothingStays)
{
    Wait(Start(SHOW_HOST));
    const std::string before = out;
    Save(ROUTER + "<expect-nothing for='30s'/>");
    // Ctrl-C, a crash of the scenario's process, and the death of the program.
    for (const std::string ending : {"kill -TERM $p", "kill -SEGV $c", "kill -KILL $p"})
    {
        Wait(Start("\"$N\" run --linux s.xml >log 2>&1 & p=$!; "
                   "for i in $(seq 200); do c=$(tr -d ' ' </proc/$p/task/$p/children); "
                   "grep -qs port0 /proc/$c/net/route && break; sleep 0.05; done; "
                   "own=$(readlink /proc/$c/ns/net); echo $own >namespace; " +
                   SHOW_HOST + ending +
                   "; wait; for i in $(seq 100); do "
                   "readlink /proc/[0-9]*/ns/net 2>/dev/null | grep -qF \"$own\" || exit 0; "
                   "sleep 0.05; done; echo 'a process still has the namespace'"));
        EXPECT_THAT(Read("namespace"), testing::StartsWith("net:"));
        EXPECT_EQ(out, before) << ending;
        Wait(Start(SHOW_HOST));
        EXPECT_EQ(out, before) << ending;
    }
}

TEST_F(OnLinux, TheOnlyWayOutIsThePorts)
{
    Save(HOST +
         "<send port='s' to='192.0.2.1:9' errno='ERROR_NOROUTETOHOST'>payload(size=1)</send>");
    EXPECT_EQ(CallLinux("s.xml"), 0) << out;
}

TEST_F(OnLinux, WhereItCannotRunItSaysWhy)
{
    Save(HOST + ECHO);
    EXPECT_EQ(Call("run --linux --no-fork s.xml"), 2);
    EXPECT_THAT(err, HasSubstr("cannot go with --no-fork"));
    // The limit is that of a new user namespace, so the host's stays as it is.
    if (Wait(Start("unshare -Ur true")) == 0)
    {
        EXPECT_EQ(Wait(Start("exec unshare -Ur sh -c 'echo 0 >/proc/sys/user/max_net_namespaces && "
                             "exec \"$0\" run --linux s.xml' \"$N\"")),
                  2);
        EXPECT_THAT(err, HasSubstr("Allow user namespaces"));
    }
}

} // namespace

} // namespace ns3::nsunit
