// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/xml/step-xml.h"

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
constexpr int64_t MOST = std::numeric_limits<int64_t>::max();

/** The attributes that hold Step::after, within, at and name for a kind of step. */
struct Spelling
{
    const char* after = "after";
    const char* within = "within";
    const char* at = "at";
    const char* name = "name";
};

Spelling
Spell(Step::Kind kind)
{
    switch (kind)
    {
    case Step::WAIT:
        return {"for", "within", "until"};
    case Step::EXPECT_NOTHING:
        return {"after", "for", "until"};
    case Step::CALL:
        return {"after", "within", "at", "op"};
    case Step::EXPECT_INTERRUPT:
        return {"after", "within", "at", "from"};
    default:
        return {};
    }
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
    const Spelling spelling = Spell(step.kind);
    if (step.at && (step.after || step.within))
    {
        element.Fail("<" + element.name + "> takes '" + spelling.at + "' or '" +
                     (step.after ? spelling.after : spelling.within) + "', not both");
    }
    if (step.after && step.within && *step.within < *step.after)
    {
        element.Fail("'within' (" + FormatTime(step.within) + ") is less than 'after' (" +
                     FormatTime(step.after) + "); both count from the start of the step");
    }
    if ((step.kind == Step::WAIT || step.kind == Step::EXPECT_NOTHING) && !step.after &&
        !step.within && !step.at)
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
    if (step.kind == Step::SET && element.Find("value") == nullptr)
    {
        element.Require("value");
    }
    if (step.kind == Step::EXPECT_STAT && step.value.empty() && step.count.empty())
    {
        element.Fail("<expect-stat> needs the attribute 'value' or 'count'");
    }
}

} // namespace

const std::vector<StepSyntax>&
GetStepSyntax()
{
    static const std::vector<StepSyntax> syntax = {
        {"send", {"port", "to", "after", "at", "returns", "errno", "rule"}, {}, true},
        {"call", {"port", "op", "to", "after", "at", "returns", "errno", "rule"}, {"op"}},
        {"set", {"name", "value", "after", "at", "rule"}, {"name"}},
        {"link", {"port", "state", "after", "at", "rule"}, {"state"}},
        {"interface", {"port", "state", "after", "at", "rule"}, {"state"}},
        {"interrupt", {"to", "code", "after", "at", "rule"}, {}, true},
        {"wait", {"for", "until", "rule"}, {}},
        {"expect", {"port", "after", "within", "at", "early", "rule"}, {}, true},
        {"expect-nothing", {"port", "for", "until", "rule"}, {}, true},
        {"expect-stat", {"name", "value", "count", "after", "at", "rule"}, {"name"}},
        {"expect-interrupt", {"from", "to", "code", "after", "within", "at", "rule"}, {}, true},
        {"ignore", {"port", "rule"}, {}, true},
        {"never", {"port", "rule"}, {}, true},
        {"any-order", {"port", "after", "within", "at", "rule"}, {}},
        {"one-of", {"port", "after", "within", "at", "rule"}, {}},
        {"repeat", {"times", "rule"}, {"times"}},
    };
    return syntax;
}

bool
IsGroup(Step::Kind kind)
{
    return kind == Step::ANY_ORDER || kind == Step::ONE_OF || kind == Step::REPEAT;
}

Step
ReadStep(const XmlElement& element, Step::Kind kind, const Step* group)
{
    const StepSyntax& syntax = GetStepSyntax()[kind];
    element.AllowAttributes(syntax.attributes);
    if (!IsGroup(kind) && !element.children.empty())
    {
        element.AllowChild(element.children.front(), {});
    }
    if (!syntax.hasPacket)
    {
        element.AllowNoText();
    }
    for (const auto attribute : syntax.required)
    {
        element.Require(attribute);
    }

    const Spelling spelling = Spell(kind);
    Step step;
    step.kind = kind;
    step.location = element.location;
    step.after = element.Parse(spelling.after, ParseTime);
    step.within = element.Parse(spelling.within, ParseTime);
    step.at = element.Parse(spelling.at, ParseTime);
    step.port = element.Get("port");
    step.packet = element.text;
    step.to = element.Get("to");
    step.name = element.Get(spelling.name);
    step.value =
        kind == Step::SET && element.Find("value") ? *element.Find("value") : element.Get("value");
    step.count = element.Get("count");
    step.returns = element.Get("returns");
    step.error = element.Get("errno");
    step.rule = element.Get("rule");
    step.up = element.GetChoice("state", {"down", "up"}) == 1U;
    step.early = element.GetBool("early").value_or(false);
    step.code = element.GetInteger("code", -MOST - 1, MOST);
    step.times = element.GetInteger("times", 1, MOST).value_or(1);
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
    const Spelling spelling = Spell(step.kind);
    const bool hasState = step.kind == Step::LINK || step.kind == Step::INTERFACE;
    XmlElement element{GetElementName(step.kind), {}, step.packet};
    element.Set(spelling.at, FormatTime(step.at))
        .Set(spelling.after, FormatTime(step.after))
        .Set(spelling.within, FormatTime(step.within))
        .Set("port", step.port)
        .Set(spelling.name, step.name)
        .Set("to", step.to)
        .Set("value", step.value);
    if (step.kind == Step::SET && step.value.empty())
    {
        element.attributes.emplace_back("value", "");
    }
    element.Set("count", step.count)
        .Set("early", step.early ? "true" : "")
        .Set("returns", step.returns)
        .Set("errno", step.error)
        .Set("state", hasState ? (step.up ? "up" : "down") : "")
        .Set("code", step.code ? std::to_string(*step.code) : "")
        .Set("times", step.kind == Step::REPEAT ? std::to_string(step.times) : "")
        .Set("rule", step.rule);
    return element;
}

KnownFault
ReadKnownFault(const XmlElement& element)
{
    element.Allow({"since", "fixed-in", "assertions", "ref"});
    KnownFault fault{element.Parse("since", ParseVersion),
                     element.Parse("fixed-in", ParseVersion),
                     element.Get("ref"),
                     element.location,
                     element.GetBool("assertions")};
    if (fault.since && fault.fixedIn && *fault.fixedIn <= *fault.since)
    {
        element.Fail("'fixed-in' must be a later version than 'since'");
    }
    return fault;
}

XmlElement
WriteKnownFault(const KnownFault& fault)
{
    return XmlElement{"known-fault"}
        .Set("since", fault.since ? FormatVersion(*fault.since) : "")
        .Set("fixed-in", fault.fixedIn ? FormatVersion(*fault.fixedIn) : "")
        .Set("assertions", fault.assertions ? (*fault.assertions ? "true" : "false") : "")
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
