// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_INSTALL_MODEL_FACTORY_H
#define NSUNIT_HELPER_INSTALL_MODEL_FACTORY_H

#include "ns3/net-device.h"
#include "ns3/node.h"
#include "ns3/nsunit-attributes.h"
#include "ns3/object-factory.h"
#include "ns3/object.h"

// Creates models by type name and sets their attributes, with an Error where ns-3 would abort.

namespace ns3::nsunit
{

/** Returns the attributes that can be set only once the object exists. */
Attributes SetFactoryAttributes(ObjectFactory& factory, const Attributes& attributes);

Ptr<Object> MakeModel(const std::string& type, TypeId base, const Attributes& attributes);

/** Whether the type can be created and names Object as its parent, whatever its class's base is. */
bool HasObjectAsParent(const std::string& type);

template <class Base>
Ptr<Base>
MakeModel(const std::string& type, const Attributes& attributes)
{
    // Published models often have SetParent<Object>(), which ns-3's own helpers accept.
    if (HasObjectAsParent(type))
    {
        if (auto model = DynamicCast<Base>(MakeModel(type, Object::GetTypeId(), attributes)))
        {
            return model;
        }
    }
    return DynamicCast<Base>(MakeModel(type, Base::GetTypeId(), attributes));
}

void SetModelAttribute(Object& model, const std::string& name, const Setting& value);

/** Checks and converts a value as SetModelAttribute does, but sets nothing. */
Ptr<AttributeValue> MakeSettableValue(TypeId type, const std::string& name, const Setting& value);

/** Puts a model on a node as its ns-3 helper does, where aggregating it is not enough. */
struct Attacher
{
    void (*attach)(Ptr<Object> model, Ptr<Node> node);
    bool mustBeLast = false; ///< Nothing may be aggregated to the node after it.
};

/** Always returns true, so that the call can initialize a static variable. */
bool RegisterAttacher(TypeId (*getType)(), Attacher attacher);

/** The attacher for that type or a base of it, or null. */
const Attacher* FindAttacher(TypeId type);

/** Calls the installer for the model's type. False when there is none. */
bool RunInstaller(Ptr<Object> model, const std::vector<Ptr<NetDevice>>& ports);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_INSTALL_MODEL_FACTORY_H
