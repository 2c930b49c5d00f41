// SPDX-License-Identifier: GPL-2.0-only

#include "model/rules/specification.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/notation/notation-parser.h"
#include "model/scenario/mirror/step-mirror.h"
#include "model/scenario/xml/scenario-reader.h"
#include "model/scenario/xml/step-xml.h"

#include <filesystem>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

std::string
JoinLines(const std::string& text)
{
    std::istringstream words(text);
    std::string line;
    for (std::string word; words >> word;)
    {
        AddToList(line, word, " ");
    }
    return line;
}

Step
ReadAsStep(const XmlElement& element, Step::Kind kind, const XmlElement::Names& attributes)
{
    if (kind == Step::EXPECT_NOTHING)
    {
        element.Allow(attributes);
        element.Require("for");
    }
    else if (element.AllowText(attributes); element.text.empty())
    {
        element.Fail("<" + element.name + "> needs a packet, such as payload(text='hi')");
    }
    else
    {
        Locate(element.location, [&] { ParseNotation(element.text); });
    }
    return ReadStep(element, kind, nullptr);
}

/** A stand-in with the ports that the steps name. */
ModelSetup
MakeStandIn(const Scenario& scenario)
{
    ModelSetup model;
    model.kind = ModelSetup::ACTOR;
    model.type = STAND_IN_TYPE;
    model.location = scenario.location;
    for (const Step& step : scenario.steps)
    {
        if (!step.port.empty() && !FindBy(model.ports, &PortSetup::name, step.port))
        {
            model.ports.emplace_back().name = step.port;
        }
    }
    return model;
}

} // namespace

bool
Exchange::HasOutput() const
{
    return answer && answer->kind == Step::EXPECT;
}

Exchange
ReadExchange(const XmlElement& element, const std::string& rule)
{
    Exchange exchange;
    if (const XmlElement* text = FindOnlyChild(element, "text"))
    {
        text->AllowText({});
        exchange.text = JoinLines(text->text);
    }
    for (const auto& child : element.children)
    {
        const bool answers = child.name == "output" || child.name == "silence";
        if (exchange.answer && (answers || child.name == "input"))
        {
            child.Fail("<" + element.name +
                       "> has its inputs first, then one <output> or <silence>");
        }
        if (child.name == "input")
        {
            exchange.inputs.push_back(ReadAsStep(child, Step::SEND, {"port", "after"}));
            exchange.inputs.back().rule = rule;
        }
        else if (answers)
        {
            exchange.answer = child.name == "output"
                                  ? ReadAsStep(child, Step::EXPECT, {"port", "after", "within"})
                                  : ReadAsStep(child, Step::EXPECT_NOTHING, {"port", "for"});
            exchange.answer->rule = rule;
        }
    }
    return exchange;
}

Scenario
ReadPreamble(const XmlElement& root)
{
    if (root.Get("version", "1") != "1")
    {
        root.FailAt("version",
                    "version " + Excerpt(root.Get("version")) +
                        " is unknown; this nsunit reads version 1");
    }
    Scenario preamble;
    if (const XmlElement* setup = FindOnlyChild(root, "setup"))
    {
        setup->AllowAttributes({});
        setup->AllowNoText();
        std::vector<FileError> errors;
        preamble = ReadScenarioBody(*setup, errors);
        if (!errors.empty())
        {
            throw FileError(errors.front());
        }
    }
    preamble.name =
        root.Get("name", std::filesystem::path(root.location.GetFile()).stem().string());
    preamble.spec = root.Get("spec");
    preamble.location = root.location;
    return preamble;
}

const XmlElement*
FindOnlyChild(const XmlElement& parent, std::string_view name)
{
    const XmlElement* found = nullptr;
    for (const auto& child : parent.children)
    {
        if (child.name == name && found != nullptr)
        {
            child.Fail("<" + parent.name + "> takes one <" + child.name + ">");
        }
        found = child.name == name ? &child : found;
    }
    return found;
}

const std::string&
ReadName(const XmlElement& element)
{
    const std::string& name = element.Require("name");
    if (name.find_first_of(", \t\r\n") != std::string::npos)
    {
        element.FailAt("name", Excerpt(name) + " has a space or a comma; join its words with -");
    }
    return name;
}

Scenario
MakeScenario(const Scenario& preamble, const std::string& name, const std::vector<Step>& steps)
{
    Scenario scenario = preamble;
    scenario.name += "-" + name;
    scenario.comment = "Generated from " +
                       std::filesystem::path(preamble.location.GetFile()).filename().string() + ".";
    Append(scenario.steps, steps);
    if (scenario.models.empty())
    {
        scenario.models.push_back(MakeStandIn(scenario));
        scenario.comment += std::string(" ") + STAND_IN_REMARK;
    }
    return scenario;
}

} // namespace ns3::nsunit
