// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_XML_XML_WRITER_H
#define NSUNIT_MODEL_XML_XML_WRITER_H

#include "model/xml/xml-element.h"

namespace ns3::nsunit
{

/** The tree as an indented UTF-8 document, with a newline at its end. */
std::string WriteXml(const XmlElement& root);

/** A child that WriteXml writes as a comment. */
XmlElement MakeXmlComment(const std::string& text);

/** A child that WriteXml writes as a blank line. */
XmlElement MakeXmlBlankLine();

/**
 * Escapes any bytes for an element's text, or for an attribute in double quotes. What XML cannot
 * hold, such as a control character or a byte that is not UTF-8, becomes U+FFFD.
 */
std::string EscapeXml(std::string_view text, bool inAttribute = false);

/** An attribute for a start tag, with a space before it: ` name="value"`. The value is escaped. */
std::string FormatXmlAttribute(const std::string& name, std::string_view value);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_XML_XML_WRITER_H
