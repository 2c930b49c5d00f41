// SPDX-License-Identifier: GPL-2.0-only

#include "state.h"

#include <sstream>

namespace ns3::nsunit::csharp
{

namespace
{

/** The attributes of one C# object. Its factory gives it the TypeId of the object's C# class. */
struct SimulationState : Object
{
    Ptr<CSharpActor> actor;
};

/** Value is TimeValue or StringValue. */
template <class Value>
class MemberAccessor : public AttributeAccessor
{
  public:
    MemberAccessor(std::string name, bool isWritable)
        : m_name(std::move(name)),
          m_isWritable(isWritable)
    {
    }

    bool Set(ObjectBase* object, const AttributeValue& value) const override
    {
        const auto* typed = dynamic_cast<const Value*>(&value);
        if (typed)
        {
            static_cast<SimulationState*>(object)->actor->Set(m_name, typed->Get());
        }
        return typed != nullptr;
    }

    bool Get(const ObjectBase* object, AttributeValue& value) const override
    {
        auto* typed = dynamic_cast<Value*>(&value);
        if (typed)
        {
            typed->Set(
                static_cast<const SimulationState*>(object)->actor->Get<decltype(typed->Get())>(
                    m_name));
        }
        return typed != nullptr;
    }

    bool HasGetter() const override
    {
        return true;
    }

    bool HasSetter() const override
    {
        return m_isWritable;
    }

  private:
    std::string m_name;
    bool m_isWritable;
};

template <class Value>
void
AddMember(TypeId type,
          const std::string& name,
          bool isWritable,
          Ptr<const AttributeChecker> checker)
{
    type.AddAttribute(name,
                      "A public member of the C# class.",
                      TypeId::ATTR_GET | (isWritable ? TypeId::ATTR_SET : 0),
                      Value(),
                      Create<MemberAccessor<Value>>(name, isWritable),
                      checker);
}

void
DefineType(const std::string& typeName, const std::string& members)
{
    TypeId type(typeName.c_str());
    type.SetParent<Object>().HideFromDocumentation().AddConstructor<SimulationState>();
    std::istringstream lines(members);
    for (std::string name, kind, access; lines >> name >> kind >> access;)
    {
        if (kind == "time")
        {
            AddMember<TimeValue>(type, name, access == "rw", MakeTimeChecker());
        }
        else
        {
            AddMember<StringValue>(type, name, access == "rw", MakeStringChecker());
        }
    }
}

} // namespace

Ptr<Object>
MakeState(Ptr<CSharpActor> actor, const std::string& className, const std::string& members)
{
    const std::string typeName = "C# " + className;
    if (TypeId known; !TypeId::LookupByNameFailSafe(typeName, &known))
    {
        DefineType(typeName, members);
    }
    const Ptr<Object> state = ObjectFactory(typeName).Create();
    static_cast<SimulationState&>(*state).actor = actor;
    return state;
}

} // namespace ns3::nsunit::csharp
