// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/linux-steps.h"

#include "helper/core/harness-core.h"
#include "helper/scenario/linux/kernel/kernel-tables.h"
#include "helper/scenario/linux/linux-scenario.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/notation/notation-parser.h"
#include "model/statistics/value-condition.h"

#include "ns3/tcp-socket.h"

#include <algorithm>
#include <strings.h>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/** The name of the socket with which the step's path starts, and the rest of the path. */
std::pair<std::string, std::string>
SplitPath(const Step& step)
{
    const size_t slash = step.name.find('/');
    return {step.name.substr(0, slash),
            slash == std::string::npos ? "" : step.name.substr(slash + 1)};
}

bool
IsTcpState(const Scenario& scenario, const Step& step)
{
    const auto [name, member] = SplitPath(step);
    const ModelSetup* socket = FindSocketSetup(scenario, name);
    return socket && socket->type == "tcp" && member == "State" && step.count.empty();
}

bool
IsTag(const Term& layer)
{
    return strcasecmp(layer.name.c_str(), "tag") == 0 ||
           strcasecmp(layer.name.c_str(), "byte_tag") == 0;
}

/** What has no counterpart in the step, or nothing. It may throw as RequireLinuxSteps does. */
std::string
FindForeignPart(const Scenario& scenario, const Step& step)
{
    switch (step.kind)
    {
    case Step::SET:
        if (const ModelSetup* socket = FindSocketSetup(scenario, SplitPath(step).first))
        {
            TranslateSet(*socket, {step.name, step.value, step.location});
            return "";
        }
        return "a <set> of " + step.name;
    case Step::EXPECT_STAT:
        return IsTcpState(scenario, step) || (step.value.empty() && ReadKernelCounter(step.name))
                   ? ""
                   : "the statistic " + step.name;
    case Step::CALL:
        return step.name == "writable" ? "the number of bytes that can be written" : "";
    case Step::INTERRUPT:
    case Step::EXPECT_INTERRUPT:
    case Step::EXPECT_OUTPUT:
    case Step::EXPECT_NO_OUTPUT:
    case Step::EXPECT_ROUTE:
    case Step::EXPECT_NO_ROUTE:
        return "<" + GetTraits(step).name + ">";
    default:
        return !step.packet.empty() && AnyOf(ParseNotation(step.packet), IsTag) ? "a packet's tag"
                                                                                : "";
    }
}

LinuxSocket&
GetLinuxSocket(Harness& harness, const std::string& name)
{
    return *DynamicCast<LinuxSocket>(dynamic_cast<SocketPort&>(harness.GetPort(name)).GetSocket());
}

void
JudgeKernelValue(Harness& harness,
                 const Step& step,
                 const std::string& wanted,
                 const Sample& sample)
{
    if (ValueCondition(wanted).Holds(sample))
    {
        return;
    }
    Outcome outcome;
    outcome.value = sample.text;
    outcome.meets = [sample](const std::string& text) {
        return ValueCondition(text).Holds(sample);
    };
    harness.GetCore().Fail(step.name + (step.value.empty() ? " has the count " : " is ") +
                               sample.text + ", expected " + wanted,
                           outcome);
}

void
JudgeKernelStatistic(Harness& harness, const Step& step)
{
    harness.Settle();
    Sample sample;
    if (step.value.empty())
    {
        const uint64_t count = *ReadKernelCounter(step.name);
        sample.number = static_cast<double>(count);
        sample.text = std::to_string(count);
        return JudgeKernelValue(harness, step, step.count, sample);
    }
    sample.text = GetLinuxSocket(harness, SplitPath(step).first).GetState();
    static const std::vector<std::string> names(std::begin(TcpSocket::TcpStateName),
                                                std::end(TcpSocket::TcpStateName));
    sample.names = &names;
    sample.number = std::find(names.begin(), names.end(), sample.text) - names.begin();
    JudgeKernelValue(harness, step, step.value, sample);
}

} // namespace

void
RequireLinuxSteps(const Scenario& scenario, const std::vector<Step>& steps)
{
    for (const Step& step : steps)
    {
        if (const std::string what = FindForeignPart(scenario, step); !what.empty())
        {
            throw FileError(step.location, MissingPart(what + " has no counterpart on Linux"));
        }
        RequireLinuxSteps(scenario, step.steps);
    }
}

StepFunction
PrepareLinuxStep(const Scenario& scenario, const Step& step, Harness& harness, LinuxHost& host)
{
    switch (step.kind)
    {
    case Step::SET:
        return [&harness,
                &step,
                options = TranslateSet(*FindSocketSetup(scenario, SplitPath(step).first),
                                       {step.name, step.value, step.location})] {
            harness.Settle();
            for (const SocketOption& option : options)
            {
                RequireSuccess(GetLinuxSocket(harness, SplitPath(step).first).SetOption(option),
                               "set " + step.name + " on Linux");
            }
        };
    case Step::WAIT:
        if (step.name != END_OF_BURST)
        {
            return {};
        }
        return [&host, &port = harness.GetPort(step.port)] {
            while (port.Peek() && host.ContinuesBurst(port.Peek().GetFrame()))
            {
                static_cast<void>(port.Next(Time()));
            }
        };
    case Step::EXPECT_STAT:
        return [&harness, &step] { JudgeKernelStatistic(harness, step); };
    case Step::LINK:
        return [&host, &step, &port = harness.GetPort(step.port)] {
            port.GetFeatures().setCarrier(step.up);
            host.BeginInput(port).SetCarrier(step.up);
        };
    case Step::INTERFACE:
        return [&host, &harness, &step, &port = harness.GetPort(step.port)] {
            harness.Settle();
            harness.GetCore().transcript.AddNote(port.GetName(),
                                                 step.up ? "interface up" : "interface down");
            host.BeginInput(port).SetUp(step.up);
        };
    default:
        return {};
    }
}

} // namespace ns3::nsunit
