// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/child-process.h"

#include "model/base/containers.h"
#include "model/base/text.h"

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <execinfo.h>
#include <iostream>
#include <sstream>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

namespace ns3::nsunit
{

namespace
{

constexpr int FATAL_SIGNALS[] = {SIGSEGV, SIGABRT, SIGFPE, SIGBUS, SIGILL};
constexpr int MAX_FRAMES = 32;

int g_replyFile = -1;
struct sigaction g_previous[NSIG];
char g_signalStack[1 << 16]; ///< In case the model has overflowed the usual stack.

void
ReportStack(int signal, siginfo_t* info, void*)
{
    sigaction(signal, &g_previous[signal], nullptr);
    void* frames[MAX_FRAMES];
    int count = backtrace(frames, MAX_FRAMES);
    backtrace_symbols_fd(frames, count, g_replyFile);
    // Returning from a hardware fault repeats it, so a sanitizer's handler gets its details.
    if (signal == SIGABRT || info->si_code <= 0)
    {
        raise(signal);
    }
}

void
CatchFatalSignals()
{
    stack_t stack{};
    stack.ss_sp = g_signalStack;
    stack.ss_size = sizeof(g_signalStack);
    sigaltstack(&stack, nullptr);
    struct sigaction action = {};
    action.sa_sigaction = ReportStack;
    action.sa_flags = SA_SIGINFO | SA_ONSTACK;
    for (int signal : FATAL_SIGNALS)
    {
        sigaction(signal, &action, &g_previous[signal]);
    }
}

/** Makes only the parent get signals from the terminal, and the child end when the parent does. */
void
Detach([[maybe_unused]] pid_t parent)
{
    setpgid(0, 0);
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    if (getppid() != parent)
    {
        _exit(EXIT_FAILURE);
    }
#endif
    for (int signal : {SIGINT, SIGTERM, SIGHUP, SIGPIPE})
    {
        std::signal(signal, SIG_DFL);
    }
    rlimit noCore{0, 0};
    setrlimit(RLIMIT_CORE, &noCore);
#ifdef __GLIBC__
    // A model's exit() must not run the parent's destructors.
    on_exit(
        [](int status, void*) {
            FlushOutput();
            _exit(status);
        },
        nullptr);
#endif
}

void
WriteAll(int file, std::string_view bytes)
{
    while (!bytes.empty())
    {
        ssize_t written = write(file, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
        {
            std::fprintf(stderr, "\n%s\n", std::strerror(errno));
            _exit(EXIT_FAILURE);
        }
        bytes.remove_prefix(std::max<ssize_t>(written, 0));
    }
}

/** The function in a line such as "lib.so(_ZN3ns3...+0x1c)[0x7f...]", without its parameters. */
std::string
GetFunction(const std::string& line)
{
    size_t start = line.rfind("(_Z");
    if (start == std::string::npos)
    {
        return "";
    }
    std::string symbol = line.substr(start + 1, line.find_first_of("+)", start) - start - 1);
    const std::string name = Demangle(symbol);
    std::string plain;
    int depth = 0;
    for (size_t i = 0; i < name.size() && (depth > 0 || name[i] != '('); ++i)
    {
        depth += name[i] == '<';
        plain.append(depth == 0, name[i]);
        depth -= name[i] == '>' && depth > 0;
    }
    return plain.substr(plain.rfind(' ') + 1);
}

/**
 * Whether the function belongs to the C++ library or to ns-3's callbacks. A name that is still
 * mangled ("_Z") is a template that is too new for the demangler, such as a Callback's internals.
 */
bool
IsLibraryFunction(const std::string& function)
{
    const auto starts = {"std::", "__", "_Z", "ns3::Callback::", "ns3::MakeEvent"};
    return AnyOf(starts, [&](const char* start) { return StartsWith(function, start); });
}

std::vector<std::string>
ReadStack(const std::string& text)
{
    std::vector<std::string> stack;
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);)
    {
        std::string function = GetFunction(line);
        if (!function.empty() && !IsLibraryFunction(function))
        {
            stack.push_back(function);
        }
    }
    return stack;
}

/** The parent and the child share the file's offset, so it is the size of what was written. */
off_t
GetSize(int replyFile)
{
    return std::max<off_t>(lseek(replyFile, 0, SEEK_CUR), 0);
}

} // namespace

void
PrepareForBacktraces()
{
    void* frame;
    backtrace(&frame, 1); // Its first call loads a library, which a signal handler must not do.
}

void
FlushOutput()
{
    std::cout.flush();
    std::clog.flush();
    std::fflush(stdout);
    std::fflush(stderr);
}

int
OpenReplyFile()
{
#ifdef __linux__
    if (int replyFile = memfd_create("nsunit", MFD_CLOEXEC); replyFile >= 0)
    {
        return replyFile;
    }
#endif
    FILE* file = std::tmpfile();
    if (file == nullptr)
    {
        return -1;
    }
    int replyFile = dup(fileno(file));
    std::fclose(file);
    return replyFile;
}

bool
HasReply(int replyFile)
{
    // A reply is its size and then its bytes.
    uint64_t size = 0;
    return pread(replyFile, &size, sizeof(size), 0) == sizeof(size) &&
           static_cast<uint64_t>(GetSize(replyFile)) == sizeof(size) + size;
}

bool
ReadReplyFile(int replyFile, std::string& reply, std::vector<std::string>& stack)
{
    bool hasReply = HasReply(replyFile);
    std::string bytes(GetSize(replyFile), 0);
    bytes.resize(std::max<ssize_t>(pread(replyFile, bytes.data(), bytes.size(), 0), 0));
    lseek(replyFile, 0, SEEK_SET);
    if (hasReply)
    {
        reply = bytes.substr(sizeof(uint64_t));
    }
    else
    {
        stack = ReadStack(bytes);
    }
    return hasReply;
}

void
AbortWithStack(void* const* frames, int count)
{
    if (g_replyFile >= 0)
    {
        sigaction(SIGABRT, &g_previous[SIGABRT], nullptr);
        backtrace_symbols_fd(frames, std::min(count, MAX_FRAMES), g_replyFile);
    }
    std::abort();
}

void
RunAsChild(const std::function<std::string()>& work,
           pid_t parent,
           int output,
           int replyFile) noexcept
{
    Detach(parent);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    g_replyFile = replyFile;
    CatchFatalSignals();

    std::string reply = work();
    FlushOutput();
    uint64_t size = reply.size();
    reply.insert(0, reinterpret_cast<const char*>(&size), sizeof(size));
    std::signal(SIGXFSZ, SIG_IGN); // A limit on the size of files then gives an error.
    WriteAll(replyFile, reply);
    _exit(EXIT_SUCCESS);
}

} // namespace ns3::nsunit
