// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_COMMANDS_COMMANDS_H
#define NSUNIT_TOOL_COMMANDS_COMMANDS_H

#include "tool/cli/command.h"

// To add a command, write a file in this folder that defines its Make function. Declare the
// function here, and add it to ListCommands.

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
inline std::vector<Command>
ListCommands()
{
    return {
        MakeRunCommand(),
        MakeCheckCommand(),
        MakeRecordCommand(),
        MakeDescribeCommand(),
        MakeMirrorCommand(),
        MakeRulesCommand(),
        MakeGenerateCommand(),
        MakeServeCommand(),
        MakeExploreCommand(),
    };
}

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_COMMANDS_COMMANDS_H
