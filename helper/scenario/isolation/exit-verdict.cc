// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/exit-verdict.h"

#include "model/base/containers.h"
#include "model/base/values.h"

#include <cstring>
#include <sys/resource.h>

namespace ns3::nsunit
{

namespace
{

/** The last lines of the output, without those that every NS_FATAL_ERROR prints at its end. */
std::string
GetErrorTail(std::string output)
{
    for (std::string_view noise :
         {"terminate called without an active exception\n", "NS_FATAL, terminating\n"})
    {
        if (size_t place = output.rfind(noise); place != std::string::npos)
        {
            output.erase(place, noise.size());
        }
    }
    return GetLastLines(output);
}

std::string
DescribeSignal(int signal)
{
    return strsignal(signal) + (" (signal " + std::to_string(signal) + ")");
}

std::string
DescribeExit(const ChildExit& ended, const ChildLimits& limits)
{
    if (ended.kind == ChildExit::TIMED_OUT)
    {
        return "still running after the limit of " + FormatNumber(limits.seconds) +
               " s of wall time (--timeout)";
    }
    if (ended.kind == ChildExit::OUT_OF_MEMORY)
    {
        return "the model used more memory than the limit of " + FormatMemory(limits.memory) +
               " (--memory), counting the packets that the test holds";
    }
    const std::string tail = GetErrorTail(ended.output);
    return (ended.kind == ChildExit::EXITED
                ? "the model ended the process with exit(" + std::to_string(ended.code) + ")"
                : "the model crashed: " + DescribeSignal(ended.code)) +
           (tail.empty() ? "" : "\n" + tail);
}

/** Why the child ended, if the model is not the cause. */
std::optional<std::string>
FindOtherCause(const ChildExit& ended, SharedRunLog::Phase phase, const ChildLimits& limits)
{
    constexpr int FROM_OUTSIDE[] = {SIGKILL, SIGTERM, SIGINT, SIGHUP, SIGXCPU, SIGXFSZ};
    const bool isSignalled = ended.kind == ChildExit::SIGNALLED;
    if (isSignalled && Contains(FROM_OUTSIDE, ended.code))
    {
        return "the scenario's process was ended from outside: " + DescribeSignal(ended.code) +
               (ended.code == SIGKILL ? ", perhaps because the machine ran out of memory" : "");
    }
    if (phase == SharedRunLog::READING)
    {
        return "nsunit could not read the scenario: " +
               (isSignalled ? DescribeSignal(ended.code) + "\n" + GetErrorTail(ended.output)
                : ended.kind == ChildExit::OUT_OF_MEMORY
                    ? "that takes more memory than " + FormatMemory(limits.memory) + " (--memory)"
                    : DescribeExit(ended, limits));
    }
    if (phase == SharedRunLog::REPLYING && ended.kind == ChildExit::EXITED)
    {
        const std::string tail = GetErrorTail(ended.output);
        return "nsunit cannot pass the result on from its child process: " +
               tail.substr(tail.rfind('\n') + 1);
    }
    // An abort is how ns-3 refuses a configuration.
    if (phase == SharedRunLog::SETTING_UP && isSignalled && ended.code == SIGABRT)
    {
        return "ns-3 refused the set-up: " + GetErrorTail(ended.output);
    }
    return std::nullopt;
}

std::string
DescribeDestruction(const SharedRunLog& runLog)
{
    if (runLog.GetProgress().phase != SharedRunLog::DESTROYING)
    {
        return "";
    }
    const std::string result = runLog.DescribeResult();
    return "\n  this happened at the end, while the simulation was destroyed; " +
           (result.empty() ? "all steps had passed" : "the result until then was " + result);
}

/** False if the steps were over, or if earlier steps had used more than half of a passed limit. */
bool
IsStepsDoing(const ChildExit& ended, const SharedRunLog& runLog, const ChildLimits& limits)
{
    if (runLog.GetProgress().phase == SharedRunLog::DESTROYING)
    {
        return false;
    }
    if (ended.kind == ChildExit::OUT_OF_MEMORY)
    {
        return runLog.GetMemoryBeforeStep() <= limits.memory / 2;
    }
    return ended.kind != ChildExit::TIMED_OUT || runLog.GetSecondsInStep() >= limits.seconds / 2;
}

} // namespace

Result
JudgeExit(const ChildExit& ended, const SharedRunLog& runLog, const ChildLimits& limits)
{
    const SharedRunLog::Progress& progress = runLog.GetProgress();
    if (const auto cause = FindOtherCause(ended, progress.phase, limits))
    {
        return {Verdict::ERROR, runLog.GetLocation(), *cause};
    }
    const bool hangs = progress.isStuck || ended.kind == ChildExit::TIMED_OUT;
    const bool isInStep = progress.phase == SharedRunLog::RUNNING;
    return runLog.ApplyMarks(
        {hangs ? Verdict::TIMEOUT : Verdict::CRASH,
         runLog.GetLocation(),
         (progress.isStuck ? "an event does not end" : DescribeExit(ended, limits)) +
             DescribeDestruction(runLog),
         isInStep ? KnownFault::GetName(hangs ? KnownFault::HANG : KnownFault::CRASH) : ""},
        IsStepsDoing(ended, runLog, limits));
}

void
BlameInheritedMemoryLimit(Result& result)
{
    if (result.message.find("std::bad_alloc") == std::string::npos)
    {
        return;
    }
    for (const auto& [resource, flag] : {std::pair{RLIMIT_AS, "-v"}, {RLIMIT_DATA, "-d"}})
    {
        if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        {
            result = {Verdict::ERROR,
                      result.location,
                      "out of memory: nsunit was started with a limit of " +
                          FormatMemory(limit.rlim_cur) + " for each process (ulimit " + flag + ")"};
        }
    }
}

} // namespace ns3::nsunit
