// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_XML_XML_READER_H
#define NSUNIT_MODEL_XML_XML_READER_H

#include "model/xml/xml-element.h"

// The one place that reads XML. It takes any encoding that the file marks or declares, expands no
// entity, opens no other file and prints nothing. Each function throws FileError.

namespace ns3::nsunit
{

constexpr size_t MAX_XML_BYTES = 16 << 20;

/** How many levels may lie between the root and an element. */
constexpr size_t MAX_XML_NESTING = 32;

/** Reads the file and returns its root element, with all its descendants. */
XmlElement ReadXmlFile(const std::string& path);

/** Parses a file's bytes and returns the root element. The path is used only in locations. */
XmlElement ReadXml(std::string_view bytes, const std::string& path);

/** The root's name and attributes. What follows its start tag is not parsed. */
XmlElement ReadXmlRoot(const std::string& path);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_XML_XML_READER_H
