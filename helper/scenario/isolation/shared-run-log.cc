// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/shared-run-log.h"

#include <atomic>
#include <cerrno>
#include <cstring>
#include <sys/mman.h>

namespace ns3::nsunit
{

namespace
{

// Log 0 keeps the start of a run. Logs 1 and 2 then take turns, each emptied when its turn comes.
constexpr size_t LOGS = 3;
constexpr size_t LOG_BYTES = 256 * 1024;
constexpr uint32_t LOG_RECORDS = 128;

/** Room for the largest IP packet. */
constexpr uint32_t MAX_BYTES = 66000;
constexpr uint32_t MAX_PORT = 256;

template <size_t SIZE>
void
Store(char (&buffer)[SIZE], const std::string& text)
{
    buffer[text.copy(buffer, SIZE - 1)] = 0;
}

/** A model that writes through a wild pointer may have overwritten the terminator. */
template <size_t SIZE>
std::string
Load(const char (&buffer)[SIZE])
{
    return {buffer, strnlen(buffer, SIZE)};
}

} // namespace

/** In a log it is followed by the port's name, and then the packet or the note. */
struct Trail::Record
{
    int64_t time;
    StepIndex step;
    TranscriptEntry::Kind kind;
    uint32_t portSize;
    uint32_t dataSize;
    uint16_t protocol;
    uint8_t source[6];
    uint8_t destination[6];

    size_t GetSize() const
    {
        return sizeof(Record) + portSize + dataSize;
    }
};

struct Trail::Shared
{
    struct Head
    {
        Phase phase = READING;
        bool isStuck = false;
        uint32_t line = 0;
        StepIndex current = NO_STEP;
        StepIndex furthest = NO_STEP;
        uint32_t log = 0;
        uint64_t dropped = 0;
        uint32_t used[LOGS] = {};
        uint32_t count[LOGS] = {};
    } head;

    char fault[512];
    char file[2048]; // With the rest of the first page, enough for a small scenario's log.
    char logs[LOGS][LOG_BYTES];
};

Trail::Trail()
{
    void* memory =
        mmap(nullptr, sizeof(Shared), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (memory == MAP_FAILED)
    {
        throw Error(std::string("cannot share memory with a child process: ") +
                    std::strerror(errno));
    }
    m_shared = new (memory) Shared;
    Clear();
}

Trail::~Trail()
{
    munmap(m_shared, sizeof(Shared));
}

void
Trail::Clear()
{
    m_shared->head = {};
    m_shared->fault[0] = 0;
    m_shared->file[0] = 0;
}

void
Trail::SetPlace(Phase phase, const Location& location, const std::string& knownFault)
{
    m_shared->head.phase = phase;
    m_shared->head.line = location.GetLine();
    Store(m_shared->file, location.GetFile());
    Store(m_shared->fault, knownFault);
}

char*
Trail::Reserve(const Record& record)
{
    auto& head = m_shared->head;
    if (head.count[head.log] == LOG_RECORDS || head.used[head.log] + record.GetSize() > LOG_BYTES)
    {
        uint32_t next = head.log == 1 ? 2 : 1;
        head.dropped += head.count[next];
        head.count[next] = 0;
        head.used[next] = 0;
        head.log = next;
    }
    char* place = m_shared->logs[head.log] + head.used[head.log];
    std::memcpy(place, &record, sizeof(record));
    return place + sizeof(record);
}

void
Trail::Commit(const Record& record)
{
    std::atomic_signal_fence(std::memory_order_release);
    auto& head = m_shared->head;
    head.used[head.log] += record.GetSize();
    ++head.count[head.log];
}

void
Trail::AddStep(StepIndex step, Time time)
{
    m_shared->head.current = step;
    m_shared->head.furthest = std::max(m_shared->head.furthest, step);
    Record record{};
    record.time = time.GetTimeStep();
    record.step = step;
    Reserve(record);
    Commit(record);
}

void
Trail::AddEntry(const TranscriptEntry& entry)
{
    const Frame& frame = entry.frame;
    if (frame.packet && frame.packet->GetSize() > MAX_BYTES)
    {
        std::string way = entry.kind == TranscriptEntry::TO_MODEL ? "to" : "from";
        AddEntry({TranscriptEntry::NOTE,
                  entry.time,
                  entry.port,
                  {},
                  std::to_string(frame.packet->GetSize()) + " bytes " + way + " the model"});
        return;
    }
    Record record{};
    record.time = entry.time.GetTimeStep();
    record.step = NO_STEP;
    record.kind = entry.kind;
    record.portSize = std::min<size_t>(entry.port.size(), MAX_PORT);
    bool isNote = record.kind == TranscriptEntry::NOTE;
    record.dataSize =
        std::min<size_t>(isNote ? entry.note.size() : frame.packet->GetSize(), MAX_BYTES);
    record.protocol = frame.protocol;
    frame.source.CopyTo(record.source);
    frame.destination.CopyTo(record.destination);

    char* place = Reserve(record);
    place += entry.port.copy(place, record.portSize);
    if (isNote)
    {
        entry.note.copy(place, record.dataSize);
    }
    else
    {
        frame.packet->CopyData(reinterpret_cast<uint8_t*>(place), record.dataSize);
    }
    Commit(record);
}

void
Trail::SetStuck()
{
    m_shared->head.isStuck = true;
}

bool
Trail::IsStuck() const
{
    return m_shared->head.isStuck;
}

Trail::Phase
Trail::GetPhase() const
{
    return m_shared->head.phase;
}

Location
Trail::GetLocation() const
{
    return Location(Load(m_shared->file), m_shared->head.line);
}

std::string
Trail::GetKnownFault() const
{
    return Load(m_shared->fault);
}

Trail::StepIndex
Trail::GetCurrentStep() const
{
    return m_shared->head.current;
}

Trail::StepIndex
Trail::GetFurthestStep() const
{
    return m_shared->head.furthest;
}

void
Trail::ReadLog(size_t log, std::vector<Mark>& marks) const
{
    Record record;
    for (size_t offset = 0; offset < m_shared->head.used[log]; offset += record.GetSize())
    {
        const char* place = m_shared->logs[log] + offset;
        std::memcpy(&record, place, sizeof(record));
        Mark& mark = marks.emplace_back();
        mark.step = record.step;
        TranscriptEntry& entry = mark.entry;
        entry.kind = record.step == NO_STEP ? record.kind : TranscriptEntry::NOTE;
        entry.time = TimeStep(record.time);
        entry.port.assign(place + sizeof(record), record.portSize);
        place += sizeof(record) + record.portSize;
        if (entry.kind == TranscriptEntry::NOTE)
        {
            entry.note.assign(place, record.dataSize);
            continue;
        }
        entry.frame.packet =
            Create<Packet>(reinterpret_cast<const uint8_t*>(place), record.dataSize);
        entry.frame.protocol = record.protocol;
        entry.frame.source.CopyFrom(record.source);
        entry.frame.destination.CopyFrom(record.destination);
    }
}

std::vector<Trail::Mark>
Trail::GetMarks() const
{
    const auto& head = m_shared->head;
    std::vector<Mark> marks;
    ReadLog(0, marks);
    if (head.dropped > 0)
    {
        marks.emplace_back().gap = head.dropped;
    }
    if (head.log != 0)
    {
        ReadLog(head.log == 1 ? 2 : 1, marks);
        ReadLog(head.log, marks);
    }
    return marks;
}

} // namespace ns3::nsunit
