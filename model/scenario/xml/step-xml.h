// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_XML_STEP_XML_H
#define NSUNIT_MODEL_SCENARIO_XML_STEP_XML_H

#include "model/scenario/step-traits.h"
#include "model/xml/xml-element.h"

// Converts between one step and its XML element. The caller handles the steps inside a group.

namespace ns3::nsunit
{

/** All the attributes that the element of a step can have. */
XmlElement::Names ListAttributes(const StepTraits& traits);

/**
 * Reads a step. group is the <any-order> or <one-of> around it, or null. The step inherits the
 * group's port and window unless it has its own.
 */
Step ReadStep(const XmlElement& element, Step::Kind kind, const Step* group);
XmlElement WriteStep(const Step& step);

KnownFault ReadKnownFault(const XmlElement& element);
XmlElement WriteKnownFault(const KnownFault& fault);

/** "3.44" for 44. */
std::string FormatVersion(int version);

/** Empty when there is no time. */
std::string FormatTime(const std::optional<Time>& time);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_XML_STEP_XML_H
