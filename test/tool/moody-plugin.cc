// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-actor.h"
#include "ns3/nsunit-layout.h"
#include "ns3/nsunit-plugin.h"
#include "ns3/random-variable-stream.h"

#include <csignal>
#include <cstdio>
#include <fstream>
#include <unistd.h>
#include <vector>

namespace ns3::nsunit
{

/** Echoes packets, but first does what their text tells it to. */
class Moody : public Actor
{
  protected:
    void OnInterrupt(const Interrupt& interrupt) override
    {
        std::string order(interrupt.frame.packet->GetSize(), 0);
        interrupt.frame.packet->CopyData(reinterpret_cast<uint8_t*>(order.data()), order.size());
        WriteStatistic("size", order.size());
        Misbehave(order);
        m_crashesAtEnd = m_crashesAtEnd || order == "crash-at-end";
        if (order != "mute" && (order != "flip" || FlipCoin()))
        {
            Send(interrupt.port, interrupt.frame.packet->Copy(), interrupt.frame.protocol);
        }
    }

    void DoDispose() override
    {
        NS_ABORT_MSG_IF(m_crashesAtEnd, "the moody model cannot let go");
        Actor::DoDispose();
    }

  private:
    bool m_crashesAtEnd = false;

    static bool FlipCoin()
    {
        auto coin = CreateObject<UniformRandomVariable>();
        coin->SetStream(1);
        return coin->GetValue() < 0.5;
    }

    static void Misbehave(const std::string& order)
    {
        NS_ABORT_MSG_IF(order == "fatal", "the moody model gives up");
        if (order == "segfault")
        {
            std::raise(SIGSEGV);
        }
        if (order == "exit")
        {
            std::exit(0);
        }
        for (int i = 0; order == "chatter" && i < 50000; ++i)
        {
            std::puts("a line that fills the pipe");
        }
        for (volatile bool spins = order == "spin"; spins;)
        {
        }
        if (order == "killed")
        {
            std::raise(SIGKILL);
        }
        if (order == "leak")
        {
            Leak();
        }
        if (order == "hang")
        {
            Hang();
        }
    }

    /** It stops at 1 GiB, so that a test of the limit cannot harm the machine. */
    static void Leak()
    {
        static std::vector<std::string> blocks;
        while (blocks.size() < 1024)
        {
            blocks.emplace_back(1 << 20, 'x');
        }
    }

    /** As stubbornly as it can, and with a process of its own. Both leave their ids. */
    [[noreturn]] static void Hang()
    {
        for (int signal : {SIGINT, SIGTERM, SIGABRT})
        {
            std::signal(signal, SIG_IGN);
        }
        alarm(120);
        if (pid_t helper = fork(); helper != 0)
        {
            std::ofstream("pids") << getpid() << " " << helper << "\n";
        }
        alarm(120);
        while (true)
        {
            pause();
        }
    }
};

static void
RegisterGreeting()
{
    Layout("greeting").On("eth", 0x88b6).Add(Field::Unsigned("number", 8)).Register();
}

NSUNIT_EXPORT_ACTOR(Moody, "Moody");
NSUNIT_ON_LOAD(RegisterGreeting);

} // namespace ns3::nsunit
