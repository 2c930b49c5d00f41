// SPDX-License-Identifier: GPL-2.0-only

#include "proxy-actor.h"

#include "model/base/attribute-text.h"
#include "model/base/values.h"
#include "packet-table.h"
#include "runtime.h"
#include "state.h"

#include "ns3/integer.h"
#include "ns3/log.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"

namespace ns3::nsunit::csharp
{

NS_LOG_COMPONENT_DEFINE("NsunitCSharp");
NS_OBJECT_ENSURE_REGISTERED(ProxyActor);

template <std::string ProxyActor::*name>
bool
ProxyActor::SetName(std::string value)
{
    if (m_handle != 0)
    {
        return value == this->*name;
    }
    this->*name = std::move(value);
    return true;
}

template <std::string ProxyActor::*name>
std::string
ProxyActor::GetText() const
{
    return this->*name;
}

template <std::string ProxyActor::*name>
Ptr<const AttributeAccessor>
ProxyActor::MakeNameAccessor()
{
    return MakeStringAccessor(&ProxyActor::SetName<name>, &ProxyActor::GetText<name>);
}

TypeId
ProxyActor::GetTypeId()
{
    static TypeId tid =
        TypeId("ns3::nsunit::CSharpActor")
            .SetParent<Actor>()
            .SetGroupName("Nsunit")
            .AddConstructor<ProxyActor>()
            .AddAttribute("Assembly",
                          "The assembly's name: NAME.dll or NAME.exe is on the plugin search path.",
                          StringValue(),
                          MakeNameAccessor<&ProxyActor::m_assembly>(),
                          MakeStringChecker())
            .AddAttribute("Namespace",
                          "The class's namespace, unless Class includes it.",
                          StringValue(),
                          MakeNameAccessor<&ProxyActor::m_namespace>(),
                          MakeStringChecker())
            .AddAttribute("Class",
                          "A C# class that derives from Nsunit.Actor.",
                          StringValue(),
                          MakeNameAccessor<&ProxyActor::m_class>(),
                          MakeStringChecker())
            .AddAttribute(
                "Parameters",
                "Values for the members marked [Parameter], such as \"Limit=5; Peer=toc\".",
                StringValue(),
                MakeStringAccessor(&ProxyActor::SetParameters,
                                   &ProxyActor::GetText<&ProxyActor::m_parameters>),
                MakeStringChecker())
            .AddAttribute("Stream",
                          "The stream of the actor's first random variable; the others follow. -1 "
                          "leaves them to ns-3.",
                          IntegerValue(-1),
                          MakeIntegerAccessor(&ProxyActor::SetStream, &ProxyActor::GetStream),
                          MakeIntegerChecker<int64_t>(-1, int64_t{1} << 62))
            .AddAttribute("State",
                          "The C# object's public fields and properties, as attributes.",
                          TypeId::ATTR_GET,
                          PointerValue(),
                          MakePointerAccessor(&ProxyActor::GetState),
                          MakePointerChecker<Object>())
            .AddAttribute("Call",
                          "Setting it calls a public method, such as \"Greet('toc', 2)\".",
                          TypeId::ATTR_SET,
                          StringValue(),
                          MakeStringAccessor(&ProxyActor::Evaluate),
                          MakeStringChecker())
            .AddTraceSource("Log",
                            "The actor logged a line.",
                            MakeTraceSourceAccessor(&ProxyActor::m_logTrace),
                            "ns3::nsunit::csharp::ProxyActor::LogTracedCallback");
    return tid;
}

ProxyActor::~ProxyActor()
{
    if (m_handle != 0 && !IsRuntimeInherited())
    {
        RunCommand(m_handle, HostCommand::FREE);
    }
}

void
ProxyActor::Log(const std::string& text)
{
    // Not NS_LOG_INFO, which an optimised ns-3 compiles out: these lines are the user's own.
    if (g_log.IsEnabled(LOG_INFO))
    {
        std::clog << FormatTime(Simulator::Now()) << " " << GetName() << ": " << text << std::endl;
    }
    m_logTrace(GetName(), text);
}

size_t
ProxyActor::AddRandomVariable(const std::string& description)
{
    const auto value = MakeAttributeValue("random variable",
                                          *MakePointerChecker<RandomVariableStream>(),
                                          StringValue(description));
    const auto variable = DynamicCast<PointerValue>(value)->Get<RandomVariableStream>();
    if (!variable)
    {
        throw Error("'" + description + "' is not a random variable");
    }
    if (m_stream >= 0)
    {
        variable->SetStream(m_stream + static_cast<int64_t>(m_variables.size()));
    }
    m_variables.push_back(variable);
    return m_variables.size() - 1;
}

double
ProxyActor::Draw(size_t variable)
{
    return m_variables.at(variable)->GetValue();
}

void
ProxyActor::NotifyConstructionCompleted()
{
    CSharpActor::NotifyConstructionCompleted();
    if (!m_assembly.empty() && !m_class.empty())
    {
        Instantiate(); // So that a wrong name is an error of the set-up.
    }
}

void
ProxyActor::DoDispose()
{
    PacketTable::Get().ReleaseBorrowed(this);
    CSharpActor::DoDispose();
}

void
ProxyActor::OnInitialize()
{
    RunCommand(GetHandle(), HostCommand::INITIALIZE);
}

void
ProxyActor::OnInterrupt(const Interrupt& interrupt)
{
    const Ptr<const Packet>& packet = interrupt.frame.packet;
    const ObjectHandle object = GetHandle();
    Deliver(object,
            {interrupt.kind,
             static_cast<int32_t>(interrupt.port),
             interrupt.code,
             packet ? PacketTable::Get().Add({interrupt.frame, {}, this}) : 0,
             PeekPointer(packet),
             {interrupt.from.data(), static_cast<int64_t>(interrupt.from.size())}});
}

void
ProxyActor::OnFinish()
{
    if (m_handle != 0)
    {
        RunCommand(m_handle, HostCommand::FINISH);
    }
}

void
ProxyActor::Instantiate()
{
    if (m_assembly.empty() || m_class.empty())
    {
        throw Error("a C# actor needs the attributes Assembly and Class");
    }
    const auto self = reinterpret_cast<ObjectHandle>(this);
    m_handle = std::stoll(RunCommand(self,
                                     HostCommand::CREATE,
                                     {FindAssembly(m_assembly), GetClassName(), m_parameters}));
}

std::string
ProxyActor::GetMember(const std::string& member) const
{
    return RunCommand(GetHandle(), HostCommand::GET, {member});
}

void
ProxyActor::SetMember(const std::string& member, const std::string& value)
{
    RunCommand(GetHandle(), HostCommand::SET, {member, value});
}

std::string
ProxyActor::CallMethod(const std::string& method, std::vector<std::string> arguments)
{
    arguments.insert(arguments.begin(), method);
    return RunCommand(GetHandle(), HostCommand::CALL, arguments);
}

Time
ProxyActor::ReadTime(const std::string& text) const
{
    return ParseSignedTime(text);
}

ObjectHandle
ProxyActor::GetHandle() const
{
    if (m_handle == 0)
    {
        const_cast<ProxyActor*>(this)->Instantiate();
    }
    return m_handle;
}

std::string
ProxyActor::GetClassName() const
{
    return m_namespace.empty() ? m_class : m_namespace + "." + m_class;
}

void
ProxyActor::SetParameters(std::string parameters)
{
    if (m_handle != 0)
    {
        RunCommand(m_handle, HostCommand::CONFIGURE, {parameters});
    }
    m_parameters = std::move(parameters);
}

void
ProxyActor::SetStream(int64_t stream)
{
    m_stream = stream;
    for (size_t i = 0; stream >= 0 && i < m_variables.size(); ++i)
    {
        m_variables[i]->SetStream(stream + static_cast<int64_t>(i));
    }
}

int64_t
ProxyActor::GetStream() const
{
    return m_stream;
}

void
ProxyActor::Evaluate(std::string call)
{
    if (!call.empty())
    {
        RunCommand(GetHandle(), HostCommand::EVALUATE, {std::move(call)});
    }
}

Ptr<Object>
ProxyActor::GetState() const
{
    const std::string members = RunCommand(GetHandle(), HostCommand::LIST);
    return MakeState(const_cast<ProxyActor*>(this), m_assembly + ":" + GetClassName(), members);
}

} // namespace ns3::nsunit::csharp
