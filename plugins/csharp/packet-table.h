// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_PLUGINS_CSHARP_PACKET_TABLE_H
#define NSUNIT_PLUGINS_CSHARP_PACKET_TABLE_H

#include "ns3/nsunit-frame.h"

#include <cstdint>
#include <vector>

namespace ns3::nsunit::csharp
{

/** A packet that C# holds. Nothing changes its bytes. */
struct HeldPacket
{
    Frame frame;
    /** Unset for broadcast. frame.destination cannot serve: in a received frame it is this node. */
    Mac48Address sendTo = {};
    const void* borrower = nullptr; ///< The actor that received it, if it was received.
};

/**
 * The packets that C# holds, by handle. A handle is positive and is not valid again after its
 * release, so no mistake or race on the C# side can reach freed memory.
 */
class PacketTable
{
  public:
    static PacketTable& Get();

    int64_t Add(HeldPacket packet);

    bool Has(int64_t handle) const;

    /** Throws Error for a released handle. The reference is valid until the table changes. */
    const HeldPacket& At(int64_t handle) const;

    /** Does nothing for a handle that is already released. */
    void Release(int64_t handle);

    /** Releases the packets that an actor received, as a C++ actor does when it is disposed of. */
    void ReleaseBorrowed(const void* borrower);

  private:
    struct TableRow
    {
        HeldPacket packet;
        int64_t handle = 0; ///< A serial number, then the index in the low 32 bits. 0 if free.
    };

    std::vector<TableRow> m_slots;
    std::vector<uint32_t> m_free;
    int64_t m_serial = 0;
};

} // namespace ns3::nsunit::csharp

#endif // NSUNIT_PLUGINS_CSHARP_PACKET_TABLE_H
