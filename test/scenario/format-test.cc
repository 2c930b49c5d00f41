// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/xml/scenario-reader.h"
#include "model/scenario/xml/scenario-writer.h"
#include "model/scenario/xml/setup-xml.h"
#include "model/scenario/xml/step-xml.h"
#include "model/xml/xml-reader.h"
#include "model/xml/xml-writer.h"
#include "test/scenario/support.h"

#include <libxml/xmlschemas.h>

namespace ns3::nsunit
{

namespace
{

using testing::HasSubstr;

const std::string EVERY_ELEMENT = "test/scenario/every-element.xml";
const std::string SCHEMA = "doc/schema/scenario.xsd";

TEST(Writer, PrintsWhatWasRead)
{
    const std::string written = WriteScenario(ReadScenario(EVERY_ELEMENT));
    EXPECT_EQ(WriteXml(ReadXml(written, "")), WriteXml(ReadXmlFile(EVERY_ELEMENT)));
}

TEST(Writer, MakesPathsRelativeToTheNewFolder)
{
    EXPECT_THAT(WriteScenario(ReadScenario(EVERY_ELEMENT), "test/xml"),
                HasSubstr("\"../scenario/layouts/mine.xml\""));
}

TEST(Writer, DescribesAStepOnOneLine)
{
    const Folder folder;
    const auto scenario =
        ReadScenario(folder.WriteScenario("<expect within=' 10 ms'>ip /\n   udp</expect>"));
    EXPECT_EQ(DescribeStep(scenario.steps.at(0)), "<expect within=\"10ms\">ip / udp</expect>");
}

/** What the schema has against the file. */
std::string
Validate(const std::string& path)
{
    static xmlSchema* const schema = [] {
        xmlSchemaParserCtxt* parser = xmlSchemaNewParserCtxt(SCHEMA.c_str());
        xmlSchema* parsed = xmlSchemaParse(parser);
        xmlSchemaFreeParserCtxt(parser);
        return parsed;
    }();
    std::string complaints;
    xmlSchemaValidCtxt* validator = xmlSchemaNewValidCtxt(schema);
    xmlSchemaSetValidStructuredErrors(
        validator,
        [](void* all, auto error) { *static_cast<std::string*>(all) += error->message; },
        &complaints);
    const int status = xmlSchemaValidateFile(validator, path.c_str(), 0);
    xmlSchemaFreeValidCtxt(validator);
    return status == 0 ? "" : "invalid: " + complaints;
}

TEST(Schema, AcceptsEveryShippedScenario)
{
    EXPECT_EQ(Validate(EVERY_ELEMENT), "");
    size_t count = 0;
    for (const char* folder : {"scenarios", "examples"})
    {
        for (const auto& entry : std::filesystem::recursive_directory_iterator(folder))
        {
            const std::string root =
                entry.path().extension() == ".xml" ? ReadXmlRoot(entry.path()).name : "";
            if (root == "scenario" || root == "steps")
            {
                EXPECT_EQ(Validate(entry.path()), "") << entry.path();
                ++count;
            }
        }
    }
    EXPECT_GE(count, 7U);
}

TEST(Schema, RejectsWhatTheReaderRejects)
{
    const Folder folder;
    for (const char* body : {"<expcet/>",
                             "<wait for='10'/>",
                             "<wait for='1,5s'/>",
                             "<wait for='1s'>x</wait>",
                             "<link state='on'/>",
                             "<repeat times='0'><expect/></repeat>",
                             "<any-order/>",
                             "<one-of><wait for='1s'/></one-of>",
                             "<node><socket/></node>",
                             "<known-fault since='44'/><expect/>"})
    {
        const std::string path = folder.WriteScenario(body);
        EXPECT_THAT(Validate(path), HasSubstr("Element '")) << body;
        EXPECT_THROW(ReadScenario(path), FileError) << body;
    }
}

/** The names of all the declarations of that kind, within the schema's declaration of that name. */
std::vector<std::string>
ListDeclared(const XmlElement& element, const std::string& kind, std::string_view within)
{
    const bool inside = within.empty() || element.Get("name") == within;
    std::vector<std::string> names;
    for (const auto& child : element.children)
    {
        if (inside && child.name == kind)
        {
            names.push_back(child.Require("name"));
        }
        const auto more = ListDeclared(child, kind, inside ? "" : within);
        names.insert(names.end(), more.begin(), more.end());
    }
    return names;
}

TEST(Schema, HasTheElementsAndAttributesThatTheReaderHas)
{
    using testing::UnorderedElementsAreArray;
    const XmlElement schema = ReadXmlFile(SCHEMA);
    XmlElement::Names steps = {"include", "known-fault", "linux-differs"};
    for (const auto& traits : ListStepTraits())
    {
        steps.push_back(traits.name);
        EXPECT_THAT(ListDeclared(schema, "xs:attribute", traits.name),
                    UnorderedElementsAreArray(ListAttributes(traits)))
            << traits.name;
    }
    EXPECT_THAT(ListDeclared(schema, "xs:element", "step"), UnorderedElementsAreArray(steps));
    EXPECT_THAT(ListDeclared(schema, "xs:element", "set-up"),
                UnorderedElementsAreArray(GetSetupNames()));
}

} // namespace

} // namespace ns3::nsunit
