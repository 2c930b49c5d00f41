// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_PLUGINS_CSHARP_PROXY_ACTOR_H
#define NSUNIT_PLUGINS_CSHARP_PROXY_ACTOR_H

#include "boundary.h"

#include "ns3/nsunit-csharp.h"
#include "ns3/random-variable-stream.h"
#include "ns3/traced-callback.h"

namespace ns3::nsunit::csharp
{

/** The actor that stands for one C# object. Its TypeId is ns3::nsunit::CSharpActor. */
class ProxyActor : public CSharpActor
{
  public:
    static TypeId GetTypeId();

    ~ProxyActor() override;

    using LogTracedCallback = void (*)(const std::string& actor, const std::string& text);

    // What the C# object may do.
    using Actor::CancelTimer;
    using Actor::DeclareStatistic;
    using Actor::GetName;
    using Actor::GetNPorts;
    using Actor::RaiseInterrupt;
    using Actor::Send;
    using Actor::SetTimer;
    using Actor::WriteStatistic;

    void Log(const std::string& text);

    /** Creates a random variable, such as "ns3::UniformRandomVariable", and returns its index. */
    size_t AddRandomVariable(const std::string& description);
    double Draw(size_t variable);

  private:
    void NotifyConstructionCompleted() override;
    void DoDispose() override;

    void OnInitialize() override;
    void OnInterrupt(const Interrupt& interrupt) override;
    void OnFinish() override;

    void Instantiate() override;
    std::string GetMember(const std::string& member) const override;
    void SetMember(const std::string& member, const std::string& value) override;
    std::string CallMethod(const std::string& method, std::vector<std::string> arguments) override;
    Time ReadTime(const std::string& text) const override;

    /** The C# object, which is made when it is first needed. */
    ObjectHandle GetHandle() const;
    std::string GetClassName() const;

    /** An accessor for Assembly, Namespace or Class, which cannot change once the object exists. */
    template <std::string ProxyActor::*name>
    static Ptr<const AttributeAccessor> MakeNameAccessor();
    template <std::string ProxyActor::*name>
    bool SetName(std::string value);
    template <std::string ProxyActor::*name>
    std::string GetText() const;

    void SetParameters(std::string parameters);
    void SetStream(int64_t stream);
    int64_t GetStream() const;
    void Evaluate(std::string call);
    Ptr<Object> GetState() const;

    std::string m_assembly;
    std::string m_namespace;
    std::string m_class;
    std::string m_parameters;
    int64_t m_stream = -1;
    ObjectHandle m_handle = 0;
    std::vector<Ptr<RandomVariableStream>> m_variables;
    TracedCallback<const std::string&, const std::string&> m_logTrace;
};

} // namespace ns3::nsunit::csharp

#endif // NSUNIT_PLUGINS_CSHARP_PROXY_ACTOR_H
