// SPDX-License-Identifier: GPL-2.0-only

#include "model/kernel/global-state.h"

#include "model/base/attribute-text.h"
#include "model/base/compat.h"

#include "ns3/config.h"
#include "ns3/global-value.h"
#include "ns3/integer.h"
#include "ns3/names.h"
#include "ns3/node-list.h"
#include "ns3/nsunit-error.h"
#include "ns3/random-variable-stream.h"
#include "ns3/simulator.h"

namespace ns3::nsunit
{

namespace
{

/** The object that has been constructed and not yet restored, if any. */
const GlobalState* g_active = nullptr;

/** The default of one attribute, as it was when a test began. */
struct SavedDefault
{
    TypeId type;
    size_t index;
    Ptr<const AttributeValue> value;
    uint32_t references; ///< The value's reference count when it was last checked.
};

/**
 * Saves the default of every attribute or, with restore, goes back to the saved defaults.
 *
 * Config::Reset would also undo what main() set for all tests, and reading every default takes
 * longer than a small test. A default that is replaced loses a reference, so we compare reference
 * counts and handle only the defaults whose count has changed.
 */
void
SaveOrRestoreDefaults(bool restore)
{
    // Never destroyed, because it may hold values whose code is in a plugin.
    static auto& defaults = *new std::vector<SavedDefault>;
    static uint16_t typesSeen = 0;
    const size_t known = defaults.size();
    for (; typesSeen < TypeId::GetRegisteredN(); ++typesSeen)
    {
        const TypeId type = TypeId::GetRegistered(typesSeen);
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            defaults.push_back({type, i, type.GetAttribute(i).originalInitialValue, 0});
        }
    }
    for (SavedDefault& saved : defaults)
    {
        if (saved.value->GetReferenceCount() == saved.references)
        {
            continue;
        }
        if (restore)
        {
            saved.type.SetAttributeInitialValue(saved.index, saved.value);
        }
        else
        {
            saved.value = saved.type.GetAttribute(saved.index).initialValue;
        }
        saved.references = saved.value->GetReferenceCount();
    }
    // Replace the new defaults with copies that are adjacent in memory. Spread over the heap, each
    // would cost a cache miss in the loop above, and a forked child would lose a tenth of its time.
    for (size_t i = known; i < defaults.size(); ++i)
    {
        SavedDefault& saved = defaults[i];
        saved.value = saved.value->Copy();
        saved.type.SetAttributeInitialValue(saved.index, saved.value);
        saved.references = saved.value->GetReferenceCount();
    }
}

/**
 * A default for RandomVariableStream::Stream that gives each new variable the next number. Older
 * releases cannot reset the automatic index, and AssignStreams needs to know each model's class.
 */
class NextStream : public IntegerValue
{
  public:
    NextStream()
        : IntegerValue(FIRST)
    {
    }

    Ptr<AttributeValue> Copy() const override
    {
        return ns3::Create<IntegerValue>(m_next++);
    }

  private:
    static constexpr int64_t FIRST = int64_t{1} << 40; // Far from the streams that users assign.
    mutable int64_t m_next = FIRST;
};

void
NumberStreams()
{
    TypeId type = RandomVariableStream::GetTypeId();
    static const size_t index = FindAttribute(type, "Stream").index;
    type.SetAttributeInitialValue(index, Create<NextStream>());
}

} // namespace

GlobalState::GlobalState()
{
    if (g_active)
    {
        throw Error("there is one simulation in a process: finish the other Harness first");
    }
    // Any call to NodeList creates the list, so first check that it exists: it is then a root
    // object of Config.
    if (Config::GetRootNamespaceObjectN() != 0 && NodeList::GetNNodes() != 0)
    {
        throw Error("a node already exists: make the Harness first, and end an earlier simulation "
                    "with Simulator::Destroy");
    }
    Simulator::Destroy(); // This also resets the IP address generators.

    SaveOrRestoreDefaults(/* restore = */ false);
    for (auto global = GlobalValue::Begin(); global != GlobalValue::End(); ++global)
    {
        m_globals.emplace_back(*global, (*global)->GetChecker()->Create());
        (*global)->GetValue(*m_globals.back().second);
    }
    NumberStreams();
    ResetMacAllocation();

    g_active = this;
}

GlobalState::~GlobalState()
{
    Restore();
}

void
GlobalState::Restore(std::vector<Ptr<Object>> models)
{
    if (g_active != this)
    {
        return;
    }
    g_active = nullptr;
    Simulator::Destroy();
    // In a plain script, variables of main() keep the models until after Simulator::Destroy. A
    // Timer that is destroyed sooner aborts if it is still running.
    models.clear();
    Names::Clear();
    Simulator::Destroy(); // A destructor may have made a new simulator.
    for (const auto& [global, value] : m_globals)
    {
        global->SetValue(*value);
    }
    SaveOrRestoreDefaults(/* restore = */ true);
}

} // namespace ns3::nsunit
