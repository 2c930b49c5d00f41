// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_STEPPED_SIMULATOR_H
#define NSUNIT_MODEL_KERNEL_STEPPED_SIMULATOR_H

namespace ns3::nsunit
{

/**
 * The harness's view of ns-3's simulator. The harness stops the run after each event, and this
 * hides that from the model: Simulator::IsFinished is true only when it would be in a plain script.
 */
class SteppedSimulator
{
  public:
    /**
     * Creates the simulator that the global value SimulatorImplementationType asks for. No
     * simulator may exist. The result is null for a kind other than ns-3's default and real-time
     * ones, and lives until Simulator::Destroy.
     */
    static SteppedSimulator* Install();

    /** Ends Simulator::Run after the current event. */
    virtual void Pause() = 0;

    /** What Simulator::IsFinished returns. Simulator::Stop sets it. */
    bool isFinished = false;

  protected:
    ~SteppedSimulator() = default;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_STEPPED_SIMULATOR_H
