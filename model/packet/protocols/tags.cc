// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/signal-fields.h"
#include "model/packet/protocols/builtin-layouts.h"

// Tags are written like layers, so layouts give their fields. The fields have no place in a packet.

namespace ns3::nsunit::wire
{

namespace
{

Layout
StartTag(const std::string& name, const std::string& title)
{
    Layout tag = OptionalLayer(name, title);
    tag.Edit().isTag = true;
    tag.Edit().isFinal = true;
    return tag.Add(As(Role::CONTENT, Field::Text("type")))
        .Add(As(Role::CONTENT, Number("value", 64)))
        .Add(As(Role::CONTENT, Field::Bytes("hex")))
        .Add(As(Role::CONTENT, Field::Text("text")))
        .Add(As(Role::CONTENT, Number("size", 16)));
}

Layout
MakeSignalLayout()
{
    Layout phy = OptionalLayer("phy", "how a frame travels on a medium, written after the layers");
    phy.Edit().isTag = true;
    phy.Edit().isFinal = true;
    for (const SignalField& field : ListSignalFields())
    {
        phy.Add(Field(field.definition));
    }
    return phy;
}

} // namespace

std::vector<Layout>
MakeTagLayouts()
{
    return {StartTag("tag", "an ns-3 packet tag, written after the layers"),
            StartTag("byte_tag", "an ns-3 byte tag, written after the layers")
                .Add(As(Role::CONTENT, Number("start", 31)))
                .Add(As(Role::CONTENT, Number("end", 31))),
            MakeSignalLayout()};
}

} // namespace ns3::nsunit::wire
