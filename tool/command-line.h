// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_COMMAND_LINE_H
#define NSUNIT_TOOL_COMMAND_LINE_H

namespace ns3::nsunit
{

/** Reads the command line and runs its command. Returns the exit status. */
int RunCommandLine(int argc, char** argv);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_COMMAND_LINE_H
