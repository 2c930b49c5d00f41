// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_PARAMETERS_PARAMETER_LIST_H
#define NSUNIT_MODEL_PACKET_PARAMETERS_PARAMETER_LIST_H

#include "model/packet/resolve/resolved-terms.h"

#include "ns3/nsunit-variables.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit::wire
{

/**
 * The parameters of a call or an event. They are numbers, written as the fields of a layer are:
 * "status=success, handle=1..3". The name of the first can be left out if it is the only one given.
 */
class ParameterList
{
  public:
    using Values = std::map<std::string, uint64_t>;

    /** Text that has been parsed. It is valid as long as its list. */
    struct Terms
    {
        std::vector<FieldTerm> fields;
        VariableNames variables;
    };

    /** `owner` names the call or the event in messages. Throws Error for a field of no integer. */
    ParameterList(std::string owner, const std::vector<Field>& fields);

    /** Throws Error for every mistake that can be found without values. */
    Terms Parse(const std::string& text, Purpose purpose) const;

    /** The written values, and the defaults of the other fields that have one. */
    Values Evaluate(const Terms& terms, const Variables& variables) const;

    /** The first difference, if there is one. Otherwise it binds the variables. */
    std::optional<std::string> Judge(const Terms& terms,
                                     const Values& values,
                                     Variables& variables) const;

    /** The values as text that Parse reads. Throws Error for a name that is not in the list. */
    std::string Format(const Values& values) const;

  private:
    const CompiledField& Require(const std::string& name) const;

    std::string m_owner;
    std::vector<CompiledField> m_fields;
};

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_PARAMETERS_PARAMETER_LIST_H
