// SPDX-License-Identifier: GPL-2.0-only

#include "model/xml/xml-writer.h"

#include <algorithm>
#include <libxml/chvalid.h>
#include <libxml/xmlstring.h>

namespace ns3::nsunit
{

namespace
{

constexpr const char* COMMENT = "!--";

/** The size of the character that the text starts with, or 0 when XML cannot hold it. */
size_t
MeasureCharacter(std::string_view text)
{
    constexpr int smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    int size = static_cast<int>(std::min<size_t>(text.size(), 4));
    const int code = xmlGetUTF8Char(reinterpret_cast<const xmlChar*>(text.data()), &size);
    const bool startsInside = (text[0] & 0xc0) == 0x80;
    return !startsInside && code >= smallest[size] && xmlIsCharQ(code) ? size : 0;
}

std::string
MakeLegal(std::string_view text)
{
    std::string legal;
    while (!text.empty())
    {
        const size_t size = MeasureCharacter(text);
        legal += size == 0 ? "\xef\xbf\xbd" : text.substr(0, size);
        text.remove_prefix(std::max<size_t>(size, 1));
    }
    return legal;
}

std::string
WriteComment(std::string_view text)
{
    std::string comment = "<!-- ";
    for (const char c : MakeLegal(text))
    {
        comment += c == '-' && comment.back() == '-' ? std::string(" -") : std::string(1, c);
    }
    return comment + " -->";
}

void
Write(const XmlElement& element, const std::string& indent, std::string& out)
{
    if (element.name.empty() || element.name == COMMENT)
    {
        out += element.name.empty() ? "\n" : indent + WriteComment(element.text) + "\n";
        return;
    }
    out += indent + "<" + element.name;
    for (const auto& [name, value] : element.attributes)
    {
        out += FormatXmlAttribute(name, value);
    }
    if (element.text.empty() && element.children.empty())
    {
        out += "/>\n";
        return;
    }
    out += ">" + EscapeXml(element.text);
    if (!element.children.empty())
    {
        out += "\n";
        for (const auto& child : element.children)
        {
            Write(child, indent + "  ", out);
        }
        out += indent;
    }
    out += "</" + element.name + ">\n";
}

} // namespace

std::string
WriteXml(const XmlElement& root)
{
    std::string out;
    Write(root, "", out);
    return out;
}

XmlElement
MakeXmlComment(const std::string& text)
{
    return {COMMENT, {}, text};
}

XmlElement
MakeXmlBlankLine()
{
    return {""};
}

std::string
EscapeXml(std::string_view text, bool inAttribute)
{
    std::string out;
    for (const char c : MakeLegal(text))
    {
        if (c == '<' || c == '>' || c == '&')
        {
            out += c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;";
        }
        else if (c == '"' && inAttribute)
        {
            out += "&quot;";
        }
        else if (c == '\r' || (inAttribute && (c == '\n' || c == '\t')))
        {
            out += "&#" + std::to_string(c) + ";";
        }
        else
        {
            out += c;
        }
    }
    return out;
}

std::string
FormatXmlAttribute(const std::string& name, std::string_view value)
{
    return " " + name + "=\"" + EscapeXml(value, true) + "\"";
}

} // namespace ns3::nsunit
