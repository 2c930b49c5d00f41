// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_RULES_SPECIFICATION_H
#define NSUNIT_MODEL_RULES_SPECIFICATION_H

#include "model/scenario/scenario.h"
#include "model/xml/xml-element.h"

// What rules files and pairs files have in common. Each function throws FileError.

namespace ns3::nsunit
{

/** The inputs and the answer of one <rule> or <pair>, as the steps that test them. */
struct Exchange
{
    std::string text;           ///< The standard's sentence, on one line.
    std::vector<Step> inputs;   ///< Each a <send>.
    std::optional<Step> answer; ///< An <expect> for an <output>, an <expect-nothing> for <silence>.

    bool HasOutput() const;
};

/** Reads the element's <text>, <input>, <output> and <silence>. The steps name the rule. */
Exchange ReadExchange(const XmlElement& element, const std::string& rule);

/** Reads the root's name, spec and <setup>, which each generated scenario starts with. */
Scenario ReadPreamble(const XmlElement& root);

/** The child of that name, or null. Fails when there are two. */
const XmlElement* FindOnlyChild(const XmlElement& parent, std::string_view name);

/** The element's name attribute, which must be one word, since lists of names use commas. */
const std::string& ReadName(const XmlElement& element);

/**
 * Copies the preamble, and appends the name to its name and the steps to its steps. If the preamble
 * has no model, the scenario gets a stand-in.
 */
Scenario MakeScenario(const Scenario& preamble,
                      const std::string& name,
                      const std::vector<Step>& steps);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_RULES_SPECIFICATION_H
