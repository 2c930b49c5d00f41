// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_TOOL_RESULTS_H
#define NSUNIT_TEST_TOOL_RESULTS_H

#include "test/tool/moody.h"
#include "test/tool/program.h"

#include <nlohmann/json.hpp>

namespace ns3::nsunit
{

using Json = nlohmann::json;

/** Runs scenarios of the moody model, and reads their results. */
class ResultsTest : public ProgramTest
{
  protected:
    void WriteOrders(const std::vector<std::string>& orders)
    {
        for (const std::string& order : orders)
        {
            Write("s/" + order + ".xml", MakeOrder(order));
        }
    }

    /** The results of `run`, which must give that status. */
    Json RunFor(int status, const std::string& arguments)
    {
        EXPECT_EQ(Call("run --json r.json " + arguments), status) << out << err;
        return Json::parse(Read("r.json")).at("results");
    }
};

inline std::vector<std::string>
Column(const Json& results, const std::string& key)
{
    std::vector<std::string> column;
    for (const Json& result : results)
    {
        column.push_back(result.at(key));
    }
    return column;
}

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_TOOL_RESULTS_H
