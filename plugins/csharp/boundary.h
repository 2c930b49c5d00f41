// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_PLUGINS_CSHARP_BOUNDARY_H
#define NSUNIT_PLUGINS_CSHARP_BOUNDARY_H

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

// Calls between C++ and C#. No exception may cross, so each side catches its own and passes a
// status. managed/Host.cs and managed/Native.cs are the other half.

/** Marks a function that C# calls. It gives REFUSED when it fails, and leaves the cause as text. */
#define NSUNIT_FOR_CSHARP extern "C" [[gnu::visibility("default")]] int64_t

namespace ns3::nsunit::csharp
{

constexpr int64_t REFUSED = -1;

/** Keeps the collector from an object. */
using ObjectHandle = intptr_t;

/** What C++ asks of C#, with its arguments. */
enum class Command : int32_t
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

/** Runs a command, starting the runtime for the first. Throws Error or Failure, as C# says. */
std::string RunCommand(ObjectHandle object,
                       Command command,
                       const std::vector<std::string>& arguments = {});

/** Runs an actor's handler. Throws Failure when it throws. */
void Deliver(ObjectHandle object, const Delivery& delivery);

/** Leaves text for C# to fetch, and gives its size. */
int64_t LeaveText(std::string text);

/** Whether this thread has called C#, and is still in that call. */
bool IsInCSharp();

/** Throws Error on a thread that is not. */
void RequireSimulationThread();

/**
 * In a catch block: leaves the cause for C# and gives REFUSED. With keep, anything but an Error is
 * thrown again once C# has returned, whatever C# does about it.
 */
int64_t PassException(bool keep) noexcept;

/** The body of a function that C# calls. */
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
