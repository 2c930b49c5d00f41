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
 * tick is needed to enforce timeouts, and when a child's own child keeps the pipe open.
 */
constexpr int TICK_MS = 20;

[[noreturn]] void
ThrowStartError(int error)
{
    throw Error(std::string("cannot start a child process: ") + std::strerror(error));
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
        ClosePipe();
    }
    output.append(buffer, std::max<ssize_t>(size, 0));
    if (output.size() > MAX_OUTPUT)
    {
        output.erase(0, output.size() - MAX_OUTPUT);
    }
}

void
ChildPool::Slot::ClosePipe()
{
    if (pipe >= 0)
    {
        close(pipe);
        pipe = -1;
    }
}

void
ChildPool::Slot::Kill() const
{
    kill(pid, SIGKILL); // The child may not have created its process group yet.
    kill(-pid, SIGKILL);
}

ChildPool::ChildPool(size_t slots, double timeout)
    : m_slots(slots),
      m_timeout(timeout)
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
        slot.ClosePipe();
        if (slot.replyFile >= 0)
        {
            close(slot.replyFile);
        }
    }
}

std::optional<size_t>
ChildPool::FindFreeSlot() const
{
    const Slot* slot = FindBy(m_slots, &Slot::pid, 0);
    return slot ? std::optional<size_t>(slot - m_slots.data()) : std::nullopt;
}

void
ChildPool::Start(size_t index, const std::function<std::string()>& work)
{
    Slot& slot = m_slots[index];
    int ends[2];
    if ((slot.replyFile < 0 && (slot.replyFile = OpenReplyFile()) < 0) || pipe(ends) != 0)
    {
        ThrowStartError(errno);
    }
    FlushOutput();
    pid_t parent = getpid();
    pid_t pid = fork();
    if (pid == 0)
    {
        close(ends[0]);
        RunAsChild(work, parent, ends[1], slot.replyFile);
    }
    int error = errno;
    close(ends[1]);
    if (pid < 0)
    {
        close(ends[0]);
        ThrowStartError(error);
    }
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
    slot = {pid, ends[0], slot.replyFile, Clock::now(), false, ""};
}

std::optional<ChildExit>
ChildPool::Wait(const volatile sig_atomic_t* stop)
{
    auto isBusy = [](const Slot& slot) { return slot.pid != 0; };
    while (AnyOf(m_slots, isBusy))
    {
        Poll();
        if (stop != nullptr && *stop != 0)
        {
            break;
        }
        for (Slot& slot : m_slots)
        {
            if (auto ended = isBusy(slot) ? TryReap(slot) : std::nullopt)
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
ChildPool::EnforceTimeout(Slot& slot) const
{
    if (!slot.timedOut && slot.GetSeconds() > m_timeout)
    {
        slot.timedOut = true;
        kill(slot.pid, SIGABRT);
    }
    else if (slot.GetSeconds() > m_timeout + GRACE_SECONDS)
    {
        slot.Kill();
    }
}

std::optional<ChildExit>
ChildPool::TryReap(Slot& slot)
{
    // A child that has replied is about to exit. Any other may run on with its output closed.
    bool isExiting = slot.pipe < 0 && HasReply(slot.replyFile);
    int status = 0;
    pid_t reaped = waitpid(slot.pid, &status, isExiting ? 0 : WNOHANG);
    if (reaped == 0 || (reaped < 0 && errno == EINTR))
    {
        EnforceTimeout(slot);
        return std::nullopt;
    }
    kill(-slot.pid, SIGKILL);
    if (slot.pipe >= 0)
    {
        slot.ReadOutput();
        slot.ClosePipe();
    }
    slot.pid = 0;

    ChildExit ended;
    ended.slot = &slot - m_slots.data();
    ended.seconds = slot.GetSeconds();
    ended.output = std::move(slot.output);
    if (!ReadReplyFile(slot.replyFile, ended.reply, ended.stack))
    {
        ended.kind = WIFSIGNALED(status) ? ChildExit::SIGNALLED : ChildExit::EXITED;
        ended.kind = slot.timedOut ? ChildExit::TIMED_OUT : ended.kind;
        ended.code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
    }
    return ended;
}

} // namespace ns3::nsunit
