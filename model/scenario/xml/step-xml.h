// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_XML_STEP_XML_H
#define NSUNIT_MODEL_SCENARIO_XML_STEP_XML_H

#include "model/scenario/step-traits.h"
#include "model/xml/xml-element.h"

// One step as an element, and back. What lies inside a group is left to the caller.

namespace ns3::nsunit
{

/** All the attributes that the element of a step can have. */
XmlElement::Names ListAttributes(const StepTraits& traits);

/** group is the <any-order> or <one-of> around it, if any, which gives it a port and a window. */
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
