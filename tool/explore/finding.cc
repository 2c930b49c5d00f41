// SPDX-License-Identifier: GPL-2.0-only

#include "tool/explore/finding.h"

#include "model/base/containers.h"
#include "model/base/text.h"

#include <algorithm>
#include <cctype>

namespace ns3::nsunit
{

namespace
{

bool
HasText(const std::string& text, std::string_view part)
{
    return text.find(part) != std::string::npos;
}

std::string
GetFirstLine(const std::string& text)
{
    return text.substr(0, text.find('\n'));
}

/** Replaces each number, address or time with "#". It keeps the "line=12" of ns-3's messages. */
std::string
WithoutNumbers(const std::string& text)
{
    std::string key;
    for (size_t i = 0; i < text.size(); ++i)
    {
        bool isLine = key.size() >= 5 && key.compare(key.size() - 5, 5, "line=") == 0;
        size_t end = std::min(text.find_first_not_of("0123456789abcdefxmnsu.:", i), text.size());
        if (std::isdigit(static_cast<unsigned char>(text[i])))
        {
            key += isLine ? text.substr(i, end - i) : "#";
            i = end - 1;
        }
        else
        {
            key += text[i];
        }
    }
    return key;
}

/**
 * The innermost function outside ns-3's basic classes. A crash in one of those, such as Buffer, is
 * its caller's fault.
 */
std::string
FindFaultyFunction(const std::vector<std::string>& stack)
{
    const auto containers = {"ns3::Buffer::",
                             "ns3::Packet::",
                             "ns3::PacketMetadata::",
                             "ns3::Ptr::",
                             "ns3::Time::",
                             "ns3::ReadFrom",
                             "ns3::FatalImpl::"};
    const std::string* function = FindIf(stack, [&](const std::string& name) {
        return !AnyOf(containers, [&](const char* start) { return StartsWith(name, start); });
    });
    return function ? *function : "";
}

/** The symptom of a crash or a hang, with the function that it happened in. */
Symptom
MakeStackSymptom(const char* kind,
                 const std::string& cause,
                 const std::string& key,
                 const JobResult& run)
{
    std::string function = FindFaultyFunction(run.stack);
    return {kind,
            cause + (function.empty() ? "" : " in " + function),
            key + " " + function,
            function};
}

Symptom
DiagnoseCrash(const JobResult& run)
{
    const std::string& message = run.result.message;

    // The model's last line of output is the cause only after an abort. Before another signal, it
    // may be an unrelated log line.
    bool hasAborted = HasText(message, "\n") &&
                      HasText(GetFirstLine(message), "signal " + std::to_string(SIGABRT) + ")");
    std::string line = hasAborted ? message.substr(message.rfind('\n') + 1) : GetFirstLine(message);
    // What the C library prints when it finds that memory was overwritten.
    const auto heapErrors = {"free(): ",
                             "malloc(): ",
                             "realloc(): ",
                             "munmap_chunk(): ",
                             "malloc_consolidate(): ",
                             "double free or corruption",
                             "corrupted size vs.",
                             "corrupted double-linked list",
                             "malloc assertion"};
    if (AnyOf(heapErrors, [&](const char* error) { return HasText(line, error); }))
    {
        // The stack shows where the damage was noticed, not where it was done.
        return {"crash",
                "the heap was damaged earlier in the run; a sanitizer or Valgrind shows where",
                "heap"};
    }
    return MakeStackSymptom("crash", line, WithoutNumbers(line), run);
}

std::optional<Symptom>
DiagnoseFailure(const std::string& message)
{
    std::string cause = GetFirstLine(message);
    if (size_t never = message.find("\n  never: "); never != std::string::npos)
    {
        return Symptom{"never", cause, GetFirstLine(message.substr(never + 1))};
    }
    // These failures are not the model's fault. A script never takes an interrupt, a long wait may
    // run any number of events, and a varied handshake need not make a connection.
    if (HasText(cause, "events in one step") || HasText(cause, "no connection has been accepted") ||
        HasText(cause, "the test never took it"))
    {
        return std::nullopt;
    }
    const char* kind = HasText(cause, "ownership fault")     ? "ownership"
                       : HasText(cause, "time stands still") ? "hang"
                                                             : "failure";
    return Symptom{kind, cause, WithoutNumbers(cause)};
}

} // namespace

std::optional<Symptom>
Diagnose(const JobResult& run)
{
    switch (run.result.verdict)
    {
    case Verdict::CRASH:
        return DiagnoseCrash(run);
    case Verdict::TIMEOUT:
        return run.isStuck
                   ? std::optional(MakeStackSymptom("hang", run.result.message, "hang", run))
                   : std::nullopt;
    case Verdict::FAIL:
        return DiagnoseFailure(run.result.message);
    default:
        return std::nullopt;
    }
}

std::optional<Symptom>
DiagnoseTies(const JobResult& run)
{
    const Result& result = run.result;
    if (result.verdict != Verdict::CRASH && result.verdict != Verdict::FAIL && !run.isStuck)
    {
        return std::nullopt;
    }
    std::string place = result.location.ToString();
    Symptom symptom = result.verdict == Verdict::CRASH
                          ? DiagnoseCrash(run)
                          : Symptom{"", place + ": " + GetFirstLine(result.message), place};
    return Symptom{"tie-order",
                   "in another order of events that share an instant, " + symptom.cause,
                   "ties " + symptom.key,
                   symptom.function};
}

} // namespace ns3::nsunit
