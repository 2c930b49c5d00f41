// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/pcap/radiotap.h"

#include "model/packet/layout/field-value.h"

#include <initializer_list>
#include <utility>

namespace ns3::nsunit
{

namespace
{

enum RadiotapField
{
    RADIOTAP_FLAGS = 1,
    RADIOTAP_RATE = 2,
    RADIOTAP_CHANNEL = 3,
    RADIOTAP_SIGNAL = 5,
    RADIOTAP_MCS = 19,
    RADIOTAP_AMPDU = 20,
    RADIOTAP_VHT = 21,
    RADIOTAP_HE = 23,
};

class RadiotapWriter
{
  public:
    /** Adds a field of numbers, each with its size. Add the fields in their order. */
    void Add(RadiotapField field,
             size_t alignment,
             std::initializer_list<std::pair<uint32_t, int64_t>> numbers)
    {
        m_present |= 1U << field;
        m_bytes.resize((m_bytes.size() + alignment - 1) / alignment * alignment);
        for (const auto& [size, number] : numbers)
        {
            m_bytes.resize(m_bytes.size() + size);
            Put(m_bytes.size() - size, size, number);
        }
    }

    std::string Finish()
    {
        Put(2, 2, m_bytes.size());
        Put(4, 4, m_present);
        return m_bytes;
    }

  private:
    void Put(size_t offset, uint32_t size, uint64_t number)
    {
        wire::WriteInteger(reinterpret_cast<uint8_t*>(&m_bytes[offset]), size, number, true);
    }

    std::string m_bytes = std::string(8, '\0');
    uint32_t m_present = 0;
};

} // namespace

std::string
MakeRadiotap(const PhySignal& signal, uint32_t reference)
{
    const int64_t format = signal.format.value_or(PhySignal::OFDM);
    const int64_t mcs = signal.mcs.value_or(0);
    const int64_t streams = signal.streams.value_or(1);
    const int64_t guard = signal.guard.value_or(800);
    const int64_t width = signal.width.value_or(20);
    const int64_t doublings = width >= 160 ? 3 : width / 40;

    RadiotapWriter writer;
    constexpr int FAILED_FCS = 0x40;
    writer.Add(RADIOTAP_FLAGS, 1, {{1, signal.corrupt == 1 ? FAILED_FCS : 0}});
    if (signal.rate && format <= PhySignal::OFDM)
    {
        writer.Add(RADIOTAP_RATE, 1, {{1, *signal.rate / 500'000}});
    }
    if (signal.frequency)
    {
        const int modulation = format == PhySignal::DSSS ? 0x20 : 0x40;
        const int band = *signal.frequency < 3000 ? 0x80 : 0x100;
        writer.Add(RADIOTAP_CHANNEL, 2, {{2, *signal.frequency}, {2, modulation | band}});
    }
    if (signal.power)
    {
        writer.Add(RADIOTAP_SIGNAL, 1, {{1, *signal.power}});
    }
    if (format == PhySignal::HT)
    {
        constexpr int KNOWN = 0x07; // The width, the MCS and the guard interval.
        writer.Add(RADIOTAP_MCS,
                   1,
                   {{1, KNOWN}, {1, doublings | (guard == 400 ? 4 : 0)}, {1, mcs}});
    }
    if (signal.ampdu.value_or(0) != 0)
    {
        constexpr int LAST_IS_KNOWN = 0x04;
        constexpr int IS_LAST = 0x08;
        writer.Add(RADIOTAP_AMPDU,
                   4,
                   {{4, reference}, {2, LAST_IS_KNOWN | (signal.hasMore ? 0 : IS_LAST)}, {2, 0}});
    }
    if (format == PhySignal::VHT)
    {
        constexpr int KNOWN = 0x44; // The guard interval and the width.
        constexpr int WIDTH_CODES[] = {0, 1, 4, 11};
        writer.Add(RADIOTAP_VHT,
                   2,
                   {{2, KNOWN},
                    {1, guard == 400 ? 4 : 0},
                    {1, WIDTH_CODES[doublings]},
                    {4, mcs << 4 | streams},
                    {4, 0}});
    }
    if (format == PhySignal::HE)
    {
        constexpr int MCS_AND_WIDTH_ARE_KNOWN = 0x4020;
        constexpr int GUARD_IS_KNOWN = 0x0002;
        writer.Add(RADIOTAP_HE,
                   2,
                   {{2, MCS_AND_WIDTH_ARE_KNOWN},
                    {2, GUARD_IS_KNOWN},
                    {2, mcs << 8},
                    {2, 0},
                    {2, doublings | guard / 1600 << 4},
                    {2, streams}});
    }
    return writer.Finish();
}

} // namespace ns3::nsunit
