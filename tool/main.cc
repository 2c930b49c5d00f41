// SPDX-License-Identifier: GPL-2.0-only

#include "tool/command-line.h"

int
main(int argc, char** argv)
{
    return ns3::nsunit::RunCommandLine(argc, argv);
}
