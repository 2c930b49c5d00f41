// SPDX-License-Identifier: GPL-2.0-only

#include "tool/cli/command.h"

int
main(int argc, char** argv)
{
    return ns3::nsunit::RunCommandLine(argc, argv);
}
