// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/shared-run-log.h"

#include "helper/scenario/isolation/child-limits.h"
#include "helper/scenario/run/symptoms.h"
#include "model/base/containers.h"

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <chrono>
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

/** Memory that is never touched costs nothing, so these are generous. */
constexpr size_t MAX_LOGGED_WARNINGS = 64;
constexpr size_t MAX_RULES = 1 << 22;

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

/** The start of an entry in a log. The port's name follows it, the packet or the note, and any
 * signal. */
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
    bool hasSignal;

    size_t GetSize() const
    {
        return sizeof(LogEntryHeader) + portSize + dataSize + (hasSignal ? sizeof(PhySignal) : 0);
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
        bool hasPassed = false;
        bool isMarked = false;
        bool acceptsAny = false; ///< A mark has no symptom.
        std::chrono::steady_clock::time_point stepStart;
        uint64_t memoryBeforeStep = 0;
        size_t warnings = 0;
        size_t rules = 0; ///< The statuses from this index on have not been written.
    } head;

    char file[2048]; // Short, so that a small scenario's log fits in the first page of memory.
    char logs[LOGS][LOG_BYTES];

    // The marks of the current step, as text. A fault is empty if no mark accepts that symptom.
    char crashFault[1024];
    char hangFault[1024];
    char otherSymptoms[4096];

    char result[2048];

    struct
    {
        char file[2048];
        uint32_t line;
        char message[2048];
    } warnings[MAX_LOGGED_WARNINGS];

    uint8_t ruleStatuses[MAX_RULES];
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
    m_shared->file[0] = 0;
}

void
SharedRunLog::SetPhase(Phase phase)
{
    m_shared->head.phase = phase;
}

void
SharedRunLog::SetProgress(Phase phase, const Location& location)
{
    m_shared->head.phase = phase;
    m_shared->head.line = location.GetLine();
    StoreText(m_shared->file, location.GetFile());
}

void
SharedRunLog::SetMarks(const Marks& marks)
{
    m_shared->head.isMarked = !marks.empty();
    if (marks.empty())
    {
        return;
    }
    m_shared->head.acceptsAny =
        AnyOf(marks, [](const auto* mark) { return mark->GetSymptom() == KnownFault::ANY; });
    m_shared->head.stepStart = std::chrono::steady_clock::now();
    m_shared->head.memoryBeforeStep = GetPeakMemory();
    const auto describe = [&](KnownFault::Symptom symptom) {
        const auto* found = FindIf(marks, [&](const auto* mark) { return mark->Accepts(symptom); });
        return found ? DescribeKnownFault(**found) : "";
    };
    StoreText(m_shared->crashFault, describe(KnownFault::CRASH));
    StoreText(m_shared->hangFault, describe(KnownFault::HANG));
    StoreText(m_shared->otherSymptoms, DescribeOtherSymptoms(marks));
}

void
SharedRunLog::SetResult(const Result& result)
{
    SetPhase(DESTROYING);
    m_shared->head.hasPassed = result.verdict == Verdict::PASS;
    if (!m_shared->head.hasPassed)
    {
        StoreText(m_shared->result,
                  std::string(GetVerdictName(result.verdict)) + " at " +
                      result.location.ToString() + ": " + result.message);
    }
}

std::string
SharedRunLog::DescribeResult() const
{
    return m_shared->head.hasPassed ? "" : LoadText(m_shared->result);
}

void
SharedRunLog::AddWarning(const Warning& warning)
{
    if (size_t& count = m_shared->head.warnings; count < MAX_LOGGED_WARNINGS)
    {
        auto& logged = m_shared->warnings[count];
        StoreText(logged.file, warning.location.GetFile());
        logged.line = warning.location.GetLine();
        StoreText(logged.message, warning.message);
        ++count;
    }
}

void
SharedRunLog::RaiseRuleStatus(size_t rule, RuleResult::Status status)
{
    if (rule >= MAX_RULES)
    {
        return;
    }
    for (size_t& written = m_shared->head.rules; written <= rule; ++written)
    {
        m_shared->ruleStatuses[written] = RuleResult::NOT_REACHED;
    }
    m_shared->ruleStatuses[rule] = std::max(GetRuleStatus(rule), status);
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
    header.hasSignal = frame.signal != nullptr;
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
    if (header.hasSignal)
    {
        std::memcpy(place + header.dataSize, frame.signal.get(), sizeof(PhySignal));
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

double
SharedRunLog::GetSecondsInStep() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() -
                                         m_shared->head.stepStart)
        .count();
}

uint64_t
SharedRunLog::GetMemoryBeforeStep() const
{
    return m_shared->head.memoryBeforeStep;
}

Result
SharedRunLog::ApplyMarks(Result result, bool isStepsDoing) const
{
    if (!m_shared->head.isMarked)
    {
        return result;
    }
    const std::string fault =
        LoadText(result.verdict == Verdict::CRASH ? m_shared->crashFault : m_shared->hangFault);
    if (!fault.empty() && (isStepsDoing || m_shared->head.acceptsAny))
    {
        return ToKnownFault(result, fault);
    }
    if (m_shared->head.phase == DESTROYING)
    {
        return result;
    }
    if (!isStepsDoing)
    {
        result.message += "\n  earlier steps used most of the limit";
    }
    result.message += LoadText(m_shared->otherSymptoms);
    return result;
}

std::vector<Warning>
SharedRunLog::GetWarnings() const
{
    std::vector<Warning> warnings;
    for (size_t i = 0; i < std::min(m_shared->head.warnings, MAX_LOGGED_WARNINGS); ++i)
    {
        const auto& logged = m_shared->warnings[i];
        warnings.push_back(
            {Location(LoadText(logged.file), logged.line), LoadText(logged.message)});
    }
    return warnings;
}

RuleResult::Status
SharedRunLog::GetRuleStatus(size_t rule) const
{
    return rule < m_shared->head.rules
               ? static_cast<RuleResult::Status>(m_shared->ruleStatuses[rule])
               : RuleResult::NOT_REACHED;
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
        if (header.hasSignal)
        {
            const auto signal = std::make_shared<PhySignal>();
            std::memcpy(signal.get(), place + header.dataSize, sizeof(PhySignal));
            entry.frame.signal = signal;
        }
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
