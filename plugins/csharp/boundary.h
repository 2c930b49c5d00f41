// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_PLUGINS_CSHARP_BOUNDARY_H
#define NSUNIT_PLUGINS_CSHARP_BOUNDARY_H

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

// Calls between C++ and C#. No exception may cross, so each side catches its own and passes a
// status. managed/Host.cs and managed/Native.cs are the other half.

/** Marks a function that C# calls. On failure it returns REFUSED and leaves the cause as text. */
#define NSUNIT_FOR_CSHARP extern "C" [[gnu::visibility("default")]] int64_t

namespace ns3::nsunit::csharp
{

constexpr int64_t REFUSED = -1;

/** A GCHandle, which keeps the garbage collector from freeing a C# object. */
using ObjectHandle = intptr_t;

/** The commands that C++ sends to C#. Each comment lists the command's arguments. */
enum class HostCommand : int32_t
{
    CREATE, ///< File, class, parameters. The object is the proxy; the answer is a handle.
    FREE,
    CONFIGURE, ///< Parameters.
    INITIALIZE,
    FINISH,
    LIST,     ///< The answer has a line for each member: name, "time" or "text", "rw" or "r".
    GET,      ///< Member.
    SET,      ///< Member, value.
    CALL,     ///< Method, arguments.
    EVALUATE, ///< A call as one text.
};

/** Bytes that stay in place during a call. */
struct Span
{
    const char* data;
    int64_t size;
};

/** An Interrupt as C# reads it. */
struct Delivery
{
    int32_t kind;
    int32_t port;
    int64_t code;
    int64_t packet;       ///< A handle that C# now owns, or 0.
    const void* identity; ///< The same for all handles of one packet.
    Span from;
};

/**
 * Runs a command, and starts the runtime first if needed. Throws the Error or Failure that C#
 * reports.
 */
std::string RunCommand(ObjectHandle object,
                       HostCommand command,
                       const std::vector<std::string>& arguments = {});

/** Runs an actor's handler. Throws Failure when it throws. */
void Deliver(ObjectHandle object, const Delivery& delivery);

/** Leaves text for the other side to fetch, and returns its size. */
int64_t LeaveText(std::string text);

/** Whether this thread has called C#, and is still in that call. */
bool IsInCSharp();

/** Throws Error unless IsInCSharp, which holds only on the simulation's thread. */
void RequireSimulationThread();

/**
 * Call in a catch block. Leaves the exception's message for C# and returns REFUSED. With keep, any
 * exception but an Error is thrown again when C# has returned, even if C# code caught it.
 */
int64_t PassException(bool keep) noexcept;

/** Runs the body of a function that C# calls, and turns an exception into REFUSED. */
template <class Body>
int64_t
Guard(const Body& body, bool keep = false) noexcept
{
    try
    {
        RequireSimulationThread();
        if constexpr (std::is_void_v<decltype(body())>)
        {
            body();
            return 0;
        }
        else
        {
            return body();
        }
    }
    catch (...)
    {
        return PassException(keep);
    }
}

} // namespace ns3::nsunit::csharp

#endif // NSUNIT_PLUGINS_CSHARP_BOUNDARY_H
