// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_XML_NSUNIT_LAYOUTS_FILE_H
#define NSUNIT_MODEL_PACKET_XML_NSUNIT_LAYOUTS_FILE_H

/**
 * @file
 * Loads header layouts from an XML file.
 */

#include <string>

namespace ns3::nsunit
{

/**
 * Registers each layout of a layouts file, so that the packet notation can name it.
 *
 * @param path The XML file, whose root element is `<layouts>`.
 * @throws Error If the file cannot be read or has a mistake. The message gives the file, the line
 *     and the cause. The layouts before the mistake stay registered.
 */
void LoadLayouts(const std::string& path);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_XML_NSUNIT_LAYOUTS_FILE_H
