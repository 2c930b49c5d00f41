// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_ISOLATION_CHILD_POOL_H
#define NSUNIT_HELPER_SCENARIO_ISOLATION_CHILD_POOL_H

#include "helper/scenario/isolation/child-limits.h"

#include <chrono>
#include <csignal>
#include <functional>
#include <optional>
#include <string>
#include <sys/types.h>
#include <vector>

namespace ns3::nsunit
{

/** How a child process ended, and what it produced. */
struct ChildExit
{
    enum Kind
    {
        RETURNED,  ///< Its work returned.
        EXITED,    ///< Something called exit(), with code.
        SIGNALLED, ///< The signal in code ended it.
        TIMED_OUT,
        OUT_OF_MEMORY, ///< It used more memory than its limit.
    };

    size_t slot = 0;
    Kind kind = RETURNED;
    int code = 0;
    std::string reply;              ///< What the work returned.
    std::string output;             ///< The end of its stdout and stderr.
    std::vector<std::string> stack; ///< The functions that it died in, innermost first.
    double seconds = 0;
};

/**
 * Runs functions in forked child processes, one in each slot. A child, and every process that it
 * starts, is ended when its work ends or the pool is destroyed. The parent's signal handlers are
 * not changed.
 */
class ChildPool
{
  public:
    ChildPool(size_t slots, const ChildLimits& limits);
    ~ChildPool();

    ChildPool(const ChildPool&) = delete;
    ChildPool& operator=(const ChildPool&) = delete;

    std::optional<size_t> FindFreeSlot() const;

    /** Whether no child is running. */
    bool IsIdle() const;

    /** Runs the work in a new child process. Throws Error if that cannot be started. */
    void Start(size_t slot, const std::function<std::string()>& work);

    /**
     * Waits for the next child to end. Returns nothing if none runs, or as soon as *stop is set.
     */
    std::optional<ChildExit> Wait(const volatile sig_atomic_t* stop = nullptr);

  private:
    using Clock = std::chrono::steady_clock;

    struct Slot
    {
        pid_t pid = 0;
        int pipe = -1;      ///< The child's output, until it is closed.
        int replyFile = -1; ///< A file for the child's reply, or for its stack.
        Clock::time_point start;
        std::optional<ChildExit::Kind> limit; ///< The limit that it has passed, if any.
        double lastMeasured = 0;              ///< When its memory was, in seconds from its start.
        std::string output;

        double GetSeconds() const;
        void ReadOutput();
        void CloseFiles();
        void Kill() const;
    };

    void Poll();
    void EnforceLimits(Slot& slot) const;
    std::optional<ChildExit> TryReap(Slot& slot);

    std::vector<Slot> m_slots;
    ChildLimits m_limits;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_CHILD_POOL_H
