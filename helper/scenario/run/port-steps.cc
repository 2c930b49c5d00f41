// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/port-steps.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/base/values.h"
#include "model/kernel/value-condition.h"
#include "model/xml/xml-element.h"

#include <algorithm>
#include <map>

namespace ns3::nsunit
{

namespace
{

using Call = std::function<CallResult()>;

enum class Takes
{
    NOTHING,
    ADDRESS,
    ADDRESS_OR_NOTHING,
};

struct SocketOp
{
    CallResult (*call)(SocketPort& socket, const std::string& to);
    Takes takes = Takes::NOTHING;
};

template <auto Method>
CallResult
WithoutAddress(SocketPort& socket, const std::string& /* to */)
{
    return (socket.*Method)();
}

template <auto Method>
CallResult
WithAddress(SocketPort& socket, const std::string& to)
{
    return (socket.*Method)(to);
}

template <bool ON>
CallResult
SetReading(SocketPort& socket, const std::string& /* to */)
{
    socket.SetReading(ON);
    return {};
}

const SocketOp&
FindSocketOp(const std::string& name)
{
    static const std::map<std::string, SocketOp> ops = {
        {"bind", {WithAddress<&SocketPort::Bind>, Takes::ADDRESS_OR_NOTHING}},
        {"connect", {WithAddress<&SocketPort::Connect>, Takes::ADDRESS}},
        {"listen", {WithoutAddress<&SocketPort::Listen>}},
        {"close", {WithoutAddress<&SocketPort::Close>}},
        {"shutdown-send", {WithoutAddress<&SocketPort::ShutdownSend>}},
        {"shutdown-recv", {WithoutAddress<&SocketPort::ShutdownReceive>}},
        {"shutdown-receive", {WithoutAddress<&SocketPort::ShutdownReceive>}},
        {"pause-reading", {SetReading<false>}},
        {"resume-reading", {SetReading<true>}},
    };
    if (const auto op = ops.find(name); op != ops.end())
    {
        return op->second;
    }
    std::vector<std::string> names = {"dequeue"};
    for (const auto& op : ops)
    {
        names.push_back(op.first);
    }
    throw Error("unknown op " + Excerpt(name) + DidYouMean(name, names));
}

template <class Kind>
Kind&
Require(Port& port, const std::string& what, const std::string& kind)
{
    auto* cast = dynamic_cast<Kind*>(&port);
    if (cast == nullptr)
    {
        throw Error(what + " is for " + kind + ", and '" + port.GetName() +
                    "' is not one; name one with port=\"...\"");
    }
    return *cast;
}

void
CheckAddress(const Step& step, Takes takes)
{
    if (step.to.empty() ? takes == Takes::ADDRESS : takes == Takes::NOTHING)
    {
        throw Error("'" + step.name + (step.to.empty() ? "' needs the" : "' takes no") +
                    " attribute 'to'");
    }
    if (!step.to.empty())
    {
        ParseSocketAddress(step.to);
    }
}

/** ns-3's name for ERROR_NOTCONN, NOTCONN or ENOTCONN. */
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
ToSample(int number)
{
    Sample sample;
    sample.number = number;
    return sample;
}

StepFunction
WithResultCheck(const Step& step, Call call)
{
    std::optional<ValueCondition> returns;
    if (!step.returns.empty())
    {
        returns.emplace(step.returns).Holds(ToSample(0)); // Throws unless it is about a number.
    }
    const std::string error = step.error.empty() ? "" : FindErrorName(step.error);
    return [&step, call, returns, error] {
        const CallResult result = call();
        if ((returns && !returns->Holds(ToSample(result.returns))) ||
            (!error.empty() && error != result.GetErrorName()))
        {
            throw Failure(
                "'" + (step.kind == Step::SEND ? "send" : step.name) +
                "' gave another result\n  expected:" + (returns ? " returns " + step.returns : "") +
                (error.empty() ? "" : " errno " + error) + "\n  actual:   returns " +
                std::to_string(result.returns) + " errno " + result.GetErrorName());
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
PrepareSend(const Step& step, Port& port, const PacketSpec& packet)
{
    if (step.to.empty() && !IsCheck(step))
    {
        return [&port, packet] { port.Send(packet); };
    }
    auto& socket = Require<SocketPort>(port, "<send> with 'to', 'returns' or 'errno'", "a socket");
    CheckAddress(step, Takes::ADDRESS_OR_NOTHING);
    return WithResultCheck(step,
                           [&socket, &step, packet] { return socket.Write(packet, step.to); });
}

StepFunction
PrepareCall(const Step& step, Port& port)
{
    if (step.name == "dequeue")
    {
        auto& queueDisc = Require<QueueDiscPort>(port, "'dequeue'", "a queue disc");
        CheckAddress(step, Takes::NOTHING);
        return WithResultCheck(step,
                               [&queueDisc] { return CallResult{queueDisc.Dequeue() ? 1 : 0}; });
    }
    const SocketOp& op = FindSocketOp(step.name);
    auto& socket = Require<SocketPort>(port, "'" + step.name + "'", "a socket");
    CheckAddress(step, op.takes);
    return WithResultCheck(step, [&op, &socket, &step] { return op.call(socket, step.to); });
}

StepFunction
PrepareState(const Step& step, Port& port)
{
    const bool up = step.up;
    if (step.kind == Step::INTERFACE)
    {
        return [&link = Require<LinkPort>(port, "<interface>", "a <port>"), up] {
            link.SetInterface(up);
        };
    }
    if (auto* queueDisc = dynamic_cast<QueueDiscPort*>(&port))
    {
        return [queueDisc, up] { queueDisc->SetCarrier(up); };
    }
    return [&link = Require<LinkPort>(port, "<link>", "a <port> or a queue disc"), up] {
        link.SetCarrier(up);
    };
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
        throw Failure("no interrupt came" + expected);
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
        throw Failure(*cause + expected +
                      "\n  actual:   " + DescribeInterrupt(got->from, got->to, got->code) + " at " +
                      FormatTime(got->time));
    }
}

} // namespace ns3::nsunit
