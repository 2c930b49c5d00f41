// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/xml/scenario-reader.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/scenario/error-collector.h"
#include "model/scenario/xml/include-path.h"
#include "model/scenario/xml/scenario-finder.h"
#include "model/scenario/xml/setup-xml.h"
#include "model/scenario/xml/step-xml.h"
#include "model/xml/xml-reader.h"

#include <filesystem>
#include <utility>

namespace ns3::nsunit
{

namespace
{

namespace fs = std::filesystem;

constexpr size_t MAX_INCLUDE_DEPTH = 32;
constexpr size_t MAX_INCLUDES = 10000;
constexpr const char* MODEL_PARTS[] =
    {"port", "route", "application", "socket", "object", "filter", "queue", "attribute"};

const XmlElement::Names&
GetBodyNames()
{
    static const XmlElement::Names names = [] {
        XmlElement::Names all = GetSetupNames();
        for (const StepTraits& traits : ListStepTraits())
        {
            all.push_back(traits.name);
        }
        all.insert(all.end(), {"include", "known-fault", "linux-differs"});
        return all;
    }();
    return names;
}

void
ValidateRoot(const XmlElement& root, bool included)
{
    if (root.name == "steps" && !included)
    {
        root.Fail("this file holds <steps> for an <include>; it is not a scenario");
    }
    if (root.name != "scenario" && root.name != "steps")
    {
        root.Fail("the root element is " + Excerpt(root.name) + ", not " +
                  (included ? "<steps> or <scenario>" : "<scenario>"));
    }
    root.AllowAttributes({"name", "spec", "version"});
    if (root.Get("version", "1") != "1")
    {
        root.FailAt("version", "this nsunit reads version 1, not " + Excerpt(root.Get("version")));
    }
    root.AllowNoText();
}

/** Where in a scenario an element stands. */
struct Context
{
    const Step* group = nullptr; ///< The <any-order> or <one-of> around it.
    size_t depth = 0;            ///< How many groups are around it, a <repeat> too.
    std::string rule = {};
};

void
ValidateMember(const XmlElement& element, const Step& group)
{
    const std::string other = group.kind == Step::ONE_OF ? "expect-nothing" : "repeat";
    if (element.name != "expect" && element.name != "include" && element.name != other)
    {
        element.Fail("<" + element.name + "> cannot stand in <" + GetTraits(group).name +
                     ">, which takes <expect> and <" + other + ">");
    }
}

class BodyReader
{
  public:
    BodyReader(Scenario& scenario, std::vector<FileError>& errors)
        : m_scenario(scenario),
          m_errors(errors)
    {
    }

    void ReadBody(const XmlElement& parent, const Context& context, std::vector<Step>& steps)
    {
        std::vector<KnownFault> faults;
        for (const auto& child : parent.children)
        {
            const bool read = CollectError(m_errors, child.location, [&] {
                ValidatePlace(parent, child, context);
                ReadChild(child, context, faults, steps);
            });
            if (m_isOverIncludeLimit)
            {
                return;
            }
            faults.resize(read ? faults.size() : 0);
        }
        CollectError(m_errors, parent.location, [&] { RequireNone(faults); });
    }

  private:
    static void RequireNone(const std::vector<KnownFault>& faults)
    {
        if (!faults.empty())
        {
            throw FileError(
                faults.back().location,
                std::string(faults.back().isAboutLinux ? "<linux-differs>" : "<known-fault>") +
                    " must stand just before the step that it marks");
        }
    }

    static void ValidatePlace(const XmlElement& parent,
                              const XmlElement& child,
                              const Context& context)
    {
        if (Contains(MODEL_PARTS, child.name))
        {
            child.Fail(
                "<" + child.name + "> belongs inside a model, such as " +
                (child.name == "filter" || child.name == "queue" ? "<queue-disc>" : "<node>"));
        }
        parent.AllowChild(child, GetBodyNames());
        if (context.group != nullptr)
        {
            ValidateMember(child, *context.group);
        }
    }

    void ReadChild(const XmlElement& element,
                   const Context& context,
                   std::vector<KnownFault>& faults,
                   std::vector<Step>& steps)
    {
        const auto* traits = FindBy(ListStepTraits(), &StepTraits::name, element.name);
        if (element.name == "known-fault" || element.name == "linux-differs")
        {
            faults.push_back(ReadKnownFault(element));
        }
        else if (element.name == "include" && faults.empty())
        {
            Include(element, context, steps);
        }
        else if (traits || element.name == "include")
        {
            steps.push_back(traits ? ReadWholeStep(element, traits->kind, context)
                                   : IncludeAsOneStep(element, context));
            steps.back().faults = std::exchange(faults, {});
        }
        else
        {
            RequireNone(faults);
            if (m_hasReadStep)
            {
                element.Fail("<" + element.name + "> is set-up, which comes before the first step");
            }
            ReadSetup(element, m_scenario, m_errors);
        }
    }

    Step ReadWholeStep(const XmlElement& element, Step::Kind kind, const Context& context)
    {
        m_hasReadStep = true;
        Step step = ReadStep(element, kind, context.group);
        step.rule = step.rule.empty() ? context.rule : step.rule;
        if (GetTraits(step).content != StepTraits::STEPS)
        {
            return step;
        }
        if (context.depth >= MAX_XML_NESTING)
        {
            element.Fail("groups are nested deeper than the limit of 32");
        }
        const size_t mistakes = m_errors.size();
        ReadBody(element,
                 {kind == Step::REPEAT ? context.group : &step, context.depth + 1, step.rule},
                 step.steps);
        if (step.steps.empty() && m_errors.size() == mistakes)
        {
            element.Fail("<" + element.name + "> holds no step");
        }
        return step;
    }

    Step IncludeAsOneStep(const XmlElement& element, const Context& context)
    {
        Step step;
        step.kind = Step::REPEAT;
        step.location = element.location;
        Include(element, context, step.steps);
        step.name = element.Get("file");
        if (step.steps.empty())
        {
            element.Fail("the included file holds no step for the <known-fault> to mark");
        }
        return step;
    }

    void Include(const XmlElement& element, const Context& context, std::vector<Step>& steps)
    {
        element.Allow({"file"});
        const std::string path = FindInclude(element.Require("file"), element.location);
        RefuseCycle(element, path);
        ChargeIncludeBudget(element, path);
        const XmlElement root = ReadXmlFile(path);
        ValidateRoot(root, true);
        m_scenario.includes.push_back(path);
        m_including.push_back(element.location.GetFile());
        ReadBody(root, context, steps);
        m_including.pop_back();
    }

    void RefuseCycle(const XmlElement& element, const std::string& path) const
    {
        std::vector<std::string> open = m_including;
        open.push_back(element.location.GetFile());
        std::string cycle;
        for (const auto& file : open)
        {
            std::error_code error;
            cycle += !cycle.empty() || fs::equivalent(file, path, error) ? file + " includes " : "";
        }
        if (!cycle.empty())
        {
            element.Fail("include cycle: " + cycle + path);
        }
    }

    /** Nested includes can multiply the work, so the limits apply to all includes together. */
    void ChargeIncludeBudget(const XmlElement& element, const std::string& path)
    {
        std::error_code error;
        const auto size = fs::file_size(path, error);
        m_includedBytes += error || size > MAX_XML_BYTES ? 0 : size;
        const char* limit = m_including.size() >= MAX_INCLUDE_DEPTH ? "a depth of 32"
                            : ++m_includes > MAX_INCLUDES           ? "10000 in a scenario"
                            : m_includedBytes > MAX_XML_BYTES       ? "16 MiB in all"
                                                                    : nullptr;
        if (limit != nullptr)
        {
            m_isOverIncludeLimit = true;
            element.Fail(std::string("includes pass the limit of ") + limit);
        }
    }

    Scenario& m_scenario;
    std::vector<FileError>& m_errors;
    std::vector<std::string> m_including; ///< The files around the one being read.
    size_t m_includes = 0;
    uintmax_t m_includedBytes = 0;
    bool m_hasReadStep = false;
    bool m_isOverIncludeLimit = false;
};

} // namespace

Scenario
ReadScenario(const std::string& path)
{
    std::vector<FileError> errors;
    Scenario scenario = ReadScenario(path, errors);
    if (!errors.empty())
    {
        throw FileError(errors.front());
    }
    return scenario;
}

Scenario
ReadScenario(const std::string& path, std::vector<FileError>& errors)
{
    Scenario scenario;
    scenario.location = Location(path);
    CollectError(errors, scenario.location, [&] {
        scenario = ReadScenario(ReadXmlFile(path), errors);
    });
    return scenario;
}

Scenario
ReadScenario(const XmlElement& root, std::vector<FileError>& errors)
{
    CollectError(errors, root.location, [&] { ValidateRoot(root, false); });
    Scenario scenario = root.name == "scenario" ? ReadScenarioBody(root, errors) : Scenario();
    const ScenarioFile file = DescribeScenarioFile(root);
    scenario.name = file.name;
    scenario.spec = file.spec;
    scenario.location = root.location;
    return scenario;
}

Scenario
ReadScenarioBody(const XmlElement& parent, std::vector<FileError>& errors)
{
    Scenario scenario;
    scenario.location = parent.location;
    BodyReader(scenario, errors).ReadBody(parent, {}, scenario.steps);
    return scenario;
}

} // namespace ns3::nsunit
