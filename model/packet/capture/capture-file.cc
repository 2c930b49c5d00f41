// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/capture/capture-file.h"

#include "model/packet/capture/byte-cursor.h"

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

namespace
{

constexpr uint32_t MAX_RECORD_SIZE = 16 << 20;
constexpr size_t MAX_INTERFACES = 65536;
constexpr int64_t NANOSECONDS_PER_SECOND = 1'000'000'000;
constexpr uint32_t SECTION_BLOCK = 0x0a0d0d0a;

class CaptureParser
{
  public:
    CaptureParser(const ByteSource& source, const std::function<void(CaptureRecord&&)>& use)
        : m_source(source),
          m_use(use)
    {
    }

    CaptureEnd Parse()
    {
        const std::string magic = Read(4);
        try
        {
            NumberAt(magic, 0, 4) == SECTION_BLOCK ? ParsePcapng(magic) : ParsePcap(magic);
        }
        catch (const UnreadableFrame&)
        {
            throw Error(m_count == 0 ? "it is not a pcap or pcapng file, or its header is damaged"
                                     : "it is damaged after packet " + std::to_string(m_count));
        }
        return m_end;
    }

  private:
    struct Interface
    {
        uint32_t linkType = 0;
        uint32_t snapLength = 0;
        long double nanosecondsPerTick = 1000;
        int64_t offsetSeconds = 0;
        bool hasFcs = false;
    };

    /** Fewer bytes only at the end of the file. Memory follows the file, whatever a length says. */
    std::string Read(size_t size)
    {
        constexpr size_t CHUNK = 65536;
        std::string bytes;
        for (size_t got = CHUNK; bytes.size() < size && got == CHUNK;)
        {
            const size_t before = bytes.size();
            bytes.resize(std::min(size, before + CHUNK));
            got = m_source(&bytes[before], bytes.size() - before);
            bytes.resize(before + got);
        }
        return bytes;
    }

    uint32_t Number(std::string_view bytes, size_t offset, size_t size = 4) const
    {
        return NumberAt(bytes, offset, size, m_isLittle);
    }

    void RequireSize(uint32_t size) const
    {
        if (size > MAX_RECORD_SIZE)
        {
            throw Error("packet " + std::to_string(m_count + 1) +
                        " is damaged, or past the limit of 16 MiB");
        }
    }

    void Use(CaptureRecord record, uint32_t wholeSize)
    {
        record.number = ++m_count;
        record.missing = wholeSize - std::min<size_t>(wholeSize, record.bytes.size());
        m_lastTime = record.nanoseconds;
        m_use(std::move(record));
    }

    void NoteCut()
    {
        m_end.cutAt = m_lastTime + 1;
    }

    void ParsePcap(const std::string& magic)
    {
        constexpr uint32_t MICROSECONDS = 0xa1b2c3d4;
        constexpr uint32_t NANOSECONDS = 0xa1b23c4d;
        constexpr uint32_t WITH_LONG_RECORDS = 0xa1b2cd34;
        constexpr uint32_t HAS_FCS_LENGTH = 0x04000000;
        constexpr uint32_t NSUNIT_SNAP_LENGTH = 262144;
        m_isLittle = NumberAt(magic, 0) != 0xa1;
        const uint32_t kind = Number(magic, 0);
        if (kind != MICROSECONDS && kind != NANOSECONDS && kind != WITH_LONG_RECORDS)
        {
            throw UnreadableFrame("");
        }
        const std::string header = Read(20);
        CaptureRecord usual;
        const uint32_t link = Number(header, 16);
        const bool hasFlags = (link & 0x0bff0000) == 0; // Otherwise it is a private number.
        usual.linkType = hasFlags ? link & 0xffff : link;
        usual.hasFcs = hasFlags && (link & HAS_FCS_LENGTH) != 0 && link >> 28 == 2;
        usual.isNsunits = kind == NANOSECONDS && Number(header, 12) == NSUNIT_SNAP_LENGTH;
        const size_t headSize = kind == WITH_LONG_RECORDS ? 24 : 16;
        for (std::string head; !(head = Read(headSize)).empty();)
        {
            if (head.size() < headSize)
            {
                return NoteCut();
            }
            CaptureRecord record = usual;
            record.nanoseconds = Number(head, 0) * NANOSECONDS_PER_SECOND +
                                 Number(head, 4) * int64_t{kind == NANOSECONDS ? 1 : 1000};
            const uint32_t kept = Number(head, 8);
            RequireSize(kept);
            record.bytes = Read(kept);
            const bool isCut = record.bytes.size() < kept;
            Use(std::move(record), std::max(kept, Number(head, 12)));
            if (isCut)
            {
                return NoteCut();
            }
        }
    }

    void ParsePcapng(std::string head)
    {
        constexpr uint32_t BYTE_ORDER_MAGIC = 0x1a2b3c4d;
        constexpr size_t HEAD_SIZE = 12; // The type, the length, and one more word.
        for (head += Read(HEAD_SIZE - head.size()); !head.empty(); head = Read(HEAD_SIZE))
        {
            if (head.size() < HEAD_SIZE)
            {
                return NoteCut();
            }
            if (NumberAt(head, 0, 4) == SECTION_BLOCK)
            {
                m_isLittle = NumberAt(head, 8) != 0x1a;
                m_interfaces.clear();
            }
            const uint32_t type = Number(head, 0);
            const uint32_t size = Number(head, 4);
            RequireSize(size);
            if (size < HEAD_SIZE || (type == SECTION_BLOCK && Number(head, 8) != BYTE_ORDER_MAGIC))
            {
                throw UnreadableFrame("");
            }
            const std::string block = head + Read(size - HEAD_SIZE);
            if (block.size() < size)
            {
                ParseCutBlock(type, std::string_view(block).substr(8));
                return NoteCut();
            }
            if (Number(block, size - 4) != size)
            {
                throw UnreadableFrame("");
            }
            ParseBlock(type, std::string_view(block).substr(8, size - HEAD_SIZE));
        }
    }

    void ParseCutBlock(uint32_t type, std::string_view body)
    {
        try
        {
            ParseBlock(type, body);
        }
        catch (const UnreadableFrame&)
        {
            // The file ends before the packet's bytes begin.
        }
    }

    void ParseBlock(uint32_t type, std::string_view body)
    {
        enum BlockType
        {
            INTERFACE = 1,
            OLD_PACKET = 2,
            SIMPLE_PACKET = 3,
            ENHANCED_PACKET = 6,
        };

        if (type == INTERFACE)
        {
            return AddInterface(body);
        }
        if (type != OLD_PACKET && type != SIMPLE_PACKET && type != ENHANCED_PACKET)
        {
            return;
        }
        const uint32_t index =
            type == SIMPLE_PACKET ? 0 : Number(body, 0, type == OLD_PACKET ? 2 : 4);
        if (index >= m_interfaces.size())
        {
            throw UnreadableFrame("");
        }
        const Interface& interface = m_interfaces[index];
        CaptureRecord record;
        record.linkType = interface.linkType;
        record.hasFcs = interface.hasFcs;
        if (type == SIMPLE_PACKET)
        {
            const uint32_t whole = Number(body, 0);
            record.nanoseconds = m_lastTime;
            record.bytes = body.substr(4, std::min(whole, interface.snapLength));
            return Use(std::move(record), whole);
        }
        const uint32_t whole = std::max(Number(body, 12), Number(body, 16));
        record.nanoseconds =
            ToNanoseconds(interface, uint64_t{Number(body, 4)} << 32 | Number(body, 8));
        record.bytes = body.substr(20, Number(body, 12));
        Use(std::move(record), whole);
    }

    int64_t ToNanoseconds(const Interface& interface, uint64_t ticks) const
    {
        constexpr long double LATEST = 9e18L;
        const long double time =
            ticks * interface.nanosecondsPerTick +
            static_cast<long double>(interface.offsetSeconds) * NANOSECONDS_PER_SECOND;
        if (time < 0 || time > LATEST)
        {
            throw Error("packet " + std::to_string(m_count + 1) +
                        " has a time before 1970 or after 2255");
        }
        return std::llround(time);
    }

    void AddInterface(std::string_view body)
    {
        enum OptionCode
        {
            RESOLUTION = 9,
            FCS_LENGTH = 13,
            TIME_OFFSET = 14,
        };

        if (m_interfaces.size() == MAX_INTERFACES)
        {
            throw Error("it has more interfaces than the limit of 65536");
        }
        Interface& interface = m_interfaces.emplace_back();
        m_end.hasSeveralInterfaces = m_end.hasSeveralInterfaces || m_interfaces.size() > 1;
        interface.linkType = Number(body, 0, 2);
        interface.snapLength = Number(body, 4) == 0 ? UINT32_MAX : Number(body, 4);
        for (ByteCursor options(body.substr(8)); options.GetRest().size() >= 4;)
        {
            const uint32_t code = options.TakeNumber(2, m_isLittle);
            const std::string_view value = options.Take(options.TakeNumber(2, m_isLittle));
            options.Take(std::min((4 - value.size() % 4) % 4, options.GetRest().size()));
            if (code == RESOLUTION)
            {
                const int exponent = static_cast<int>(NumberAt(value, 0));
                interface.nanosecondsPerTick = exponent < 128 ? std::pow(10.0L, 9 - exponent)
                                                              : std::ldexp(1e9L, 128 - exponent);
            }
            else if (code == FCS_LENGTH)
            {
                interface.hasFcs = NumberAt(value, 0) == 4 || NumberAt(value, 0) == 32;
            }
            else if (code == TIME_OFFSET)
            {
                interface.offsetSeconds =
                    static_cast<int64_t>(uint64_t{Number(value, m_isLittle ? 4 : 0)} << 32 |
                                         Number(value, m_isLittle ? 0 : 4));
            }
        }
    }

    const ByteSource& m_source;
    const std::function<void(CaptureRecord&&)>& m_use;
    bool m_isLittle = false;
    std::vector<Interface> m_interfaces;
    size_t m_count = 0;
    int64_t m_lastTime = 0;
    CaptureEnd m_end;
};

} // namespace

CaptureEnd
ReadCaptureRecords(const ByteSource& source, const std::function<void(CaptureRecord&&)>& use)
{
    return CaptureParser(source, use).Parse();
}

} // namespace ns3::nsunit
