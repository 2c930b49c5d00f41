// SPDX-License-Identifier: GPL-2.0-only

#include "model/statistics/construction-hook.h"

#include "model/base/containers.h"

#include "ns3/boolean.h"

#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

namespace
{

std::vector<const ConstructionHook*> g_hooks;

/** An attribute cannot be removed again, so a type gets only one. */
std::set<uint16_t> g_hookedTypes;

std::optional<TypeId::TraceSourceInformation>
FindOwnSource(TypeId type, const std::string& name)
{
    for (size_t i = 0; i < type.GetTraceSourceN(); ++i)
    {
        if (auto source = type.GetTraceSource(i); source.name == name && source.accessor)
        {
            return source;
        }
    }
    return std::nullopt;
}

} // namespace

class ConstructionHook::Accessor : public AttributeAccessor
{
  public:
    explicit Accessor(TypeId type)
        : m_type(type)
    {
    }

    bool Set(ObjectBase* constructed, const AttributeValue& /* value */) const override
    {
        auto* object = dynamic_cast<Object*>(constructed);
        for (const ConstructionHook* hook : g_hooks)
        {
            if (const auto source = FindOwnSource(m_type, hook->m_source); source && object)
            {
                hook->m_listener(object, source->accessor);
            }
        }
        return true;
    }

    bool Get(const ObjectBase* /* object */, AttributeValue& /* value */) const override
    {
        return false;
    }

    bool HasGetter() const override
    {
        return false;
    }

    /** False, so that ConfigStore and other tools do not list the attribute. */
    bool HasSetter() const override
    {
        return false;
    }

  private:
    TypeId m_type;
};

ConstructionHook::ConstructionHook(std::string source, Listener listener)
    : m_source(std::move(source)),
      m_listener(std::move(listener))
{
    for (uint16_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        TypeId type = TypeId::GetRegistered(i);
        if (FindOwnSource(type, m_source) && g_hookedTypes.insert(type.GetUid()).second)
        {
            type.AddAttribute("NsunitHook" + std::to_string(type.GetUid()),
                              "Tells nsunit of a new object.",
                              TypeId::ATTR_CONSTRUCT,
                              BooleanValue(),
                              Create<Accessor>(type),
                              MakeBooleanChecker(),
                              TypeId::SupportLevel::OBSOLETE);
        }
    }
    g_hooks.push_back(this);
}

ConstructionHook::~ConstructionHook()
{
    EraseIf(g_hooks, [this](const ConstructionHook* hook) { return hook == this; });
}

} // namespace ns3::nsunit
