// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/shared-run-log.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <cstring>
#include <sys/mman.h>

namespace ns3::nsunit
{

namespace
{

// Log 0 keeps the start of a run. Then logs 1 and 2 alternate: when one is full, the other is
// emptied and used.
constexpr size_t LOGS = 3;
constexpr size_t LOG_BYTES = 256 * 1024;
constexpr uint32_t LOG_ENTRIES = 128;

/** Room for the largest IP packet. */
constexpr uint32_t MAX_BYTES = 66000;
constexpr uint32_t MAX_PORT = 256;

template <size_t SIZE>
void
StoreText(char (&buffer)[SIZE], const std::string& text)
{
    buffer[text.copy(buffer, SIZE - 1)] = 0;
}

/** A model that writes through a wild pointer may have overwritten the terminator. */
template <size_t SIZE>
std::string
LoadText(const char (&buffer)[SIZE])
{
    return {buffer, strnlen(buffer, SIZE)};
}

} // namespace

/** The start of an entry in a log. The port's name follows it, and then the packet or the note. */
struct SharedRunLog::LogEntryHeader
{
    int64_t time;
    StepIndex step;
    TranscriptEntry::Kind kind;
    uint32_t portSize;
    uint32_t dataSize;
    uint16_t protocol;
    LinkType link;
    uint8_t source[6];
    uint8_t destination[6];

    size_t GetSize() const
    {
        return sizeof(LogEntryHeader) + portSize + dataSize;
    }
};

struct SharedRunLog::Shared
{
    struct Head : Progress
    {
        uint32_t line = 0;
        uint32_t log = 0;
        uint64_t dropped = 0;
        uint32_t used[LOGS] = {};
        uint32_t count[LOGS] = {};
    } head;

    char fault[512];
    char file[2048]; // Short, so that a small scenario's log fits in the first page of memory.
    char logs[LOGS][LOG_BYTES];
};

SharedRunLog::SharedRunLog()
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

SharedRunLog::~SharedRunLog()
{
    munmap(m_shared, sizeof(Shared));
}

void
SharedRunLog::Clear()
{
    m_shared->head = {};
    m_shared->fault[0] = 0;
    m_shared->file[0] = 0;
}

void
SharedRunLog::SetProgress(Phase phase, const Location& location, const std::string& knownFault)
{
    m_shared->head.phase = phase;
    m_shared->head.line = location.GetLine();
    StoreText(m_shared->file, location.GetFile());
    StoreText(m_shared->fault, knownFault);
}

char*
SharedRunLog::Reserve(const LogEntryHeader& header)
{
    auto& head = m_shared->head;
    if (head.count[head.log] == LOG_ENTRIES || head.used[head.log] + header.GetSize() > LOG_BYTES)
    {
        uint32_t next = head.log == 1 ? 2 : 1;
        head.dropped += head.count[next];
        head.count[next] = 0;
        head.used[next] = 0;
        head.log = next;
    }
    char* place = m_shared->logs[head.log] + head.used[head.log];
    std::memcpy(place, &header, sizeof(header));
    return place + sizeof(header);
}

void
SharedRunLog::Commit(const LogEntryHeader& header)
{
    std::atomic_signal_fence(std::memory_order_release);
    auto& head = m_shared->head;
    head.used[head.log] += header.GetSize();
    ++head.count[head.log];
}

void
SharedRunLog::AddStep(StepIndex step, Time time)
{
    m_shared->head.current = step;
    m_shared->head.furthest = std::max(m_shared->head.furthest, step);
    LogEntryHeader header{};
    header.time = time.GetTimeStep();
    header.step = step;
    Reserve(header);
    Commit(header);
}

void
SharedRunLog::AddEntry(const TranscriptEntry& entry)
{
    const Frame& frame = entry.frame;
    if (frame.packet && frame.packet->GetSize() > MAX_BYTES)
    {
        const std::string note = std::to_string(frame.packet->GetSize()) + " bytes " +
                                 (entry.kind == TranscriptEntry::TO_MODEL ? "to" : "from") +
                                 " the model";
        return AddEntry({TranscriptEntry::NOTE, entry.time, entry.port, {}, note});
    }
    LogEntryHeader header{};
    header.time = entry.time.GetTimeStep();
    header.step = NO_STEP;
    header.kind = entry.kind;
    header.portSize = std::min<size_t>(entry.port.size(), MAX_PORT);
    bool isNote = header.kind == TranscriptEntry::NOTE;
    header.dataSize =
        std::min<size_t>(isNote ? entry.note.size() : frame.packet->GetSize(), MAX_BYTES);
    header.protocol = frame.protocol;
    header.link = frame.link;
    frame.source.CopyTo(header.source);
    frame.destination.CopyTo(header.destination);

    char* place = Reserve(header);
    place += entry.port.copy(place, header.portSize);
    if (isNote)
    {
        entry.note.copy(place, header.dataSize);
    }
    else
    {
        frame.packet->CopyData(reinterpret_cast<uint8_t*>(place), header.dataSize);
    }
    Commit(header);
}

void
SharedRunLog::SetStuck()
{
    m_shared->head.isStuck = true;
}

const SharedRunLog::Progress&
SharedRunLog::GetProgress() const
{
    return m_shared->head;
}

Location
SharedRunLog::GetLocation() const
{
    return Location(LoadText(m_shared->file), m_shared->head.line);
}

std::string
SharedRunLog::GetKnownFault() const
{
    return LoadText(m_shared->fault);
}

void
SharedRunLog::ReadLog(size_t log, std::vector<LogEntry>& entries) const
{
    LogEntryHeader header;
    for (size_t offset = 0; offset < m_shared->head.used[log]; offset += header.GetSize())
    {
        const char* place = m_shared->logs[log] + offset;
        std::memcpy(&header, place, sizeof(header));
        LogEntry& logged = entries.emplace_back();
        logged.step = header.step;
        TranscriptEntry& entry = logged.entry;
        entry.kind = header.step == NO_STEP ? header.kind : TranscriptEntry::NOTE;
        entry.time = TimeStep(header.time);
        entry.port.assign(place + sizeof(header), header.portSize);
        place += sizeof(header) + header.portSize;
        if (entry.kind == TranscriptEntry::NOTE)
        {
            entry.note.assign(place, header.dataSize);
            continue;
        }
        entry.frame.packet =
            Create<Packet>(reinterpret_cast<const uint8_t*>(place), header.dataSize);
        entry.frame.protocol = header.protocol;
        entry.frame.link = header.link;
        entry.frame.source.CopyFrom(header.source);
        entry.frame.destination.CopyFrom(header.destination);
    }
}

std::vector<SharedRunLog::LogEntry>
SharedRunLog::GetEntries() const
{
    const auto& head = m_shared->head;
    std::vector<LogEntry> entries;
    ReadLog(0, entries);
    if (head.dropped > 0)
    {
        entries.emplace_back().gap = head.dropped;
    }
    if (head.log != 0)
    {
        ReadLog(head.log == 1 ? 2 : 1, entries);
        ReadLog(head.log, entries);
    }
    return entries;
}

} // namespace ns3::nsunit
