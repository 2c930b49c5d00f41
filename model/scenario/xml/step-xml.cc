// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/xml/step-xml.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/base/values.h"

#include <cstdio>
#include <limits>

namespace ns3::nsunit
{

namespace
{

/** Versions count from 3.0, so that 3.44 is 44 and ns-3-dev, 999, comes before 4.0. */
constexpr int MINORS_PER_MAJOR = 1000;
constexpr int64_t MAX_INT64 = std::numeric_limits<int64_t>::max();

/** The attributes that hold Step::after, Step::within and Step::at. */
struct TimeAttributes
{
    const char* after = "after";
    const char* within = "within";
    const char* at = "at";
};

TimeAttributes
GetTimeAttributes(const Step& step)
{
    if (GetTraits(step).timing != StepTraits::DURATION)
    {
        return {};
    }
    return step.kind == Step::EXPECT_NOTHING ? TimeAttributes{"after", "for", "until"}
                                             : TimeAttributes{"for", "within", "until"};
}

int
ParseVersion(const std::string& text)
{
    const std::string number = StartsWith(text, "ns-") ? text.substr(3) : text;
    int major = 0;
    int minor = 0;
    char more = 0;
    if (number.find_first_not_of("0123456789.") != std::string::npos ||
        std::sscanf(number.c_str(), "%3d.%3d%c", &major, &minor, &more) != 2 || major < 3)
    {
        throw Error(Excerpt(text) + " is not an ns-3 version such as 3.44");
    }
    return (major - 3) * MINORS_PER_MAJOR + minor;
}

void
Inherit(Step& step, const Step& group)
{
    step.port = step.port.empty() ? group.port : step.port;
    if (step.kind == Step::EXPECT && !step.at && !step.after && !step.within)
    {
        step.at = group.at;
    }
    if (step.kind == Step::EXPECT && !step.at)
    {
        step.after = step.after ? step.after : group.after;
        step.within = step.within ? step.within : group.within;
    }
}

void
ValidateTimes(const XmlElement& element, const Step& step)
{
    const TimeAttributes times = GetTimeAttributes(step);
    if (step.at && (step.after || step.within))
    {
        element.Fail("<" + element.name + "> takes '" + times.at + "' or '" +
                     (step.after ? times.after : times.within) + "', not both");
    }
    if (step.after && step.within && *step.within < *step.after)
    {
        element.Fail("'within' (" + FormatTime(step.within) + ") is less than 'after' (" +
                     FormatTime(step.after) + "); both count from the start of the step");
    }
    if (GetTraits(step).timing == StepTraits::DURATION && !step.after && !step.within && !step.at)
    {
        element.Fail("<" + element.name + "> needs the attribute 'for' or 'until'");
    }
}

void
ValidateContent(const XmlElement& element, const Step& step)
{
    if (step.kind == Step::SEND && step.packet.empty())
    {
        element.Fail("<send> needs a packet, such as payload(size=8)");
    }
    if (GetTraits(step).content == StepTraits::TEXT && step.text.empty())
    {
        element.Fail("<" + element.name + "> needs the text to look for between its tags");
    }
    if (step.kind == Step::SET && element.Find("value") == nullptr)
    {
        element.Require("value");
    }
    if (step.kind == Step::EXPECT_SEGMENTS)
    {
        element.Require("size");
        element.GetInteger("size", 1, MAX_INT64);
    }
    if (step.kind == Step::EXPECT_STAT && step.value.empty() && step.count.empty())
    {
        element.Fail("<expect-stat> needs the attribute 'value' or 'count'");
    }
}

void
ReadSymptomWindow(const XmlElement& element, KnownFault& fault)
{
    Step times;
    times.kind = Step::EXPECT;
    times.after = element.Parse("after", ParseTime);
    times.within = element.Parse("within", ParseTime);
    times.at = element.Parse("at", ParseTime);
    ValidateTimes(element, times);
    const KnownFault::Symptom symptom = fault.GetSymptom();
    if (times.after || times.within || times.at)
    {
        fault.window = times.GetWindow();
    }
    if (symptom == KnownFault::WRONG_TIME && !fault.window)
    {
        element.Fail(
            "instead=\"wrong-time\" needs the time at which the packet comes: give 'after' "
            "and 'within', or 'at'");
    }
    if (fault.window && symptom != KnownFault::WRONG_TIME && symptom != KnownFault::NOTHING &&
        symptom != KnownFault::PATTERN_OR_VALUE)
    {
        element.Fail("a time goes only with an 'instead' that is a pattern, wrong-time or nothing");
    }
}

} // namespace

XmlElement::Names
ListAttributes(const StepTraits& traits)
{
    static const XmlElement::Names byTiming[] = {{"after", "at", "rule"},
                                                 {"after", "within", "at", "rule"},
                                                 {"for", "until", "rule"},
                                                 {"rule"}};
    XmlElement::Names names = traits.attributes;
    Append(names, byTiming[traits.timing]);
    return names;
}

Step
ReadStep(const XmlElement& element, Step::Kind kind, const Step* group)
{
    Step step;
    step.kind = kind;
    const StepTraits& traits = GetTraits(step);
    element.AllowAttributes(ListAttributes(traits));
    if (traits.content != StepTraits::STEPS && !element.children.empty())
    {
        element.AllowChild(element.children.front(), {});
    }
    if (traits.content == StepTraits::EMPTY || traits.content == StepTraits::STEPS)
    {
        element.AllowNoText();
    }
    if (!traits.required.empty())
    {
        element.Require(traits.required);
    }

    const TimeAttributes times = GetTimeAttributes(step);
    step.location = element.location;
    step.after = element.Parse(times.after, ParseTime);
    step.within = element.Parse(times.within, ParseTime);
    step.at = element.Parse(times.at, ParseTime);
    step.port = element.Get("port");
    (traits.content == StepTraits::PACKET ? step.packet : step.text) = element.text;
    step.to = element.Get("to");
    step.from = kind == Step::EXPECT ? element.Get("from") : "";
    step.size = element.Get("size");
    step.name = element.Get(traits.nameAttribute);
    step.value =
        kind == Step::SET && element.Find("value") ? *element.Find("value") : element.Get("value");
    step.count = element.Get("count");
    step.returns = element.Get("returns");
    step.error = element.Get("errno");
    step.rule = element.Get("rule");
    step.up = element.GetChoice("state", {"down", "up"}) == 1U;
    step.early = element.GetBool("early").value_or(false);
    step.code = element.GetInteger("code", -MAX_INT64 - 1, MAX_INT64);
    step.times = element.GetInteger("times", 1, MAX_INT64).value_or(1);
    if (group != nullptr)
    {
        Inherit(step, *group);
    }
    if (step.early && (step.after || step.at || group != nullptr))
    {
        element.FailAt("early",
                       "it cannot go with 'after' or 'at', nor in <any-order> or <one-of>");
    }
    ValidateTimes(element, step);
    ValidateContent(element, step);
    return step;
}

XmlElement
WriteStep(const Step& step)
{
    const StepTraits& traits = GetTraits(step);
    const TimeAttributes times = GetTimeAttributes(step);
    XmlElement element{traits.name, {}, step.packet + step.text};
    element.Set(times.at, FormatTime(step.at))
        .Set(times.after, FormatTime(step.after))
        .Set(times.within, FormatTime(step.within))
        .Set("port", step.port)
        .Set(std::string(traits.nameAttribute), traits.nameAttribute.empty() ? "" : step.name)
        .Set("to", step.to)
        .Set("from", step.from)
        .Set("size", step.size)
        .Set("value", step.value);
    if (step.kind == Step::SET && step.value.empty())
    {
        element.attributes.emplace_back("value", "");
    }
    element.Set("count", step.count)
        .Set("early", step.early ? "true" : "")
        .Set("returns", step.returns)
        .Set("errno", step.error)
        .Set("state", traits.required == "state" ? (step.up ? "up" : "down") : "")
        .Set("code", step.code ? std::to_string(*step.code) : "")
        .Set("times", traits.required == "times" ? std::to_string(step.times) : "")
        .Set("rule", step.rule);
    return element;
}

KnownFault
ReadKnownFault(const XmlElement& element)
{
    const bool isAboutLinux = element.name == "linux-differs";
    if (isAboutLinux)
    {
        element.Allow({"instead", "after", "within", "at", "ref"});
        element.Require("instead");
        element.Require("ref");
    }
    element.Allow({"instead", "after", "within", "at", "since", "fixed-in", "assertions", "ref"});
    KnownFault fault{element.Parse("since", ParseVersion),
                     element.Parse("fixed-in", ParseVersion),
                     element.Get("ref"),
                     element.location,
                     element.GetBool("assertions"),
                     element.Get("instead")};
    if (element.Find("instead") != nullptr)
    {
        element.Require("instead"); // An empty one would accept any symptom.
    }
    fault.isAboutLinux = isAboutLinux;
    ReadSymptomWindow(element, fault);
    if (fault.since && fault.fixedIn && *fault.fixedIn <= *fault.since)
    {
        element.Fail("'fixed-in' must be a later version than 'since'");
    }
    return fault;
}

XmlElement
WriteKnownFault(const KnownFault& fault)
{
    const Window window = fault.window.value_or(Window());
    const bool hasAfter =
        fault.window && (!window.after.IsZero() || (!window.within && !window.at));
    return XmlElement{fault.isAboutLinux ? "linux-differs" : "known-fault"}
        .Set("instead", fault.instead)
        .Set("at", FormatTime(window.at))
        .Set("after", hasAfter ? FormatTime(window.after) : "")
        .Set("within", FormatTime(window.within))
        .Set("since", fault.since ? FormatVersion(*fault.since) : "")
        .Set("fixed-in", fault.fixedIn ? FormatVersion(*fault.fixedIn) : "")
        .SetBool("assertions", fault.assertions)
        .Set("ref", fault.ref);
}

std::string
FormatVersion(int version)
{
    return std::to_string(3 + version / MINORS_PER_MAJOR) + "." +
           std::to_string(version % MINORS_PER_MAJOR);
}

std::string
FormatTime(const std::optional<Time>& time)
{
    return time ? FormatTime(*time) : "";
}

} // namespace ns3::nsunit
