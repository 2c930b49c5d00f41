// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/xml/scenario-writer.h"

#include "model/base/text.h"
#include "model/scenario/xml/setup-xml.h"
#include "model/scenario/xml/step-xml.h"
#include "model/xml/xml-writer.h"

#include <sstream>

namespace ns3::nsunit
{

namespace
{

void
WriteSteps(const std::vector<Step>& steps, std::vector<XmlElement>& out)
{
    for (const auto& step : steps)
    {
        if (!step.comment.empty())
        {
            out.push_back(MakeXmlComment(step.comment));
        }
        for (const auto& fault : step.faults)
        {
            out.push_back(WriteKnownFault(fault));
        }
        out.push_back(WriteStep(step));
        WriteSteps(step.steps, out.back().children);
    }
}

} // namespace

std::string
WriteScenario(const Scenario& scenario, const std::string& folder)
{
    XmlElement root{"scenario"};
    root.Set("name", scenario.name).Set("spec", scenario.spec);
    root.children = WriteSetup(scenario, folder.empty() ? scenario.location.Resolve(".") : folder);
    if (!scenario.comment.empty())
    {
        root.children.insert(root.children.begin(), MakeXmlComment(scenario.comment));
    }
    root.children.push_back(MakeXmlBlankLine());
    WriteSteps(scenario.steps, root.children);
    return WriteXml(root);
}

std::string
DescribeStep(const Step& step)
{
    const bool isInclude = step.kind == Step::REPEAT && !step.name.empty();
    std::istringstream lines(
        WriteXml(isInclude ? XmlElement{"include"}.Set("file", step.name) : WriteStep(step)));
    std::string text;
    for (std::string line; std::getline(lines >> std::ws, line);)
    {
        AddToList(text, line, " ");
    }
    return text;
}

} // namespace ns3::nsunit
