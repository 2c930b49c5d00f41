// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_XML_NSUNIT_LAYOUTS_FILE_H
#define NSUNIT_MODEL_PACKET_XML_NSUNIT_LAYOUTS_FILE_H

#include <string>

namespace ns3::nsunit
{

/** Registers the layouts of a layouts file. Throws Error with the file, the line and the cause. */
void LoadLayouts(const std::string& path);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_XML_NSUNIT_LAYOUTS_FILE_H
