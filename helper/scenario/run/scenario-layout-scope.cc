// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/scenario-layout-scope.h"

#include "model/base/attribute-text.h"

#include "ns3/boolean.h"
#include "ns3/global-value.h"
#include "ns3/node.h"
#include "ns3/nsunit-layouts-file.h"
#include "ns3/string.h"

#ifdef NSUNIT_HAVE_PLUGINS
#include "ns3/nsunit-plugin.h"
#endif

namespace ns3::nsunit
{

ScenarioLayoutScope::ScenarioLayoutScope(const Scenario& scenario)
    : m_hadChecksums(Node::ChecksumEnabled())
{
    try
    {
        for (const NamedValue& global : scenario.globals)
        {
            if (global.name == "ChecksumEnabled")
            {
                SetGlobalValue(global.name, StringValue(global.value));
            }
        }
        for (const NamedValue& plugin : scenario.plugins)
        {
            LoadPlugin(plugin.name);
        }
        m_scope.emplace(); // After the plugins, which register their layouts only once.
        for (const NamedValue& file : scenario.layouts)
        {
            LoadLayouts(file.location.Resolve(file.name));
        }
    }
    catch (const Error&)
    {
        // Running the scenario reports it.
    }
}

ScenarioLayoutScope::~ScenarioLayoutScope()
{
    GlobalValue::Bind("ChecksumEnabled", BooleanValue(m_hadChecksums));
}

void
LoadPlugin([[maybe_unused]] const std::string& name)
{
#ifdef NSUNIT_HAVE_PLUGINS
    Plugin::Find(name);
#else
    throw MissingPart("this nsunit was built without plugins, which need Boost.DLL");
#endif
}

} // namespace ns3::nsunit
