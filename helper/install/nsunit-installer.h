// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_INSTALL_NSUNIT_INSTALLER_H
#define NSUNIT_HELPER_INSTALL_NSUNIT_INSTALLER_H

/**
 * @file
 * Lets the harness set up a model that needs more than attributes.
 */

#include "ns3/net-device.h"

#include <functional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/**
 * A function that connects a model to the test's ports. It gets the model, which is already on its
 * node, and the devices of the ports, of which there is at least one.
 */
using Installer = std::function<void(Ptr<Object> model, const std::vector<Ptr<NetDevice>>& ports)>;

/**
 * Tells the harness how to set up a layered device or an application that needs more than
 * attributes. A later call for the same type replaces the installer.
 * @param type A TypeId's name, such as "ns3::BridgeNetDevice". The installer is also used for
 *     derived types that have none of their own.
 * @param installer The function to call for each such model.
 * @return Always true, so that the call can initialize a static variable.
 */
bool RegisterInstaller(const std::string& type, Installer installer);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_INSTALL_NSUNIT_INSTALLER_H
