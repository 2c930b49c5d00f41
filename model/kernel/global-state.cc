// SPDX-License-Identifier: GPL-2.0-only

#include "model/kernel/global-state.h"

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

bool g_open = false;

/**
 * The default of every attribute. Config::Reset would also undo what main() set for all tests, and
 * reading each attribute costs more than a small test does. But a default that is replaced loses a
 * reference, so only those whose count has moved need a look.
 */
class Defaults
{
  public:
    /** Takes the defaults as they are now as the ones to come back to. */
    void Save()
    {
        Scan(false);
    }

    void Restore()
    {
        Scan(true);
    }

  private:
    struct Saved
    {
        TypeId type;
        size_t index;
        Ptr<const AttributeValue> value;
        uint32_t references;
    };

    void Scan(bool restore)
    {
        const size_t known = m_saved.size();
        for (; m_types < TypeId::GetRegisteredN(); ++m_types)
        {
            const TypeId type = TypeId::GetRegistered(m_types);
            for (size_t i = 0; i < type.GetAttributeN(); ++i)
            {
                m_saved.push_back({type, i, type.GetAttribute(i).originalInitialValue, 0});
            }
        }
        for (Saved& saved : m_saved)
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
        Gather(known);
    }

    /**
     * Replaces the defaults from first on with copies that lie side by side. Spread over the heap,
     * they would cost each scan a cache miss apiece, and a forked child a tenth of its time.
     */
    void Gather(size_t first)
    {
        for (size_t i = first; i < m_saved.size(); ++i)
        {
            Saved& saved = m_saved[i];
            saved.value = saved.value->Copy();
            saved.type.SetAttributeInitialValue(saved.index, saved.value);
            saved.references = saved.value->GetReferenceCount();
        }
    }

    std::vector<Saved> m_saved;
    uint16_t m_types = 0;
};

Defaults&
GetDefaults()
{
    static auto* defaults = new Defaults; // Never destroyed: it may hold the values of plugins.
    return *defaults;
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
    static const size_t index = [type] {
        size_t i = 0;
        while (type.GetAttribute(i).name != "Stream")
        {
            ++i;
        }
        return i;
    }();
    type.SetAttributeInitialValue(index, Create<NextStream>());
}

} // namespace

GlobalState::GlobalState()
{
    if (g_open)
    {
        throw Error("there is one simulation in a process: finish the other Harness first");
    }
    // The node list is a root of Config once it exists, and asking it anything would make it.
    if (Config::GetRootNamespaceObjectN() != 0 && NodeList::GetNNodes() != 0)
    {
        throw Error("a node already exists: make the Harness first, and end an earlier simulation "
                    "with Simulator::Destroy");
    }
    Simulator::Destroy(); // The IP address generators go with the simulation.

    GetDefaults().Save();
    for (auto global = GlobalValue::Begin(); global != GlobalValue::End(); ++global)
    {
        m_globals.emplace_back(*global, (*global)->GetChecker()->Create());
        (*global)->GetValue(*m_globals.back().second);
    }
    NumberStreams();
    ResetMacAllocation();

    g_open = true;
}

GlobalState::~GlobalState()
{
    Restore();
}

void
GlobalState::Restore()
{
    if (!std::exchange(m_open, false))
    {
        return;
    }
    g_open = false;
    Simulator::Destroy();
    Names::Clear();
    for (const auto& [global, value] : m_globals)
    {
        global->SetValue(*value);
    }
    GetDefaults().Restore();
}

} // namespace ns3::nsunit
