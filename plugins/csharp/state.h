// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_PLUGINS_CSHARP_STATE_H
#define NSUNIT_PLUGINS_CSHARP_STATE_H

#include "ns3/nsunit-csharp.h"

namespace ns3::nsunit::csharp
{

/**
 * An object with an attribute for each public field and property of the actor's C# object, so that
 * paths and scenario files reach them. members is the answer to HostCommand::LIST.
 */
Ptr<Object> MakeState(Ptr<CSharpActor> actor,
                      const std::string& className,
                      const std::string& members);

} // namespace ns3::nsunit::csharp

#endif // NSUNIT_PLUGINS_CSHARP_STATE_H
