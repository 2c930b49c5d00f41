// SPDX-License-Identifier: GPL-2.0-only

#include "tool/run/fork-tuning.h"

#include "helper/scenario/isolation/job-runner.h"
#include "model/scenario/xml/scenario-reader.h"
#include "model/xml/xml-reader.h"

#include <malloc.h>
#include <unistd.h>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/** Takes the paths that most scenarios take. */
constexpr const char* WARM_UP = R"xml(<scenario name="warm-up">
  <node>
    <port address="10.0.0.1/24" peer="10.0.0.2"/>
    <socket name="u" type="udp" bind=":7"/>
    <socket name="t" type="tcp" bind=":80"/>
  </node>
  <ignore>icmp</ignore>
  <send at="1s">udp(srcport=4000, dstport=7) / payload(text='hi')</send>
  <expect port="u" within="1ms">payload(text='hi')</expect>
  <send port="u" to="10.0.0.2:4000">payload(size=2)</send>
  <expect>ip(dst=10.0.0.2) / udp(srcport=7) / payload(size=2)</expect>
  <call port="t" op="listen"/>
  <send>tcp(srcport=4000, dstport=80, flags=syn)</send>
  <expect>tcp(flags=syn|ack, seq=?iss)</expect>
  <send after="10ms">tcp(flags=ack, ack=$iss+1)</send>
  <send port="t">payload(size=100)</send>
  <expect>tcp(len=100)</expect>
  <send after="10ms">tcp(flags=ack)</send>
  <expect-nothing for="1s"/>
</scenario>)xml";

/** Where ns-3 was built without its applications, this one is only an error. */
constexpr const char* WARM_UP_APPLICATION = R"xml(<scenario name="warm-up">
  <node>
    <port address="10.0.0.1/24" peer="10.0.0.2"/>
    <application type="ns3::UdpEchoServer"><attribute name="Port" value="7"/></application>
  </node>
  <send at="1s">udp(dstport=7) / payload(size=1)</send>
  <expect>udp</expect>
</scenario>)xml";

} // namespace

void
WarmUp()
{
    Job job{"warm-up"};
    job.scenario = std::make_shared<Scenario>();
    job.action = [](const Scenario&, const RunOptions& options, JobResult&) {
        for (const char* text : {WARM_UP, WARM_UP_APPLICATION})
        {
            std::vector<FileError> errors;
            RunScenario(ReadScenario(ReadXml(text, "warm-up"), errors), options);
        }
    };
    job.timelineDetail = Job::NEVER;
    JobRunnerOptions runnerOptions;
    if (RunJob(job, runnerOptions).result.verdict == Verdict::PASS)
    {
        runnerOptions.forks = false;
        RunJob(job, runnerOptions);
    }
}

void
FillHeapHoles()
{
#if defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 233
    static void* fillers = nullptr; // A list, through each filler's first word.
    struct mallinfo2 heap = mallinfo2();
    auto top = reinterpret_cast<uintptr_t>(sbrk(0)) - heap.keepcost;
    size_t left = heap.fordblks + heap.arena / 16; // Bounds the loops under another allocator.
    // malloc caches a few holes of each size, in steps of 16 bytes.
    for (int size = 1032; size > 0; size -= 16)
    {
        for (void* filler = nullptr;
             reinterpret_cast<uintptr_t>(filler) < top && left > size_t(size);
             left -= size)
        {
            if ((filler = std::malloc(size)) != nullptr)
            {
                *static_cast<void**>(filler) = std::exchange(fillers, filler);
            }
        }
    }
#endif
}

} // namespace ns3::nsunit
