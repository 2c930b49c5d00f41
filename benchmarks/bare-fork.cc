// SPDX-License-Identifier: GPL-2.0-only

// The baseline for a battery: a warmed parent forks a child for each of N tests by hand. With a
// second argument, that many parents share the tests, which shows how well the machine's forks
// scale.

#include "by-hand.h"

#include <functional>
#include <string>
#include <sys/wait.h>
#include <unistd.h>

namespace
{

/** Starts a child, whose status says whether the work went well. */
bool
Start(const std::function<bool()>& work)
{
    const pid_t child = fork();
    if (child == 0)
    {
        _exit(work() ? 0 : 1);
    }
    return child > 0;
}

bool
Await()
{
    int status = 0;
    return wait(&status) > 0 && status == 0;
}

bool
Test()
{
    ns3::nsunit::bench::ByHand().Exchange();
    return true;
}

} // namespace

int
main(int argc, char* argv[])
{
    const int tests = argc > 1 ? std::stoi(argv[1]) : 1;
    const int parents = argc > 2 ? std::stoi(argv[2]) : 1;
    const auto runShare = [&] {
        bool isGood = true;
        for (int i = 0; i < tests / parents && isGood; ++i)
        {
            isGood = Start(Test) && Await();
        }
        return isGood;
    };

    bool isGood = Test();
    for (int i = 0; i < parents; ++i)
    {
        isGood = Start(runShare) && isGood;
    }
    for (int i = 0; i < parents; ++i)
    {
        isGood = Await() && isGood;
    }
    return isGood ? 0 : 1;
}
