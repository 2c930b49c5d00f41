// SPDX-License-Identifier: GPL-2.0-only

#include "signals.h"

#include "boundary.h"

#include <csignal>
#include <pthread.h>

namespace ns3::nsunit::csharp
{

namespace
{

/** The signals that Mono needs too, for a null reference and a division by zero. */
constexpr int SHARED[] = {SIGSEGV, SIGFPE};
constexpr int RESTORED[] = {SIGABRT, SIGBUS, SIGILL, SIGPIPE, SIGQUIT, SIGSYS};

struct sigaction g_previous[NSIG];
struct sigaction g_mono; ///< For SIGSEGV.
pthread_t g_starter;

/**
 * Passes a signal to the handler from before Mono started. Mono itself chains only to a function,
 * and would turn the default action into an abort.
 */
void
UsePreviousHandler(int signal, siginfo_t* info, void*)
{
    sigaction(signal, &g_previous[signal], nullptr);
    if (info->si_code <= 0)
    {
        raise(signal); // A sent signal must be raised again. A fault recurs on return.
    }
}

/** Keeps a SIGSEGV in C++ code from Mono, which would call exit(1) on a stack overflow. */
void
Dispatch(int signal, siginfo_t* info, void* context)
{
    const bool isNative = pthread_equal(pthread_self(), g_starter) != 0 && !IsInCSharp();
    (isNative ? UsePreviousHandler : g_mono.sa_sigaction)(signal, info, context);
}

} // namespace

void
KeepSignalHandlers(void (*start)())
{
    struct sigaction usePrevious = {};
    usePrevious.sa_sigaction = UsePreviousHandler;
    usePrevious.sa_flags = SA_SIGINFO | SA_ONSTACK;
    for (const int signal : SHARED)
    {
        sigaction(signal, &usePrevious, &g_previous[signal]);
    }
    for (const int signal : RESTORED)
    {
        sigaction(signal, nullptr, &g_previous[signal]);
    }
    start();
    g_starter = pthread_self();
    sigaction(SIGSEGV, nullptr, &g_mono);
    struct sigaction dispatch = g_mono;
    dispatch.sa_sigaction = Dispatch;
    sigaction(SIGSEGV, &dispatch, nullptr);
    for (const int signal : RESTORED)
    {
        sigaction(signal, &g_previous[signal], nullptr);
    }
}

} // namespace ns3::nsunit::csharp
