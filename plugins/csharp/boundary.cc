// SPDX-License-Identifier: GPL-2.0-only

#include "boundary.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/values.h"
#include "model/plugin/loader.h"
#include "runtime.h"

#include "ns3/nsunit-error.h"

#include <exception>
#include <sstream>

namespace ns3::nsunit::csharp
{

namespace
{

enum class Status : int32_t
{
    DONE,
    ERROR,
    FAILURE,
};

struct EntryPoints
{
    Status (*command)(ObjectHandle object,
                      HostCommand command,
                      const Span* arguments,
                      int32_t count);
    Status (*deliver)(ObjectHandle object, const Delivery* delivery);
};

EntryPoints g_entryPoints;
std::exception_ptr g_pendingException;
thread_local int g_depth = 0;

/** The latest text that one side has left for the other. */
std::string&
GetText()
{
    // Never freed: an actor may be destroyed at exit, after the thread-local objects.
    static std::string* const simulation = new std::string;
    if (g_depth > 0)
    {
        return *simulation;
    }
    thread_local std::string other;
    return other;
}

template <class Call>
void
CallCSharp(const Call& call, std::string* answer = nullptr)
{
    ++g_depth;
    const Status status = call();
    std::string* const text = status != Status::DONE || answer ? &GetText() : nullptr;
    --g_depth;
    if (g_pendingException)
    {
        std::rethrow_exception(std::exchange(g_pendingException, nullptr));
    }
    if (status == Status::ERROR)
    {
        throw Error(*text);
    }
    if (status == Status::FAILURE)
    {
        throw Failure(*text);
    }
    if (answer)
    {
        *answer = std::move(*text);
    }
}

} // namespace

std::string
RunCommand(ObjectHandle object, HostCommand command, const std::vector<std::string>& arguments)
{
    StartRuntime(&g_entryPoints);
    const auto spans = Transform(arguments, [](const std::string& argument) {
        return Span{argument.data(), static_cast<int64_t>(argument.size())};
    });
    const auto count = static_cast<int32_t>(spans.size());
    std::string answer;
    CallCSharp([&] { return g_entryPoints.command(object, command, spans.data(), count); },
               &answer);
    return answer;
}

void
Deliver(ObjectHandle object, const Delivery& delivery)
{
    RequireOwnRuntime();
    CallCSharp([&] { return g_entryPoints.deliver(object, &delivery); });
}

int64_t
LeaveText(std::string text)
{
    return static_cast<int64_t>((GetText() = std::move(text)).size());
}

bool
IsInCSharp()
{
    return g_depth > 0;
}

void
RequireSimulationThread()
{
    if (!IsInCSharp())
    {
        throw Error("the simulation can be used only on its own thread, not from another thread, a "
                    "System.Threading.Timer or a finalizer");
    }
}

int64_t
PassException(bool keep) noexcept
{
    try
    {
        throw;
    }
    catch (const Error& error)
    {
        LeaveText(error.what());
    }
    catch (...)
    {
        LeaveText(DescribeCurrentException());
        if (keep && !g_pendingException)
        {
            g_pendingException = std::current_exception();
        }
    }
    return REFUSED;
}

NSUNIT_FOR_CSHARP
NsunitFetch(const char** data)
{
    *data = GetText().data();
    return static_cast<int64_t>(GetText().size());
}

NSUNIT_FOR_CSHARP
NsunitAnswer(const char* data, int32_t size)
{
    return Guard([&] { LeaveText(std::string(data, size)); });
}

/** DidYouMean for C#. known has one name on each line. */
NSUNIT_FOR_CSHARP
NsunitSuggest(const char* name, const char* known)
{
    return Guard([&] {
        std::vector<std::string> names;
        std::istringstream lines(known);
        for (std::string line; std::getline(lines, line);)
        {
            names.push_back(line);
        }
        return LeaveText(DidYouMean(name, names));
    });
}

NSUNIT_FOR_CSHARP
NsunitParseTime(const char* text)
{
    return Guard([&] { return ParseTime(text).GetNanoSeconds(); });
}

} // namespace ns3::nsunit::csharp
