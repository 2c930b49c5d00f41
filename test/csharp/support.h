// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_CSHARP_SUPPORT_H
#define NSUNIT_TEST_CSHARP_SUPPORT_H

#include "ns3/nsunit-csharp.h"
#include "ns3/nsunit-gtest.h"

namespace ns3::nsunit
{

/** A harness, and actors from the assembly TestActors. */
class CSharpTest : public HarnessTest
{
  protected:
    static void SetUpTestSuite()
    {
        Plugin::AddSearchFolder(TEST_ASSEMBLIES);
    }

    static Ptr<CSharpActor> Make(const std::string& type, const std::string& parameters = "")
    {
        return CSharpActor::Create("TestActors", "Tests." + type, parameters);
    }

    /** Puts an actor on the model's node, with one port, and lets it initialize. */
    Port& Start(const std::string& type, const std::string& parameters = "")
    {
        actor = Make(type, parameters);
        harness.SetActor(actor);
        Port& port = harness.AddPort();
        harness.Settle();
        return port;
    }

    Ptr<CSharpActor> actor;
};

/** For a function that throws an Exception whose message has all these parts. */
template <class Exception, class... Parts>
auto
Says(const Parts&... parts)
{
    return testing::ThrowsMessage<Exception>(testing::AllOf(testing::HasSubstr(parts)...));
}

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_CSHARP_SUPPORT_H
