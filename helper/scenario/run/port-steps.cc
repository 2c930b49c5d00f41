// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/port-steps.h"

#include "helper/core/harness-core.h"
#include "helper/core/port-events.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/base/values.h"
#include "model/statistics/value-condition.h"

#include <algorithm>
#include <cctype>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/** Returns the port's feature, or throws Error when the port is of a kind that lacks it. */
template <class Feature>
Feature
Require(const Feature& feature, const Port& port, const std::string& what, const std::string& kind)
{
    if (const std::string& type = port.GetFeatures().type; !feature && !type.empty())
    {
        throw Error("port '" + port.GetName() + "' is of the type " + Excerpt(type) +
                    ", which has no " + what);
    }
    if (!feature)
    {
        throw Error(what + " is for " + kind + ", and '" + port.GetName() +
                    "' is not one; name one with port=\"...\"");
    }
    return feature;
}

const detail::PortOperation&
FindOperation(const Port& port, const std::string& name)
{
    const auto& operations = port.GetFeatures().operations;
    if (const auto found = operations.find(name); found != operations.end())
    {
        return found->second;
    }
    detail::RequireInThisRelease(port, name);
    if (!port.GetFeatures().type.empty())
    {
        throw Error("port '" + port.GetName() + "' has no op " + Excerpt(name) +
                    DidYouMean(name, ListKeys(operations)));
    }
    // The usual mistake is a built-in operation on the wrong port.
    const std::vector<std::string> known = {
        "dequeue",       "bind",          "connect",          "listen",        "close",
        "shutdown-send", "shutdown-recv", "shutdown-receive", "pause-reading", "resume-reading",
        "read",          "peek",          "readable",         "writable",      "set-ttl",
        "set-tos",       "set-broadcast", "join-group",       "leave-group",   "bind-to-device"};
    Require(!Contains(known, name),
            port,
            "'" + name + "'",
            name == "dequeue" ? "a queue disc" : "a socket");

    throw Error("unknown op " + Excerpt(name) + DidYouMean(name, known));
}

/** ns-3's name for an errno. ERROR_NOTCONN, NOTCONN and ENOTCONN all give ERROR_NOTCONN. */
std::string
FindErrorName(const std::string& text)
{
    const auto& names = CallResult::GetErrorNames();
    for (const std::string& name :
         {text, "ERROR_" + text, "ERROR_" + text.substr(text[0] == 'E' ? 1 : 0)})
    {
        if (Contains(names, name))
        {
            return name;
        }
    }
    throw Error("unknown errno " + Excerpt(text) + DidYouMean(text, names));
}

Sample
ToSample(double number)
{
    Sample sample;
    sample.number = number;
    return sample;
}

/** A call's result, which meets the name of its errno, or a condition on what it returned. */
Outcome
ToOutcome(const CallResult& result)
{
    Outcome outcome;
    outcome.value = result.error != Socket::ERROR_NOTERROR ? result.GetErrorName()
                                                           : std::to_string(result.returns);
    outcome.meets = [result](const std::string& condition) {
        return std::isalpha(static_cast<unsigned char>(condition[0]))
                   ? FindErrorName(condition) == result.GetErrorName()
                   : ValueCondition(condition).Holds(ToSample(result.returns));
    };
    return outcome;
}

/** An interrupt, which matches a pattern by its data, and meets a condition by its code. */
Outcome
ToOutcome(const Interrupt& interrupt)
{
    return {interrupt.frame.packet ? Outcome::PACKET : Outcome::OTHER,
            interrupt.frame,
            interrupt.time,
            "",
            std::to_string(interrupt.code),
            [code = interrupt.code](const std::string& condition) {
                return ValueCondition(condition).Holds(ToSample(code));
            }};
}

StepFunction
WithResultCheck(const Step& step,
                const Port& port,
                Harness& harness,
                const std::function<CallResult()>& call)
{
    if (!step.to.empty())
    {
        ParseSocketAddress(step.to); // Throws unless it is an address.
    }
    std::optional<ValueCondition> returns;
    if (!step.returns.empty())
    {
        returns.emplace(step.returns).Holds(ToSample(0)); // Throws unless it is about a number.
    }
    const std::string error = step.error.empty() ? "" : FindErrorName(step.error);
    return [&step, &port, &harness, call, returns, error] {
        const CallResult result = call();
        const std::string name = "'" + (step.kind == Step::SEND ? "send" : step.name) + "'";
        if (result.returns < 0 && !IsCheck(step))
        {
            harness.GetCore().warnings.NoteLostInput(port, "the " + name, ExplainRefusal(result));
        }
        if ((returns && !returns->Holds(ToSample(result.returns))) ||
            (!error.empty() && error != result.GetErrorName()))
        {
            throw OutcomeFailure(name + " gave another result\n  expected:" +
                                     (returns ? " returns " + step.returns : "") +
                                     (error.empty() ? "" : " errno " + error) +
                                     "\n  actual:   returns " + std::to_string(result.returns) +
                                     " errno " + result.GetErrorName(),
                                 "",
                                 ToOutcome(result));
        }
    };
}

std::string
DescribeInterrupt(const std::string& from, const std::string& to, std::optional<int64_t> code)
{
    return "an interrupt" + (from.empty() ? "" : " from " + from) +
           (to.empty() ? "" : " to " + to) + (code ? " with code " + std::to_string(*code) : "");
}

} // namespace

StepFunction
PrepareSend(const Step& step, Port& port, const PacketSpec& packet, Harness& harness)
{
    if (step.to.empty() && !IsCheck(step))
    {
        return [&port, packet] { port.Send(packet); };
    }
    const auto write = Require(port.GetFeatures().write,
                               port,
                               "<send> with 'to', 'returns' or 'errno'",
                               "a socket");
    return WithResultCheck(step, port, harness, [write, &step, packet] {
        return write(packet, step.to);
    });
}

StepFunction
PrepareCall(const Step& step, Port& port, Harness& harness)
{
    const detail::PortOperation& operation = FindOperation(port, step.name);
    const auto& callConnection = port.GetFeatures().callConnection;
    const bool picksConnection = callConnection && !step.to.empty() && operation.attribute != "to";
    std::string argument;
    for (const auto& [attribute, value] : {std::pair{"to", picksConnection ? "" : step.to},
                                           {"value", step.value},
                                           {"size", step.size}})
    {
        const bool isTaken = operation.attribute == attribute;
        if (value.empty() ? isTaken && !operation.isOptional : !isTaken)
        {
            throw Error("'" + step.name + (value.empty() ? "' needs the" : "' takes no") +
                        " attribute '" + attribute + "'");
        }
        argument += value;
    }
    return WithResultCheck(step, port, harness, [&, picksConnection, argument] {
        return picksConnection ? callConnection(step.to, step.name, argument)
                               : operation.run(argument);
    });
}

StepFunction
PrepareState(const Step& step, Port& port)
{
    const auto set =
        step.kind == Step::INTERFACE
            ? Require(port.GetFeatures().setInterface, port, "<interface>", "a <port>")
            : Require(port.GetFeatures().setCarrier, port, "<link>", "a <port> or a queue disc");
    return [set, up = step.up] { set(up); };
}

void
ExpectPacket(Harness& harness, const Step& step, const Expectation& expected)
{
    Port& port = expected.port;
    const bool waits = step.early && port.Peek();
    const Observation packet =
        port.Expect(expected.pattern,
                    waits ? step.GetWindow(port.Peek().GetTime()) : expected.window);
    if (const auto cause = step.from.empty() ? std::nullopt : packet.JudgeSender(step.from))
    {
        harness.GetCore().Fail(*cause, ToOutcome(packet));
    }
}

void
ExpectInterrupt(Harness& harness, const Step& step, const Pattern& data)
{
    const Window window = step.GetWindow();
    const Time start = harness.GetNow();
    const auto got = harness.NextInterrupt(std::max(window.GetEnd(start) - start, Time()));
    const std::string expected =
        "\n  expected: " + DescribeInterrupt(step.name, step.to, step.code) + " " +
        window.Describe(start);
    if (!got)
    {
        throw OutcomeFailure("no interrupt came" + expected, "", {Outcome::NOTHING});
    }
    std::optional<std::string> cause = window.Judge(start, got->time);
    if ((!step.name.empty() && got->from != step.name) ||
        (!step.to.empty() && got->to != step.to) || (step.code && got->code != *step.code))
    {
        cause = "another interrupt came";
    }
    if (!cause && !step.packet.empty())
    {
        cause = got->frame.packet ? data.Judge(got->frame, harness.GetVariables())
                                  : "the interrupt has no data";
    }
    if (cause)
    {
        throw OutcomeFailure(*cause + expected + "\n  actual:   " +
                                 DescribeInterrupt(got->from, got->to, got->code) + " at " +
                                 FormatTime(got->time),
                             "",
                             ToOutcome(*got));
    }
}

} // namespace ns3::nsunit
