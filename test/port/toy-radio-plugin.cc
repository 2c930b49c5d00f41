// SPDX-License-Identifier: GPL-2.0-only

// A user's kind of port, written against the public headers alone. Its model is no NetDevice, and
// its frames are IEEE 802.15.4 data frames with 16-bit addresses.

#include "ns3/nsunit-layout.h"
#include "ns3/nsunit-plugin.h"
#include "ns3/nsunit-port.h"
#include "ns3/simulator.h"
#include "ns3/traced-value.h"
#include "ns3/uinteger.h"

#include <algorithm>
#include <cstdlib>
#include <vector>

namespace
{

using namespace ns3;
using namespace ns3::nsunit;

constexpr LinkType IEEE_802_15_4{230};

/** The model: it sends each frame that is addressed to it back, 192 microseconds later. */
class ToyRadio : public Object
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("ToyRadio")
                                .SetParent<Object>()
                                .AddAttribute("Address",
                                              "The short address.",
                                              UintegerValue(1),
                                              MakeUintegerAccessor(&ToyRadio::address),
                                              MakeUintegerChecker<uint8_t>())
                                .AddTraceSource("Echoes",
                                                "How many frames it has accepted.",
                                                MakeTraceSourceAccessor(&ToyRadio::echoes),
                                                "ns3::TracedValueCallback::Uint32");
        return tid;
    }

    void Receive(Ptr<const Packet> frame)
    {
        std::vector<uint8_t> bytes(frame->GetSize());
        frame->CopyData(bytes.data(), bytes.size());
        if (bytes.size() >= 9 && bytes[5] == address && bytes[6] == 0)
        {
            ++echoes;
            std::swap_ranges(&bytes[5], &bytes[7], &bytes[7]);
            Simulator::Schedule(MicroSeconds(192),
                                &ToyRadio::Transmit,
                                this,
                                Create<Packet>(bytes.data(), bytes.size()));
        }
    }

    uint8_t address = 0;
    TracedValue<uint32_t> echoes = 0;
    std::function<void(Ptr<Packet>)> onTransmit;

  private:
    void Transmit(Ptr<Packet> frame) const
    {
        onTransmit(frame);
        frame->RemoveAtStart(frame->GetSize()); // It reuses its buffer.
    }
};

class ToyRadioPort : public Port
{
  public:
    explicit ToyRadioPort(const PortContext& context)
        : Port(context, IEEE_802_15_4)
    {
        SetModel(m_radio);
        m_radio->onTransmit = [this](Ptr<Packet> frame) { Emit({frame}); };
        AddOperation("count",
                     [this] { return CallResult{static_cast<int>(m_radio->echoes.Get())}; });
        AddOperation("set-address", [this](const std::string& value) {
            m_radio->address = std::atoi(value.c_str());
            return m_radio->address != 0 ? CallResult() : CallResult{-1, Socket::ERROR_INVAL};
        });
        AddOperation("context",
                     [] { return CallResult{static_cast<int>(Simulator::GetContext())}; });
        AddOperation("abort", []() -> CallResult { std::abort(); });
    }

  private:
    void Deliver(const Frame& frame) override
    {
        m_radio->Receive(frame.packet);
    }

    Ptr<ToyRadio> m_radio = CreateObject<ToyRadio>();
};

void
RegisterLayout()
{
    Layout("radio", ByteOrder::LITTLE)
        .OnLink(IEEE_802_15_4)
        .Add(Field::Unsigned("fcf", 16).Constant(0x8841))
        .Add(Field::Unsigned("seq_no", 8))
        .Add(Field::Unsigned("dst_pan", 16).Default(5))
        .Add(Field::Unsigned("dst16", 16).Default("model"))
        .Add(Field::Unsigned("src16", 16).Default("peer"))
        .Register();
}

} // namespace

NSUNIT_REGISTER_PORT(ToyRadioPort, "toy-radio");
NSUNIT_ON_LOAD(RegisterLayout);
