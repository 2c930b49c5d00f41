// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/child-pool.h"

#include "helper/scenario/isolation/child-process.h"
#include "model/base/containers.h"

#include "ns3/nsunit-error.h"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_OUTPUT = 16384;

/** The time that a child gets to write its stack after it has timed out. */
constexpr double GRACE_SECONDS = 0.5;

/**
 * The longest wait in poll. A child that exits closes its pipe, which ends the wait at once. The
 * tick is needed to enforce the limits, and when a child's own child keeps the pipe open.
 */
constexpr int TICK_MS = 20;

void
Close(int& file)
{
    if (file >= 0)
    {
        close(std::exchange(file, -1));
    }
}

/**
 * If a standard stream is closed, a new file gets its number, and the child would replace that file
 * with its output. This moves the file to a higher number. Returns whether it is open.
 */
bool
MoveAboveStandardStreams(int& file)
{
    if (file >= 0 && file <= STDERR_FILENO)
    {
        const int low = std::exchange(file, fcntl(file, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
        close(low);
    }
    return file >= 0;
}

uint64_t
GetPeakMemory(const rusage& usage)
{
#ifdef __APPLE__
    return usage.ru_maxrss;
#else
    return static_cast<uint64_t>(usage.ru_maxrss) << 10;
#endif
}

} // namespace

double
ChildPool::Slot::GetSeconds() const
{
    return std::chrono::duration<double>(Clock::now() - start).count();
}

void
ChildPool::Slot::ReadOutput()
{
    char buffer[65536]; // All that a pipe holds.
    ssize_t size = read(pipe, buffer, sizeof(buffer));
    if (size == 0)
    {
        Close(pipe);
    }
    output.append(buffer, std::max<ssize_t>(size, 0));
    if (output.size() > MAX_OUTPUT)
    {
        output.erase(0, output.size() - MAX_OUTPUT);
    }
}

void
ChildPool::Slot::CloseFiles()
{
    Close(pipe);
    Close(replyFile);
}

void
ChildPool::Slot::Kill() const
{
    kill(pid, SIGKILL); // The child may not have created its process group yet.
    kill(-pid, SIGKILL);
}

ChildPool::ChildPool(size_t slots, const ChildLimits& limits)
    : m_slots(slots),
      m_limits(limits)
{
}

ChildPool::~ChildPool()
{
    for (Slot& slot : m_slots)
    {
        if (slot.pid != 0)
        {
            slot.Kill();
            while (waitpid(slot.pid, nullptr, 0) < 0 && errno == EINTR)
            {
            }
        }
        slot.CloseFiles();
    }
}

std::optional<size_t>
ChildPool::FindFreeSlot() const
{
    const Slot* slot = FindBy(m_slots, &Slot::pid, 0);
    return slot ? std::optional<size_t>(slot - m_slots.data()) : std::nullopt;
}

bool
ChildPool::IsIdle() const
{
    return !AnyOf(m_slots, &Slot::pid);
}

void
ChildPool::Start(size_t index, const std::function<std::string()>& work)
{
    Slot& slot = m_slots[index];
    slot.replyFile = slot.replyFile < 0 ? OpenReplyFile() : slot.replyFile;
    int ends[2] = {-1, -1};
    const bool hasFiles = MoveAboveStandardStreams(slot.replyFile) && pipe(ends) == 0 &&
                          MoveAboveStandardStreams(ends[0]) && MoveAboveStandardStreams(ends[1]);
    if (hasFiles)
    {
        FlushOutput();
    }
    const pid_t parent = getpid();
    const pid_t pid = hasFiles ? fork() : -1;
    const int error = errno;
    slot.pipe = ends[0];
    if (pid == 0)
    {
        // The model must not run out of descriptors because of the other children.
        const int replyFile = std::exchange(slot.replyFile, -1);
        std::for_each(m_slots.begin(), m_slots.end(), std::mem_fn(&Slot::CloseFiles));
        RunAsChild(work, parent, ends[1], replyFile);
    }
    Close(ends[1]);
    if (pid < 0)
    {
        slot.CloseFiles();
        throw Error(std::string("nsunit cannot start a child process: ") + std::strerror(error));
    }
    fcntl(slot.pipe, F_SETFL, O_NONBLOCK);
    slot = {pid, slot.pipe, slot.replyFile, Clock::now(), std::nullopt, 0, ""};
}

std::optional<ChildExit>
ChildPool::Wait(const volatile sig_atomic_t* stop)
{
    while (!IsIdle())
    {
        Poll();
        if (stop != nullptr && *stop != 0)
        {
            break;
        }
        for (Slot& slot : m_slots)
        {
            if (auto ended = slot.pid != 0 ? TryReap(slot) : std::nullopt)
            {
                return ended;
            }
        }
    }
    return std::nullopt;
}

void
ChildPool::Poll()
{
    std::vector<pollfd> watched;
    int timeoutMs = TICK_MS;
    for (const Slot& slot : m_slots)
    {
        watched.push_back({slot.pipe, POLLIN, 0});
        if (slot.pid != 0 && slot.pipe < 0)
        {
            timeoutMs = std::min(timeoutMs, HasReply(slot.replyFile) ? 0 : 1);
        }
    }
    poll(watched.data(), watched.size(), timeoutMs);
    for (size_t i = 0; i < m_slots.size(); ++i)
    {
        if (watched[i].revents != 0)
        {
            m_slots[i].ReadOutput();
        }
    }
}

void
ChildPool::EnforceLimits(Slot& slot) const
{
    const double seconds = slot.GetSeconds();
    if (!slot.limit && seconds > m_limits.seconds)
    {
        slot.limit = ChildExit::TIMED_OUT;
        kill(slot.pid, SIGABRT);
    }
    else if (seconds > m_limits.seconds + GRACE_SECONDS)
    {
        slot.Kill();
    }
    if (seconds - slot.lastMeasured >= TICK_MS / 1000.0)
    {
        slot.lastMeasured = seconds;
        if (GetMemoryInUse(slot.pid) > m_limits.memory)
        {
            slot.limit = ChildExit::OUT_OF_MEMORY;
            slot.Kill();
        }
    }
}

std::optional<ChildExit>
ChildPool::TryReap(Slot& slot)
{
    // A child that has replied is about to exit. Any other may run on with its output closed.
    bool isExiting = slot.pipe < 0 && HasReply(slot.replyFile);
    int status = 0;
    rusage usage{};
    pid_t reaped = wait4(slot.pid, &status, isExiting ? 0 : WNOHANG, &usage);
    if (reaped == 0 || (reaped < 0 && errno == EINTR))
    {
        EnforceLimits(slot);
        return std::nullopt;
    }
    kill(-slot.pid, SIGKILL);
    if (slot.pipe >= 0)
    {
        slot.ReadOutput();
        Close(slot.pipe);
    }
    slot.pid = 0;

    ChildExit ended;
    ended.slot = &slot - m_slots.data();
    ended.seconds = slot.GetSeconds();
    ended.output = std::move(slot.output);
    if (!ReadReplyFile(slot.replyFile, ended.reply, ended.stack))
    {
        ended.kind = WIFSIGNALED(status) ? ChildExit::SIGNALLED : ChildExit::EXITED;
        ended.kind = slot.limit.value_or(ended.kind);
        ended.code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
    }
    // The peak also shows a child that passed the limit between two measurements.
    ended.kind = GetPeakMemory(usage) > m_limits.memory ? ChildExit::OUT_OF_MEMORY : ended.kind;
    return ended;
}

} // namespace ns3::nsunit
