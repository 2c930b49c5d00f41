// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/record/pattern-inference.h"

#include "model/base/containers.h"
#include "model/packet/decode/field-listing.h"
#include "model/packet/notation/notation-parser.h"

#include "ns3/nsunit-dissection.h"
#include "ns3/nsunit-pattern.h"

#include <map>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/**
 * The frame's fields, without eth and checksums. MAC addresses depend on the order of the set-up,
 * and matching verifies checksums anyway.
 */
Notation
ToPattern(const Frame& frame)
{
    // A wlan or wpan frame has dozens of fields that are nearly always at their defaults.
    const bool isRadio =
        frame.signal && (frame.link == LinkType::WLAN || frame.link == LinkType::WPAN);
    Notation layers = ToNotation(frame, isRadio ? Detail::COMPLETE : Detail::ALL);
    EraseIf(layers, [](const Term& layer) { return layer.name == "eth"; });
    for (Term& layer : layers)
    {
        EraseIf(layer.terms, [](const Term& term) { return term.name == "checksum"; });
    }
    return layers;
}

/** The n-th term of that name, or null. */
const Term*
FindTerm(const std::vector<Term>& terms, const std::string& name, size_t n)
{
    for (const Term& term : terms)
    {
        if (term.name == name && n-- == 0)
        {
            return &term;
        }
    }
    return nullptr;
}

void
KeepCommon(std::vector<Term>& terms, const std::vector<Term>& others)
{
    std::vector<Term> common;
    std::map<std::string, size_t> seen;
    for (Term& term : terms)
    {
        const Term* other = FindTerm(others, term.name, seen[term.name]++);
        if (other != nullptr && (!term.condition || FormatTerm(term) == FormatTerm(*other)))
        {
            KeepCommon(term.terms, other->terms);
            common.push_back(std::move(term));
        }
    }
    terms = std::move(common);
}

/** Checks the payload's size if it is always the same, even when its bytes vary or it is empty. */
void
KeepPayloadSize(Notation& layers, const std::vector<const Frame*>& frames)
{
    Notation sized = layers;
    if (!sized.empty() && (sized.back().name == "udp" || sized.back().name == "tcp"))
    {
        sized.push_back({"payload"});
    }
    if (sized.empty() || sized.back().name != "payload" || !sized.back().terms.empty())
    {
        return;
    }
    // The two sizes differ if the packet has an optional layer, which the pattern may name or not.
    const auto outer = Dissection(*frames.front()).Find("payload");
    for (const uint64_t size :
         {uint64_t{outer ? outer->size : 0}, ListFields(*frames.front()).back().number})
    {
        sized.back().terms = {{"size", ParseCondition(std::to_string(size))}};
        const Pattern pattern(FormatNotation(sized));
        if (!AnyOf(frames, [&](const Frame* frame) { return !pattern.Selects(*frame); }))
        {
            layers = sized;
            return;
        }
    }
}

/** Removes all fields but those that tell the kind of packet. */
Notation
KeepKind(Notation layers, bool keepsParts)
{
    if (layers.size() > 1 && layers.back().name == "payload")
    {
        layers.pop_back();
    }
    for (Term& layer : layers)
    {
        const bool tellsKind = (&layer == &layers.back() || layer.name == "icmpv6") &&
                               layer.name != "ip" && layer.name != "payload";
        EraseIf(layer.terms, [=](const Term& term) {
            if (term.name == "fc.type_subtype" || term.name == "frame_type")
            {
                return false;
            }
            return !tellsKind ||
                   (term.name != "type" && term.name != "opcode" && term.name != "command" &&
                    term.name != "flags" && (!keepsParts || term.terms.empty()));
        });
    }
    return layers;
}

Notation
FindCommon(const std::vector<const Frame*>& frames)
{
    Notation common = ToPattern(*frames.front());
    for (size_t i = 1; i < frames.size(); ++i)
    {
        KeepCommon(common, ToPattern(*frames[i]));
    }
    return common;
}

} // namespace

std::string
DescribeKind(const Frame& frame)
{
    return FormatNotation(KeepKind(ToPattern(frame), /* keepsParts = */ false));
}

std::string
DescribeKindAndParts(const std::vector<const Frame*>& frames)
{
    return FormatNotation(KeepKind(FindCommon(frames), /* keepsParts = */ true));
}

std::string
DescribeCommon(const std::vector<const Frame*>& frames)
{
    Notation common = FindCommon(frames);
    KeepPayloadSize(common, frames);
    return FormatNotation(common);
}

} // namespace ns3::nsunit
