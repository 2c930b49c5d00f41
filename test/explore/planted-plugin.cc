// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-actor.h"
#include "ns3/nsunit-layout.h"
#include "ns3/nsunit-plugin.h"

#include <iostream>
#include <numeric>
#include <sys/mman.h>
#include <unistd.h>

namespace ns3::nsunit
{

/** Answers each query with a ticket, numbered from 1, a millisecond later. It has no fault. */
class Clerk : public Actor
{
  protected:
    static constexpr uint16_t PROTOCOL = 0x88b6;
    static constexpr size_t HEADER = 3;

    enum Kind : uint8_t
    {
        QUERY = 1,
        TICKET = 2,
    };

    void OnInterrupt(const Interrupt& interrupt) override
    {
        if (interrupt.kind == Interrupt::TIMER)
        {
            OnTimer(interrupt.code);
            return;
        }
        std::vector<uint8_t> bytes(interrupt.frame.packet->GetSize());
        interrupt.frame.packet->CopyData(bytes.data(), bytes.size());
        if (bytes.size() >= HEADER && bytes[0] == QUERY)
        {
            OnQuery(bytes);
        }
    }

    virtual void OnQuery(const std::vector<uint8_t>& /* bytes */)
    {
        m_number = m_number % 255 + 1;
        SetTimer(MilliSeconds(1));
    }

    virtual void OnTimer(int64_t /* code */)
    {
        Send(0, MakeTicket(), PROTOCOL);
    }

    Ptr<Packet> MakeTicket() const
    {
        const uint8_t bytes[HEADER] = {TICKET, m_number, 0};
        return Create<Packet>(bytes, HEADER);
    }

    uint8_t m_number = 0;
};

/** Reads as many bytes as the header says that there are. */
class TrustsLength : public Clerk
{
    void OnQuery(const std::vector<uint8_t>& bytes) override
    {
        // The bytes end where memory does, so that reading past them crashes on any system.
        constexpr size_t ROOM = 1 << 17;
        static auto* memory = static_cast<uint8_t*>(
            mmap(nullptr, 2 * ROOM, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
        mprotect(memory, ROOM, PROT_READ | PROT_WRITE);
        uint8_t* copy = std::copy_backward(bytes.begin(), bytes.end(), memory + ROOM);
        WriteStatistic("sum", std::accumulate(copy + HEADER, copy + HEADER + copy[2], 0));
        Clerk::OnQuery(bytes);
    }
};

/** Its 256th ticket is number 0. */
class WrapsCounter : public Clerk
{
    void OnQuery(const std::vector<uint8_t>& /* bytes */) override
    {
        ++m_number;
        SetTimer(MilliSeconds(1));
    }
};

/** Counts on one timer and answers on another, which is due at the same instant. */
class TrustsTieOrder : public Clerk
{
    void OnQuery(const std::vector<uint8_t>& /* bytes */) override
    {
        SetTimer(MilliSeconds(1), 1);
        SetTimer(MilliSeconds(1), 0);
    }

    void OnTimer(int64_t code) override
    {
        if (code == 1)
        {
            m_number = m_number % 255 + 1;
            return;
        }
        Clerk::OnTimer(code);
    }
};

/** Loops for ever on one odd query, and sends a packet object twice on another. */
class HasTwoFaults : public Clerk
{
    void OnQuery(const std::vector<uint8_t>& bytes) override
    {
        for (volatile uint8_t number = bytes[1]; number == 255;)
        {
        }
        if (bytes[1] == 128)
        {
            Ptr<Packet> packet = Create<Packet>(1);
            Send(0, packet);
            Send(0, packet);
        }
        Clerk::OnQuery(bytes);
    }
};

/** Loops for ever in two functions. The first calls others all the while. */
class HasTwoLoops : public Clerk
{
    void OnQuery(const std::vector<uint8_t>& bytes) override
    {
        for (volatile uint8_t number = bytes[1]; number == 255;)
        {
            Create<Packet>(bytes.data(), bytes.size())->AddAtEnd(MakeTicket());
        }
        m_asked = bytes[1];
        Clerk::OnQuery(bytes);
    }

    void OnTimer(int64_t code) override
    {
        while (m_asked == 128)
        {
        }
        Clerk::OnTimer(code);
    }

    volatile uint8_t m_asked = 0;
};

/** Ends as the C library does when it finds the heap damaged, whose words vary. */
class DamagesHeap : public Clerk
{
    void OnQuery(const std::vector<uint8_t>& bytes) override
    {
        if (bytes[1] == 255 || bytes[1] == 128)
        {
            std::cerr << (bytes[1] == 255 ? "free(): invalid size\n"
                                          : "corrupted size vs. prev_size\n");
            std::abort();
        }
        Clerk::OnQuery(bytes);
    }
};

/** Its 65,536th ticket is number 0. */
class WrapsWideCounter : public Clerk
{
    void OnQuery(const std::vector<uint8_t>& /* bytes */) override
    {
        m_number = ++m_count == 0 ? 0 : 1;
        OnTimer(0);
    }

    uint16_t m_count = 0;
};

static void
RegisterLayout()
{
    Layout("desk")
        .On("eth", 0x88b6)
        .Add(Field::Unsigned("kind", 8).Values({{"query", 1}, {"ticket", 2}}))
        .Add(Field::Unsigned("number", 8))
        .Add(Field::Unsigned("length", 8).PayloadLength())
        .Register();
}

NSUNIT_EXPORT_ACTOR(Clerk, "Clerk");
NSUNIT_EXPORT_ACTOR(TrustsLength, "TrustsLength");
NSUNIT_EXPORT_ACTOR(WrapsCounter, "WrapsCounter");
NSUNIT_EXPORT_ACTOR(TrustsTieOrder, "TrustsTieOrder");
NSUNIT_EXPORT_ACTOR(HasTwoFaults, "HasTwoFaults");
NSUNIT_EXPORT_ACTOR(HasTwoLoops, "HasTwoLoops");
NSUNIT_EXPORT_ACTOR(WrapsWideCounter, "WrapsWideCounter");
NSUNIT_EXPORT_ACTOR(DamagesHeap, "DamagesHeap");
NSUNIT_ON_LOAD(RegisterLayout);

} // namespace ns3::nsunit
