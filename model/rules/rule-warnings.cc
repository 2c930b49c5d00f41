// SPDX-License-Identifier: GPL-2.0-only

#include "model/rules/rule-warnings.h"

#include "model/base/containers.h"
#include "model/packet/notation/notation-parser.h"

#include <algorithm>
#include <map>
#include <set>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_CONFLICTS = 100;

/** The state variables in a rule's guards, assignments and packets. */
std::vector<size_t>
ListReads(const Rule& rule, const StateVariables& variables)
{
    std::vector<size_t> reads;
    for (const Guard& guard : rule.guards)
    {
        Append(reads, guard.ListVariables());
    }
    for (const auto& assignment : rule.assignments)
    {
        Append(reads, Transform(assignment.value.addends, &StateExpression::Addend::variable));
    }
    std::vector<Step> steps = rule.exchange.inputs;
    if (rule.exchange.HasOutput())
    {
        steps.push_back(*rule.exchange.answer);
    }
    for (const Step& step : steps)
    {
        for (const auto& name : ListVariables(ParseNotation(step.packet)).used)
        {
            if (const auto variable = FindVariable(variables, name))
            {
                reads.push_back(*variable);
            }
        }
    }
    return reads;
}

/** Finds each kind of warning. */
class WarningFinder
{
  public:
    WarningFinder(const RuleSet& set, const StateSpace& space)
        : m_set(set),
          m_space(space)
    {
    }

    std::vector<RuleWarning> FindAll()
    {
        FindNeverSet();
        for (size_t rule = 0; rule < m_set.rules.size(); ++rule)
        {
            if (!m_space.GetLevel(rule))
            {
                Warn("unreachable", rule, DescribeUnreachable(m_set.rules[rule]));
            }
        }
        for (const auto& vertex : m_space.vertices)
        {
            FindConflicts(vertex);
            FindEndless(vertex);
        }
        if (!m_space.isComplete)
        {
            m_warnings.push_back(
                {"limit",
                 m_set.preamble.location,
                 "the search stopped at its limit, with " +
                     std::to_string(m_space.vertices.size()) +
                     " states found; narrow the ranges of the integers to see the rest"});
        }
        return m_warnings;
    }

  private:
    void Warn(const char* kind, size_t index, const std::string& message)
    {
        const Rule& rule = m_set.rules[index];
        m_warnings.push_back({kind, rule.location, "rule '" + rule.name + "' " + message});
    }

    void FindNeverSet()
    {
        std::map<size_t, std::string> readers;
        for (const Rule& rule : m_set.rules)
        {
            for (const size_t variable : ListReads(rule, m_set.variables))
            {
                readers.emplace(variable, rule.name);
            }
        }
        for (const Rule& rule : m_set.rules)
        {
            for (const auto& assignment : rule.assignments)
            {
                readers.erase(assignment.variable);
            }
        }
        for (const auto& [index, reader] : readers)
        {
            if (const StateVariable& variable = m_set.variables[index]; variable.initial == UNSET)
            {
                m_warnings.push_back(
                    {"never-set",
                     variable.location,
                     "variable '" + variable.name + "' is read by rule '" + reader +
                         "' but never set: give it an initial value, or a rule that sets it"});
            }
        }
    }

    /** Whether the rule's guards and assignments allow it in some reachable state. */
    bool EverApplies(const Rule& rule) const
    {
        return AnyOf(m_space.vertices,
                     [&](const auto& at) { return m_set.Apply(rule, at.state).has_value(); });
    }

    std::string DescribeUnreachable(const Rule& rule) const
    {
        if (!m_space.isComplete)
        {
            return "was not reached before the search stopped";
        }
        for (const Guard& guard : rule.guards)
        {
            if (!AnyOf(m_space.vertices, [&](const auto& at) { return guard.Holds(at.state); }))
            {
                return "is unreachable: '" + guard.text + "' never holds";
            }
        }
        if (EverApplies(rule))
        {
            return "is unreachable: wherever it applies, a rule that needs no input comes first";
        }
        Rule guardsOnly = rule;
        guardsOnly.assignments.clear();
        return EverApplies(guardsOnly)
                   ? "is unreachable: it would always set a variable outside its range, or from an "
                     "unset one"
                   : "is unreachable: its conditions never hold together";
    }

    /** The step's port and packet in a standard spelling, so that two steps can be compared. */
    const std::string& Normalize(const Step& step, const State& state)
    {
        std::string& text = m_normalized[&step];
        if (text.empty() || step.packet.find('$') != std::string::npos)
        {
            text = step.port + " " + m_set.Substitute(step.packet, state);
        }
        return text;
    }

    /** How the effects of the two rules differ in this state, if they do. */
    std::optional<std::string> FindDifference(const Rule& a, const Rule& b, const State& state)
    {
        for (const auto& one : a.assignments)
        {
            for (const auto& other : b.assignments)
            {
                if (one.variable == other.variable &&
                    one.value.Evaluate(state) != other.value.Evaluate(state))
                {
                    return "set '" + m_set.variables[one.variable].name + "' differently";
                }
            }
        }
        const bool differ =
            a.exchange.HasOutput() && b.exchange.HasOutput()
                ? Normalize(*a.exchange.answer, state) != Normalize(*b.exchange.answer, state)
                : !a.exchange.inputs.empty() && a.exchange.HasOutput() != b.exchange.HasOutput();
        return differ ? std::optional<std::string>("differ in what they send") : std::nullopt;
    }

    void FindConflicts(const StateSpace::Vertex& vertex)
    {
        std::map<std::string, std::vector<size_t>> byTrigger;
        for (const auto& transition : vertex.transitions)
        {
            const Rule& rule = m_set.rules[transition.rule];
            const auto& inputs = rule.exchange.inputs;
            if (inputs.empty() && !rule.IsUrgent())
            {
                continue;
            }
            auto& earlierRules =
                byTrigger[inputs.empty() ? "" : Normalize(inputs[0], vertex.state)];
            for (const size_t earlier : earlierRules)
            {
                WarnIfConflict(earlier, transition.rule, vertex.state);
            }
            earlierRules.push_back(transition.rule);
        }
    }

    void WarnIfConflict(size_t first, size_t second, const State& state)
    {
        if (m_conflicts.size() == MAX_CONFLICTS || m_conflicts.count({first, second}) != 0)
        {
            return;
        }
        const Rule& earlier = m_set.rules[first];
        if (const auto cause = FindDifference(earlier, m_set.rules[second], state))
        {
            m_conflicts.emplace(first, second);
            Warn("conflict",
                 second,
                 "conflicts with '" + earlier.name + "': both apply" +
                     (earlier.IsUrgent() ? "" : " to the same input") +
                     (state.empty() ? "" : " when " + m_set.Describe(state)) + ", and they " +
                     *cause);
        }
    }

    void FindEndless(const StateSpace::Vertex& vertex)
    {
        for (const auto& [index, to] : vertex.transitions)
        {
            const Rule& rule = m_set.rules[index];
            if (&m_space.vertices[to] == &vertex && rule.IsUrgent() && rule.exchange.HasOutput() &&
                m_endless.insert(index).second)
            {
                Warn("endless",
                     index,
                     "sends for ever: it needs no input, has no delay and changes nothing");
            }
        }
    }

    const RuleSet& m_set;
    const StateSpace& m_space;
    std::vector<RuleWarning> m_warnings;
    std::map<const Step*, std::string> m_normalized;
    std::set<std::pair<size_t, size_t>> m_conflicts;
    std::set<size_t> m_endless;
};

} // namespace

std::vector<RuleWarning>
FindWarnings(const RuleSet& set, const StateSpace& space)
{
    auto warnings = WarningFinder(set, space).FindAll();
    std::stable_sort(warnings.begin(), warnings.end(), [](const auto& a, const auto& b) {
        return a.location.GetLine() < b.location.GetLine();
    });
    return warnings;
}

} // namespace ns3::nsunit
