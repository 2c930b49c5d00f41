// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_INSTALL_NSUNIT_INSTALLER_H
#define NSUNIT_HELPER_INSTALL_NSUNIT_INSTALLER_H

#include "ns3/net-device.h"

#include <functional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** Connects a model, which is already on its node, to the devices of the test's ports. */
using Installer = std::function<void(Ptr<Object> model, const std::vector<Ptr<NetDevice>>& ports)>;

/**
 * Teaches the harness to set up a layered device or an application that needs more than
 * attributes, for the type of that name and those derived from it. Returns true, so that it can
 * initialize a static variable.
 */
bool RegisterInstaller(const std::string& type, Installer installer);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_INSTALL_NSUNIT_INSTALLER_H
