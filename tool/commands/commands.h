// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_COMMANDS_COMMANDS_H
#define NSUNIT_TOOL_COMMANDS_COMMANDS_H

#include "tool/cli/command.h"

// Each is a file in this folder, and a line in commands.cc.

namespace ns3::nsunit
{

Command MakeRunCommand();
Command MakeCheckCommand();
Command MakeRecordCommand();
Command MakeDescribeCommand();
Command MakeMirrorCommand();
Command MakeRulesCommand();
Command MakeGenerateCommand();
Command MakeServeCommand();
Command MakeExploreCommand();

/** The program's commands, in the order that help shows them. */
std::vector<Command> ListCommands();

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_COMMANDS_COMMANDS_H
